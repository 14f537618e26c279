// @ts-check
// A hunt on the screen: the prompt, the plan with its readings, the score, and at the end the review.

/** @import { Clue } from "../../rules/play/clues.js" */
/** @import { Action, Frame, Play, View } from "../contract.js" */

import { ClueList } from "../../board/clues/list.js";
import { button, relabel } from "../../board/controls.js";
import { html } from "../../board/dom.js";
import { HuntView } from "../../board/hunt/view.js";
import { today } from "../../rules/days.js";
import { suspicion } from "../../rules/hunt/suspects.js";
import { daysPlayed } from "../../rules/record/totals.js";
import { fromTo } from "../../rules/words.js";
import { listenForKeys, Screen } from "../screen.js";
import { adviceFor, objection } from "./advice.js";
import { summaryOf } from "./awards.js";
import { paramsOf } from "./deals.js";
import { score, turnLists } from "./panels.js";
import { Review } from "./review.js";
import { Session } from "./session.js";

/** @implements {View} */
export class HuntScreen {
  /** Set by `show`, before anything can be pressed. */
  session = /** @type {Session} */ (/** @type {unknown} */ (null));
  /** @type {Review | null} */
  review = null;
  readings = new ClueList();

  /** @param {Frame} frame */
  constructor(frame) {
    this.frame = frame;
    /** @type {any} */
    this.board = new HuntView({
      onCell: (/** @type {number[]} */ cell) => this.act(() => this.session.measure(cell)),
      onArc: (/** @type {number} */ arc) => this.act(() => this.session.move((game) => game.mark(arc))),
    });
    this.score = score(this.board.meter.element);
    const { stage, network, table, cellKeys } = this.board;
    const { explain } = stage;
    stage.explain = (/** @type {{node?: number}} */ spot) => {
      const [light, { node = -1 }] = [explain(spot), spot];
      return { ...light, tags: light.cell ? [] : this.clues.filter(({ cell }) => cell.includes(node)) };
    };
    stage.views.push(this.readings);
    this.readings.onPick = (spot) => this.board.pick(spot);
    this.card = frame.resultCard();
    this.lists = turnLists((/** @type {object} */ turn) => this.act(() => this.review?.select(turn)));
    /** @type {(label: string, action: () => void, kind?: string) => HTMLButtonElement} */
    const control = (label, action, kind) => button(label, () => this.act(action), { kind });
    this.buttons = {
      back: control("Back", () => this.destroy()),
      onward: control("Go on", () => this.review?.advance(), "primary"),
      hint: control("Hint", () => this.askForHint(), "hint"),
      declare: control("Declare", () => this.declare()),
    };
    this.unmark = control("Unmark", () => this.session.setMarks([]));
    this.tools = button("Give up", () => this.giveUp());
    this.screen = new Screen("hunt", html("div", { class: "network-pane" }, network.element));
    const { element, side, actions, tableSwitch } = this.screen;
    const tablePane = html("div", { class: "table-pane" }, table.element, cellKeys);
    side.append(
      this.card.element,
      this.lists.element,
      this.score.element,
      stage.caption,
      this.readings.element,
      tablePane,
    );
    actions.append(tableSwitch, this.unmark, ...Object.values(this.buttons));
    this.element = element;
    this.board.placeIn(element);
    listenForKeys(frame, { h: [this.buttons.hint], d: [this.buttons.declare] });
  }

  commands() {
    const { mayShade, isCoached, shading } = this.session;
    const run = () => this.act(() => this.frame.setOption("shade", !shading));
    return mayShade && !isCoached
      ? [{ label: shading ? "Hide the suspects" : "Shade the suspects", run }]
      : [];
  }

  /** @returns {Clue[]} The readings. One that the marks do not explain is broken. */
  get clues() {
    const { readings, unexplained } = this.session.game;
    return readings.map(({ cell, current }) => ({
      cell,
      current,
      state: unexplained.includes(cell) ? "broken" : "met",
    }));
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

  askForHint() {
    this.session.askForHint();
    // A second tap would spend a measurement, or another hint.
    this.frame.guard();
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
    const { session, screen, state } = this;
    const { game, notice } = session;
    const advice = adviceFor(session);
    screen.draw(state, () => {
      this.drawPanels();
      this.drawBoard(advice);
      this.drawButtons();
      const tone =
        notice || (state === "playing" && game.isJustRefuted)
          ? "broken"
          : state === "won" && game.ended === "found"
            ? "right"
            : null;
      screen.say(this.review?.text ?? advice.text, tone);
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
    const { drawing } = session.game.deal;
    for (const each of [this.score.element, this.readings.element, this.board.stage.caption])
      each.hidden = Boolean(session.game.ended);
    this.card.element.hidden = state !== "won";
    this.lists.element.hidden = state !== "review";
    this.score.show(session.game);
    this.readings.show(drawing, this.clues, ({ cell, current, state }) => {
      return `${current ? "Current" : "No current"} ${fromTo(drawing, cell)}${state === "broken" ? ", unexplained" : ""}`;
    });
    this.readings.element.scrollTop = session.game.readings.length > 12 ? 1e4 : 0;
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
    this.buttons.hint.hidden = this.tools.hidden = Boolean(game.ended) || isCoached;
    declare.hidden = this.unmark.hidden = !mayMark;
    this.screen.tableSwitch.hidden = Boolean(game.ended);
    this.screen.actions.hidden = this.state === "won";
    this.unmark.disabled = !game.marks.length;
    declare.classList.toggle("primary", !objection(game));
    relabel(this.buttons.hint, hint ? "Make the move" : "Hint");
  }
}
