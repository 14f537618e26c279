// @ts-check
// The rules of a duel. All of it follows from its deal and its rounds, and nothing here changes either.

import { callOf, wiresToCall } from "./calls.js";
import { thinking } from "./solver.js";

/**
 * @typedef {import("../messages.js").PuzzleData & {answer: number[]}} Puzzle With one solution.
 * @typedef {{wire: number, yours: number, its: number}} Round The wire, and the two calls.
 */

const MOST_ROUNDS = 8;

/** @param {import("../division.js").Clues} puzzle */
export const roundsOn = (puzzle) => Math.min(MOST_ROUNDS, wiresToCall(puzzle).length);

/** @param {number} round Counted from 0. */
export const isYourPick = (round) => round % 2 === 0;

export class Duel {
  /**
   * @param {Puzzle} puzzle
   * @param {number} iterations The solver's allowance for each round.
   * @param {number} seed
   * @param {Round[]} rounds Those played so far.
   */
  constructor(puzzle, iterations, seed, rounds = []) {
    this.puzzle = puzzle;
    this.iterations = iterations;
    this.seed = seed;
    this.rounds = rounds;
  }

  /** How many rounds there will be. */
  get length() {
    return roundsOn(this.puzzle);
  }

  get over() {
    return this.rounds.length === this.length;
  }

  get shown() {
    return this.rounds.map(({ wire }) => ({ wire, truth: this.truth(wire) }));
  }

  get hidden() {
    return wiresToCall(this.puzzle).filter((wire) => !this.rounds.some((round) => round.wire === wire));
  }

  /** The seed of the solver's run in the round to come. */
  get runSeed() {
    return (this.seed * MOST_ROUNDS + this.rounds.length) % 2 ** 32;
  }

  get score() {
    const right = (/** @type {"yours" | "its"} */ side) =>
      this.rounds.filter((round) => round[side] === this.truth(round.wire)).length;
    return { yours: right("yours"), its: right("its") };
  }

  /** @param {number} wire */
  truth(wire) {
    return callOf(wire, (arc) => this.puzzle.answer.includes(arc));
  }

  /** The solver calls every wire before you call one, so your call cannot reach it. */
  thinking() {
    return thinking(this.puzzle, this.shown, this.iterations, this.runSeed);
  }

  /**
   * @param {number} wire
   * @param {import("./solver.js").Thought} thought
   */
  mayCall(wire, thought) {
    if (this.over) return false;
    return isYourPick(this.rounds.length) ? this.hidden.includes(wire) : wire === thought.pick;
  }

  /**
   * The duel one round on.
   * @param {number} wire
   * @param {number} yours
   * @param {import("./solver.js").Thought} thought
   */
  after(wire, yours, thought) {
    if (!this.mayCall(wire, thought)) throw new Error(`Wire ${wire} cannot be called in this round.`);
    const round = { wire, yours, its: thought.calls[wire] };
    return new Duel(this.puzzle, this.iterations, this.seed, [...this.rounds, round]);
  }

  /**
   * The duel as it stood when a round began.
   * @param {number} round
   */
  before(round) {
    return new Duel(this.puzzle, this.iterations, this.seed, this.rounds.slice(0, round));
  }
}
