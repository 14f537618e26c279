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
  medium: [920, 1060, 1160, 1310, 1540, 1580, 1580],
  hard: [880, 950, 1080, 1190, 1370, 1530, 1620],
  expert: [880, 970, 1010, 1160, 1270, 1420, 1550],
};

/** @typedef {{level: string, iterations: number}} Rung */

/** @type {Rung[]} From the weakest. */
export const LADDER = [
  { level: "medium", iterations: 1 },
  { level: "medium", iterations: 3 },
  { level: "medium", iterations: 10 },
  { level: "hard", iterations: 30 },
  { level: "hard", iterations: 100 },
  { level: "expert", iterations: 300 },
  { level: "hard", iterations: 300 },
  { level: "hard", iterations: 1000 },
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
