// The work that a channel can ask for, and the loop that answers it in a worker.

import init, { Engine, compress, decompress, run, setMeter, svg } from "#wasm";

import { fontFaces } from "./fonts.js";

/** @typedef {"answer" | "run" | "svg" | "compress" | "decompress"} Call */

/** @param {(share: number) => void} onProgress */
export function createServer(onProgress) {
  setMeter(onProgress);
  const engine = new Engine();
  return {
    /** @type {Record<Call, (argument: any) => unknown>} */
    calls: { answer: (order) => engine.answer(order), run, compress, decompress, svg: (request) => svg(request, fontFaces()) },
    close: () => engine.free(),
  };
}

/** The first message is the compiled module. Each later one is a call. */
export function serveInWorker() {
  self.onmessage = async ({ data: module }) => {
    await init({ module_or_path: module });
    const { calls } = createServer((progress) => self.postMessage({ progress }));
    self.onmessage = (/** @type {MessageEvent<{ name: Call, argument: unknown }>} */ { data }) => {
      try {
        self.postMessage({ value: calls[data.name](data.argument) });
      } catch (error) {
        const { message, code } = /** @type {Error & { code?: string }} */ (error);
        self.postMessage({ error: { message, code } });
      }
    };
    self.postMessage("ready");
  };
}
