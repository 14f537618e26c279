// @ts-check
// A chosen node's clues, written on the network beside the nodes at their other ends.

/** @import { PuzzleData } from "../../rules/messages.js" */
/** @import { Clue } from "../../rules/play/clues.js" */

import { range } from "../../rules/circuit.js";
import { abbreviated, cheapest, distance, distanceToSegment } from "../../rules/geometry.js";
import { isolated } from "../../rules/words.js";
import { svg } from "../dom.js";

const PLACES_TRIED = 16;

/**
 * `view` is the box that is on show. Clues in the direction that is not being looked at are fainter.
 * @type {(puzzle: PuzzleData, view: number[], radius: number, chosen: {node: number, inward: boolean, tags: Clue[]}) => SVGElement[]}
 */
export function clueTags(puzzle, view, radius, { node, inward, tags }) {
  if (!tags.length) return [];
  /** @type {string[]} */
  const names = abbreviated(puzzle.names);
  /** @type {number[][]} */
  const taken = [];
  return tags.map(({ cell, current, state, pencil }) => {
    const [from, to] = cell.map((end) => names[end]);
    const size = [radius * (1.5 + 0.55 * (from.length + to.length)), radius * 1.15];
    const [x, y] = placeBeside(puzzle, view, radius, cell[0] + cell[1] - node, size, taken);
    taken.push([x, y]);
    const [[width, height], unit] = [size, radius / 2.6];
    const middle = (radius * 0.55 * (from.length - to.length)) / 2;
    const classes = [
      "tag",
      current ? "must" : "must-not",
      pencil && "pencil",
      cell[+inward] !== node && "faint",
    ];
    const arrow = `M${middle - unit},0h${2 * unit}m${-unit * 0.6},${-unit * 0.6}l${unit * 0.6},${unit * 0.6}l${-unit * 0.6},${unit * 0.6}`;
    const cross = `M${middle + unit * 0.1},${-unit}l${-unit * 0.7},${2 * unit}`;
    return svg(
      "g",
      {
        class: classes.filter(Boolean).join(" "),
        "data-state": state,
        "data-clue": `${cell}`,
        transform: `translate(${x} ${y})`,
        "aria-hidden": true,
      },
      svg("rect", { x: -width / 2, y: -height / 2, width, height, rx: height / 3 }),
      svg("text", { x: middle - unit * 1.25, "text-anchor": "end" }, isolated(from)),
      svg("path", { d: current ? arrow : arrow + cross }),
      svg("text", { x: middle + unit * 1.25 }, isolated(to)),
    );
  });
}

/**
 * In view, and clear of wires, nodes and other tags.
 * @type {(puzzle: PuzzleData, view: number[], radius: number, node: number, size: number[], taken: number[][]) => number[]}
 */
function placeBeside({ points, wires }, view, radius, node, size, taken) {
  const places = range(PLACES_TRIED).map((i) => {
    const angle = (2 * Math.PI * i) / PLACES_TRIED;
    return [Math.cos(angle), Math.sin(angle)].map((part, axis) => {
      const push = Math.max(-1, Math.min(1, part * 1.5)) * (size[axis] / 2);
      return points[node][axis] + part * radius * 0.95 + push;
    });
  });
  /** @param {number[]} place */
  function cost(place) {
    const outside = [0, 1].map(
      (axis) => Math.abs(place[axis] - view[axis] - view[axis + 2] / 2) + (size[axis] - view[axis + 2]) / 2,
    );
    const corners = [-0.35, 0, 0.35].map((share) => [place[0] + share * size[0], place[1]]);
    const toWires = corners.flatMap((corner) =>
      wires.map(([u, v]) => distanceToSegment(corner, points[u], points[v])),
    );
    const overlaps = taken.map((other) =>
      Math.min(...[0, 1].map((axis) => size[axis] - Math.abs(other[axis] - place[axis]))),
    );
    const crowding = taken.map((other) => 10 / (1 + distance(other, place)));
    const faults = [
      ...outside.map((it) => 3 * it),
      ...toWires.map((gap) => radius - gap),
      ...overlaps.map((it) => 4 * it),
      ...crowding,
    ];
    return faults.reduce((sum, fault) => sum + Math.max(0, fault), 0);
  }
  return places[cheapest(places, cost)];
}
