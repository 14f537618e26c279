// The lesson's small boards, one per measurement, and the vote between them.

import { button } from "../../board/controls.js";
import { html, setText } from "../../board/dom.js";
import { NetworkView } from "../../board/network.js";
import { arcsOf, Circuit, head, measured, measuredCells, tail, toggled } from "../../rules/circuit.js";
import { cheapest } from "../../rules/geometry.js";
import { counted, fromTo } from "../../rules/words.js";

const TURNS_SHOWN = 4;
const HOW = "Click a dot to put a diode there. Start with the ringed places, on the routes that leak.";

const satisfied = (puzzle, cell, blocked) =>
  new Circuit(puzzle, blocked).conducts(cell) === measured(puzzle, cell);

/** The fewest changes that satisfy one cell. The lesson's network is small enough to try all. */
function projected(puzzle, cell, blocked) {
  const arcs = arcsOf(puzzle);
  const flips = Array.from({ length: 2 ** arcs.length }, (_, bits) =>
    arcs.filter((arc) => (bits >> arc) & 1),
  );
  const after = (flipped) => flipped.reduce(toggled, blocked);
  // Of equally few changes, prefer those at the source, which are the easiest to follow.
  const cost = (flipped) =>
    flipped.reduce((sum, arc) => sum + 1 + (tail(puzzle, arc) !== cell[0]) / 10 + head(puzzle, arc) / 100, 0);
  return after(
    flips[cheapest(flips, (flipped) => (satisfied(puzzle, cell, after(flipped)) ? cost(flipped) : Infinity))],
  );
}

function card(title) {
  const network = new NetworkView({ zoom: 2 });
  const status = html("div", { class: "card-status", role: "status" });
  const pane = html("div", { class: "network-pane" }, network.element);
  return {
    network,
    status,
    element: html("div", { class: "card" }, html("div", { class: "pane-title" }, title), pane, status),
  };
}

export default class CopiesMode {
  constructor() {
    this.caption = html("p", { class: "caption", role: "status" });
    this.element = html("div", { class: "board lesson" });
  }

  /** With `voting`, a last board shows the copies' average. */
  update({ puzzle, voting }) {
    if (this.copies) return;
    this.puzzle = puzzle;
    this.copies = measuredCells(puzzle).map((cell) => this.copyFor(cell));
    this.vote = voting ? card("The vote") : null;
    const cards = [...this.copies, this.vote].filter(Boolean);
    for (const { network } of cards) network.show(puzzle);
    if (voting) this.vote.network.element.inert = true;
    this.vote?.element.classList.add("vote");
    this.dividing = button("Divide: fix each cell", () => this.divide());
    this.concurring = voting ? button("Concur: take the vote", () => this.concur()) : null;
    const buttons = [this.dividing, this.concurring, button("Start again", () => this.reset())];
    this.element.append(
      html(
        "div",
        { class: voting ? "cards voting" : "cards" },
        cards.map(({ element }) => element),
      ),
      html("div", { class: "toolbar" }, buttons),
      this.caption,
    );
    this.reset();
  }

  copyFor(cell) {
    const copy = {
      cell,
      ...card(`${measured(this.puzzle, cell) ? "Current" : "None"} ${fromTo(this.puzzle, cell)}`),
    };
    copy.element.classList.add("clickable");
    copy.network.onPoint = (spot) => copy.network.markArcs("pointed", [spot?.arc]);
    copy.network.onPick = (spot) =>
      spot &&
      "arc" in spot &&
      this.setAll((each) => (each === copy ? toggled(copy.blocked, spot.arc) : each.blocked));
    return copy;
  }

  reset() {
    this.turns = 0;
    this.setAll(({ cell }) => (this.vote ? projected(this.puzzle, cell, []) : []));
  }

  share(arc) {
    return this.copies.filter(({ blocked }) => blocked.includes(arc)).length / this.copies.length;
  }

  /** For a clicker: fix each cell, or take a few turns at voting and fixing. */
  step(direction) {
    const anyBroken = this.copies.some(({ ok }) => !ok);
    const done = this.vote ? this.turns >= TURNS_SHOWN : !anyBroken;
    if (direction < 0 || done) return false;
    this.turns += 1;
    if (anyBroken) this.divide();
    else this.concur();
    return true;
  }

  divide() {
    this.setAll(({ cell, blocked }) => projected(this.puzzle, cell, blocked));
  }

  concur() {
    const rounded = arcsOf(this.puzzle).filter((arc) => this.share(arc) >= 0.5);
    this.setAll(() => rounded);
  }

  setAll(placementOf) {
    const { puzzle, copies, vote } = this;
    for (const copy of copies) {
      copy.blocked = placementOf(copy);
      copy.ok = satisfied(puzzle, copy.cell, copy.blocked);
      const circuit = new Circuit(puzzle, copy.blocked);
      copy.network.setDiodes((arc) => +circuit.blocked.has(arc));
      const witness = circuit.witness(copy.cell);
      const untouched = !vote && !copy.blocked.length;
      copy.network.light({
        ...witness,
        ringed: untouched && !copy.ok ? witness.route.slice(0, 1) : [],
        nodes: copy.cell,
        tone: copy.ok ? null : "broken",
      });
      copy.element.dataset.ok = copy.ok;
      setText(copy.status, copy.ok ? "✓ satisfied" : "× broken");
    }
    const disputed = arcsOf(puzzle).filter((arc) => this.share(arc) % 1 > 0);
    const broken = copies.filter(({ ok }) => !ok).length;
    this.dividing.classList.toggle("primary", broken > 0);
    if (vote) {
      this.concurring.classList.toggle("primary", !broken);
      vote.network.setDiodes((arc) => this.share(arc));
      vote.network.light({ ringed: disputed });
      setText(vote.status, `${counted(disputed.length, "arc")} in dispute`);
    }
    const begun = vote || copies.some(({ blocked }) => blocked.length);
    setText(this.caption, begun ? outcome(broken, disputed.length) : HOW);
  }
}

function outcome(broken, disputed) {
  if (!broken && !disputed)
    return "Every copy is satisfied and they all agree, so these diodes match the whole table.";
  if (!broken) return `Every copy is satisfied, but they disagree on ${counted(disputed, "arc")}.`;
  return `${disputed ? "The copies disagree, and" : "The copies agree, but"} ${counted(broken, "cell")} ${broken === 1 ? "is" : "are"} broken.`;
}
