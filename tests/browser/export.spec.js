import { pathToFileURL } from "node:url";

import { LESSONS, expect, test } from "./fixtures.js";

const AWKWARD = { lesson: "huffman", text: '=<&"===<<&' };

/** The text of an SVG document, as a strict XML parser reads it. */
const wordsOf = (page, svg) =>
  page.evaluate((svg) => {
    const document = new DOMParser().parseFromString(svg, "image/svg+xml");
    if (document.querySelector("parsererror")) throw new Error("The SVG is not well formed.");
    return [...document.querySelectorAll("text")].map((text) => text.textContent);
  }, svg);

test("a step saves as a self-contained SVG, the same as the script API's, and as a PNG", async ({ page, open, saved }) => {
  const { button } = await open({ ...AWKWARD, step: 17 });
  await button("Share").click();
  const svg = await saved(button("This step as SVG"));
  expect(await wordsOf(page, svg.text)).toEqual(expect.arrayContaining(["=", "<", "&", '"']));
  expect(svg.text).toContain("data:font/woff2");
  expect(svg.text).not.toMatch(/href|url\((?!data:)/);
  expect(svg.text === (await page.evaluate((request) => bitwalk.svg(request), { ...AWKWARD, step: 17 }))).toBe(true);

  const png = await saved(button("This step as PNG"));
  const { width, colours } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    return { width: image.width, colours: new Set(new Uint32Array(canvas.getImageData(0, 0, image.width, image.height).data.buffer)).size };
  }, [...png.bytes]);
  expect(width).toBe(1960);
  expect(colours).toBeGreaterThan(100);
});

test("a table saves as CSV and as LaTeX, with its symbols as text", async ({ page, open, saved }) => {
  const { button } = await open(AWKWARD);
  await page.keyboard.press("End");
  await button("Share").click();
  const csv = await saved(button("Symbols as CSV"));
  expect(csv.text).toBe(`\ufeffsymbol,count,code\r\n'=,4,0\r\n<,3,10\r\n&,2,111\r\n"""",1,110\r\n`);
  const latex = await saved(button("Symbols as LaTeX"));
  expect(latex.text).toContain(String.raw`\texttt{\&} & \texttt{2} & \texttt{111} \\`);
  expect(latex.text).toContain(String.raw`\texttt{\textless{}}`);
});

test("a saved table has every row, and not only those in view", async ({ page, open, saved }) => {
  const request = { lesson: "lz78", text: Array.from({ length: 400 }, (_, number) => number).join(" ") };
  const { button } = await open(request);
  await page.keyboard.press("End");
  await button("Share").click();
  const { tokens } = await page.evaluate((request) => bitwalk.run(request), request);
  expect((await saved(button("Dictionary as CSV"))).text.trim().split("\r\n")).toHaveLength(1 + tokens.length);
});

for (const lesson of LESSONS) {
  test(`${lesson}: the handout has the key steps, and prints on a few pages`, async ({ page, open, saved }) => {
    const text = "<b>a&b</b> a&b.\n<i>x=y</i> x.\n<u>b=x</u> a.";
    const { button } = await open({ lesson, text });
    await button("Share").click();
    await page.goto(pathToFileURL((await saved(button("Handout to print"))).path).href);
    await expect(page.locator("header")).toContainText("<b>a&b</b>");
    await expect(page.locator("b, i, u")).toHaveCount(0);
    expect(await page.locator("figure svg").count()).toBeGreaterThan(3);
    expect(await page.locator("section tbody tr").count()).toBeGreaterThan(3);
    const pages = (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g);
    expect(pages.length).toBeLessThanOrEqual(4);
  });
}
