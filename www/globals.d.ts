// What scripts/bundle.js provides.

/** The function that wraps all of bitwalk.js, whose source is thus at hand for workers and saved pages. */
declare function bitwalkScript(): void;

/** Changes with the WebAssembly module, so that a cached one is never paired with a newer script. */
declare const WASM_HASH: string;

/** Each language's sentence for when the WebAssembly module, and with it the catalogue, cannot be loaded. */
declare const LOAD_FAILURE: Record<string, string>;

/** The file's text. */
declare module "*.css" {
  const text: string;
  export default text;
}

/** The file in base64. */
declare module "*.woff2" {
  const base64: string;
  export default base64;
}
