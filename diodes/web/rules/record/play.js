// @ts-check
// The game in hand: `Play` of game/contract.js. Each change goes straight into the record.

/** @import { Deal, Facts, Game, Outcome } from "./game.js" */
/** @import { Store } from "./store.js" */

import { today } from "../days.js";
import { isTrimmed, mergedGame, newGame, newGo } from "./game.js";
import { wasPlayedEarlier } from "./totals.js";

const PROGRESS = /** @type {const} */ (["go", "over", "revision"]);

/** @type {<T>(value: T) => T} */
const copy = (value) => JSON.parse(JSON.stringify(value));

export class Play {
  /** Called when a change was lost to another tab's, so that the screen must be drawn again. */
  onOvertaken = () => {};
  onFinish = () => {};

  /**
   * Resumes the recorded game of this deal, or begins one.
   * @param {Pick<Store, "get" | "put" | "tallies">} record
   * @param {string} mode
   * @param {Deal} dealt
   */
  constructor(record, mode, dealt) {
    const known = record.get(dealt.id);
    const deal = copy({
      ...dealt,
      day: dealt.day ?? null,
      kind: known?.result ? known.deal.kind : dealt.kind,
    });
    const first = { ...newGame(mode, deal), go: wasPlayedEarlier(record, mode, deal) ? 1 : 0 };
    const game = known ? { ...known, deal, ...(isTrimmed(known) && newGo(known.go + 1)) } : first;
    this.record = record;
    /** @type {Game} */
    this.game = record.put({ ...game, openedOn: game.openedOn ?? today(), touched: after(game.touched) });
    /** A copy, which the mode may change as it likes. */
    this.state = copy(this.game.state);
  }

  get deal() {
    return this.game.deal;
  }

  get seconds() {
    return this.game.seconds;
  }

  get hints() {
    return this.game.hints;
  }

  get started() {
    return this.game.revision > 0;
  }

  get over() {
    return this.game.over;
  }

  get again() {
    return this.game.go > 0;
  }

  start() {
    if (!this.started) this.change({});
  }

  /** @param {unknown} state */
  save(state) {
    this.state = state;
    this.change({ state: copy(state) });
  }

  countHint() {
    this.change({ hints: this.hints + 1 });
  }

  /** @type {(outcome: Outcome, facts?: Facts) => void} */
  finish(outcome, facts = {}) {
    if (this.over) return;
    const { seconds, hints } = this;
    const result = this.again
      ? null
      : { outcome, at: Date.now(), on: today(), seconds, hints, facts: copy(facts) };
    this.change({ over: true, result: this.game.result ?? result });
    this.onFinish();
  }

  /** @param {Facts} facts */
  addFacts(facts) {
    const { result } = this.game;
    if (!result?.at || this.again || Object.keys(facts).every((name) => name in result.facts)) return;
    this.change({ result: { ...result, facts: { ...copy(facts), ...result.facts } } });
  }

  /** Another go, which counts for nothing. */
  playAgain() {
    if (!this.over) return;
    this.state = null;
    this.game = this.record.put({
      ...this.game,
      ...newGo(this.game.go + 1),
      touched: after(this.game.touched),
    });
  }

  /** @param {number} seconds */
  tick(seconds) {
    if (!this.started || this.over) return;
    const before = this.seconds;
    this.game = { ...this.game, seconds: before + seconds };
    if (Math.floor(this.seconds) > Math.floor(before)) this.record.put(this.game);
  }

  saveClock() {
    if (this.started && !this.over) this.record.put(this.game);
  }

  /** Takes in what has been done elsewhere. Returns whether there was anything. */
  catchUp() {
    const known = this.record.get(this.deal.id);
    const merged = known && mergedGame(known, this.game);
    // Writing when nothing is new would wake the other tabs, and they would do the same.
    const isKnown = merged && PROGRESS.every((field) => merged[field] === known[field]);
    return this.adopt(isKnown ? merged : this.record.put(this.game));
  }

  /** @param {Partial<Game>} changes */
  change(changes) {
    const { revision, touched } = this.game;
    this.game = { ...this.game, ...changes, revision: revision + 1, touched: after(touched) };
    if (this.adopt(this.record.put(this.game))) this.onOvertaken();
  }

  /** @param {Game} game */
  adopt(game) {
    const mine = this.game;
    // Its moves are gone from the record, but this tab still has them to show.
    if (isTrimmed(game)) return false;
    this.game = game;
    if (game.state === mine.state && game.over === mine.over && game.go === mine.go) return false;
    const position = (/** @type {Game} */ { go, over, hints, state }) =>
      JSON.stringify([go, over, hints, state]);
    if (position(game) === position(mine)) return false;
    this.state = copy(game.state);
    return true;
  }
}

/** Now, or just after `time` if a clock has been put back. */
const after = (/** @type {number} */ time) => Math.max(Date.now(), time + 1);
