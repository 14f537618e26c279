// @ts-check
// The real iteration, a press at a time, on the four copies where plain turns got stuck.

/** @import { PuzzleData } from "../../rules/messages.js" */

import { html } from "../../board/dom.js";
import { Division } from "../../rules/division.js";
import { Copies, Vote } from "./copies.js";

const [SEED, BETA, MOST_ITERATIONS] = [0, 0.5, 500];

export class Iterating {
  /** @type {{xa: number[][], xb: number[], error: number}[]} */
  steps = [];
  place = 0;

  /** @param {PuzzleData} puzzle */
  constructor(puzzle) {
    this.division = new Division(puzzle);
    for (const step of this.division.run(SEED, BETA)) if (this.steps.push(step) === MOST_ITERATIONS) break;
    this.copies = new Copies(puzzle, null);
    this.vote = new Vote(puzzle);
    this.element = html(
      "div",
      { class: "copies" },
      this.copies.element,
      html("div", { class: "beside-copies" }, this.vote.element),
    );
  }

  get last() {
    return this.steps.length - 1;
  }

  /** Draws the step at `place`, and returns what to say of it. */
  show() {
    const [{ xa, xb, error }, { division, place }] = [this.steps[this.place], this];
    const placements = [...xa, xb].map((copy) =>
      division.widened(copy).flatMap((value, arc) => (value >= 0.5 ? arc : [])),
    );
    this.copies.show(placements);
    this.vote.show(division.widened(xb));
    const figures = `Iteration ${place + 1}, error ${error.toFixed(3)}.`;
    if (place === this.last) return `${figures} ✓ All four copies agree with xᴮ, so it is a solution.`;
    if (new Set(placements.map(String)).size === 1)
      return `${figures} The diodes agree. The numbers are still closing in on 0 and 1.`;
    return `${figures} xᴮ is now the average of the reflections, which can overshoot 0 and 1. An outvoted copy reflects further, and so votes harder.`;
  }
}
