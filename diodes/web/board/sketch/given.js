// @ts-check
// The signs of a given arc: a padlock beside its wire, and if it is open, an arrow where its diode would be.

/** @import { Giving } from "../../rules/given.js" */

import { chevron, distance } from "../../rules/geometry.js";
import { givenStates } from "../../rules/given.js";
import { box, line } from "./shapes.js";

/** @typedef {{centre: number[], size: number}} Diode */

/**
 * An upright padlock, as a body to fill and a shackle to stroke.
 * @type {(centre: number[], width: number) => {body: string, shackle: string, stroke: number}}
 */
export function padlock([x, y], width) {
  const [top, bend] = [y - width * 0.16, width * 0.29];
  const [left, rise] = [(x - bend).toFixed(1), (width * 0.16).toFixed(1)];
  return {
    body: box([x - width / 2, top], [width, width * 0.74], width / 8),
    shackle: `M${left} ${top.toFixed(1)}v-${rise}a1 1 0 0 1 ${(2 * bend).toFixed(1)} 0v${rise}`,
    stroke: width / 6,
  };
}

/**
 * The padlock is to the arc's right, so the two of one wire are on opposite sides.
 * @param {number[][]} ends
 * @param {Diode} diode
 */
export function givenSigns([from, to], { centre, size }) {
  const aside = (size * 1.15) / (distance(from, to) || 1);
  const place = [centre[0] - (to[1] - from[1]) * aside, centre[1] + (to[0] - from[0]) * aside];
  return {
    ...padlock(place, size * 0.62),
    arrow: line(chevron(from, to, distance(from, centre), size * 0.85)),
  };
}

/**
 * As a sketch, for those of the `arcs` that are given. A padlock is red where the diodes contradict it.
 * @param {Giving} puzzle
 * @param {number[]} arcs
 * @param {{ends: (arc: number) => number[][], diode: (arc: number) => Diode, isBlocked: (arc: number) => boolean}} board
 */
export function givenShapes(puzzle, arcs, { ends, diode, isBlocked }) {
  const states = givenStates(puzzle);
  return arcs
    .filter((arc) => states.has(arc))
    .flatMap((arc) => {
      const { body, shackle, stroke, arrow } = givenSigns(ends(arc), diode(arc));
      const isOpen = states.get(arc) === "open";
      const colour = isOpen === isBlocked(arc) ? "broken" : "ink";
      return [
        ...(isOpen && !isBlocked(arc) ? [{ d: arrow, stroke: colour, width: stroke * 2 }] : []),
        { d: shackle, stroke: colour, width: stroke },
        { d: body, fill: colour },
      ];
    });
}
