// The exact truth behind a hint: whether some solution keeps a given set of marks.
//
// It is the compact encoding of docs/solvers.md, with a literal for "this arc is open". A solution
// is the links that it leaves open.

import { allows, range } from "../circuit.js";
import { fence } from "./clashes.js";
import { backwards, closed, common, flood, has, holds, linksOf, members, pairs, without } from "./links.js";
import { opposite } from "./position.js";
import { FALSE, Sat, TRUE } from "./sat.js";

export const keeps = (solution, { arc, blocked }) => has(solution, arc) !== blocked;

export class Solutions {
  #sat = new Sat();
  #met = [];

  /** `board` is a position with only the given marks, and `count` the puzzle's limits on diodes, or null. */
  constructor(board, count) {
    Object.assign(this, { board, count });
    this.usable = without(board.usable, board.ruledOut);
    this.arcs = pairs(this.usable);
    this.literals = board.wired.map(() => []);
    for (const [from, to] of this.arcs) this.literals[from][to] = this.#sat.fresh();
    this.choices = this.arcs.map((arc) => this.#open(arc));
    for (const arc of pairs(board.opened)) this.#sat.add([this.#open(arc)]);
    if (common(board.chainedReach, board.noCurrent).some(Boolean)) this.#sat.add([]);
  }

  /** A solution that keeps these marks, or null. */
  *keeping(marks) {
    const met = this.#met.findLast((solution) => marks.every((mark) => keeps(solution, mark)));
    if (met) return met;
    const assumed = marks.map(({ arc, blocked }) => this.#open(arc) ^ blocked);
    while (yield* this.#sat.solve(assumed, this.choices)) {
      const opened = this.arcs.filter((arc) => this.#sat.holds(this.#open(arc)));
      const model = linksOf(this.usable.length, opened);
      if (yield* this.#ruleOutIfWrong(model)) continue;
      this.#met.push(model);
      return model;
    }
    return null;
  }

  /** Whether every solution that keeps the `given` marks has this one too. */
  *forces(mark, given = []) {
    return (yield* this.keeping([...given, opposite(mark)])) === null;
  }

  #open([from, to]) {
    return this.literals[from][to] ?? FALSE;
  }

  /** Clauses are added only once a model shows the need. Returns whether this one did. */
  *#ruleOutIfWrong(model) {
    const reach = closed(model);
    const leaks = pairs(common(reach, this.board.noCurrent));
    for (const source of new Set(leaks.map(([source]) => source))) yield* this.#follow(source);
    if (leaks.length) return true;
    const missed = pairs(without(this.board.current, reach));
    const modelInto = backwards(model);
    for (const cell of missed) yield* this.#demand(cell, model, modelInto);
    if (missed.length) return true;
    if (allows(this.count, pairs(without(this.board.wired, model)).length)) return false;
    yield* this.#limitDiodes();
    return true;
  }

  /** mayReach(source, u) ∧ open(u, v) → mayReach(source, v), where a measured current is a step too. */
  *#follow(source) {
    const { chainedReach, ruledOut, current } = this.board;
    const mayReach = current.map((_, node) => {
      if (holds(chainedReach[source], node)) return TRUE;
      return holds(ruledOut[source], node) ? FALSE : this.#sat.fresh();
    });
    for (const [from, reached] of mayReach.entries()) {
      if (reached === FALSE) continue;
      yield;
      for (const to of members((this.usable[from] | current[from]) & ~chainedReach[source])) {
        const step = has(current, [from, to]) ? TRUE : this.#open([from, to]);
        this.#sat.add([reached ^ 1, step ^ 1, mayReach[to]]);
      }
    }
  }

  /** Some arc must open across the fence that stops this current. There is one at either end. */
  *#demand(cell, model, modelInto) {
    yield;
    const [source, target] = cell;
    const allowed = this.board.corridor(cell);
    const exits = (links, start, goal) =>
      fence(this.board, flood(links, start, allowed), goal).filter(([, next]) => holds(allowed, next));
    this.#sat.add(exits(model, source, target).map((arc) => this.#open(arc)));
    this.#sat.add(exits(modelInto, target, source).map((arc) => this.#open(arc.reverse())));
  }

  *#limitDiodes() {
    const { min, max } = this.count;
    const open = pairs(this.board.wired).map((arc) => this.#open(arc));
    const blocked = open.map((literal) => literal ^ 1);
    yield* this.#atMost(open, open.length - min);
    yield* this.#atMost(blocked, max ?? blocked.length);
  }

  /** A sequential counter: `reached[k]` is forced once k of the literals so far hold. */
  *#atMost(literals, most) {
    if (most < 0) this.#sat.add([]);
    if (most < 0 || most >= literals.length) return;
    let reached = [TRUE];
    for (const literal of literals) {
      yield;
      const counts = range(Math.min(reached.length, most)).map(() => this.#sat.fresh());
      const next = [TRUE, ...counts];
      reached.forEach((before, k) => {
        this.#sat.add([before ^ 1, next[k]]);
        this.#sat.add([before ^ 1, literal ^ 1, next[k + 1] ?? FALSE]);
      });
      reached = next;
    }
  }
}
