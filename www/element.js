// <bitwalk-lesson>: a lesson inside someone else's page.

import { prepare } from "./host.js";
import { scriptUrl, showLoadFailure } from "./load.js";

const LOOKS = ["lang", "theme", "mode"];
/** Attributes that a host page changes for its own ends. */
const NOT_OPTIONS = /^(id|class|style|title|hidden|slot|role|tabindex|dir|inert)$|[^a-z]/;
const LARGEST_STEP = 2 ** 32 - 1;

export function defineElement() {
  // The element takes its room before it starts, so that the page does not jump.
  const room = new CSSStyleSheet();
  room.replaceSync(":host{display:block;height:620px}:host([hidden]){display:none}:host>div{height:100%}");

  class BitwalkLesson extends HTMLElement {
    #shadow = this.attachShadow({ mode: "open" });
    #root = document.createElement("div");
    /** @type {import("#page").Player | undefined} */
    #player;
    /** @type {Promise<void> | undefined} */
    #starting;
    #step = 0;
    #steps = 0;
    /** @type {number | undefined} */
    #announced;
    #inView = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#start(), {
      rootMargin: "200px",
    });
    #changes = new MutationObserver((records) => this.#follow(records));

    constructor() {
      super();
      this.#shadow.adoptedStyleSheets = [room];
      this.#shadow.append(this.#root);
      // The host sees this element as a key's target, and would take typing for its own shortcuts.
      for (const type of ["keydown", "keypress", "keyup"]) {
        this.#root.addEventListener(type, (event) => event.stopPropagation());
      }
    }

    connectedCallback() {
      this.#inView.observe(this);
      this.#changes.observe(this, { attributes: true });
    }

    disconnectedCallback() {
      // An element that is only being moved keeps its lesson.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#inView.disconnect();
        this.#changes.disconnect();
        this.#player?.destroy();
        this.#player = this.#starting = this.#announced = undefined;
        this.#step = this.#steps = 0;
      });
    }

    get step() {
      return this.#step;
    }

    set step(step) {
      const wanted = Math.min(Math.max(Math.trunc(Number(step)) || 0, 0), LARGEST_STEP);
      this.#step = this.#steps ? Math.min(wanted, this.#steps - 1) : wanted;
      this.#command((player) => player.seek(wanted));
    }

    /** 0 until the lesson has started, and while its input is refused. */
    get steps() {
      return this.#steps;
    }

    play() {
      this.#command((player) => player.setPlaying(true));
    }

    pause() {
      if (this.#starting) this.#command((player) => player.setPlaying(false));
    }

    /** @param {(player: import("#page").Player) => void} command */
    #command(command) {
      // An attribute that was set just before comes first.
      this.#follow(this.#changes.takeRecords());
      if (this.#player) command(this.#player);
      else this.#start().then(() => this.#player && command(this.#player));
    }

    #start() {
      const pageUrl = new URL("index.html", scriptUrl || location.href).href;
      const showStep = (/** @type {number} */ step, /** @type {number} */ steps) => this.#showStep(step, steps);
      const showScore = (/** @type {object} */ detail) =>
        void setTimeout(() => this.dispatchEvent(new CustomEvent("practiceend", { bubbles: true, composed: true, detail })));
      const place = { isPage: false, pageUrl, showStep, showScore };
      this.#starting ??= prepare(this.#root, this.#shadow, place, this.getAttribute("lang")).then(
        (start) => {
          if (!this.isConnected) return void (this.#starting = undefined);
          this.#player ??= start();
          this.#open();
        },
        (error) => showLoadFailure(this.#root, error),
      );
      return this.#starting;
    }

    #open() {
      const names = this.getAttributeNames();
      this.#player?.openAttributes(names, names.map((name) => this.getAttribute(name) ?? ""));
    }

    /**
     * A new look or step keeps what the reader has typed. Any other option opens the lesson afresh.
     * @param {MutationRecord[]} records
     */
    #follow(records) {
      const names = records.map((record) => record.attributeName ?? "").filter((name) => !NOT_OPTIONS.test(name));
      if (!this.#player) return;
      if (names.some((name) => name !== "step" && !LOOKS.includes(name))) return this.#open();
      for (const name of names) {
        if (name === "step") this.step = Number(this.getAttribute(name));
        else this.#player.setLook(name, this.getAttribute(name) ?? "");
      }
    }

    /**
     * @param {number} step
     * @param {number} steps
     */
    #showStep(step, steps) {
      const isNews = step !== this.#announced || steps !== this.#steps;
      this.#step = this.#announced = step;
      this.#steps = steps;
      // The event waits until the step is drawn.
      const event = new CustomEvent("stepchange", { bubbles: true, composed: true, detail: { step, steps } });
      if (isNews) setTimeout(() => this.dispatchEvent(event));
    }
  }

  customElements.define("bitwalk-lesson", BitwalkLesson);
}
