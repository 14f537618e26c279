// @ts-check
// A puzzle on the screen: its moves, notes and trials, and after a win the card and the review.

/** @import { Spot } from "../../board/clues/field.js" */
/** @import { PuzzleGame } from "../../rules/play/game.js" */
/** @import { Command, Frame, Play, Summary, View } from "../contract.js" */

import { Field } from "../../board/clues/field.js";
import { button, relabel, undoControls } from "../../board/controls.js";
import { forPointer, html } from "../../board/dom.js";
import { savePicture } from "../../board/picture/menu.js";
import { measured } from "../../rules/circuit.js";
import { explainGiven } from "../../rules/explain.js";
import { isLarge } from "../../rules/geometry.js";
import { givenStates } from "../../rules/given.js";
import { clueInWords } from "../../rules/play/clues.js";
import { nodeName } from "../../rules/words.js";
import { listenForKeys, Screen } from "../screen.js";
import { summaryOf } from "./awards.js";
import { prompt } from "./prompt.js";
import { Review } from "./review.js";
import { reviewLists } from "./review-lists.js";
import { Session } from "./session.js";
import { mayWatch, Watching } from "./watching.js";

/** @typedef {Pick<Frame, "signal" | "covered" | "guard" | "option" | "setOption" | "resultCard">} PuzzleFrame */

/**
 * What differs between the game and a room.
 * @typedef {object} Setting
 * @property {(play: Play) => {text: string, ringed?: number[]}} instruction `ringed` shows the first move.
 * @property {(play: Play) => boolean} waitsForClock Whether to cover the board until the player starts.
 * @property {(session: Session) => Pick<Summary, "actions" | "headline" | "banner">} ending
 * @property {() => Command[]} [commands]
 * @property {(session: Session) => void} [onDrawn]
 */

/** @implements {View} */
export class PuzzleView {
  /** Set by `show`, before anything can be pressed. */
  session = /** @type {Session} */ (/** @type {unknown} */ (null));
  /** @type {ReturnType<Setting["instruction"]>} */
  instruction = { text: "" };
  isCovered = false;
  /** While it is on, two nodes make a note. */
  noting = false;
  /** @type {[number, number] | null} */
  noted = null;
  /** @type {number | undefined} The given arc that the player has just tried to change. */
  refused;
  /** @type {Review | null} It, or the solver's run, may be shown in place of a won game's card. */
  review = null;
  isWatching = false;
  watching = new Watching(() => this.draw());
  field = new Field((spot, event) => this.pick(spot, event));
  screen = new Screen("play", this.field.networkPane);
  element = this.screen.element;

  /**
   * @param {PuzzleFrame} frame
   * @param {Setting} setting
   */
  constructor(frame, setting) {
    this.frame = frame;
    this.setting = setting;
    const { field, screen } = this;
    field.schematic.gestures = {
      onHold: (arc) => this.toggle(arc, "open"),
      onSwipe: (arc) => this.move((game) => game.makeOneWay(arc), this.session.game.givenAgainstOneWay(arc)),
    };
    const [undo, redo] = [() => this.move((game) => game.undo()), () => this.move((game) => game.redo())];
    this.undo = undoControls({ undo, redo }, frame.signal);
    this.card = frame.resultCard();
    this.lists = reviewLists((/** @type {object} */ entry) => this.act(() => this.review?.select(entry)));
    /** @type {(label: string, action: () => void, kind?: string) => HTMLButtonElement} */
    const control = (label, action, kind) => button(label, () => this.act(action), { kind });
    /** @type {(label: string, move: (game: PuzzleGame) => boolean) => HTMLButtonElement} */
    const trial = (label, move) => button(label, () => [this.move(move), frame.guard()]);
    this.buttons = {
      note: button("Note", () => this.toggleNoting()),
      whatIf: trial("What if", (game) => game.beginTrial()),
      drop: trial("Drop", (game) => game.dropTrial()),
      keep: trial("Keep", (game) => game.keepTrial()),
      hint: control("Hint", () => this.askForHint(), "hint"),
      why: control("Why?", () => this.session.hinting.explain()),
      back: control("Back", () => this.backToCard()),
      onward: control("Go on", () => this.review?.advance(), "primary"),
      start: control("Start the clock", () => this.startClock(), "primary"),
    };
    const { note, whatIf, drop, keep, hint, why, back, onward, start } = this.buttons;
    this.trial = html("div", { class: "row trial" }, whatIf, drop, keep);
    this.cover = html("div", { class: "cover" }, start);
    field.networkPane.append(this.cover);
    screen.side.append(this.card.element, this.lists.element, field.list.element, field.tablePane);
    screen.actions.append(
      this.undo.element,
      screen.tableSwitch,
      note,
      why,
      this.trial,
      hint,
      back,
      onward,
      this.watching.transport.element,
    );
    listenForKeys(frame, { h: [hint], n: [note], w: [whatIf], k: [keep], d: [drop] });
    this.element.addEventListener("keydown", ({ key }) => key === "Escape" && this.act(() => {}));
  }

  /** @param {Play | null} play */
  show(play) {
    if (!play) return;
    if (play !== this.session?.play) this.screen.showTable(false);
    this.destroy();
    const session = new Session(play, () => session.isOnScreen && this.draw());
    this.session = session;
    this.instruction = this.setting.instruction(play);
    this.isCovered = this.setting.waitsForClock(play);
    this.act(() => {});
  }

  showsClock() {
    return this.isCovered || this.session.game.timed;
  }

  commands() {
    const [{ frame, field }, { won, game, play }] = [this, this.session];
    const helping = frame.option("help", true);
    const scene = {
      puzzle: game.puzzle,
      title: play.deal.title,
      network: field.network,
      tables: [field.table],
    };
    return [
      ...(won ? [] : [{ label: "Restart", run: () => this.move(() => game.restart()) }]),
      ...(this.setting.commands?.() ?? []),
      {
        label: helping ? "Don’t check clues" : "Check clues",
        run: () => this.act(() => frame.setOption("help", !helping)),
      },
      ...(this.isCovered
        ? []
        : ["SVG", "PNG"].map((kind) => ({ label: `Save as ${kind}`, run: () => savePicture(scene, kind) }))),
    ];
  }

  destroy() {
    this.session?.leave();
    this.backToCard();
    this.field.current.flowThrough(null);
  }

  /** @param {() => void} action One that has something of its own to show on the board. */
  act(action) {
    this.field.letGo();
    [this.noting, this.noted, this.refused] = [false, null, undefined];
    action();
    this.draw();
  }

  /** @type {(arc: number, mark: "block" | "open") => void} */
  toggle(arc, mark) {
    this.move(
      (game) => game.toggle(arc, mark),
      givenStates(this.session.game.puzzle).has(arc) ? arc : undefined,
    );
  }

  /**
   * @param {(game: PuzzleGame) => boolean} move
   * @param {number} [refused] The given arc that stands in its way.
   */
  move(move, refused) {
    if (this.frame.covered || this.isCovered || this.session.won) return;
    [this.noting, this.noted, this.refused] = [false, null, refused];
    this.session.move(move);
    if (this.session.won) this.field.letGo();
    this.draw();
  }

  /** @type {(spot: Spot | null, event?: MouseEvent) => void} */
  pick(spot, event) {
    const [{ field }, arc] = [this, spot?.arc];
    if (arc !== undefined) return this.toggle(arc, event?.shiftKey ? "open" : "block");
    this.refused = undefined;
    const from = field.chosen?.node;
    const pair = from !== undefined && spot?.node !== undefined && spot.node !== from && [from, spot.node];
    const cell = /** @type {[number, number] | false | undefined} */ (this.noting && (spot?.cell ?? pair));
    this.noted = cell || null;
    this.session.play.start();
    if (cell && measured(this.session.game.puzzle, cell) === null)
      this.session.move((game) => game.cycleNote(cell));
    else if (this.noting && !cell) field.chosen = spot?.node === from ? null : spot;
    else if (!cell) field.choose(spot);
    if (spot && !this.noting) this.screen.showTable(false);
    this.draw();
  }

  toggleNoting() {
    const { node } = this.field.chosen ?? {};
    [this.noting, this.noted] = [!this.noting, null];
    this.field.chosen = node === undefined ? null : { node };
    this.draw();
  }

  askForHint() {
    this.session.askForHint();
    // The button says "Hint" again, and a second tap would spend another.
    if (!this.session.hinting.asked) this.frame.guard();
  }

  startClock() {
    this.isCovered = false;
    this.session.startClock();
    this.frame.guard();
  }

  async startReview() {
    const review = new Review(this.session.game);
    this.review = review;
    await review.prepare(() => this.review === review);
    if (this.review === review) this.draw();
  }

  startWatching() {
    this.isWatching = true;
    this.watching.start(this.session.game.puzzle, () => this.isWatching);
  }

  backToCard() {
    [this.review, this.isWatching] = [null, false];
    this.watching.stop();
  }

  get state() {
    if (this.review) return "review";
    if (this.isWatching) return "watching";
    if (this.session.won) return "won";
    return this.isCovered ? "covered" : this.session.hinting.hint ? "hint" : "playing";
  }

  draw() {
    const { screen, state, session } = this;
    screen.draw(state, () => {
      this.drawField();
      this.drawSide();
      this.drawButtons();
      const { text, tone } = this.words();
      screen.say(text, tone);
      this.element.classList.toggle("trying", Boolean(session.game.position.trial));
    });
    this.setting.onDrawn?.(session);
  }

  drawField() {
    const { session, review, state, field } = this;
    const { puzzle, position } = session.game;
    const { xb } = this.watching;
    const firstMove = position.blocked.length ? null : { ringed: this.instruction.ringed };
    const guess = { blocked: [...xb.keys()].filter((arc) => xb[arc] >= 0.5), opened: [] };
    field.show({
      puzzle,
      position: review?.position ?? (this.isWatching ? guess : position),
      advice: review?.light ?? session.hinting.light ?? firstMove,
      helping: this.frame.option("help", true) || session.won,
      won: state === "won",
    });
    if (xb.length) field.network.setDiodes((/** @type {number} */ arc) => xb[arc]);
  }

  drawSide() {
    const { state, card, lists, field, session } = this;
    card.element.hidden = state !== "won";
    lists.element.hidden = state !== "review";
    this.cover.hidden = state !== "covered";
    field.list.element.hidden = ["won", "review"].includes(state) || isLarge(session.game.puzzle);
    if (this.review) lists.show(this.review);
    if (state !== "won") return;
    const { actions, ...ending } = this.setting.ending(session);
    const review = { label: "Review", run: () => this.act(() => this.startReview()) };
    const watch = { label: "Watch the solver", run: () => this.act(() => this.startWatching()) };
    const own = [
      ...(session.game.verdicts ? [review] : []),
      ...(mayWatch(session.game.puzzle) ? [watch] : []),
    ];
    card.show({ ...summaryOf(session), ...ending, actions: [...own, ...actions] });
  }

  drawButtons() {
    const [{ state, screen }, { game, hinting, paused, hintsAllowed }] = [this, this.session];
    const { note, whatIf, drop, keep, hint, why, back, onward } = this.buttons;
    const isPlaying = state === "playing" || state === "hint";
    for (const each of [this.undo.element, screen.tableSwitch, note, this.trial]) each.hidden = !isPlaying;
    screen.actions.hidden = state === "won";
    whatIf.hidden = Boolean(game.position.trial);
    drop.hidden = keep.hidden = !whatIf.hidden;
    hint.hidden = !isPlaying || !hintsAllowed || paused;
    // It would take the trial's marks for the player's own.
    hint.disabled = Boolean(game.position.trial);
    why.hidden = hint.hidden || !hinting.mayExplain;
    note.hidden ||= !why.hidden;
    back.hidden = !this.review && !this.isWatching;
    onward.hidden = !this.review?.lists;
    this.watching.transport.element.hidden = !this.isWatching;
    note.setAttribute("aria-pressed", `${this.noting}`);
    relabel(hint, hinting.label);
    this.undo.show(game.stack);
  }

  /** @returns {import("./prompt.js").Words} */
  words() {
    const { session, field } = this;
    if (this.isCovered)
      return { text: "You are playing against the clock. The puzzle shows when it starts." };
    if (this.isWatching) return { text: this.watching.text };
    if (this.noting) return { text: this.aboutNoting() };
    if (this.refused !== undefined) return { text: explainGiven(session.game.puzzle, this.refused).text };
    const usual = prompt(session, field.clues, forPointer(this.instruction.text));
    // A broken clue is news, and comes before what the player was looking at.
    const isNews = field.clues.some(({ state }) => state === "broken") && !field.chosen?.cell && !this.review;
    const text = (isNews ? null : field.text) ?? this.review?.text ?? session.hinting.text;
    return text ? { text } : usual;
  }

  aboutNoting() {
    const [{ puzzle }, { chosen, clues }] = [this.session.game, this.field];
    const clue = clues.find(({ cell }) => `${cell}` === `${this.noted}`);
    if (clue && !clue.pencil) return `That is a clue already: ${clueInWords(puzzle, clue)}.`;
    if (clue)
      return (
        clueInWords(puzzle, clue) +
        forPointer(`. Click it again ${clue.current ? "if it does not" : "to rub it out"}.`)
      );
    if (chosen?.node === undefined)
      return forPointer("For a note, click the node that the current starts from.");
    return `${forPointer("Now click")} a node that ${nodeName(puzzle, chosen.node)} reaches, or twice for one that it does not.`;
  }
}
