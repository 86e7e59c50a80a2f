// Installs what is missing: by the ordinary route first, and from Debian's packages where downloads fail.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT, TOOLS, fail, find, output, run, say, succeeds } from "./shell.js";

const TARGET = "wasm32-unknown-unknown";
const TRUNK = "0.21.14";
const FIREFOX_ELSEWHERE = ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:/Program Files/Mozilla Firefox/firefox.exe"];

/** @param {string} path */
const read = (path) => (existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), "utf8") : "");

const canUseApt = () => find("apt-get") !== undefined && process.getuid?.() === 0;

/** Installs all that a build needs. */
export function installBuildTools() {
  installNodePackages();
  installWasmTarget();
  if (output("trunk", "--version") !== `trunk ${TRUNK}`) {
    say(`Installing trunk ${TRUNK} in ${TOOLS}. This takes a few minutes, once.`);
    run("cargo", "install", "--locked", "--debug", "--root", TOOLS, `trunk@${TRUNK}`);
  }
}

function installNodePackages() {
  const stamp = "node_modules/.installed-lock.json";
  if (read(stamp) === read("package-lock.json")) return;
  say("Installing the npm packages in node_modules.");
  run("npm", "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
  writeFileSync(join(ROOT, stamp), read("package-lock.json"));
}

/** @param {string[]} toolchain */
function hasWasmTarget(...toolchain) {
  return existsSync(output("rustc", ...toolchain, "--print", "target-libdir", "--target", TARGET) ?? "");
}

function installWasmTarget() {
  if (!find("rustup")) fail("Rust is missing. Install it with rustup, from https://rustup.rs, and try again.");
  if (hasWasmTarget()) return;
  if (!(output("rustup", "toolchain", "list")?.includes("debian") && hasWasmTarget("+debian"))) {
    say(`Installing Rust's ${TARGET} target.`);
    if (succeeds("rustup", "target", "add", TARGET)) return;
    if (!canUseApt()) {
      fail("rustup could not download the target. Check the network, or on Debian 12 run this again as root.");
    }
    say("The download failed. Installing Debian's rustc-web, and compiling its standard library for wasm.");
    run("bash", "scripts/debian-wasm-target.sh");
  }
  process.env.RUSTUP_TOOLCHAIN = "debian";
}

/** Compiles wasm-bindgen, for where trunk cannot download it. It must be the version in Cargo.lock. */
export function installWasmBindgen() {
  const version = /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(read("Cargo.lock"))?.[1];
  say(`Installing wasm-bindgen ${version} in ${TOOLS}. This takes a few minutes, once.`);
  run("cargo", "install", "--debug", "--root", TOOLS, `wasm-bindgen-cli@${version}`);
}

export function installLinters() {
  if (output("cargo", "fmt", "--version") && output("cargo", "clippy", "--version")) return;
  say("Installing rustfmt and clippy.");
  run("rustup", "component", "add", "rustfmt", "clippy");
}

/** @param {string[]} packages */
function installFromDebian(...packages) {
  say(`Installing Debian's ${packages.join(", ")}.`);
  process.env.DEBIAN_FRONTEND = "noninteractive";
  run("apt-get", "update", "-qq");
  run("apt-get", "install", "-y", "-qq", "--no-install-recommends", ...packages);
}

/** The path of Playwright's own Chromium, or else of the machine's. The headless shell runs the tests twice as fast. */
export async function findChromium() {
  const { chromium } = await import("@playwright/test");
  if (existsSync(chromium.executablePath())) return chromium.executablePath();
  return find("chromium-headless-shell", "chromium", "chromium-browser");
}

export const findFirefox = () =>
  find("firefox-esr", "firefox") ?? FIREFOX_ELSEWHERE.find((path) => existsSync(path));

/** Without Firefox its one test is skipped, and the rest still run. */
export async function installBrowsers() {
  await installChromium();
  if (findFirefox()) return;
  if (canUseApt() && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"))) installFromDebian("firefox-esr");
  else say("Firefox is not installed, so its smoke test will be skipped.");
}

export async function installChromium() {
  if (await findChromium()) return;
  say("Installing Playwright's Chromium.");
  if (succeeds("playwright", "install", "--no-shell", "chromium")) {
    if (canUseApt()) run("playwright", "install-deps", "chromium");
    return;
  }
  if (!canUseApt()) fail("Playwright could not download Chromium. Install `chromium` on the PATH and try again.");
  installFromDebian("chromium-headless-shell", "fonts-noto-color-emoji");
}
