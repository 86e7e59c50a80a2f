// What the scripts that print the manual's tables share.

import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

import { ROOT } from "./shell.js";

/** The folder that the command was given, if it was given one. */
export const folder = process.argv[2] && resolve(process.env.INIT_CWD ?? ".", process.argv[2]);

/**
 * Builds the page, and gives its script API.
 * @returns {Promise<typeof import("../www/bitwalk.js")>}
 */
export async function built() {
  await import("./build.js");
  return import(pathToFileURL(join(ROOT, "dist", "bitwalk-node.mjs")).href);
}

/** @param {(string | number)[]} cells */
export const print = (...cells) => console.log(`| ${cells.join(" | ")} |`);
