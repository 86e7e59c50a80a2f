// What every browser test shares: a plain host for dist/, and a lesson's controls by their accessible names.

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

import { test as base, expect } from "@playwright/test";

import { ROOT } from "../../scripts/shell.js";

export { expect, ROOT };

export const LESSONS = ["huffman", "lz77", "lz78", "kmeans", "entropy", "adaptive", "lzw", "search", "markov", "arithmetic", "deflate"];
export const EXPERIMENTS = ["partition", "messages", "compare"];
export const PHONE = { width: 390, height: 844 };

const FOLDERS = { "/files/week-1/": "dist", "/reveal/": "node_modules/reveal.js/dist" };
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Like a course platform, it serves from a sub-folder, with no CORS headers and no MIME type for wasm. */
async function startSite() {
  const pages = new Map();
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://site").pathname;
    const [prefix, folder] = Object.entries(FOLDERS).find(([prefix]) => path.startsWith(prefix)) ?? [];
    const file = folder && join(ROOT, folder, path.slice(prefix.length));
    const { body, headers } = pages.get(path) ?? { body: file && existsSync(file) && readFileSync(file) };
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "application/octet-stream", ...headers });
    response.end(body || "");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const folder = `${origin}/files/week-1/`;
  return {
    origin,
    folder,
    script: `<script src="${folder}bitwalk.js"></script>`,
    link: (options) => `${folder}index.html#${new URLSearchParams(options)}`,
    /** Serves someone else's page, and returns its address. */
    host(html, headers) {
      const path = `/host-${pages.size}.html`;
      const head = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title><link rel="icon" href="${folder}icon.svg">`;
      pages.set(path, { body: head + html, headers });
      return origin + path;
    },
    close: () => server.close().closeAllConnections(),
  };
}

/** The controls of the lesson in a page, a frame or an element. */
export function controls(scope) {
  const button = (name) => scope.getByRole("button", { name, exact: true });
  const slider = scope.getByRole("slider", { name: "Step" });
  /** Waits until this step is the one drawn. */
  const isAt = (step) => expect(slider).toHaveAttribute("aria-valuetext", new RegExp(`step ${step.toLocaleString("en")} of`));
  return {
    button,
    slider,
    isAt,
    text: scope.getByRole("textbox", { name: "Your text" }),
    file: scope.getByLabel("Open a file"),
    stage: scope.getByRole("figure", { name: "Stage" }),
    narration: scope.getByRole("status", { name: "Narration" }),
    alert: scope.getByRole("alert"),
    ready: () => expect(slider).toBeEnabled(),
    steps: async () => Number(await slider.getAttribute("max")) + 1,
    async seek(step) {
      await slider.fill(String(step));
      await isAt(step);
    },
  };
}

/** The options in a page's address. */
export const addressOf = (page) => Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));

/** Seeded prose of about this many characters, on three topics, one sentence a line. */
export function prose(length) {
  let state = 7;
  const skewed = (count) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) ** 3 * count);
  const letters = [..."etaoinshrdlucmfwypvbgkjqxzETAOINSHRDLUCMFWYPVBGKJQXZáéíóúàâêôãõçñüαβγδεζηθικλμνξπρστυφχψω0123456789"];
  const word = () => Array.from({ length: 2 + skewed(9) }, () => letters[skewed(letters.length)]).join("");
  const topics = [0, 1, 2].map(() => Array.from({ length: 3000 }, word));
  let text = "";
  for (let line = 0; text.length < length; line++) {
    text += `${Array.from({ length: 14 }, () => topics[line % 3][skewed(3000)]).join(" ")}.\n`;
  }
  return text;
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await startSite();
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],

  /** Every test fails on an uncaught error, and on a request to any other host. */
  page: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (/^(http|ws)/.test(request.url()) && !request.url().startsWith(site.origin)) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },

  /** Opens the page on a link with these options, and returns its controls. */
  open: async ({ page, site }, use) => {
    await use(async (options) => {
      await page.goto("about:blank");
      await page.goto(site.link(options));
      await expect(page.locator(".narration")).not.toBeEmpty();
      return controls(page);
    });
  },

  /** Presses a button, and returns the file that it saves. */
  saved: async ({ page }, use, testInfo) => {
    await use(async (button) => {
      const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
      const path = testInfo.outputPath(download.suggestedFilename());
      await download.saveAs(path);
      return { path, bytes: readFileSync(path), text: readFileSync(path, "utf8") };
    });
  },
});
