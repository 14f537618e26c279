// @ts-check
// The choice of which placement Verify shows.

/** @import {Shown} from "../rules/draft/draft.js" */

import { choice } from "../board/controls.js";
import { html } from "../board/dom.js";
import { showing } from "../rules/draft/draft.js";
import { store } from "../rules/draft/store.js";

/** @type {[Shown, string][]} */
const PLACEMENTS = [
  ["solver", "Solver's"],
  ["answer", "Puzzle's answer"],
  ["hand", "By hand"],
  ["plan", "Plan"],
  ["variation", "Variation"],
];

export default class Placements {
  life = new AbortController();
  tabs = choice("Placement", PLACEMENTS, (/** @type {Shown} */ shown) => {
    store.catchUp();
    store.edit({ ...store.draft, shown });
  });
  element = html("div", { class: "board placements" }, this.tabs.element);

  constructor() {
    store.addEventListener("change", () => this.update(), { signal: this.life.signal });
  }

  update() {
    const { draft } = store;
    const missing = [draft.typed && "answer", !draft.variation && "variation"];
    PLACEMENTS.forEach(([name], i) => {
      this.tabs.element.children[i].hidden = missing.includes(name);
    });
    this.element.classList.toggle("varied", Boolean(draft.variation));
    this.tabs.select(showing(draft));
  }

  destroy() {
    this.life.abort();
  }
}
