// @ts-check
// The rival's round: the paper's iteration from the clues and the wires shown, and its calls from x^B.

import { Division } from "../division.js";
import { concur, rms } from "../iteration.js";
import { callOf, wiresToCall, withShown } from "./calls.js";

/**
 * @typedef {object} Frame One iteration.
 * @property {number[]} xb For each of the board's arcs.
 * @property {number} error
 * @property {number[]} gaps How far each copy is from x^B, over all arcs, which gives no wire away.
 *
 * @typedef {object} Thought
 * @property {Frame[]} frames
 * @property {number[][]} cells The clue that each copy answers for.
 * @property {boolean} solved Whether the copies came to agree on the solution.
 * @property {number[]} estimate The last x^B if solved, and otherwise its mean over the run's second half.
 * @property {number[]} calls For each wire.
 * @property {number} pick The wire that it is surest of, among those not shown.
 */

/** The keywords with which Python's `solve` makes the same run. */
export const SETTINGS = { method: "paper", beta: 0.5, measured_only: true, shortcuts: true, min_cut: true };

/**
 * Works in slices.
 * @param {import("../division.js").Clues} puzzle
 * @param {import("./calls.js").Shown[]} shown
 * @param {number} iterations
 * @param {number} seed
 * @returns {Generator<undefined, Thought>}
 */
export function* thinking({ names, wires, rows, given }, shown, iterations, seed) {
  const clues = { names, wires, rows, given };
  const division = new Division(withShown(clues, shown));
  /** @type {Frame[]} */
  const frames = [];
  let solved = false;
  for (const step of division.run(seed, SETTINGS.beta)) {
    const gaps = step.xa.map((copy) => rms([copy], step.xb));
    frames.push({ xb: division.widened(step.xb), error: step.error, gaps });
    solved = step.solved;
    if (frames.length === iterations) break;
    yield;
  }
  const estimate = concur(frames.slice(solved ? -1 : frames.length >> 1).map(({ xb }) => xb));
  const calls = wires.map((_, wire) => callOf(wire, (arc) => estimate[arc] >= 0.5));
  const hidden = wiresToCall(clues).filter((wire) => !shown.some((each) => each.wire === wire));
  const pick = hidden.reduce(
    (best, wire) => (doubt(estimate, wire) < doubt(estimate, best) ? wire : best),
    hidden[0],
  );
  return { frames, cells: division.cells, solved, estimate, calls, pick };
}

/**
 * How near the less certain of a wire's arcs is to one half. Beyond 0 or 1 is no surer than at it.
 * @param {number[]} estimate
 * @param {number} wire
 */
const doubt = (estimate, wire) =>
  Math.max(0, ...[2 * wire, 2 * wire + 1].map((arc) => 0.5 - Math.abs(estimate[arc] - 0.5)));
