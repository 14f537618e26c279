// The network and the table, each in whichever of its two views suits the size of the puzzle.

import { isLarge } from "../rules/geometry.js";
import { html } from "./dom.js";
import { LargeNetwork } from "./large/network.js";
import { LargeTable } from "./large/table.js";
import { NetworkView } from "./network.js";
import { TableView } from "./table.js";

class Sized {
  onPoint = () => {};
  onPick = () => {};
  /** Each mark's arcs or cells, kept for pictures of the board. */
  marks = new Map();

  constructor(small, large) {
    Object.assign(this, { small, large, active: small });
    this.element = html("div", { class: "sized" }, small.element);
    for (const view of [small, large]) {
      view.onPoint = (spot) => this.onPoint(spot);
      view.onPick = (spot, event) => this.onPick(spot, event);
    }
  }

  show(puzzle, ...more) {
    const view = isLarge(puzzle) ? this.large : this.small;
    if (view !== this.active) this.element.replaceChildren(view.element);
    this.active = view;
    view.show(puzzle, ...more);
  }

  light(light) {
    this.active.light(light);
  }

  spotOf(element) {
    return this.active.spotOf(element);
  }
}

export class SizedNetwork extends Sized {
  constructor(options, small = new NetworkView(options)) {
    super(small, new LargeNetwork(options));
  }

  setDiodes(strength) {
    this.strength = strength;
    this.active.setDiodes(strength);
  }

  markArcs(name, arcs) {
    this.marks.set(name, arcs);
    this.active.markArcs(name, arcs);
  }

  markNodes(name, nodes) {
    this.active.markNodes(name, nodes);
  }

  spotAt(event) {
    return this.active.spotAt(event);
  }

  focus(spot) {
    this.active.focus(spot);
  }
}

export class SizedTable extends Sized {
  onLine = ({ from, to }, event) => this.onPick({ node: from ?? to }, event);

  constructor(label, camera) {
    super(new TableView(label), new LargeTable(label, camera));
    for (const view of [this.small, this.large]) view.onLine = (line, event) => this.onLine(line, event);
  }

  show(puzzle, rows = puzzle.rows) {
    this.rows = rows;
    super.show(puzzle, rows);
  }

  zoomTo(cell) {
    if (this.active === this.large) this.large.zoomTo(cell);
    this.element.scrollIntoView({ block: "nearest" });
  }

  mark(name, cells, spoken) {
    this.marks.set(name, cells);
    this.active.mark(name, cells, spoken);
  }
}
