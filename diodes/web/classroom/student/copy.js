// @ts-check
// Be the solver, on a phone: one copy of the network, and one clue to mend in it.

/** @import { CopyForStudent, Hand, StudentView } from "../views.js" */
/** @import { Seat } from "./desk.js" */
/** @typedef {{text: string, tone?: string | null}} Words */

import { button, relabel } from "../../board/controls.js";
import { forPointer, html, setText } from "../../board/dom.js";
import { arcsOf, Circuit, measured, toggled } from "../../rules/circuit.js";
import { explain, explainGiven } from "../../rules/explain.js";
import { givenStates, sorted, withoutGiven } from "../../rules/given.js";
import { recall, remember, SHARED } from "../../rules/storage.js";
import { nodeName } from "../../rules/words.js";
import { NetworkPane } from "../panes.js";
import { Desk, onItsWay, PAUSED } from "./desk.js";

const HAIR = 1e-9;

/** @type {(x: number[], arc: number) => number} What it costs to change this arc, in hundredths. */
const priceOf = (x, arc) => 100 * Math.abs(2 * x[arc] - 1);

/** @type {(x: number[], blocked: number[]) => number[]} */
const changesTo = (x, blocked) => [...x.keys()].filter((arc) => blocked.includes(arc) !== x[arc] >= 0.5);

/** @type {(x: number[], blocked: number[]) => number} The sum of the prices as they are shown. */
const costOf = (x, blocked) =>
  changesTo(x, blocked).reduce((sum, arc) => sum + Math.round(priceOf(x, arc)), 0);

export class CopyView {
  /** The activity and the round, whose work in hand is `blocked`. */
  name = "";
  /** @type {number[]} */
  blocked = [];
  /** @type {number[]} The copy as it was dealt. */
  rounded = [];
  note = html("p", { class: "desk-note", role: "status" });
  reset = button("Start again", () => this.change(this.rounded));
  handIn = button("Hand it in", () => this.send(), { kind: "primary" });

  /**
   * @param {StudentView} view
   * @param {Seat} seat
   */
  constructor(view, seat) {
    this.view = view;
    this.seat = seat;
    this.pane = new NetworkPane(this.copy.puzzle);
    this.pane.network.onPick = (/** @type {{arc?: number} | null} */ spot) => this.pick(spot?.arc);
    this.desk = new Desk("mending", this.pane.element);
    this.element = this.desk.element;
    this.desk.screen.side.append(this.note);
    this.desk.screen.actions.append(this.reset, this.handIn);
  }

  /** @returns {CopyForStudent} */
  get copy() {
    return this.view.activity;
  }

  get mayMend() {
    return this.copy.isOpen && !this.view.switches.paused;
  }

  /** @param {StudentView} view */
  show(view) {
    this.view = view;
    const { id, round, puzzle, hand } = this.copy;
    if (hand && `${id} ${round}` !== this.name) {
      const draft = recall("copy", SHARED);
      this.name = `${id} ${round}`;
      this.rounded = arcsOf(puzzle).filter((arc) => hand.x[arc] >= 0.5);
      this.blocked = draft?.name === this.name ? draft.blocked : (hand.mine?.blocked ?? this.rounded);
    }
    this.draw();
  }

  /** @param {number | undefined} arc */
  pick(arc) {
    const { puzzle } = this.copy;
    if (arc === undefined || !this.mayMend) return;
    if (givenStates(puzzle).has(arc)) setText(this.note, explainGiven(puzzle, arc).text);
    else this.change(toggled(this.blocked, arc));
  }

  /** @param {number[]} blocked */
  change(blocked) {
    this.blocked = sorted(blocked);
    remember("copy", { version: 1, name: this.name, blocked: this.blocked }, SHARED);
    this.draw();
  }

  send() {
    this.seat.say({ type: "mend", round: this.copy.round, blocked: this.blocked });
    this.draw();
  }

  draw() {
    const { round, hand, found, ranOn, isOpen } = this.copy;
    setText(this.desk.score, `Round ${round}`);
    this.desk.screen.actions.hidden = !isOpen || !hand;
    this.desk.screen.element.dataset.state = found ? "won" : "mending";
    if (found || ranOn || !hand) return this.drawWholeNetwork();
    const { puzzle } = this.copy;
    const blocked = hand.used?.blocked ?? this.blocked;
    const light = /** @type {Words & {route: number[], diodes: number[]}} */ (
      explain(puzzle, new Circuit(puzzle, blocked), { cell: hand.cell })
    );
    const changed = changesTo(hand.x, blocked);
    const isMended = light.tone !== "broken";
    const priced = withoutGiven(puzzle, [...changed, ...(isMended ? [] : [...light.route, ...light.diodes])]);
    this.pane.setBlocked(blocked);
    this.pane.network.light(light);
    this.pane.network.markArcs("ringed", changed);
    this.pane.label((arc) => (priced.includes(arc) ? `${Math.round(priceOf(hand.x, arc))}` : ""));
    const [from, to] = hand.cell.map((node) => nodeName(puzzle, node));
    const clue = `Your clue: ${from} must ${measured(puzzle, [hand.cell[0], hand.cell[1]]) ? "" : "not "}reach ${to}`;
    const state = { text: `${isMended ? "✓" : "×"} ${light.text}`, tone: isMended ? "right" : "broken" };
    this.desk.say(clue, isOpen ? state : { text: comparison(hand) });
    if (isOpen) this.drawHandingIn(hand, isMended, changed.length ? costOf(hand.x, blocked) : null);
    else setText(this.note, `${hand.used ? "This mend went into the average. " : ""}Look at the screen.`);
  }

  /** @type {(hand: Hand, isMended: boolean, cost: number | null) => void} */
  drawHandingIn(hand, isMended, cost) {
    const [{ mine }, said] = [hand, this.seat.said("mend")];
    const isIn = Boolean(mine) && `${mine?.blocked}` === `${this.blocked}`;
    const isSent = said?.round === this.copy.round && `${said.blocked}` === `${this.blocked}`;
    let advice = forPointer(
      "Click to add or remove a diode. Each number is the cost of that change: spend little.",
    );
    if (!this.mayMend) advice = PAUSED;
    else if (isIn && !cheaper(hand)) advice = "That is the cheapest mend, just what the solver would do.";
    else if (isIn) advice = `It works. ${cheaper(hand)} Can you find it?`;
    else if (isSent) advice = onItsWay(this.seat);
    else if (isMended && cost === null) advice = "This copy meets its clue already. Hand it in as it is.";
    else if (isMended) advice = "Mended. Never mind the other clues.";
    setText(this.note, advice);
    relabel(this.handIn, isIn ? "Handed in" : `Hand it in${cost === null ? "" : `: cost ${cost}`}`);
    this.handIn.disabled = !this.mayMend || !isMended || isIn || isSent;
    this.reset.disabled = !this.mayMend || cost === null;
  }

  /** When there is no copy to mend. */
  drawWholeNetwork() {
    const [{ found, ranOn, hand }, { pane, desk }] = [this.copy, this];
    pane.setBlocked(found ?? []);
    pane.network.light({});
    pane.label(() => "");
    setText(this.note, hand && !ranOn ? comparison(hand) : "Look at the screen.");
    if (found) {
      const finder = ranOn ? "The computer ran on from the class’s work, and" : "The class has done it:";
      desk.say("Solved", { text: `✓ ${finder} these diodes match every clue.`, tone: "right" });
    } else if (ranOn) desk.say("No agreement", { text: "The computer ran on, but the copies never agreed." });
    else
      desk.say("Be the solver", { text: "You will get a copy of this network to mend in the next round." });
  }

  destroy() {
    this.desk.destroy();
  }
}

/**
 * A sentence about a cheaper mend than the one handed in, or nothing if there is none.
 * @param {Hand} hand
 */
function cheaper({ x, mine, cheapest }) {
  if (!mine || !cheapest) return "";
  const least = changesTo(x, cheapest).reduce((sum, arc) => sum + priceOf(x, arc) / 100, 0);
  if (mine.cost <= least + HAIR) return "";
  const cost = costOf(x, cheapest);
  return cost < costOf(x, mine.blocked)
    ? `There is one that costs only ${cost}.`
    : "There is one a hair cheaper.";
}

/**
 * Whose mend was used, and how the student's own compared.
 * @param {Hand} hand
 */
function comparison(hand) {
  const { x, mine, used } = hand;
  if (!used) return "The round has closed.";
  if (mine?.outcome !== "counted") {
    const why = mine?.outcome === "too late" ? "Your mend came too late" : "No mend of yours was in";
    const whose = used.by === "computer" ? "the computer’s" : "a classmate’s";
    return `${why}, so ${whose} was used. It cost ${costOf(x, used.blocked)}.`;
  }
  const cost = costOf(x, mine.blocked);
  if (used.by === "you") return `Your mend was used. It cost ${cost}. ${cheaper(hand) || "None is cheaper."}`;
  return `Your mend cost ${cost}. A classmate’s cost ${costOf(x, used.blocked)}, and was used.`;
}
