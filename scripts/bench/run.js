// `npm run bench -- [FOLDER] [PART…]`: prints the tables of docs/speed.md.

import { once } from "node:events";
import { createServer } from "node:http";
import { cpus } from "node:os";
import { join } from "node:path";

import "../build.js";

import { findChromium, installChromium } from "../setup.js";
import { ROOT } from "../shell.js";

await installChromium();
const [{ chromium }, { default: sirv }] = [await import("@playwright/test"), await import("sirv")];
const { readCorpus } = await import("./corpus.js");
const { peers } = await import("./peers.js");
const { growth, largest } = await import("./growth.js");
const { load, playing, steps } = await import("./page.js");

const PARTS = { peers, load, steps, growth, largest, playing };
const words = process.argv.slice(2);
const wanted = Object.entries(PARTS).filter(([name]) => words.includes(name));
const corpus = readCorpus(words.find((word) => !(word in PARTS)));

const server = createServer(sirv(join(ROOT, "dist"))).listen(0, "127.0.0.1");
await once(server, "listening");
const address = `http://127.0.0.1:${Object(server.address()).port}/`;
const browser = await chromium.launch({ executablePath: await findChromium() });
console.log(`Chromium ${browser.version()} on ${cpus().length} cores of ${cpus()[0].model}`);

/**
 * Opens a link in a page of its own, for as long as it is used.
 * @template Result
 * @param {string} link
 * @param {(page: import("@playwright/test").Page) => Promise<Result>} use
 */
async function visit(link, use) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, reducedMotion: "reduce", locale: "en" });
  page.setDefaultTimeout(600_000);
  await page.goto(`${address}#${link}`);
  await page.locator(".slider input:enabled, .question").waitFor();
  return use(page).finally(() => page.close());
}

/** @typedef {{ visit: typeof visit, corpus: typeof corpus }} Bench */

for (const [, part] of wanted.length ? wanted : Object.entries(PARTS)) {
  console.log();
  await part({ visit, corpus });
}
await browser.close();
server.close();
