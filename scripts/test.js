// `npm test`: installs what is missing, and runs every check.

import "./build.js";

import { installBrowsers, installLinters } from "./setup.js";
import { run, say } from "./shell.js";

installLinters();
await installBrowsers();

// Clippy takes the profiles of the tests and of the page, so that no macro is compiled again for it.
const clippy = ["cargo", "clippy", "--locked", "--profile"];
const deny = ["--", "-D", "warnings"];
const checks = [
  ["cargo", "fmt", "--all", "--check"],
  [...clippy, "test", "--workspace", "--no-default-features", "--all-targets", ...deny],
  [...clippy, "small", "--all-features", "--target", "wasm32-unknown-unknown", ...deny],
  ["eslint", "--max-warnings", "0", "."],
  ["tsc"],
  ["cargo", "test", "--locked"],
  ["playwright", "test"],
];
for (const [program, ...args] of checks) {
  say([program, ...args].join(" "));
  run(program, ...args);
}
say("All checks passed.");
