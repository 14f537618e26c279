// @ts-check
// The paper's iteration, as in diodes/solvers/projection/iteration.py.
//
//   xA    = each copy projected onto its own clue
//   xB    = mean over the copies of (2·xA − x)
//   x    += β·(xB − xA)
//   error = RMS(xB − xA)

/** @typedef {number[]} Copy A number for each arc: 1 is a diode, and 0 is open. */
/** @typedef {(copy: Copy, index: number) => Copy} Divide The nearest point that suits this copy's clue. */
/** @typedef {{x: Copy[], xa: Copy[], xb: Copy, error: number}} Step */

/** A run is over once its error is below this and its rounded x^B matches every clue. */
export const THRESHOLD = 1e-3;

/**
 * To the nearest point, and as far again.
 * @param {Copy} copy
 * @param {Copy} nearest
 */
export const reflect = (copy, nearest) => copy.map((value, arc) => 2 * nearest[arc] - value);

/**
 * The nearest point at which the copies agree: their mean.
 * @param {Copy[]} copies
 */
export function concur(copies) {
  const sums = copies[0].map(() => 0);
  for (const copy of copies) for (let arc = 0; arc < copy.length; arc++) sums[arc] += copy[arc];
  return sums.map((sum) => sum / copies.length);
}

/**
 * One iteration from `x`.
 * @param {Copy[]} x
 * @param {Divide} divide
 * @param {number} beta
 * @returns {Step}
 */
export function iterate(x, divide, beta) {
  const xa = x.map(divide);
  const xb = concur(x.map((copy, p) => reflect(copy, xa[p])));
  const moved = x.map((copy, p) => copy.map((value, arc) => value + beta * (xb[arc] - xa[p][arc])));
  return { x: moved, xa, xb, error: rms(xa, xb) };
}

/**
 * How far these copies are from `xb`.
 * @param {Copy[]} copies
 * @param {Copy} xb
 */
export function rms(copies, xb) {
  let squares = 0;
  for (const copy of copies) {
    for (let arc = 0; arc < xb.length; arc++) squares += (xb[arc] - copy[arc]) * (xb[arc] - copy[arc]);
  }
  return squares && Math.sqrt(squares / (copies.length * xb.length));
}
