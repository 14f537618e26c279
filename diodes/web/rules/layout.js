// @ts-check
// Where the nodes of a linked puzzle are drawn. The frame is that of diodes/model/layout.py.

const FRAME = [600, 500];
const MARGIN = 40;
// Positions packed tighter than this were written in some other unit than the frame's.
const SMALLEST_SPAN = 40;
const ROUNDS = 100;

/**
 * A point in the frame for each node: the puzzle's own, if it places them all apart.
 * @param {number} count
 * @param {number[][]} wires
 * @param {number[][]} points
 */
export function layout(count, wires, points) {
  if (new Set(points.map(String)).size < count) return fitted(spread(count, wires));
  const isInside = points.every((point) =>
    point.every((value, axis) => MARGIN / 2 <= value && value <= FRAME[axis] - MARGIN / 2),
  );
  const span = Math.max(...bounds(points).map(([least, most]) => most - least));
  return isInside && (count === 1 || span >= SMALLEST_SPAN) ? points : fitted(points);
}

/** @param {number[][]} points */
const bounds = (points) =>
  [0, 1].map((axis) => [Math.min, Math.max].map((end) => end(...points.map((point) => point[axis]))));

/**
 * The same picture, centred in the frame and as large as fits.
 * @param {number[][]} points
 */
function fitted(points) {
  // Scaled down first, so that huge coordinates cannot overflow.
  const largest = Math.max(...points.flat().map(Math.abs)) || 1;
  const scaled = points.map((point) => point.map((value) => value / largest));
  const ends = bounds(scaled);
  const shrink = Math.max(...ends.map(([least, most], axis) => (most - least) / (FRAME[axis] - 2 * MARGIN)));
  /** @type {(value: number, axis: number) => number} */
  const placed = (value, axis) =>
    +(FRAME[axis] / 2 + (value - (ends[axis][0] + ends[axis][1]) / 2) / (shrink || 1)).toFixed(1);
  return scaled.map((point) => point.map(placed));
}

/**
 * Stress majorisation from a ring: nodes end up about as far apart as the hops between them.
 * @param {number} count
 * @param {number[][]} wires
 */
function spread(count, wires) {
  const nodes = [...Array(count).keys()];
  const points = nodes.map((node) => [Math.sin, Math.cos].map((wave) => wave((2 * Math.PI * node) / count)));
  if (!wires.length || wires.length > 4 * count) return points;
  const hops = nodes.map((from) => nodes.map((to) => (from === to ? 0 : Infinity)));
  for (const [u, v] of wires) hops[u][v] = hops[v][u] = 1;
  for (const via of nodes) {
    for (const row of hops) for (const to of nodes) row[to] = Math.min(row[to], row[via] + hops[via][to]);
  }
  const farthest = hops.flat().reduce((most, each) => (each < Infinity ? Math.max(most, each) : most));
  const wanted = hops.map((row) => row.map((each) => Math.min(each, farthest + 1) ** 0.7));
  for (let round = 0; round < ROUNDS; round++) {
    for (const node of nodes) points[node] = settled(node, points, wanted[node]);
  }
  return points;
}

/**
 * The weighted mean of where each other node would have this one.
 * @param {number} node
 * @param {number[][]} points
 * @param {number[]} wanted
 */
function settled(node, points, wanted) {
  let [x, y, total] = [0, 0, 0];
  points.forEach((other, i) => {
    if (i === node) return;
    const [dx, dy] = [points[node][0] - other[0], points[node][1] - other[1]];
    const [weight, stretch] = [wanted[i] ** -2, wanted[i] / (Math.hypot(dx, dy) || 1)];
    x += weight * (other[0] + dx * stretch);
    y += weight * (other[1] + dy * stretch);
    total += weight;
  });
  return [x / total, y / total];
}
