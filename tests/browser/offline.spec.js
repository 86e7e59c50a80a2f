import { join } from "node:path";
import { pathToFileURL } from "node:url";

import puppeteer from "puppeteer-core";

import { findFirefox } from "../../scripts/setup.js";
import { LESSONS, ROOT, controls, expect, prose, test } from "./fixtures.js";

const onDisk = (name) => pathToFileURL(join(ROOT, "dist", name)).href;

for (const name of ["bitwalk-offline.html", "index.html"]) {
  test(`${name} works from disk, with no network`, async ({ page, context }) => {
    await context.setOffline(true);
    await page.goto(`${onDisk(name)}#lesson=lz78&text=abab`);
    const lesson = controls(page);
    await lesson.ready();
    await lesson.button("Next step").click();
    await expect(lesson.narration).toContainText("no branch for a");
    expect(page.workers()).toHaveLength(1);
  });
}

test("a saved page holds its lesson, however long, and can be saved again", async ({ page, open, saved }) => {
  const book = `</script><!-- " & ${prose(200_000)}`;
  const lesson = await open({ lesson: "lz77", window: 99 });
  /** The box shows all of a long text only while it has the focus. */
  const holdsTheBook = async () => {
    await lesson.text.focus();
    await expect.poll(async () => (await lesson.text.inputValue()) === book).toBe(true);
  };
  await lesson.file.setInputFiles({ name: "book.txt", mimeType: "text/plain", buffer: Buffer.from(book) });
  await expect(lesson.narration).toContainText("200,");
  for (const step of [1234, 4321]) {
    await lesson.seek(step);
    await lesson.button("Share").click();
    await page.goto(pathToFileURL((await saved(lesson.button("Offline page with this lesson"))).path).href + `?${step}`);
    await lesson.isAt(step);
    await expect(page.getByRole("spinbutton", { name: "Window" })).toHaveValue("99");
    await holdsTheBook();
  }
  await lesson.button("Next step").click();
  await expect(page).toHaveURL(/step=4322/);
  await page.reload();
  await lesson.isAt(4322);
  await holdsTheBook();
});

test("Firefox runs every lesson from the offline file, and an element and a sandboxed frame", async ({ site }) => {
  test.skip(!findFirefox(), "Firefox is not installed.");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: findFirefox() });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    const says = (scope, words) => expect.poll(() => scope.evaluate(() => {
      const root = document.querySelector("bitwalk-lesson")?.shadowRoot ?? document;
      return root.querySelector("input[type=range]")?.ariaValueText ?? "";
    })).toContain(words);

    for (const lesson of LESSONS) {
      await page.goto("about:blank");
      await page.goto(`${onDisk("bitwalk-offline.html")}#lesson=${lesson}&lang=en&step=5`);
      await says(page, "step 5 of");
      await page.keyboard.press("ArrowRight");
      await says(page, "step 6 of");
      expect(await page.$$eval(".stage text", (labels) => labels.length)).toBeGreaterThan(5);
    }
    expect(await page.evaluate(async () => (await bitwalk.run({ lesson: "huffman", text: "aab" })).payloadBits)).toBe(3);

    const listen = `<script>addEventListener("message", ({ data }) => (window.asked = data.subject))</script>`;
    const frame = `<iframe sandbox="allow-scripts" src="${site.link({ mode: "embed", lang: "en", step: 3 })}"></iframe>`;
    await page.goto(site.host(`${listen}${site.script}${frame}<bitwalk-lesson lesson="lz78" lang="en" step="2"></bitwalk-lesson>`));
    await says(page, "step 2 of");
    await says(page.mainFrame().childFrames()[0], "step 3 of");
    expect([await page.evaluate(() => window.asked), faults]).toEqual(["lti.frameResize", []]);
  } finally {
    await browser.close();
  }
});
