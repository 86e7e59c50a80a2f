import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

import { ROOT, addressOf, expect, test } from "./fixtures.js";

const asFile = (name, buffer) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(buffer) });
const TEXT = " to be,  or to bé\0";
const REQUESTS = [
  { lesson: "huffman", symbols: "words", canonical: "long-first" },
  { lesson: "lz77", window: "9", lookahead: "4", tokens: "either" },
  { lesson: "lz78", trie: "compact" },
  { lesson: "lzw", base: "1" },
  { lesson: "adaptive", symbols: "spaceless" },
  { lesson: "markov", order: "2", model: "tree", block: "2" },
];

for (const request of REQUESTS) {
  test(`${request.lesson}: a saved file opens again, on its own decoding`, async ({ page, open, saved }) => {
    const { button, file, text, slider } = await open({ ...request, text: TEXT });
    await button("Share").click();
    const { path, bytes } = await saved(button("Compressed file"));
    const fromScript = await page.evaluate(async (request) => [[...(await bitwalk.compress(request))], (await bitwalk.run(request)).fileBytes], { ...request, text: TEXT });
    expect(fromScript).toEqual([[...bytes], bytes.length]);

    await open({ lesson: "kmeans" });
    await file.setInputFiles(path);
    await expect(page.getByText(/^Restored 19 bytes/)).toBeVisible();
    await expect(text).toHaveValue(TEXT);
    await expect(slider).toHaveAttribute("aria-valuetext", /^File/);
    await expect.poll(() => addressOf(page)).toMatchObject(request);
    await button("Next step").click();
    await expect(slider).toHaveAttribute("aria-valuetext", /^Decode/);
  });
}

test("a binary file comes back byte for byte", async ({ page, open, saved }) => {
  const original = Array.from({ length: 600 }, (_, index) => (index * index) % 256);
  const { button, file, narration } = await open({ lesson: "lz77", symbols: "bytes" });
  await file.setInputFiles(asFile("picture.png", original));
  await expect(narration).toContainText("600 symbols");
  await button("Share").click();
  const { path } = await saved(button("Compressed file"));
  await open({});
  await file.setInputFiles(path);
  await expect(page.getByRole("table", { name: "Bytes" })).toContainText("89 42 57 4B 01");
  const back = await saved(button("Save the original"));
  expect([back.path.endsWith("picture.png"), [...back.bytes]]).toEqual([true, original]);
});

test("a bad file is said to be cut, altered, foreign or newer, and the text is kept", async ({ page, open }) => {
  const { file, alert, text } = await open({ text: "mine" });
  const good = await page.evaluate(async () => [...(await bitwalk.compress({ lesson: "lzw", text: "abababa" }))]);
  const faults = [
    ["truncated-file", "is truncated", good.slice(0, -3)],
    ["altered-file", "has been altered", good.with(-6, good.at(-6) ^ 4)],
    ["foreign-file", "not a bitwalk file", [...Buffer.from("BZh9")]],
    ["newer-file", "newer version", good.with(4, 2)],
  ];
  for (const [code, words, bytes] of faults) {
    await file.setInputFiles(asFile("notes.bwk", bytes));
    await expect(alert).toContainText(words);
    expect(await page.evaluate((bytes) => bitwalk.decompress(new Uint8Array(bytes)).catch((error) => error.code), bytes)).toBe(code);
  }
  await expect(text).toHaveValue("mine");
});

test("every golden file opens in the browser too", async ({ page, open }) => {
  await open({});
  const folder = join(ROOT, "tests", "golden");
  const names = readdirSync(folder).filter((name) => name.endsWith(".bwk"));
  expect(names.length).toBeGreaterThan(4);
  for (const name of names) {
    const back = await page.evaluate(async (bytes) => [...(await bitwalk.decompress(new Uint8Array(bytes)))], [...readFileSync(join(folder, name))]);
    expect(back, name).toEqual([...readFileSync(join(folder, "original"))]);
  }
});
