// The lesson's first board: click to place diodes, and the table follows.

import { Circuit, toggled } from "../core/circuit.js";
import { component } from "../views/component.js";
import { legend } from "../views/controls.js";
import { html } from "../views/dom.js";
import { NetworkView } from "../views/network.js";
import { Stage } from "../views/stage.js";
import { TableView } from "../views/table.js";

export class SandboxMode {
  blocked = [];

  /** `keys` are further entries for the legend. */
  constructor(...keys) {
    this.network = new NetworkView();
    this.table = new TableView();
    this.stage = new Stage([this.network, this.table]);
    this.stage.idle = () => ({ text: this.advice() });
    const pin = this.network.onPick;
    this.network.onPick = (spot) =>
      spot && "arc" in spot ? this.place(toggled(this.blocked, spot.arc)) : pin(spot);
    this.controls = html("div", { class: "toolbar" });
    const field = html(
      "div",
      { class: "field" },
      html("div", { class: "network-pane" }, this.network.element),
      html("div", { class: "caption-bar" }, this.stage.caption),
      html("div", { class: "table-pane" }, this.controls, this.table.element, legend(...keys)),
    );
    this.element = html("div", { class: "board lesson" }, field);
  }

  update(data) {
    this.data = data;
    this.place(this.blocked);
  }

  puzzleFor(blocked) {
    return { ...this.data.puzzle, rows: new Circuit(this.data.puzzle, blocked).rows() };
  }

  place(blocked) {
    const puzzle = this.puzzleFor(blocked);
    const circuit = new Circuit(puzzle, blocked);
    [this.blocked, this.broken] = [blocked, circuit.broken()];
    this.network.show(puzzle);
    this.network.setDiodes((arc) => +circuit.blocked.has(arc));
    this.table.show(puzzle);
    this.table.mark("broken", this.broken, "broken");
    this.stage.show(puzzle, circuit);
  }

  advice() {
    if (!this.blocked.length) return "Click half a wire to place a diode.";
    const zeros = this.stage.puzzle.rows.join("").includes("0");
    return zeros
      ? "Point at a 0 to see which diodes stop the current."
      : "Still all 1s: point at a cell to see current go round.";
  }
}

export default component(SandboxMode);
