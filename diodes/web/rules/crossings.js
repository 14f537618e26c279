// Where wires cross, the later one is drawn with a gap, so that the two never look joined.

import { between, distance, HAND_DRAWN } from "./geometry.js";

// With more wires than this, the gaps would leave little of them.
const MOST_WIRES = 80;
// A larger network than is drawn by hand gets gaps only if they leave this share of its wires.
const LEAST_LEFT = 0.93;

/** For each wire, the pieces of it to draw, as [from, to]. `gap` is the clear space on each side. */
export function wirePieces(wires, points, gap) {
  const lines = wires.map((wire) => wire.map((node) => points[node]));
  if (wires.length > MOST_WIRES) return lines.map((line) => [line]);
  const pieces = lines.map((line, wire) => {
    const cuts = lines.slice(0, wire).map((other) => cutBy(other, line, gap));
    return piecesBetween(line, cuts.filter(Boolean));
  });
  const isShredded = points.length > HAND_DRAWN && lengthOf(pieces.flat()) < LEAST_LEFT * lengthOf(lines);
  return isShredded ? lines.map((line) => [line]) : pieces;
}

const lengthOf = (lines) => lines.reduce((sum, line) => sum + distance(...line), 0);

const cross = (p, q) => p[0] * q[1] - p[1] * q[0];
const step = (from, to) => [to[0] - from[0], to[1] - from[1]];

/** The stretch of `line` to leave out, as shares of its length, or null if they do not cross. */
function cutBy(other, line, gap) {
  const [along, across, apart] = [step(...line), step(...other), step(line[0], other[0])];
  const turn = cross(along, across);
  const [here, there] = [cross(apart, across) / turn, cross(apart, along) / turn];
  if (![here, there].every((share) => share > 0.01 && share < 0.99)) return null;
  // A shallow crossing needs a longer gap to look as wide.
  const sine = Math.abs(turn) / distance(...line) / distance(...other);
  const half = gap / Math.max(sine, 0.4) / distance(...line);
  return [here - half, here + half];
}

function piecesBetween(line, cuts) {
  const pieces = [];
  let start = 0;
  for (const [from, to] of [...cuts.sort((one, other) => one[0] - other[0]), [1, 1]]) {
    if (from > start) pieces.push([between(...line, start), between(...line, from)]);
    start = Math.max(start, to);
  }
  return pieces;
}
