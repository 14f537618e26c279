// @ts-check
// A student's work, kept in the browser apart from the game's record. No DOM here.

/** @import { Game } from "../rules/record/game.js" */
/** @import { Student } from "./code.js" */

import { newDeal } from "../game/puzzle/deals.js";
import { isTime } from "../rules/checks.js";
import { isPuzzleGame, PuzzleGame } from "../rules/play/game.js";
import { mergedGame, newGame } from "../rules/record/game.js";
import { Play } from "../rules/record/play.js";
import { recall, remember, SHARED } from "../rules/storage.js";
import { handInCode } from "./code.js";

const VERSION = 1;

/**
 * A record with room for one game. Two tabs merge their accounts of it, as in the game's own record.
 * @type {(key: string, fresh: Game) => Play["record"]}
 */
function recordOfOne(key, fresh) {
  function get() {
    try {
      const { version, revision, touched, over, seconds, hints, state } = recall(key, SHARED);
      const isSound =
        [revision, touched, seconds, hints].every(isTime) && isPuzzleGame(fresh.deal.data, state);
      return version === VERSION && isSound
        ? { ...fresh, revision, touched, over, seconds, hints, state }
        : fresh;
    } catch {
      // Nothing is saved yet, or the save is damaged.
      return fresh;
    }
  }

  /** @param {Game} game */
  function put(game) {
    const merged = mergedGame(get(), game);
    const { revision, touched, over, seconds, hints, state } = merged;
    if (revision) remember(key, { version: VERSION, revision, touched, over, seconds, hints, state }, SHARED);
    return merged;
  }

  return { get, put, tallies: () => [] };
}

/** @param {Play} play */
const gameOf = (play) =>
  new PuzzleGame(play.deal.data.puzzle, structuredClone(play.game.state), () => play.seconds);

export class Work {
  /** @param {Student} student */
  constructor(student) {
    this.student = student;
    this.plays = student.puzzles.map((puzzle, place) => {
      const deal = newDeal(puzzle, "homework");
      return new Play(
        recordOfOne(`homework.${student.tag}.${place}`, newGame("puzzle", deal)),
        "puzzle",
        deal,
      );
    });
  }

  /** The code leaves out the marks of a trial, which count only once they are kept. */
  get standing() {
    const games = this.plays.map(gameOf);
    const placements = games.map((game) => game.committed.blocked);
    return { code: handInCode(this.student, placements), solved: games.map((game) => game.matches) };
  }

  /** Takes in what other tabs have done. Returns the plays that this changed. */
  catchUp() {
    return this.plays.filter((play) => play.catchUp());
  }

  /**
   * One move in each puzzle, which Undo takes back. A solved puzzle stays solved.
   * @param {number[][]} placements
   */
  restore(placements) {
    this.plays.forEach((play, place) => {
      const [game, blocked] = [gameOf(play), placements[place]];
      if (game.matches || `${blocked}` === `${game.start.blocked}`) return;
      if (game.change({ ...game.start, blocked })) play.save(game);
    });
  }
}
