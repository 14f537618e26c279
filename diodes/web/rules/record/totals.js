// @ts-check
// Every figure about a player, derived from the record.

/** @import { Deal, Game, Result } from "./game.js" */
/** @import { Tally } from "./released.js" */
/** @import { Store } from "./store.js" */

import { daysAfter, streak } from "../days.js";

/** @typedef {Record<string, {onTheDay: boolean}>} Calendar */

/** @type {Record<string, "days" | "huntDays" | undefined>} */
const OLD_CALENDARS = { puzzle: "days", hunt: "huntDays" };

/**
 * The finished games that no old tally has counted, the first to finish first.
 * @type {(record: Store, mode?: string) => (Game & {result: Result})[]}
 */
export const results = (record, mode) =>
  record
    .games(mode)
    .flatMap((game) => (game.result?.at ? [{ ...game, result: game.result }] : []))
    .sort((one, other) => one.result.at - other.result.at);

/**
 * The sums of the old tallies. Of a tally that came in at two different times, the larger counts stay.
 * @param {Store} record
 */
export function earlierTotals(record) {
  /** @type {Record<string, number>} */
  const solved = {};
  const contests = { races: [0, 0], guesses: [0, 0], duels: [0, 0] };
  for (const history of histories(record.tallies())) {
    const most = (/** @type {(tally: Tally) => number} */ count) => Math.max(...history.map(count));
    for (const kind of new Set(history.flatMap((tally) => Object.keys(tally.solved)))) {
      solved[kind] = (solved[kind] ?? 0) + most((tally) => tally.solved[kind] ?? 0);
    }
    for (const name of /** @type {const} */ (["races", "guesses", "duels"])) {
      for (const side of [0, 1]) contests[name][side] += most((tally) => tally[name][side]);
    }
  }
  return { solved, ...contests };
}

/**
 * [won, lost] against the solver's par. An old tally calls these its duels.
 * @param {Store} record
 */
export function huntScore(record) {
  const outcomes = results(record, "hunt").map(({ result }) => result.facts.contest);
  const { duels } = earlierTotals(record);
  return ["won", "lost"].map((side, i) => duels[i] + outcomes.filter((each) => each === side).length);
}

/**
 * The tallies, in groups that are joined by shared traces.
 * @param {Tally[]} tallies
 */
function histories(tallies) {
  /** @type {Tally[][]} */
  let groups = [];
  for (const tally of tallies) {
    const isJoined = (/** @type {Tally[]} */ group) =>
      group.some(({ traces }) => traces.some((trace) => tally.traces.includes(trace)));
    groups = [...groups.filter((group) => !isJoined(group)), [tally, ...groups.filter(isJoined).flat()]];
  }
  return groups;
}

/**
 * The games won, by kind. A day's game counts once, as "daily", however it was reached.
 * @type {(record: Store, mode: string) => Record<string, number>}
 */
export function solvedByKind(record, mode) {
  /** @type {Record<string, number>} */
  const solved = {};
  /** @type {(kind: string, count: number) => void} */
  const add = (kind, count) => {
    if (count > 0) solved[kind] = (solved[kind] ?? 0) + count;
  };
  for (const [name, count] of Object.entries(earlierTotals(record).solved)) {
    if ((name.endsWith(" hunt") ? "hunt" : "puzzle") === mode) add(name.replace(/ hunt$/, ""), count);
  }
  // Two old tallies may have counted the same day.
  const earlier = earlierDays(record, mode);
  const perHistory = histories(record.tallies()).map((history) => Object.keys(daysIn(history, mode)).length);
  const repeats = perHistory.reduce((sum, count) => sum + count, 0) - Object.keys(earlier).length;
  if (solved.daily) solved.daily -= repeats;
  for (const { deal, result } of results(record, mode)) {
    if (result.outcome === "won" && !(deal.day && deal.day in earlier))
      add(deal.day ? "daily" : deal.kind, 1);
  }
  return solved;
}

/** @type {(record: Store, mode: string) => number} */
export const solvedCount = (record, mode) =>
  Object.values(solvedByKind(record, mode)).reduce((sum, count) => sum + count, 0);

/** @type {(calendar: Calendar, day: string, onTheDay: boolean) => void} */
function mark(calendar, day, onTheDay) {
  calendar[day] = { onTheDay: Boolean(onTheDay || calendar[day]?.onTheDay) };
}

/** @type {(tallies: Tally[], mode?: string) => Calendar} */
function daysIn(tallies, mode) {
  /** @type {Calendar} */
  const calendar = {};
  for (const name of mode ? [OLD_CALENDARS[mode]] : Object.values(OLD_CALENDARS)) {
    const entries = tallies.flatMap((tally) => (name ? Object.entries(tally[name]) : []));
    for (const [day, { onTheDay }] of entries) mark(calendar, day, onTheDay);
  }
  return calendar;
}

/** @type {(record: Pick<Store, "tallies">, mode?: string) => Calendar} */
const earlierDays = (record, mode) => daysIn(record.tallies(), mode);

/**
 * A game that was opened on its day may end after midnight. One from a friend whose date is ahead may
 * end the day before.
 * @param {Game} game
 */
export function wasOnTheDay({ deal: { day }, openedOn, result }) {
  if (!day || !result) return false;
  const inTime = [daysAfter(day, -1), day, ...(openedOn && openedOn <= day ? [daysAfter(day, 1)] : [])];
  return result.on !== null && inTime.includes(result.on);
}

/**
 * The days whose game is done, in one mode or in any. They all keep one streak.
 * @type {(record: Store, mode?: string) => Calendar}
 */
export function daysPlayed(record, mode) {
  const calendar = earlierDays(record, mode);
  for (const game of results(record, mode)) {
    if (game.deal.day && game.result.outcome !== "given up") mark(calendar, game.deal.day, wasOnTheDay(game));
  }
  return calendar;
}

/**
 * Empty without a streak.
 * @param {Store} record
 */
export function streakInWords(record) {
  const length = streak(daysPlayed(record));
  return length ? `${length}-day streak` : "";
}

/**
 * Whether an old tally knows of a go at this deal.
 * @type {(record: Pick<Store, "tallies">, mode: string, deal: Deal) => boolean}
 */
export const wasPlayedEarlier = (record, mode, { id, day }) =>
  Boolean(day && day in earlierDays(record, mode)) ||
  record.tallies().some(({ huntsBegun }) => huntsBegun.some((name) => `hunt:${name}` === id));
