import { PHONE, controls, expect, test } from "./fixtures.js";

const TWO = `<bitwalk-lesson id="a" lesson="huffman" text="banana"></bitwalk-lesson>
<bitwalk-lesson id="b" lesson="lz77" text="abab" window="7" step="2"></bitwalk-lesson>`;

const HOSTILE = `<style>
html { font-size: 62.5%; }
body { direction: rtl; text-align: center; text-transform: uppercase; white-space: pre; }
* { color: red !important; font: italic 30px/3 serif !important; letter-spacing: 5px !important; box-sizing: content-box; }
button, svg, textarea, .stage, .player { display: none !important; }
:root { --ink: red; --paper: red; --sans: cursive; --radius: 40px; --lines: 9; }
</style>`;

test.use({ viewport: { width: 1280, height: 1400 }, reducedMotion: "reduce" });

test("two elements are independent, share one download and leave the address alone", async ({ page, site }) => {
  const downloads = [];
  page.on("request", (request) => request.url().includes("page.wasm") && downloads.push(request.url()));
  const address = `${site.host(site.script + TWO + site.script)}#section-2`;
  await page.goto(address);
  const [a, b] = ["#a", "#b"].map((id) => controls(page.locator(id)));
  await a.ready();
  await a.button("Next step").click();
  await b.text.fill("something else");
  await a.isAt(1);
  await b.isAt(0);
  await expect(a.text).toHaveValue("banana");
  expect([downloads.length, page.url()]).toEqual([1, address]);
});

test("hostile styles do not reach in, and ours do not leak out", async ({ page, site }) => {
  const looks = async (styles) => {
    await page.goto(site.host(`${styles}<style>bitwalk-lesson { position: absolute; left: 0; top: 0; width: 1200px } #b { top: 640px }</style>${site.script}${TWO}`));
    for (const id of ["#a", "#b"]) await controls(page.locator(id)).ready();
    await page.evaluate(() => document.fonts.ready);
    return page.locator("bitwalk-lesson .app *:not(.working)").evaluateAll((parts) => parts.map((part) => {
      const { font, color, fill, backgroundColor, borderRadius, letterSpacing, textTransform, textAlign, direction } = getComputedStyle(part);
      const { x, y, width, height } = part.getBoundingClientRect();
      return [part.tagName, font, color, fill, backgroundColor, borderRadius, letterSpacing, textTransform, textAlign, direction, x, y, width, height].join();
    }));
  };
  const undisturbed = await looks("");
  expect(undisturbed.length).toBeGreaterThan(300);
  expect(await looks(HOSTILE)).toEqual(undisturbed);

  const bystanders = `<div class="bitwalk"><button class="play">Mine</button><p class="narration unseen">Mine</p></div>`;
  const stylesOfHost = () => [...document.querySelectorAll("html, body, div, div *")].map((element) => {
    const { font, color, margin, padding, position, backgroundColor } = getComputedStyle(element);
    return [font, color, margin, padding, position, backgroundColor];
  });
  await page.goto(site.host(bystanders));
  const alone = await page.evaluate(stylesOfHost);
  await page.goto(site.host(bystanders + site.script + TWO));
  await controls(page.locator("#a")).ready();
  expect(await page.evaluate(stylesOfHost)).toEqual(alone);
});

test("custom properties theme it", async ({ page, site }) => {
  await page.goto(site.host(`<style>#a { --bitwalk-paper: rgb(1, 2, 3); --bitwalk-font: cursive }</style>${site.script}${TWO}`));
  await expect(page.locator("#a .board")).toHaveCSS("background-color", "rgb(1, 2, 3)");
  await expect(page.locator("#a .narration")).toHaveCSS("font-family", /^cursive/);
  await expect(page.locator("#b .board")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("attributes are live, and a script can step, play and listen", async ({ page, site }) => {
  await page.goto(site.host(site.script + TWO));
  const [element, lesson] = [page.locator("#b"), controls(page.locator("#b"))];
  await lesson.isAt(2);
  const { steps } = await page.evaluate(() => bitwalk.run({ lesson: "lz77", text: "abab", window: 7 }));
  expect(await element.evaluate(({ step, steps }) => [step, steps])).toEqual([2, steps]);

  const heard = element.evaluate((element) => new Promise((resolve) => {
    element.addEventListener("stepchange", ({ detail }) => detail.step === 5 && resolve([detail, element.step]));
    element.step = 5;
  }));
  expect(await heard).toEqual([{ step: 5, steps }, 5]);

  await element.evaluate((element) => element.setAttribute("text", "ab".repeat(50)));
  await expect(lesson.text).toHaveValue("ab".repeat(50));
  await element.evaluate((element) => element.play());
  await expect(lesson.button("Pause")).toBeVisible();
  await element.evaluate((element) => element.pause());
  await expect(lesson.button("Play")).toBeVisible();
  await element.evaluate((element) => element.setAttribute("window", "0"));
  await expect(lesson.alert).toContainText("window cannot be “0”");
  await element.evaluate((element) => element.setAttribute("lang", "es"));
  await expect(element.locator(".bitwalk")).toHaveAttribute("lang", "es");
});

test("on a phone it has nothing of its own to scroll until its panels are asked for", async ({ page, site }) => {
  await page.setViewportSize(PHONE);
  await page.goto(site.host(site.script + TWO));
  const [element, lesson] = [page.locator("#a"), controls(page.locator("#a"))];
  await lesson.ready();
  expect(await element.locator(".body").evaluate((body) => body.scrollHeight - body.clientHeight)).toBe(0);
  await lesson.button("Algorithm and tables").click();
  await expect(element.getByRole("list", { name: "Algorithm" })).toBeInViewport();
});

test("it hears keys only while it has the focus, and then keeps them from its host", async ({ page, site }) => {
  await page.goto(site.host(`<script>heard = []; addEventListener("keydown", ({ key }) => heard.push(key))</script>${site.script}${TWO}`));
  const [a, b] = ["#a", "#b"].map((id) => controls(page.locator(id)));
  await a.ready();
  await page.keyboard.press("ArrowRight");
  await a.narration.click();
  await page.keyboard.press("ArrowRight");
  await a.isAt(1);
  await b.isAt(2);
  expect(await page.evaluate(() => window.heard)).toEqual(["ArrowRight"]);
});

test("it starts when scrolled into view, and frees its worker when removed", async ({ page, site }) => {
  await page.goto(site.host(`${site.script}<div style="height: 5000px"></div><bitwalk-lesson lesson="lz78"></bitwalk-lesson>`));
  const element = await page.locator("bitwalk-lesson").elementHandle();
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  expect(await page.evaluate(() => performance.getEntriesByType("resource").filter(({ name }) => name.includes("wasm")))).toEqual([]);
  await element.scrollIntoViewIfNeeded();
  await controls(page).ready();
  expect(page.workers()).toHaveLength(1);
  await element.evaluate((element) => element.remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await element.evaluate((element) => document.body.prepend(element));
  await element.scrollIntoViewIfNeeded();
  await controls(page).ready();
});

for (const [name, workers, expected] of [["with", "; worker-src blob:", 2], ["without", "", 0]]) {
  test(`it works under a strict content security policy, ${name} workers`, async ({ page, site }) => {
    const policy = `default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; img-src 'self'${workers}`;
    const violations = [];
    await page.exposeFunction("report", (directive) => violations.push(directive));
    await page.addInitScript(() => addEventListener("securitypolicyviolation", (event) => window.report(event.effectiveDirective)));
    await page.goto(site.host(site.script + TWO, { "content-security-policy": policy }));
    const lesson = controls(page.locator("#a"));
    await lesson.ready();
    await lesson.button("Next step").click();
    await lesson.isAt(1);
    await expect(lesson.button("Play")).toHaveCSS("font-weight", "700");
    await expect.poll(() => page.workers().length).toBe(expected);
    expect(violations.filter((directive) => workers || directive !== "worker-src")).toEqual([]);
  });
}

test("it says so when its module cannot be loaded", async ({ page, site }) => {
  await page.route(/wasm/, (route) => route.abort());
  await page.goto(site.host(site.script + TWO));
  await expect(controls(page.locator("#a")).alert).toContainText("bitwalk could not start");
});

test("every lesson on the sample course page starts", async ({ page, site }) => {
  await page.goto(`${site.folder}course.html`);
  await expect(page.locator("bitwalk-lesson")).toHaveCount(4);
  for (const element of await page.locator("bitwalk-lesson").all()) {
    await element.scrollIntoViewIfNeeded();
    await controls(element).ready();
    await expect(controls(element).alert).toHaveCount(0);
  }
});
