// @ts-check
// The flow of one puzzle: move, hint, win, end. No DOM here.

/** @import { Rivalry } from "../../rules/messages.js" */
/** @import { Frame, Play } from "../contract.js" */

import { verdictsOn } from "../../rules/hints/review.js";
import { PuzzleGame } from "../../rules/play/game.js";
import { Rival, STRENGTHS } from "../../rules/play/rival.js";
import { outcomeOf } from "../../rules/record/game.js";
import { inSlices } from "../../rules/slices.js";
import { outGuess } from "./awards.js";
import { Hinting } from "./hinting.js";
import { REVIEW_SECONDS } from "./review.js";

export class Session {
  /**
   * Undefined until the supply has answered, and null if it has no run.
   * @type {Rivalry | null | undefined}
   */
  rivalry = undefined;
  /** A room may change these two. */
  paused = false;
  hintsAllowed = true;
  isOnScreen = true;
  isJudging = false;

  /**
   * @param {Play} play
   * @param {Frame["option"]} option
   * @param {() => void} onLater Called when work that was done in slices has changed something.
   */
  constructor(play, option, onLater) {
    this.play = play;
    this.option = option;
    this.onLater = onLater;
    this.game = new PuzzleGame(play.deal.data.puzzle, play.state, () => play.seconds);
    this.hinting = new Hinting(onLater);
    const { hint, key } = this.game;
    if (hint?.key === key) this.hinting.ask(this.game, hint.step);
    this.judge();
  }

  get isLesson() {
    return this.play.deal.kind === "lesson";
  }

  /** The opening series and a room's puzzle have no race of their own. */
  get mayRace() {
    return !this.isLesson && this.play.deal.kind !== "fixed";
  }

  /** The strength that is raced, or null. */
  get racing() {
    const strength = this.game.wonAt === null ? this.option("rival", "steady") : this.game.strength;
    return this.mayRace && strength && Object.hasOwn(STRENGTHS, strength) ? strength : null;
  }

  get helping() {
    return this.isLesson || this.option("help", true);
  }

  /** Without a race there is still one to compare with. */
  get rival() {
    return this.rivalry ? new Rival(this.game.puzzle, this.rivalry.run, this.racing ?? "steady") : null;
  }

  /** Whether the table is matched, and the player may still improve their guess at the hidden cells. */
  get guessing() {
    return this.game.matches && !this.game.ended && Boolean(this.rivalry?.guessable);
  }

  get guess() {
    return this.game.ended && this.rivalry?.guessable ? outGuess(this.game, this.rival) : null;
  }

  /** @param {Rivalry | null} rivalry */
  meet(rivalry) {
    this.rivalry = rivalry;
    this.judge();
  }

  /** @param {(game: PuzzleGame) => boolean} move Returns whether it changed anything. */
  move(move) {
    const { game, hinting } = this;
    if (game.ended || this.paused || !move(game)) return;
    const entry = game.log[game.log.length - 1];
    if (entry.arc === hinting.hint?.move?.arc) entry.hinted = true;
    this.save();
    this.judge();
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

  reveal() {
    this.game.ended = true;
    this.save();
    if (this.guess) this.play.addFacts({ guesses: outcomeOf(this.guess.lead) });
  }

  /** Records a win, and whatever of it had to wait for the rival's run. */
  judge() {
    const { game, play, rivalry } = this;
    const before = `${[game.wonAt, game.ended]}`;
    if (game.matches && game.wonAt === null) {
      game.strength = this.racing;
      game.wonAt = game.log.at(-1)?.at ?? 0;
    }
    if (game.wonAt === null) return;
    const mayGuess = rivalry === undefined ? game.puzzle.answer && !play.deal.data.level : rivalry?.guessable;
    game.ended ||= game.matches && (this.isLesson || !mayGuess);
    if (before !== `${[game.wonAt, game.ended]}`) this.save();
    play.finish("won");
    const { rival } = this;
    if (rival && this.racing && !play.hints) play.addFacts({ races: outcomeOf(rival.lead(game.wonAt)) });
    if (!game.verdicts && !this.isJudging) this.judgeMoves();
  }

  async judgeMoves() {
    this.isJudging = true;
    const [{ game }, wanted] = [this, () => this.isOnScreen];
    const moves = game.moves();
    /** @type {string[] | null} */
    const verdicts = await inSlices(verdictsOn(game.puzzle, moves), { seconds: REVIEW_SECONDS, wanted });
    if (!verdicts || !wanted()) return;
    game.verdicts = verdicts.map((verdict, i) =>
      moves[i].hinted && verdict !== "wrong" ? "hinted" : verdict,
    );
    this.save();
    this.onLater();
  }

  save() {
    const { game, hinting } = this;
    hinting.follow(game.key);
    game.hint = hinting.asked ? { key: game.key, step: hinting.step } : null;
    this.play.save(game);
  }

  leave() {
    this.isOnScreen = false;
    this.hinting.follow(null);
  }
}
