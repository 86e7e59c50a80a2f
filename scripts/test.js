// `npm test`: installs what is missing, and runs every check.

import "./build.js";

import { installBrowsers, installLinters } from "./setup.js";
import { run, say } from "./shell.js";

installLinters();
await installBrowsers();

const deny = ["--", "-D", "warnings"];
const checks = [
  ["cargo", "fmt", "--all", "--check"],
  ["cargo", "clippy", "--locked", "--workspace", "--no-default-features", "--all-targets", ...deny],
  ["cargo", "clippy", "--locked", "--all-features", "--target", "wasm32-unknown-unknown", ...deny],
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
