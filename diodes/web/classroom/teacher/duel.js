// @ts-check
// The class's duel, on the projector. With no phones, the teacher enters each call from a show of hands.

/** @import { Calls, DuelForTeacher, TeacherView, Thought } from "../views.js" */
/** @import { Caption } from "./footer.js" */
/** @import { Controls } from "./mode.js" */

import { button, relabel } from "../../board/controls.js";
import { html, isPlainKey, setText, wantsStillness } from "../../board/dom.js";
import { callName, wireInWords, wireName } from "../../rules/duel/calls.js";
import { arcName, counted, number } from "../../rules/words.js";
import { arcsOfWire, bothMarks, CALLS, callLabel, duelResult, sceneOf, scoreLine, scoreOf } from "../duel.js";
import { refill } from "../panes.js";
import { bars, concurName, gauge, puzzlePanes, turnout } from "./figures.js";

const FRAME_MS = 60;
// As in diodes/room/activities/duel.py.
const LEADERS_SHOWN = 3;

export class DuelView {
  /** @type {number | null} The wire or the call that the teacher has chosen, in place of the class's vote. */
  chosen = null;
  /** The round and the stage on show. */
  place = "";
  /** How far the solver's run has been played. */
  frame = 0;
  timer = 0;
  life = new AbortController();
  panes = puzzlePanes((arc) => this.duel.course.stage === "pick" && this.choose(arc >> 1));
  score = html("div", { class: "duel-board" });
  heading = html("h2");
  turnout = turnout();
  leaders = bars(LEADERS_SHOWN);
  hands = CALLS.map((call) => button("", () => this.choose(call)));
  handsPanel = html("div", { class: "hands" }, html("strong", {}, "By a show of hands"), this.hands);
  votes = bars(CALLS.length);
  estimates = [0, 1].map(() => gauge("", "halfway plain"));
  thought = html(
    "div",
    { class: "tally" },
    html("strong"),
    ...this.estimates.map(({ element }) => element),
    html("small", {}, "From 0.5 up, it calls a diode."),
  );
  result = html("div", { class: "result" });
  element = html(
    "div",
    { class: "three-up class-duel" },
    this.panes.elements,
    html("div", { class: "side" }, this.score, this.heading, this.result, this.turnout.element, [
      this.leaders.element,
      this.handsPanel,
      this.votes.element,
      this.thought,
    ]),
  );

  /**
   * @param {DuelForTeacher} duel
   * @param {Controls} controls
   */
  constructor(duel, controls) {
    this.duel = duel;
    this.controls = controls;
    this.votes.element.prepend(html("strong", {}, "The class’s votes"));
    /** @param {KeyboardEvent} event */
    const onKey = (event) =>
      this.hands.find((each, i) => isPlainKey(event, `${i + 1}`) && each.offsetParent)?.click();
    document.addEventListener("keydown", onKey, { signal: this.life.signal });
  }

  /** @param {number} choice */
  choose(choice) {
    const { stage, hidden } = this.duel.course;
    if (stage === "pick" && !hidden.includes(choice)) return;
    this.chosen = choice === this.chosen ? null : choice;
    this.controls.redraw();
  }

  /** The wire that would be picked now. There is always one, so that a clicker can go on. */
  get favourite() {
    return this.chosen ?? this.duel.leaders[0]?.[0][0] ?? this.duel.course.hidden[0];
  }

  /** @type {(view: TeacherView) => Caption} */
  show(view) {
    this.duel = view.activity;
    const { puzzle, course } = this.duel;
    const { stage, round, wire, played } = course;
    if (`${round} ${stage}` !== this.place)
      [this.chosen, this.frame] = [null, stage === "calls" ? 0 : Infinity];
    this.place = `${round} ${stage}`;
    const calls = stage === "calls" || stage === "truth" ? played[played.length - 1] : null;
    const call = stage === "vote" ? this.chosen : stage === "calls" && calls ? calls.ours : null;
    // A clue that the call breaks would give the truth away a step early.
    this.panes.show({ ...sceneOf(puzzle, course, call), helping: call === null });
    this.panes.field.network.markArcs(
      "picked",
      arcsOfWire(stage === "pick" ? this.favourite : stage === "over" ? null : wire),
    );
    this.showScore();
    this.showBallot();
    this.showCalls(calls);
    if (stage === "over") return { sentence: this.aboutTheEnd(), actions: [], isOver: true };
    if (wire === null) return this.picking();
    return calls ? this.revealing(calls) : this.voting(wire);
  }

  showScore() {
    const { course, puzzle } = this.duel;
    const marks = bothMarks(course);
    refill(this.score, marks, () =>
      ["Class", "Solver"].map((name, side) =>
        html(
          "div",
          { class: "tile" },
          html("span", {}, name),
          " ",
          html("strong", {}, `${scoreOf(marks[side])}`),
          scoreLine(marks[side], course.rounds),
        ),
      ),
    );
    const about = course.wire === null ? "" : `: ${wireName(puzzle, course.wire)}`;
    setText(this.heading, `Round ${course.round} of ${course.rounds}${about}`);
    const [[ours, solvers], isOver] = [marks.map(scoreOf), course.stage === "over"];
    [this.heading.hidden, this.result.hidden] = [isOver, !isOver];
    this.result.dataset.winner = ours > solvers ? "class" : "solver";
    refill(this.result, isOver, () => (isOver ? [html("strong", {}, duelResult(course))] : []));
  }

  showBallot() {
    const { puzzle, course, leaders, cast, voters } = this.duel;
    const { stage, wire } = course;
    this.turnout.element.hidden = !voters || (stage !== "pick" && stage !== "vote");
    this.turnout.show(this.duel);
    this.leaders.show(
      leaders.map(([[each], count]) => [wireName(puzzle, each), count]),
      cast,
    );
    this.handsPanel.hidden = stage !== "vote";
    if (wire === null) return;
    this.hands.forEach((each, i) => {
      relabel(each, callLabel(puzzle, wire, CALLS[i])).setAttribute("aria-pressed", this.chosen === CALLS[i]);
    });
  }

  /** @param {Calls | null} calls */
  showCalls(calls) {
    const { puzzle, thought } = this.duel;
    const cast = calls?.votes.reduce((sum, count) => sum + count) ?? 0;
    [this.votes.element.hidden, this.thought.hidden] = [!cast, !thought];
    if (!calls || !thought) return;
    const tick = (/** @type {number} */ call) => (call === calls.truth ? " ✓" : "");
    this.votes.show(
      CALLS.map((call) => [callLabel(puzzle, calls.wire, call) + tick(call), calls.votes[call]]),
      cast,
    );
    this.playThought(thought, calls.wire);
  }

  /** @type {(thought: Thought, wire: number) => void} */
  playThought({ frames, estimate, iterations }, wire) {
    const values = (!wantsStillness() && frames[this.frame]) || estimate;
    const title = [
      ...concurName("The solver’s "),
      html("small", {}, `, after ${counted(iterations, "iteration")}`),
    ];
    refill(this.thought.firstChild, iterations, () => title);
    this.estimates.forEach((each, way) => {
      setText(each.label, `Diode against ${arcName(this.duel.puzzle, 2 * wire + way)}`);
      each.show(values[way], values[way].toFixed(2).replace("-", "−"));
    });
    if (values === estimate || this.timer) return;
    this.timer = setTimeout(() => {
      [this.timer, this.frame] = [0, this.frame + 1];
      this.controls.redraw();
    }, FRAME_MS);
  }

  /** @returns {Caption} */
  picking() {
    const [{ puzzle, course, voters }, wire] = [this.duel, this.favourite];
    const rules =
      course.round === 1 ? "Each side says which way a wire passes current, and a right call scores. " : "";
    const how = voters ? "suggest a wire on your phone" : "choose a wire";
    const pick = {
      label: `Pick ${wireName(puzzle, wire)}`,
      primary: true,
      act: () => this.controls.step("pick", [wire]),
    };
    return { sentence: `${rules}The class picks: ${how} that the clues give away.`, actions: [pick] };
  }

  /** @type {(wire: number) => Caption} */
  voting(wire) {
    const [{ puzzle, course, cast }, { chosen }] = [this.duel, this];
    const [isOurPick, isWaiting] = [course.round % 2 === 1, chosen === null && !cast];
    const label =
      chosen !== null ? `Call ${callName(puzzle, wire, chosen)}` : cast ? "Close the vote" : "Call it";
    const act = () => this.controls.step("call", chosen === null ? [] : [chosen]);
    const another = { label: "Pick another", back: !cast, act: () => this.controls.step("cancel") };
    const picked = `${isOurPick ? "The class" : "The solver"} picks ${wireName(puzzle, wire)}.`;
    return {
      sentence: `${picked} Does it pass current one way, both ways, or is it dead? ${isWaiting ? "Vote on your phone, or choose a call by a show of hands." : "The solver has called it in secret."}`,
      actions: [...(isOurPick ? [another] : []), { label, primary: true, disabled: isWaiting, act }],
    };
  }

  /** @type {(calls: Calls) => Caption} */
  revealing({ wire, ours, solvers, truth, votes, byHands }) {
    const { puzzle, course } = this.duel;
    const named = (/** @type {number} */ call) => callName(puzzle, wire, call);
    if (truth === null) {
      const isTie = !byHands && votes.filter((count) => count === votes[ours]).length > 1;
      const how = byHands ? ", by a show of hands" : isTie ? ", as a tie goes to the earliest vote" : "";
      const theirs = ours === solvers ? "So does the solver." : `The solver calls ${named(solvers)}.`;
      const show = { label: "Show the truth", primary: true, act: () => this.controls.step("show") };
      return { sentence: `The class calls ${named(ours)}${how}. ${theirs}`, actions: [show] };
    }
    const scorers = [
      ["Neither scores.", "Only the solver scores."],
      ["Only the class scores!", "Both score."],
    ][+(ours === truth)][+(solvers === truth)];
    const label = course.round < course.rounds ? "Next round" : "See the result";
    const next = { label, primary: true, act: () => this.controls.step("next") };
    return { sentence: `${wireInWords(puzzle, wire, truth)}. ${scorers}`, actions: [next] };
  }

  aboutTheEnd() {
    const { course, voters, best, beatTheSolver } = this.duel;
    const alone = `The best score on a phone was ${best}, and ${number(beatTheSolver)} of ${number(voters)} beat the solver alone.`;
    return `${duelResult(course)} ${voters ? alone : "These diodes match every clue."}`;
  }

  destroy() {
    this.life.abort();
    clearTimeout(this.timer);
    this.panes.field.current.flowThrough(null);
  }
}
