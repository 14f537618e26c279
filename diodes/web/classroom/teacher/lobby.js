// @ts-check
// Before an activity: the way in, and the choice of what to do.

/** @import { ClassData, PuzzleData } from "../../rules/messages.js" */
/** @import { Request } from "../line.js" */
/** @import { Invitation, TeacherView, Welcome } from "../views.js" */

import { choice } from "../../board/controls.js";
import { html, setText } from "../../board/dom.js";
import { addToLesson } from "../../board/lesson/add.js";
import { decode, encode } from "../../rules/link.js";
import { recall, remember, SHARED } from "../../rules/storage.js";
import { counted } from "../../rules/words.js";
import { Door } from "./door.js";

/** @type {Record<string, string[]>} */
const ACTIVITIES = {
  race: ["Class against the solver", "Everyone races on one puzzle. Then vote on what divides you."],
  duel: ["Duel with the solver", "Call one wire at a time, by vote or by a show of hands."],
  copies: ["Be the solver", "Each student mends one clue, and the class becomes the algorithm."],
  hunt: ["Fault hunt", "Vote on each measurement, and try to need fewer than the solver."],
};
const PUZZLES = [
  ["easy", "Easy"],
  ["medium", "Medium"],
  ["hard", "Hard"],
  ["expert", "Expert"],
  ["own", "From Build"],
];
const FAULTS = [1, 2, 3].map((count) => [count, `Up to ${counted(count, "fault")}`]);
// By the solver's iterations in a round.
const RIVALS = [
  [3, "Weak solver"],
  [30, "Fair"],
  [300, "Strong"],
];

/** @type {(text: string, most: number) => number} */
const wholeWithin = (text, most) => Math.min(most, Math.max(1, Math.round(+text) || 1));

export class Lobby {
  /** @type {{kind: string, puzzle: string, faults: number, iterations: number}} */
  chosen = {
    version: 1,
    kind: "race",
    puzzle: "easy",
    faults: 1,
    iterations: 3,
    ...recall("room-choice", SHARED),
  };
  /** @type {PuzzleData | null} */
  own = null;
  /** @type {PuzzleData | null} A lesson's own puzzle, which takes the place of the one on Build. */
  prepared = null;
  /** Whether a lesson has chosen the activity. */
  isPrepared = false;
  /** What became of Add to lesson. */
  news = "";
  cards = Object.entries(ACTIVITIES).map(([kind, [name, text]]) => {
    const attributes = {
      type: "button",
      class: "card",
      "data-kind": kind,
      onclick: () => this.choose({ kind }),
    };
    return html("button", attributes, html("strong", {}, name), html("span", {}, text));
  });
  puzzles = choice("Puzzle", PUZZLES, (/** @type {string} */ puzzle) => this.choose({ puzzle }));
  faults = choice("Faults", FAULTS, (/** @type {number} */ faults) => this.choose({ faults }));
  rivals = choice("Solver", RIVALS, (/** @type {number} */ iterations) => this.choose({ iterations }));
  about = html("small", { "aria-live": "polite" });

  /** @param {(request?: Request) => void} onChange With a request, if the room must hear of it. */
  constructor(onChange) {
    this.onChange = onChange;
    this.door = new Door(onChange);
    const options = [this.puzzles, this.faults, this.rivals].map(({ element }) => element);
    const chooser = html("div", { class: "chooser" }, this.cards, options, this.about);
    this.element = html("div", { class: "lobby" }, this.door.element, chooser);
  }

  /** @param {Partial<Lobby["chosen"]>} changes */
  choose(changes) {
    this.chosen = { ...this.chosen, ...changes };
    this.news = "";
    remember("room-choice", this.chosen, SHARED);
    this.onChange();
  }

  /** @param {Record<string, string>} query A step of a lesson, as `addToLesson` writes it. */
  prepare({ activity, level = "easy", puzzle, faults = "1", iterations = "3" }) {
    [this.isPrepared, this.prepared] = [Boolean(activity), puzzle ? decode(puzzle) : null];
    this.element.dataset.step = activity ? "activity" : "joining";
    if (!activity) return;
    const numbers = { faults: wholeWithin(faults, 3), iterations: wholeWithin(iterations, 1000) };
    this.chosen = { ...this.chosen, kind: activity, puzzle: puzzle ? "own" : level, ...numbers };
  }

  addToLesson() {
    const [{ kind, faults, iterations }, { level, own }] = [this.chosen, this];
    const isOwn = level === "own" && own;
    /** @type {Record<string, string>} */
    const query = { activity: kind, ...(isOwn ? { puzzle: encode(own, true) } : { level }) };
    if (kind === "hunt" && isOwn) query.faults = `${faults}`;
    if (kind === "duel") query.iterations = `${iterations}`;
    const title = `${ACTIVITIES[kind][0]}: ${isOwn ? own.title || "my puzzle" : level}`;
    this.news = addToLesson({ kind: "room", query, title });
    this.onChange();
  }

  /** Easy stands in for a puzzle from Build that a room cannot take. */
  get level() {
    return this.chosen.puzzle === "own" && !this.own ? "easy" : this.chosen.puzzle;
  }

  get request() {
    const [{ kind, faults, iterations }, { level }] = [this.chosen, this];
    return {
      type: "start",
      kind,
      iterations,
      ...(level === "own" ? { puzzle: this.own, faults } : { level }),
    };
  }

  /** @type {(data: ClassData, welcome: Welcome | null, invitation: Invitation | null, view: TeacherView | null) => void} */
  show({ own, ownFault, command }, welcome, invitation, view) {
    const { kind, puzzle, faults, iterations } = this.chosen;
    this.own = this.prepared ?? own;
    for (const card of this.cards) card.setAttribute("aria-pressed", card.dataset.kind === kind);
    this.puzzles.select(this.level);
    this.faults.select(faults);
    this.rivals.select(iterations);
    this.faults.element.hidden = kind !== "hunt" || this.level !== "own";
    this.rivals.element.hidden = kind !== "duel";
    setText(this.about, this.news || (puzzle === "own" && !this.own ? ownFault : this.describe()));
    this.door.show(command, welcome, invitation, view);
  }

  describe() {
    const { chosen, own } = this;
    if (own && chosen.puzzle === "own") {
      return `${own.title || "Your drawing"}: ${counted(own.names.length, "node")}, ${counted(own.wires.length, "wire")}.`;
    }
    if (chosen.kind === "duel" && chosen.puzzle === "easy")
      return "Easy is a warm-up: the solver seldom misses.";
    const isLong = chosen.kind === "copies" && ["hard", "expert"].includes(chosen.puzzle);
    return isLong ? "The paper’s method seldom finishes this level." : "A new puzzle, which nobody has seen.";
  }
}
