// @ts-check
// A puzzle on the screen: the prompt, the field, the race, and after a win the card, review and replay.

/** @import { Rivalry } from "../../rules/messages.js" */
/** @import { PuzzleGame } from "../../rules/play/game.js" */
/** @import { Action, Frame, Play, View } from "../contract.js" */
/** @import { Dealt } from "./deals.js" */

import { button, relabel, undoControls } from "../../board/controls.js";
import { html, isPlainKey, setText } from "../../board/dom.js";
import { pictureMenu } from "../../board/picture/menu.js";
import { keepFocusIn } from "../focus.js";
import { summaryOf } from "./awards.js";
import { Field } from "./field.js";
import { prompt } from "./prompt.js";
import { Replay } from "./replay.js";
import { Review } from "./review.js";
import { reviewLists } from "./review-lists.js";
import { scoreboard } from "./scoreboard.js";
import { Session } from "./session.js";

/** @typedef {Pick<Frame, "signal" | "covered" | "guard" | "option" | "setOption" | "resultCard">} PuzzleFrame */

/**
 * @typedef {object} Services
 * @property {(dealt: Dealt) => Promise<Rivalry | null>} rivalry
 * @property {(session: Session) => Action[]} waysOn For the result card.
 * @property {(session: Session) => void} [onDrawn]
 */

/** @implements {View} */
export class PuzzleView {
  /** Set by `show`, before anything can be pressed. */
  session = /** @type {Session} */ (/** @type {unknown} */ (null));
  /**
   * It, or the replay, may be shown in place of a won game's card.
   * @type {Review | null}
   */
  review = null;
  replaying = false;
  replay = new Replay();
  sentence = html("p", { class: "sentence", role: "status" });

  /**
   * @param {PuzzleFrame} frame
   * @param {Services} services
   */
  constructor(frame, services) {
    this.frame = frame;
    this.services = services;
    const { signal } = frame;
    /** @param {(game: PuzzleGame) => boolean} move */
    const onMove = (move) => {
      if (!frame.covered) this.session.move(move);
      this.draw();
    };
    this.field = new Field({ onMove, onLook: () => this.session.play.start() }, signal);
    this.undo = undoControls(
      { undo: () => onMove((game) => game.undo()), redo: () => onMove((game) => game.redo()) },
      signal,
    );
    this.tools = this.undo.element;
    this.card = frame.resultCard();
    this.lists = reviewLists((/** @type {object} */ entry) => this.act(() => this.review?.select(entry)));
    this.scoreboard = scoreboard((/** @type {string} */ name, /** @type {unknown} */ value) =>
      this.act(() => frame.setOption(name, value)),
    );
    /** @type {(label: string, action: () => void, kind?: string) => HTMLButtonElement} */
    const control = (label, action, kind) => button(label, () => this.act(action), { kind });
    this.buttons = {
      back: control("Back", () => this.backToCard()),
      onward: control("Go on", () => this.review?.advance(), "primary"),
      reveal: control("Reveal the hidden cells", () => this.reveal(), "primary reveal"),
      hint: control("Hint", () => this.session.askForHint(), "hint"),
    };
    const picture = pictureMenu(() => {
      const [{ game, play }, { network, table }] = [this.session, this.field];
      return { puzzle: game.puzzle, title: play.deal.title, network, tables: [table] };
    });
    const { race, options } = this.scoreboard;
    this.side = html("div", { class: "aside" }, this.card.element, this.lists.element, options, picture);
    this.field.element.append(race, this.side);
    const advice = html(
      "div",
      { class: "prompt" },
      this.sentence,
      html("div", { class: "row" }, Object.values(this.buttons)),
    );
    this.element = html("div", { class: "board game play" }, advice, this.field.element, this.replay.element);
    const { hint } = this.buttons;
    const onKey = (/** @type {KeyboardEvent} */ event) =>
      isPlainKey(event, "h") && !frame.covered && !hint.hidden && hint.click();
    document.addEventListener("keydown", onKey, { signal });
  }

  /** @param {Play | null} play */
  show(play) {
    if (!play) return;
    const before = this.session;
    const session = new Session(play, this.frame.option, () => session.isOnScreen && this.draw());
    this.destroy();
    this.session = session;
    if (before?.play === play && before.rivalry) session.meet(before.rivalry);
    else this.findRival(session);
    this.field.letGo();
    this.draw();
  }

  /** @param {Session} session */
  async findRival(session) {
    const rivalry = session.mayRace ? await this.services.rivalry(session.play.deal.data) : null;
    if (!session.isOnScreen) return;
    session.meet(rivalry);
    if (session.mayRace) this.draw();
  }

  commands() {
    const run = () => this.act(() => this.session.move((game) => game.restart()));
    return this.session.game.ended ? [] : [{ label: "Restart", run }];
  }

  destroy() {
    this.session?.leave();
    this.backToCard();
    this.field.current.flowThrough(null);
  }

  /** @param {() => void} action One that has something to show on the board. */
  act(action) {
    this.field.letGo();
    action();
    this.draw();
  }

  reveal() {
    this.session.reveal();
    this.frame.guard();
  }

  async startReview() {
    const review = new Review(this.session.game);
    this.review = review;
    await review.prepare(() => this.review === review);
    if (this.review === review) this.draw();
  }

  startReplay() {
    this.replaying = true;
    this.replay.load(this.session);
  }

  backToCard() {
    [this.review, this.replaying] = [null, false];
    this.replay.transport.halt();
  }

  get state() {
    if (this.review) return "review";
    if (this.replaying) return "replay";
    if (this.session.game.matches) return "won";
    return this.session.hinting.hint ? "hint" : "playing";
  }

  draw() {
    keepFocusIn(this.element, () => {
      this.field.show(this.session, this.review);
      this.drawPanels();
      this.drawButtons();
      this.tick();
      this.element.dataset.state = this.state;
      this.element.classList.toggle("ended", this.session.game.ended);
    });
    this.services.onDrawn?.(this.session);
  }

  drawPanels() {
    const { session, state, card, lists, field } = this;
    const { race, options } = this.scoreboard;
    field.element.hidden = state === "replay";
    this.replay.element.hidden = state !== "replay";
    lists.element.hidden = state !== "review";
    card.element.hidden = state !== "won" || session.guessing;
    race.hidden = session.isLesson || !["playing", "hint"].includes(state);
    options.hidden = race.hidden || !session.mayRace;
    this.side.hidden = [card.element, lists.element, options].every(({ hidden }) => hidden);
    field.element.classList.toggle("no-race", this.side.hidden && race.hidden);
    if (!card.element.hidden) card.show({ ...summaryOf(session), actions: this.actions() });
    if (this.review) lists.show(this.review);
  }

  /** @returns {Action[]} */
  actions() {
    const { game, rival, isLesson } = this.session;
    const review = { label: "Review", run: () => this.act(() => this.startReview()) };
    const replay = { label: "Replay the race", run: () => this.act(() => this.startReplay()) };
    const mayReview = game.ended && game.verdicts && !isLesson;
    return [
      ...(mayReview ? [review] : []),
      ...(rival ? [replay] : []),
      ...this.services.waysOn(this.session),
    ];
  }

  drawButtons() {
    const [{ state }, { back, onward, reveal, hint }] = [this, this.buttons];
    const { game, hinting, guessing, paused, hintsAllowed } = this.session;
    back.hidden = state !== "review" && state !== "replay";
    onward.hidden = !this.review?.lists;
    reveal.hidden = state !== "won" || !guessing;
    hint.hidden = game.matches || !hintsAllowed || paused;
    relabel(hint, hinting.label);
    this.undo.element.hidden = game.ended;
    this.undo.show(game.stack);
  }

  tick() {
    this.scoreboard.show(this.session);
    setText(this.sentence, this.review?.text ?? prompt(this.session));
  }
}
