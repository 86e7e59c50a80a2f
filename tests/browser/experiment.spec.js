import { addressOf, expect, prose, test } from "./fixtures.js";

const file = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
const CATS = 'id,title,body\n1,Naps,"<p>The cat naps,\nand the cat purrs.</p>"\n2,Fur,A cat has fur and purrs.\n3,Milk,The cat naps after milk.\n';
const BUSES = "id,title,body\n1,Late,The bus is late at the stop.\n2,Fares,Pay the bus fare at the stop.\n3,Night,A late bus has no fare.\n";

test.use({ reducedMotion: "reduce" });

test("partition: several tables are topics, the column can be picked, and every step is told", async ({ page, open, saved }) => {
  const { file: picker, narration, button, steps, isAt, seek } = await open({ lesson: "partition", k: 2 });
  await picker.setInputFiles([file("cats.csv", CATS), file("buses.csv", BUSES)]);
  await expect(narration).toContainText("6 documents");
  await seek(2);
  await expect(narration).toContainText("adjusted Rand index is 1.00");
  for (let step = 3, count = await steps(); step < count; step++) {
    await button("Next step").click();
    await isAt(step);
  }
  await expect(narration).toContainText("Clustering does not help here");
  await button("Share").click();
  const rows = (await saved(button("Sizes and times as CSV"))).text.trim().split("\r\n");
  expect([rows.length, rows[0]]).toEqual([21, "codec,split,payload bits,model bits,bytes,% saved,ms"]);
  await button("Close").click();

  const column = page.getByRole("combobox", { name: "Column", exact: true });
  await expect(column).toHaveValue("body");
  await column.selectOption("title");
  await seek(0);
  await expect(narration).toContainText("31 bytes");
  await button("k-means").click();
  await expect.poll(() => addressOf(page)).toMatchObject({ lesson: "kmeans", column: "title", topic: "file" });
});

test("messages: a typed message with unseen bytes is sent, and saved models send it again", async ({ page, open, saved }) => {
  const { narration, slider, button, file: picker, stage, steps, seek } = await open({ lesson: "messages" });
  await page.getByRole("textbox", { name: "Send" }).fill("ok 😀");
  await expect(slider).toHaveAttribute("aria-valuetext", /^Send/);
  await expect(stage.locator("svg")).toContainText("F0");
  const ranking = await page.getByRole("group", { name: "Ranking" }).textContent();
  await seek((await steps()) - 8);
  await expect(narration).toContainText("back whole: 7 bytes");
  await page.keyboard.press("End");
  const { path } = await saved(button("Save the trained models"));

  await open({ lesson: "messages", text: "x\ny\nz", message: "ok 😀" });
  await picker.setInputFiles(path);
  await expect(narration).toContainText("Rank the loaded models");
  await expect(page.getByRole("group", { name: "Ranking" })).toHaveText(ranking);
});

test("long work shows its progress, and can be cancelled and run again", async ({ page, open }) => {
  // The worker's answers are held back, so that the work is long however fast the machine is.
  await page.addInitScript(() => {
    const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
    Object.defineProperty(Worker.prototype, "onmessage", {
      set(listener) {
        set.call(this, (event) => (window.holding && event.data.value ? undefined : listener(event)));
      },
    });
  });
  const { text, button, narration } = await open({ lesson: "messages", text: "a\nb" });
  const corpus = prose(3000);
  await page.evaluate(() => (window.holding = true));
  await text.fill(corpus);
  await text.blur();
  await expect(page.getByRole("progressbar")).toHaveJSProperty("value", 1);
  await button("Cancel").click();
  await expect(narration).toContainText("cancelled");
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(text).toHaveValue(corpus);
  await page.evaluate(() => (window.holding = false));
  await button("Run again").click();
  await expect(narration).toContainText(/There are \d\d messages/);
});
