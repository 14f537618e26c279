// Where current goes. Nodes are indices; wire w has arcs 2w, as written, and 2w + 1, the other way.
// This is for answering within a frame. Python's verifier stays the judge.

export const tail = (puzzle, arc) => puzzle.wires[arc >> 1][arc & 1];
export const head = (puzzle, arc) => tail(puzzle, arc ^ 1);
export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const arcsOf = (puzzle) => range(2 * puzzle.wires.length);

export function cellsOf(puzzle) {
  const nodes = range(puzzle.names.length);
  return nodes.flatMap((from) => nodes.filter((to) => to !== from).map((to) => [from, to]));
}

/** True for current, false for none, null for hidden. */
export const measured = (puzzle, [from, to]) => ({ 1: true, 0: false })[puzzle.rows[from][to]] ?? null;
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
    return this.reach(from).has(to);
  }

  rows() {
    const nodes = range(this.puzzle.names.length);
    return nodes.map((from) => nodes.map((to) => (from === to ? "-" : +this.conducts([from, to]))).join(""));
  }

  broken() {
    return measuredCells(this.puzzle).filter((cell) => measured(this.puzzle, cell) !== this.conducts(cell));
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

export const toggled = (list, item) =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
