// The solver as an opponent: a real run, replayed against the game's clock. No DOM here.

import { arcsOf } from "../circuit.js";
import { counted } from "../words.js";

/** How long each takes over the same run. */
export const STRENGTHS = { gentle: 1.75, steady: 1, sharp: 0.6 };
const METHODS = { paper: "the paper’s method", tuned: "the tuned solver" };
// The same as in diodes/game/rivals.py.
const MOMENTS = 32;

export const clock = (seconds) =>
  `${Math.floor(seconds / 60)}:${`${Math.floor(seconds % 60)}`.padStart(2, "0")}`;

export class Rival {
  /** `run` is a `Replay` of diodes/game/rivals.py. */
  constructor(puzzle, run, strength) {
    Object.assign(this, { puzzle, run });
    this.finished = run.finished;
    this.name = `${strength} solver`;
    this.endsAt = Math.max(1, Math.round(run.seconds * STRENGTHS[strength]));
  }

  get about() {
    const { method, iterations } = this.run;
    const work = iterations ? counted(iterations, "iteration") : "deduction alone";
    return `A real run of ${METHODS[method]} (${work}). It took the computer a moment, so the replay is slowed to last ${clock(this.endsAt)}.`;
  }

  /** The arcs that it has blocked by then. */
  guessAt(seconds) {
    const moment = Math.floor(MOMENTS * Math.min(1, seconds / this.endsAt)) - 1;
    const [arcs, bytes] = [arcsOf(this.puzzle), atob(this.run.guesses)];
    const isSet = (bit) => bytes.charCodeAt(bit >> 3) & (128 >> (bit & 7));
    return moment < 0 ? [] : arcs.filter((arc) => isSet(moment * arcs.length + arc));
  }

  stateAt(seconds) {
    if (seconds < this.endsAt) return "working";
    return this.finished ? "finished" : "stuck";
  }

  /** Above 0 if a player who wins at this second has beaten it, in whole seconds as shown. */
  lead(seconds) {
    return this.finished ? this.endsAt - Math.floor(seconds) : Infinity;
  }
}
