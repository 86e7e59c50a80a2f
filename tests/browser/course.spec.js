import { gunzipSync, gzipSync } from "node:zlib";

import { addressOf, expect, prose, test } from "./fixtures.js";

test.use({ reducedMotion: "reduce" });

test("zlib opens our gzip file, which is within 3% of its own, and we open zlib's", async ({ page, open }) => {
  await open({});
  const text = prose(200_000);
  const ours = Buffer.from(await page.evaluate(async (text) => [...(await bitwalk.compress({ lesson: "deflate", text }))], text));
  expect(gunzipSync(ours).toString()).toBe(text);
  expect(ours.length).toBeLessThan(1.03 * gzipSync(text, { level: 6 }).length);
  const members = Buffer.concat([{ level: 0 }, { strategy: 4 }, { level: 9 }].map((options) => gzipSync(text.slice(0, 70_000), options)));
  const read = await page.evaluate(async (bytes) => new TextDecoder().decode(await bitwalk.decompress(Uint8Array.from(bytes))), [...members]);
  expect(read).toBe(text.slice(0, 70_000).repeat(3));
});

test("a .gz file is stepped through from any lesson, and a cut one loses nothing", async ({ page, open, saved }) => {
  const { file, text, alert, narration, button, seek, steps } = await open({ lesson: "lz78", text: "mine" });
  const buffer = Buffer.concat([gzipSync("tick tick tick "), gzipSync("tock", { level: 0 })]);
  await file.setInputFiles({ name: "clock.txt.gz", mimeType: "application/gzip", buffer: buffer.subarray(0, 20) });
  await expect(alert).toContainText("truncated");
  await expect(text).toHaveValue("mine");
  await file.setInputFiles({ name: "clock.txt.gz", mimeType: "application/gzip", buffer });
  await expect(narration).toContainText("2 members and 2 blocks");
  await expect(text).toHaveValue("tick tick tick tock");
  await seek((await steps()) - 1);
  expect((await saved(button("Save the original"))).text).toBe("tick tick tick tock");
  await expect.poll(() => addressOf(page).step).not.toBe("0");
  await page.reload();
  await expect(narration).toContainText(`The file has ${buffer.length} bytes`);
});

test("choosing a shaded symbol opens its codec's lesson at that step, and Back returns", async ({ page, open }) => {
  const { stage, narration, text } = await open({ lesson: "compare", text: "abababXabab" });
  await page.getByRole("combobox", { name: "Shade the text by" }).selectOption("LZSS");
  await expect(narration).toContainText("costs");
  await stage.locator("svg").getByText("X", { exact: true }).click({ force: true });
  await expect(narration).toContainText("X");
  await expect.poll(() => addressOf(page)).toMatchObject({ lesson: "lz77", tokens: "either" });
  await expect(text).toHaveValue("abababXabab");
  await page.goBack();
  await expect(narration).toContainText("A deeper shade");
});

test("the map leads through the course with the user's text, and a term opens the glossary", async ({ page, open }) => {
  const { button, text, narration, seek, steps } = await open({ text: "mississippi" });
  await seek((await steps()) - 1);
  await expect(page.getByText("Try this.")).toBeVisible();
  await button("Next: Entropy").click();
  await button("Entropy").click();
  await expect(page.getByRole("dialog").locator("button svg:has(path + path)")).toHaveCount(14);
  await page.getByRole("button", { name: "Can a symbol cost less than a bit?" }).click();
  await expect(page).toHaveTitle(/Arithmetic/);
  await expect(text).toHaveValue("mississippi");
  await expect(narration).toContainText("11 symbols");
  await seek(3);
  await narration.getByRole("link", { name: "window" }).press("Enter");
  await expect(page.getByRole("dialog", { name: "Glossary" }).locator("p").first()).toContainText("The part that a coder can see");
});
