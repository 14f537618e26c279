// What was read from a visitor's files, drawn as the board will have it.

import { html } from "../board/dom.js";
import { SizedNetwork, SizedTable } from "../board/sized.js";
import { Stage } from "../board/stage.js";

export default class PreviewMode {
  constructor() {
    this.network = new SizedNetwork();
    this.table = new SizedTable();
    this.stage = new Stage([this.network, this.table]);
    const panes = html(
      "div",
      { class: "panes" },
      html("div", { class: "network-pane" }, this.network.element),
      html("div", { class: "table-pane" }, this.table.element),
    );
    this.element = html("div", { class: "board preview" }, panes, this.stage.caption);
  }

  update(puzzle) {
    this.network.show(puzzle);
    const blocked = new Set([...(puzzle.answer ?? []), ...(puzzle.given?.blocked ?? [])]);
    this.network.setDiodes((arc) => +blocked.has(arc));
    this.table.show(puzzle);
    this.stage.show(puzzle, null);
  }
}
