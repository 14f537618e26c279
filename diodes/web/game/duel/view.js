// @ts-check
// A duel on the screen: the board, the score, the solver at work, and the four calls.

/** @import { Spot } from "../../board/clues/field.js" */
/** @import { Action, Frame, Play, View } from "../contract.js" */
/** @import { Page, Reviewed } from "./review.js" */

import { Field } from "../../board/clues/field.js";
import { button, relabel } from "../../board/controls.js";
import { forPointer, html } from "../../board/dom.js";
import { range } from "../../rules/circuit.js";
import { today } from "../../rules/days.js";
import { BACKWARD, BOTH_WAYS, DEAD, FORWARD, keepsGiven, marksIn } from "../../rules/duel/calls.js";
import { deducing, easiestWire } from "../../rules/duel/deduction.js";
import { abbreviated } from "../../rules/geometry.js";
import { toggledMark, withGivenMarks } from "../../rules/play/game.js";
import { daysPlayed } from "../../rules/record/totals.js";
import { inSlices } from "../../rules/slices.js";
import { arcName } from "../../rules/words.js";
import { listenForKeys, Screen } from "../screen.js";
import { pagesOf, reviewing } from "./review.js";
import { Scope } from "./scope.js";
import { Session } from "./session.js";
import { prompt, rivalIn, summaryOf } from "./words.js";

const CALLS = [FORWARD, BACKWARD, BOTH_WAYS, DEAD];
const UNKNOWABLE = "No short reasoning gives this wire yet, so it is a guess. Most wires are one-way.";

/** @implements {View} */
export class DuelView {
  /** Set by `show`, before anything can be pressed. */
  session = /** @type {Session} */ (/** @type {unknown} */ (null));
  isPencilling = false;
  /** @type {Page[]} The coach's reasoning, or a round of the review. */
  pages = [];
  page = 0;
  /** @type {Reviewed[] | null} Empty while it is being worked out. */
  review = null;
  round = 0;
  field = new Field((spot) => this.pick(spot));
  screen = new Screen("duel", this.field.networkPane);
  element = this.screen.element;
  tools = this.screen.tableSwitch;
  scope = new Scope();
  score = html("div", { class: "duel-score" });
  rounds = html("div", { class: "duel-rounds", role: "group", "aria-label": "Rounds" });
  solveLink = html("a", {}, "Open this run in Solve");

  /** @param {Frame} frame */
  constructor(frame) {
    this.frame = frame;
    const { field, screen } = this;
    field.schematic.gestures = { onHold: (arc) => this.pencil(arc, true), onSwipe: (arc) => this.swipe(arc) };
    /** @type {(label: string, action: () => void, kind?: string) => HTMLButtonElement} */
    const control = (label, action, kind) => button(label, () => this.act(action), { kind });
    this.calls = CALLS.map((call) => control("", () => this.choose(call), "call"));
    this.buttons = {
      pencil: control("Pencil", () => this.togglePencil()),
      lock: control("Call it", () => this.turn(() => this.session.lockIn()), "primary"),
      next: control("Next round", () => this.turn(() => this.session.goOn()), "primary"),
      back: control("Back", () => this.closePages()),
      votes: control("Solver’s votes", () => this.turnTo(this.pages.length - 1)),
      onward: control("Go on", () => this.turnTo(this.page + 1), "primary"),
      coach: control("Coach", () => this.coach()),
    };
    const { pencil, lock, next, back, votes, onward, coach } = this.buttons;
    this.card = frame.resultCard();
    this.standing = html("div", { class: "duel-standing" }, this.score, this.scope.element);
    screen.side.append(
      this.standing,
      this.card.element,
      this.rounds,
      this.solveLink,
      field.list.element,
      field.tablePane,
    );
    screen.actions.append(coach, pencil, ...this.calls, lock, next, back, votes, onward);
    const numbered = Object.fromEntries(this.calls.map((each, i) => [i + 1, [each]]));
    listenForKeys(frame, { ...numbered, p: [pencil], c: [lock, next], h: [coach] });
  }

  /** @param {Play | null} play */
  show(play) {
    if (!play) return;
    this.destroy();
    this.session = new Session(play, this.frame.record, () => this.draw());
    this.isPencilling = false;
    this.act(() => this.closePages());
  }

  destroy() {
    if (this.session) this.session.isOnScreen = false;
    this.scope.stop();
    this.field.current.flowThrough(null);
  }

  /** @param {() => void} action */
  act(action) {
    this.field.letGo();
    action();
    this.draw();
  }

  /** @param {() => void} step One that puts other buttons under the finger. */
  turn(step) {
    step();
    this.closePages();
    this.frame.guard();
  }

  /** @param {Spot | null} spot */
  pick(spot) {
    const arc = spot?.arc;
    if (arc === undefined) {
      this.field.choose(spot);
      if (spot) this.screen.showTable(false);
    } else if (this.isPencilling) this.pencil(arc, false);
    else if (this.state === "calling") this.session.pick(arc >> 1);
    this.draw();
  }

  togglePencil() {
    this.isPencilling = !this.isPencilling;
  }

  /** @type {(arc: number, asOpen: boolean) => void} */
  pencil(arc, asOpen) {
    if (this.state !== "calling") return;
    this.session.draw([arc, toggledMark(this.session.pencil, arc, asOpen ? "open" : "block")]);
    this.draw();
  }

  /** @param {number} arc */
  swipe(arc) {
    const { session } = this;
    if (this.state !== "calling") return;
    if (!this.isPencilling) session.pick(arc >> 1);
    if (!this.isPencilling && session.wire === arc >> 1) session.choose(arc & 1 ? BACKWARD : FORWARD);
    else session.draw([arc, "open"], [arc ^ 1, "block"]);
    this.draw();
  }

  /** @param {number} call */
  choose(call) {
    this.session.choose(call);
    this.closePages();
  }

  /** It picks the easiest wire if none is picked, and then reasons it out a step at a time. */
  async coach() {
    const { session } = this;
    const { duel } = session;
    if (this.pages.length)
      return this.page + 1 < this.pages.length ? this.turnTo(this.page + 1) : this.closePages();
    if (session.wire === null) session.pick(await inSlices(easiestWire(duel)));
    const { wire } = session;
    const line = wire === null ? null : await inSlices(deducing(duel, wire));
    if (wire === null || duel !== this.session.duel || wire !== session.wire) return;
    this.pages = line ? pagesOf(duel, line) : [{ text: UNKNOWABLE, position: session.position, light: {} }];
    this.page = 0;
    this.draw();
  }

  async startReview() {
    const [{ session }, waiting] = [this, /** @type {Reviewed[]} */ ([])];
    this.review = waiting;
    const wanted = () => this.review === waiting && session.isOnScreen;
    const review = await inSlices(reviewing(session.duel), { wanted });
    if (!wanted()) return;
    this.review = review;
    this.rounds.replaceChildren(
      ...(this.review ?? []).map(({ name, verdict }, round) => {
        const attributes = {
          type: "button",
          "data-verdict": verdict,
          onclick: () => this.act(() => this.openRound(round)),
        };
        return html("button", attributes, html("b", {}, name), " ", html("small", {}, verdict));
      }),
    );
    this.act(() => this.openRound(0));
  }

  /** @param {number} round */
  openRound(round) {
    [this.round, this.pages, this.page] = [round, this.review?.[round].pages ?? [], 0];
  }

  /** @param {number} page */
  turnTo(page) {
    if (page < this.pages.length) this.page = page;
    else this.openRound((this.round + 1) % this.session.duel.length);
  }

  closePages() {
    [this.pages, this.review] = [[], null];
  }

  get state() {
    if (this.review) return "review";
    return this.session.isShowing ? "showing" : this.session.duel.over ? "won" : "calling";
  }

  draw() {
    const { screen, session, state, field } = this;
    screen.draw(state, () => {
      const page = this.pages[this.page];
      this.drawField(page);
      this.drawSide();
      this.drawButtons();
      const isWaiting = state === "review" && !page;
      const text = field.text ?? page?.text ?? (isWaiting ? "Thinking…" : null);
      const words = text ? { text } : prompt(session, forPointer("Click"));
      screen.say(words.text, words.tone);
    });
  }

  /** @param {Page | undefined} page */
  drawField(page) {
    const { session, state, field } = this;
    const [{ duel, wire }, { puzzle }] = [session, session.duel];
    const won = state === "won";
    const position = won
      ? { blocked: puzzle.answer, opened: [] }
      : state === "showing"
        ? marksIn(duel.shown)
        : session.position;
    field.show({
      puzzle,
      position: withGivenMarks(puzzle, page?.position ?? position),
      advice: page?.light,
      helping: !page?.xb,
      won,
    });
    field.network.markArcs("picked", wire === null || duel.over ? [] : [2 * wire, 2 * wire + 1]);
    const { xb } = page ?? {};
    if (xb) field.network.setDiodes((/** @type {number} */ arc) => xb[arc]);
  }

  drawSide() {
    const { session, state, card, frame, solveLink } = this;
    const [{ thought, wire }, reviewed] = [session, this.review?.[this.round]];
    card.element.hidden = state !== "won";
    this.standing.hidden = state === "review";
    this.scope.element.hidden = state === "won";
    this.field.list.element.hidden = state === "won";
    this.rounds.hidden = !reviewed;
    solveLink.hidden = !reviewed || !frame.host.app;
    if (reviewed && frame.host.app) solveLink.href = frame.host.app.href("solve", reviewed.run);
    [...this.rounds.children].forEach((each, round) =>
      each.setAttribute("aria-pressed", round === this.round),
    );
    const shown = state === "showing" ? wire : null;
    this.scope.show(thought, shown, shown === null ? [] : this.directionsOf(shown));
    this.drawScore();
    if (state === "won") card.show({ ...summaryOf(session, frame.record), actions: this.actions() });
  }

  /**
   * With names as short as in the clues, since a button has no room for a street's.
   * @param {number} wire
   */
  directionsOf(wire) {
    const { puzzle } = this.session.duel;
    return [0, 1].map((way) => arcName({ ...puzzle, names: abbreviated(puzzle.names) }, 2 * wire + way));
  }

  drawScore() {
    const { duel } = this.session;
    const sides = /** @type {const} */ ([
      ["yours", "You"],
      ["its", rivalIn(this.session)],
    ]);
    const key = JSON.stringify([duel.rounds, duel.length, sides]);
    if (key === this.score.dataset.key) return;
    this.score.dataset.key = key;
    const rows = sides.map(([side, name]) => {
      const pips = range(duel.length).map((i) => {
        const round = duel.rounds[i];
        return html("i", {
          class: round ? (round[side] === duel.truth(round.wire) ? "right" : "wrong") : null,
        });
      });
      return html(
        "div",
        {},
        html("span", {}, name),
        " ",
        html("strong", {}, `${duel.score[side]}`),
        html("span", { class: "pips" }, pips),
      );
    });
    this.score.replaceChildren(...rows);
  }

  /** @returns {Action[]} */
  actions() {
    const { frame } = this;
    const isDailyDone = today() in daysPlayed(frame.record, "duel");
    return [
      { label: "Next duel", primary: true, run: () => frame.go({ no: "next" }) },
      { label: "Review", run: () => this.act(() => this.startReview()) },
      ...(isDailyDone ? [] : [{ label: "Today’s duel", run: () => frame.go({ day: today() }) }]),
    ];
  }

  drawButtons() {
    const [{ state, session }, { pencil, lock, next, back, votes, onward, coach }] = [this, this.buttons];
    const { wire, duel } = session;
    const ways = wire === null ? ["→", "←"] : this.directionsOf(wire);
    this.calls.forEach((each, i) => {
      relabel(each, [...ways, "Both ways", "Dead"][i]);
      each.disabled = wire === null || !keepsGiven(duel.puzzle, wire, CALLS[i]);
      each.setAttribute("aria-pressed", `${session.call === CALLS[i]}`);
    });
    for (const each of [pencil, ...this.calls, lock]) each.hidden = state !== "calling";
    for (const each of [back, votes, onward]) each.hidden = state !== "review";
    votes.disabled = onward.disabled = !this.pages.length;
    lock.disabled = !session.mayLockIn;
    next.hidden = state !== "showing";
    coach.hidden = state !== "calling" || !session.isCoached;
    pencil.hidden ||= session.isCoached;
    this.tools.hidden = state === "won";
    this.screen.actions.hidden = state === "won";
    pencil.setAttribute("aria-pressed", `${this.isPencilling}`);
    relabel(next, duel.over ? "See the result" : "Next round");
    relabel(coach, !this.pages.length ? "Coach" : this.page + 1 < this.pages.length ? "Go on" : "OK");
  }
}
