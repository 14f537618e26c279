// @ts-check
// The class's hunt, on the projector.

/** @import { Course, HuntForTeacher, TeacherView, Turn } from "../views.js" */
/** @import { Action, Caption } from "./footer.js" */
/** @import { Controls } from "./mode.js" */

import { cellKey } from "../../board/controls.js";
import { html } from "../../board/dom.js";
import { HuntView } from "../../board/hunt/view.js";
import { cellName, counted, number } from "../../rules/words.js";
import { outcomeOf, positionOf, upTo, wrongInWords } from "../hunt.js";
import { refill } from "../panes.js";
import { bars, tile, turnout } from "./figures.js";

// As in diodes/room/activities/hunt.py.
const LEADERS_SHOWN = 4;
/** @type {[string, string, string][]} */
const KEYS = [
  ["predicted", "1", "as planned"],
  ["current", "1", "measured"],
  ["none broken", "0", "a surprise"],
  ["predicted unplanned", "0", "due to a fault"],
];
const SURE = "Give up, and show the faults to everyone?";

export class ClassHuntView {
  /** @type {number[] | null} A cell that the teacher has picked, in place of the class's. */
  picked = null;
  turns = 0;
  /** @type {any} */
  board = new HuntView({ onCell: (/** @type {number[]} */ cell) => this.pick(cell), onArc: () => {} });
  tiles = ["measurements used", "needed by the solver", "suspects left"].map(tile);
  turnout = turnout();
  leaders = bars(LEADERS_SHOWN);
  lists = html("div", { class: "both-hunts" });
  side = html(
    "div",
    { class: "side" },
    html("div", { class: "tiles" }, ...this.tiles.map(({ element }) => element)),
    [this.board.meter.element, this.turnout.element, this.leaders.element, this.lists],
  );
  element = html("div", { class: "class-hunt" }, this.board.element, this.side);

  /**
   * @param {HuntForTeacher} _
   * @param {Controls} controls
   */
  constructor(_, controls) {
    this.controls = controls;
    this.board.cellKeys.replaceChildren(...KEYS.map(cellKey));
    /** @type {Action} */
    this.giveUp = { label: "Give up", question: SURE, act: () => controls.step("reveal") };
  }

  /** @param {number[]} cell */
  pick(cell) {
    this.picked = `${cell}` === `${this.picked}` ? null : cell;
    this.controls.redraw();
  }

  /** @type {(view: TeacherView) => Caption} */
  show({ activity, switches }) {
    /** @type {HuntForTeacher} */
    const hunt = activity;
    const { course, leaders } = hunt;
    const isMeasuring = course.stage === "measure";
    if (course.turns.length !== this.turns) this.board.letGo();
    if (course.turns.length !== this.turns || !isMeasuring)
      [this.turns, this.picked] = [course.turns.length, null];
    const cell = this.picked ?? leaders.find(([choice]) => choice.length)?.[0];
    const picking = { measuring: isMeasuring, suggested: { cell }, verb: "pick it" };
    this.board.show({ ...positionOf(hunt, switches.hints), ...picking });
    this.showScore(course, switches.hints);
    this.showVotes(hunt);
    this.board.cellKeys.lastChild.hidden = !course.ending;
    refill(this.lists, course.ending, (ending) => (ending ? bothHunts(hunt, ending.solver) : []));
    if (!course.ending) return isMeasuring ? this.measuring(hunt, cell) : this.declaring(hunt);
    const guesses = hunt.guessed
      ? ` Of ${counted(hunt.guessed, "student")} who sent a guess, ${number(hunt.named)} had it right.`
      : "";
    return { sentence: outcomeOf(hunt) + guesses, actions: [], isOver: true };
  }

  /** @type {(course: Course, hints: boolean) => void} */
  showScore({ cost, par, turns, suspects, ending }, hints) {
    [cost, par, turns.at(-1)?.left ?? suspects].forEach((count, i) => this.tiles[i].show(count));
    this.tiles[2].element.hidden = !hints || Boolean(ending);
    this.board.meter.element.hidden = Boolean(ending) || !turns.some(({ cell }) => cell);
  }

  /** @param {HuntForTeacher} hunt */
  showVotes(hunt) {
    const { puzzle, course, cast, leaders, agree } = hunt;
    this.turnout.element.hidden = Boolean(course.ending);
    this.turnout.show(hunt);
    /** @type {[string, number][]} */
    const choices = leaders.map(([cell, votes]) => [
      cell.length ? `Measure ${cellName(puzzle, cell)}` : "Stop measuring",
      votes,
    ]);
    this.leaders.show(
      course.stage === "declare" && cast ? [["For the leading guess", agree]] : choices,
      cast,
    );
  }

  /** @type {(hunt: HuntForTeacher, cell: number[] | undefined) => Caption} */
  measuring(hunt, cell) {
    const [{ puzzle, course, leaders }, { step }] = [hunt, this.controls];
    const [last, knowsEnough] = [course.turns.at(-1), !this.picked && leaders[0]?.[0].length === 0];
    const ask = { label: "Vote on the faults", primary: knowsEnough, act: () => step("ask") };
    const label = cell ? `Measure ${cellName(puzzle, cell)}` : "Measure";
    const measure = { label, primary: !knowsEnough, disabled: !cell, act: () => step("measure", cell) };
    let sentence = `${upTo(course)}. Vote for the measurement whose reading you can least predict.`;
    if (last?.cell) sentence = `${this.board.latest().text} What shall we measure next?`;
    else if (last) sentence = wrongInWords(hunt);
    return { sentence, actions: [this.giveUp, ask, measure] };
  }

  /** @type {(hunt: HuntForTeacher) => Caption} */
  declaring({ cast, course }) {
    const { step } = this.controls;
    const actions = [
      this.giveUp,
      { label: "Measure more", back: true, act: () => step("back") },
      { label: "Declare", primary: true, disabled: !cast, act: () => step("declare") },
    ];
    const sentence = `Mark the faults and send them. We declare the leading guess, and a wrong one costs ${course.wrongCost} measurements.`;
    return { sentence, actions };
  }
}

/**
 * A bar for the suspects that each turn left, on a scale on which halving takes even steps.
 * @type {(hunt: HuntForTeacher, solver: Turn[]) => HTMLElement[]}
 */
function bothHunts({ puzzle, course: { turns, suspects } }, solver) {
  /** @param {Turn} turn */
  const entry = ({ cell, left }) => {
    const style = `--left: ${(100 * Math.log(left)) / Math.log(suspects)}%`;
    const name = cell ? cellName(puzzle, cell) : "Wrong guess";
    return html("li", { style }, html("span", {}, name), html("b", {}, number(left)));
  };
  /** @type {(name: string, all: Turn[]) => HTMLElement} */
  const side = (name, all) =>
    html("div", {}, html("strong", {}, name), html("ol", {}, all.filter((it) => !it.isRight).map(entry)));
  const title = html("small", {}, `What each reading left of ${counted(suspects, "suspect")}`);
  return [title, ...(turns.length ? [side("Class", turns)] : []), side("Solver", solver)];
}
