// Loads each WebAssembly module and each language when it is first needed, once for the whole page.

import { fromBase64 } from "./base64.js";

const script = typeof document === "undefined" ? null : document.currentScript;

/** Empty where the script is inside the page. */
export const scriptUrl = script && "src" in script ? script.src : "";

export const scriptSource = () => `(${bitwalkScript})();`;

/** @typedef {"page" | "engine"} Part */

/**
 * Remembers each result. After a failure, the next call tries again.
 * @template Key, Value
 * @param {(key: Key) => Promise<Value>} work
 */
function once(work) {
  /** @type {Map<Key, Promise<Value>>} */
  const results = new Map();
  return (/** @type {Key} */ key) => {
    const result = results.get(key) ?? work(key);
    results.set(key, result);
    result.catch(() => results.delete(key));
    return result;
  };
}

export const loadFile = once(download);
export const load = once(async (/** @type {Part} */ part) => WebAssembly.compile(await loadFile(`bitwalk-${part}.wasm`)));

/** @param {string} name */
const beside = (name) => new URL(`${name}?v=${WASM_HASH}`, scriptUrl).href;

/** @param {string} name */
async function download(name) {
  if (!scriptUrl) return fromBase64(document.querySelector(`[data-bitwalk-file="${name}"]`)?.textContent ?? "");
  // A fetch from another origin, a sandbox or the disk needs CORS headers. A classic script does not.
  if (scriptUrl.startsWith(`${self.origin}/`) && scriptUrl.startsWith("http")) {
    const response = await fetch(beside(name)).catch(() => undefined);
    if (response?.ok) return new Uint8Array(await response.arrayBuffer());
  }
  const carrier = Object.assign(document.createElement("script"), {
    src: beside(`${name}.js`),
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
