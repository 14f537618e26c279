// @ts-check
// Beside a diagnosis: the next measurement, taken with one press, and how many faults to allow for.

/** @import {MeasureData} from "../rules/messages.d.ts" */

import { button } from "../board/controls.js";
import { html, setText } from "../board/dom.js";
import { setValue } from "../rules/draft/draft.js";
import { store } from "../rules/draft/store.js";
import { counted, fromTo } from "../rules/words.js";

const MOST_FAULTS = 99;
// The next cell's buttons appear under the finger, and a double tap must not answer for it too.
const DOUBLE_TAP_MS = 600;

export default class Measure {
  life = new AbortController();
  /** @type {MeasureData | null} */
  data = null;
  waitingUntil = 0;

  question = html("strong");
  results = [button("Current", () => this.take(true)), button("No current", () => this.take(false))];
  reading = html(
    "div",
    { class: "row next-reading" },
    this.question,
    html("div", { class: "row" }, this.results),
  );
  fewer = button("Allow for fewer faults", () => this.allow(-1), { picture: "less", terse: true });
  more = button("Allow for more faults", () => this.allow(1), { picture: "add", terse: true });
  allowed = html("span");
  element = html(
    "div",
    { class: "board measure" },
    this.reading,
    html("div", { class: "row allowance" }, this.allowed, this.fewer, this.more),
  );

  constructor() {
    store.addEventListener("change", () => this.update(), { signal: this.life.signal });
  }

  /** @param {boolean} current */
  take(current) {
    store.catchUp();
    if (!this.data?.cell || !this.isReady) return;
    this.waitingUntil = performance.now() + DOUBLE_TAP_MS;
    setTimeout(() => this.update(), DOUBLE_TAP_MS + 20);
    // An empty plan would otherwise count as none, once the table is typed in.
    store.edit({ ...setValue(store.draft, [this.data.cell], current), answer: store.draft.answer });
  }

  /** @param {number} step */
  allow(step) {
    store.catchUp();
    const faults = this.most + step;
    if (faults >= this.least && faults <= MOST_FAULTS) store.edit({ ...store.draft, faults });
  }

  get isReady() {
    return store.isAt(this.data?.stamp) && performance.now() >= this.waitingUntil;
  }

  get least() {
    return Math.max(1, this.data?.fewest ?? 0);
  }

  get most() {
    return Math.max(this.least, store.draft.faults);
  }

  update(data = this.data) {
    this.data = data;
    if (!data) return;
    this.reading.hidden = !data.cell;
    if (data.cell && store.isAt(data.stamp))
      setText(this.question, `Measure ${fromTo(store.draft, data.cell)}:`);
    // Not `disabled`, which would take the keyboard's focus away between two readings.
    for (const result of this.results) result.setAttribute("aria-disabled", `${!this.isReady}`);
    setText(this.allowed, `Allow for up to ${counted(this.most, "fault")}`);
    [this.fewer.disabled, this.more.disabled] = [this.most <= this.least, this.most >= MOST_FAULTS];
  }

  destroy() {
    this.life.abort();
  }
}
