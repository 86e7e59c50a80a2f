import { LESSONS, addressOf, expect, prose, test } from "./fixtures.js";

const file = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

for (const lesson of LESSONS) {
  test(`${lesson}: an empty text invites typing`, async ({ open }) => {
    const { text, narration, alert, ready } = await open({ lesson, text: "" });
    await expect(narration).toContainText("Type or paste");
    await expect(alert).toHaveCount(0);
    await text.fill("One. Two. Three.");
    await ready();
  });

  test(`${lesson}: any step of a book can be reached, and only what is in view is drawn`, async ({ page, open }) => {
    const { file: picker, narration, steps, seek } = await open({ lesson });
    await picker.setInputFiles(file("book.txt", prose(400_000)));
    await expect(page.locator(".lines")).toContainText("book.txt");
    if (lesson === "search") await page.getByRole("textbox", { name: "Find" }).clear();
    await expect(narration).toContainText(/\d,\d{3} (symbols|bytes|documents)|\d{3} different|commonest/);
    expect(page.workers()).toHaveLength(1);
    const count = await steps();
    expect(count).toBeGreaterThan({ kmeans: 20, entropy: 20, search: 1000 }[lesson] ?? 300_000);
    for (const share of [0.1, 0.3, 0.5, 0.7, 0.9, 1]) {
      await seek(Math.floor(share * (count - 1)));
      expect(await page.locator("*").count()).toBeLessThan(5000);
    }
  });
}

test("Enter adds no unseen symbol to a text of one line, but Shift+Enter does", async ({ open }) => {
  const { text } = await open({ text: "" });
  await text.pressSequentially("ab");
  await text.press("Enter");
  await expect(text).not.toBeFocused();
  await text.press("Shift+Enter");
  await expect(text).toHaveValue("ab\n");
});

test("a weight can be dragged, or moved by keyboard, and Back brings the text again", async ({ page, open }) => {
  const { narration, text } = await open({ lesson: "entropy", text: "aaab", step: 3 });
  await expect(narration).toContainText("H = 0.811");
  const handle = (symbol) => page.getByRole("button", { name: `The weight of ${symbol},` });
  const [heavy, light] = [await handle("a").boundingBox(), await handle("b").boundingBox()];
  await page.mouse.move(light.x + 20, light.y + 20);
  await page.mouse.down();
  await page.mouse.move(light.x + 60, heavy.y + 20, { steps: 3 });
  await page.mouse.up();
  await expect(narration).toContainText("H = 1 bit");
  await handle("b").press("Shift+ArrowDown");
  await expect(page.getByRole("textbox", { name: "Your weights" })).toHaveValue(/^a:3 b:2\.\d$/);
  await page.goBack();
  await expect(text).toHaveValue("aaab");
});

test("an emoji is one symbol, and under bytes it is many", async ({ page, open }) => {
  const { narration } = await open({ text: "👩‍👩‍👧é" });
  await expect(narration).toContainText("2 symbols");
  await page.getByRole("combobox", { name: "Symbols" }).selectOption("bytes");
  await expect(narration).toContainText("20 symbols");
});

test("a refused option names its cause, and the text is kept", async ({ page, open }) => {
  const refusals = [
    ["lz77", "Window", "0", /window cannot be “0”.*from 1/],
    ["kmeans", "k", "5", /k is 5, but the text has only 3 documents/],
  ];
  for (const [lesson, name, value, cause] of refusals) {
    const { text, alert, ready } = await open({ lesson, text: "Red. Green. Blue." });
    const field = page.getByRole("spinbutton", { name, exact: true });
    await field.fill(value);
    await expect(alert).toHaveText(cause);
    await expect(text).toHaveValue("Red. Green. Blue.");
    await field.fill("2");
    await expect(alert).toHaveCount(0);
    await ready();
  }
});

test("malformed weights are quoted, and the text is still there behind them", async ({ page, open }) => {
  const { text, alert } = await open({ text: "mine" });
  const kind = page.getByRole("combobox", { name: "Input" });
  await kind.selectOption("weights");
  await page.getByRole("textbox", { name: "Your weights" }).fill("a:3 b:lots");
  await expect(alert).toContainText("“b” has the weight “lots”");
  await kind.selectOption("text");
  await expect(text).toHaveValue("mine");
});

test("a file is read in its own encoding, and one that is no text changes nothing", async ({ page, open }) => {
  const { file: picker, text, alert } = await open({});
  await picker.setInputFiles(file("notes.txt", Buffer.from("\ufeffmaçã\r\npé", "utf16le")));
  await expect(text).toHaveValue("maçã\npé");
  await expect(page.getByText("Read notes.txt as UTF-16LE.")).toBeVisible();
  await picker.setInputFiles(file("paper.pdf", "%PDF-1.7"));
  await expect(alert).toContainText("paper.pdf is a PDF");
  await expect(text).toHaveValue("maçã\npé");
});

test("a dropped file is opened", async ({ page, open }) => {
  const { stage, text } = await open({});
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["dropped in"], "drop.txt"));
    return data;
  });
  await stage.dispatchEvent("drop", { dataTransfer });
  await expect(text).toHaveValue("dropped in");
});

test("markup in a text stays text", async ({ page, open }) => {
  const markup = "<img src=x onerror=alert(1)> one\n<u>two</u>\n</textarea> three";
  const { text, steps, seek } = await open({ lesson: "kmeans", text: markup });
  for (const step of [1, 3, (await steps()) - 1]) {
    await seek(step);
    await expect(page.locator("img, u")).toHaveCount(0);
  }
  await expect(text).toHaveValue(markup);
});

test.describe("k-means on the stage", () => {
  const request = { lesson: "kmeans", points: "0,0 1,0 9,9 10,9", centres: "2,2 8,8", step: 3 };
  const centres = (page) => addressOf(page).centres.split(" ").map((centre) => centre.split(",").map(Number));

  test("a centre can be dragged", async ({ page, open }) => {
    await open(request);
    const { x, y, width } = await page.getByRole("button", { name: /^Centre 1/ }).boundingBox();
    await page.mouse.move(x + width / 2, y + width / 2);
    await page.mouse.down();
    await page.mouse.move(x + 150, y + width / 2, { steps: 4 });
    await page.mouse.up();
    await expect.poll(() => centres(page)[0][0]).toBeGreaterThan(4);
    expect(centres(page)[0][1]).toBeCloseTo(2, 1);
    expect(centres(page)[1]).toEqual([8, 8]);
  });

  test("the keyboard moves a centre too", async ({ page, open }) => {
    const { isAt } = await open(request);
    const handle = page.getByRole("button", { name: /^Centre 2/ });
    await handle.press("Shift+ArrowLeft");
    await expect.poll(() => centres(page)[1][0]).toBeLessThan(7);
    await expect(handle).toBeFocused();
    await isAt(3);
  });

  test("points can be clicked in, from none", async ({ page, open }) => {
    const { stage, ready } = await open({ lesson: "kmeans", points: "", k: 2 });
    const typed = page.getByRole("textbox", { name: "Your points" });
    await stage.click({ position: { x: 400, y: 300 } });
    await expect(typed).toHaveValue(/^[\d.]+,[\d.]+$/);
    await stage.click({ position: { x: 600, y: 100 } });
    await expect(typed).toHaveValue(/^\S+ \S+$/);
    await ready();
  });

  test("pointing at a point shows its document", async ({ page, open }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    const { stage } = await open({ lesson: "kmeans", text: "red fox\nblue jay jay\ngrey owl fox", step: 8 });
    const dot = await stage.locator("circle").nth(1).boundingBox();
    await page.mouse.move(dot.x + dot.width / 2, dot.y + dot.height / 2);
    await expect(stage.locator("svg")).toContainText("2: blue jay jay");
    await expect(page.getByRole("group", { name: "Document 2" })).toContainText("jay");
  });
});
