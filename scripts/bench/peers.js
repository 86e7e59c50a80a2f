// Our work beside pako's and scikit-learn's, turn and turn about.

import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";

import { print } from "../figures.js";
import { ROOT, TOOLS, fail, find, output, run, say } from "../shell.js";
import { sized } from "./corpus.js";
import { median, megabytes, peakMemory } from "./measure.js";

const LZ77 = { lesson: "lz77", tokens: "either", window: 32_768, lookahead: 258, minmatch: 3 };
const HUFFMAN_ONLY = { level: 6, strategy: 2 };

/** @param {string[]} documents */
function startScikitLearn(documents) {
  const home = join(TOOLS, "python");
  const python = join(home, process.platform === "win32" ? "Scripts" : "bin", "python");
  if (output(python, "-c", "import sklearn") === undefined) {
    say(`Installing scikit-learn in ${home}.`);
    run(find("python3", "python") ?? fail("The benchmark needs Python 3."), "-m", "venv", home);
    run(python, "-m", "pip", "install", "--quiet", "scikit-learn");
  }
  const child = spawn(python, [join(ROOT, "scripts", "bench", "kmeans.py")], { stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  child.stdin.write(`${JSON.stringify(documents)}\n`);
  return {
    async time() {
      child.stdin.write("\n");
      return Number((await answers.next()).value);
    },
    close: () => child.stdin.end(),
  };
}

/**
 * Runs in the page, and gives our work and pako's as two functions that time themselves.
 * @param {{ call: string, text: string, request: object, options: object }} work
 */
async function prepare({ call, text, request, options }) {
  const { bitwalk, pako } = Object(globalThis);
  const file = new TextEncoder().encode(text);
  const asBytes = { ...request, file, symbols: "bytes" };
  const [ours, theirs] = call === "decompress" ? [await bitwalk.compress(asBytes), pako.deflateRaw(file, options)] : [];
  let seed = 0;
  // A new seed each time, since a lesson may keep its last run.
  const argument = () => ours ?? (call === "run" ? { ...request, text, seed: ++seed } : asBytes);
  const works = [() => bitwalk[call](argument()), () => (theirs ? pako.inflateRaw(theirs) : pako.deflateRaw(file, options))];
  return works.map((work) => async () => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  });
}

/** @param {import("./run.js").Bench} bench */
export async function peers({ visit, corpus }) {
  const [books, documents, level6] = [sized(corpus.books, 1e6), corpus.documents.join("\n"), { level: 6 }];
  const scikitLearn = startScikitLearn(corpus.documents);
  const works = [
    { name: "compress, LZ77", call: "compress", text: books, request: LZ77, options: level6 },
    { name: "compress, Huffman", call: "compress", text: books, request: { lesson: "huffman" }, options: HUFFMAN_ONLY },
    { name: "decompress, LZ77", call: "decompress", text: books, request: LZ77, options: level6 },
    { name: "decompress, Huffman", call: "decompress", text: books, request: { lesson: "huffman" }, options: HUFFMAN_ONLY },
    { name: "k-means", call: "run", text: documents, request: { lesson: "kmeans", elbow: 0, documents: "lines" }, options: level6 },
    { name: "partition", call: "run", text: sized(`${documents}\n`, 5e6), request: { lesson: "partition", documents: "lines" }, options: level6 },
    { name: "messages", call: "run", text: corpus.messages, request: { lesson: "messages", models: 256 }, options: level6 },
  ];
  print("Work", "Ours, ms", "Peer, ms", "Ratio", "Peak memory");
  for (const { name, ...work } of works) {
    await visit("", async (page) => {
      await page.addScriptTag({ path: join(ROOT, "node_modules", "pako", "dist", "pako.min.js") });
      const timers = await page.evaluateHandle(prepare, work);
      const time = (/** @type {number} */ side) => timers.evaluate((own, side) => own[side](), side);
      /** @type {number[][]} */
      const times = [[], []];
      for (let turn = 0; turn < (work.call === "run" ? 5 : 31); turn++) {
        times[0].push(await time(0));
        times[1].push(await (name === "k-means" ? scikitLearn.time() : time(1)));
      }
      const [ours, theirs] = times.map(median);
      print(name, ours.toFixed(1), theirs.toFixed(1), (ours / theirs).toFixed(2), megabytes(await peakMemory(page)));
    });
  }
  scikitLearn.close();
}
