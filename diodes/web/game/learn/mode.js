// @ts-check
// Learn, as a mode of the game. The step is in the address, so a reload keeps it.

/** @import { Params } from "../../rules/record/game.js" */
/** @import { Frame, Mode, View } from "../contract.js" */
/** @import { Board } from "./steps.js" */

import { button, choice, relabel } from "../../board/controls.js";
import { html } from "../../board/dom.js";
import { thisSlide } from "../../rules/lesson/slide.js";
import { ICONS } from "../icons.js";
import { CITATION, STEPS } from "./steps.js";

/** @type {Mode} */
export const learnMode = {
  name: "learn",
  deal: () => null,
  view: (frame) => new LearnView(frame),
  entries: ({ option }) => [
    {
      label: "Learn",
      note: "how the solver thinks",
      params: { step: `${option("step", 1)}` },
      icon: ICONS.learn,
    },
  ],
};

/** @implements {View} */
class LearnView {
  /** From 0. */
  place = -1;
  /** @type {Board | null} */
  board = null;
  text = html("p", { class: "lesson-text" });
  stage = html("div", { class: "lesson-stage" });
  onward = html("div", { class: "row onward" });
  /** The host listens for this class: see hosts/presenter.js. */
  tools = button("Present", () => {}, { kind: "present if-wide" });

  /** @param {Frame} frame */
  constructor(frame) {
    this.frame = frame;
    this.steps = choice(
      "Step",
      STEPS.map(({ name }, i) => [i, `${i + 1} ${name}`]),
      (/** @type {number} */ place) => this.go(place),
    );
    [...this.steps.element.children].forEach((each, i) => {
      each.replaceChildren(`${i + 1}`, html("span", { class: "step-name" }, ` ${STEPS[i].name}`));
    });
    this.element = html(
      "div",
      { class: "learn" },
      this.steps.element,
      this.onward,
      this.text,
      this.stage,
      html("small", { class: "citation" }, CITATION),
    );
    const isPresenting = () => document.documentElement.hasAttribute("data-presenting");
    addEventListener("resize", () => relabel(this.tools, isPresenting() ? "End" : "Present"), {
      signal: frame.signal,
    });
  }

  /** @param {number} place */
  go(place) {
    this.frame.go({ step: `${place + 1}` });
  }

  /** @type {(play: unknown, params: Params) => void} */
  show(_, { step }) {
    const { frame } = this;
    const place = STEPS[+step - 1] ? +step - 1 : 0;
    const { name, text, board, waysOut = [] } = STEPS[place];
    frame.setTitle(`Learn: ${name}`);
    if (place === this.place) return;
    this.destroy();
    [this.place, this.board] = [place, board(frame.host.data.learn)];
    frame.setOption("step", place + 1);
    this.steps.select(place);
    this.text.replaceChildren(...styled(text));
    this.stage.replaceChildren(this.board.element);
    const out = waysOut.map(({ label, params, mode }) => button(label, () => frame.go(params, mode)));
    const next = STEPS[place + 1] ? [button("Next", () => this.go(place + 1))] : [];
    [...out, ...next].at(-1)?.classList.add("primary");
    const hadFocus = this.onward.matches(":focus-within");
    this.onward.replaceChildren(...out, ...next);
    if (hadFocus) this.onward.lastChild?.focus({ preventScroll: true });
  }

  /** @param {number} direction */
  step(direction) {
    if (this.board?.step(direction)) return true;
    // A lesson has its own next step.
    if (!thisSlide && STEPS[this.place + direction]) this.go(this.place + direction);
    return !thisSlide;
  }

  destroy() {
    this.board?.destroy?.();
  }
}

/** @param {string} text */
const styled = (text) =>
  text.split(/(\*+[^*]+\*+)/).map((part) => {
    const words = part.replaceAll("*", "");
    return part.startsWith("*") ? html(part.startsWith("**") ? "strong" : "em", {}, words) : words;
  });
