import jsQR from "jsqr";

import { addressOf, controls, expect, prose, test } from "./fixtures.js";

const shared = (page, name) => page.getByRole("textbox", { name }).inputValue();

test("the page opens on its link, and the address follows the lesson", async ({ page, open }) => {
  const { text, button, isAt } = await open({ lesson: "lz77", text: "a&b=c +é#", window: 7, step: 3 });
  await expect(text).toHaveValue("a&b=c +é#");
  await expect(page.getByRole("spinbutton", { name: "Window" })).toHaveValue("7");
  await isAt(3);
  await text.fill("new text");
  await isAt(0);
  await button("Next step").click();
  await expect.poll(() => addressOf(page)).toEqual({ lesson: "lz77", window: "7", step: "1", text: "new text" });
});

test("Back and Forward go between lessons, and not between steps", async ({ page, open }) => {
  const { text, button, isAt } = await open({ lesson: "huffman", text: "my own words" });
  for (const step of [1, 2]) {
    await button("Next step").click();
    await isAt(step);
  }
  await button("LZ78").click();
  await expect(page).toHaveTitle(/LZ78/);
  await expect(text).toHaveValue("my own words");
  await page.goBack();
  await expect(page).toHaveTitle(/Huffman/);
  await isAt(2);
  await page.goForward();
  await expect(page).toHaveTitle(/LZ78/);
});

test("a long text travels deflated, and a link that is cut short opens its start", async ({ page, open }) => {
  const long = prose(20_000);
  const { text, alert } = await open({ lesson: "lz78" });
  await text.fill(long);
  await expect.poll(() => Object.keys(addressOf(page))).toContain("textz");
  const address = addressOf(page);
  await open(address);
  await expect(text).toHaveValue(long);
  await open({ ...address, textz: address.textz.slice(0, 4000) });
  await expect(alert).toContainText("cut short");
  const start = await text.inputValue();
  expect(start.length > 1000 && long.startsWith(start.slice(0, -1))).toBe(true);
});

test("a text that is too long for a link is said to be", async ({ page, open }) => {
  const { file, button, narration, alert } = await open({});
  await file.setInputFiles({ name: "book.txt", mimeType: "text/plain", buffer: Buffer.from(prose(300_000)) });
  await expect(narration).toContainText("300,");
  await button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("too long for a link");
  await page.reload();
  await expect(alert).toContainText("too long to travel in this link");
});

test("a damaged link opens what it can and says what it dropped", async ({ open }) => {
  const { text, alert, isAt } = await open({ lesson: "lz77", text: "abab", window: "wide", colour: "red", step: 2 });
  await expect(alert).toHaveText(/no option “colour”.*window cannot be “wide”/);
  await expect(text).toHaveValue("abab");
  await isAt(2);
});

test("the QR code holds the link, which can be copied", async ({ page, context, open }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const { button } = await open({ lesson: "lz78", text: "maçã 🍎", step: 2 });
  await button("Share").click();
  const link = await shared(page, "Link to this step");
  expect(link).toBe(page.url());
  const png = await page.getByRole("img", { name: "QR code" }).screenshot();
  const { pixels, width, height } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    return { pixels: canvas.getImageData(0, 0, width, height).data, width, height };
  }, [...png]);
  expect(jsQR(pixels, width, height).data).toBe(link);
  await button("Copy: Link to this step").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
});

test("both snippets, pasted into a page, show the same step of the same text", async ({ page, site, open }) => {
  const awkward = `"><b>&amp; 'x'\nline`;
  const { button } = await open({ lesson: "lz77", text: awkward, window: 5, step: 4 });
  await button("Share").click();
  await page.goto(site.host((await shared(page, "Embed as an element")) + (await shared(page, "Embed as an iframe"))));
  for (const scope of [page.locator("bitwalk-lesson"), page.frameLocator("iframe")]) {
    await expect(controls(scope).text).toHaveValue(awkward);
    await controls(scope).isAt(4);
  }
  await expect(page.locator("b")).toHaveCount(0);
});
