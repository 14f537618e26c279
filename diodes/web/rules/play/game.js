// @ts-check
// The marks on a puzzle, with their undo history and the log of moves.

/** @import { PuzzleData } from "../messages.js" */

import { isBelow, isPuzzle, isText, isTime } from "../checks.js";
import { allows, arcsOf, Circuit, measured, measuredCells } from "../circuit.js";
import { UndoStack } from "../undo.js";

/**
 * The arcs with diodes, and those marked as known open.
 * @typedef {{blocked: number[], opened: number[]}} Position
 */
/** @typedef {"clear" | "block" | "open"} Mark */
/**
 * The position after a move, made `at` a second of the clock. `arc` is null for Undo, Redo and Restart.
 * @typedef {Position & {at: number, arc: number | null, hinted?: boolean}} LogEntry
 */

/**
 * What is saved. The win settles the `strength` of the rival, and soon the `verdicts` on the moves. A game
 * has `ended` once it is won and nothing is left to guess.
 * @typedef {object} PuzzleState
 * @property {{past?: Position[], present: Position, future?: Position[]}} stack
 * @property {LogEntry[]} log
 * @property {number | null} wonAt
 * @property {string | null} strength
 * @property {string[] | null} verdicts
 * @property {boolean} ended
 * @property {{key: string, step: number} | null} hint The hint that was being read.
 */

const VERSION = 2;
/** @type {Position} */
export const EMPTY = { blocked: [], opened: [] };
/** @type {Record<Mark, Mark>} */
const NEXT = { clear: "block", block: "open", open: "clear" };
// A diode that is clicked away again within this many seconds was only on the way to a mark.
const IN_PASSING = 1.5;

/** @type {(position: Position, arc: number) => Mark} */
const markOf = ({ blocked, opened }, arc) =>
  blocked.includes(arc) ? "block" : opened.includes(arc) ? "open" : "clear";

/** @type {(position: Position, arc: number, mark: Mark) => Position} */
export function withMark({ blocked, opened }, arc, mark) {
  /** @type {(arcs: number[], holds: boolean) => number[]} */
  const updated = (arcs, holds) =>
    [...arcs.filter((other) => other !== arc), ...(holds ? [arc] : [])].sort((a, b) => a - b);
  return { blocked: updated(blocked, mark === "block"), opened: updated(opened, mark === "open") };
}

export class PuzzleGame {
  /**
   * @param {PuzzleData} puzzle
   * @param {Partial<PuzzleState> | null} saved
   * @param {() => number} clock
   */
  constructor(puzzle, saved, clock) {
    this.puzzle = puzzle;
    this.clock = clock;
    this.stack = new UndoStack(saved?.stack ?? { present: EMPTY });
    this.log = saved?.log ?? [];
    this.wonAt = saved?.wonAt ?? null;
    this.strength = saved?.strength ?? null;
    this.verdicts = saved?.verdicts ?? null;
    this.ended = saved?.ended ?? false;
    this.hint = saved?.hint ?? null;
    this.circuit = new Circuit(puzzle, this.position.blocked);
    this.matches = this.isMatched();
  }

  /** @returns {Position} */
  get position() {
    return this.stack.present;
  }

  /** Names the position, so that a hint for an earlier one can be told apart. */
  get key() {
    return `${this.position.blocked} / ${this.position.opened}`;
  }

  toJSON() {
    const { stack, log, wonAt, strength, verdicts, ended, hint } = this;
    return { version: VERSION, stack, log, wonAt, strength, verdicts, ended, hint };
  }

  /** The verifier's rule. */
  isMatched() {
    return allows(this.puzzle.count, this.position.blocked.length) && !this.circuit.broken().length;
  }

  /** @param {number} arc */
  markOf(arc) {
    return markOf(this.position, arc);
  }

  /** @param {number} arc */
  cycle(arc) {
    return this.set(arc, NEXT[this.markOf(arc)]);
  }

  /**
   * Like the next three, returns whether anything changed.
   * @type {(arc: number, mark: Mark) => boolean}
   */
  set(arc, mark) {
    return this.stack.push(withMark(this.position, arc, mark)) && this.moved(arc);
  }

  undo = () => this.stack.undo() && this.moved();
  redo = () => this.stack.redo() && this.moved();
  restart = () => this.stack.push(EMPTY) && this.moved();

  /** @param {number | null} arc */
  moved(arc = null) {
    // The clock stops at the win, and a later move must not pass for one on the way to it.
    const at = this.wonAt === null ? this.clock() : this.wonAt + 1;
    const last = this.log.at(-1);
    const passing = arc !== null && last?.arc === arc && this.wonAt === null && at - last.at < IN_PASSING;
    if (passing) this.log.pop();
    this.log.push({ at, arc, ...this.position, ...(passing && last.hinted && { hinted: true }) });
    this.circuit = new Circuit(this.puzzle, this.position.blocked);
    this.matches = this.isMatched();
    return true;
  }

  /**
   * The measurements that the marks already decide, one way or the other. It takes the marks at their
   * word, so it tells nothing of the answer.
   */
  decidedCells() {
    const { puzzle, circuit } = this;
    const cells = /** @type {[number, number][]} */ (measuredCells(puzzle));
    if (this.matches) return { settled: cells, broken: [] };
    const opened = new Set(this.position.opened);
    const notKnownOpen = arcsOf(puzzle).filter((arc) => !opened.has(arc));
    const surely = new Circuit(puzzle, notKnownOpen);
    const decided = cells.filter((cell) => surely.conducts(cell) === circuit.conducts(cell));
    const holds = (/** @type {[number, number]} */ cell) => measured(puzzle, cell) === circuit.conducts(cell);
    return { settled: decided.filter(holds), broken: decided.filter((cell) => !holds(cell)) };
  }

  /** @param {number} seconds */
  positionAt(seconds) {
    return this.log.findLast(({ at }) => at <= seconds) ?? EMPTY;
  }

  /** Each diode or open mark that was placed on the way to the win, with the position `before` it. */
  moves() {
    return this.log.flatMap(({ at, arc, hinted, ...after }, i) => {
      if (arc === null || at > (this.wonAt ?? at)) return [];
      const [before, mark] = [this.log[i - 1] ?? EMPTY, markOf(after, arc)];
      return mark !== "clear" && mark !== markOf(before, arc) ? [{ at, arc, mark, hinted, before }] : [];
    });
  }
}

/**
 * Checks a saved deal and state. It may also throw.
 * @type {(data: any, state: any) => boolean}
 */
export function isPuzzleGame({ puzzle, sentence, next }, state) {
  const { stack = { present: EMPTY }, log = [], verdicts = null, wonAt = null, ended } = state ?? {};
  const isArc = isBelow(2 * puzzle.wires.length);
  /** @param {Position} position */
  const isPosition = ({ blocked, opened }) =>
    blocked.every(isArc) && opened.every((arc) => isArc(arc) && !blocked.includes(arc));
  /** @param {LogEntry} entry */
  const isEntry = (entry) =>
    isPosition(entry) && isTime(entry.at) && (entry.arc === null || isArc(entry.arc));
  return (
    isPuzzle(puzzle) &&
    [sentence, next[0], ...(verdicts ?? [])].every(isText) &&
    [...(stack.past ?? []), stack.present, ...(stack.future ?? [])].every(isPosition) &&
    log.every(isEntry) &&
    (wonAt === null || isTime(wonAt)) &&
    (!ended || (wonAt !== null && new PuzzleGame(puzzle, state, () => 0).matches))
  );
}
