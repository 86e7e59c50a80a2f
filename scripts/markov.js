// `npm run markov -- [FOLDER]`: prints the tables of docs/markov.md.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

import { built, folder, print } from "./figures.js";

const TERNARY = "0 22: .2 .3 .5; 1: .4 .3 .3; 12 002: .4 .1 .5; 102: .1 .4 .5; 202: .3 .5 .2";
const QUATERNARY = "0?? 22? 23?: .1 .1 .6 .2; 1?? 21?: .6 .1 .2 .1; 3?? 201: .1 .6 .1 .2; 200 203: .2 .1 .1 .6; 202: .1 .5 .3 .1";
const MODELS = /** @type {const} */ (["minimal", "tree", "full"]);

/** @typedef {import("../www/bitwalk.js").Options["markov"] & import("../www/bitwalk.js").CommonOptions} Options */

const { run } = await built();

/** @param {Options} options */
const markov = (options) => run({ lesson: "markov", ...options });

/**
 * @param {number} count
 * @param {Options} options
 */
const samples = (count, options) => Promise.all(Array.from({ length: count }, (_, index) => markov({ ...options, seed: index + 1 })));

/** @param {number[]} values */
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

print("Sample length", "Share of 1,000 samples whose partition is wrong");
for (const length of [6000, 8000, 10_000, 12_000]) {
  print(length, mean((await samples(1000, { source: TERNARY, length })).map(({ found }) => Number(!found))).toFixed(3));
}

print("Block", "Bits a symbol on a sample of 4 million", "Entropy rate");
for (const block of [1, 3]) {
  const { payloadBits, entropyRate } = await markov({ source: TERNARY, length: 4e6, block });
  print(block, (payloadBits / 4e6).toFixed(4), Number(entropyRate).toFixed(4));
}

print("Mean total bits of 100 samples of 20,000, in blocks of 3", ...MODELS);
for (const [name, source] of Object.entries({ ternary: TERNARY, quaternary: QUATERNARY })) {
  const results = await samples(100, { source, length: 20_000, block: 3 });
  print(`${name}, by formula`, ...MODELS.map((model) => mean(results.map((it) => it.formulaBits[model] + it.models[model].payloadBits)).toFixed(0)));
  print(`${name}, real`, ...MODELS.map((model) => mean(results.map(({ models }) => models[model].modelBits + models[model].payloadBits)).toFixed(0)));
}

if (folder) {
  const poets = readdirSync(join(folder, "verse")).sort().map((name) => ({ name, text: readFileSync(join(folder, "verse", name), "utf8") }));
  for (const [index, { name, text }] of poets.entries()) {
    const { errors, distances } = await markov({ text, stress: "binary", alpha: 5, versus: poets[(index + 1) % poets.length].text });
    const { classes, sequence = "" } = await markov({ text, stress: "binary", alpha: 5 });
    /** @param {RegExp} pattern */
    const count = (pattern) => [...sequence.matchAll(pattern)].length;
    /** @param {string} states */
    const zero = (states) => (count(new RegExp(`(?=(${states})0)`, "g")) / count(new RegExp(`(?=(${states}).)`, "g"))).toFixed(2);
    const rows = classes.flatMap(({ states }) => states.map((state) => `${state}: ${zero(states.join("|"))}`));
    console.log(`\n${name}\nP(0 given state): ${rows.sort().join(", ")}`);
    console.log(`Prediction error ${errors?.minimal.toFixed(3)}. Distance to the next ${distances?.[0].toFixed(4)}.`);
    const { inputBytes, models } = await markov({ text, stress: "prosodic" });
    print("Prosodic symbols", ...MODELS.map((model) => `${model}: total (payload)`));
    print(inputBytes, ...MODELS.map((model) => `${models[model].modelBits + models[model].payloadBits} (${models[model].payloadBits})`));
  }

  print("Total bits a byte", "order", ...MODELS);
  for (const name of ["lambda_phage.txt", join("books", "alice29.txt")]) {
    for (const order of [0, 1, 2, 3]) {
      const { inputBytes, models } = await markov({ file: readFileSync(join(folder, name)), order, block: name.startsWith("lambda") ? 4 : 1 });
      print(name, order, ...MODELS.map((model) => `${((models[model].modelBits + models[model].payloadBits) / inputBytes).toFixed(3)} (${models[model].classes})`));
    }
  }
}
