// The page itself: what it loads, how soon a step is drawn, and whether playing makes it grow.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, gzipSync } from "node:zlib";

import { print } from "../figures.js";
import { ROOT } from "../shell.js";
import { sized } from "./corpus.js";
import { LESSONS, OF_DOCUMENTS, median, megabytes, peakMemory } from "./measure.js";

/** @import { Page } from "@playwright/test" */
/** @import { Bench } from "./run.js" */

const SENTENCE = "The ferry left the harbour at six, and the gulls followed it out to sea.";

/** @param {Bench} bench */
export async function load({ visit, corpus }) {
  const packed = deflateSync(sized(corpus.books, 100_000)).toString("base64url");
  const links = [
    ...["en", "pt", "es"].map((lang) => `lesson=huffman&lang=${lang}`),
    "lesson=huffman&lang=es&symbols=words&canonical=short-first",
    `lesson=huffman&textz=${packed}`,
    `lesson=huffman&symbols=bytes&filez=${packed}`,
    "lesson=huffman&mode=practice",
    "lesson=lz77",
  ];
  print("Link", "Gzipped kB");
  for (const link of links) {
    const fetched = await visit(link, (page) => page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name)));
    const files = ["index.html", ...fetched.filter((name) => name.startsWith("http")).map((name) => new URL(name).pathname)];
    const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(join(ROOT, "dist", file))).length, 0);
    print(link.replace(packed, "…"), (bytes / 1000).toFixed(0));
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
 * Runs in the page. Jumps to a share of the lesson and then steps on, and times each until its result is laid out.
 * @param {number} share
 */
async function timeJumpAndStep(share) {
  const slider = /** @type {HTMLInputElement} */ (document.querySelector(".slider input"));
  /** @param {number} step */
  const goTo = async (step) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const drawn = new Promise((resolve) => new MutationObserver((_, own) => resolve(own.disconnect())).observe(slider, { attributeFilter: ["aria-valuetext"] }));
    const start = performance.now();
    slider.value = String(step);
    slider.dispatchEvent(new InputEvent("input", { bubbles: true }));
    await drawn;
    document.body.getBoundingClientRect();
    return performance.now() - start;
  };
  const place = Math.floor(share * (Number(slider.max) - 1));
  const target = String(place) === slider.value ? place + 1 : place;
  const [jump, step] = [await goTo(target), await goTo(target + 1)];
  // The last picture is painted before another page is timed.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 20)));
  return { jump, step, elements: document.querySelectorAll("*").length };
}

/**
 * The pages take turns, so that a change in the machine's speed falls on all alike.
 * @param {Page[]} pages
 */
async function timeInTurns(pages) {
  const [warming, counted] = [15, 41];
  const runs = pages.map(() => /** @type {Awaited<ReturnType<typeof timeJumpAndStep>>[]} */ ([]));
  for (let turn = 0; turn < warming + counted; turn++) {
    for (const [index, page] of pages.entries()) runs[index].push(await page.evaluate(timeJumpAndStep, (turn * 0.618 + 0.3) % 1));
  }
  return runs.map((run) => ({
    step: median(run.slice(warming).map(({ step }) => step)),
    jump: median(run.slice(warming).map(({ jump }) => jump)),
    elements: Math.max(...run.map(({ elements }) => elements)),
  }));
}

/** @param {Bench} bench */
export async function steps({ visit, corpus }) {
  print("A step and a jump, median ms", "A sentence", "1 MB", "16 MiB", "Ratios", "Most elements");
  for (const lesson of LESSONS) {
    // A lesson on documents needs more than a sentence, and keeps its example.
    const texts = [OF_DOCUMENTS.includes(lesson) ? "" : SENTENCE, sized(corpus.books, 1e6)];
    if (["huffman", "lz77", "lz78"].includes(lesson)) texts.push(sized(corpus.books, 2 ** 24));
    /** @type {(pages: Page[]) => ReturnType<typeof timeInTurns>} */
    const openRest = (pages) =>
      pages.length === texts.length
        ? timeInTurns(pages)
        : visit(`lesson=${lesson}`, async (page) => {
            if (texts[pages.length]) await openFile(page, texts[pages.length]);
            return openRest([...pages, page]);
          });
    const runs = await openRest([]);
    const [short, long, largest = ""] = runs.map(({ step, jump }) => `${step.toFixed(1)}, ${jump.toFixed(1)}`);
    const ratios = [runs[1].step / runs[0].step, runs[1].jump / runs[0].jump].map((ratio) => ratio.toFixed(1));
    print(lesson, short, long, largest, ratios.join(", "), Math.max(...runs.map((run) => run.elements)));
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
