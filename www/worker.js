// The work that a channel can ask for, and the loop that answers it in a worker.

import initEngine, { Engine, compress, decompress, errand, restore, run, setMeter, svg } from "#engine";
import initPage, { Engine as PageEngine } from "#page";

import { fontFaces } from "./fonts.js";

/** @import { Part } from "./load.js" */
/** @typedef {"answer" | "errand" | "restore" | "run" | "svg" | "compress" | "decompress"} Call */

/** @type {Partial<Record<Part, Promise<{ memory: WebAssembly.Memory }>>>} */
const started = {};

/**
 * Starts a module on this thread, unless it has been.
 * @param {Part} part
 * @param {WebAssembly.Module} module
 */
export const start = (part, module) => (started[part] ??= (part === "page" ? initPage : initEngine)({ module_or_path: module }));

/**
 * The page's module can only `answer`.
 * @param {Part} part
 * @param {WebAssembly.Module} module
 * @param {(share: number) => void} onProgress
 */
export async function createServer(part, module, onProgress) {
  const { memory } = await start(part, module);
  if (part === "engine") setMeter(onProgress);
  const engine = part === "page" ? new PageEngine() : new Engine();
  return {
    /** @type {Record<Call, (argument: any) => unknown>} */
    calls: { answer: (order) => engine.answer(order), errand, restore, run, compress, decompress, svg: (request) => svg(request, fontFaces()) },
    close: () => engine.free(),
    memory,
  };
}

/**
 * Holds a lock for as long as this worker lives, and tells whether it could.
 * @param {string} name
 */
function holdLock(name) {
  const hold = (/** @type {(isHeld: boolean) => void} */ tell) => navigator.locks.request(name, () => new Promise(() => tell(true)));
  return new Promise((tell) => Promise.resolve(tell).then(hold).catch(() => tell(false)));
}

/** The first message is the compiled module. Each later one is a call. */
export function serveInWorker() {
  self.onmessage = async ({ data: { part, module, lock } }) => {
    const { calls, memory } = await createServer(part, module, (progress) => self.postMessage({ progress }));
    // The benchmark reads its size.
    Object.assign(self, { memory });
    self.onmessage = (/** @type {MessageEvent<{ name: Call, argument: unknown }>} */ { data }) => {
      try {
        const value = calls[data.name](data.argument);
        self.postMessage({ value }, { transfer: value instanceof Uint8Array ? [value.buffer] : [] });
      } catch (error) {
        const { message, code } = /** @type {Error & { code?: string }} */ (error);
        self.postMessage({ error: { message, code } });
      }
    };
    self.postMessage({ isLocked: await holdLock(lock) });
  };
}
