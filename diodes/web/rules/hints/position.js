// The measurements and the marks so far, as in diodes/game/position.py.
//
// A mark is {arc: [from, to], blocked}. A `usable` arc is open or undecided.

import { arcsOf, head, measured, measuredCells, tail } from "../circuit.js";
import { givenStates } from "../given.js";
import { backwards, bit, closed, has, linksOf, members, without } from "./links.js";

export const opposite = ({ arc, blocked }) => ({ arc, blocked: !blocked });
export const keyOf = ({ arc, blocked }) => `${arc} ${blocked}`;
export const inNodeOrder = (one, other) => one.arc[0] - other.arc[0] || one.arc[1] - other.arc[1];
export const endsOf = (puzzle, arc) => [tail(puzzle, arc), head(puzzle, arc)];

/** The board's number for the arc between two nodes. */
export function numberOf({ wires }, [from, to]) {
  const wire = wires.findIndex((ends) => ends.includes(from) && ends.includes(to));
  return 2 * wire + (wires[wire][0] === from ? 0 : 1);
}

export class Position {
  #known = {};

  constructor({ wired, current, noCurrent }, usable, opened) {
    Object.assign(this, { wired, current, noCurrent, usable, opened });
  }

  /** With these marks too. An arc that is already decided stays as it is. */
  marked(marks) {
    const [usable, opened] = [[...this.usable], [...this.opened]];
    for (const { arc, blocked } of marks) {
      const [from, to] = arc;
      const free = usable[from] & ~opened[from] & bit(to);
      if (blocked) usable[from] ^= free;
      else opened[from] |= free;
    }
    return new Position(this, usable, opened);
  }

  hiding(cell) {
    const hidden = linksOf(this.wired.length, [cell]);
    const [current, noCurrent] = [without(this.current, hidden), without(this.noCurrent, hidden)];
    return new Position({ wired: this.wired, current, noCurrent }, this.usable, this.opened);
  }

  get undecided() {
    return this.#once("undecided", () => without(this.usable, this.opened));
  }

  get usableInto() {
    return this.#once("usableInto", () => backwards(this.usable));
  }

  /** Where current gets along arcs known open. */
  get reach() {
    return this.#once("reach", () => closed(this.opened));
  }

  /** A measured current is a step like an open arc, whichever route it turns out to take. */
  get chainLinks() {
    return this.#once("chainLinks", () => this.opened.map((heads, node) => heads | this.current[node]));
  }

  get chainedReach() {
    return this.#once("chainedReach", () => closed(this.chainLinks));
  }

  /** The pairs between which a current would complete a forbidden chain. */
  get ruledOut() {
    return this.#once("ruledOut", () => this.forbiddenWith(this.chainedReach));
  }

  /** u→v, wherever some s→t has no current, s reaches u and v reaches t. */
  forbiddenWith(reach) {
    const forbidden = reach.map(() => 0n);
    this.noCurrent.forEach((targets, source) => {
      if (!targets) return;
      const heads = reach.reduce((set, onward, node) => (onward & targets ? set | bit(node) : set), 0n);
      for (const node of members(reach[source])) forbidden[node] |= heads;
    });
    return forbidden;
  }

  /** The nodes that a route across this cell may pass. */
  corridor([source, target]) {
    const into = this.#once("ruledOutInto", () => backwards(this.ruledOut));
    return ~(this.ruledOut[source] | into[target]);
  }

  isUndecided(arc) {
    return has(this.undecided, arc);
  }

  #once(name, compute) {
    this.#known[name] ??= compute();
    return this.#known[name];
  }
}

/** No mark but those that the puzzle gives. */
export function emptyBoard(puzzle) {
  const links = (ends) => linksOf(puzzle.names.length, ends);
  const cells = measuredCells(puzzle);
  const wired = links(arcsOf(puzzle).map((arc) => endsOf(puzzle, arc)));
  const current = links(cells.filter((cell) => measured(puzzle, cell)));
  const noCurrent = links(cells.filter((cell) => !measured(puzzle, cell)));
  const given = [...givenStates(puzzle)].map(([arc, state]) => ({
    arc: endsOf(puzzle, arc),
    blocked: state === "blocked",
  }));
  return new Position({ wired, current, noCurrent }, wired, links([])).marked(given);
}
