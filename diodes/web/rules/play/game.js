// @ts-check
// The marks on a puzzle, with their undo history and the log of moves.

/** @import { PuzzleData } from "../messages.js" */

import { isBelow, isPair, isPuzzle, isText, isTime } from "../checks.js";
import { solves } from "../circuit.js";
import { givenOf, givenStates, sorted, withGiven, withoutGiven } from "../given.js";
import { UndoStack } from "../undo.js";
import { cluesOf } from "./clues.js";

/**
 * The arcs with diodes, those marked as known open, and the player's notes. During a `trial`, that has
 * the marks as they were before it, and the arcs `tried` since, in order.
 * @typedef {object} Position
 * @property {number[]} blocked
 * @property {number[]} opened
 * @property {Note[]} [notes]
 * @property {{before: Position, tried: number[]}} [trial]
 */
/** @typedef {{cell: [number, number], current: boolean}} Note */
/** @typedef {"clear" | "block" | "open"} Mark */
/**
 * The marks after a move, made `at` a second of the clock. `arc` is null for Undo, Redo and Restart. A move
 * is `proved` if a trial of its opposite broke a clue. Trials themselves are not logged.
 * @typedef {Position & {at: number, arc: number | null, hinted?: boolean, proved?: boolean}} LogEntry
 */

/**
 * What is saved. The `verdicts` on the moves follow soon after the win.
 * @typedef {object} PuzzleState
 * @property {{past?: Position[], present: Position, future?: Position[]}} stack
 * @property {LogEntry[]} log
 * @property {number | null} wonAt
 * @property {string[] | null} verdicts
 * @property {{key: string, step: number} | null} hint The hint that was being read.
 * @property {string[]} refuted The first mark of each trial that broke a clue, such as "7 block".
 * @property {boolean} timed Whether the board was covered until the clock started.
 */

const VERSION = 3;
/** @type {Position} */
export const EMPTY = { blocked: [], opened: [] };
// A mark that is changed again within this many seconds was a slip of the finger.
const IN_PASSING = 1.5;

/**
 * The position with each given arc marked as the puzzle states it. By default, the one that a game starts from.
 * @type {(puzzle: PuzzleData, position?: Position) => Position}
 */
export const withGivenMarks = (puzzle, position = EMPTY) =>
  puzzle.given
    ? {
        ...position,
        blocked: withGiven(puzzle, position.blocked),
        opened: sorted([...withoutGiven(puzzle, position.opened), ...givenOf(puzzle).open]),
      }
    : position;

/** @type {(position: Position, arc: number) => Mark} */
export const markOf = ({ blocked, opened }, arc) =>
  blocked.includes(arc) ? "block" : opened.includes(arc) ? "open" : "clear";

/** @type {(position: Position, arc: number, mark: Mark) => Position} */
export function withMark({ blocked, opened, trial, ...rest }, arc, mark) {
  /** @type {(arcs: number[], holds: boolean) => number[]} */
  const updated = (arcs, holds) =>
    [...arcs.filter((other) => other !== arc), ...(holds ? [arc] : [])].sort((a, b) => a - b);
  const marks = { blocked: updated(blocked, mark === "block"), opened: updated(opened, mark === "open") };
  const tried = trial && [...trial.tried.filter((other) => other !== arc), arc];
  return { ...marks, ...rest, ...(trial && tried && { trial: { ...trial, tried } }) };
}

/**
 * What a tap, which asks for a diode, or a hold, which asks for "open", leaves. A tap clears any mark.
 * @type {(position: Position, arc: number, asked: Mark) => Mark}
 */
export function toggledMark(position, arc, asked) {
  const mark = markOf(position, arc);
  return mark === asked || mark === "open" ? "clear" : asked;
}

/**
 * The first mark that a trial has placed, or null.
 * @param {Position} position
 */
export function supposedIn(position) {
  const arc = triedIn(position).find((each) => markOf(position, each) !== "clear");
  return arc === undefined ? null : { arc, mark: markOf(position, arc) };
}

/**
 * The arcs whose marks a trial has changed, in the order of trying.
 * @param {Position} position
 */
export function triedIn(position) {
  const { trial } = position;
  return trial?.tried.filter((arc) => markOf(position, arc) !== markOf(trial.before, arc)) ?? [];
}

/** Each move returns whether it changed anything. */
export class PuzzleGame {
  /**
   * @param {PuzzleData} puzzle
   * @param {Partial<PuzzleState> | null} saved
   * @param {() => number} clock
   */
  constructor(puzzle, saved, clock) {
    this.puzzle = puzzle;
    this.clock = clock;
    this.start = withGivenMarks(puzzle);
    // A room may hand over a position that lacks the given marks.
    this.stack = new UndoStack({ ...saved?.stack, present: withGivenMarks(puzzle, saved?.stack?.present) });
    this.log = saved?.log ?? [];
    this.wonAt = saved?.wonAt ?? null;
    this.verdicts = saved?.verdicts ?? null;
    this.hint = saved?.hint ?? null;
    this.refuted = saved?.refuted ?? [];
    this.timed = saved?.timed ?? false;
    // Older releases let a player go on moving diodes after the win.
    const winning =
      this.wonAt !== null &&
      !this.matches &&
      [this.start, ...this.log].findLast(({ blocked }) => solves(puzzle, blocked));
    if (winning) this.stack.push({ blocked: winning.blocked, opened: winning.opened });
  }

  /** @returns {Position} */
  get position() {
    return this.stack.present;
  }

  /** Without any trial. */
  get committed() {
    const { blocked, opened } = this.position.trial?.before ?? this.position;
    return { blocked, opened };
  }

  /** Names the marks, so that a hint for earlier ones can be told apart. */
  get key() {
    return `${this.position.blocked} / ${this.position.opened}`;
  }

  get matches() {
    return solves(this.puzzle, this.position.blocked);
  }

  toJSON() {
    const { stack, log, wonAt, verdicts, hint, refuted, timed } = this;
    return { version: VERSION, stack, log, wonAt, verdicts, hint, refuted, timed };
  }

  /** @type {(arc: number, mark: Mark) => boolean} */
  set(arc, mark) {
    return !givenStates(this.puzzle).has(arc) && this.change(withMark(this.position, arc, mark), [arc]);
  }

  /** @type {(arc: number, mark: Mark) => boolean} */
  toggle(arc, mark) {
    return this.set(arc, toggledMark(this.position, arc, mark));
  }

  /**
   * Only its diode is judged. The open mark comes free with the gesture.
   * @param {number} arc The way that current may pass.
   */
  makeOneWay(arc) {
    if (this.givenAgainstOneWay(arc) !== undefined) return false;
    const judged = withoutGiven(this.puzzle, [arc ^ 1]);
    return this.change(withMark(withMark(this.position, arc ^ 1, "block"), arc, "open"), judged);
  }

  /**
   * The given arc, if any, that keeps a wire from passing current along `arc` alone.
   * @param {number} arc
   */
  givenAgainstOneWay(arc) {
    return [arc, arc ^ 1].find(
      (each) => givenStates(this.puzzle).get(each) === (each === arc ? "blocked" : "open"),
    );
  }

  /**
   * From none to "reaches", to "does not reach", and back to none.
   * @param {[number, number]} cell
   */
  cycleNote(cell) {
    const { notes = [] } = this.position;
    const place = notes.findIndex((note) => `${note.cell}` === `${cell}`);
    if (place < 0) return this.change({ ...this.position, notes: [...notes, { cell, current: true }] });
    const next = notes[place].current ? [{ cell, current: false }] : [];
    return this.change({ ...this.position, notes: notes.flatMap((note, i) => (i === place ? next : note)) });
  }

  beginTrial() {
    const before = this.position;
    return !before.trial && this.change({ ...before, trial: { before, tried: [] } });
  }

  keepTrial() {
    const { trial, ...kept } = this.position;
    return this.change(kept, triedIn(this.position));
  }

  dropTrial() {
    const { position, puzzle } = this;
    const first = supposedIn(position);
    if (first && cluesOf(puzzle, position).some(({ state }) => state === "broken"))
      this.refuted.push(`${first.arc} ${first.mark}`);
    return this.change(position.trial?.before ?? position);
  }

  undo = () => this.stack.undo() && this.record([]);
  redo = () => this.stack.redo() && this.record([]);
  restart = () => this.change(this.start);

  /** @type {(position: Position, arcs?: number[]) => boolean} */
  change(position, arcs = []) {
    return this.stack.push(position) && this.record(position.trial ? [] : arcs);
  }

  /** @param {number[]} arcs Those that were marked, in order. */
  record(arcs) {
    const [at, { committed, log }] = [this.clock(), this];
    const last = () => log.at(-1) ?? { ...this.start, at: 0, arc: null, hinted: false };
    for (const arc of arcs) {
      const [before, mark] = [last(), markOf(committed, arc)];
      const passing = arcs.length === 1 && before.arc === arc && at - before.at < IN_PASSING;
      const { blocked, opened } = arcs.length > 1 ? withMark(before, arc, mark) : committed;
      const proved = this.refuted.includes(`${arc} ${mark === "block" ? "open" : "block"}`);
      if (passing) log.pop();
      log.push({
        at,
        arc,
        blocked,
        opened,
        ...(proved && { proved }),
        ...(passing && before.hinted && { hinted: true }),
      });
    }
    const isLogged = `${last().blocked} / ${last().opened}` === `${committed.blocked} / ${committed.opened}`;
    if (!isLogged) log.push({ at, arc: null, ...committed });
    return true;
  }

  /** Each diode or open mark that was placed on the way to the win, with the position `before` it. */
  moves() {
    return this.log.flatMap(({ at, arc, hinted, proved, ...after }, i) => {
      if (arc === null || at > (this.wonAt ?? at)) return [];
      const [before, mark] = [this.log[i - 1] ?? this.start, markOf(after, arc)];
      return mark !== "clear" && mark !== markOf(before, arc)
        ? [{ at, arc, mark, hinted, proved, before }]
        : [];
    });
  }
}

/**
 * Checks a saved deal and state. It may also throw.
 * @type {(data: any, state: any) => boolean}
 */
export function isPuzzleGame({ puzzle }, state) {
  const { stack = { present: EMPTY }, log = [], verdicts = null, wonAt = null, refuted = [] } = state ?? {};
  const [isNode, isArc] = [isBelow(puzzle.names.length), isBelow(2 * puzzle.wires.length)];
  /** @type {(position: Position) => boolean} */
  const isPosition = ({ blocked, opened, notes = [], trial }) =>
    blocked.every(isArc) &&
    opened.every((arc) => isArc(arc) && !blocked.includes(arc)) &&
    notes.every(({ cell }) => isPair(cell, isNode) && cell[0] !== cell[1]) &&
    (!trial || (isPosition(trial.before) && trial.tried.every(isArc)));
  /** @param {LogEntry} entry */
  const isEntry = (entry) =>
    isPosition(entry) && isTime(entry.at) && (entry.arc === null || isArc(entry.arc));
  return (
    isPuzzle(puzzle) &&
    [...refuted, ...(verdicts ?? [])].every(isText) &&
    [...(stack.past ?? []), stack.present, ...(stack.future ?? [])].every(isPosition) &&
    log.every(isEntry) &&
    (wonAt === null || (isTime(wonAt) && new PuzzleGame(puzzle, structuredClone(state), () => 0).matches))
  );
}
