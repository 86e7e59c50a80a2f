// The script API for Node. Its types are in bitwalk.d.ts.

import { readFileSync } from "node:fs";

import * as wasm from "#engine";

import { fontFaces } from "./fonts.js";

let isLoaded = false;

/**
 * @template Result
 * @param {() => Result} work
 */
async function loaded(work) {
  if (!isLoaded) {
    wasm.initSync({ module: readFileSync(new URL("bitwalk-engine.wasm", import.meta.url)) });
    wasm.setMeter(() => {});
    isLoaded = true;
  }
  return work();
}

/** @type {typeof import("./bitwalk.js").run} */
export const run = (request) => loaded(() => wasm.run(request));

/** @type {typeof import("./bitwalk.js").svg} */
export const svg = (request) => loaded(() => wasm.svg(request, fontFaces()));

/** @type {typeof import("./bitwalk.js").compress} */
export const compress = (request) => loaded(() => wasm.compress(request));

/** @type {typeof import("./bitwalk.js").decompress} */
export const decompress = (file) => loaded(() => wasm.decompress(file));

export default { run, svg, compress, decompress };
