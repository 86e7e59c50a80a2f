import { addressOf, expect, test } from "./fixtures.js";

test("a syllable's stress is corrected by pointer and by keyboard, and the link keeps it", async ({ page, open }) => {
  const { stage, narration } = await open({ lesson: "markov", stress: "binary", text: "para o mar", step: 2 });
  const symbols = page.getByRole("group", { name: "Lines" });
  await expect(symbols).toContainText("0001");
  await stage.locator("svg").getByText("pa", { exact: true }).click({ force: true });
  await expect(symbols).toContainText("1001");
  await expect.poll(() => addressOf(page).syllables).toBe("PA-ra");
  await stage.press("ArrowDown");
  await stage.press("Enter");
  await expect(symbols).toContainText("0101");
  await page.keyboard.press("ArrowLeft");
  await expect(narration).toContainText("pa-RA follows your correction");
});

test("a typed source is sampled, and a bad row is named", async ({ page, open }) => {
  const { alert, narration } = await open({ lesson: "markov", source: "0: .9 .1; 1: .1 .9", step: 1 });
  await expect(narration).toContainText("entropy rate, 0.469 bits");
  await page.getByRole("textbox", { name: "Your source" }).fill("0: .9 .2");
  await expect(alert).toContainText("add up to 1.1");
});

test("a second text is compared in both directions, and a long one travels in the link", async ({ page, open }) => {
  const { button, narration } = await open({ lesson: "markov", text: "aab".repeat(50), order: 0 });
  await button("Options").click();
  await page.getByRole("textbox", { name: "Compare with" }).fill("ab".repeat(900));
  await expect(narration).toContainText("wastes 0.0817 bits a symbol, and the reverse 0.0850");
  await expect.poll(() => addressOf(page).step !== "0" && addressOf(page).versusz).toBeTruthy();
  await page.reload();
  await expect(narration).toContainText("wastes 0.0817");
});
