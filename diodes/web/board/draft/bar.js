// @ts-check
// What Build, Solve and Verify all have: the draft's title, Undo, and the way back from a link.

/** @import {DraftData as Draft} from "../../rules/messages.d.ts" */

import { sameWires } from "../../rules/draft/draft.js";
import { store } from "../../rules/draft/store.js";
import { button, undoControls } from "../controls.js";
import { html } from "../dom.js";

const NOTE_MS = 2500;
/** A step is named for the first of these that it changes. @type {[keyof Draft, string][]} */
const PARTS = [
  ["typed", "where the table comes from"],
  ["given", "which directions are locked"],
  ["answer", "the diodes"],
  ["rows", "the table"],
  ["names", "a node's name"],
  ["points", "a node's place"],
  ["count", "the number of diodes allowed"],
  ["hand", "your placement by hand"],
  ["variation", "the variation"],
  ["solver", "the solver's settings"],
  ["faults", "the number of faults allowed for"],
  ["shown", "which placement Verify shows"],
  ["title", "the title"],
];

export default class DraftBar {
  life = new AbortController();
  noteTimer = 0;

  constructor() {
    this.title = document.createElement("input");
    Object.assign(this.title, { type: "text", placeholder: "Add a title", maxLength: 120 });
    this.title.setAttribute("aria-label", "Title");
    this.title.onchange = () => this.retitle();
    this.title.onkeydown = ({ key, isComposing }) => {
      if (key === "Escape") this.title.value = store.draft.title;
      if (!isComposing && (key === "Enter" || key === "Escape")) this.title.blur();
    };
    const steps = {
      undo: () => this.travel(store.undo, "Undone"),
      redo: () => this.travel(store.redo, "Redone"),
    };
    this.undo = undoControls(steps, this.life.signal);
    this.back = button("Back to my work", () => this.travel(store.backToOwnWork, null), { kind: "back" });
    this.note = html("p", { class: "step-note", role: "status" });
    this.element = html(
      "div",
      { class: "board draft-bar" },
      this.title,
      this.undo.element,
      this.back,
      this.note,
    );
    const { signal } = this.life;
    store.addEventListener("change", () => this.update(), { signal });
    // A reload in the middle of typing ends the typing too.
    addEventListener("pagehide", () => this.isTyping && this.retitle(), { signal });
  }

  get isTyping() {
    return this.title.matches(":focus");
  }

  retitle() {
    store.catchUp();
    store.edit({ ...store.draft, title: this.title.value.replace(/[\p{Cc}\p{Cs}]/gu, "").trim() });
  }

  /**
   * Move through the history. A step may be of something that this page does not show, so it is named.
   * @param {() => void} take
   * @param {string | null} verb
   */
  travel(take, verb) {
    const before = store.draft;
    take();
    const part = partChanged(before, store.draft);
    this.note.textContent = verb && part ? `${verb}: a change to ${part}.` : "";
    clearTimeout(this.noteTimer);
    this.noteTimer = setTimeout(() => this.note.replaceChildren(), NOTE_MS);
  }

  update() {
    if (!this.isTyping) this.title.value = store.draft.title;
    this.undo.show(store.stack);
    this.back.hidden = !store.aside.length;
  }

  destroy() {
    this.life.abort();
  }
}

/** @type {(before: Draft, after: Draft) => string | undefined} */
function partChanged(before, after) {
  if (!sameWires(before, after)) return "the network";
  return PARTS.find(([key]) => JSON.stringify(before[key]) !== JSON.stringify(after[key]))?.[1];
}
