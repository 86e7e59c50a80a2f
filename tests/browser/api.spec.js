import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

import { ROOT, expect, test } from "./fixtures.js";

/** An expected value whose numbers hold to four decimals. */
function roughly(value) {
  if (typeof value === "number") return expect.closeTo(value, 3.7);
  if (Array.isArray(value)) return value.map(roughly);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, roughly(field)]));
}

test("bitwalk.run gives every worked example", async ({ page, open }) => {
  await open({});
  const folder = join(ROOT, "tests", "cases");
  const cases = readdirSync(folder).flatMap((name) => JSON.parse(readFileSync(join(folder, name), "utf8")));
  expect(cases.length).toBeGreaterThan(20);
  for (const { name, request, expect: expected } of cases) {
    expect(await page.evaluate((request) => bitwalk.run(request), request), name).toMatchObject(roughly(expected));
  }
});

test("a file is read as text, or exactly under bytes", async ({ page, open }) => {
  await open({});
  const symbolsOf = (symbols) =>
    page.evaluate(async (symbols) => {
      const { codes } = await bitwalk.run({ lesson: "huffman", file: Uint8Array.of(0xe9, 13, 10), name: "a.txt", symbols });
      return codes.map(({ symbol }) => symbol);
    }, symbols);
  expect([await symbolsOf("chars"), await symbolsOf("bytes")]).toEqual([["é", "\n"], [0xe9, 13, 10]]);
});

test("a bad request rejects with an Error that has a code and names the option", async ({ page, open }) => {
  await open({});
  const refusals = [
    [null, "bad-request", "lesson"],
    [{ lesson: "zip" }, "unknown-lesson", "huffman, lz77"],
    [{ lesson: "lz78", colour: "red" }, "unknown-option", "colour"],
    [{ lesson: "lz77", window: 1.5 }, "bad-option", "window"],
    [{ lesson: "lz77", text: 12 }, "bad-option", "text"],
    [{ lesson: "lz77", file: "a.txt" }, "bad-option", "Uint8Array"],
    [{ lesson: "kmeans", text: "one\ntwo" }, "too-few-documents", "k is 3"],
  ];
  for (const [request, code, cause] of refusals) {
    const caught = await page.evaluate((request) => bitwalk.run(request).catch((error) => [error instanceof Error, error.code, error.message]), request);
    expect(caught).toEqual([true, code, expect.stringContaining(cause)]);
  }
});
