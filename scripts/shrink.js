// Makes the page's module as small as it can be, since every visitor waits for it.

import { readFileSync, writeFileSync } from "node:fs";

import binaryen from "binaryen";

import { fail, output } from "./shell.js";

const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "simd"].map((name) => `--enable-${name}`);

// Functions that look alike gzip well side by side, so they are not inlined, and are sorted by name.
const PASSES = [
  ...["-Oz", "--one-caller-inline-max-function-size=20", "--low-memory-unused", "--zero-filled-memory"],
  ...["--strip-producers", "--reorder-functions-by-name", "--minify-imports-and-exports-and-modules"],
];

const PANICS = /^core\b.*::(panicking::panic|unwrap_failed|expect_failed|slice_error_fail|slice_index_fail|panic_already)/;

/**
 * A panic ends in a trap. This makes it trap at once, so that the code that words its message can go.
 * @param {Uint8Array} wasm
 */
function withSilentPanics(wasm) {
  const module = binaryen.readBinary(wasm);
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const routine = module.getFunctionByIndex(index);
    if (PANICS.test(binaryen.getFunctionInfo(routine).name)) Object(binaryen).Function.setBody(routine, module.unreachable());
  }
  binaryen.setDebugInfo(true);
  return module.emitBinary();
}

/**
 * Rewrites a module, and the glue that names its imports and exports.
 * @param {string} wasmPath
 * @param {string} gluePath
 */
export function shrink(wasmPath, gluePath) {
  writeFileSync(wasmPath, withSilentPanics(readFileSync(wasmPath)));
  const report = output("wasm-opt", ...FEATURES, ...PASSES, wasmPath, "-o", wasmPath) ?? fail("wasm-opt failed.");
  /** @type {{ imports: [module: string, long: string, short: string][], exports: [long: string, short: string][] }} */
  const { imports, exports } = JSON.parse(report);
  const [imported, exported] = [new Map(imports.map(([, long, short]) => [long, short])), new Map(exports)];
  // wasm-opt names the module of every import `a`. Of the exports, only the memory is used outside the glue.
  const glue = readFileSync(gluePath, "utf8")
    .replace(`"${imports[0][0]}":`, "a:")
    .replaceAll("return wasm;", "return { memory: wasm.memory };")
    .replace(/\b__wb\w+(?=: )/g, (name) => imported.get(name) ?? name)
    .replace(/(?<=\bwasm\.)\w+/g, (name) => exported.get(name) ?? name);
  writeFileSync(gluePath, glue);
}
