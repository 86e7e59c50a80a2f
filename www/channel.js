// Calls into a WebAssembly module: in a worker, or on this thread where workers are denied.

import { load, scriptSource } from "./load.js";
import { createServer } from "./worker.js";

/** @import { Part } from "./load.js" */
/** @import { Call } from "./worker.js" */
/** @typedef {{ call(name: Call, argument: unknown): Promise<unknown>, close(): void }} Channel */

/** @type {string | undefined} */
let workerUrl;
let workersAreDenied = false;

/** @param {{ message: string, code?: string }} error */
const toError = ({ message, code = "stopped" }) => Object.assign(new Error(message), { code });

/**
 * @param {Part} part
 * @param {(share: number) => void} [onProgress] Hears how much of a long call is done, until the channel is closed.
 * @returns {Channel}
 */
export function connect(part, onProgress) {
  const channel = load(part).then(
    async (module) => {
      const worker = workersAreDenied ? undefined : await startWorker(part, module, (share) => onProgress?.(share)).catch(() => undefined);
      workersAreDenied = !worker;
      return worker ?? onThisThread(part, module);
    },
    ({ message }) => Promise.reject(toError({ message, code: "not-loaded" })),
  );
  return {
    call: async (name, argument) => (await channel).call(name, argument),
    close() {
      onProgress = undefined;
      channel.then((open) => open.close()).catch(() => {});
    },
  };
}

/**
 * @param {Part} part
 * @param {WebAssembly.Module} module
 * @returns {Promise<Channel>}
 */
async function onThisThread(part, module) {
  const { calls, close } = await createServer(part, module, () => {});
  return { call: async (name, argument) => calls[name](argument), close };
}

/**
 * A worker from a blob, since a sandboxed frame cannot start one from an address.
 * @param {Part} part
 * @param {WebAssembly.Module} module
 * @param {(share: number) => void} onProgress
 * @returns {Promise<Channel>}
 */
async function startWorker(part, module, onProgress) {
  workerUrl ??= URL.createObjectURL(new Blob([scriptSource()], { type: "text/javascript" }));
  const [worker, lock] = [new Worker(workerUrl), `bitwalk-${Math.random()}`];
  /** @type {MessageEvent<{ isLocked: boolean }>} */
  const ready = await new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = reject;
    worker.postMessage({ part, module, lock });
  });

  /** @type {{ resolve(value: unknown): void, reject(error: Error): void }[]} */
  const waiting = [];
  /** @type {Error | undefined} */
  let death;
  /** @param {string} message */
  const abandon = (message) => {
    const error = (death ??= toError({ message }));
    waiting.splice(0).forEach(({ reject }) => reject(error));
  };
  worker.onmessage = ({ data }) => {
    if ("progress" in data) return onProgress(data.progress);
    const caller = waiting.shift();
    if (data.error) caller?.reject(toError(data.error));
    else caller?.resolve(data.value);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    abandon(event.message);
  };
  // A worker that the browser ends sends no event, but its lock is freed.
  if (ready.data.isLocked) navigator.locks.request(lock, () => abandon("The worker was ended.")).catch(() => {});
  return {
    call: (name, argument) =>
      new Promise((resolve, reject) => {
        if (death) throw death;
        worker.postMessage({ name, argument });
        waiting.push({ resolve, reject });
      }),
    close() {
      worker.terminate();
      abandon("The worker was closed.");
    },
  };
}
