// `npm test`: installs what is missing, and runs every check.

import { installBrowsers, installBuildTools, installLinters } from "./setup.js";
import { complaintOf, fail, run, say } from "./shell.js";

installBuildTools();
installLinters();
await installBrowsers();

/** @param {string[][]} checks */
async function runInTurn(...checks) {
  for (const [program, ...args] of checks) {
    const command = [program, ...args].join(" ");
    say(command);
    if ((await complaintOf(program, ...args)) !== undefined) return command;
  }
  return undefined;
}

// Clippy takes the profiles of the tests and of the page, so that no macro is compiled again for it.
const clippy = ["cargo", "clippy", "--locked", "--profile"];
const deny = ["--", "-D", "warnings"];

// Much of the build uses one core, so the checks that do not need it run beside it.
const failures = await Promise.all([
  runInTurn(
    ["cargo", "fmt", "--all", "--check"],
    [...clippy, "test", "--workspace", "--no-default-features", "--all-targets", ...deny],
    ["cargo", "test", "--locked"],
  ),
  runInTurn(
    ["node", "scripts/build.js"],
    [...clippy, "small", "--all-features", "--target", "wasm32-unknown-unknown", ...deny],
    ["eslint", "--max-warnings", "0", "."],
    ["tsc"],
  ),
]);
for (const command of failures) if (command) fail(`\`${command}\` failed.`);
say("playwright test");
run("playwright", "test");
say("All checks passed.");
