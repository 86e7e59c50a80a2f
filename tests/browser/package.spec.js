// The npm package, as `npm pack` writes it and another project installs it.

import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { expect, test } from "@playwright/test";

import { ROOT, controls } from "./fixtures.js";

test.describe.configure({ mode: "serial" });

let project;
const node = (...args) => spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });
const COMMAND = "node_modules/bitwalk/scripts/cli.js";

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "bitwalk-"));
  writeFileSync(join(project, "package.json"), `{ "type": "module" }`);
  const [{ filename }] = JSON.parse(execSync(`npm pack --json --ignore-scripts --pack-destination "${project}"`, { cwd: ROOT }));
  execSync(`npm install --prefer-offline --no-audit --no-fund ./${filename}`, { cwd: project });
});

test.afterAll(() => rmSync(project, { recursive: true }));

test("Node runs a lesson, with types", () => {
  const use = `import bitwalk, { run } from "bitwalk";
    const { tokens } = await run({ lesson: "lz78", text: "abab" });
    const picture = await bitwalk.svg({ lesson: "lz77", step: 3 });
    // @ts-expect-error
    const code = await run({ lesson: "lz78", window: 3 }).catch((error) => error.code);
    const back = await bitwalk.decompress(await bitwalk.compress({ lesson: "lzw", text: "abab" }));
    console.log([tokens[2].index, picture.slice(0, 4), code, back.length].join(" "));`;
  writeFileSync(join(project, "use.js"), use);
  expect(node("use.js").stdout).toBe("1 <svg unknown-option 4\n");
  const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
  expect(node(tsc, "--noEmit", "--strict", "--allowJs", "--checkJs", "--module", "nodenext", "use.js")).toMatchObject({ stdout: "", status: 0 });
});

test("the command serves the page on loopback, and says when its port is taken", async ({ page }) => {
  const server = spawn(process.execPath, [COMMAND, "--port", "0"], { cwd: project });
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, "data"));
    await page.goto(`${address}#lesson=lz78&step=2`);
    await controls(page).isAt(2);
    expect(node(COMMAND, "--port", port)).toMatchObject({ status: 1, stderr: expect.stringContaining("cannot be used") });
  } finally {
    server.kill();
  }
  expect(node(COMMAND, "--port", "many")).toMatchObject({ status: 1, stderr: expect.stringContaining("whole number") });
});
