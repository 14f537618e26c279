// @ts-check
// Preparing a lesson: its steps in order, each with a title and a note, and its file.

/** @import { Lesson, Step } from "../../rules/lesson/lesson.js" */

import { button, undoControls } from "../../board/controls.js";
import { html, setText } from "../../board/dom.js";
import { save } from "../../board/picture/menu.js";
import { editLesson, keptLesson, lessonHistory, reviseLesson } from "../../rules/lesson/kept.js";
import {
  EMPTY,
  KINDS,
  LessonError,
  LONGEST_NOTE,
  LONGEST_TITLE,
  lessonIn,
  lessonText,
  MOST_BYTES,
} from "../../rules/lesson/lesson.js";
import { onSaveElsewhere } from "../../rules/storage.js";
import { counted } from "../../rules/words.js";
import { FIRST_LESSON } from "./first-lesson.js";

const HOW = [
  "Set something up on any page: a puzzle, a run, a placement, a chart or an activity of the room.",
  "Press Add to lesson there. On a phone it is under Share, or in the game’s menu.",
  "Come back to put the steps in order and write your notes. Then press Present.",
];

export class Editor {
  life = new AbortController();
  /** The steps that the list shows, as text. */
  drawn = "";
  /** Whether the text being typed has had its step of undo. */
  isTyping = false;
  title = this.field(
    "input",
    { "aria-label": "Lesson title", placeholder: "Add a title", maxlength: LONGEST_TITLE },
    (lesson, title) => ({ ...lesson, title }),
  );
  undo = undoControls({ undo: () => this.travel("undo"), redo: () => this.travel("redo") }, this.life.signal);
  file = html("input", {
    type: "file",
    accept: ".json,application/json",
    hidden: "",
    onchange: () => this.open(),
  });
  status = html("p", { class: "lesson-status", role: "status" });
  list = html("ol", { class: "steps", "aria-label": "Steps" });
  empty = html(
    "div",
    { class: "no-steps" },
    html("h2", {}, "Prepare a lesson, and step through it with a clicker"),
    html("ol", {}, ...HOW.map((text) => html("li", {}, text))),
  );

  /** @param {(place: number) => void} present */
  constructor(present) {
    this.present = present;
    // hosts/presenter.js fills the screen for a button of the class `present`.
    this.ownButtons = [
      button("Clear", () => this.replaceWith(EMPTY, "The lesson is cleared.")),
      button("Save", () => this.save()),
      button("Present", () => present(0), { kind: "primary present" }),
    ];
    const ready = button("Open the ready-made lesson", () =>
      this.replaceWith(FIRST_LESSON, "This is a lesson of 45 minutes."),
    );
    const open = button("Open a file", () => this.file.click());
    const tools = [
      html("h1", {}, "Lesson"),
      this.title,
      this.undo.element,
      ready,
      open,
      ...this.ownButtons,
      this.file,
    ];
    const toolbar = html("div", { class: "toolbar" }, tools);
    this.element = html("div", { class: "board lesson-editor" }, toolbar, this.status, this.empty, this.list);
    onSaveElsewhere(() => this.draw(), this.life.signal);
    this.draw();
  }

  /**
   * Each letter is saved as it is typed, and one spell of typing is one step of undo.
   * @type {(tag: string, attributes: object, edit: (lesson: Lesson, text: string) => Lesson) => HTMLInputElement}
   */
  field(tag, attributes, edit) {
    const oninput = () => {
      reviseLesson((history) => {
        const edited = edit(history.present, element.value);
        if (this.isTyping) history.present = edited;
        else history.push(edited);
        return true;
      });
      [this.isTyping, this.drawn] = [true, JSON.stringify(keptLesson().steps)];
      this.undo.show(lessonHistory());
    };
    const onfocus = () => {
      this.isTyping = false;
    };
    const element = html(tag, { ...attributes, oninput, onfocus });
    return element;
  }

  draw() {
    const history = lessonHistory();
    const { title, steps } = /** @type {Lesson} */ (history.present);
    if (this.title.value !== title) this.title.value = title;
    this.undo.show(history);
    for (const each of this.ownButtons) each.disabled = !steps.length;
    this.empty.hidden = steps.length > 0;
    if (JSON.stringify(steps) === this.drawn) return;
    this.drawn = JSON.stringify(steps);
    this.list.replaceChildren(...steps.map((step, place) => this.row(step, place, steps.length)));
  }

  /** @type {(step: Step, place: number, count: number) => HTMLElement} */
  row(step, place, count) {
    const name = `step ${place + 1}`;
    /** @type {(key: "title" | "note") => (lesson: Lesson, text: string) => Lesson} */
    const setting = (key) => (lesson, text) => ({
      ...lesson,
      steps: lesson.steps.map((each, i) => (i === place ? { ...each, [key]: text } : each)),
    });
    const title = this.field(
      "input",
      { "aria-label": `Title of ${name}`, maxlength: LONGEST_TITLE },
      setting("title"),
    );
    const noteLooks = {
      "aria-label": `Note on ${name}`,
      placeholder: "A note for yourself",
      maxlength: LONGEST_NOTE,
    };
    const note = this.field("textarea", noteLooks, setting("note"));
    [title.value, note.value] = [step.title, step.note];
    /** @type {(text: string, label: string, action: () => void, isOff?: boolean) => HTMLElement} */
    const control = (text, label, action, isOff = false) =>
      html(
        "button",
        {
          type: "button",
          "aria-label": label,
          disabled: isOff ? "" : null,
          onclick: (/** @type {MouseEvent} */ { detail }) => detail > 1 || action(),
        },
        text,
      );
    const controls = [
      control("Show", `Show ${name}`, () => this.present(place)),
      control("↑", `Move ${name} up`, () => this.move(place, -1), place === 0),
      control("↓", `Move ${name} down`, () => this.move(place, 1), place === count - 1),
      control("Remove", `Remove ${name}`, () => this.remove(place)),
    ];
    const kind = html(
      "div",
      { class: "step-kind" },
      html("strong", {}, `${place + 1}`),
      " ",
      KINDS[step.kind].name,
    );
    return html("li", {}, kind, title, html("div", { class: "row" }, controls), note);
  }

  /** @type {(place: number, way: number) => void} */
  move(place, way) {
    this.changeSteps((steps) => steps.splice(place + way, 0, ...steps.splice(place, 1)));
    this.list
      .querySelector(`[aria-label="Move step ${place + way + 1} ${way < 0 ? "up" : "down"}"]`)
      ?.focus();
  }

  /** @param {number} place */
  remove(place) {
    this.changeSteps((steps) => steps.splice(place, 1));
    this.say(`Step ${place + 1} is removed. Undo brings it back.`);
  }

  /** @param {(steps: Step[]) => void} change It is given a copy. */
  changeSteps(change) {
    editLesson((lesson) => {
      const steps = [...lesson.steps];
      change(steps);
      return { ...lesson, steps };
    });
    this.say("");
  }

  /** @param {"undo" | "redo"} way */
  travel(way) {
    if (this.element.hidden) return;
    reviseLesson((history) => history[way]());
    this.say("");
  }

  /** @type {(lesson: Lesson, news: string) => void} */
  replaceWith(lesson, news) {
    const before = keptLesson();
    const isLost = before.steps.length && JSON.stringify(before) !== JSON.stringify(lesson);
    editLesson(() => lesson);
    this.say(isLost ? `${news} Undo brings back the one before.` : news);
  }

  async open() {
    const [file] = this.file.files;
    try {
      if (file.size > MOST_BYTES)
        throw new LessonError(`It is over ${MOST_BYTES / 1e6} MB, which no lesson is.`);
      const lesson = lessonIn(await file.text());
      this.replaceWith(lesson, `${file.name} has ${counted(lesson.steps.length, "step")}.`);
    } catch (error) {
      if (!(error instanceof LessonError)) throw error;
      this.say(`${file.name}: ${error.message} Your lesson is unchanged.`, "broken");
    } finally {
      this.file.value = "";
    }
  }

  save() {
    const lesson = keptLesson();
    const stem =
      lesson.title
        .match(/[\p{L}\p{N}]+/gu)
        ?.join("-")
        .toLowerCase() ?? "my";
    save(new Blob([lessonText(lesson)], { type: "application/json" }), `${stem}.lesson.json`);
  }

  say(text = "", tone = "") {
    setText(this.status, text);
    this.status.dataset.tone = tone;
    this.draw();
  }

  destroy() {
    this.life.abort();
  }
}
