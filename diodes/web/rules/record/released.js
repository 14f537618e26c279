// @ts-check
// What older releases saved, as part of the record: versions 1 and 2 of the game, shelf and profile, and
// version 1 of the hunt's saves. A function here may throw on what is damaged.

/** @import { Game, Outcome } from "./game.js" */
/** @import { Contents } from "./store.js" */

import { isPuzzle, isText } from "../checks.js";
import { dayWith } from "../days.js";
import { isPuzzleGame } from "../play/game.js";
import { OWN, recall, SHARED } from "../storage.js";
import { attempt, isGame, isTally } from "./checks.js";
import { hash, newGame, puzzleId } from "./game.js";

/**
 * An old profile, which counted games and did not keep them. `races`, `guesses` and `duels` (which were
 * hunts) are [won, lost]. Two tallies that share one of their `traces` are the same one at different times.
 * @typedef {object} Tally
 * @property {Record<string, number>} solved By kind, such as "easy" or "easy hunt".
 * @property {number[]} races
 * @property {number[]} guesses
 * @property {number[]} duels
 * @property {Record<string, {seconds: number, onTheDay: boolean}>} days
 * @property {Record<string, {cost: number, onTheDay: boolean}>} huntDays
 * @property {string[]} huntsBegun
 * @property {string[]} traces
 */

/**
 * The part after the colon is the name that `huntsBegun` has for it.
 * @param {{drawing: {wires: number[][], answer: number[] | null}, mostFaults: number, number: number}} hunt
 */
export const huntId = ({ drawing, mostFaults, number }) =>
  `hunt:${hash(`${number} ${mostFaults} ${drawing.wires.flat().join("")} ${drawing.answer?.join("")}`)}`;

/**
 * Whatever is sound of what this browser holds. The old keys stay, for an older file that still reads them.
 * @param {string} browser Names this browser, so that its profile is known again if it changes.
 * @returns {Contents}
 */
export function releasedInBrowser(browser) {
  /** @type {(key: string, shelfKey: string) => any[][]} */
  const saves = (key, shelfKey) => {
    const shelf = recall(shelfKey, SHARED);
    const inHand = [recall(key, OWN), recall(key, SHARED)].map((saved) => [saved?.game, saved?.version]);
    return [...inHand, ...[shelf?.games].flat().map((game) => [game, shelf?.version])];
  };
  const [puzzles, hunts] = [saves("game", "shelf"), saves("hunt", "hunt-shelf")];
  const games = [
    ...puzzles.map(([saved, version]) => attempt(() => puzzleGame(saved, version))),
    ...hunts.map(([saved, version]) => attempt(() => huntGame(saved, version))),
  ].flatMap((game) => (game && attempt(() => isGame(game)) ? [game] : []));
  const profile = recall("profile", SHARED);
  const ids = [...puzzles, ...hunts].map(([saved]) => saved?.id).filter(isText);
  const tally = attempt(() => tallyOf(profile, games, [browser, ...ids]));
  return { games: inOrder(games), tallies: tally ? [tally] : [], options: optionsOf(profile) };
}

/**
 * Version 1 of the progress file.
 * @param {{profile: any, games: any[], hunts?: any[]}} file
 * @returns {Contents}
 */
export function releasedInFile({ profile, games: puzzles, hunts = [] }) {
  const games = [
    ...puzzles.map((saved) => puzzleGame(saved, 2)),
    ...hunts.map((saved) => huntGame(saved, 1)),
  ];
  const ids = [...puzzles, ...hunts].map(({ id }) => id);
  return { games: inOrder(games), tallies: [tallyOf(profile, games, ids)], options: optionsOf(profile) };
}

/** The first stays the game in hand, and all come before any that this release has played. */
const inOrder = (/** @type {Game[]} */ games) =>
  games.map((game, i) => ({ ...game, touched: games.length - i }));

/** @param {any} profile */
function optionsOf(profile) {
  const switches = ["help", "shade"].filter((name) => typeof profile?.[name] === "boolean");
  return Object.fromEntries(switches.map((name) => [name, profile[name]]));
}

/** @type {(profile: any, games: Game[], ids: string[]) => Tally} */
function tallyOf(profile, games, ids) {
  const { version, solved = {}, races = [0, 0], guesses = [0, 0], duels = [0, 0], counted = [] } = profile;
  const { huntDays = {}, huntsBegun = [] } = profile;
  const days = { ...profile.days };
  // Version 1 had no calendar.
  for (const { mode, deal, result } of games) {
    if (mode === "puzzle" && deal.day && result)
      days[deal.day] ??= { seconds: result.seconds, onTheDay: false };
  }
  const counts = { solved, races, guesses, duels, days, huntDays, huntsBegun };
  // A puzzle's events begin with its game's random id. A hunt's are the same for every player.
  const events = counted.flatMap(
    (/** @type {string} */ event) => event.match(/^\w+(?= (won|raced|ended)$)/)?.[0] ?? [],
  );
  const times = Object.entries(days).flatMap(([day, { seconds }]) =>
    seconds % 1 ? [`${day} ${seconds}`] : [],
  );
  const traces = [...ids, ...events, ...times, ...(events.length ? [] : [hash(JSON.stringify(counts))])];
  const tally = { ...counts, traces: [...new Set(traces)].sort() };
  if (![1, 2].includes(version) || !isTally(tally)) throw new TypeError("Not a released profile.");
  return tally;
}

/** @type {(saved: any, version: number) => Game} */
function puzzleGame(saved, version) {
  const { id, deal, rivalry, ...state } = version === 1 ? fromVersion1(saved) : saved;
  if (![1, 2].includes(version) || !isPuzzleGame(deal, state)) throw new TypeError("Not a released game.");
  const { log, seconds, hints, wonAt, again } = state;
  // The day's puzzle forgot its day when it was opened by a link.
  const day = deal.day ?? (wonAt === null ? dayWith(deal.level, deal.puzzle.title.split("no. 2-")[1]) : null);
  const data = { puzzle: deal.puzzle, level: deal.level ?? null };
  return {
    ...newGame("puzzle", { id: puzzleId(deal.puzzle), title: deal.title, kind: deal.kind, day, data }),
    result: wonAt === null || again ? null : talliedResult("won", wonAt, hints),
    go: again ? 1 : 0,
    revision: log.length + hints || +Boolean(state.started),
    over: wonAt !== null,
    seconds: wonAt ?? seconds,
    hints,
    state: { ...state, version: 2 },
  };
}

/** @param {any} game */
function fromVersion1(game) {
  // A daily puzzle's number is its date.
  const date = game.deal.kind === "daily" && game.deal.puzzle.title.match(/(\d{4})(\d\d)(\d\d)$/);
  const deal = date ? { ...game.deal, day: date.slice(1).join("-") } : game.deal;
  const added = { revision: 0, strength: null, again: false, verdicts: null, raced: game.wonAt !== null };
  return { ...added, ...game, deal, started: game.log.length + game.hints > 0 };
}

/** @type {(saved: any, version: number) => Game} */
function huntGame({ deal, log, marks, hints, ended, again }, version) {
  const { drawing, mostFaults, number, level, kind, title } = deal;
  if (version !== 1 || !isPuzzle(drawing)) throw new TypeError("Not a released hunt.");
  const day = deal.day ?? (ended ? null : dayWith(level, number));
  const data = { drawing, mostFaults, number, level };
  const named = level && { address: { level, no: `${number}` } };
  return {
    ...newGame("hunt", { id: huntId(deal), title, kind, day, data, ...named }),
    result: ended && !again ? talliedResult(ended === "found" ? "won" : "given up", 0, hints) : null,
    go: again ? 1 : 0,
    revision: log.length + hints + marks.length,
    over: Boolean(ended),
    hints,
    state: { version: 1, log, marks, ended },
  };
}

/** Its time of 0 says that a tally has counted it. */
const talliedResult = (
  /** @type {Outcome} */ outcome,
  /** @type {number} */ seconds,
  /** @type {number} */ hints,
) => ({
  outcome,
  at: 0,
  on: null,
  seconds,
  hints,
  facts: {},
});
