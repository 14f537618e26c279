// @ts-check
// The two projections by hand: dividing, and then taking turns with concurring.

/** @import { PuzzleData } from "../../rules/messages.js" */
/** @import { Cell } from "./copies.js" */

import { button } from "../../board/controls.js";
import { forPointer, html, setText } from "../../board/dom.js";
import { TableView } from "../../board/table.js";
import { arcsOf, head, tail, toggled } from "../../rules/circuit.js";
import { cheapest } from "../../rules/geometry.js";
import { arcName, counted } from "../../rules/words.js";
import { Copies, satisfied, Vote } from "./copies.js";

const TURNS_SHOWN = 4;

/**
 * The fewest changes that satisfy one cell. The lesson's network is small enough to try all.
 * @type {(puzzle: PuzzleData, cell: Cell, blocked: number[]) => number[]}
 */
function projected(puzzle, cell, blocked) {
  const arcs = arcsOf(puzzle);
  const flips = Array.from({ length: 2 ** arcs.length }, (_, bits) =>
    arcs.filter((arc) => (bits >> arc) & 1),
  );
  const after = (/** @type {number[]} */ flipped) => flipped.reduce(toggled, blocked);
  // Of equally few changes, prefer those at the source, which are the easiest to follow.
  const cost = (/** @type {number[]} */ flipped) =>
    flipped.reduce(
      (sum, arc) => sum + 1 + +(tail(puzzle, arc) !== cell[0]) / 10 + head(puzzle, arc) / 100,
      0,
    );
  return after(
    flips[
      cheapest(flips, (/** @type {number[]} */ flipped) =>
        satisfied(puzzle, cell, after(flipped)) ? cost(flipped) : Infinity,
      )
    ],
  );
}

/** What the two steps share: a placement in each copy, which can be changed by hand or fixed. */
class Placements {
  /** @type {number[][]} */
  placements = [];
  broken = 0;
  caption = html("p", { class: "caption", role: "status" });
  toolbar = html("div", { class: "toolbar" });
  beside = html("div", { class: "beside-copies" });

  /** @param {PuzzleData} puzzle */
  constructor(puzzle) {
    this.puzzle = puzzle;
    this.copies = new Copies(puzzle, (copy, arc) =>
      this.set(this.placements.map((each, i) => (i === copy ? toggled(each, arc) : each))),
    );
    this.nearestToBare = this.copies.cells.map((cell) => projected(puzzle, cell, []));
    this.element = html(
      "div",
      { class: "board lesson copies" },
      this.toolbar,
      this.caption,
      this.copies.element,
      this.beside,
    );
  }

  /** @param {number[][]} placements */
  set(placements) {
    this.placements = placements;
    this.broken = this.copies.show(placements, true);
  }
}

export class Dividing extends Placements {
  /** @param {PuzzleData} puzzle */
  constructor(puzzle) {
    super(puzzle);
    const table = new TableView();
    const reset = () => this.set(this.nearestToBare.map(() => []));
    table.show(puzzle);
    this.beside.append(table.element);
    this.toolbar.append(
      button("Show me", () => this.step(1)),
      button("Start again", reset),
    );
    reset();
  }

  /** @param {number[][]} placements */
  set(placements) {
    super.set(placements);
    const [used, fewest] = [placements, this.nearestToBare].map((each) => each.flat().length);
    this.isDone = !this.broken && used === fewest;
    const standing = this.broken
      ? `${counted(this.broken, "cell")} still broken, with ${counted(used, "diode")} placed.`
      : `All four are satisfied, but with ${used} diodes. Fewer will do, so this is not yet the projection.`;
    const start = forPointer("Click a dot to put a diode there. Start at the rings, where current leaks.");
    const praise = `✓ ${fewest} diodes, and no fewer will do. The smallest change that satisfies a copy’s cell is its projection.`;
    setText(this.caption, this.isDone ? praise : used ? standing : start);
    this.caption.dataset.tone = this.isDone ? "right" : "";
  }

  /** @param {number} direction */
  step(direction) {
    if (direction < 0 || this.isDone) return false;
    this.set(this.nearestToBare);
    return true;
  }
}

export class Concurring extends Placements {
  turns = 0;

  /** @param {PuzzleData} puzzle */
  constructor(puzzle) {
    super(puzzle);
    this.vote = new Vote(puzzle);
    this.concurring = button("Concur: vote", () => this.concur());
    this.dividing = button("Divide: fix", () => this.divide());
    this.toolbar.append(
      this.concurring,
      this.dividing,
      button("Start again", () => this.set(this.nearestToBare)),
    );
    this.beside.append(this.vote.element);
    this.set(this.nearestToBare);
  }

  get averages() {
    const { placements } = this;
    return arcsOf(this.puzzle).map(
      (arc) => placements.filter((each) => each.includes(arc)).length / placements.length,
    );
  }

  divide() {
    this.set(
      this.placements.map((blocked, copy) => projected(this.puzzle, this.copies.cells[copy], blocked)),
    );
  }

  concur() {
    const { averages } = this;
    this.set(this.placements.map(() => [...averages.keys()].filter((arc) => averages[arc] >= 0.5)));
  }

  /** @param {number[][]} placements */
  set(placements) {
    super.set(placements);
    const { averages, broken } = this;
    const disputed = averages.findIndex((average) => average % 1 > 0);
    this.vote.show(averages);
    this.dividing.classList.toggle("primary", broken > 0);
    this.concurring.classList.toggle("primary", !broken);
    if (disputed < 0) {
      const words = broken
        ? `Rounded, the copies agree. But ${counted(broken, "cell")} ${broken > 1 ? "are" : "is"} broken.`
        : "They agree, and every cell is satisfied. That is a solution.";
      return setText(this.caption, words);
    }
    const share = `${averages[disputed] * placements.length} of the ${placements.length}`;
    const example = `With a diode against ${arcName(this.puzzle, disputed)} in ${share}, its average is ${averages[disputed].toFixed(2)}.`;
    setText(
      this.caption,
      `${broken ? "The copies disagree." : "Every copy is satisfied, but they disagree."} ${example}`,
    );
  }

  /** @param {number} direction */
  step(direction) {
    if (direction < 0 || this.turns++ >= TURNS_SHOWN) return false;
    if (this.broken) this.divide();
    else this.concur();
    return true;
  }
}
