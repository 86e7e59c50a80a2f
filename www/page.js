// The lesson as a whole page, or as a frame: its address, and its talk with a parent.

import { prepare } from "./host.js";
import { load, showLoadFailure } from "./load.js";

const isFramed = typeof window !== "undefined" && window.parent !== window;

/** @type {Required<import("./host.js").Place>["showAddress"]} */
function showAddress(link, isNew, title, lang) {
  try {
    // A frame leaves its host's Back button alone.
    history[isNew && !isFramed ? "pushState" : "replaceState"](null, "", `${pageUrl()}#${link}`);
  } catch {
    // History is denied in some sandboxes, and the lesson needs none.
  }
  document.title = title;
  document.documentElement.lang = lang;
}

/** @type {import("./host.js").Place["showScore"]} */
function showScore(detail) {
  if (isFramed) parent.postMessage({ subject: "practiceend", ...detail }, "*");
}

const pageUrl = () => location.href.split("#")[0];

/** Tells the parent the height that suits this width, in the form that Canvas acts on. */
function reportHeight() {
  let reported = 0;
  new ResizeObserver(() => {
    const height = innerWidth < 700 ? 680 : 620;
    if (height !== reported) parent.postMessage({ subject: "lti.frameResize", height }, "*");
    reported = height;
  }).observe(document.documentElement);
}

/** @param {HTMLElement} root */
export async function startPage(root) {
  if (isFramed) reportHeight();
  // A link that will need the engine fetches it beside the page. A failure is reported once it matters.
  if (/[#&](lesson=(?!huffman)|mode=practice)/.test(location.hash)) load("engine");
  try {
    const place = { isPage: true, isAlone: !isFramed, pageUrl: pageUrl(), showAddress, showScore, showStep() {} };
    const start = await prepare(root, document, place, new URLSearchParams(location.hash.slice(1)).get("lang"));
    const player = start();
    const open = (/** @type {string} */ link) => player.openLink(link, root.dataset.bitwalkPage ?? "");
    open(location.hash);
    addEventListener("hashchange", ({ newURL }) => open(new URL(newURL).hash));
    // reveal.js says so when the frame's slide is left.
    addEventListener("message", ({ data, source }) => source === parent && data === "slide:stop" && player.setPlaying(false));
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || /mode=practice/.test(location.hash) || player.setLook("mode", ""));
  } catch (error) {
    showLoadFailure(root, error);
  }
}
