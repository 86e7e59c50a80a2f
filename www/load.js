// Loads the WebAssembly module, once for the whole page.

import init from "#wasm";

import { fromBase64 } from "./base64.js";

const script = typeof document === "undefined" ? null : document.currentScript;

/** Empty where the script is inside the page. */
export const scriptUrl = script && "src" in script ? script.src : "";

export const scriptSource = () => `(${bitwalkScript})();`;

/** @type {Promise<{ bytes: Uint8Array<ArrayBuffer>, module: WebAssembly.Module }> | undefined} */
let loading;

export function load() {
  loading ??= download().then(async (bytes) => {
    const module = await WebAssembly.compile(bytes);
    await init({ module_or_path: module });
    return { bytes, module };
  });
  // After a failure, the next lesson to start tries again.
  loading.catch(() => (loading = undefined));
  return loading;
}

/** @param {string} name */
const beside = (name) => new URL(`${name}?v=${WASM_HASH}`, scriptUrl).href;

async function download() {
  if (!scriptUrl) return fromBase64(document.querySelector("[data-bitwalk-wasm]")?.textContent ?? "");
  // A fetch from another origin, a sandbox or the disk needs CORS headers. A classic script does not.
  if (scriptUrl.startsWith(`${self.origin}/`) && scriptUrl.startsWith("http")) {
    const response = await fetch(beside("bitwalk.wasm")).catch(() => undefined);
    if (response?.ok) return new Uint8Array(await response.arrayBuffer());
  }
  const carrier = Object.assign(document.createElement("script"), {
    src: beside("bitwalk.wasm.js"),
    nonce: script?.nonce,
    base64: "",
  });
  await new Promise((resolve, reject) => {
    carrier.onload = resolve;
    carrier.onerror = () => reject(new Error(`${carrier.src} could not be loaded.`));
    document.head.append(carrier);
  }).finally(() => carrier.remove());
  return fromBase64(carrier.base64);
}

/**
 * Says in place of a lesson why there is none.
 * @param {Element} root
 * @param {unknown} error
 */
export function showLoadFailure(root, error) {
  const sentence = LOAD_FAILURE[navigator.language.slice(0, 2)] ?? LOAD_FAILURE.en;
  root.replaceChildren(Object.assign(document.createElement("p"), { role: "alert", textContent: `${sentence} ${error}` }));
}
