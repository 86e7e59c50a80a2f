// The start of bitwalk.js. The same script runs in a page and in that page's workers.

import { publicApi } from "./api.js";
import { defineElement } from "./element.js";
import { startPage } from "./page.js";
import { serveInWorker } from "./worker.js";

if (typeof document === "undefined") {
  serveInWorker();
} else if (!customElements.get("bitwalk-lesson")) {
  // A page may hold the script once for each snippet. Only the first copy runs.
  Object.assign(globalThis, { bitwalk: publicApi });
  defineElement();
  const root = document.querySelector("[data-bitwalk-page]");
  if (root instanceof HTMLElement) startPage(root);
}
