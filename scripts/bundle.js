// Trunk's last step: turns its modules and glue into bitwalk.js, the offline page and the module for Node.

import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { build, transform } from "esbuild";
import subsetFont from "subset-font";

import { FILES, offlinePage } from "../www/offline.js";
import { ROOT, fail } from "./shell.js";
import { shrink } from "./shrink.js";

const staging = process.env.TRUNK_STAGING_DIR ?? fail("Trunk runs this script. Use `npm run build`.");
/** @param {string} name */
const staged = (name) => join(staging, name);

shrink(staged("bitwalk-page_bg.wasm"), staged("bitwalk-page.js"));

// The glue goes where `imports` in package.json points.
const glue = join(ROOT, "target", "glue");
mkdirSync(glue, { recursive: true });
for (const stem of ["bitwalk-page", "bitwalk-engine"]) {
  for (const name of [`${stem}.js`, `${stem}.d.ts`]) copyFileSync(staged(name), join(glue, name));
  const wasm = readFileSync(staged(`${stem}_bg.wasm`));
  for (const name of readdirSync(staging)) if (name.startsWith(stem)) rmSync(staged(name));
  writeFileSync(staged(`${stem}.wasm`), wasm);
}

const catalogues = join(ROOT, "static", "messages");
for (const lang of readdirSync(catalogues)) copyFileSync(join(catalogues, lang, "page.txt"), staged(`bitwalk-${lang}.txt`));

// Each file also goes in a script, which loads where a fetch may not.
const files = FILES.map((name) => readFileSync(staged(name), "base64"));
FILES.forEach((name, index) => writeFileSync(staged(`${name}.js`), `document.currentScript.base64 = "${files[index]}";\n`));

const loadFailure = readdirSync(catalogues).map((name) => [
  name,
  /^error\.load = (.+)$/m.exec(readFileSync(join(catalogues, name, "page.txt"), "utf8"))?.[1],
]);

const notice = `/*! bitwalk: MIT OR Apache-2.0. Its fonts are Atkinson Hyperlegible Next and Mono, Copyright 2020-2024 their Project Authors, under the SIL Open Font License 1.1: see NOTICE. */`;

/**
 * Takes styles in minified, and fonts with only the weights that are used.
 * @type {import("esbuild").Plugin}
 */
const slimAssets = {
  name: "slim-assets",
  setup({ onLoad }) {
    onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path), { loader: "css", minifyWhitespace: true });
      return { contents: code, loader: "text" };
    });
    onLoad({ filter: /\.woff2$/ }, async ({ path }) => {
      const characters = String.fromCharCode(...Array(0x2300).keys());
      const variationAxes = { wght: { min: 400, max: 700, default: 400 } };
      return { contents: await subsetFont(readFileSync(path), characters, { targetFormat: "woff2", variationAxes }), loader: "base64" };
    });
  },
};

/** @type {import("esbuild").BuildOptions} */
const common = { absWorkingDir: ROOT, bundle: true, plugins: [slimAssets], logLevel: "warning" };

await build({
  ...common,
  entryPoints: ["www/main.js"],
  outfile: staged("bitwalk.js"),
  format: "iife",
  minify: true,
  target: "es2022",
  banner: { js: `(function bitwalkScript(){${notice}` },
  footer: { js: "})();" },
  define: {
    "import.meta.url": "undefined",
    WASM_HASH: JSON.stringify(createHash("sha256").update(files.join()).digest("hex").slice(0, 12)),
    LOAD_FAILURE: JSON.stringify(Object.fromEntries(loadFailure)),
  },
});
await build({
  ...common,
  entryPoints: ["www/node.js"],
  outfile: staged("bitwalk-node.mjs"),
  format: "esm",
  platform: "node",
  banner: { js: notice },
});

const script = readFileSync(staged("bitwalk.js"), "utf8");
if (/<!--|<\/?script/i.test(script)) fail("bitwalk.js holds markup that would end its script element in the offline page.");
writeFileSync(staged("bitwalk-offline.html"), offlinePage({ script, files }));
