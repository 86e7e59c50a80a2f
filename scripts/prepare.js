// npm runs this before packing, after cloning a git dependency, and after `npm install` in a checkout.
// Only the first two need dist/.

import { realpathSync } from "node:fs";

import { ROOT } from "./shell.js";

const isInstall = ["install", "ci"].includes(process.env.npm_command ?? "");
const isInCheckout = realpathSync(process.env.INIT_CWD ?? ".").startsWith(realpathSync(ROOT));
// npm prepares a git dependency by installing inside its clone, and then by packing that clone.
if (!(isInstall && isInCheckout)) await import("./build.js");
