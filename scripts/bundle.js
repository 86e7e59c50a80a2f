// Trunk's last step: turns its module and glue into bitwalk.js, the offline page and the module for Node.

import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

import { build } from "esbuild";

import { offlinePage } from "../www/offline.js";
import { ROOT, fail } from "./shell.js";

const staging = process.env.TRUNK_STAGING_DIR ?? fail("Trunk runs this script. Use `npm run build`.");
/** @param {string} name */
const staged = (name) => join(staging, name);

// The glue goes where `#wasm` in package.json points.
const glue = join(ROOT, "target", "glue");
mkdirSync(glue, { recursive: true });
for (const name of ["bitwalk-web.js", "bitwalk-web.d.ts"]) copyFileSync(staged(name), join(glue, name));
renameSync(staged("bitwalk-web_bg.wasm"), staged("bitwalk.wasm"));
for (const name of readdirSync(staging)) if (name.startsWith("bitwalk-web")) rmSync(staged(name));

const wasm = readFileSync(staged("bitwalk.wasm"));
const wasmBase64 = wasm.toString("base64");

const catalogues = join(ROOT, "static", "messages");
const loadFailure = readdirSync(catalogues).map((name) => [
  basename(name, ".txt"),
  /^error\.load = (.+)$/m.exec(readFileSync(join(catalogues, name), "utf8"))?.[1],
]);

const notice = `/*! bitwalk: MIT OR Apache-2.0. Its fonts are Atkinson Hyperlegible Next and Mono, Copyright 2020-2024 their Project Authors, under the SIL Open Font License 1.1: see NOTICE. */`;

/** @type {import("esbuild").BuildOptions} */
const common = { absWorkingDir: ROOT, bundle: true, loader: { ".woff2": "base64", ".css": "text" }, logLevel: "warning" };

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
    WASM_HASH: JSON.stringify(createHash("sha256").update(wasm).digest("hex").slice(0, 12)),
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

writeFileSync(staged("bitwalk.wasm.js"), `document.currentScript.base64 = "${wasmBase64}";\n`);
const script = readFileSync(staged("bitwalk.js"), "utf8");
if (/<!--|<\/?script/i.test(script)) fail("bitwalk.js holds markup that would end its script element in the offline page.");
writeFileSync(staged("bitwalk-offline.html"), offlinePage({ script, wasmBase64 }));
