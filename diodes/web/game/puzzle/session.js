// @ts-check
// The flow of one puzzle: move, hint, win. No DOM here.

/** @import { Play } from "../contract.js" */

import { verdictsOn } from "../../rules/hints/review.js";
import { PuzzleGame } from "../../rules/play/game.js";
import { inSlices } from "../../rules/slices.js";
import { Hinting } from "./hinting.js";
import { REVIEW_SECONDS } from "./review.js";

export class Session {
  /** A room may change these two. */
  paused = false;
  hintsAllowed = true;
  isOnScreen = true;

  /**
   * @param {Play} play
   * @param {() => void} onLater Called when work that was done in slices has changed something.
   */
  constructor(play, onLater) {
    this.play = play;
    this.onLater = onLater;
    this.game = new PuzzleGame(play.deal.data.puzzle, play.state, () => play.seconds);
    this.hinting = new Hinting(onLater);
    const { hint, key } = this.game;
    if (hint?.key === key) this.hinting.ask(this.game, hint.step);
    if (this.game.matches) this.win();
  }

  get won() {
    return this.game.wonAt !== null;
  }

  /** @param {(game: PuzzleGame) => boolean} move Returns whether it changed anything. */
  move(move) {
    const { game, hinting } = this;
    if (this.won || this.paused || !move(game)) return;
    const entry = game.log.at(-1);
    if (entry && entry.arc === hinting.hint?.move?.arc) entry.hinted = true;
    if (game.matches) this.win();
    else this.save();
  }

  askForHint() {
    const { game, hinting } = this;
    if (!hinting.asked) {
      this.play.countHint();
      hinting.ask(game);
    }
    const move = hinting.hint && hinting.advance();
    if (move) this.move(() => game.set(move.arc, move.mark));
    else this.save();
  }

  startClock() {
    this.game.timed = true;
    this.save();
  }

  win() {
    const { game, play } = this;
    if (!this.won) {
      game.keepTrial();
      game.wonAt = game.log.at(-1)?.at ?? 0;
      this.save();
    }
    play.finish("won", game.timed ? { timedAt: play.deal.data.level ?? "" } : {});
    if (!game.verdicts) this.judgeMoves();
  }

  async judgeMoves() {
    const [{ game }, wanted] = [this, () => this.isOnScreen];
    const moves = game.moves();
    /** @type {string[] | null} */
    const verdicts = await inSlices(verdictsOn(game.puzzle, moves), { seconds: REVIEW_SECONDS, wanted });
    if (!verdicts || !wanted()) return;
    game.verdicts = verdicts.map((verdict, i) => {
      if (verdict !== "wrong" && moves[i].hinted) return "hinted";
      return verdict === "guess" && moves[i].proved ? "reasoned" : verdict;
    });
    this.save();
    this.onLater();
  }

  save() {
    const { game, hinting } = this;
    hinting.follow(game.position.trial ? null : game.key);
    game.hint = hinting.asked ? { key: game.key, step: hinting.step } : null;
    this.play.save(game);
  }

  leave() {
    this.isOnScreen = false;
    this.hinting.follow(null);
  }
}
