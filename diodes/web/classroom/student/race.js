// @ts-check
// Class against the solver, on a phone: the game itself, and now and then a vote in its place.

/** @import { Position } from "../../rules/play/game.js" */
/** @import { RaceForStudent, Standing, StudentView } from "../views.js" */
/** @import { Seat } from "./desk.js" */

import { button } from "../../board/controls.js";
import { html, setText } from "../../board/dom.js";
import { FixedGame } from "../../game/puzzle/fixed.js";
import { recall, remember, SHARED } from "../../rules/storage.js";
import { clock, number } from "../../rules/words.js";
import { Countdown } from "../panes.js";
import { DebateView } from "./debate.js";
import { PAUSED } from "./desk.js";

const TICK_MS = 200;
const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });
/** @type {Record<string, string>} */
const ENDINGS = { one: "st", two: "nd", few: "rd" };

/** @param {Position} position */
const keyOf = ({ blocked, opened }) => `${blocked} / ${opened}`;

export class RaceView {
  /** When the latest view came, by this phone's clock. */
  heardAt = 0;
  position = {
    blocked: /** @type {number[]} */ ([]),
    opened: /** @type {number[]} */ ([]),
    hints: 0,
    won: false,
  };
  game = new FixedGame((position) => this.moved(position));
  countdown = new Countdown();
  tool = button("I’m stuck", () => this.report(!this.isStuck));
  news = html("p", { class: "race-news" });
  verdict = html("p", { class: "race-verdict", role: "status" });
  playing = html("div", { class: "student-game" }, this.verdict, this.game.element, this.countdown.element);
  timer = setInterval(() => this.tick(), TICK_MS);

  /**
   * @param {StudentView} view
   * @param {Seat} seat
   */
  constructor(view, seat) {
    const { id, puzzle, attempt } = /** @type {RaceForStudent} */ (view.activity);
    const saved = recall("race-moves", SHARED);
    const isAhead = saved?.id === id && saved.moves >= attempt.revision;
    /** @type {{moves: number, key: string}} */
    this.count = isAhead ? saved : { version: 1, id, moves: attempt.revision, key: keyOf(attempt) };
    /** @type {boolean} */
    this.isStuck = seat.said("position")?.stuck ?? attempt.handUp;
    this.view = view;
    this.seat = seat;
    this.debate = new DebateView(puzzle, seat);
    this.element = html("div", {}, this.playing, this.debate.element);
    this.game.title.after(this.news);
  }

  /** @returns {RaceForStudent} */
  get race() {
    return this.view.activity;
  }

  /** The room's clock. Without a line it may run ahead, and the server allows for that. */
  get seconds() {
    return this.race.seconds + (this.view.isRunning ? (Date.now() - this.heardAt) / 1000 : 0);
  }

  /** @param {StudentView} view */
  show(view) {
    [this.view, this.heardAt] = [view, Date.now()];
    this.draw();
  }

  draw() {
    const [{ id, puzzle, attempt, debate, win }, { hints, paused }] = [this.race, this.view.switches];
    const [position, isCounting] = [{ blocked: attempt.blocked, opened: attempt.opened }, this.seconds < 0];
    this.playing.hidden = Boolean(debate);
    this.tool.hidden = Boolean(debate || win) || isCounting;
    this.game.show({ id, puzzle, position, hints, paused: paused || Boolean(debate) || isCounting });
    this.debate.show(debate, this.position, paused);
    setText(this.verdict, verdictOn(this.race));
    this.showTime();
  }

  tick() {
    if (!this.countdown.element.hidden && this.seconds >= 0) this.draw();
    else this.showTime();
  }

  showTime() {
    const { seconds, race, view } = this;
    this.countdown.show(seconds);
    // With no line, this phone cannot know whether the room's clock is running.
    const news = view.switches.paused ? PAUSED : newsOf(race.standing, seconds);
    setText(this.news, this.seat.isOnline() ? news : "");
  }

  /** @param {Position & {hints: number, won: boolean}} position */
  moved(position) {
    const { count } = this;
    this.position = position;
    if (keyOf(position) === count.key) return this.report(this.isStuck);
    [count.moves, count.key] = [count.moves + 1, keyOf(position)];
    remember("race-moves", count, SHARED);
    this.report(false);
  }

  /** @param {boolean} stuck */
  report(stuck) {
    const [{ blocked, opened, hints, won }, { moves }] = [this.position, this.count];
    const before = this.seat.said("position");
    const at = before?.moves === moves ? before.at : this.seconds;
    this.isStuck = stuck;
    this.tool.setAttribute("aria-pressed", `${stuck}`);
    this.seat.say({ type: "position", blocked, opened, hints, won, stuck, moves, at });
  }

  destroy() {
    clearInterval(this.timer);
    this.game.destroy();
    this.debate.destroy();
  }
}

/** @type {(standing: Standing, seconds: number) => string} */
function newsOf({ winner, done, students, solverStarts, solverStops, solverFinishes }, seconds) {
  const count = `${number(done)} of ${number(students)} ${done === 1 ? "has" : "have"} finished.`;
  const until = (/** @type {number} */ time) => clock(Math.max(0, Math.ceil(time - Math.max(0, seconds))));
  if (winner === "nobody") return `The answer has been shown.\n${count}`;
  if (winner) return `The ${winner} has won${winner === "class" ? "!" : "."}\n${count}`;
  if (seconds < solverStarts) return `The solver starts in ${until(solverStarts)}.\n${count}`;
  if (solverFinishes) return `The solver finishes in ${until(solverStops)}.\n${count}`;
  return `The solver is ${seconds < solverStops ? "at work" : "stuck"}.\n${count}`;
}

/** @param {RaceForStudent} race */
function verdictOn({ win, place, standing: { solverFinishes, solverStops } }) {
  if (!win) return "";
  const time = `You finished in ${clock(win.at)}`;
  if (!place) return `${time}. The answer had been shown by then, so it takes no place in the race.`;
  const ahead = !solverFinishes || win.at < solverStops ? ", and ahead of the solver" : "";
  return `${time}, ${place}${ENDINGS[ORDINALS.select(place)] ?? "th"} in the class${ahead}.`;
}
