import { pathToFileURL } from "node:url";

import { PHONE, addressOf, controls, expect, test } from "./fixtures.js";

test.use({ reducedMotion: "reduce" });

function practice(scope) {
  const group = scope.getByRole("group", { name: "Question" });
  const press = async (...names) => {
    for (const name of names) await group.getByRole("button", { name, exact: true }).click();
  };
  const says = (words) => expect(group).toContainText(words);
  return {
    group,
    press,
    says,
    /** Types an answer, or presses some buttons, and expects these words of it. */
    async answer(given, words) {
      if (Array.isArray(given)) await press(...given, "Check");
      else await group.getByRole("textbox").fill(given).then(() => group.getByRole("textbox").press("Enter"));
      await says(words);
      if (words.startsWith("Right") || words.startsWith("It is a tie")) await press("Continue");
    },
    /** Asks for hints to the end. */
    async giveUp() {
      const onward = group.getByRole("button", { name: /^(Hint|Continue|Try again)$/ });
      while ((await onward.textContent()) !== "Try again") {
        const before = await group.textContent();
        await onward.click();
        await expect(group).not.toHaveText(before);
      }
    },
  };
}

test("huffman: a lighter tree is pointed out, and the run follows a tie", async ({ page, open }) => {
  const { text } = await open({ mode: "practice", text: "aaaabcd" });
  const { answer, says, press } = practice(page);
  await answer(["a · 4", "d · 1"], "passed over a lighter tree, of weight 1");
  await answer(["c · 1"], "It is a tie");
  await answer(["b · 1", "cd · 2"], "Right.");
  await says("code of b");
  await answer("1", "leads to another leaf, a");
  await answer("00", "Right.");
  await answer("011", "Right.");
  await expect(text).toHaveValue("");
  await answer(["a", "a", "a", "b"], "Right.");
  await says("You answered 3 of 5");
  await press("Joining trees");
  await expect(controls(page).narration).toContainText("Join");
  expect(addressOf(page).mode).toBeUndefined();
});

test.describe("by touch", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("lz77: a match is marked on the tape, and any equally long one counts", async ({ page, open }) => {
    const { stage, narration } = await open({ lesson: "lz77", mode: "practice", text: "abacad" });
    const { answer, group, press, says, giveUp } = practice(page);
    await answer("(0,0,a)", "Right.");
    await answer("0 0 b", "Right.");
    await answer("(1,1,c)", "off by one");
    await answer("(0,0,a)", "the window has a match");
    await answer("(2,1,c)", "Right.");
    await says("Question 4");
    await stage.locator("svg").getByText("a", { exact: true }).first().tap({ force: true });
    await expect(group.getByRole("textbox")).toHaveValue("(4,1,d)");
    await press("Check");
    await says("It is a tie");
    await expect(narration).toContainText("(4,1,d)");
    await giveUp();
    await says("You answered 3 of 6");
  });
});

test("lz78: a phrase or its token is taken, and hints give nothing away until the last", async ({ page, open }) => {
  await open({ lesson: "lz78", mode: "practice", text: "ababa" });
  const { answer, press, says, giveUp } = practice(page);
  await answer("(0,a)", "Right.");
  await answer("b", "Right.");
  await answer("a", "in the dictionary already");
  await press("Hint", "Hint");
  await says("The longest one that is known");
  await expect(page.locator(".bitwalk")).not.toContainText("(1,b)");
  await press("Hint");
  await says("The answer: (1,b)");
  await giveUp();
  await says("You answered 2 of 5");
});

test("kmeans: a tied point may join either centre, and the centre is placed by keyboard", async ({ page, open }) => {
  await open({ lesson: "kmeans", mode: "practice", points: "0,0 2,0 5,0 9,0", centres: "1,0 9,0" });
  const { answer, group, says, giveUp } = practice(page);
  await answer(["Centre 2"], "It is a tie");
  await answer(["Centre 2"], "another is only 1 away");
  await answer(["Centre 1"], "Right.");
  await answer(["Centre 1"], "Right.");
  await says("Centre 2 now has the 2 points");
  await page.getByRole("button", { name: "Your place for the centre" }).press("ArrowLeft");
  await expect(group.getByRole("textbox")).toHaveValue(/^8\.\d+,0$/);
  await answer([], "too far right");
  await answer("7,0", "Right.");
  await giveUp();
  await says("Assigning points");
});

test("an element and a sandboxed frame both report the score", async ({ page, site }) => {
  const link = site.link({ lesson: "lz78", mode: "practice", text: "a" }).replaceAll("&", "&amp;");
  const listen = `<script>scores = []; addEventListener("practiceend", (event) => scores.push(event.detail));
    addEventListener("message", ({ data }) => data.subject === "practiceend" && scores.push(data))</script>`;
  await page.goto(site.host(`${listen}${site.script}<bitwalk-lesson lesson="lz78" mode="practice" text="a"></bitwalk-lesson>
    <iframe title="LZ78" sandbox="allow-scripts" width="600" height="300" src="${link}"></iframe>`));
  await practice(page.locator("bitwalk-lesson")).answer("a", "Right.");
  await practice(page.frameLocator("iframe")).giveUp();
  await expect.poll(() => page.evaluate("scores")).toEqual([
    { lesson: "lz78", score: 1, total: 1, revisit: [] },
    { subject: "practiceend", lesson: "lz78", score: 0, total: 1, revisit: ["phrase"] },
  ]);
});

test("a new exercise is in the link, homework is checked, and worksheets print", async ({ page, open, saved }) => {
  const { button, text } = await open({ lesson: "lz77", mode: "practice", text: "abababc" });
  await button("Check my homework").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("textbox").fill("a b (2,4) c");
  await dialog.getByRole("button", { name: "Check" }).click();
  await expect(dialog).toContainText("tokens=either");
  await expect(dialog.getByRole("textbox")).toHaveValue("a b (2,4) c");
  await button("Use these options").click();
  await expect.poll(() => addressOf(page).tokens).toBe("either");

  await page.getByLabel("Difficulty").selectOption("Medium");
  await button("New exercise").click();
  await expect(text).toHaveValue(/^[b-w]{16}$/);
  const exercise = await text.inputValue();
  await page.reload();
  await expect(text).toHaveValue(exercise);

  await button("Worksheets").click();
  await dialog.getByLabel("Variants").fill("3");
  const { path } = await saved(button("Save to print"));
  await page.goto(pathToFileURL(path).href);
  await expect(page.getByRole("heading", { name: "Variant 3" })).toHaveCount(2);
  for (const format of ["A4", "Letter"]) expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(4);
});
