// The page itself: what it loads, how soon a step is drawn, and whether playing makes it grow.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { print } from "../figures.js";
import { ROOT } from "../shell.js";
import { sized } from "./corpus.js";
import { LESSONS, OF_DOCUMENTS, median, megabytes, peakMemory } from "./measure.js";

/** @import { Page } from "@playwright/test" */
/** @import { Bench } from "./run.js" */

const SENTENCE = "The ferry left the harbour at six, and the gulls followed it out to sea.";

/** @param {Bench} bench */
export async function load({ visit }) {
  print("Link", "Gzipped kB");
  for (const lesson of ["huffman", "lz77"]) {
    const fetched = await visit(`lesson=${lesson}`, (page) => page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name)));
    const files = ["index.html", ...fetched.filter((name) => name.startsWith("http")).map((name) => new URL(name).pathname)];
    print(lesson, (files.reduce((sum, file) => sum + gzipSync(readFileSync(join(ROOT, "dist", file))).length, 0) / 1000).toFixed(0));
  }
}

/**
 * @param {Page} page
 * @param {string} text
 */
async function openFile(page, text) {
  const slider = page.locator(".slider input");
  await slider.fill("1");
  await page.locator(".count", { hasText: /^1 \// }).waitFor();
  await page.getByLabel("Open a file").setInputFiles({ name: "book.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  await page.locator(".count", { hasText: /^0 \// }).waitFor();
}

/**
 * Runs in the page. Jumps all over the lesson, with a step after each jump, until the result is laid out.
 * @param {number} jumps
 */
async function timeSteps(jumps) {
  const slider = /** @type {HTMLInputElement} */ (document.querySelector(".slider input"));
  const [times, last] = [/** @type {number[]} */ ([]), Number(slider.max)];
  let elements = 0;
  for (let turn = 0; turn < 2 * jumps; turn++) {
    const step = Math.floor((((turn >> 1) * 0.618 + 0.3) % 1) * (last - 1)) + (turn % 2);
    if (String(step) === slider.value) continue;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const drawn = new Promise((resolve) => new MutationObserver((_, own) => resolve(own.disconnect())).observe(slider, { attributeFilter: ["aria-valuetext"] }));
    const start = performance.now();
    slider.value = String(step);
    slider.dispatchEvent(new InputEvent("input", { bubbles: true }));
    await drawn;
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
    elements = Math.max(elements, document.querySelectorAll("*").length);
  }
  return { times, elements };
}

/** @param {Bench} bench */
export async function steps({ visit, corpus }) {
  print("A step or a jump, median ms (slowest)", "First example", "A sentence", "1 MB", "16 MiB", "Ratio", "Most elements");
  for (const lesson of LESSONS) {
    await visit(`lesson=${lesson}`, async (page) => {
      await page.evaluate(timeSteps, 20);
      const runs = [await page.evaluate(timeSteps, 30)];
      // A lesson on documents needs more than a sentence, and keeps its example.
      if (!OF_DOCUMENTS.includes(lesson)) await openFile(page, SENTENCE);
      runs.push(await page.evaluate(timeSteps, 30));
      for (const bytes of ["huffman", "lz77", "lz78"].includes(lesson) ? [1e6, 2 ** 24] : [1e6]) {
        await openFile(page, sized(corpus.books, bytes));
        runs.push(await page.evaluate(timeSteps, 30));
      }
      const [example, short, long, largest = ""] = runs.map(({ times }) => `${median(times).toFixed(1)} (${Math.max(...times).toFixed(0)})`);
      print(lesson, example, short, long, largest, (median(runs[2].times) / median(runs[1].times)).toFixed(1), Math.max(...runs.map((run) => run.elements)));
    });
  }
}

/** @param {Bench} bench */
export async function playing({ visit, corpus }) {
  print("Minutes of playing at 8×", "Script heap", "Nodes", "Worker");
  await visit("lesson=lz77", async (page) => {
    await page.emulateMedia({ reducedMotion: "no-preference" });
    await openFile(page, sized(corpus.books, 1e6));
    await page.getByLabel("Speed").selectOption("8");
    await page.getByRole("button", { name: "Play", exact: true }).click();
    const tools = await page.context().newCDPSession(page);
    for (let minute = 1; minute <= 10; minute++) {
      await page.waitForTimeout(60_000);
      await tools.send("HeapProfiler.collectGarbage");
      const [{ usedSize }, { nodes }] = [await tools.send("Runtime.getHeapUsage"), await tools.send("Memory.getDOMCounters")];
      print(minute, `${(usedSize / 1e6).toFixed(1)} MB`, nodes, megabytes(await peakMemory(page)));
    }
  });
}
