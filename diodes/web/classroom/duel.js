// @ts-check
// What the projector and the phones both show of the class's duel.

/** @import { PuzzleData } from "../rules/messages.js" */
/** @import { Calls, DuelCourse } from "./views.js" */

import { html } from "../board/dom.js";
import { range } from "../rules/circuit.js";
import { BACKWARD, BOTH_WAYS, callName, DEAD, FORWARD, marksIn } from "../rules/duel/calls.js";
import { givenOf } from "../rules/given.js";
import { capitalized } from "../rules/words.js";

export const CALLS = [FORWARD, BACKWARD, BOTH_WAYS, DEAD];

/** @type {(puzzle: PuzzleData, wire: number, call: number) => string} */
export function callLabel(puzzle, wire, call) {
  const name = callName(puzzle, wire, call);
  return call === BOTH_WAYS || call === DEAD ? capitalized(name) : name;
}

/**
 * Whether each call was right, in the rounds whose truth has been shown.
 * @type {(course: DuelCourse, callIn: (calls: Calls, round: number) => number | null) => boolean[]}
 */
export const marksOf = ({ played }, callIn) =>
  played.filter(({ truth }) => truth !== null).map((calls, round) => callIn(calls, round) === calls.truth);

/** @param {boolean[]} marks */
export const scoreOf = (marks) => marks.filter(Boolean).length;

/** @param {DuelCourse} course */
export const bothMarks = (course) => [
  marksOf(course, ({ ours }) => ours),
  marksOf(course, ({ solvers }) => solvers),
];

/** @type {(marks: boolean[], rounds: number) => HTMLElement} */
export function scoreLine(marks, rounds) {
  const kind = (/** @type {number} */ i) => (i < marks.length ? (marks[i] ? "right" : "wrong") : null);
  const pips = range(rounds).map((i) => html("i", { class: kind(i) }));
  return html("span", { class: "score-line" }, pips);
}

/**
 * For a `Field`: the wires that have been shown, and a `call` of the wire in question as a trial.
 * @type {(puzzle: PuzzleData, course: DuelCourse, call: number | null) => import("../board/clues/field.js").Scene}
 */
export function sceneOf(puzzle, { played, wire, answer }, call) {
  if (answer) return { puzzle, position: { blocked: answer, opened: [] }, won: true };
  /** @param {{wire: number, truth: number}[]} wires */
  const marks = (wires) => {
    const [{ blocked, opened }, given] = [marksIn(wires), givenOf(puzzle)];
    return { blocked: [...given.blocked, ...blocked], opened: [...given.open, ...opened] };
  };
  const shown = played.flatMap(({ wire, truth }) => (truth === null ? [] : [{ wire, truth }]));
  if (wire === null || call === null) return { puzzle, position: marks(shown) };
  const trial = { before: marks(shown), tried: [] };
  return { puzzle, position: { ...marks([...shown, { wire, truth: call }]), trial } };
}

/** @param {number | null} wire */
export const arcsOfWire = (wire) => (wire === null ? [] : [2 * wire, 2 * wire + 1]);

/** @param {DuelCourse} course */
export function duelResult(course) {
  const [ours, solvers] = bothMarks(course).map(scoreOf);
  if (ours === solvers) return `A draw, ${ours} each.`;
  return ours > solvers
    ? `The class wins, ${ours} to ${solvers}!`
    : `The solver wins, ${solvers} to ${ours}.`;
}
