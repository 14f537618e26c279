// @ts-check
// The record as a file, to take to another browser.

/** @import { Game } from "./game.js" */
/** @import { Contents, Store } from "./store.js" */

import { counted } from "../words.js";
import { attempt, isGame, isPlain, isTally } from "./checks.js";
import { isTrimmed } from "./game.js";
import { releasedInFile } from "./released.js";
import { daysPlayed, earlierTotals, solvedCount } from "./totals.js";

const [FORMAT, VERSION] = ["diodes-progress", 2];
const UNCHANGED = "Nothing was changed.";
const NOTHING_NEW = "This browser already has everything in that file.";

/** Its message is fit to show. */
export class BadProgress extends Error {}

/** @param {Store} record */
export function progressText(record) {
  const { games, tallies, options } = record.contents();
  const plain = Object.fromEntries(Object.entries(options).filter(([, value]) => isPlain(value)));
  return JSON.stringify({ format: FORMAT, version: VERSION, games, tallies, options: plain });
}

/**
 * Checks the whole file, merges it into the record, and says what that added. `isSound` is the modes'
 * check of a game.
 * @type {(record: Store, text: string, isSound: (game: Game) => boolean) => string}
 */
export function loadProgress(record, text, isSound) {
  const file = attempt(() => JSON.parse(text));
  if (file?.format !== FORMAT) throw new BadProgress(`That is not a Diodes progress file. ${UNCHANGED}`);
  if (file.version > VERSION) {
    throw new BadProgress(`That file is from a newer Diodes. Open it in the one that saved it. ${UNCHANGED}`);
  }
  /** @type {Contents | null} */
  const contents =
    file.version === VERSION ? file : attempt(() => (file.version === 1 ? releasedInFile(file) : null));
  const sound = attempt(
    () =>
      contents?.games.every((game) => isGame(game) && (isTrimmed(game) || isSound(game))) &&
      contents.tallies.every(isTally) &&
      Object.values(contents.options).every(isPlain),
  );
  if (!contents || !sound) throw new BadProgress(`That progress file is damaged. ${UNCHANGED}`);
  const [before, solvedBefore] = [standing(record), solvedCount(record, "puzzle")];
  record.merge(contents);
  const solved = solvedCount(record, "puzzle") - solvedBefore;
  if (solved > 0)
    return `Loaded, and added to what this browser had: ${counted(solved, "more puzzle")} solved.`;
  return standing(record) === before ? NOTHING_NEW : "Loaded, and added to what this browser had.";
}

/** @param {Store} record */
const standing = (record) =>
  JSON.stringify([
    record
      .games()
      .map(({ deal, go, revision, over, result }) => JSON.stringify([deal.id, go, revision, over, result]))
      .sort(),
    earlierTotals(record),
    Object.keys(daysPlayed(record)).sort(),
  ]);
