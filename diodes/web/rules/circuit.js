// Where current goes. Nodes are indices; wire w has arcs 2w, as written, and 2w + 1, the other way.
// This is for answering within a frame. Python's verifier stays the judge.

import { brokenGiven } from "./given.js";

export const tail = (puzzle, arc) => puzzle.wires[arc >> 1][arc & 1];
export const head = (puzzle, arc) => tail(puzzle, arc ^ 1);
export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const arcsOf = (puzzle) => range(2 * puzzle.wires.length);

/** @returns {number[][]} */
export function cellsOf(puzzle) {
  const [count, cells] = [puzzle.names.length, []];
  for (let from = 0; from < count; from++) {
    for (let to = 0; to < count; to++) if (to !== from) cells.push([from, to]);
  }
  return cells;
}

/** True for current, false for none, null for hidden. */
export function measured(puzzle, [from, to]) {
  const symbol = puzzle.rows[from][to];
  return symbol === "1" || (symbol === "0" ? false : null);
}

export const measuredCells = (puzzle) => cellsOf(puzzle).filter((cell) => measured(puzzle, cell) !== null);

export const allows = (count, diodes) => !count || (count.min <= diodes && diodes <= (count.max ?? diodes));

export class Circuit {
  constructor(puzzle, blocked) {
    this.puzzle = puzzle;
    this.blocked = new Set(blocked);
    this.exits = puzzle.names.map(() => []);
    for (const arc of arcsOf(puzzle)) this.exits[tail(puzzle, arc)].push(arc);
    this.searches = [];
  }

  /** Each node that current reaches, and the arc that it arrives by. */
  reach(from) {
    this.searches[from] ??= this.search(from, (arc) => !this.blocked.has(arc));
    return this.searches[from];
  }

  conducts([from, to]) {
    this.closure ??= this.close();
    return Boolean(this.closure[from][to >> 5] & (1 << (to & 31)));
  }

  /** Warshall's closure, with each node's set as bits. A search from every node of a dense network
   * would take tens of times longer. */
  close() {
    const words = Math.ceil(this.exits.length / 32);
    const sets = this.exits.map((exits, node) => {
      const set = new Int32Array(words);
      const onward = exits.filter((arc) => !this.blocked.has(arc)).map((arc) => head(this.puzzle, arc));
      for (const to of [node, ...onward]) set[to >> 5] |= 1 << (to & 31);
      return set;
    });
    sets.forEach((onward, via) => {
      for (const set of sets) {
        if (set[via >> 5] & (1 << (via & 31))) for (let i = 0; i < words; i++) set[i] |= onward[i];
      }
    });
    return sets;
  }

  rows() {
    const nodes = range(this.puzzle.names.length);
    return nodes.map((from) => nodes.map((to) => (from === to ? "-" : +this.conducts([from, to]))).join(""));
  }

  broken() {
    return measuredCells(this.puzzle).filter((cell) => measured(this.puzzle, cell) !== this.conducts(cell));
  }

  brokenGiven() {
    return brokenGiven(this.puzzle, (arc) => this.blocked.has(arc));
  }

  /** The arcs of a route that carries the current, or the diodes that stop it. */
  witness([from, to]) {
    const live = this.reach(from);
    if (live.has(to)) {
      const route = [];
      for (let node = to; node !== from; node = tail(this.puzzle, route[0])) route.unshift(live.get(node));
      return { route, diodes: [] };
    }
    const beyond = this.search(to, (arc) => !live.has(head(this.puzzle, arc)));
    const exits = [...live.keys()].flatMap((node) => this.exits[node]);
    return { route: [], diodes: exits.filter((arc) => beyond.has(head(this.puzzle, arc))) };
  }

  search(start, passable) {
    const via = new Map([[start, null]]);
    for (const node of via.keys()) {
      for (const arc of this.exits[node]) {
        if (!via.has(head(this.puzzle, arc)) && passable(arc)) via.set(head(this.puzzle, arc), arc);
      }
    }
    return via;
  }
}

/** The verifier's rule. */
export function solves(puzzle, blocked) {
  const circuit = new Circuit(puzzle, blocked);
  return allows(puzzle.count, blocked.length) && !circuit.brokenGiven().length && !circuit.broken().length;
}

/** Whether a wire is blocked both ways. `strength` gives each arc's diode, from 0 to 1. */
export const isDead = (wire, strength) => strength(2 * wire) >= 0.5 && strength(2 * wire + 1) >= 0.5;

export const toggled = (list, item) =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
