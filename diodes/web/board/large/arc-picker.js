// Choosing an arc by the names of its ends, where there are too many to aim at or to tab through.

import { arcsOf, head, tail } from "../../rules/circuit.js";
import { nodeLabel } from "../../rules/geometry.js";
import { button } from "../controls.js";
import { html } from "../dom.js";

export class ArcPicker {
  given = new Map();

  /** It points and picks on behalf of `view`. With `onLock`, it has a button that calls that with the arc. */
  constructor(view, onLock) {
    const point = () => {
      this.showDiodes(this.strengths);
      view.onPoint(this.spot);
    };
    this.from = html("select", { "aria-label": "Arc from", onchange: () => this.listExits() ?? point() });
    this.to = html("select", { "aria-label": "Arc to", onchange: point });
    this.toggle = button("Diode", (event) => view.onPick(this.spot, event));
    this.lock = onLock && button("Lock", () => onLock(this.spot.arc), { picture: "lock", terse: true });
    this.element = html(
      "div",
      {
        class: "arc-picker",
        role: "group",
        "aria-label": "Change a diode",
        onfocusin: point,
        onpointerenter: point,
        onfocusout: () => view.onPoint(null),
        onpointerleave: () => view.onPoint(null),
      },
      this.from,
      "→",
      this.to,
      this.toggle,
      this.lock,
    );
  }

  get spot() {
    return this.to.value === "" ? null : { arc: +this.to.value };
  }

  show(puzzle) {
    this.puzzle = puzzle;
    this.from.replaceChildren(...puzzle.names.map((_, node) => this.option(node, node)));
    this.listExits();
  }

  showDiodes(strengths, given = this.given) {
    [this.strengths, this.given] = [strengths, given];
    const isGiven = given.has(this.spot?.arc);
    this.toggle.disabled = !this.spot || isGiven;
    this.lock?.toggleAttribute("disabled", !this.spot);
    this.lock?.setAttribute("aria-pressed", isGiven);
    this.toggle.setAttribute("aria-pressed", strengths[this.spot?.arc] >= 0.5);
  }

  choose({ arc, node = tail(this.puzzle, arc) }) {
    this.from.value = node;
    this.listExits();
    if (arc !== undefined) this.to.value = arc;
    this.showDiodes(this.strengths);
  }

  listExits() {
    const { puzzle } = this;
    const from = +this.from.value;
    const exits = arcsOf(puzzle).filter((arc) => tail(puzzle, arc) === from);
    exits.sort((one, other) => head(puzzle, one) - head(puzzle, other));
    this.to.replaceChildren(...exits.map((arc) => this.option(arc, head(puzzle, arc))));
  }

  option(value, node) {
    return html("option", { value }, nodeLabel(this.puzzle.names[node], 40).text);
  }
}
