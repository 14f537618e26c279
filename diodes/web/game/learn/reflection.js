// @ts-check
// Stepping through the reflection: in a picture, beside plain turns, and on the real copies.

/** @import { PuzzleData } from "../../rules/messages.js" */

import { button, choice } from "../../board/controls.js";
import { html, setText } from "../../board/dom.js";
import { Iterating } from "./iterating.js";
import { Plane } from "./plane.js";

const VIEWS = ["Reflect", "Plain turns", "Real copies"];
// A clicker takes this many single steps, and then runs to the end.
const STEPS_SHOWN = 5;

export class Reflecting {
  view = 0;
  caption = html("p", { class: "caption", role: "status" });
  plane = new Plane(() => this.goTo(this.plane.place ? Infinity : 0));
  views = choice(
    "Show",
    VIEWS.map((name, i) => [i, name]),
    (/** @type {number} */ view) => this.choose(view),
  );
  next = button("Step", () => this.goTo(this.shown.place + 1), { kind: "primary" });
  run = button("Run", () => this.goTo(Infinity));

  /** @param {PuzzleData} puzzle */
  constructor(puzzle) {
    this.iterating = new Iterating(puzzle);
    const again = button("Start again", () => this.goTo(0), { picture: "restart", terse: true });
    const toolbar = html("div", { class: "toolbar" }, this.views.element, this.next, this.run, again);
    this.element = html(
      "div",
      { class: "board lesson reflecting" },
      toolbar,
      this.caption,
      this.plane.element,
      this.iterating.element,
    );
    this.choose(0);
  }

  get shown() {
    return this.view === 2 ? this.iterating : this.plane;
  }

  /** @param {number} view */
  choose(view) {
    this.view = view;
    this.views.select(view);
    this.plane.isPlain = view === 1;
    this.plane.element.hidden = view === 2;
    this.iterating.element.hidden = view !== 2;
    this.goTo(view === 1 ? Infinity : 0);
  }

  /** @param {number} place */
  goTo(place) {
    const { shown } = this;
    shown.place = Math.min(place, shown.last);
    setText(this.caption, shown.show());
    // Not disabled, which would drop the keyboard's focus.
    for (const each of [this.next, this.run])
      each.setAttribute("aria-disabled", `${shown.place === shown.last}`);
  }

  /** @param {number} direction */
  step(direction) {
    const { place, last } = this.shown;
    if (direction < 0 || (place === last && this.view === VIEWS.length - 1)) return false;
    if (place === last) this.choose(this.view + 1);
    else this.goTo(place < STEPS_SHOWN ? place + 1 : last);
    return true;
  }
}
