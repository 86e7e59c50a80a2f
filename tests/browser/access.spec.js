import AxeBuilder from "@axe-core/playwright";

import { EXPERIMENTS, LESSONS, PHONE, controls, expect, test } from "./fixtures.js";

test.use({ reducedMotion: "reduce" });

async function expectNoViolation(page) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(tags).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))).toEqual([]);
}

for (const theme of ["light", "dark"]) {
  // Every lesson draws with the same colours, so the later ones take turns between the themes.
  for (const lesson of [...LESSONS, ...EXPERIMENTS].filter((_, nth) => nth < 4 || nth % 2 === Number(theme === "dark"))) {
    test(`${lesson}, ${theme}: axe finds no violation`, async ({ page, open }) => {
      const { steps, seek } = await open({ lesson, theme });
      await seek(Math.floor((theme === "light" ? 0.18 : 0.55) * (await steps())));
      await expectNoViolation(page);
    });
  }

  test(`menus, messages and modes, ${theme}: axe finds no violation`, async ({ page, open }) => {
    const { button, alert } = await open({ lesson: "lz77", theme, step: 20, colour: "red" });
    for (const name of ["More", "Examples", "Options", "Share"]) {
      await button(name).click();
      await expectNoViolation(page);
      await page.keyboard.press("Escape");
      await expect(button(name)).toBeFocused();
    }
    await page.getByRole("spinbutton", { name: "Window" }).fill("0");
    await expect(alert).toContainText("window");
    await expectNoViolation(page);
    await open({ theme, mode: "present", step: 20 });
    await expectNoViolation(page);
    await page.setViewportSize(PHONE);
    await open({ theme, step: 20 });
    await expectNoViolation(page);
  });

  test(`practice and the glossary, ${theme}: axe finds no violation`, async ({ page, open }) => {
    const { button } = await open({ lesson: theme === "light" ? "huffman" : "lz77", theme, mode: "practice" });
    await button("Hint").click();
    await expectNoViolation(page);
    await button(theme === "light" ? "Check my homework" : "Worksheets").click();
    await expectNoViolation(page);
    await page.keyboard.press("Escape");
    await button("More").click();
    await button("Glossary").click();
    await expectNoViolation(page);
  });

  test(`the course page, ${theme}: axe finds no violation`, async ({ page, site }) => {
    await page.emulateMedia({ colorScheme: theme });
    await page.goto(`${site.folder}course.html`);
    await controls(page.locator("bitwalk-lesson").first()).ready();
    await expectNoViolation(page);
  });
}

test("a screen reader gets each figure as a table", async ({ open }) => {
  const { stage } = await open({ lesson: "huffman", weights: "a:1 b:2", step: 3 });
  const rows = stage.getByRole("table", { name: "Tree" }).getByRole("row");
  await expect(rows).toHaveCount(4);
  await expect(rows.nth(3).getByRole("cell")).toHaveText(["b", "3", "1", "2", "source"]);
});

test("the keyboard points at what is on the stage, and chooses it", async ({ open }) => {
  const { stage, narration } = await open({ lesson: "huffman", text: "xyy" });
  await stage.press("ArrowDown");
  await expect(stage.locator("[aria-live]")).toHaveText("x");
  await expect(stage.locator(".fill-lit")).toHaveCount(1);
  await stage.press("Enter");
  await expect(narration).toContainText("For x, write its code");
});
