// @ts-check
// Raw deflate (RFC 1951) with a preset dictionary, which the browser's own streams cannot take.

/** Each length or distance is a symbol's `base`, plus so many `extra` bits. */
const ranges = (/** @type {number} */ count, /** @type {number} */ step, /** @type {number} */ first) => {
  let next = first;
  return Array.from({ length: count }, (_, symbol) => {
    const range = { base: next, extra: Math.max(0, Math.floor(symbol / step) - 1) };
    next += 2 ** range.extra;
    return range;
  });
};
const [SHORTEST, LONGEST, FARTHEST] = [3, 258, 32_768];
const LENGTHS = [...ranges(28, 4, SHORTEST), { base: LONGEST, extra: 0 }];
const DISTANCES = ranges(30, 2, 1);
const END_OF_BLOCK = 256;
const FIXED_SYMBOLS = Array.from({ length: 288 }, (_, i) => (i < 144 || i > 279 ? 8 : i < 256 ? 9 : 7));
const FIXED_DISTANCES = Array(30).fill(5);
const ORDER_OF_WIDTHS = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
// Of the earlier places where the same three bytes stand, so many are tried for a longer match.
const MOST_TRIED = 64;

/**
 * Each symbol's Huffman code, as binary digits, from the width of each in bits.
 * @param {number[]} widths
 */
function codesOf(widths) {
  const codes = widths.map(() => "");
  for (let width = 1, code = 0; width <= 15; width++, code *= 2) {
    widths.forEach((own, symbol) => {
      if (own === width) codes[symbol] = (code++).toString(2).padStart(width, "0");
    });
  }
  return codes;
}

class BitReader {
  place = 0;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  /** @param {number} width */
  number(width) {
    if (this.place + width > 8 * this.bytes.length) throw new SyntaxError("The data ends too soon.");
    let value = 0;
    for (let bit = 0; bit < width; bit++, this.place++) {
      value |= ((this.bytes[this.place >> 3] >> (this.place & 7)) & 1) << bit;
    }
    return value;
  }

  /** @param {{base: number, extra: number}} range */
  within({ base, extra }) {
    return base + this.number(extra);
  }

  /**
   * A function that reads the next symbol of this code.
   * @param {number[]} widths
   */
  symbols(widths) {
    const byCode = new Map(codesOf(widths).map((code, symbol) => [code, symbol]));
    return () => {
      for (let code = ""; code.length < 15; ) {
        code += this.number(1);
        const symbol = byCode.get(code);
        if (symbol !== undefined) return symbol;
      }
      throw new SyntaxError("No symbol has this code.");
    };
  }
}

/**
 * The widths of a block's own two codes.
 * @param {BitReader} reader
 */
function dynamicWidths(reader) {
  const [symbols, distances, listed] = [reader.number(5) + 257, reader.number(5) + 1, reader.number(4) + 4];
  const ofWidths = Array(ORDER_OF_WIDTHS.length).fill(0);
  for (const symbol of ORDER_OF_WIDTHS.slice(0, listed)) ofWidths[symbol] = reader.number(3);
  const nextWidth = reader.symbols(ofWidths);
  /** @type {number[]} */
  const widths = [];
  while (widths.length < symbols + distances) {
    const width = nextWidth();
    if (width < 16) widths.push(width);
    else if (width === 16) widths.push(...Array(3 + reader.number(2)).fill(widths.at(-1)));
    else widths.push(...Array(width === 17 ? 3 + reader.number(3) : 11 + reader.number(7)).fill(0));
  }
  return [widths.slice(0, symbols), widths.slice(symbols)];
}

/**
 * Throws a `RangeError` once it is over `most` bytes, and another error if the data is damaged.
 * @param {Uint8Array} packed
 * @param {Uint8Array} dictionary
 * @param {number} most
 */
export function inflate(packed, dictionary, most) {
  const [reader, out] = [new BitReader(packed), [...dictionary]];
  const put = (/** @type {number | undefined} */ byte) => {
    if (byte === undefined) throw new SyntaxError("A match begins before the data does.");
    if (out.push(byte) - dictionary.length > most) throw new RangeError("The data is too long.");
  };
  for (let isLast = 0; !isLast; ) {
    isLast = reader.number(1);
    const kind = reader.number(2);
    if (kind === 0) {
      reader.number(-reader.place & 7);
      const [length] = [reader.number(16), reader.number(16)];
      for (let i = 0; i < length; i++) put(reader.number(8));
      continue;
    }
    const widths = kind === 1 ? [FIXED_SYMBOLS, FIXED_DISTANCES] : dynamicWidths(reader);
    const [nextSymbol, nextDistance] = widths.map((each) => reader.symbols(each));
    for (let symbol = nextSymbol(); symbol !== END_OF_BLOCK; symbol = nextSymbol()) {
      if (symbol < END_OF_BLOCK) put(symbol);
      else {
        const length = reader.within(LENGTHS[symbol - END_OF_BLOCK - 1]);
        const distance = reader.within(DISTANCES[nextDistance()]);
        for (let i = 0; i < length; i++) put(out[out.length - distance]);
      }
    }
  }
  return Uint8Array.from(out.slice(dictionary.length));
}

/**
 * A function that gives the longest earlier match for the bytes at a place. Places must not go back.
 * @param {number[]} bytes
 */
function matcher(bytes) {
  /** @type {Map<number, number[]>} */
  const seen = new Map();
  const keyAt = (/** @type {number} */ at) => (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
  let noted = 0;
  return (/** @type {number} */ place) => {
    for (; noted < place; noted++) {
      if (!seen.get(keyAt(noted))?.push(noted)) seen.set(keyAt(noted), [noted]);
    }
    const [best, most] = [{ length: 0, distance: 0 }, Math.min(LONGEST, bytes.length - place)];
    for (const earlier of seen.get(keyAt(place))?.slice(-MOST_TRIED) ?? []) {
      let length = 0;
      while (length < most && bytes[earlier + length] === bytes[place + length]) length++;
      if (length < best.length || place - earlier > FARTHEST) continue;
      [best.length, best.distance] = [length, place - earlier];
    }
    return best;
  };
}

/**
 * One block with the fixed codes.
 * @param {Uint8Array} content
 * @param {Uint8Array} dictionary
 */
export function deflate(content, dictionary) {
  const bytes = [...dictionary, ...content];
  const [symbols, distances, matchAt] = [codesOf(FIXED_SYMBOLS), codesOf(FIXED_DISTANCES), matcher(bytes)];
  // The last block, and of kind 1.
  let bits = "110";
  /** @type {(value: number, among: {base: number, extra: number}[], codes: string[]) => void} */
  const write = (value, among, codes) => {
    const symbol = among.filter(({ base }) => base <= value).length - 1;
    bits += codes[symbol];
    for (let bit = 0; bit < among[symbol].extra; bit++) bits += ((value - among[symbol].base) >> bit) & 1;
  };
  const lengths = symbols.slice(END_OF_BLOCK + 1);
  for (let place = dictionary.length; place < bytes.length; ) {
    const { length, distance } = matchAt(place);
    if (length < SHORTEST) bits += symbols[bytes[place++]];
    else {
      write(length, LENGTHS, lengths);
      write(distance, DISTANCES, distances);
      place += length;
    }
  }
  bits += symbols[END_OF_BLOCK];
  const eights = bits.match(/.{1,8}/g) ?? [];
  return Uint8Array.from(eights, (digits) => Number.parseInt([...digits].reverse().join(""), 2));
}

/** @param {Uint8Array} bytes */
export function crc32(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
