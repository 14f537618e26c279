// @ts-check
// Whether what storage or a file holds has the shape of a game or a tally.

/** @import { Game } from "./game.js" */
/** @import { Tally } from "./released.js" */

import { isCount, isPair, isText, isTime } from "../checks.js";
import { isDay } from "../days.js";

const OUTCOMES = ["won", "lost", "drawn", "given up"];

/**
 * Null if it throws, as reading a damaged value may.
 * @type {<T>(read: () => T) => T | null}
 */
export function attempt(read) {
  try {
    return read();
  } catch {
    return null;
  }
}

/** @param {unknown} value */
const isDayOrNull = (value) => value === null || (isText(value) && isDay(value));

/** @type {(value: any, isItem: (item: any) => boolean) => boolean} */
const isTable = (value, isItem) => value?.constructor === Object && Object.values(value).every(isItem);

/** @param {unknown} value */
export const isPlain = (value) => ["number", "string", "boolean"].includes(typeof value);

/** @param {Game} game */
export const isGame = ({
  mode,
  deal,
  openedOn,
  touched,
  result,
  go,
  revision,
  over,
  seconds,
  hints,
  state,
}) =>
  [mode, deal.title, deal.kind].every(isText) &&
  deal.id.startsWith(`${mode}:`) &&
  isTable(deal.address ?? {}, isText) &&
  [deal.day, openedOn].every(isDayOrNull) &&
  [touched, go, revision, hints].every(isCount) &&
  typeof over === "boolean" &&
  isTime(seconds) &&
  ![deal.data, state].includes(undefined) &&
  (deal.data !== null || over) &&
  (result === null ||
    (OUTCOMES.includes(result.outcome) &&
      [result.at, result.hints].every(isCount) &&
      isDayOrNull(result.on) &&
      isTime(result.seconds) &&
      isTable(result.facts, isPlain)));

/** @param {Tally} tally */
export const isTally = ({ solved, races, guesses, duels, days, huntDays, huntsBegun, traces }) =>
  isTable(solved, isCount) &&
  [races, guesses, duels].every((pair) => isPair(pair, isCount)) &&
  isTable(days, ({ seconds }) => isTime(seconds)) &&
  isTable(huntDays, ({ cost }) => isCount(cost)) &&
  Object.keys({ ...days, ...huntDays }).every(isDay) &&
  huntsBegun.every(isText) &&
  traces.every(isText);
