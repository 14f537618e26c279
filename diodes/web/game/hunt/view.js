// @ts-check
// A hunt on the screen: the prompt, the plan with its readings, the score, and at the end the review.

/** @import { Action, Frame, Play, View } from "../contract.js" */

import { button, relabel } from "../../board/controls.js";
import { html, isPlainKey, setText } from "../../board/dom.js";
import { HuntView } from "../../board/hunt/view.js";
import { today } from "../../rules/days.js";
import { suspicion } from "../../rules/hunt/suspects.js";
import { daysPlayed } from "../../rules/record/totals.js";
import { keepFocusIn } from "../focus.js";
import { adviceFor, objection } from "./advice.js";
import { summaryOf } from "./awards.js";
import { paramsOf } from "./deals.js";
import { notebook, score, turnLists } from "./panels.js";
import { Review } from "./review.js";
import { Session } from "./session.js";

/** @implements {View} */
export class HuntScreen {
  /** Set by `show`, before anything can be pressed. */
  session = /** @type {Session} */ (/** @type {unknown} */ (null));
  /** @type {Review | null} */
  review = null;
  sentence = html("p", { class: "sentence", role: "status" });

  /** @param {Frame} frame */
  constructor(frame) {
    this.frame = frame;
    /** @type {any} */
    this.board = new HuntView({
      onCell: (/** @type {number[]} */ cell) => this.act(() => this.session.measure(cell)),
      onArc: (/** @type {number} */ arc) => this.act(() => this.session.move((game) => game.mark(arc))),
    });
    this.score = score(this.board.meter.element);
    this.notebook = notebook({
      onPick: (/** @type {number[]} */ cell) => this.board.pick({ cell }),
      onShade: (/** @type {boolean} */ shade) => this.act(() => frame.setOption("shade", shade)),
    });
    this.card = frame.resultCard();
    this.lists = turnLists((/** @type {object} */ turn) => this.act(() => this.review?.select(turn)));
    /** @type {(label: string, action: () => void, kind?: string) => HTMLButtonElement} */
    const control = (label, action, kind) => button(label, () => this.act(action), { kind });
    this.buttons = {
      back: control("Back", () => this.destroy()),
      onward: control("Go on", () => this.review?.advance(), "primary"),
      hint: control("Hint", () => this.session.askForHint(), "hint"),
      declare: control("Declare", () => this.declare()),
    };
    this.unmark = control("Unmark", () => this.session.setMarks([]));
    this.quit = button("Give up", () => this.giveUp());
    this.tools = html("div", { class: "row" }, this.unmark, this.quit);
    const aside = html(
      "div",
      { class: "aside" },
      this.notebook.element,
      this.card.element,
      this.lists.element,
    );
    this.board.element.append(this.score.element, aside);
    const advice = html(
      "div",
      { class: "prompt" },
      this.sentence,
      html("div", { class: "row" }, Object.values(this.buttons)),
    );
    this.element = html("div", { class: "board game hunt" }, advice, this.board.element);
    document.addEventListener("keydown", (event) => this.onKey(event), { signal: frame.signal });
  }

  /** @param {Play | null} play */
  show(play) {
    if (!play) return;
    this.session = new Session(play, this.frame.option);
    this.act(() => this.destroy());
  }

  /** Stops any review that is being worked out. */
  destroy() {
    this.review = null;
  }

  /** @param {() => void} action */
  act(action) {
    this.board.letGo();
    action();
    this.draw();
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    if (this.frame.covered || event.repeat) return;
    const { hint, declare } = this.buttons;
    const pressed = isPlainKey(event, "h") ? hint : isPlainKey(event, "d") ? declare : null;
    if (pressed && !pressed.hidden) pressed.click();
  }

  declare() {
    this.session.declare();
    // A second tap would replace the verdict with "You have declared that already".
    this.frame.guard();
  }

  async giveUp() {
    const { play } = this.session;
    const agreed = await this.frame.confirm(
      "You will see the faults, and the solver wins this one.",
      "Give up",
    );
    if (agreed && play === this.session.play) this.act(() => this.session.move((game) => game.giveUp()));
  }

  async startReview() {
    const review = new Review(this.session.game);
    this.review = review;
    await review.prepare(() => this.review === review);
    if (this.review === review) this.draw();
  }

  /** A hunt that was given up is laid out as if won. */
  get state() {
    if (this.session.game.ended) return this.review ? "review" : "won";
    return this.session.hint ? "hint" : "playing";
  }

  draw() {
    const { session, element } = this;
    const { game, notice } = session;
    const advice = adviceFor(session);
    keepFocusIn(element, () => {
      this.drawBoard(advice);
      this.drawPanels();
      this.drawButtons();
      setText(this.sentence, this.review?.text ?? advice.text);
      if (element.dataset.state !== this.state) element.dataset.state = this.state;
      element.classList.toggle("given-up", game.ended === "given up");
      element.classList.toggle("noticing", Boolean(notice || (this.state === "playing" && game.refuted)));
    });
  }

  /** @param {object} advice */
  drawBoard(advice) {
    const { game, hint, shading, mayMark } = this.session;
    const { drawing } = game.deal;
    const position = this.review?.position ?? {
      readings: game.readings,
      marks: game.marks,
      suspicion: shading && !game.ended ? suspicion(game.suspects, drawing) : null,
      suggested: advice,
      light: game.ended && {},
      preview: hint?.cell,
    };
    this.board.show({ drawing, measuring: !game.ended, marking: mayMark, ...position });
  }

  drawPanels() {
    const { session, state } = this;
    this.score.element.hidden = this.notebook.element.hidden = Boolean(session.game.ended);
    this.card.element.hidden = state !== "won";
    this.lists.element.hidden = state !== "review";
    this.score.show(session.game);
    this.notebook.show(session);
    if (this.review) this.lists.show(this.review);
    if (state === "won") this.card.show({ ...summaryOf(session), actions: this.actions() });
  }

  /** @returns {Action[]} */
  actions() {
    const [{ frame }, { deal, ended }] = [this, this.session.game];
    const levels = Object.keys(frame.host.data.huntLevels);
    const harder = ended === "found" && deal.level ? levels[levels.indexOf(deal.level) + 1] : null;
    const same = deal.kind === "first" ? { level: levels[0] } : paramsOf(deal);
    const isDailyDone = today() in daysPlayed(frame.record, "hunt") || frame.play?.deal.day === today();
    return [
      { label: "Next hunt", primary: true, run: () => frame.go({ ...same, no: "next" }) },
      { label: "Review", run: () => this.act(() => this.startReview()) },
      ...(harder
        ? [{ label: `Move up to ${harder}`, run: () => frame.go({ level: harder, no: "next" }) }]
        : []),
      ...(isDailyDone ? [] : [{ label: "Today’s hunt", run: () => frame.go({ day: today() }) }]),
    ];
  }

  drawButtons() {
    const [{ game, hint, mayMark, isCoached }, { back, onward, declare }] = [this.session, this.buttons];
    back.hidden = onward.hidden = !this.review;
    this.buttons.hint.hidden = this.quit.hidden = Boolean(game.ended) || isCoached;
    declare.hidden = this.unmark.hidden = !mayMark;
    this.unmark.disabled = !game.marks.length;
    declare.classList.toggle("primary", !objection(game));
    relabel(this.buttons.hint, hint ? "Make the move" : "Hint");
  }
}
