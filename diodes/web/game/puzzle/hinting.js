// A hint, given a step at a time: where to look, then why, then the move. No DOM here.

import { hinting } from "../../rules/hints/tutor.js";
import { inSlices } from "../../rules/slices.js";

const SECONDS = 4;

/** What a step of a hint lights on the board. */
export const lightOf = ({ text, arcs, ...light }) => ({ ...light, ringed: arcs });

export class Hinting {
  /** {key} of the position that a hint was asked for. A move makes the hint lapse. */
  asked = /** @type {object | null} */ (null);
  hint = /** @type {any} */ (null);
  step = 0;

  constructor(onReady) {
    this.onReady = onReady;
  }

  follow(key) {
    if (key !== this.asked?.key) [this.asked, this.hint] = [null, null];
  }

  async ask({ key, puzzle, position }, step = 0) {
    const asked = { key };
    [this.asked, this.step] = [asked, step];
    const wanted = () => this.asked === asked;
    const hint = await inSlices(hinting(puzzle, position), { seconds: SECONDS, wanted });
    if (!wanted()) return;
    [this.hint, this.step] = [hint, Math.min(step, hint.steps.length - 1)];
    this.onReady();
  }

  get stepsLeft() {
    return this.hint.steps.length - 1 - this.step;
  }

  /** Go on a step. At the last, returns the move to make, if there is one. */
  advance() {
    if (this.stepsLeft) {
      this.step += 1;
      return null;
    }
    if (!this.hint.move) this.follow(null);
    return this.hint?.move;
  }

  get label() {
    if (!this.hint) return "Hint";
    if (!this.stepsLeft) return this.hint.move ? "Make the move" : "OK";
    if (this.stepsLeft === 1 && this.hint.move) return "Show the move";
    return this.step === 0 ? "Why?" : "Go on";
  }

  get text() {
    return this.hint?.steps[this.step].text ?? (this.asked && "Thinking…");
  }

  get light() {
    if (!this.hint) return null;
    return { ...lightOf(this.hint.steps[this.step]), tone: this.hint.kind === "mistake" ? "broken" : null };
  }
}
