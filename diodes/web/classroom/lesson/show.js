// @ts-check
// Giving a lesson. A page is shown in a frame of its own, and the room stays open beneath them all.

/** @import { Lesson, Step } from "../../rules/lesson/lesson.js" */
/** @import { ClassData } from "../../rules/messages.js" */

import { button } from "../../board/controls.js";
import { html, isPlainKey, setText } from "../../board/dom.js";
import { addressOf } from "../../rules/lesson/lesson.js";
import { Slide } from "../../rules/lesson/slide.js";
import { OWN, recall, remember } from "../../rules/storage.js";
import TeacherMode from "../teacher/mode.js";

/** @type {Record<string, number>} */
const CLICKER = { PageDown: 1, PageUp: -1 };
const page = document.documentElement;
const isPresenting = () => page.hasAttribute("data-presenting");

/** @returns {number | null} The step that this tab was showing before a reload. */
export const placeInShow = () => recall("lesson-show", OWN)?.place ?? null;

export class Show {
  life = new AbortController();
  place = -1;
  /** @type {number[]} The steps whose activity has been started, in order. A clicker starts none twice. */
  started = recall("lesson-show", OWN)?.started ?? [];
  /** @type {Map<number, HTMLIFrameElement & {slide: Slide}>} For this step, and the next one as it loads. */
  frames = new Map();
  room = new TeacherMode({ onStart: () => this.noteStart(), onOver: () => this.goTo(this.place + 1) });
  stage = html("div", { class: "show-stage", tabindex: -1 }, this.room.element);
  counter = html("span", { class: "counter" });
  title = html("h2", { "aria-live": "polite" });
  note = html("p", { class: "show-note", hidden: "" });
  noteButton = button("Note", () => this.showNote(this.note.hidden));
  back = button("Previous step", () => this.goTo(this.place - 1), { picture: "back", terse: true });
  next = button("Next step", () => this.goTo(this.place + 1), { picture: "forward", terse: true });
  // hosts/presenter.js fills or leaves the screen for a button of the class `present`.
  present = button("Present", () => {}, { kind: "present" });

  /**
   * @param {Lesson} lesson
   * @param {ClassData} data
   * @param {() => void} onEnd
   */
  constructor(lesson, data, onEnd) {
    const { signal } = this.life;
    this.steps = lesson.steps;
    this.end = button("End", () => [remember("lesson-show", null, OWN), onEnd()]);
    const controls = [this.noteButton, this.back, this.next, this.present, this.end];
    const bar = html("div", { class: "board show-bar" }, this.counter, this.title, controls, this.note);
    this.element = html("div", { class: "show" }, bar, this.stage);
    this.update(data);
    document.addEventListener("keydown", (event) => this.onKey(event), { signal });
    addEventListener("resize", () => this.drawBar(), { signal });
  }

  /** @param {ClassData} data */
  update(data) {
    this.room.update(data);
    // A page that follows the system's theme follows its frame's.
    this.stage.style.colorScheme = page.dataset.theme ?? "";
  }

  /** @param {number} place */
  goTo(place) {
    const step = this.steps[place];
    if (!step) return;
    // In WebKit, a frame that is removed with the focus takes the clicker's keys with it.
    if (!this.element.matches(":focus-within") || this.stage.matches(":focus-within")) this.stage.focus();
    // The step that is left may have been played with, so it is loaded afresh when it is next wanted.
    for (const [each, frame] of this.frames) {
      if (each !== this.place && (each === place || each === place + 1)) continue;
      frame.remove();
      this.frames.delete(each);
    }
    this.place = place;
    for (const each of [place, place + 1]) this.load(each);
    for (const [each, frame] of this.frames) frame.classList.toggle("waiting", each !== place);
    this.room.element.hidden = step.kind !== "room";
    if (step.kind === "room") this.room.prepare(step.query);
    this.showNote(false);
    this.keepPlace();
  }

  /** @param {number} place */
  load(place) {
    const step = this.steps[place];
    if (!step || step.kind === "room" || this.frames.has(place)) return;
    const frame = html("iframe", { title: step.title || "A step of the lesson" });
    frame.slide = new Slide();
    frame.src = new URL(addressOf(step), document.baseURI).href;
    this.frames.set(place, frame);
    this.stage.append(frame);
  }

  /**
   * Forward does what is left to do in this step, and then goes on to the next.
   * @param {number} direction
   */
  step(direction) {
    const { place, started } = this;
    const standing = started.at(-1) === place ? "latest" : started.includes(place) ? "past" : "to come";
    const isDoneHere =
      this.steps[place].kind === "room"
        ? this.room.stepInLesson(direction, standing)
        : direction > 0 && this.frames.get(place)?.slide.advance();
    if (!isDoneHere) this.goTo(place + direction);
  }

  /** @param {KeyboardEvent} event While presenting, hosts/presenter.js has taken a clicker's keys already. */
  onKey(event) {
    if (isPlainKey(event, "t")) this.showNote(this.note.hidden);
    if (!(event.key in CLICKER)) return;
    event.preventDefault();
    this.step(CLICKER[event.key]);
  }

  noteStart() {
    this.started.push(this.place);
    this.keepPlace();
  }

  keepPlace() {
    remember("lesson-show", { version: 1, place: this.place, started: this.started }, OWN);
  }

  /** @param {boolean} isShown The class can read it too, so it shows only when asked for. */
  showNote(isShown) {
    this.note.hidden = !isShown || !this.steps[this.place].note;
    this.drawBar();
  }

  drawBar() {
    const [{ title, note }, { place, steps }] = [this.steps[this.place], this];
    setText(this.counter, `${place + 1} of ${steps.length}`);
    setText(this.title, title);
    setText(this.note, note);
    this.noteButton.hidden = !note;
    this.noteButton.setAttribute("aria-pressed", `${!this.note.hidden}`);
    [this.back.disabled, this.next.disabled] = [place === 0, place === steps.length - 1];
    this.present.hidden = isPresenting();
    this.end.classList.toggle("present", isPresenting());
  }

  destroy() {
    this.life.abort();
    this.room.destroy();
    this.element.remove();
  }
}
