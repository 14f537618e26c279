// Why the best question is the one whose answer is hardest to predict: one fault in a ring.

import { button } from "../../board/controls.js";
import { html } from "../../board/dom.js";
import { HuntView } from "../../board/hunt/view.js";
import { cellsOf } from "../../rules/circuit.js";
import { outlook, sidesOf } from "../../rules/hunt/appraisal.js";
import { Hunt } from "../../rules/hunt/hunt.js";
import { evenest, split, suspicion } from "../../rules/hunt/suspects.js";
import { cellName, counted } from "../../rules/words.js";

const smallerSide = (suspects, cell) => Math.min(...sidesOf(suspects, cell));

export default class QuestionsMode {
  constructor() {
    const onCell = (cell) => this.ask(cell);
    this.view = new HuntView({ onCell });
    const { stage } = this.view;
    const { explain } = stage;
    stage.explain = (spot) => this.withOdds(explain(spot));
    this.askers = [
      button("Ask the surest", () => this.ask(this.surest(this.suspects))),
      button("Ask the least sure", () => this.ask(evenest(this.suspects)), { kind: "primary" }),
    ];
    const again = button("New fault", () => this.beginAnother());
    const toolbar = html("div", { class: "toolbar" }, this.askers, again);
    this.view.cellKeys.replaceChildren("The greener a cell, the harder it is to predict.");
    this.element = html("div", { class: "board lesson questions" }, toolbar, this.view.element);
  }

  update({ drawing, number }) {
    this.drawing = drawing;
    if (!this.hunt) this.begin(number);
  }

  begin(seed) {
    Object.assign(this, { seed, hunt: new Hunt(this.drawing, 1, seed), turns: [] });
    this.show();
  }

  beginAnother() {
    const last = `${this.hunt.faults}`;
    while (`${this.hunt.faults}` === last) this.begin(this.seed + 1);
  }

  get suspects() {
    return this.hunt.suspectsAfter(this.turns);
  }

  ask(cell) {
    this.turns.push(this.hunt.turn(this.turns, { cell }));
    this.show();
  }

  /** For a clicker. */
  step(direction) {
    if (direction < 0 || this.suspects.length === 1) return false;
    this.ask(evenest(this.suspects));
    return true;
  }

  /** Of the cells that are in any doubt. */
  surest(suspects) {
    const doubtful = cellsOf(this.drawing).filter((cell) => smallerSide(suspects, cell));
    return doubtful.sort((one, other) => smallerSide(suspects, one) - smallerSide(suspects, other))[0];
  }

  /** The measurements that always asking the surest takes, added up over the suspects. */
  timidEffort(suspects) {
    if (suspects.length < 2) return 0;
    const [current, none] = split(suspects, this.surest(suspects));
    return suspects.length + this.timidEffort(current) + this.timidEffort(none);
  }

  withOdds(light) {
    const { suspects, drawing } = this;
    const isAsked = this.turns.some(({ cell }) => `${cell}` === `${light.cell}`);
    if (!light.cell || isAsked || suspects.length === 1) return light;
    const [current, none] = sidesOf(suspects, light.cell);
    const left = (current ** 2 + none ** 2) / suspects.length;
    const odds = `${cellName(drawing, light.cell)} has current in ${current} of ${suspects.length} suspects.`;
    const worth = current && none ? `On average, asking leaves ${left.toFixed(1)}.` : "Asking tells nothing.";
    return { ...light, text: `${odds} ${worth}${this.view.stage.pinned?.cell ? " Tap again to ask." : ""}` };
  }

  /** What the last answer did, and at the end how the two habits compare. */
  remark() {
    const [{ everyone }, last] = [this.hunt, this.turns.at(-1)];
    if (!last) return `${everyone.length} suspects: a fault at one of the pink spots, or none.`;
    const { cell, current, before, after } = last;
    const answer = `${cellName(this.drawing, cell)} has ${current ? "" : "no "}current`;
    if (after.length > 1)
      return `${answer}, which rules out ${before.length - after.length}. ${after.length} are left.`;
    const [bold, timid] = [outlook(everyone), this.timidEffort(everyone) / everyone.length];
    return `Found in ${counted(this.turns.length, "question")}. On average the least sure takes ${bold.toFixed(1)}, and the surest ${timid.toFixed(1)}.`;
  }

  show() {
    const { view, drawing, suspects, turns } = this;
    const found = suspects.length === 1;
    view.letGo();
    view.show({
      drawing,
      readings: turns,
      marks: found ? this.hunt.faults : [],
      measuring: !found,
      marking: false,
      suspicion: suspicion(suspects, drawing),
      light: { text: this.remark(), tone: found ? "right" : null },
    });
    for (const cell of cellsOf(drawing)) {
      const doubt = (2 * smallerSide(suspects, cell)) / suspects.length;
      view.table.at(cell).style.setProperty("--doubt", doubt.toFixed(2));
    }
    for (const asker of this.askers) asker.disabled = found;
  }
}
