// @ts-check
// The lesson's small boards, one for each cell, and the vote between them.

/** @import { PuzzleData } from "../../rules/messages.js" */

import { html, setText } from "../../board/dom.js";
import { NetworkView } from "../../board/network.js";
import { arcsOf, Circuit, measured, measuredCells } from "../../rules/circuit.js";
import { arcName, cellName } from "../../rules/words.js";

/** @typedef {[number, number]} Cell */

/** @type {(puzzle: PuzzleData, cell: Cell, blocked: number[]) => boolean} */
export const satisfied = (puzzle, cell, blocked) =>
  new Circuit(puzzle, blocked).conducts(cell) === measured(puzzle, cell);

/** @type {(puzzle: PuzzleData, title: string) => {network: any, status: HTMLElement, element: HTMLElement}} */
function card(puzzle, title) {
  const network = new NetworkView({ zoom: 2 });
  const status = html("div", { class: "card-status" });
  const pane = html("div", { class: "network-pane" }, network.element);
  network.show(puzzle);
  return {
    network,
    status,
    element: html("div", { class: "card" }, html("div", { class: "pane-title" }, title), pane, status),
  };
}

export class Copies {
  /**
   * @param {PuzzleData} puzzle
   * @param {((copy: number, arc: number) => void) | null} onPick Null if they are only to be looked at.
   */
  constructor(puzzle, onPick) {
    this.puzzle = puzzle;
    this.cells = /** @type {Cell[]} */ (measuredCells(puzzle));
    this.cards = this.cells.map((cell, copy) => {
      const each = card(puzzle, `${cellName(puzzle, cell)} is ${+Boolean(measured(puzzle, cell))}`);
      each.element.classList.toggle("clickable", Boolean(onPick));
      each.network.element.toggleAttribute("inert", !onPick);
      each.network.onPoint = (/** @type {{arc?: number} | null} */ spot) =>
        each.network.markArcs("pointed", [spot?.arc]);
      each.network.onPick = (/** @type {{arc?: number} | null} */ spot) =>
        spot?.arc !== undefined && onPick?.(copy, spot.arc);
      return each;
    });
    this.element = html(
      "div",
      { class: "cards" },
      this.cards.map(({ element }) => element),
    );
  }

  /**
   * Returns how many are broken. With `guiding`, a ring shows where to begin on one that is bare.
   * @type {(placements: number[][], guiding?: boolean) => number}
   */
  show(placements, guiding = false) {
    const { puzzle } = this;
    const broken = this.cards.filter(({ network, element, status }, copy) => {
      const [cell, blocked] = [this.cells[copy], placements[copy]];
      const [ok, witness] = [satisfied(puzzle, cell, blocked), new Circuit(puzzle, blocked).witness(cell)];
      const ringed = guiding && !ok && !blocked.length ? witness.route.slice(0, 1) : [];
      network.setDiodes((/** @type {number} */ arc) => +blocked.includes(arc));
      network.light({ ...witness, ringed, nodes: cell, tone: ok ? null : "broken" });
      element.dataset.ok = `${ok}`;
      setText(status, ok ? "✓ satisfied" : "× broken");
      return !ok;
    });
    return broken.length;
  }
}

/** x^B, drawn on the network and written out as numbers. */
export class Vote {
  /** @param {PuzzleData} puzzle */
  constructor(puzzle) {
    const { network, element } = card(puzzle, "The average, xᴮ");
    network.element.toggleAttribute("inert", true);
    this.network = network;
    this.values = arcsOf(puzzle).map(() => html("b"));
    const rows = this.values.map((value, arc) => html("li", {}, arcName(puzzle, arc), " ", value));
    this.element = html("div", { class: "vote" }, element, html("ul", { "aria-label": "Averages" }, rows));
  }

  /** @param {number[]} xb */
  show(xb) {
    this.network.setDiodes((/** @type {number} */ arc) => xb[arc]);
    this.values.forEach((value, arc) =>
      setText(value, xb[arc].toFixed(2).replace("-0.00", "0.00").replace("-", "−")),
    );
  }
}
