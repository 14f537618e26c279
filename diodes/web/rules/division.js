// @ts-check
// A puzzle divided into a copy for each clue, and each copy's projection. It is Python's `paper` method
// with `measured_only`, `shortcuts` and `min_cut`, and breaks every tie in the same way.

import { arcsOf, head, measured, measuredCells, tail } from "./circuit.js";
import { givenStates } from "./given.js";
import { iterate, THRESHOLD } from "./iteration.js";
import { randomNumbers } from "./random.js";

/** @typedef {import("./iteration.js").Copy} Copy */
/** @typedef {{names: string[], wires: number[][], rows: string[]} & import("./given.js").Giving} Clues A puzzle with no answer. */

const [UNREACHED, START] = [-2, -1];

export class Division {
  /** @type {number[][]} The cell that each copy answers for. */
  cells;
  /** @type {number[]} The board's numbers for the arcs that a copy holds: those not given, with no clue across them. */
  free;
  /** @type {boolean[]} Whether each copy's clue asks for current. */
  #wanted;
  /** @type {number[]} For each of the board's arcs, 1 if it is given as blocked, or a clue across it blocks it. */
  #fixed;
  // From here on, arcs are numbered afresh: the free ones, and then those that are fixed open.
  /** @type {number[]} */
  #tail;
  /** @type {number[]} */
  #head;
  /** @type {number[][]} */
  #exits;
  /** @type {number[][]} */
  #entries;
  /** @type {number[]} After a search, the arc by which it reached each node. */
  #via;

  /** @param {Clues} puzzle */
  constructor(puzzle) {
    /** @type {number[]} */
    const all = arcsOf(puzzle);
    const given = givenStates(puzzle);
    const across = all.map((arc) =>
      given.has(arc) ? given.get(arc) === "open" : measured(puzzle, [tail(puzzle, arc), head(puzzle, arc)]),
    );
    this.cells = measuredCells(puzzle);
    this.free = all.filter((arc) => across[arc] === null);
    this.#wanted = this.cells.map(([from, to]) => puzzle.rows[from][to] === "1");
    this.#fixed = across.map((current) => +(current === false));
    const usable = [...this.free, ...all.filter((arc) => across[arc])];
    this.#tail = usable.map((arc) => tail(puzzle, arc));
    this.#head = usable.map((arc) => head(puzzle, arc));
    this.#exits = puzzle.names.map((_, node) => arcsAt(node, this.#tail, this.#head));
    this.#entries = puzzle.names.map((_, node) => arcsAt(node, this.#head, this.#tail));
    this.#via = puzzle.names.map(() => UNREACHED);
  }

  /**
   * Each iteration in turn from a random start, until one solves the puzzle.
   * @param {number} seed
   * @param {number} beta
   */
  *run(seed, beta) {
    const random = randomNumbers(seed);
    let x = this.cells.map(() => this.free.map(random));
    for (let solved = false; !solved; ) {
      const step = iterate(x, (copy, p) => this.project(copy, p), beta);
      solved = step.error < THRESHOLD && this.matches(step.xb);
      x = step.x;
      yield { ...step, solved };
    }
  }

  /**
   * The nearest placement to `x` that satisfies the clue of copy `p`.
   * @param {Copy} x
   * @param {number} p
   */
  project(x, p) {
    const [source, target] = this.cells[p];
    const xa = rounded(x);
    if (this.#conducts(source, target, xa) === this.#wanted[p]) return xa;
    if (this.#wanted[p]) this.#openCheapestRoute(source, target, x, xa);
    else this.#blockCheapestCut(source, target, x, xa);
    return xa;
  }

  /** @param {Copy} xb */
  matches(xb) {
    const placement = rounded(xb);
    return this.cells.every(([from, to], p) => this.#conducts(from, to, placement) === this.#wanted[p]);
  }

  /**
   * A value for each of the board's arcs, with the fixed ones put back among the free.
   * @param {Copy} copy
   */
  widened(copy) {
    const values = [...this.#fixed];
    for (let arc = 0; arc < copy.length; arc++) values[this.free[arc]] = copy[arc];
    return values;
  }

  /**
   * Breadth-first, so it leaves in `via` a route with the fewest arcs.
   * @param {number} source
   * @param {number} target
   * @param {Copy} xa
   */
  #conducts(source, target, xa) {
    const via = this.#via.fill(UNREACHED);
    via[source] = START;
    const queue = [source];
    for (const node of queue) {
      for (const arc of this.#exits[node]) {
        const onward = this.#head[arc];
        if (via[onward] !== UNREACHED || (arc < xa.length && xa[arc])) continue;
        via[onward] = arc;
        if (onward === target) return true;
        queue.push(onward);
      }
    }
    return false;
  }

  /**
   * Dijkstra's search, where opening an arc costs max(2x − 1, 0).
   * @param {number} source
   * @param {number} target
   * @param {Copy} x
   * @param {Copy} xa
   */
  #openCheapestRoute(source, target, x, xa) {
    const via = this.#via;
    const cost = via.map((_, node) => (node === source ? 0 : Infinity));
    const done = via.map(() => false);
    for (let node = source; node !== target; node = nearest(cost, done)) {
      if (node < 0) return;
      done[node] = true;
      for (const arc of this.#exits[node]) {
        const onward = this.#head[arc];
        const through = cost[node] + (arc < xa.length && xa[arc] ? 2 * x[arc] - 1 : 0);
        if (through >= cost[onward]) continue;
        cost[onward] = through;
        via[onward] = arc;
      }
    }
    for (let node = target; node !== source; node = this.#tail[via[node]]) {
      if (via[node] < xa.length) xa[via[node]] = 0;
    }
  }

  /**
   * A minimum cut, where blocking an arc costs max(1 − 2x, 0), by Edmonds and Karp's maximum flow.
   * @param {number} source
   * @param {number} target
   * @param {Copy} x
   * @param {Copy} xa
   */
  #blockCheapestCut(source, target, x, xa) {
    const room = this.#tail.map((_, arc) => (arc < x.length ? Math.max(1 - 2 * x[arc], 0) : Infinity));
    const flow = room.map(() => 0);
    do {
      if (!this.#pushFlow(source, target, room, flow)) return;
    } while (this.#findRoom(source, target, room, flow));
    for (let arc = 0; arc < x.length; arc++) {
      if (this.#via[this.#tail[arc]] !== UNREACHED && this.#via[this.#head[arc]] === UNREACHED) xa[arc] = 1;
    }
  }

  /**
   * Fills the route in `via`. False if all of it is fixed open, so that no cut exists.
   * @param {number} source
   * @param {number} target
   * @param {number[]} room
   * @param {number[]} flow
   */
  #pushFlow(source, target, room, flow) {
    const [via, tails, heads] = [this.#via, this.#tail, this.#head];
    const before = (/** @type {number} */ node) => tails[via[node]] + heads[via[node]] - node;
    let amount = Infinity;
    for (let node = target; node !== source; node = before(node)) {
      amount = Math.min(amount, (heads[via[node]] === node ? room : flow)[via[node]]);
    }
    if (amount === Infinity) return false;
    for (let node = target; node !== source; node = before(node)) {
      const change = heads[via[node]] === node ? amount : -amount;
      room[via[node]] -= change;
      flow[via[node]] += change;
    }
    return true;
  }

  /**
   * Breadth-first, along arcs that have room and against arcs that have flow.
   * @param {number} source
   * @param {number} target
   * @param {number[]} room
   * @param {number[]} flow
   */
  #findRoom(source, target, room, flow) {
    const via = this.#via.fill(UNREACHED);
    via[source] = START;
    const queue = [source];
    const visit = (/** @type {number} */ node, /** @type {number} */ arc) => {
      if (via[node] !== UNREACHED) return;
      via[node] = arc;
      queue.push(node);
    };
    for (const node of queue) {
      for (const arc of this.#exits[node]) if (room[arc] > 0) visit(this.#head[arc], arc);
      for (const arc of this.#entries[node]) if (flow[arc] > 0) visit(this.#tail[arc], arc);
      if (via[target] !== UNREACHED) return true;
    }
    return false;
  }
}

/** @param {Copy} copy */
const rounded = (copy) => copy.map((value) => +(value >= 0.5));

/**
 * The arcs whose `near` end is this node, in the order of their `far` ends.
 * @param {number} node
 * @param {number[]} near
 * @param {number[]} far
 */
const arcsAt = (node, near, far) =>
  [...near.keys()].filter((arc) => near[arc] === node).sort((one, other) => far[one] - far[other]);

/**
 * Dijkstra's next node, or -1 if no other can be reached.
 * @param {number[]} cost
 * @param {boolean[]} done
 */
function nearest(cost, done) {
  let [chosen, least] = [-1, Infinity];
  for (let node = 0; node < cost.length; node++) {
    if (done[node] || cost[node] >= least) continue;
    chosen = node;
    least = cost[node];
  }
  return chosen;
}
