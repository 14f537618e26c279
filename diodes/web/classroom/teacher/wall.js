// @ts-check
// Every copy as a small network under its one clue, which changes as its mend comes in.

/** @import { PuzzleData } from "../../rules/messages.js" */
/** @import { CopiesForTeacher } from "../views.js" */

import { chip } from "../../board/clues/list.js";
import { GameNetwork } from "../../board/clues/network.js";
import { html, setText } from "../../board/dom.js";
import { arcsOf, Circuit, measured, range } from "../../rules/circuit.js";
import { explain } from "../../rules/explain.js";
import { abbreviated } from "../../rules/geometry.js";

/** @type {(puzzle: PuzzleData, cell: number[]) => HTMLElement} */
export function clueChip(puzzle, cell) {
  /** @type {string[]} */
  const names = abbreviated(puzzle.names);
  return chip(
    "span",
    cell.map((node) => names[node]),
    Boolean(measured(puzzle, [cell[0], cell[1]])),
  );
}

// About the wall's size on a projector, and the height of a card's heading.
const [WIDTH, HEIGHT, HEADING] = [720, 500, 35];

/**
 * As many as let the networks be drawn largest.
 * @type {(cards: number, frame: number[]) => number}
 */
function columnsFor(cards, [, , width, height]) {
  const scale = (/** @type {number} */ columns) =>
    Math.min(WIDTH / columns / width, (HEIGHT / Math.ceil(cards / columns) - HEADING) / height);
  return range(cards).reduce((best, less) => (scale(less + 1) > scale(best) ? less + 1 : best), 1);
}

export class Wall {
  /** @param {CopiesForTeacher} copies */
  constructor({ puzzle, cells }) {
    this.cards = cells.map((cell) => {
      const [network, state] = [new GameNetwork(), html("small")];
      network.show(puzzle);
      network.element.setAttribute("inert", "");
      const element = html("li", {}, html("div", {}, clueChip(puzzle, cell), state), network.element);
      return { network, state, element, drawn: "" };
    });
    const style = `--columns: ${columnsFor(cells.length, this.cards[0].network.view)}`;
    const list = html("ul", { style, "aria-label": "Copies" }, ...this.cards.map(({ element }) => element));
    const title = html("div", { class: "pane-title" }, "Each clue has its own copy of the network");
    this.element = html("div", { class: "wall" }, title, list);
  }

  /** @param {CopiesForTeacher} copies */
  show({ puzzle, cells, x, xa, held }) {
    this.cards.forEach((card, copy) => {
      const rounded = arcsOf(puzzle).filter((arc) => x[copy][arc] >= 0.5);
      const blocked = xa[copy] ?? rounded;
      setText(card.state, xa[copy] ? "✓ in" : held.includes(copy) ? "mending" : "computer");
      card.element.classList.toggle("in", Boolean(xa[copy]));
      if (card.drawn === `${rounded} / ${blocked}`) return;
      card.drawn = `${rounded} / ${blocked}`;
      const changed = arcsOf(puzzle).filter((arc) => blocked.includes(arc) !== rounded.includes(arc));
      card.network.setDiodes((/** @type {number} */ arc) => +blocked.includes(arc));
      card.network.light({
        ...explain(puzzle, new Circuit(puzzle, blocked), { cell: cells[copy] }),
        ringed: changed,
      });
    });
  }
}
