import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/", "test-results/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  { files: ["*.js", "scripts/**"], languageOptions: { globals: globals.node } },
  {
    files: ["www/**"],
    languageOptions: {
      globals: { ...globals.browser, bitwalkScript: "readonly", WASM_HASH: "readonly", LOAD_FAILURE: "readonly" },
    },
  },
  // Tests and the benchmark run in Node, and hand some of their functions to the browser.
  { files: ["tests/**", "scripts/bench/**"], languageOptions: { globals: { ...globals.node, ...globals.browser, bitwalk: "readonly" } } },
];
