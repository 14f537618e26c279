// A plan with its readings and marks. It knows no faults and no rules, and only reports picks.

import { Circuit, cellsOf, toggled } from "../../rules/circuit.js";
import { sameSpot } from "../../rules/explain.js";
import { explainMark, explainProbe, explainReading } from "../../rules/hunt/explain.js";
import { fromTo } from "../../rules/words.js";
import { GameNetwork } from "../clues/network.js";
import { arcKey, cellKey } from "../controls.js";
import { html, setAttribute } from "../dom.js";
import { Stage } from "../stage.js";
import { SPOKEN, TableView } from "../table.js";
import { meter } from "./meter.js";

const SHADES = 5;

export class HuntView {
  /** The node that the first probe is on. */
  probe = null;
  byFinger = false;

  /** `onCell` gets an unmeasured [from, to], and `onArc` an arc's number. */
  constructor({ onCell, onArc }) {
    Object.assign(this, {
      onCell,
      onArc,
      network: new GameNetwork(),
      table: new TableView(),
      meter: meter(),
    });
    const { network, table } = this;
    this.stage = new Stage([network, table]);
    this.stage.explain = (spot) => this.explain(spot);
    this.stage.idle = () => this.idle();
    network.onPick = table.onPick = (spot, event) => this.pick(spot, event);
    const arcs = [arcKey("certain", "planned: passes current →"), arcKey("fault", "marked as a fault")];
    this.cellKeys = html("div", { class: "legend" }, [
      cellKey(["predicted", "1", "predicted"]),
      cellKey(["predicted unplanned", "0", "from marks"]),
      cellKey(["current", "1", "measured"]),
      cellKey(["none broken", "0", "unexplained"]),
    ]);
    this.element = html(
      "div",
      { class: "field" },
      html("div", { class: "network-pane" }, network.element, html("div", { class: "legend" }, arcs)),
      html("div", { class: "caption-bar" }, this.stage.caption),
      html("div", { class: "table-pane" }, table.element, this.cellKeys),
    );
    this.placeIn(this.element);
  }

  /** For an owner that lays the parts out itself. */
  placeIn(element) {
    element.classList.add("hunt-field");
    element.addEventListener("keydown", ({ key }) => key === "Escape" && this.pick(null));
    element.addEventListener("pointerdown", ({ pointerType }) => {
      this.byFinger = pointerType === "touch";
    });
  }

  /**
   * The `drawing` is a puzzle whose answer is the plan. `readings` are {cell, current}, the latest
   * last, and `marks` are the arcs taken for faults. `suspicion` shades each arc, from 0 to 1.
   * `suggested` is a {cell} or {arcs} to ring. While nothing is pointed at, the board shows a
   * `light`, or else a `preview` cell, or else the latest reading.
   * `verb` is what picking a cell does, if not "measure".
   */
  show({ drawing, readings = [], marks = [], measuring = true, marking = true, ...extras }) {
    const [before, known] = [this.state, this.readings];
    const isNew = drawing !== before?.drawing && !sameSpot(drawing, before?.drawing);
    const isMoved = isNew || `${marks}` !== `${before.marks}`;
    if (isNew || (!measuring && this.probe !== null)) this.letGo();
    this.state = { drawing, readings: [...readings], marks: [...marks], measuring, marking, ...extras };
    this.readings = new Map(readings.map(({ cell, current }) => [`${cell}`, current]));
    const differs = (cell) => known.get(`${cell}`) !== this.readings.get(`${cell}`);
    if (isMoved) this.showPlacement();
    this.showNetwork();
    this.showTable(
      isMoved ? cellsOf(drawing) : [...before.readings, ...readings].map(({ cell }) => cell).filter(differs),
    );
    this.meter.show(this.plan, readings.at(-1));
    this.stage.show(drawing, this.circuit);
  }

  /** Lift the probe, and forget what was last tapped or pointed at. */
  letGo() {
    this.probe = this.stage.pinned = this.stage.pointed = null;
  }

  /** For a new plan or new marks. A measurement changes neither, and so redraws little. */
  showPlacement() {
    const { drawing, marks } = this.state;
    this.plan = new Circuit(drawing, drawing.answer);
    this.circuit = new Circuit(drawing, marks.reduce(toggled, drawing.answer));
    this.network.show(drawing);
    this.network.setDiodes((arc) => +this.circuit.blocked.has(arc));
    this.network.markArcs("fault", marks);
    this.predicted = this.circuit.rows();
    this.shades = [];
  }

  showNetwork() {
    const { network, shades } = this;
    const { marks, suspicion, suggested } = this.state;
    network.markArcs("wanted", suggested?.arcs ?? []);
    network.markNodes("wanted", suggested?.cell ?? []);
    network.markNodes("selected", [this.probe]);
    network.halves.forEach((half, arc) => {
      const shade = Math.ceil(SHADES * (suspicion?.[arc] ?? 0)) / SHADES;
      if (shade === shades[arc]) return;
      shades[arc] = shade;
      half.classList.toggle("suspect", shade > 0);
      half.querySelector(".halo").style.setProperty("--suspicion", shade);
      setAttribute(half, "aria-description", marks.includes(arc) ? "marked" : shade ? "suspect" : null);
    });
  }

  showTable(changedCells) {
    const { table, plan, circuit } = this;
    const { drawing, readings, suggested } = this.state;
    const rows = [...this.predicted];
    for (const { cell, current } of readings) {
      const [from, to] = cell;
      rows[from] = rows[from].slice(0, to) + +current + rows[from].slice(to + 1);
    }
    table.show(drawing, rows);
    table.mark("picked", suggested?.cell ? [suggested.cell] : []);
    for (const cell of changedCells) {
      const [element, measured] = [table.at(cell), this.readings.has(`${cell}`)];
      const current = rows[cell[0]][cell[1]] === "1";
      const broken = current !== circuit.conducts(cell);
      element.classList.toggle("predicted", !measured);
      element.classList.toggle("unplanned", current !== plan.conducts(cell));
      element.classList.toggle("broken", broken);
      const kind = broken ? "measured, unexplained" : measured ? "measured" : "predicted";
      element.setAttribute(
        "aria-label",
        `${fromTo(drawing, cell)}: ${+current}, ${SPOKEN[+current]}, ${kind}`,
      );
    }
  }

  pick(spot, event) {
    const { probe, stage } = this;
    const { measuring, marking } = this.state;
    const cell = this.cellAt(spot);
    const again = sameSpot(spot, stage.pinned);
    // A measurement cannot be taken back, and a finger can miss a small cell, so it aims first.
    const aiming = spot?.cell && this.byFinger && event?.detail && !again;
    this.letGo();
    if (spot && "arc" in spot && marking) this.onArc(spot.arc);
    else if (cell && measuring && !this.readings.has(`${cell}`) && !aiming) this.onCell(cell);
    else if (cell) stage.pinned = again ? null : { cell };
    else if (spot && !again) {
      stage.pinned = spot;
      if (measuring && "node" in spot && probe === null) this.probe = spot.node;
    }
    this.network.markNodes("selected", [this.probe]);
    stage.relight();
  }

  /** A second node makes a cell with the first. */
  cellAt(spot) {
    const isSecond = this.probe !== null && spot?.node !== undefined && spot.node !== this.probe;
    return isSecond ? [this.probe, spot.node] : spot?.cell;
  }

  explain(spot) {
    const { circuit, state } = this;
    const cell = this.cellAt(spot);
    if (!cell && "node" in spot) return explainProbe(circuit, spot.node, spot.node === this.probe);
    if (!cell) return explainMark(this.plan, spot.arc, state, this.byFinger ? "Tap" : "Click");
    const light = explainReading(circuit, cell, this.readings.get(`${cell}`), state.marks.length > 0);
    const aimed = state.measuring && !this.readings.has(`${cell}`) && sameSpot(spot, this.stage.pinned);
    return aimed ? { ...light, text: `Tap again to ${state.verb ?? "measure"}. ${light.text}` } : light;
  }

  idle() {
    const { light, preview } = this.state;
    return light ?? (preview ? this.atRest(preview) : this.latest());
  }

  /** The light of the latest reading, with its `text`. */
  latest() {
    const cell = this.state.readings.at(-1)?.cell;
    return cell ? this.atRest(cell) : {};
  }

  /** Diodes that do stop the current are left unringed, or they would look like suspects. */
  atRest(cell) {
    const light = this.explain({ cell });
    return light.tone ? light : { ...light, ringed: [] };
  }
}
