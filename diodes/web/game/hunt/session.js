// @ts-check
// The flow of one hunt: measure, mark, declare. No DOM here.

/** @import { Frame, Play } from "../contract.js" */

import { HuntGame } from "../../rules/hunt/game.js";
import { outcomeOf } from "../../rules/record/game.js";
import { hintFor, objection } from "./advice.js";

export const SHADED_LEVELS = ["easy", "medium"];

export class Session {
  /**
   * This and the notice last until the next move.
   * @type {{text: string, cell?: number[], arcs?: number[]} | null}
   */
  hint = null;
  /** @type {string | null} */
  notice = null;

  /**
   * @param {Play} play
   * @param {Frame["option"]} option
   */
  constructor(play, option) {
    this.play = play;
    this.option = option;
    this.game = new HuntGame({ ...play.deal.data, kind: play.deal.kind }, play.state);
    if (play.state?.hintShown) this.hint = hintFor(this.game);
  }

  get isCoached() {
    return this.game.deal.kind === "first";
  }

  get mayShade() {
    const { level, mostFaults } = this.game.deal;
    return SHADED_LEVELS.includes(level ?? "") || mostFaults === 1;
  }

  get shading() {
    return this.isCoached || (this.mayShade && this.option("shade", true));
  }

  /** The first hunt teaches one thing at a time. */
  get mayMark() {
    return !this.game.ended && (!this.isCoached || this.game.suspects.length === 1);
  }

  /** @param {(game: HuntGame) => void} move */
  move(move) {
    const { game, play } = this;
    if (game.ended) return;
    move(game);
    [this.hint, this.notice] = [null, null];
    play.save(game.toJSON());
    if (!game.ended) return;
    const [found, { par }] = [game.ended === "found", game.hunt];
    const contest = !play.hints && !this.isCoached && { contest: outcomeOf(found ? par - game.cost : -1) };
    play.finish(found ? "won" : "given up", { cost: game.cost, par, ...contest });
  }

  /** @param {number[]} cell */
  measure(cell) {
    if (this.game.readings.some((reading) => `${reading.cell}` === `${cell}`)) return;
    const hinted = `${cell}` === `${this.hint?.cell}`;
    this.move((game) => game.take(hinted ? { cell, hinted } : { cell }));
  }

  /** @param {number[]} arcs */
  setMarks(arcs) {
    this.move((game) => {
      game.marks = arcs;
    });
  }

  /** What the player could have seen to be wrong is turned back at no cost. */
  declare() {
    this.notice = objection(this.game);
    if (!this.notice) this.move((game) => game.declare());
  }

  askForHint() {
    const { hint, game, play } = this;
    if (hint?.cell) return this.measure(hint.cell);
    if (hint?.arcs) return this.setMarks(hint.arcs);
    [this.hint, this.notice] = [hintFor(game), null];
    play.countHint();
    play.save({ ...game.toJSON(), hintShown: true });
  }
}
