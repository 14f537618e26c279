// @ts-check
// A game in the record, and how two accounts of one game merge.
//
// Its id comes from what was dealt, so a puzzle is the same game however and wherever it was reached.

import { questionOf } from "../question.js";

/** @typedef {Record<string, string>} Params */
/** @typedef {"won" | "lost" | "drawn" | "given up"} Outcome */
/** @typedef {Record<string, number | string | boolean>} Facts */

/**
 * @typedef {object} Deal
 * @property {string} id From `gameId` or `puzzleId`.
 * @property {string} title
 * @property {string} kind What it is counted under: a level, "daily", "path", "link" and so on.
 * @property {string | null} day Set if it is a day's game, however it was reached.
 * @property {Params} [address] Names this game for good, so never "any" or "today". Without one, the
 *   frame makes an address that works in this browser alone.
 * @property {any} data All that the mode needs to play it, as JSON.
 */

/**
 * @typedef {object} Result
 * @property {Outcome} outcome A hunt whose faults were found is won, at any cost.
 * @property {number} at In milliseconds since 1970. It is 0 for a game of an older release.
 * @property {string | null} on The player's day.
 * @property {number} seconds
 * @property {number} hints
 * @property {Facts} facts The mode's own, such as a duel's rival and scores, or the stars.
 */

/**
 * A game that ended long ago loses its `deal.data` and `state`, and keeps the rest.
 * @typedef {object} Game
 * @property {string} mode
 * @property {Deal} deal
 * @property {string | null} openedOn The player's day when it was first opened.
 * @property {number} touched When it was last played, in milliseconds since 1970.
 * @property {Result | null} result Of the first go that finished.
 * @property {number} go Counts from 0. The rest is about the latest go.
 * @property {number} revision Counts the changes, and is 0 until the clock starts.
 * @property {boolean} over
 * @property {number} seconds
 * @property {number} hints
 * @property {any} state
 */

/** @param {string} text */
export function hash(text) {
  let value = 0;
  for (const letter of text) value = (value * 131 + letter.charCodeAt(0)) % (2 ** 45 - 55);
  return value.toString(36);
}

/** @type {(mode: string, ...whatWasDealt: unknown[]) => string} */
export const gameId = (mode, ...whatWasDealt) => `${mode}:${hash(JSON.stringify(whatWasDealt))}`;

/** @param {import("../question.js").Question} puzzle */
export const puzzleId = (puzzle) => gameId("puzzle", ...questionOf(puzzle));

/** @type {(mode: string, deal: Deal) => Game} */
export const newGame = (mode, deal) => ({
  mode,
  deal,
  openedOn: null,
  touched: 0,
  result: null,
  ...newGo(0),
});

/** @type {(lead: number) => Outcome} */
export const outcomeOf = (lead) => (lead > 0 ? "won" : lead < 0 ? "lost" : "drawn");

/** @param {number} go */
export const newGo = (go) => ({ go, revision: 0, over: false, seconds: 0, hints: 0, state: null });

/** @param {Game} game */
export const isUnfinished = ({ revision, over }) => revision > 0 && !over;

/** @param {Game} game */
export const isTrimmed = ({ deal }) => deal.data === null;

/** @type {(game: Game) => Game} */
export const trimmed = (game) => ({ ...game, deal: { ...game.deal, data: null }, state: null });

/**
 * It keeps the first result, and the position that has got furthest. The order of merging makes no
 * difference, and neither does merging the same account again.
 * @type {(one: Game, other: Game) => Game}
 */
export function mergedGame(one, other) {
  const ahead = greater(one, other, progress);
  const stillGoing = one.go === other.go && !one.over && !other.over;
  return {
    ...ahead,
    deal: { ...ahead.deal, day: firstDay(one.deal.day, other.deal.day) },
    openedOn: firstDay(one.openedOn, other.openedOn),
    result:
      one.result && other.result ? greater(one.result, other.result, priority) : (one.result ?? other.result),
    seconds: stillGoing ? Math.max(one.seconds, other.seconds) : ahead.seconds,
    hints: stillGoing ? Math.max(one.hints, other.hints) : ahead.hints,
  };
}

/** @param {Game} game */
function* progress(game) {
  yield* [game.go, +game.over, game.revision, +!isTrimmed(game), game.touched];
  // Any rule will do for a tie, if every browser follows the same one.
  yield JSON.stringify([{ ...game.deal, day: null }, game.state, game.over && [game.seconds, game.hints]]);
}

/** @param {Result} result */
function* priority(result) {
  yield* [-result.at, Object.keys(result.facts).length, JSON.stringify(result)];
}

/**
 * By the first of their keys that differs.
 * @type {<T>(one: T, other: T, keysOf: (item: T) => Generator<number | string>) => T}
 */
function greater(one, other, keysOf) {
  const others = keysOf(other);
  for (const key of keysOf(one)) {
    const theirs = others.next().value;
    if (key !== theirs) return key > theirs ? one : other;
  }
  return one;
}

/** @type {(one: string | null, other: string | null) => string | null} */
const firstDay = (one, other) => (one === null || (other !== null && other < one) ? other : one);
