// @ts-check
// What can be said of a wire. A call is two bits: 1 if arc 2w is blocked, and 2 if arc 2w + 1 is.

/** @typedef {import("../division.js").Clues} Clues */
/** @typedef {{wire: number, truth: number}} Shown A wire that has been revealed. */

import { head, tail } from "../circuit.js";
import { brokenGiven, withoutGiven } from "../given.js";
import { arcName, nodeName } from "../words.js";

export const BOTH_WAYS = 0;
export const BACKWARD = 1;
export const FORWARD = 2;
export const DEAD = 3;

/**
 * @param {number} wire
 * @param {(arc: number) => boolean} isBlocked
 */
export const callOf = (wire, isBlocked) => +isBlocked(2 * wire) + 2 * +isBlocked(2 * wire + 1);

/**
 * Whether this call of the arc's wire blocks the arc.
 * @param {number} call
 * @param {number} arc
 */
export const blocks = (call, arc) => Boolean((call >> (arc & 1)) & 1);

/**
 * The wires that there is something to say about: those that the puzzle does not give whole.
 * @param {Clues} puzzle
 */
export const wiresToCall = (puzzle) =>
  [...puzzle.wires.keys()].filter((wire) => withoutGiven(puzzle, [2 * wire, 2 * wire + 1]).length);

/**
 * Whether a call agrees with what is given of its wire.
 * @type {(puzzle: Clues, wire: number, call: number) => boolean}
 */
export const keepsGiven = (puzzle, wire, call) =>
  !brokenGiven(puzzle, (arc) => blocks(call, arc)).some((arc) => arc >> 1 === wire);

/**
 * The puzzle with no answer, and with two more clues for each wire shown. With one solution, no current
 * finds a way round a diode: if it did, that diode could go. So the two clues say just what the wire is.
 * A given diode may have a way round, so a given arc gets no clue.
 * @template {Clues} Puzzle
 * @param {Puzzle} puzzle
 * @returns {Omit<Puzzle, "answer"> & {answer: null}}
 * @param {Shown[]} shown
 */
export function withShown(puzzle, shown) {
  const cells = puzzle.rows.map((row) => [...row]);
  for (const { wire, truth } of shown) {
    for (const arc of withoutGiven(puzzle, [2 * wire, 2 * wire + 1]))
      cells[tail(puzzle, arc)][head(puzzle, arc)] = blocks(truth, arc) ? "0" : "1";
  }
  return { ...puzzle, answer: null, rows: cells.map((row) => row.join("")) };
}

/**
 * The diodes and open marks of these wires.
 * @param {Shown[]} shown
 */
export function marksIn(shown) {
  const arcs = shown.flatMap(({ wire, truth }) =>
    [2 * wire, 2 * wire + 1].map((arc) => ({ arc, isBlocked: blocks(truth, arc) })),
  );
  const [blocked, opened] = [true, false].map((wanted) =>
    arcs.filter(({ isBlocked }) => isBlocked === wanted).map(({ arc }) => arc),
  );
  return { blocked, opened };
}

/** @type {(puzzle: Clues, wire: number) => string} */
export const wireName = (puzzle, wire) => puzzle.wires[wire].map((node) => nodeName(puzzle, node)).join("–");

/** @type {(puzzle: Clues, wire: number, call: number) => string} */
export function callName(puzzle, wire, call) {
  if (call === BOTH_WAYS || call === DEAD) return call === DEAD ? "dead" : "both ways";
  return `${arcName(puzzle, call === FORWARD ? 2 * wire : 2 * wire + 1)} only`;
}

/**
 * As in "A–B passes A→B only".
 * @type {(puzzle: Clues, wire: number, call: number) => string}
 */
export const wireInWords = (puzzle, wire, call) =>
  `${wireName(puzzle, wire)} ${call === DEAD ? "is" : "passes"} ${callName(puzzle, wire, call)}`;
