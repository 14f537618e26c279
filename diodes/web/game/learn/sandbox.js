// The lesson's first board: click to place diodes, and the table follows.

import { legend } from "../../board/controls.js";
import { forPointer, html } from "../../board/dom.js";
import { NetworkView } from "../../board/network.js";
import { Stage } from "../../board/stage.js";
import { TableView } from "../../board/table.js";
import { arcsOf, Circuit, tail, toggled } from "../../rules/circuit.js";
import { counted, nodeName } from "../../rules/words.js";

export default class SandboxMode {
  blocked = [];

  /** `keys` are further entries for the legend. */
  constructor(...keys) {
    this.network = new NetworkView();
    this.table = new TableView();
    this.stage = new Stage([this.network, this.table]);
    this.stage.idle = () => this.praise() ?? { text: forPointer(this.advice()) };
    // The pointer is still on the wire that was clicked, and must not cover the answer.
    const { explain } = this.stage;
    this.stage.explain = (spot) => ({ ...explain(spot), ...("arc" in spot && this.praise()) });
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

  /** For a clicker: cut the first node off, a diode at a time. */
  step(direction) {
    const { puzzle } = this.stage;
    const next = arcsOf(puzzle).find((arc) => tail(puzzle, arc) === 0 && !this.blocked.includes(arc));
    if (direction < 0 || next === undefined) return false;
    this.place([...this.blocked, next]);
    return true;
  }

  /** The lesson asks how few diodes turn a whole row to 0s. */
  praise() {
    const { puzzle, circuit } = this.stage;
    const node = puzzle.rows.findIndex((row) => !row.includes("1"));
    if (node < 0) return null;
    const [name, fewest] = [nodeName(puzzle, node), circuit.exits[node].length];
    const text =
      this.blocked.length === fewest
        ? `✓ Right: ${counted(fewest, "diode")}, one for each way out of ${name}. No fewer will do.`
        : `Row ${name} is all 0s, with ${counted(this.blocked.length, "diode")}. Can you do it with fewer?`;
    return { text, tone: this.blocked.length === fewest ? "right" : null };
  }

  advice() {
    if (!this.blocked.length) return "Click half a wire to place a diode.";
    const zeros = this.stage.puzzle.rows.join("").includes("0");
    return zeros
      ? "Point at a 0 to see which diodes stop the current."
      : "Still all 1s: point at a cell to see current go round.";
  }
}
