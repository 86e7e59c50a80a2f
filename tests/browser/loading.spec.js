import { deflateSync } from "node:zlib";

import { expect, test } from "./fixtures.js";

test("Huffman's first page fetches no engine, and says so if it is missing later", async ({ page, open }) => {
  const { button, alert, ready, narration } = await open({ text: "banana" });
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect(fetched.filter((name) => /engine|-(pt|es)\.txt/.test(name))).toEqual([]);
  // The benchmark reads a worker's memory by this name.
  expect(await page.workers()[0].evaluate(() => self.memory instanceof WebAssembly.Memory)).toBe(true);
  await page.route(/engine/, (route) => route.abort());
  await button("LZ78").click();
  await expect(alert).toContainText("could not be loaded");
  await page.unroute(/engine/);
  await button("Run again").click();
  await ready();
  await expect(narration).toContainText("6 symbols");
});

test("a language that cannot be fetched leaves the page in the one that it has", async ({ page, open }) => {
  await page.route(/bitwalk-pt/, (route) => route.abort());
  const { alert, ready } = await open({ lang: "pt" });
  await ready();
  await expect(alert).toContainText("Português could not be loaded");
});

test("with no language to fall back on, the page says that it could not be loaded", async ({ page, site }) => {
  await page.route(/\.txt/, (route) => route.abort());
  await page.goto(site.link({ lang: "pt" }));
  await expect(page.getByRole("alert")).toContainText("bitwalk-en.txt.js");
});

for (const { bytes, ...options } of [
  { lang: "pt", symbols: "words", canonical: "long-first", text: "o rio o" },
  { lang: "es", symbols: "spaceless", canonical: "short-first", text: "la ola y la" },
  { lang: "en", symbols: "bytes", bytes: [0, 255, 255] },
]) {
  test(`Huffman on ${options.symbols} loads one language and no engine, and says what the engine would`, async ({ page, open }) => {
    const fetched = [];
    page.on("request", (request) => fetched.push(...(/bitwalk-[\w.]+/.exec(request.url()) ?? [])));
    const file = bytes && { filez: deflateSync(Buffer.from(bytes)).toString("base64url") };
    await open({ lesson: "huffman", ...options, ...file });
    const [said, last] = [[], Number(await page.getByRole("slider").getAttribute("max"))];
    for (let step = 0; step <= last; step++) {
      await page.getByRole("slider").fill(String(step));
      await expect(page.locator(".count")).toHaveText(`${step} / ${last}`);
      said.push(await page.locator(".narration").textContent());
    }
    expect(fetched.toSorted()).toEqual([`bitwalk-${options.lang}.txt`, "bitwalk-page.wasm"].toSorted());
    const titles = await page.evaluate(async ([options, bytes, said]) => {
      const request = { lesson: "huffman", ...options, ...(bytes && { file: new Uint8Array(bytes) }) };
      const pictures = await Promise.all(said.map((_, step) => bitwalk.svg({ ...request, step })));
      return pictures.map((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("title").textContent);
    }, [options, bytes, said]);
    expect(said).toEqual(titles);
  });
}
