// @ts-check
// A hint, in two presses: where to look, and then the move with its reason. No DOM here.

/** @import { Mark, PuzzleGame } from "../../rules/play/game.js" */

import { hinting } from "../../rules/hints/tutor.js";
import { inSlices } from "../../rules/slices.js";

/** @typedef {{text: string, arcs: number[]}} Step With all else that rules/hints/teacher.js lights up. */
/** @typedef {{kind: string, steps: Step[], move: {arc: number, mark: Mark} | null}} Hint */

const SECONDS = 4;
// Past this many letters, the ring on the board says the move well enough.
const LONGEST_TEXT = 165;

/**
 * What a step of a hint lights on the board.
 * @param {Step} step
 */
export const lightOf = ({ text, arcs, ...light }) => ({ ...light, ringed: arcs });

/**
 * The last reason and the move are shown as one. Any steps before them are for a player who asks why.
 * @param {Hint} hint
 */
function withMoveJoined({ steps, move }) {
  if (!move) return steps;
  const [reason, last] = steps.slice(-2);
  const both = `${reason.text} ${last.text}`;
  const joined = { ...reason, text: both.length > LONGEST_TEXT ? reason.text : both, arcs: last.arcs };
  // The end of a long argument means nothing by itself.
  return steps.length > 3 ? steps : [steps[0], joined];
}

export class Hinting {
  /**
   * Names the position that a hint was asked for. A move makes the hint lapse.
   * @type {{key: string} | null}
   */
  asked = null;
  /** @type {Hint | null} */
  hint = null;
  step = 0;
  /** Whether the player is going through every step. */
  explaining = false;

  /** @param {() => void} onReady */
  constructor(onReady) {
    this.onReady = onReady;
  }

  /** @param {string | null} key */
  follow(key) {
    if (key !== this.asked?.key) [this.asked, this.hint] = [null, null];
  }

  /** @param {PuzzleGame} game */
  async ask({ key, puzzle, position }, step = 0) {
    const asked = { key };
    [this.asked, this.step] = [asked, step];
    const wanted = () => this.asked === asked;
    /** @type {Hint} */
    const hint = await inSlices(hinting(puzzle, position), { seconds: SECONDS, wanted });
    if (!wanted()) return;
    this.hint = { ...hint, steps: withMoveJoined(hint) };
    this.step = Math.min(step, this.last);
    this.explaining = this.step > 0;
    this.onReady();
  }

  get last() {
    return (this.hint?.steps.length ?? 1) - 1;
  }

  /** Whether there are steps that the short way leaves out. */
  get mayExplain() {
    return this.last > 1 && [0, this.last].includes(this.step);
  }

  explain() {
    [this.explaining, this.step] = [true, 1];
  }

  /** Go on a step. At the last, returns the move to make, if there is one. */
  advance() {
    if (this.step < this.last) this.step = this.explaining ? this.step + 1 : this.last;
    else if (this.hint?.move) return this.hint.move;
    else this.follow(null);
    return null;
  }

  get label() {
    if (!this.hint) return "Hint";
    if (this.step === this.last) return this.hint.move ? "Make the move" : "OK";
    return this.hint.move && (!this.explaining || this.step === this.last - 1) ? "Show the move" : "Go on";
  }

  get text() {
    return this.hint?.steps[this.step].text ?? (this.asked && "Thinking…");
  }

  get light() {
    if (!this.hint) return null;
    return { ...lightOf(this.hint.steps[this.step]), tone: this.hint.kind === "mistake" ? "broken" : null };
  }
}
