// @ts-check
// Every clue with its state, as a row of chips. The player's notes follow, in pencil.

/** @import { PuzzleData } from "../../rules/messages.js" */
/** @import { Clue } from "../../rules/play/clues.js" */

import { abbreviated } from "../../rules/geometry.js";
import { clueInWords } from "../../rules/play/clues.js";
import { ARROWS, html } from "../dom.js";

const STATES = { settled: "settled", broken: "broken", met: "true for now", unmet: "leaking", unknown: "" };

/**
 * How a clue looks, in a list or a key.
 * @type {(tag: string, ends: string[], current: boolean, attributes?: object) => HTMLElement}
 */
export const chip = (tag, [from, to], current, attributes = {}) =>
  html(
    tag,
    { class: `clue ${current ? "must" : "must-not"}`, ...attributes },
    html("bdi", {}, from),
    html("i", {}, "→"),
    html("bdi", {}, to),
  );

export class ClueList {
  /** @type {(spot: {cell: number[]} | null) => void} */
  onPoint = () => {};
  /** @type {(spot: {cell: number[]}, event: Event) => void} */
  onPick = () => {};
  /** @type {HTMLElement[]} */
  chips = [];
  /** @type {Clue[]} */
  clues = [];
  drawn = "";

  /** @param {string} label */
  constructor(label = "Clues") {
    this.given = html("ul", { "aria-label": label });
    this.notes = html("ul", { "aria-label": "Notes" });
    const onkeydown = (/** @type {KeyboardEvent} */ event) => this.onKey(event);
    this.element = html("div", { class: "clues", onkeydown }, this.given, this.notes);
  }

  /**
   * @param {PuzzleData} puzzle
   * @param {Clue[]} clues
   * @param {(clue: Clue) => string} describe For a screen reader.
   */
  show(
    puzzle,
    clues,
    describe = (clue) => [clueInWords(puzzle, clue), STATES[clue.state]].filter(Boolean).join(": "),
  ) {
    const drawn = JSON.stringify([
      puzzle.names,
      clues.map(({ cell, current, pencil }) => [cell, current, pencil]),
    ]);
    if (drawn !== this.drawn) this.build(puzzle, clues);
    [this.drawn, this.clues] = [drawn, clues];
    clues.forEach((clue, i) => {
      const element = this.chips[i];
      if (element.dataset.state === clue.state) return;
      // Only a change is worth a flourish.
      element.classList.toggle("changed", "state" in element.dataset);
      element.dataset.state = clue.state;
      element.setAttribute("aria-label", `${element.textContent}. ${describe(clue)}`);
    });
  }

  /** @type {(puzzle: PuzzleData, clues: Clue[]) => void} */
  build(puzzle, clues) {
    /** @type {string[]} */
    const names = abbreviated(puzzle.names);
    const focused = this.chips.findIndex((each) => each.matches(":focus"));
    this.chips = clues.map(({ cell, current, pencil }, i) => {
      const element = chip(
        "button",
        cell.map((node) => names[node]),
        current,
        {
          type: "button",
          tabindex: i ? -1 : 0,
          "data-clue": `${cell}`,
          onclick: (/** @type {Event} */ event) => this.onPick({ cell }, event),
          onpointerenter: (/** @type {PointerEvent} */ { pointerType }) =>
            pointerType === "mouse" && this.onPoint({ cell }),
          onpointerleave: () => this.onPoint(null),
        },
      );
      element.classList.toggle("pencil", Boolean(pencil));
      return element;
    });
    for (const list of [this.given, this.notes]) {
      const own = this.chips.filter((_, i) => Boolean(clues[i].pencil) === (list === this.notes));
      list.replaceChildren(...own.map((each) => html("li", {}, each)));
      list.hidden = !own.length;
    }
    this.chips[Math.min(focused, clues.length - 1)]?.focus();
  }

  /** @param {{cell?: number[], cells?: number[][], node?: number}} light */
  light({ cell, cells = cell ? [cell] : [], node }) {
    const lit = cells.map(String);
    this.clues.forEach((clue, i) => {
      const isLit = lit.includes(`${clue.cell}`) || (node !== undefined && clue.cell.includes(node));
      this.chips[i].classList.toggle("pointed", isLit);
    });
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const way = /** @type {Record<string, number[]>} */ (ARROWS)[event.key];
    const place = this.chips.indexOf(/** @type {HTMLElement} */ (event.target));
    const next = way && this.chips[place + way[0] + way[1]];
    if (!next) return;
    event.preventDefault();
    [this.chips[place].tabIndex, next.tabIndex] = [-1, 0];
    next.focus();
  }
}
