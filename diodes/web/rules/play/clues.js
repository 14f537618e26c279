// @ts-check
// A puzzle's measurements as clues, how each stands, and the sentences about a node's clues.

/** @import { PuzzleData } from "../messages.js" */
/** @import { Position } from "./game.js" */

import { arcsOf, Circuit, measured, measuredCells } from "../circuit.js";
import { listed, nodeName } from "../words.js";

/**
 * A clue is `settled` or `broken` once the marks decide it. Until then it is `met` for now, or `unmet`, as
 * bare wires conduct. That takes the marks at their word, so it tells nothing of the answer. A player's own
 * note is a clue in `pencil`.
 * @typedef {object} Clue
 * @property {[number, number]} cell
 * @property {boolean} current
 * @property {"settled" | "broken" | "met" | "unmet" | "unknown"} state
 * @property {boolean} [pencil]
 */

/** @type {(puzzle: PuzzleData, position: Position) => Clue[]} */
export function cluesOf(puzzle, { blocked, opened, notes = [] }) {
  const known = new Set(opened);
  const now = new Circuit(puzzle, blocked);
  const surely = new Circuit(
    puzzle,
    arcsOf(puzzle).filter((arc) => !known.has(arc)),
  );
  const cells = /** @type {[number, number][]} */ (measuredCells(puzzle));
  const given = cells.map((cell) => ({ cell, current: Boolean(measured(puzzle, cell)) }));
  return [...given, ...notes.map((note) => ({ ...note, pencil: true }))].map((clue) => {
    const [holds, isDecided] = [clue.current, surely.conducts(clue.cell)].map(
      (it) => it === now.conducts(clue.cell),
    );
    return { ...clue, state: isDecided ? (holds ? "settled" : "broken") : holds ? "met" : "unmet" };
  });
}

/** @param {Clue} clue */
export const isFalse = ({ state }) => state === "unmet" || state === "broken";

/** @type {(puzzle: PuzzleData, clue: Clue) => string} */
export function clueInWords(puzzle, { cell, current, pencil }) {
  const [from, to] = cell.map((node) => nodeName(puzzle, node));
  if (pencil) return `Your note: ${from} ${current ? "reaches" : "does not reach"} ${to}`;
  return `${from} must ${current ? "" : "not "}reach ${to}`;
}

/**
 * The clues that start at a node, or if `inward`, those that end there.
 * @type {(puzzle: PuzzleData, clues: Clue[], node: number, inward: boolean) => string}
 */
export function nodeInWords(puzzle, clues, node, inward) {
  const name = nodeName(puzzle, node);
  const [must, mustNot] = [true, false].map((current) =>
    clues
      .filter((clue) => !clue.pencil && clue.current === current && clue.cell[+inward] === node)
      .map(({ cell }) => nodeName(puzzle, cell[+!inward])),
  );
  /** @type {(others: string[], verb: string) => string[]} */
  const sentence = (others, verb) =>
    others.length
      ? [inward ? `${listed(others)} ${verb} ${name}.` : `${name} ${verb} ${listed(others)}.`]
      : [];
  const said = [...sentence(must, "must reach"), ...sentence(mustNot, "must not reach")].join(" ");
  const lamps = inward ? `The lit nodes reach ${name} now.` : `${name} reaches the lit nodes now.`;
  return `${said || `No clue ${inward ? "ends" : "starts"} at ${name}.`} ${lamps}`;
}
