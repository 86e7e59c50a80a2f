// `npm run experiments -- FOLDER`: prints the tables of docs/experiments.md.

import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

import { built, folder, print } from "./figures.js";
import { fail, say } from "./shell.js";

const [topics, messages] = [join(folder ?? "", "topics"), join(folder ?? "", "messages", "clinc150.txt")];
if (!existsSync(topics) || !existsSync(messages)) {
  fail("Usage: npm run experiments -- FOLDER\nFOLDER holds topics/, with a file for each topic, and messages/clinc150.txt.");
}

const { run } = await built();

/**
 * @template Result
 * @param {string} name
 * @param {() => Promise<Result>} work
 */
async function timed(name, work) {
  const start = performance.now();
  const result = await work();
  say(`${name} took ${((performance.now() - start) / 1000).toFixed(1)} s.`);
  return result;
}

const files = readdirSync(topics).sort().map((name) => ({ name, file: readFileSync(join(topics, name)) }));
const { rows, inputBytes, agreement, labels } = await timed("partition", () => run({ lesson: "partition", files }));
console.log(`${labels.length} documents, ${inputBytes} bytes. Adjusted Rand index: ${agreement?.toFixed(2)}.\n`);
print("Percent saved", ...new Set(rows.map(({ codec }) => codec)));
for (const split of new Set(rows.map((row) => row.split))) {
  print(split, ...rows.filter((row) => row.split === split).map(({ bytes }) => (100 - (100 * bytes) / inputBytes).toFixed(2)));
}
const full = await timed("kmeans", () => run({ lesson: "kmeans", files, space: "full", k: 6, restarts: 10, elbow: 0 }));
console.log(`\nAdjusted Rand index on full vectors, with k = 6 and ten starts: ${full.agreement?.toFixed(2)}.\n`);

for (const models of [16, 256]) {
  const result = await timed("messages", () => run({ lesson: "messages", file: readFileSync(messages), models }));
  if (models === 16) print("Ratio", ...result.rows.map(({ method }) => method));
  print(`${models} models`, ...result.rows.map(({ ratio }) => ratio.toFixed(3)));
}
