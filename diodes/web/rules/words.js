// How the board writes arcs, routes, counts and lists.

import { head, tail } from "./circuit.js";

// The first use of a locale is slow, and a small whole number needs none.
export const number = (value) =>
  Number.isInteger(value) && Math.abs(value) < 1000 ? `${value}` : value.toLocaleString("en-US");
export const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

export const capitalized = (word) => word[0].toUpperCase() + word.slice(1);

export const clock = (seconds) =>
  `${Math.floor(seconds / 60)}:${`${Math.floor(seconds % 60)}`.padStart(2, "0")}`;

const REVERSING =
  /[\u0590-\u08ff\u200f\u202a-\u202e\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** For a name among other text. Two right-to-left names would change places round their arrow. */
export const isolated = (name) => (REVERSING.test(name) ? `\u2068${name}\u2069` : name);
export const nodeName = (puzzle, node) => isolated(puzzle.names[node]);
export const cellName = (puzzle, cell) => cell.map((node) => nodeName(puzzle, node)).join("→");
export const arcName = (puzzle, arc) => cellName(puzzle, [tail(puzzle, arc), head(puzzle, arc)]);
/** @type {(puzzle: {names: string[]}, cell: number[]) => string} */
export const fromTo = (puzzle, [from, to]) => `from ${nodeName(puzzle, from)} to ${nodeName(puzzle, to)}`;

export function routeName(puzzle, route) {
  return cellName(puzzle, [tail(puzzle, route[0]), ...route.map((arc) => head(puzzle, arc))]);
}

/** A long list is cut short, so that a caption stays a caption. */
export function listed(items, most = 6) {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

export const arcNames = (puzzle, arcs) => listed(arcs.map((arc) => arcName(puzzle, arc)));
