// @ts-check
// Add to lesson, on one of the app's pages.

/** @import { Kind } from "../../rules/lesson/lesson.js" */
/** @import { StepData } from "../../rules/messages.js" */

import { thisSlide } from "../../rules/lesson/slide.js";
import { button } from "../controls.js";
import { html, setText } from "../dom.js";
import { addToLesson } from "./add.js";

const NOTE_MS = 3500;
const TOO_LARGE = "This puzzle is too large for a lesson.";

export default class AddToLesson {
  /** @type {StepData | null} */
  data = null;
  timer = 0;
  note = html("p", { role: "status" });
  element = html(
    "div",
    { class: "board add-to-lesson" },
    button("Add to lesson", () => this.add()),
    this.note,
  );

  /** @param {StepData} data */
  update(data) {
    this.data = data;
    this.element.hidden = Boolean(thisSlide);
  }

  add() {
    if (!this.data) return;
    const { kind, query, title } = this.data;
    setText(this.note, query ? addToLesson({ kind: /** @type {Kind} */ (kind), query, title }) : TOO_LARGE);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => setText(this.note, ""), NOTE_MS);
  }
}
