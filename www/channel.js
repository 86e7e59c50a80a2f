// Calls into the WebAssembly module: in a worker, or on this thread where workers are denied.

import { scriptSource } from "./load.js";
import { createServer } from "./worker.js";

/** @import { Call } from "./worker.js" */
/** @typedef {{ call(name: Call, argument: unknown): Promise<unknown>, close(): void }} Channel */

/** @type {string | undefined} */
let workerUrl;
let workersAreDenied = false;

/**
 * @param {WebAssembly.Module} module
 * @param {(share: number) => void} [onProgress] Hears how much of a long call is done, until the channel is closed.
 * @returns {Channel}
 */
export function connect(module, onProgress) {
  const started = workersAreDenied ? Promise.reject(new Error("denied")) : startWorker(module, (share) => onProgress?.(share));
  const channel = started.catch(() => {
    workersAreDenied = true;
    return onThisThread();
  });
  return {
    call: async (name, argument) => (await channel).call(name, argument),
    close() {
      onProgress = undefined;
      channel.then((open) => open.close());
    },
  };
}

/** @returns {Channel} */
function onThisThread() {
  const { calls, close } = createServer(() => {});
  return { call: async (name, argument) => calls[name](argument), close };
}

/**
 * A worker from a blob, since a sandboxed frame cannot start one from an address.
 * @param {WebAssembly.Module} module
 * @param {(share: number) => void} onProgress
 * @returns {Promise<Channel>}
 */
async function startWorker(module, onProgress) {
  workerUrl ??= URL.createObjectURL(new Blob([scriptSource()], { type: "text/javascript" }));
  const worker = new Worker(workerUrl);
  await new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = reject;
    worker.postMessage(module);
  });

  /** @type {{ resolve(value: unknown): void, reject(error: Error): void }[]} */
  const waiting = [];
  /** @param {{ message: string, code?: string }} error */
  const toError = ({ message, code = "stopped" }) => Object.assign(new Error(message), { code });
  /** @param {string} message */
  const abandon = (message) => waiting.splice(0).forEach(({ reject }) => reject(toError({ message })));
  worker.onmessage = ({ data }) => {
    if ("progress" in data) return onProgress(data.progress);
    const caller = waiting.shift();
    if (data.error) caller?.reject(toError(data.error));
    else caller?.resolve(data.value);
  };
  worker.onerror = ({ message }) => abandon(message);
  return {
    call: (name, argument) =>
      new Promise((resolve, reject) => {
        worker.postMessage({ name, argument });
        waiting.push({ resolve, reject });
      }),
    close() {
      worker.terminate();
      abandon("The worker was closed.");
    },
  };
}
