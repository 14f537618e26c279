// @ts-check
// The numbers of NumPy's `default_rng(seed).random()`, so that a seed starts the same run here as in
// Python. That is O'Neill's PCG64, whose state NumPy's SeedSequence makes by hashing the seed.

const MULTIPLIER = 0x2360ed051fc65da44385df649fccf645n;

/**
 * Gives a function that returns the next number in [0, 1).
 * @param {number} seed A whole number below 2³².
 */
export function randomNumbers(seed) {
  const [start, stream] = hashedSeed(seed);
  const increment = (stream << 1n) | 1n;
  /** @param {bigint} from */
  const advanced = (from) => BigInt.asUintN(128, from * MULTIPLIER + increment);
  let state = advanced(advanced(0n) + start);
  return () => {
    state = advanced(state);
    const [folded, turn] = [BigInt.asUintN(64, (state >> 64n) ^ state), state >> 122n];
    const rotated = BigInt.asUintN(64, (folded >> turn) | (folded << (64n - turn)));
    return Number(rotated >> 11n) / 2 ** 53;
  };
}

/**
 * Two numbers of 128 bits.
 * @param {number} seed
 */
function hashedSeed(seed) {
  const hashIn = hasher(0x43b0d7e5, 0x931e8875);
  const pool = [seed, 0, 0, 0].map(hashIn);
  for (const from of pool.keys()) {
    for (const to of pool.keys()) {
      if (from === to) continue;
      pool[to] = fold(Math.imul(0xca01f9dd, pool[to]) - Math.imul(0x4973f715, hashIn(pool[from])));
    }
  }
  const hashOut = hasher(0x8b51f9dd, 0x58f38ded);
  return [pool, pool].map((words) => {
    const [a, b, c, d] = words.map((word) => BigInt(hashOut(word)));
    return (b << 96n) | (a << 64n) | (d << 32n) | c;
  });
}

/**
 * A hash of 32 bits whose key changes with each use.
 * @param {number} firstKey
 * @param {number} factor
 */
function hasher(firstKey, factor) {
  let key = firstKey;
  return (/** @type {number} */ word) => {
    const mixed = word ^ key;
    key = Math.imul(key, factor);
    return fold(Math.imul(mixed, key));
  };
}

/** @param {number} word */
const fold = (word) => (word ^ (word >>> 16)) >>> 0;
