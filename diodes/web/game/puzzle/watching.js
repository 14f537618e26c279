// @ts-check
// After a win: the paper's method on the same puzzle, with each diode as strong as x^B.

/** @import { PuzzleData } from "../../rules/messages.js" */
/** @import { Thought } from "../../rules/duel/solver.js" */

import { Transport } from "../../board/transport.js";
import { thinking } from "../../rules/duel/solver.js";
import { inSlices } from "../../rules/slices.js";
import { counted, number } from "../../rules/words.js";

const MOST_ITERATIONS = 3000;
// The browser's solver has a copy for each clue, and knows of no count of diodes.
const MOST_CLUES = 60;

/** @param {PuzzleData} puzzle */
export const mayWatch = ({ rows, count, wires }) =>
  !count &&
  wires.length > 0 &&
  rows.join("").replace(/[-?]/g, "").length <= MOST_CLUES &&
  /[01]/.test(`${rows}`);

export class Watching {
  /** @type {Thought | null} */
  run = null;

  /** @param {() => void} onFrame */
  constructor(onFrame) {
    this.transport = new Transport(() => this.run && onFrame());
    this.transport.jump.hidden = this.transport.speed.hidden = true;
  }

  /** @type {(puzzle: PuzzleData, wanted: () => boolean) => Promise<void>} */
  async start(puzzle, wanted) {
    this.stop();
    /** @type {Thought | null} */
    const run = await inSlices(thinking(puzzle, [], MOST_ITERATIONS, 0), { wanted });
    if (!run || !wanted()) return;
    this.run = run;
    this.transport.load(run.frames.length - 1);
    this.transport.speed.value = run.frames.length > 100 ? 2 : 1;
    this.transport.toggle();
  }

  stop() {
    this.run = null;
    this.transport.load(null);
  }

  get xb() {
    return this.run?.frames[this.transport.frame].xb ?? [];
  }

  get text() {
    const [{ run }, { frame }] = [this, this.transport];
    if (!run) return "Thinking…";
    if (frame < run.frames.length - 1)
      return `Iteration ${number(frame + 1)}. The solver keeps a copy of the network for each clue. A diode is as strong as the copies’ vote for it.`;
    const length = counted(run.frames.length, "iteration");
    return run.solved
      ? `After ${length}, the copies agree, and every clue is true.`
      : `After ${length}, the copies still disagree. You did what this run could not.`;
  }
}
