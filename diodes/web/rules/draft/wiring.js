// @ts-check
// Edits to a draft's nodes and wires. Each carries through every table and placement in it.

/** @import {DraftData as Draft} from "../messages.d.ts" */

import { range } from "../circuit.js";
import { cheapest, distance, FRAME } from "../geometry.js";
import { givenFrom, givenOf } from "../given.js";
import { isolated } from "../words.js";
import { following, rowsOf } from "./draft.js";

const EDGE = 30;
const SNAP = 10;

/** @type {<T>(list: T[], index: number, item: T) => T[]} */
const replaced = (list, index, item) => list.map((old, i) => (i === index ? item : old));

/** @type {(index: number) => string} */
const letters = (index) =>
  (index < 26 ? "" : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/**
 * `change` is told whether a table holds readings, or follows the diodes.
 * @type {(draft: Draft, change: (rows: string[], areReadings: boolean) => string[]) => Draft}
 */
const withTables = (draft, change) => ({
  ...draft,
  rows: change(draft.rows, draft.typed),
  spare: draft.spare && change(draft.spare, !draft.typed),
  covered: draft.covered && change(draft.covered, true),
});

/** @type {(draft: Draft, point: number[]) => Draft} */
export function addNode(draft, point) {
  const size = draft.names.length + 1;
  const [name] = range(size)
    .map(letters)
    .filter((free) => !draft.names.includes(free));
  const grown = withTables(draft, (rows, areReadings) =>
    rowsOf(size, (from, to) => rows[from]?.[to] ?? (areReadings ? "?" : "0")),
  );
  return following({ ...grown, names: [...draft.names, name], points: [...draft.points, point] });
}

/** @type {(draft: Draft, node: number, point: number[]) => Draft} */
export const moveNode = (draft, node, point) => ({ ...draft, points: replaced(draft.points, node, point) });

/** @type {(draft: Draft, node: number, name: string) => Draft} */
export const renameNode = (draft, node, name) => ({ ...draft, names: replaced(draft.names, node, name) });

/**
 * Why a node cannot take a name, or null.
 * @type {(draft: Draft, node: number, name: string) => string | null}
 */
export function nameFault(draft, node, name) {
  if (!name) return "A node needs a name.";
  if (/[\p{Cc}\p{Cs}]/u.test(name)) return "A name cannot hold control characters.";
  return draft.names.some((other, i) => other === name && i !== node)
    ? `Another node is already named ${isolated(name)}.`
    : null;
}

/** @type {(draft: Draft, node: number) => Draft} */
export function deleteNode(draft, node) {
  const unwired = keepWires(draft, (wire) => !wire.includes(node));
  /** @type {<T>(list: T[]) => T[]} */
  const without = (list) => list.filter((_, i) => i !== node);
  return following({
    ...withTables(unwired, (rows) => without(rows).map((row) => without([...row]).join(""))),
    names: without(draft.names),
    points: without(draft.points),
    wires: unwired.wires.map((wire) => wire.map((end) => (end > node ? end - 1 : end))),
  });
}

/** @type {(draft: Draft, u: number, v: number) => Draft} */
export function addWire(draft, u, v) {
  if (u === v || draft.wires.some((wire) => wire.includes(u) && wire.includes(v))) return draft;
  return following({ ...draft, wires: [...draft.wires, [u, v]] });
}

/** @type {(draft: Draft, wire: number) => Draft} */
export const deleteWire = (draft, wire) => following(keepWires(draft, (_, i) => i !== wire));

/** @type {(draft: Draft, wanted: (wire: number[], index: number) => boolean) => Draft} */
function keepWires(draft, wanted) {
  const kept = range(draft.wires.length).filter((wire) => wanted(draft.wires[wire], wire));
  /** @type {(arcs: number[]) => number[]} */
  const renumbered = (arcs) =>
    arcs.filter((arc) => kept.includes(arc >> 1)).map((arc) => 2 * kept.indexOf(arc >> 1) + (arc & 1));
  return {
    ...draft,
    wires: kept.map((wire) => draft.wires[wire]),
    answer: draft.answer && renumbered(draft.answer),
    given: givenFrom(renumbered(givenOf(draft).blocked), renumbered(givenOf(draft).open)),
    hand: renumbered(draft.hand),
    variation: draft.variation && renumbered(draft.variation),
  };
}

/**
 * The nearest grid point inside the frame, or null if another node than `moving` is too close.
 * @type {(draft: Draft, point: number[], moving?: number | null) => number[] | null}
 */
export function placeFor(draft, point, moving = null) {
  const place = point.map((value, axis) =>
    Math.max(EDGE, Math.min(FRAME[axis] - EDGE, Math.round(value / SNAP) * SNAP)),
  );
  const room = Math.min(60, 220 / Math.sqrt(draft.names.length));
  return draft.points.some((other, i) => i !== moving && distance(other, place) < room) ? null : place;
}

/** @type {(draft: Draft) => number[]} */
export function emptiestPlace(draft) {
  const places = range(9).flatMap((i) => range(9).map((j) => [60 + 60 * i, 50 + 50 * j]));
  /** @type {(place: number[]) => number} */
  const crowding = (place) =>
    distance(place, [300, 250]) / 100 - Math.min(200, ...draft.points.map((other) => distance(other, place)));
  return places[cheapest(places, crowding)];
}
