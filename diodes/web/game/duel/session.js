// @ts-check
// The flow of one duel: think, pick, call, show. No DOM here.

/** @import { Round } from "../../rules/duel/duel.js" */
/** @import { Thought } from "../../rules/duel/solver.js" */
/** @import { Mark, Position } from "../../rules/play/game.js" */
/** @import { Store } from "../../rules/record/store.js" */
/** @import { Play } from "../contract.js" */
/** @import { Dealt } from "./deals.js" */

import { isBelow, isCount, isPuzzle } from "../../rules/checks.js";
import { keepsGiven, marksIn } from "../../rules/duel/calls.js";
import { Duel, isYourPick, roundsOn } from "../../rules/duel/duel.js";
import { RIVALS, ratingOf } from "../../rules/duel/ladder.js";
import { withoutGiven } from "../../rules/given.js";
import { EMPTY, withMark } from "../../rules/play/game.js";
import { outcomeOf } from "../../rules/record/game.js";
import { inSlices } from "../../rules/slices.js";
import { isSpoilt, SHARED } from "./deals.js";

const VERSION = 1;

export class Session {
  /** @type {Thought | null} The solver's run in the round on the screen, once it has ended. */
  thought = null;
  /** @type {number | null} */
  picked = null;
  /** @type {number | null} The call that the player is about to make. */
  call = null;
  isOnScreen = true;

  /**
   * @param {Play} play
   * @param {Store} record
   * @param {() => void} onThought
   */
  constructor(play, record, onThought) {
    /** @type {Dealt} */
    const { puzzle, iterations, number } = play.deal.data;
    const { rounds = [], isShowing = false, pencil = EMPTY, rated } = play.state ?? {};
    this.play = play;
    this.onThought = onThought;
    this.duel = new Duel(puzzle, iterations, number, rounds);
    /** @type {boolean} Whether the last round's truth is on the screen. */
    this.isShowing = isShowing;
    /** @type {Position} The player's own marks, which count for nothing. */
    this.pencil = pencil;
    /** @type {boolean} */
    this.rated =
      rated ?? !(this.isCoached || this.isShared || play.again || isSpoilt(record, puzzle, play.deal.id));
    if (isShowing || !this.duel.over) this.think();
  }

  get isCoached() {
    return this.play.deal.kind === "first";
  }

  get isShared() {
    return this.play.deal.data.level === SHARED;
  }

  /** The one on the screen, from 0. */
  get round() {
    return this.duel.rounds.length - +this.isShowing;
  }

  /** The wire that is in question, or null. */
  get wire() {
    if (this.isShowing) return this.duel.rounds[this.round].wire;
    return isYourPick(this.round) ? this.picked : (this.thought?.pick ?? null);
  }

  /** The wires that have been shown, and as a trial on top of them, the pencil and the call to come. */
  get position() {
    const { pencil, wire, call, duel } = this;
    const before = marksIn(duel.shown);
    const called = wire !== null && call !== null ? marksIn([{ wire, truth: call }]) : EMPTY;
    /** @type {Position} */
    let position = { ...before, trial: { before, tried: [] } };
    for (const { blocked, opened } of [pencil, called]) {
      for (const arc of withoutGiven(duel.puzzle, [...blocked, ...opened])) {
        if (duel.hidden.includes(arc >> 1))
          position = withMark(position, arc, blocked.includes(arc) ? "block" : "open");
      }
    }
    return position;
  }

  async think() {
    const { round } = this;
    const wanted = () => this.isOnScreen && round === this.round;
    this.thought = null;
    /** @type {Thought | null} */
    const thought = await inSlices(this.duel.before(round).thinking(), { wanted });
    if (!thought || !wanted()) return;
    this.thought = thought;
    this.onThought();
  }

  /** @param {number} wire */
  pick(wire) {
    if (this.isShowing || !isYourPick(this.round) || !this.duel.hidden.includes(wire) || wire === this.picked)
      return;
    [this.picked, this.call] = [wire, null];
  }

  /** @param {number} call */
  choose(call) {
    if (this.wire !== null && keepsGiven(this.duel.puzzle, this.wire, call)) this.call = call;
  }

  /** @param {...[number, Mark]} marks */
  draw(...marks) {
    for (const [arc, mark] of marks) this.pencil = withMark(this.pencil, arc, mark);
    this.save();
  }

  get mayLockIn() {
    return !this.isShowing && this.wire !== null && this.call !== null && this.thought !== null;
  }

  lockIn() {
    const { wire, call, thought, play, rated } = this;
    if (this.isShowing || wire === null || call === null || !thought) return;
    this.duel = this.duel.after(wire, call, thought);
    [this.isShowing, this.picked, this.call] = [true, null, null];
    this.save();
    if (!this.duel.over) return;
    const [{ yours, its }, { level, iterations }] = [this.duel.score, play.deal.data];
    play.finish(outcomeOf(yours - its), { yours, its, level, iterations, rated });
  }

  goOn() {
    if (!this.isShowing) return;
    this.isShowing = false;
    this.save();
    if (!this.duel.over) this.think();
  }

  save() {
    const { duel, isShowing, pencil, rated } = this;
    this.play.save({ version: VERSION, rounds: duel.rounds, isShowing, pencil, rated });
  }
}

/**
 * Checks a saved deal and state. It may also throw.
 * @type {(data: any, state: any) => boolean}
 */
export function isDuelGame(data, state) {
  const [{ puzzle, number }, { rounds = [], pencil = EMPTY, isShowing }] = [data, state ?? {}];
  const [isWire, isCall] = [isBelow(puzzle.wires.length), isBelow(4)];
  return (
    isPuzzle(puzzle) &&
    puzzle.answer !== null &&
    roundsOn(puzzle) > 0 &&
    isCount(number) &&
    (data.level === SHARED ? RIVALS.has(data.iterations) : Boolean(ratingOf(data))) &&
    rounds.length <= roundsOn(puzzle) &&
    (!isShowing || rounds.length > 0) &&
    rounds.every(
      (/** @type {Round} */ { wire, yours, its }) => isWire(wire) && isCall(yours) && isCall(its),
    ) &&
    [...pencil.blocked, ...pencil.opened].every(isBelow(2 * puzzle.wires.length))
  );
}
