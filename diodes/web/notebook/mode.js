// @ts-check
// The board in a notebook's cell: the network beside its table, to point at but not to change.

/** @import { NotebookData } from "../rules/messages.js" */

import { arcKey, cellKey, givenKey, legend } from "../board/controls.js";
import { forPointer, html } from "../board/dom.js";
import { markImplied } from "../board/implied.js";
import { SizedNetwork, SizedTable } from "../board/sized.js";
import { Stage } from "../board/stage.js";
import { Circuit } from "../rules/circuit.js";

export default class NotebookMode {
  network = new SizedNetwork();
  table = new SizedTable();
  stage = new Stage([this.network, this.table]);
  key = html("div");
  element = html(
    "div",
    { class: "board notebook" },
    html("div", { class: "network-pane" }, this.network.element),
    html("div", { class: "table-pane" }, this.table.element),
    this.key,
    this.stage.caption,
  );

  /** @param {NotebookData} data */
  update(data) {
    const { network, table, stage } = this;
    const { puzzle, isPlacement } = data;
    const diodes = new Set(data.blocked);
    network.show(puzzle);
    network.setDiodes((/** @type {number} */ arc) => +diodes.has(arc));
    network.markArcs("open", data.alwaysOpen);
    table.show(puzzle);
    markImplied(table, puzzle, data.implied);
    table.mark("broken", data.broken, isPlacement ? "broken by this placement" : "part of a clash");
    const advice = isPlacement
      ? "Point at a cell or a node to follow its current."
      : "Point at a cell to see which nodes it is about.";
    stage.idle = () => ({ text: forPointer(advice) });
    stage.show(puzzle, isPlacement ? new Circuit(puzzle, data.blocked) : null);
    this.key.replaceChildren(keyFor(data));
  }
}

/** @param {NotebookData} data */
function keyFor({ puzzle, blocked, isPlacement, alwaysOpen, implied, broken }) {
  const key = legend();
  const entries = [
    broken.length && cellKey(["current broken", "1", isPlacement ? "broken" : "in the clash"]),
    implied && `${implied}` !== `${puzzle.rows}` && cellKey(["hidden implied-1", "?", "settled"]),
    blocked.length && arcKey("certain", implied ? "in every solution" : "passes current →"),
    alwaysOpen.length && arcKey("open", "always open"),
    puzzle.given && givenKey("given"),
  ];
  key.append(...entries.filter(Boolean));
  return key;
}
