import { expect, prose, test } from "./fixtures.js";

const saved = (name, bytes) => ({ name, mimeType: "text/plain", buffer: Buffer.from(bytes) });

test("a file's encoding is named, and another can be picked", async ({ page, open }) => {
  const { file, text, alert } = await open({ lesson: "huffman" });
  const encoding = page.getByRole("combobox", { name: "Encoding" });
  await file.setInputFiles(saved("note.txt", [0x70, 0xb3, 0x79, 0x6e]));
  await expect(encoding).toHaveValue("Windows-1252");
  await expect(text).toHaveValue("p³yn");
  await encoding.selectOption("Windows-1250");
  await expect(text).toHaveValue("płyn");
  await encoding.selectOption("UTF-8");
  await expect(alert).toContainText("note.txt is not in UTF-8");
  await expect(text).toHaveValue("płyn");

  await file.setInputFiles(saved("hello.txt", [0xef, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]));
  await expect(alert).toContainText("Pick its encoding");
  await encoding.selectOption("Windows-1251");
  await expect(text).toHaveValue("привет");
});

test("when the worker dies the page says so, keeps the text and goes on", async ({ page, open }) => {
  const { button, alert, isAt, text } = await open({ lesson: "lz77", text: "abababc" });
  await page.workers().at(-1).evaluate(() => void setTimeout(() => self.close()));
  await expect.poll(() => page.workers().length).toBe(0);
  await button("Next step").click();
  await expect(alert).toContainText("was started again");
  await isAt(1);
  await expect(text).toHaveValue("abababc");
});

test("the page stays under 5,000 elements on a long text", async ({ page, open }) => {
  const { file, seek, steps, slider } = await open({ lesson: "kmeans" });
  await file.setInputFiles(saved("long.txt", prose(300_000)));
  await expect(page.locator(".narration")).toContainText(/\d,\d{3}/);
  await expect(slider).toBeEnabled();
  await seek(Math.floor((await steps()) / 2));
  expect(await page.locator("*").count()).toBeLessThan(5000);
});

test("a long text is whole in the box once that has the focus, and an edit loses none of it", async ({ page, open }) => {
  const [{ text, button }, long] = [await open({}), "to and fro\n".repeat(6000)];
  await page.getByLabel("Open a file").setInputFiles({ name: "long.txt", mimeType: "text/plain", buffer: Buffer.from(long) });
  await expect(text).not.toBeEditable();
  await text.focus();
  await expect(text).toHaveValue(long);
  await page.keyboard.press("Control+End");
  await page.keyboard.type("!");
  await button("Examples").focus();
  await expect(text).not.toBeEditable();
  await text.focus();
  await expect(text).toHaveValue(`${long}!`);
});
