// How each lesson's time and memory grow with its text.

import { print } from "../figures.js";
import { prose, sized } from "./corpus.js";
import { LESSONS, OF_DOCUMENTS, megabytes, peakMemory } from "./measure.js";

/**
 * The least time that a lesson takes to open and draw a step, and its peak memory in doing so once.
 * @param {import("./run.js").Bench["visit"]} visit
 * @param {{ lesson: string, text: string }} request
 * @param {number} turns
 */
function open(visit, request, turns) {
  return visit("", async (page) => {
    const held = await page.evaluateHandle((request) => request, request);
    const time = (/** @type {number} */ turn) =>
      held.evaluate(async ({ lesson, text }, turn) => {
        // A new text each time, and by more than a blank, since a lesson may keep its last run.
        const request = { lesson, text: text.slice(0, -16 * turn), step: 1 };
        const start = performance.now();
        await Object(globalThis).bitwalk.svg(request);
        return performance.now() - start;
      }, turn);
    const [times, memory] = [[await time(1)], await peakMemory(page)];
    while (times.length < turns) times.push(await time(times.length + 1));
    return { time: Math.min(...times), memory };
  });
}

/** @param {import("./run.js").Bench} bench */
export async function growth({ visit, corpus }) {
  print("From 100 kB to 1 MB: time × (ms), memory × (MB)", "Prose", "One symbol", "Periodic");
  for (const lesson of LESSONS) {
    const asLines = (/** @type {string} */ period) => (OF_DOCUMENTS.includes(lesson) ? `${sized(period, 60)}\n` : period);
    const cells = [];
    for (const text of [corpus.books, asLines("a"), asLines("one two three. ")]) {
      const [small, large] = [await open(visit, { lesson, text: sized(text, 1e5) }, 4), await open(visit, { lesson, text: sized(text, 1e6) }, 4)];
      cells.push(`${(large.time / small.time).toFixed(1)} (${large.time.toFixed(0)}), ${(large.memory / small.memory).toFixed(1)} (${(large.memory / 1e6).toFixed(0)})`);
    }
    print(lesson, ...cells);
  }
}

/** @param {import("./run.js").Bench} bench */
export async function largest({ visit }) {
  const text = sized(prose(280_000, 12).join("\n"), 2 ** 24);
  print("16 MiB of generated prose", "Seconds", "Peak memory", "Times the input");
  for (const lesson of LESSONS) {
    const { time, memory } = await open(visit, { lesson, text }, 1);
    print(lesson, (time / 1000).toFixed(1), megabytes(memory), (memory / 2 ** 24).toFixed(0));
  }
}
