// @ts-check
// A student's homework on the screen: the game's board, under their puzzles' numbers and their code.

/** @import { Action, Summary } from "../game/contract.js" */
/** @import { HomeworkData } from "../rules/messages.js" */
/** @import { Student } from "./code.js" */

import { button, relabel } from "../board/controls.js";
import { html, setAttribute, setText } from "../board/dom.js";
import { Dialog } from "../game/dialog.js";
import { doubleTapGuard } from "../game/guard.js";
import { ICONS, iconButton } from "../game/icons.js";
import { howToPlay } from "../game/puzzle/how-to-play.js";
import { GOAL } from "../game/puzzle/prompt.js";
import { PuzzleView } from "../game/puzzle/view.js";
import { copyButton } from "../game/share.js";
import { followTheme } from "../game/theme.js";
import { onSaveElsewhere } from "../rules/storage.js";
import { handingIn } from "./forms.js";
import { Work } from "./work.js";

const TICK = 0.25;

export class HomeworkFrame {
  place = 0;
  /** It lasts as long as the page, so this never aborts. */
  signal = new AbortController().signal;
  element = html("div", { class: "board game-frame homework" });
  guard = doubleTapGuard(this.element);
  panel = new Dialog(this.guard);
  progress = html("span");
  code = html("input", { type: "text", readonly: "", "aria-label": "Hand-in code" });
  copy = copyButton("Copy", this.code);
  view = new PuzzleView(this, {
    instruction: () => ({ text: GOAL }),
    waitsForClock: () => false,
    ending: () => ({ actions: [] }),
    onDrawn: () => this.drawStanding(),
  });

  /**
   * @param {HomeworkData} site
   * @param {Student} student
   * @param {(place: number) => void} onTurn Told when the student turns to another puzzle.
   */
  constructor(site, student, onTurn) {
    this.hintsAllowed = site.hints;
    this.onTurn = onTurn;
    this.work = new Work(student);
    this.tabs = student.puzzles.map((_, place) => button(`${place + 1}`, () => this.show(place)));
    this.code.onfocus = this.code.onclick = () => this.code.select();
    const bar = html(
      "div",
      { class: "game-bar" },
      html(
        "h1",
        {},
        html("span", {}, site.title),
        html("small", {}, html("bdi", {}, student.id), this.progress),
      ),
      html("nav", { "aria-label": "Your puzzles" }, this.tabs),
      iconButton("Restart", ICONS.restart, () => this.view.move((game) => game.restart())),
      iconButton("How to play", ICONS.help, () => this.panel.open("How to play", howToPlay())),
    );
    const about = button("Hand in", () => this.explainHandingIn(), { kind: "quiet" });
    const handIn = html("div", { class: "hand-in" }, about, this.code, this.copy);
    const stage = html("div", { class: "game-stage" }, this.view.element);
    this.element.append(html("header", {}, bar, handIn), stage, this.panel.element);
    for (const play of this.work.plays) {
      play.onFinish = this.guard;
      // Not at once, since the move that was overtaken is still being made.
      play.onOvertaken = () => queueMicrotask(() => this.show(this.place));
    }
    followTheme(this.element, this.signal);
    onSaveElsewhere(() => this.catchUp(), this.signal);
    setInterval(() => document.hidden || this.work.plays[this.place].tick(TICK), 1000 * TICK);
  }

  get covered() {
    return this.panel.element.open;
  }

  /** @type {<T>(name: string, fallback: T) => T} */
  option = (_, fallback) => fallback;
  setOption() {}

  /** @param {number} place */
  show(place) {
    this.place = place;
    this.view.show(this.work.plays[place]);
    const { session } = this.view;
    session.hintsAllowed = this.hintsAllowed;
    if (!this.hintsAllowed) session.hinting.follow(null);
    this.view.draw();
    this.tabs[place].scrollIntoView({ block: "nearest", inline: "nearest" });
    this.onTurn(place);
  }

  catchUp() {
    const changed = this.work.catchUp();
    if (changed.includes(this.work.plays[this.place])) this.show(this.place);
    else if (changed.length) this.view.draw();
  }

  drawStanding() {
    const { code, solved } = this.work.standing;
    if (code !== this.code.value) {
      this.code.value = code;
      relabel(this.copy, "Copy");
    }
    this.copy.classList.toggle("primary", solved.every(Boolean));
    setText(this.progress, ` · ${solved.filter(Boolean).length} solved`);
    this.tabs.forEach((tab, place) => {
      tab.setAttribute("aria-label", `Puzzle ${place + 1}${solved[place] ? ", done" : ""}`);
      tab.classList.toggle("done", solved[place]);
      setAttribute(tab, "aria-current", place === this.place ? "step" : null);
    });
  }

  /** In place of the game's card, whose stars and result to share might pass for the mark. */
  resultCard() {
    const element = html("section", { class: "result-card", "aria-label": "Result" });
    let shown = "";
    /** @param {Summary} summary */
    const show = ({ actions }) => {
      const { solved } = this.work.standing;
      const later = solved.indexOf(false, this.place);
      const next = later < 0 ? solved.indexOf(false) : later;
      const looks = JSON.stringify([this.place, next, actions]);
      if (looks === shown) return;
      shown = looks;
      element.replaceChildren(...this.cardContent(next, actions));
    };
    return { element, show };
  }

  /** @type {(next: number, actions: Action[]) => HTMLElement[]} `next` is -1 once all are solved. */
  cardContent(next, actions) {
    /** @type {(label: string, run: () => void, kind: string) => HTMLElement} */
    const control = (label, run, kind) => button(label, () => [run(), this.guard()], { kind });
    const main =
      next < 0 ? copyButton("Copy my code", this.code) : control("Next puzzle", () => this.show(next), "");
    main.className = "primary";
    const minor = actions.flatMap((action) =>
      "run" in action ? control(action.label, action.run, "minor") : [],
    );
    const advice = "Your teacher sees nothing until you paste your code where the course collects work.";
    return [
      html("header", {}, html("h2", {}, next < 0 ? "That is all of them" : "On to the next")),
      html("p", {}, advice),
      html("div", { class: "row even" }, main),
      html("div", { class: "row minor-actions" }, minor),
    ];
  }

  explainHandingIn() {
    const content = handingIn(this.work.student, (placements) => {
      this.work.restore(placements);
      this.panel.close();
      this.show(this.place);
    });
    this.panel.open("Handing in", content);
  }
}
