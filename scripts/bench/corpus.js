// The texts to measure on: a folder's, or else seeded prose.

import { readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";

import { parse } from "csv-parse/sync";

/**
 * Lines of words on four topics, with a few words far commoner than the rest.
 * @param {number} lines
 * @param {number} words A line's.
 */
export function prose(lines, words) {
  let state = 7;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const word = () => Array.from({ length: 2 + Math.floor(random() ** 2 * 8) }, () => "etaoinshrdlucmfwypvbgkjqxz"[Math.floor(random() ** 2 * 26)]).join("");
  const [common, ...topics] = Array.from({ length: 5 }, () => Array.from({ length: 8000 }, word));
  const draw = (/** @type {string[]} */ list) => list[Math.floor(list.length ** random()) - 1];
  const line = (/** @type {string[]} */ topic) => Array.from({ length: words }, () => draw(random() < 0.7 ? common : topic)).join(" ");
  return Array.from({ length: lines }, (_, number) => `${line(topics[number % 4])}.`);
}

/**
 * A text repeated and cut to at most this many bytes.
 * @param {string} text
 * @param {number} bytes
 */
export function sized(text, bytes) {
  return new TextDecoder().decode(Buffer.alloc(bytes, text), { stream: true });
}

/** @param {string | undefined} folder It holds books/, topics/ with a column `content`, and messages/clinc150.txt. */
export function readCorpus(folder) {
  if (!folder) return { books: prose(16_000, 12).join("\n"), documents: prose(6000, 130), messages: prose(22_500, 7).join("\n") };
  const path = (/** @type {string[]} */ ...names) => resolve(process.env.INIT_CWD ?? ".", folder, ...names);
  const files = (/** @type {string} */ name) => readdirSync(path(name)).sort().map((file) => readFileSync(join(path(name), file), "utf8"));
  const rows = files("topics").flatMap((csv) => /** @type {{ content: string }[]} */ (parse(csv, { columns: true })));
  return {
    books: files("books").join(""),
    documents: rows.map(({ content }) => content.replace(/\s+/g, " ")),
    messages: readFileSync(path("messages", "clinc150.txt"), "utf8"),
  };
}
