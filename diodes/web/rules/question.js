// @ts-check
// What makes two puzzles the same puzzle, as `Puzzle.question` says in Python.

/** @import { PuzzleData } from "./messages.js" */
/** @typedef {Omit<PuzzleData, "title" | "points" | "answer">} Question */

/**
 * All that decides what solves a puzzle, as a list to compare or hash. A saved game's id comes from it, so a
 * new field is appended only where a puzzle uses it. A test fails if a field of `PuzzleData` is left out.
 * @type {(puzzle: Question) => unknown[]}
 */
export const questionOf = ({ names, wires, rows, count, given }) => [
  names,
  wires,
  rows,
  count && [count.min, count.max],
  ...(given ? [[given.blocked, given.open]] : []),
];

/**
 * Whether a solver would see no difference. Names do not change a run.
 * @type {(one: Question, other: Question) => boolean}
 */
export const sameQuestion = (one, other) =>
  JSON.stringify(questionOf({ ...one, names: other.names })) === JSON.stringify(questionOf(other));
