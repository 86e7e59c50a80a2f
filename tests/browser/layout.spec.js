// The Rust tests check every layout by estimated widths. These check some with the real fonts.

import { EXPERIMENTS, LESSONS, PHONE, expect, prose, test } from "./fixtures.js";

/** What overlaps, is clipped, is too small or makes the page scroll. It runs in the page. */
function faultsOfLayout() {
  const faults = [];
  for (const svg of document.querySelectorAll("figure > svg, .slider svg")) {
    const frame = svg.getBoundingClientRect();
    // A centre of k-means stands where the data puts it, however close to another.
    const isCentre = (text) => text.previousElementSibling?.matches(":not(rect).fill-paper");
    const texts = [...svg.querySelectorAll("text")].filter((text) => text.getBoundingClientRect().width > 0 && !isCentre(text));
    const labels = texts.map((text) => {
      const { left, right, top, bottom } = text.getBoundingClientRect();
      const size = parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
      const middle = (top + bottom) / 2;
      return { words: text.textContent, size, left, right, top: middle - 0.4 * size, bottom: middle + 0.4 * size };
    });
    labels.forEach((label, index) => {
      const isOut = label.left < frame.left - 1 || label.right > frame.right + 1 || label.top < frame.top - 1 || label.bottom > frame.bottom + 1;
      if (isOut) faults.push(`${label.words} is clipped`);
      if (label.size < 12.5) faults.push(`${label.words} is ${label.size} px`);
      for (const other of labels.slice(0, index)) {
        const apart = label.right <= other.left + 1 || other.right <= label.left + 1 || label.bottom <= other.top || other.bottom <= label.top;
        if (!apart) faults.push(`${label.words} overlaps ${other.words}`);
      }
    });
  }
  for (const part of document.querySelectorAll(".stage, .narration, .player > *, .choices > *, .header button")) {
    const { right, bottom, width } = part.getBoundingClientRect();
    if (right > innerWidth || bottom > innerHeight) faults.push(`${part.className} is off the screen`);
    if (width > 0 && part.matches("button") && part.scrollWidth > width + 1) faults.push(`${part.textContent} is cut`);
  }
  for (const field of document.querySelectorAll(".input input[type=text], .input textarea")) {
    if (field.checkVisibility() && field.clientWidth < 100) faults.push(`the field for ${field.placeholder} is too narrow`);
  }
  const { scrollWidth, scrollHeight } = document.documentElement;
  if (scrollWidth > innerWidth || scrollHeight > innerHeight) faults.push("the page scrolls");
  return faults;
}

for (const viewport of [{ width: 1366, height: 768 }, PHONE]) {
  test.describe(`at ${viewport.width}×${viewport.height}`, () => {
    test.use({ viewport, reducedMotion: "reduce" });

    for (const lesson of [...LESSONS, ...EXPERIMENTS]) {
      test(`${lesson}: no label overlaps or is clipped, on a sentence or a long text, in any language`, async ({ page, open }) => {
        for (const request of [viewport === PHONE ? { lang: "pt", symbols: "words" } : { lang: "en" }, { lang: "es", text: prose(15_000) }]) {
          await open({ lesson, ...request });
          const slider = page.getByRole("slider");
          const last = Number(await slider.getAttribute("max"));
          const early = request.text ? [17, 150].filter((step) => step < last) : [];
          for (const step of [...early, ...Array.from({ length: 6 }, (_, nth) => Math.round(((nth + 1) * last) / 6))]) {
            await slider.fill(String(step));
            await page.waitForFunction((step) => document.querySelector(".count").textContent.split("/")[0].replace(/\D/g, "") === step, String(step));
            await expect.poll(() => page.evaluate(faultsOfLayout), `${request.lang}, step ${step}`).toEqual([]);
          }
        }
      });
    }
  });
}
