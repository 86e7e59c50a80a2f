import { controls, expect, test } from "./fixtures.js";

const frame = (address, width, height) =>
  `<iframe title="Lesson" sandbox="allow-scripts" width="${width}" height="${height}" src="${address}"></iframe>`;

for (const width of [900, 360]) {
  test(`a sandboxed frame of ${width}×300 works, with its player in view`, async ({ page, site }) => {
    const listen = `<script>addEventListener("message", ({ data }) => (window.asked = data))</script>`;
    await page.goto(site.host(listen + frame(site.link({ lesson: "lz77", mode: "embed" }), width, 300)));
    const lesson = controls(page.frameLocator("iframe"));
    await lesson.ready();
    for (const part of [lesson.stage, lesson.narration, lesson.slider, lesson.button("Play")]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
    await lesson.button("Next step").click();
    await lesson.isAt(1);
    await lesson.text.fill("typed in a frame");
    await expect(lesson.narration).toContainText("16 symbols");
    expect(await page.evaluate(() => window.asked)).toEqual({ subject: "lti.frameResize", height: width < 700 ? 680 : 620 });
  });
}

test("practice in a frame of 700×300 shows the stage and the answer together", async ({ page, site }) => {
  await page.goto(site.host(frame(site.link({ lesson: "lz77", mode: "practice" }), 700, 300)));
  const { stage, button } = controls(page.frameLocator("iframe"));
  for (const part of [button("Check"), button("Hint"), stage]) await expect(part).toBeInViewport({ ratio: 0.99 });
});

test("it carries on where storage, history, the clipboard and workers are denied", async ({ page, open }) => {
  await page.addInitScript(() => {
    const deny = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "Worker"]) Object.defineProperty(window, name, { get: deny });
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    history.pushState = history.replaceState = deny;
  });
  const { button, narration, isAt } = await open({});
  await button("k-means").click();
  await expect(narration).toContainText("documents");
  await button("Next step").click();
  await isAt(1);
  await button("Share").click();
  await button("Copy: Link to this step").click();
  await expect(page.getByText("Selected. Copy it with your keyboard.")).toBeVisible();
  expect(await page.evaluate(async () => (await bitwalk.run({ lesson: "lz78", text: "aab" })).nodes)).toBe(3);
});

test("in a reveal.js deck, a lesson keeps its keys and a frame stops with its slide", async ({ page, site }) => {
  await page.goto(
    site.host(`<link rel="stylesheet" href="/reveal/reveal.css">${site.script}
      <div class="reveal"><div class="slides">
        <section><bitwalk-lesson lesson="kmeans" points="0,0 1,0 9,9 10,9" centres="2,2 8,8" step="3" mode="present"></bitwalk-lesson></section>
        <section>${frame(site.link({ lesson: "huffman", mode: "present" }), 940, 620)}</section>
        <section>The end</section>
      </div></div>
      <script src="/reveal/reveal.js"></script>
      <script>Reveal.initialize({ transition: "none" })</script>`),
  );
  const slide = () => page.evaluate(() => window.Reveal.getIndices().h);
  const element = controls(page.locator("bitwalk-lesson"));
  await element.isAt(3);

  // The deck scales its slides, and a dragged centre must still follow the pointer.
  const handle = page.getByRole("button", { name: /^Centre 1/ });
  const { x, y, width } = await handle.boundingBox();
  await page.mouse.move(x + width / 2, y + width / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 100, y + width / 2, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => Math.abs((await handle.boundingBox()).x - x - 100)).toBeLessThan(3);

  await element.narration.click();
  await page.keyboard.press("ArrowRight");
  await element.isAt(4);
  expect(await slide()).toBe(0);
  await page.mouse.click(5, 5);
  await page.keyboard.press("ArrowRight");
  expect(await slide()).toBe(1);

  const framed = controls(page.frameLocator("iframe"));
  await framed.ready();
  await framed.button("Play").press("Enter");
  await expect(framed.button("Pause")).toBeVisible();
  await page.evaluate(() => window.Reveal.next());
  await expect(page.frameLocator("iframe").locator(".play")).toHaveText("Play");
});
