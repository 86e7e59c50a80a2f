// Runs other programs, with the project's own tools on the PATH.

import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const WINDOWS = process.platform === "win32";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Compiled tools live outside the checkout, so that a fresh clone does not build them again. */
export const TOOLS = join(
  (WINDOWS ? process.env.LOCALAPPDATA : process.env.XDG_CACHE_HOME) || join(homedir(), ".cache"),
  "bitwalk",
);

process.env.PATH = [
  join(ROOT, "node_modules", ".bin"),
  join(TOOLS, "bin"),
  process.env.PATH,
  join(homedir(), ".cargo", "bin"),
].join(delimiter);

// On Windows, npm and the tools that it installs are batch files, which only a shell can start.
const OPTIONS = { cwd: ROOT, shell: WINDOWS };

/** @param {string[]} args */
const quoted = (args) => (WINDOWS ? args.map((arg) => `"${arg}"`) : args);

/** @param {string} words */
export function say(words) {
  console.error(`bitwalk: ${words}`);
}

/**
 * Ends the script with a reason.
 * @param {string} reason
 * @returns {never}
 */
export function fail(reason) {
  say(reason);
  process.exit(1);
}

/**
 * Runs a program in view, and tells whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 */
export function succeeds(program, ...args) {
  return spawnSync(program, quoted(args), { ...OPTIONS, stdio: "inherit" }).status === 0;
}

/**
 * Runs a program in view, and ends the script if it fails.
 * @param {string} program
 * @param {string[]} args
 */
export function run(program, ...args) {
  if (!succeeds(program, ...args)) fail(`\`${[program, ...args].join(" ")}\` failed.`);
}

/**
 * What a program prints, or `undefined` if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 */
export function output(program, ...args) {
  const { status, stdout } = spawnSync(program, quoted(args), { ...OPTIONS, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * Runs a program in view. Resolves to all that it printed if it fails, and else to `undefined`.
 * @param {string} program
 * @param {string[]} args
 * @returns {Promise<string | undefined>}
 */
export function complaintOf(program, ...args) {
  const child = spawn(program, quoted(args), { ...OPTIONS, stdio: ["ignore", "pipe", "pipe"] });
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      printed += chunk;
      process.stderr.write(chunk);
    });
  }
  return new Promise((resolve) => {
    child.on("error", (error) => resolve(error.message));
    child.on("close", (status) => resolve(status === 0 ? undefined : printed));
  });
}

/**
 * The full path of the first of these programs that is on the PATH.
 * @param {string[]} names
 */
export function find(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, WINDOWS ? `${name}.exe` : name)));
  return paths.find((path) => existsSync(path));
}
