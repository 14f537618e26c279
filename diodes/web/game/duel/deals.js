// @ts-check
// From an address to a duel, and the rating that chooses the next. No DOM here.

/** @import { Puzzle } from "../../rules/duel/duel.js" */
/** @import { Rung } from "../../rules/duel/ladder.js" */
/** @import { Deal, Params } from "../../rules/record/game.js" */
/** @import { Store } from "../../rules/record/store.js" */
/** @import { Frame } from "../contract.js" */

import { dayName } from "../../rules/days.js";
import { FIRST_RATING, RIVALS, ratingOf, ratings, rungFor } from "../../rules/duel/ladder.js";
import { encode } from "../../rules/link.js";
import { puzzleId } from "../../rules/record/game.js";
import { results } from "../../rules/record/totals.js";
import { Refusal } from "../contract.js";
import { checkedDay, drawnInBuild, linkedPuzzle, wholeNumber } from "../params.js";
import { anyAnswer, onlyAnswer } from "./answer.js";

/**
 * A deal's `data`. The `number` picks the puzzle, and seeds the solver.
 * @typedef {Rung & {number: number, puzzle: Puzzle}} Dealt
 */

/** The `level` of a duel on anyone's own puzzle. It has no rating. */
export const SHARED = "shared";
const SHARED_RIVAL = "10";
const FIRST = { level: "medium", iterations: 1, number: 0 };
const DAILY = { level: "hard", iterations: 30 };
/** @type {Record<string, number>} */
const SCORES = { won: 1, drawn: 0.5, lost: 0 };
const DAY_MS = 86_400_000;
// A day's duel is numbered by its days since 1970, after this.
const FIRST_DAILY = 1_000_000;

/** @type {(params: Params, frame: Frame) => Promise<Deal>} */
export async function dealOf({ day, level, rival, no, puzzle, from }, frame) {
  if (puzzle !== undefined) return sharedDeal(linkedPuzzle(puzzle), rival);
  if (from === "build") return sharedDeal(drawnInBuild(frame), rival);
  if (day !== undefined)
    return newDeal({ ...DAILY, number: FIRST_DAILY + Date.parse(checkedDay(day)) / DAY_MS }, frame);
  if (level === undefined && no === undefined && !results(frame.record, "duel").length)
    return newDeal(FIRST, frame);
  const rung =
    level === undefined ? rungFor(ratingIn(frame.record)) : { level, iterations: wholeNumber(rival ?? "1") };
  if (!ratingOf(rung))
    throw new Refusal(
      `A duel is medium, hard or expert, against a rival of ${[...RIVALS.keys()].join(", ")} iterations.`,
    );
  return newDeal(
    { ...rung, number: no === undefined || no === "next" ? freshNumber(rung.level, frame) : wholeNumber(no) },
    frame,
  );
}

/** @type {(dealt: Rung & {number: number, puzzle?: Puzzle}) => Params} */
export function paramsOf({ level, iterations, number, puzzle }) {
  const rival = `${iterations}`;
  if (puzzle && level === SHARED) return { puzzle: encode(puzzle), rival };
  return { level, rival, no: `${number}` };
}

/** @type {(puzzle: import("../../rules/messages.js").PuzzleData, rival?: string) => Promise<Deal>} */
async function sharedDeal(puzzle, rival = SHARED_RIVAL) {
  const iterations = wholeNumber(rival);
  if (!RIVALS.has(iterations)) throw new Refusal(`A rival has ${[...RIVALS.keys()].join(", ")} iterations.`);
  const data = {
    level: SHARED,
    iterations,
    number: 0,
    puzzle: { ...puzzle, answer: await onlyAnswer(puzzle) },
  };
  return {
    id: `${stemOf(puzzle)}${iterations}-${SHARED}`,
    title: `Duel: ${puzzle.title || "a shared puzzle"}`,
    kind: "link",
    day: null,
    address: paramsOf(data),
    data,
  };
}

/** @type {(duel: Rung & {number: number}, frame: Frame) => Promise<Deal>} */
async function newDeal(duel, frame) {
  const { level, iterations, number } = duel;
  const puzzle = frame.supply.duelPuzzle(level, number);
  const answer = await anyAnswer(puzzle);
  const isDaily =
    level === DAILY.level &&
    iterations === DAILY.iterations &&
    number >= FIRST_DAILY &&
    number < 1.1 * FIRST_DAILY;
  const day = isDaily ? new Date((number - FIRST_DAILY) * DAY_MS).toISOString().slice(0, 10) : null;
  const isFirst = level === FIRST.level && iterations === FIRST.iterations && number === FIRST.number;
  const title = day
    ? `Duel of the day, ${dayName(day)}`
    : isFirst
      ? "Your first duel"
      : `Duel with ${RIVALS.get(iterations)}: ${level} no. ${number}`;
  const data = { level, iterations, number, puzzle: { ...puzzle, answer } };
  return {
    id: `${stemOf(puzzle)}${iterations}-${number}`,
    title,
    kind: isFirst ? "first" : level,
    day,
    address: paramsOf(duel),
    data,
  };
}

/**
 * All duels on one puzzle have ids that begin with this.
 * @param {import("../../rules/messages.js").PuzzleData} puzzle
 */
const stemOf = (puzzle) => `${puzzleId(puzzle).replace("puzzle", "duel")}-`;

/**
 * Whether another duel has shown the player any of this puzzle's wires.
 * @type {(record: Store, puzzle: import("../../rules/messages.js").PuzzleData, besides?: string) => boolean}
 */
export function isSpoilt(record, puzzle, besides) {
  const stem = stemOf(puzzle);
  return record
    .games("duel")
    .some(
      ({ deal, revision, result }) => deal.id !== besides && deal.id.startsWith(stem) && (revision || result),
    );
}

/** @type {(level: string, frame: Frame) => number} */
function freshNumber(level, { record, supply }) {
  const start = 1 + Math.floor(Math.random() * 9000);
  for (let number = start; number < start + supply.duelCount; number++) {
    if (!isSpoilt(record, supply.duelPuzzle(level, number))) return number;
  }
  return start;
}

/**
 * After each rated duel, with its game's id.
 * @param {Store} record
 */
export function ratingHistory(record) {
  const rated = results(record, "duel")
    .map(({ deal, result: { facts, outcome } }) => ({
      id: deal.id,
      rated: facts.rated,
      level: `${facts.level}`,
      iterations: +facts.iterations,
      score: SCORES[outcome] ?? 0,
    }))
    .filter((duel) => duel.rated && ratingOf(duel));
  return ratings(rated).map((rating, i) => ({ id: rated[i].id, rating }));
}

/** @param {Store} record */
export const ratingIn = (record) => ratingHistory(record).at(-1)?.rating ?? FIRST_RATING;
