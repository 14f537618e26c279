// @ts-check
// One direction in one round, on a number line: each copy, its mend, its reflection, and their average.

/** @import { CopiesForTeacher } from "../views.js" */

import { html } from "../../board/dom.js";
import { arcsOf } from "../../rules/circuit.js";
import { withoutGiven } from "../../rules/given.js";
import { arcName } from "../../rules/words.js";
import { concurName } from "./figures.js";
import { clueChip } from "./wall.js";

const MARGIN = 0.12;

/** @type {(copies: CopiesForTeacher, copy: number, arc: number) => number} */
const mendOf = ({ xa }, copy, arc) => +Boolean(xa[copy]?.includes(arc));

/** @type {(copies: CopiesForTeacher, copy: number, arc: number) => boolean} */
const wasChanged = (copies, copy, arc) => mendOf(copies, copy, arc) !== +(copies.x[copy][arc] >= 0.5);

/**
 * The arc that the mends changed most, with a student's mend counting for more than the computer's.
 * @param {CopiesForTeacher} copies
 */
export function mostMended(copies) {
  const weight = (/** @type {number} */ copy) => (copies.byStudents.includes(copy) ? 3 : 1);
  const changes = (/** @type {number} */ arc) =>
    copies.x.reduce((sum, _, copy) => sum + weight(copy) * +wasChanged(copies, copy, arc), 0);
  const arcs = withoutGiven(copies.puzzle, arcsOf(copies.puzzle));
  return arcs.reduce((best, arc) => (changes(arc) > changes(best) ? arc : best));
}

/** @type {(copies: CopiesForTeacher, arc: number) => HTMLElement[]} */
export function reflectionOf(copies, arc) {
  const { puzzle, cells, x, xb } = copies;
  const average = xb?.[arc] ?? 0;
  const journeys = x.map((copy, p) => [
    copy[arc],
    mendOf(copies, p, arc),
    2 * mendOf(copies, p, arc) - copy[arc],
  ]);
  const [low, high] = [Math.min(0, ...journeys.flat()) - MARGIN, Math.max(1, ...journeys.flat()) + MARGIN];
  const along = (/** @type {number} */ value) => `${(100 * (value - low)) / (high - low)}%`;
  const rows = journeys.map(([from, mend, to], copy) => {
    const places = { from, mend, to, left: Math.min(from, to), right: Math.max(from, to) };
    const style = Object.entries(places).map(([name, value]) => `--${name}: ${along(value)}`);
    const marks = ["way", "from", "mend", "to"].map((kind) => html("i", { class: kind }));
    const line = html(
      "div",
      { class: wasChanged(copies, copy, arc) ? "changed" : null, style: style.join(";") },
      marks,
    );
    return html("li", {}, clueChip(puzzle, cells[copy]), line);
  });
  /** @type {(kind: string, value: number, ...label: (Node | string)[]) => HTMLElement} */
  const rule = (kind, value, ...label) =>
    html("div", { class: kind, style: `left: ${along(value)}` }, html("span", {}, label));
  const rules = [
    rule("pole", 0, "0, open"),
    rule("pole", 1, "1, diode"),
    rule(
      "average",
      average,
      ...concurName(""),
      ` = ${average.toFixed(2)}, so ${average >= 0.5 ? "a diode" : "open"}`,
    ),
  ];
  const list = html("ul", { "aria-hidden": true }, rows);
  return [
    html("div", { class: "pane-title" }, `Is there a diode against ${arcName(puzzle, arc)}?`),
    explanation(Boolean(puzzle.count)),
    html("div", { class: "number-line", style: `--copies: ${cells.length}` }, list, html("div", {}, rules)),
  ];
}

/** @param {boolean} hasCount */
function explanation(hasCount) {
  /** @type {(kind: string, name: string, ...text: (Node | string)[]) => HTMLElement} */
  const step = (kind, name, ...text) =>
    html("li", {}, html("strong", {}, html("i", { class: kind }), name), " ", text);
  return html(
    "ol",
    {},
    step("from", "Copy", "Each holds a number for this direction."),
    step("mend", "Mend", "It goes to 0 or 1. A green one had to cross over for its clue."),
    step("to", "Reflect", "It goes on as far again, so a forced change speaks loudest."),
    step(
      "average",
      "Average",
      "The reflections’ mean",
      hasCount ? ", shifted to fit the count, is " : " is ",
      ...concurName(""),
      ".",
    ),
  );
}
