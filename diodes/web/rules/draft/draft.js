// @ts-check
// A person's work on Build, Solve and Verify. `diodes/draft/draft.py` explains each field.
// An edit returns a new draft. Those to nodes and wires are in `wiring.js`.

/** @import {DraftData as Draft, PuzzleData} from "../messages.d.ts" */
/** @typedef {NonNullable<Draft["shown"]>} Shown */

import { Circuit, cellsOf, measured, range, toggled } from "../circuit.js";
import { givenFrom, givenOf, givenStates, sorted, withGiven } from "../given.js";

/** @type {Draft} */
export const BLANK = {
  title: "",
  names: [],
  points: [],
  wires: [],
  rows: [],
  answer: [],
  count: null,
  given: null,
  typed: false,
  spare: null,
  covered: null,
  hand: [],
  variation: null,
  shown: null,
  solver: {},
  watched: false,
  faults: 1,
};

/**
 * It names the fields to leave out, so that a puzzle's new ones stay in. A plan is no answer, since the
 * readings may contradict it.
 * @type {(draft: Draft) => PuzzleData}
 */
export function puzzleOf(draft) {
  const { typed, spare, covered, hand, variation, shown, solver, watched, faults, ...puzzle } = draft;
  return { ...puzzle, answer: typed ? null : puzzle.answer };
}

/** @type {(one: PuzzleData, other: PuzzleData) => boolean} */
export const sameWires = (one, other) =>
  one.names.length === other.names.length && `${one.wires}` === `${other.wires}`;

/**
 * Which placement Verify shows. The same rule is in `diodes/draft/draft.py`.
 * @type {(draft: Draft) => Shown}
 */
export function showing({ shown, typed, answer, variation }) {
  if (shown === "answer" && typed) return "plan";
  if (shown === null || (shown === "variation" && !variation)) return typed && answer ? "plan" : "solver";
  return shown;
}

/** @type {(size: number, symbol: (from: number, to: number) => string) => string[]} */
export const rowsOf = (size, symbol) =>
  range(size).map((from) =>
    range(size)
      .map((to) => (from === to ? "-" : symbol(from, to)))
      .join(""),
  );

/**
 * Unless it is typed, the table follows the diodes.
 * @type {(draft: Draft) => Draft}
 */
export function following(draft) {
  if (draft.typed) return draft;
  const { rows } = draft;
  const circuit = new Circuit(draft, draft.answer);
  return {
    ...draft,
    rows: rowsOf(rows.length, (from, to) =>
      rows[from][to] === "?" ? "?" : `${+circuit.conducts([from, to])}`,
    ),
  };
}

/**
 * Changes which table is in use. The first time, the other one starts as a copy.
 * @type {(draft: Draft, typed: boolean) => Draft}
 */
export function setTyped(draft, typed) {
  if (typed === draft.typed) return draft;
  const answer = typed ? planOf(draft.answer) : withGiven(draft, draft.answer ?? []);
  return following({ ...draft, typed, answer, rows: draft.spare ?? draft.rows, spare: draft.rows });
}

/** @type {(diodes: number[] | null) => number[] | null} */
const planOf = (diodes) => (diodes?.length ? diodes : null);

/**
 * Returns the same draft if the arc is locked as it is drawn. A plan that contradicts a lock can be mended.
 * @type {(draft: Draft, arc: number) => Draft}
 */
export function toggleDiode(draft, arc) {
  const diodes = sorted(toggled(draft.answer ?? givenOf(draft).blocked, arc));
  if (givenStates(draft).get(arc) === (diodes.includes(arc) ? "open" : "blocked")) return draft;
  const isNoPlan = draft.typed && `${diodes}` === `${givenOf(draft).blocked}`;
  return following({ ...draft, answer: isNoPlan ? null : diodes });
}

/**
 * Gives an arc as it is drawn, or frees it. With typed readings the diodes are at most a plan, so the other
 * state comes in between. With no plan either, the first state is blocked.
 * @type {(draft: Draft, arc: number) => Draft}
 */
export function cycleLock(draft, arc) {
  const [drawn, other] = (draft.answer?.includes(arc) ?? true) ? ["blocked", "open"] : ["open", "blocked"];
  const now = givenStates(draft).get(arc);
  const next = !now ? drawn : now === drawn && draft.typed ? other : null;
  /** @type {(state: "blocked" | "open") => number[]} */
  const arcs = (state) => [
    ...givenOf(draft)[state].filter((each) => each !== arc),
    ...(next === state ? [arc] : []),
  ];
  return { ...draft, given: givenFrom(arcs("blocked"), arcs("open")) };
}

/**
 * A change on Verify to the placement `blocked`. It never touches the plan or another try.
 * @type {(draft: Draft, blocked: number[], arc: number) => Draft}
 */
export function toggleShown(draft, blocked, arc) {
  if (givenStates(draft).has(arc)) return draft;
  const changed = withGiven(draft, toggled(blocked, arc));
  return showing(draft) === "hand"
    ? { ...draft, hand: changed }
    : { ...draft, variation: changed, shown: "variation" };
}

/** @type {(rows: string[], cells: number[][], symbol: (from: number, to: number) => string) => string[]} */
function withCells(rows, cells, symbol) {
  const grid = rows.map((row) => [...row]);
  for (const [from, to] of cells) grid[from][to] = symbol(from, to);
  return grid.map((row) => row.join(""));
}

/** @type {(draft: Draft, cells: number[][], symbol: (from: number, to: number) => string) => Draft} */
function withCovered(draft, cells, symbol) {
  const covered = withCells(draft.covered ?? rowsOf(draft.rows.length, () => "?"), cells, symbol);
  return { ...draft, covered: covered.some((row) => /[01]/.test(row)) ? covered : null };
}

/** @type {(draft: Draft, from: number, to: number) => string} */
const readingAt = ({ rows, covered }, from, to) =>
  rows[from][to] === "?" ? (covered?.[from][to] ?? "?") : rows[from][to];

/**
 * A hidden reading is kept, and a cell with no reading stays hidden.
 * @type {(draft: Draft, cells: number[][], hide: boolean) => Draft}
 */
export function setHidden(draft, cells, hide) {
  if (!draft.typed)
    return following({ ...draft, rows: withCells(draft.rows, cells, () => (hide ? "?" : "0")) });
  /** @type {(wanted: boolean) => (from: number, to: number) => string} */
  const readingIf = (wanted) => (from, to) => (wanted ? readingAt(draft, from, to) : "?");
  return {
    ...withCovered(draft, cells, readingIf(hide)),
    rows: withCells(draft.rows, cells, readingIf(!hide)),
  };
}

/**
 * Sets readings, and puts them in use. Null forgets a reading.
 * @type {(draft: Draft, cells: number[][], value: boolean | null) => Draft}
 */
export function setValue(draft, cells, value) {
  const typed = withCovered(setTyped(draft, true), cells, () => "?");
  return { ...typed, rows: withCells(typed.rows, cells, () => (value === null ? "?" : `${+value}`)) };
}

/** @type {(draft: Draft, cell: number[]) => boolean} */
export const isHidden = (draft, [from, to]) => measured(draft, [from, to]) === null;

/** @type {(draft: Draft) => number[][]} */
export const hiddenCells = (draft) => cellsOf(draft).filter((cell) => isHidden(draft, cell));

/**
 * Hide or show cells in a fixed scattered order until `count` are hidden.
 * @type {(draft: Draft, count: number) => Draft}
 */
export function hideCount(draft, count) {
  const known = cellsOf(draft)
    .filter(([from, to]) => !draft.typed || readingAt(draft, from, to) !== "?")
    .map((cell) => ({ cell, turn: Math.abs(Math.sin(cell[0] * 127.1 + cell[1] * 311.7) * 43758.5) % 1 }))
    .sort((one, other) => one.turn - other.turn)
    .map(({ cell }) => cell);
  const more = count - hiddenCells(draft).length;
  const changeable = known.filter((cell) => isHidden(draft, cell) === more < 0);
  return setHidden(draft, more < 0 ? changeable.slice(more) : changeable.slice(0, more), more > 0);
}
