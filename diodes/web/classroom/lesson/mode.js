// @ts-check
// The lesson on Class: a list to prepare, and a show to give.

/** @import { ClassData } from "../../rules/messages.js" */

import { html } from "../../board/dom.js";
import { keptLesson } from "../../rules/lesson/kept.js";
import { Editor } from "./editor.js";
import { placeInShow, Show } from "./show.js";

export default class LessonMode {
  needsNoServer = true;
  /** @type {ClassData | null} */
  data = null;
  /** @type {Show | null} */
  show = null;
  editor = new Editor((place) => this.begin(place));
  element = html("div", { class: "lesson" }, this.editor.element);

  /** @param {ClassData} data */
  update(data) {
    const [isFirst, place] = [!this.data, placeInShow()];
    this.data = data;
    if (isFirst && place !== null) this.begin(place);
    else this.show?.update(data);
  }

  /** @param {number} place */
  begin(place) {
    const lesson = keptLesson();
    if (!this.data || !lesson.steps[place]) return;
    this.show = new Show(lesson, this.data, () => this.end());
    this.editor.element.hidden = true;
    this.element.append(this.show.element);
    this.show.goTo(place);
  }

  end() {
    this.show?.destroy();
    this.show = null;
    this.editor.element.hidden = false;
    this.editor.draw();
  }

  /**
   * For a clicker.
   * @param {number} direction
   */
  step(direction) {
    this.show?.step(direction);
    return true;
  }

  destroy() {
    this.editor.destroy();
    this.show?.destroy();
  }
}
