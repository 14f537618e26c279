// The board in Verify: the measured table beside the produced one, wired to the pyvis graph.

import { arcsOf, Circuit, cellsOf, measured, toggled } from "../core/circuit.js";
import { arcName } from "../core/words.js";
import { component } from "../views/component.js";
import { button, legend } from "../views/controls.js";
import { html } from "../views/dom.js";
import { Stage } from "../views/stage.js";
import { TableView } from "../views/table.js";
import { RemoteGraph } from "./remote.js";

class CheckMode {
  constructor() {
    this.graph = new RemoteGraph();
    this.measured = new TableView("Measured table");
    this.produced = new TableView("Table that these diodes produce");
    this.stage = new Stage([this.graph, this.measured, this.produced]);
    this.stage.idle = () => ({
      text: "Point at a cell to see its witness. Click half a wire to change a diode by hand.",
    });
    const pin = this.graph.onPick;
    this.graph.onPick = (spot) => (spot && "arc" in spot ? this.toggle(spot.arc) : pin(spot));
    this.switches = html("div", { class: "switches" });
    const pane = (title, table) =>
      html("div", { class: "table-pane" }, html("div", { class: "pane-title" }, title), table.element);
    this.element = html(
      "div",
      { class: "board check" },
      html("div", { class: "caption-bar" }, this.stage.caption),
      html(
        "div",
        { class: "tables" },
        pane("Measured", this.measured),
        pane("With these diodes", this.produced),
      ),
      legend(["current broken", "1", "broken"]),
      html("details", {}, html("summary", {}, "Change diodes from a list"), this.switches),
    );
  }

  /** Python's placement counts only when it starts a new `edition`, so no slow reply undoes a click. */
  update(data) {
    this.data = data;
    this.graph.connect(data.channel);
    if (data.edition !== this.edition) {
      [this.edition, this.blocked] = [data.edition, data.blocked];
      this.element.style.setProperty("--nodes", data.puzzle.names.length);
      this.switches.replaceChildren(...arcsOf(data.puzzle).map((arc) => this.switchFor(arc)));
    }
    this.show();
  }

  destroy() {
    this.graph.close();
  }

  switchFor(arc) {
    const element = button(arcName(this.data.puzzle, arc), () => this.toggle(arc));
    element.onpointerenter = element.onfocus = () => this.stage.point({ arc });
    element.onpointerleave = element.onblur = () => this.stage.point(null);
    return element;
  }

  toggle(arc) {
    this.blocked = toggled(this.blocked, arc);
    this.report({ edition: this.edition, blocked: this.blocked });
    this.show();
  }

  show() {
    const { puzzle, choices, conflict } = this.data;
    const circuit = new Circuit(puzzle, this.blocked);
    const judged = this.data.placed || this.blocked.length > 0;
    const broken = judged ? circuit.broken() : conflict;
    this.measured.show(puzzle);
    this.produced.show(puzzle, circuit.rows());
    this.produced.mark(
      "unmeasured",
      cellsOf(puzzle).filter((cell) => measured(puzzle, cell) === null),
    );
    for (const table of [this.measured, this.produced])
      table.mark("broken", broken, judged ? "broken by this placement" : "part of a clash");
    [...this.switches.children].forEach((element, arc) =>
      element.setAttribute("aria-pressed", circuit.blocked.has(arc)),
    );
    this.produced.element.parentElement.hidden = !judged;
    const scheme = getComputedStyle(this.element).colorScheme;
    this.graph.tell({ blocked: this.blocked, answer: judged ? puzzle.answer : null, choices, scheme });
    this.stage.show(puzzle, circuit);
  }
}

export default component(CheckMode);
