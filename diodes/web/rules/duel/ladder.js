// @ts-check
// The rivals, and a player's rating by Elo's formula.

/** The same method, with more iterations a round. */
export const RIVALS = new Map([
  [1, "Spark"],
  [3, "Flicker"],
  [10, "Glow"],
  [30, "Beam"],
  [100, "Flash"],
  [300, "Surge"],
  [1000, "Lightning"],
]);

/**
 * Each rival's rating on each level, in that order. `benchmarks/duel.py` fits them from model players.
 * @type {Record<string, number[]>}
 */
export const RATINGS = {
  medium: [900, 1000, 1100, 1200, 1300, 1400, 1500],
  hard: [900, 1000, 1100, 1200, 1300, 1400, 1500],
  expert: [900, 1000, 1100, 1200, 1300, 1400, 1500],
};

/** @typedef {{level: string, iterations: number}} Rung */

/** @type {Rung[]} */
export const LADDER = [
  ...[1, 3, 10].map((iterations) => ({ level: "medium", iterations })),
  ...[30, 100, 300, 1000].map((iterations) => ({ level: "hard", iterations })),
  { level: "expert", iterations: 1000 },
];

export const FIRST_RATING = 1000;
// The most that one duel can change a rating. It is larger at first, while little is known.
const [EARLY_STAKE, STAKE, EARLY_DUELS] = [80, 32, 10];

/** @param {Rung} rung */
export const ratingOf = ({ level, iterations }) => RATINGS[level]?.[[...RIVALS.keys()].indexOf(iterations)];

/**
 * The rating after each duel. A `score` is 1 for a win, and a half for a draw.
 * @param {(Rung & {score: number})[]} duels
 */
export function ratings(duels) {
  let rating = FIRST_RATING;
  return duels.map((duel, played) => {
    const expected = 1 / (1 + 10 ** ((ratingOf(duel) - rating) / 400));
    rating += (played < EARLY_DUELS ? EARLY_STAKE : STAKE) * (duel.score - expected);
    return Math.round(rating);
  });
}

/** @param {number} rating */
export const rungFor = (rating) =>
  LADDER.reduce((best, rung) =>
    Math.abs(ratingOf(rung) - rating) < Math.abs(ratingOf(best) - rating) ? rung : best,
  );
