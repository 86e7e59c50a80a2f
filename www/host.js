// Starts a lesson, with what it needs from the browser. The Rust side of this is src/web/host.rs.

import { Player, themeStyles } from "#page";

import { fromBase64, toBase64 } from "./base64.js";
import { connect } from "./channel.js";
import { FONTS, WEIGHTS, fontFaces } from "./fonts.js";
import { load, loadFile, scriptSource, scriptUrl, showLoadFailure } from "./load.js";
import { FILES, offlinePage } from "./offline.js";
import { save, savePng } from "./save.js";
import base from "./styles/base.css";
import controls from "./styles/controls.css";
import course from "./styles/course.css";
import layout from "./styles/layout.css";
import lesson from "./styles/lesson.css";
import practice from "./styles/practice.css";
import share from "./styles/share.css";
import { start } from "./worker.js";

/**
 * What differs between the page and the element.
 * @typedef {object} Place
 * @property {boolean} isPage
 * @property {boolean} [isAlone]
 * @property {(detail: { lesson: string, score: number, total: number, revisit: string[] }) => void} showScore
 * @property {string} pageUrl
 * @property {(link: string, isNew: boolean, title: string, lang: string) => void} [showAddress]
 * @property {(step: number, steps: number) => void} showStep
 */

/** @param {string} lang */
const messagesFile = (lang) => `bitwalk-${lang}.txt`;

/** @type {CSSStyleSheet | undefined} */
let styles;

/** A constructed sheet, and fonts from bytes, need no permission from a content security policy. */
function sharedStyles() {
  if (!styles) {
    styles = new CSSStyleSheet();
    styles.replaceSync([base, themeStyles(), controls, lesson, share, practice, course, layout].join(""));
    for (const [family, base64] of FONTS) {
      document.fonts.add(new FontFace(family, fromBase64(base64), { weight: WEIGHTS }));
    }
  }
  return styles;
}

/**
 * Loads what a lesson needs, and resolves to a function that starts one.
 * @param {HTMLElement} root
 * @param {Document | ShadowRoot} scope
 * @param {Place} place
 * @param {string | null} lang The language that is asked for, if any.
 */
export async function prepare(root, scope, place, lang) {
  // The messages that the lesson is about to ask for travel beside its module.
  const wanted = [lang ?? "", ...navigator.languages, "en"].map((tag) => messagesFile(tag.split("-")[0].toLowerCase()));
  loadFile(wanted.filter((name) => FILES.includes(name))[0]);
  await start("page", await load("page"));
  if (!scope.adoptedStyleSheets.includes(sharedStyles())) scope.adoptedStyleSheets.push(sharedStyles());
  const host = {
    ...place,
    scriptUrl: scriptUrl || "bitwalk.js",
    connect: (/** @type {boolean} */ isWhole, /** @type {(share: number) => void} */ onProgress) =>
      connect(isWhole ? "engine" : "page", onProgress),
    fetchMessages: async (/** @type {string} */ lang) => new TextDecoder().decode(await loadFile(messagesFile(lang))),
    giveUp: (/** @type {unknown} */ error) => showLoadFailure(root, error),
    /** @type {(lesson: string, score: number, total: number, revisit: string[]) => void} */
    endPractice: (lesson, score, total, revisit) => place.showScore({ lesson, score, total, revisit }),
    fontFaces,
    save,
    savePng,
    copy: async (/** @type {string} */ text) => navigator.clipboard.writeText(text),
    async saveOffline(/** @type {string} */ name, /** @type {string} */ link) {
      const files = (await Promise.all(FILES.map(loadFile))).map(toBase64);
      await save(name, offlinePage({ script: scriptSource(), files, link }));
    },
    /** Where full screen is denied, the lesson still fills its window or frame. */
    setFullScreen(/** @type {boolean} */ on) {
      if (on) (place.isPage ? document.documentElement : root).requestFullscreen?.().catch(() => {});
      else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    },
  };
  return () => new Player(root, host);
}
