// @ts-check
// The arcs that a puzzle gives in advance. Every solution keeps to them, and no player may change one.

/** @import { GivenData } from "./messages.js" */
/** @typedef {{given?: GivenData | null}} Giving A puzzle. `given` is absent or null if it gives nothing. */
/** @typedef {"blocked" | "open"} State */

/** @type {GivenData} */
const NOTHING = { blocked: [], open: [] };
/** @type {WeakMap<GivenData, Map<number, State>>} */
const lookups = new WeakMap();

/** @type {(arcs: number[]) => number[]} */
export const sorted = (arcs) => [...arcs].sort((one, other) => one - other);

/** @type {(puzzle: Giving) => GivenData} */
export const givenOf = ({ given }) => given ?? NOTHING;

/**
 * In the one form that equal puzzles share: in order, and null if nothing is given.
 * @type {(blocked: number[], open: number[]) => GivenData | null}
 */
export const givenFrom = (blocked, open) =>
  blocked.length || open.length ? { blocked: sorted(blocked), open: sorted(open) } : null;

/**
 * Each given arc, and its state. Cached, since a board asks at every frame.
 * @type {(puzzle: Giving) => Map<number, State>}
 */
export function givenStates(puzzle) {
  const given = givenOf(puzzle);
  const states = lookups.get(given) ?? new Map();
  if (!lookups.has(given)) {
    for (const arc of given.blocked) states.set(arc, "blocked");
    for (const arc of given.open) states.set(arc, "open");
    lookups.set(given, states);
  }
  return states;
}

/**
 * The given arcs that a placement gets wrong.
 * @type {(puzzle: Giving, isBlocked: (arc: number) => boolean) => number[]}
 */
export const brokenGiven = (puzzle, isBlocked) =>
  [...givenStates(puzzle)]
    .filter(([arc, state]) => isBlocked(arc) !== (state === "blocked"))
    .map(([arc]) => arc);

/** @type {(puzzle: Giving, arcs: number[]) => number[]} */
export const withoutGiven = (puzzle, arcs) => arcs.filter((arc) => !givenStates(puzzle).has(arc));

/**
 * These diodes, with each given arc as the puzzle states it.
 * @type {(puzzle: Giving, blocked: number[]) => number[]}
 */
export const withGiven = (puzzle, blocked) =>
  sorted([...withoutGiven(puzzle, blocked), ...givenOf(puzzle).blocked]);
