// @ts-check
// Be the solver, on the projector.

/** @import { CopiesForTeacher, RunOn, TeacherView } from "../views.js" */
/** @import { Caption } from "./footer.js" */
/** @import { Controls } from "./mode.js" */

import { ClueList } from "../../board/clues/list.js";
import { html, setText, wantsStillness } from "../../board/dom.js";
import { arcsOf } from "../../rules/circuit.js";
import { givenStates } from "../../rules/given.js";
import { concur } from "../../rules/iteration.js";
import { cluesOf } from "../../rules/play/clues.js";
import { counted, number } from "../../rules/words.js";
import { NetworkPane, refill } from "../panes.js";
import { errorChart } from "./error-chart.js";
import { concurName } from "./figures.js";
import { mostMended, reflectionOf } from "./reflection.js";
import { Wall } from "./wall.js";

const FRAME_MS = 80;
// After this many rounds, a clicker lets the computer run on.
const ROUNDS_BY_HAND = 3;

export class CopiesView {
  /** @type {{round: number, arc: number} | null} The direction that the teacher has asked about. */
  chosen = null;
  timer = 0;
  chart = errorChart();
  clues = new ClueList();
  reflection = html("div", { class: "reflection" });
  about = html("p", { class: "pane-note" });
  cluePane = html(
    "div",
    { class: "clue-pane" },
    html("div", { class: "pane-title" }, "The clues"),
    this.clues.element,
  );

  /**
   * @param {CopiesForTeacher} copies
   * @param {Controls} controls
   */
  constructor(copies, controls) {
    this.copies = copies;
    this.controls = controls;
    // After a reload, a run that was already made is not played again.
    this.frame = copies.runOn ? copies.runOn.rounds.length - 1 : 0;
    this.wall = new Wall(copies);
    this.pane = new NetworkPane(copies.puzzle);
    this.pane.element.classList.add("shares");
    this.pane.element.append(this.about);
    this.pane.network.onPick = (/** @type {{arc?: number} | null} */ spot) => this.choose(spot?.arc);
    const left = html("div", { class: "concur" }, this.pane.element, this.chart.element);
    this.element = html("div", { class: "two-up" }, left, this.wall.element, this.reflection, this.cluePane);
  }

  /** @param {number | undefined} arc */
  choose(arc) {
    if (arc === undefined || givenStates(this.copies.puzzle).has(arc)) return;
    this.chosen = { round: this.copies.round, arc };
    this.controls.redraw();
  }

  /** @type {(view: TeacherView) => Caption} */
  show(view) {
    this.copies = view.activity;
    const { copies } = this;
    const { puzzle, runOn, concurred, round } = copies;
    const xb = runOn?.estimates[this.frame] ?? copies.xb ?? concur(copies.x);
    const blocked = arcsOf(puzzle).filter((arc) => xb[arc] >= 0.5);
    const clues = cluesOf(puzzle, { blocked, opened: arcsOf(puzzle).filter((arc) => xb[arc] < 0.5) });
    const arc =
      concurred && !runOn ? (this.chosen?.round === round ? this.chosen.arc : mostMended(copies)) : null;
    this.showAverage(xb, arc);
    [this.wall.element.hidden, this.reflection.hidden, this.cluePane.hidden] = [
      concurred,
      arc === null,
      !runOn,
    ];
    this.element.classList.toggle("running", Boolean(runOn));
    if (runOn) {
      this.clues.show(puzzle, clues);
      return this.playOn(runOn);
    }
    if (arc === null) return this.duringRound();
    refill(this.reflection, [round, arc], () => reflectionOf(copies, arc));
    return this.afterRound(clues.filter(({ state }) => state === "settled").length);
  }

  /** @type {(xb: number[], ringed: number | null) => void} */
  showAverage(xb, ringed) {
    const [{ runOn, errors }, { pane }] = [this.copies, this];
    const course = errors.map((error, i) => [i + 1, error]);
    const later = runOn?.rounds.map((round, i) => [errors.length + round, runOn.errors[i]]) ?? [];
    const round = later[this.frame]?.[0] ?? errors.length;
    pane.network.setDiodes((/** @type {number} */ arc) => xb[arc]);
    pane.network.markArcs("ringed", [ringed]);
    pane.label((arc) => (arc === ringed ? xb[arc].toFixed(2) : ""));
    refill(pane.title, round, () =>
      round
        ? [...concurName("The shared answer, "), html("small", {}, `, after round ${number(round)}`)]
        : ["The copies start at random"],
    );
    const meaning = round
      ? "A diode is as strong as the copies’ vote for it. From 0.5 up, it counts."
      : "This is their average. No direction is decided yet.";
    setText(this.about, ringed === null ? meaning : `${meaning} Click a direction to see its votes.`);
    this.chart.element.hidden = !round;
    this.chart.show(course, later.slice(0, this.frame + 1), later.at(-1)?.[0]);
  }

  /** @returns {Caption} */
  duringRound() {
    const { round, handedIn, students } = this.copies;
    this.wall.show(this.copies);
    const count = students
      ? `${number(handedIn)} of ${number(students)} have handed in.`
      : "Nobody holds a copy, so the computer will mend them all.";
    return {
      sentence: `Round ${round}: make your copy meet its one clue, as cheaply as you can. ${count}`,
      actions: [{ label: "Concur", primary: true, act: () => this.controls.step("concur") }],
    };
  }

  /** @type {(matched: number) => Caption} */
  afterRound(matched) {
    const { cells, solved, handedIn, cheapest } = this.copies;
    const thrift = handedIn ? ` ${number(cheapest)} of ${number(handedIn)} found the cheapest mend.` : "";
    const run = { label: "Let the computer run on", act: () => this.controls.step("run") };
    if (solved)
      return {
        sentence: `Solved! The shared answer matches every clue.${thrift}`,
        actions: [run],
        isOver: true,
      };
    const isEnough = this.copies.round >= ROUNDS_BY_HAND;
    const count =
      matched === cells.length
        ? "every clue, but not the count of diodes"
        : `${matched} of the ${cells.length} clues`;
    return {
      sentence: `The shared answer matches ${count}.${thrift} A copy that was outvoted now shifts, to push harder next round.`,
      actions: [
        { ...run, primary: isEnough },
        { label: "Next round", primary: !isEnough, act: () => this.controls.step("next") },
      ],
    };
  }

  /** @type {(runOn: RunOn) => Caption} */
  playOn({ rounds, solution }) {
    const last = rounds.length - 1;
    /** @param {number} frame */
    const goTo = (frame) => {
      this.frame = frame;
      this.controls.redraw();
    };
    if (this.frame === last) {
      const work = `${counted(this.copies.errors.length, "round")} by the class and ${number(rounds[last])} by the computer`;
      const sentence = solution
        ? `Solved, after ${work}. Every copy agrees.`
        : `No agreement after ${work}. The method can go in circles, and that proves nothing about the puzzle.`;
      return {
        sentence,
        actions: [{ label: "Play it again", back: true, act: () => goTo(0) }],
        isOver: true,
      };
    }
    this.timer ||= setTimeout(() => {
      this.timer = 0;
      goTo(wantsStillness() ? last : Math.min(last, this.frame + 1));
    }, FRAME_MS);
    const jump = { label: "Jump to the end", primary: true, act: () => goTo(last) };
    return { sentence: "The computer now mends every copy, from where the class left off.", actions: [jump] };
  }

  destroy() {
    clearTimeout(this.timer);
  }
}
