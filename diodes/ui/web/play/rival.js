// The solver as an opponent: a real run, replayed against the game's clock. No DOM here.

import { Run } from "../watch/run.js";

export const RIVALS = { paper: "The paper’s method", tuned: "The tuned solver" };

export const clock = (seconds) =>
  `${Math.floor(seconds / 60)}:${`${Math.floor(seconds % 60)}`.padStart(2, "0")}`;

export class Rival {
  constructor({ run, ...race }) {
    Object.assign(this, race);
    this.run = run && new Run(run);
    this.name = RIVALS[race.rival];
    this.endsAt = this.times.at(-1) ?? 0;
  }

  /** -1 before its first frame. */
  frameAt(seconds) {
    return this.times.findLastIndex((time) => time <= seconds);
  }

  /** Undefined before its first frame. */
  matchedAt(seconds) {
    return this.matched[this.frameAt(seconds)];
  }

  stateAt(seconds) {
    if (this.run?.settled.length && seconds < this.times[0]) return "deducing";
    if (seconds < this.endsAt) return "working";
    return this.finished ? "finished" : "stuck";
  }

  /** Above 0 if a player who wins at this second has beaten it. */
  lead(seconds) {
    return this.finished ? this.endsAt - seconds : Infinity;
  }
}
