// @ts-check
// What a person could have deduced about a wire, from the clues and the wires shown, and how.

import { head, tail } from "../circuit.js";
import { least, reasonFor } from "../hints/clashes.js";
import { common, pairs } from "../hints/links.js";
import { emptyBoard, keyOf, opposite } from "../hints/position.js";
import { clashesOf, whatIf } from "../hints/reasoning.js";
import { EASIEST_FIRST } from "../hints/rules.js";
import { Teacher } from "../hints/teacher.js";
import { cellName, fromTo } from "../words.js";
import { blocks } from "./calls.js";

/** @import { Position } from "../hints/position.js" */
/** @import { Shown } from "./calls.js" */
/** @import { Duel } from "./duel.js" */

/**
 * @typedef {{arc: [number, number], blocked: boolean}} Mark
 * @typedef {typeof EASIEST_FIRST} Rules
 * @typedef {Rules[0] & {mark: Mark, position: Position}} Finding A mark, with the rule and the position
 *   that gave it.
 * @typedef {{text: string, arcs: number[]}} Caption With all else that hints/teacher.js lights up.
 * @typedef {{mark: Mark, rule: string, captions: Caption[]}} Step
 */

/** A right call counts as reasoned if this many deductions give it. */
export const WITHIN_REACH = 5;

/**
 * The direct rule for a 1. It holds only because the puzzle has one solution: a diode that current finds
 * a way round could be taken away, which would give a second.
 * @param {Position & {current?: bigint[]}} position
 */
function* across(position) {
  yield;
  return pairs(common(position.undecided, position.current)).map((arc) => ({ arc, blocked: false }));
}

/** Easiest first. */
export const RULES = [
  EASIEST_FIRST[0],
  { name: "direct", rule: across, chained: false },
  ...EASIEST_FIRST.slice(1),
];

/** @type {(duel: Duel, shown: Shown) => Mark[]} */
const marksOf = ({ puzzle }, { wire, truth }) =>
  [2 * wire, 2 * wire + 1].map((arc) => ({
    arc: [tail(puzzle, arc), head(puzzle, arc)],
    blocked: blocks(truth, arc),
  }));

/** @type {(duel: Duel) => Position} */
export const positionIn = (duel) =>
  emptyBoard(duel.puzzle).marked(duel.shown.flatMap((shown) => marksOf(duel, shown)));

/**
 * Applies the rules until they find nothing more. Works in slices.
 * @param {Position} start
 * @param {Rules} rules
 */
export function* settling(start, rules) {
  /** @type {Map<string, Finding>} */
  const found = new Map();
  for (let position = start; ; ) {
    const before = found.size;
    for (const { rule, name, chained } of rules) {
      for (const mark of yield* rule(position)) {
        if (!found.has(keyOf(mark))) found.set(keyOf(mark), { mark, position, rule, name, chained });
      }
    }
    if (found.size === before) return { position, found };
    position = start.marked([...found.values()].map(({ mark }) => mark));
  }
}

/**
 * The fewest deductions found that settle both directions of a wire, each after those that it rests on.
 * Null if the rules and a short "what if" do not settle it. Works in slices.
 * @param {Duel} duel
 * @param {number} wire
 * @returns {Generator<undefined, Step[] | null>}
 */
export function* deducing(duel, wire) {
  const goals = marksOf(duel, { wire, truth: duel.truth(wire) });
  const [start, teacher] = [positionIn(duel), new Teacher(duel.puzzle)];
  const lines = [];
  for (let count = 1; count <= RULES.length; count++) {
    const { position, found } = yield* settling(start, RULES.slice(0, count));
    const [settled, left] = [true, false].map((is) => goals.filter((mark) => found.has(keyOf(mark)) === is));
    if (left.length && (count < RULES.length || lines.length)) continue;
    const endings = [];
    for (const mark of left) {
      const refutation = yield* whatIf(position, opposite(mark));
      if (!refutation) return null;
      settled.push(...clashesOf(refutation).flatMap((clash) => clash.premises));
      endings.push({ mark, rule: "what if", captions: teacher.whatIf(refutation).slice(1) });
    }
    lines.push([...(yield* traced(settled, found, teacher)), ...endings]);
  }
  return least(lines, (/** @type {Step[]} */ line) => line.length);
}

/**
 * @param {Mark[]} goals
 * @param {Map<string, Finding>} found
 * @param {Teacher} teacher
 * @returns {Generator<undefined, Step[]>}
 */
function* traced(goals, found, teacher) {
  /** @type {Map<string, Step>} */
  const needed = new Map();
  const waiting = [...goals];
  for (const mark of waiting) {
    const finding = found.get(keyOf(mark));
    if (!finding || needed.has(keyOf(mark))) continue;
    if (finding.rule === across) {
      needed.set(keyOf(mark), { mark, rule: "direct", captions: [acrossCaption(teacher, mark)] });
      continue;
    }
    const reason = yield* reasonFor(mark, finding.position, finding.chained);
    needed.set(keyOf(mark), { mark, rule: finding.name, captions: teacher.rule({ mark, reason }).slice(1) });
    waiting.push(...reason.premises);
  }
  return [...found.keys()].flatMap((key) => needed.get(key) ?? []);
}

/** @type {(teacher: Teacher, mark: Mark) => Caption} */
function acrossCaption(teacher, mark) {
  const [span, arc] = [fromTo(teacher.puzzle, mark.arc), cellName(teacher.puzzle, mark.arc)];
  const why = "A diode that current gets round could be taken away, and there is only one solution.";
  const text = `Current gets ${span}, and they share a wire. ${why} So ${arc} is open.`;
  return Object.assign(teacher.about(mark, text), { cells: [mark.arc], nodes: mark.arc });
}

/**
 * The hidden wire that takes the least reasoning, for a coach to suggest. Works in slices.
 * @param {Duel} duel
 * @returns {Generator<undefined, number>}
 */
export function* easiestWire(duel) {
  const lengths = new Map();
  for (const wire of duel.hidden) {
    const line = yield* deducing(duel, wire);
    // The argument from there being one solution is short, but is no way to begin.
    const subtle = line?.filter(({ rule, mark }) => rule === "direct" && !mark.blocked).length ?? 0;
    lengths.set(wire, (line?.length ?? Infinity) + 2 * subtle);
  }
  return least(duel.hidden, (/** @type {number} */ wire) => lengths.get(wire));
}

/**
 * Nobody can see a player's mind, so this goes by how much reasoning the call needed.
 * @param {boolean} right
 * @param {Step[] | null} line
 */
export function verdictOn(right, line) {
  if (line && line.length <= WITHIN_REACH) return right ? "reasoned" : "missed";
  return right ? "lucky" : "unlucky";
}
