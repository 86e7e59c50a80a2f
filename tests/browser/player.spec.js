import { LESSONS, addressOf, expect, test } from "./fixtures.js";

/** A text for a lesson, and what its first narration then says. */
const TYPED = {
  kmeans: ["Cats purr. Cats nap. Dogs bark. Dogs dig. Owls hoot.", "5 documents"],
  deflate: ["abracadabra", "11 bytes"],
  entropy: ["abracadabra!", "6 different symbols"],
  search: ["no rain, no gain, more rain", "find rain"],
};
const VARIANTS = [
  { lesson: "huffman", symbols: "words", canonical: "short-first" },
  { lesson: "lz77", symbols: "spaceless", search: "hash" },
  { lesson: "lz78", trie: "compact" },
];

for (const lesson of LESSONS) {
  test(`${lesson}: type, step forward and back, and play to the end`, async ({ page, open }) => {
    const { text, narration, stage, button, steps, isAt, seek } = await open({ lesson });
    await text.clear();
    const [typed, said] = TYPED[lesson] ?? ["abracadabra", "11 symbols"];
    await text.pressSequentially(typed);
    await expect(narration).toContainText(said);
    const request = { lesson, text: typed, query: lesson === "search" ? "rain" : undefined };
    await expect.poll(steps).toBe((await page.evaluate((request) => bitwalk.run(request), request)).steps);

    await page.emulateMedia({ reducedMotion: "reduce" });
    const seen = async () => [await narration.textContent(), await stage.locator("svg").innerHTML()];
    const before = [];
    for (let step = 1; step <= 4; step++) {
      await button("Next step").click();
      await isAt(step);
      before.push(await seen());
      await expect(page.locator(".code [aria-current]")).toHaveCount(1);
    }
    expect(new Set(before.map(([words]) => words)).size).toBe(4);
    await button("Previous step").click();
    await isAt(3);
    expect((await seen())[0]).toBe(before[2][0]);

    const last = (await steps()) - 1;
    await seek(last - 4);
    await page.getByLabel("Speed").selectOption("8");
    await button("Play").click();
    await isAt(last);
    await expect(button("Play")).toBeVisible();
  });
}

for (const request of [...VARIANTS, ...LESSONS.slice(4).map((lesson) => ({ lesson }))]) {
  test(`${Object.values(request).join(", ")}: every step has its narration, its line and its picture`, async ({ page, open }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    const { steps, isAt } = await open({ ...request, text: "so to so" });
    for (let step = 1, count = await steps(); step < count; step++) {
      await page.keyboard.press("ArrowRight");
      await isAt(step);
      const sizes = await page.evaluate(() => [".narration", ".code [aria-current]", ".stage svg"].map((part) => document.querySelector(part).textContent.length));
      expect(Math.min(...sizes)).toBeGreaterThan(0);
    }
  });
}

test("after a click on Next or on an example, Space plays", async ({ page, open }) => {
  const { button } = await open({});
  for (const names of [["Next step"], ["Examples", "A text that grows"]]) {
    for (const name of names) await button(name).click();
    await page.keyboard.press("Space");
    await expect(button("Pause")).toBeVisible();
  }
});

test("a later lesson is under More, and an example opens on the phase that it is about", async ({ page, open }) => {
  const { button, slider } = await open({});
  await button("More").click();
  await page.getByRole("button", { name: /^2\. Entropy/ }).click();
  await expect(page).toHaveTitle(/Entropy/);
  await button("Examples").click();
  await button("An ambiguous code").click();
  await expect(slider).toHaveAttribute("aria-valuetext", /^Kraft/);
});

test("pausing holds the step", async ({ page, open }) => {
  await page.clock.install();
  const { button, isAt } = await open({ lesson: "lz78" });
  await page.clock.pauseAt(Date.now() + 60_000);
  await button("Play").click();
  await isAt(1);
  await page.clock.runFor(4000);
  await isAt(2);
  await button("Pause").click();
  await page.clock.runFor(60_000);
  await isAt(2);
});

test("the keys step, jump and play, but not while typing", async ({ page, open }) => {
  const { text, button, steps, isAt } = await open({ lesson: "lz77" });
  const last = (await steps()) - 1;
  const presses = { ArrowRight: 1, PageDown: 2, ArrowLeft: 1, End: last, PageUp: last - 1, Home: 0 };
  for (const [key, step] of Object.entries(presses)) {
    await page.keyboard.press(key);
    await isAt(step);
  }
  await page.keyboard.press("Space");
  await expect(button("Pause")).toBeVisible();
  await text.fill("ab");
  for (const key of ["ArrowLeft", "Space", "ArrowRight"]) await page.keyboard.press(key);
  await expect(text).toHaveValue("a b");
  await isAt(0);
});

test("no press is lost while marks are moving", async ({ page, open }) => {
  const { isAt } = await open({ lesson: "huffman" });
  for (let press = 0; press < 25; press++) await page.keyboard.press("ArrowRight");
  await isAt(25);
});

test("the slider names the phases, and a click on one goes into it", async ({ page, open }) => {
  const { slider } = await open({ lesson: "huffman" });
  await expect(page.locator(".slider .each")).toHaveText(["Count", "Build the tree", "Codes", "Encode", "File", "Decode"]);
  const { x, y } = await page.locator(".slider .each", { hasText: "Codes" }).boundingBox();
  await page.mouse.click(x + 20, y - 8);
  await expect(slider).toHaveAttribute("aria-valuetext", /^Codes/);
});

test("marks glide through places in between, unless motion is reduced", async ({ page, open }) => {
  const placesOfCursor = async () => {
    await page.clock.resume();
    const { stage, isAt } = await open({ lesson: "huffman", text: "abc", step: 1 });
    await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
    await page.keyboard.press("ArrowRight");
    await isAt(2);
    const places = new Set();
    for (let frame = 0; frame < 8; frame++) {
      places.add(await stage.locator("rect.fill-none.stroke-now").getAttribute("x"));
      await page.clock.runFor(100);
    }
    return places.size;
  };
  await page.clock.install();
  expect(await placesOfCursor()).toBeGreaterThan(4);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await placesOfCursor()).toBe(1);
});

test("an option takes effect at once, and keeps the place", async ({ page, open }) => {
  const { button, narration } = await open({ lesson: "huffman", weights: "a:1 b:2", step: 4 });
  await expect(narration).toContainText("b spells its code, 1");
  await button("Options").click();
  await page.getByLabel("The 0 branch goes to").selectOption("second");
  await expect(narration).toContainText("b spells its code, 0");
  await expect.poll(() => addressOf(page).zero).toBe("second");
});

test("an example brings its text and its options", async ({ page, open }) => {
  const { button, text } = await open({ lesson: "lz77" });
  await button("Examples").click();
  await button("A window too small to remember").click();
  await expect(text).toHaveValue("lemon, melon, lemon");
  await expect(page.getByRole("spinbutton", { name: "Window" })).toHaveValue("5");
});

test("pointing at a row lights its leaf, and choosing it jumps there", async ({ page, open }) => {
  const { stage, narration } = await open({ lesson: "huffman", weights: "x:5 y:2 z:1", step: 5 });
  const row = page.getByRole("group", { name: "Symbols" }).getByRole("row", { name: /^y/ });
  await expect(stage.locator(".fill-lit")).toHaveCount(0);
  await row.hover();
  await expect(stage.locator(".fill-lit")).toHaveCount(1);
  await row.click();
  await expect(narration).toContainText("root to y");
});

test("the theme follows the system until one is chosen", async ({ page, open }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open({});
  await expect(page.locator(".bitwalk")).toHaveCSS("background-color", "rgb(18, 21, 28)");
  await page.getByLabel("Theme").selectOption("light");
  await expect(page.locator(".bitwalk")).toHaveCSS("background-color", "rgb(247, 246, 242)");
});

test("presenting shows only the stage, the narration and the player, in larger type", async ({ page, open }) => {
  const { button, text, stage, narration, isAt } = await open({ lesson: "lz77" });
  const fontSize = () => narration.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
  const usual = await fontSize();
  await button("Present").click();
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  await expect(text).toBeHidden();
  await expect(page.getByRole("list", { name: "Algorithm" })).toBeHidden();
  await expect(stage).toBeVisible();
  expect(await fontSize()).toBeGreaterThan(1.25 * usual);
  await page.keyboard.press("PageDown");
  await isAt(1);
  await button("Stop presenting").click();
  await expect(text).toBeVisible();
});

test.describe("in a Brazilian browser", () => {
  test.use({ locale: "pt-BR" });

  test("the page is in Portuguese, with its numbers, until Spanish is chosen", async ({ page, open }) => {
    await open({ text: "ab".repeat(600) });
    await expect(page.locator("html")).toHaveAttribute("lang", "pt");
    await expect(page.locator(".narration")).toContainText("1.200 símbolos");
    // The messages arrive only after the address has named their language.
    await page.route("**/*", async (route) => {
      await expect(page).toHaveURL(/lang=es/);
      await route.continue();
    });
    await page.getByLabel("Idioma").selectOption("es");
    await expect(page.locator(".narration")).toContainText("1200 símbolos");
    await expect(page.locator("html")).toHaveAttribute("lang", "es");
    await expect(page).toHaveTitle(/Codificación/);
  });
});
