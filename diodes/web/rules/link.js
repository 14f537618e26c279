// @ts-check
// A whole puzzle as text for an address. diodes/files/link.py states the format, and reads what this writes.

/** @import { PuzzleData } from "./messages.js" */

import { crc32, deflate, inflate } from "./deflate.js";
import { givenFrom, givenStates } from "./given.js";
import { layout } from "./layout.js";

const VERSION = 2;
/** @type {Record<string, number>} */
const FIELDS_IN_VERSION = { 1: 7, 2: 8 };
const GIVEN_SYMBOLS = { blocked: "1", open: "0", free: "?" };
const MOST_UNPACKED = 2_000_000;
const MOST_NODES = 200;
const CHECK_BYTES = 4;
const PRIMER = new TextEncoder().encode(
  'Easy Medium Hard Expert , no. ",["A","B","C","D","E","F","G","H","I","J","K","L"],[0,1,0,',
);
const [LONGEST_ADDRESS, LONGEST_IN_QR_CODE] = [8000, 858];
export const DAMAGED = "This link is damaged or cut short. Ask for it again, and copy all of it.";

/** Its message is fit to show. */
export class LinkError extends Error {}

export const fitsServer = (/** @type {string} */ address) => address.length <= LONGEST_ADDRESS;
export const fitsQrCode = (/** @type {string} */ address) => address.length <= LONGEST_IN_QR_CODE;

/**
 * The text after `?puzzle=`. It gives the answer away only if asked to.
 * @param {PuzzleData} puzzle
 */
export function encode({ title, names, points, wires, rows, count, answer, given }, withAnswer = false) {
  const blocked = withAnswer && answer ? new Set(answer) : null;
  const bits = blocked && wires.flatMap((_, wire) => [0, 1].map((way) => +blocked.has(2 * wire + way)));
  const limits = count && [count.min, count.max];
  const fields = [title, names, wires.flat(), rows.join(""), points.flat(), limits, bits?.join("") ?? null];
  const states = givenStates({ given });
  if (given)
    fields.push(
      wires
        .flat()
        .map((_, arc) => GIVEN_SYMBOLS[states.get(arc) ?? "free"])
        .join(""),
    );
  const packed = deflate(new TextEncoder().encode(JSON.stringify(fields)), PRIMER);
  return `${given ? VERSION : 1}.${sealed(packed)}`;
}

/**
 * Throws a `LinkError`.
 * @param {string} text
 * @returns {PuzzleData}
 */
export function decode(text) {
  // Chat programs take the punctuation after a link for part of it.
  const [, version, letters, rest] = text.trim().match(/^([1-9]\d{0,5})\.([\w-]*)(.*)$/s) ?? [];
  if (!version || /[\p{L}\p{N}_]/u.test(rest)) throw new LinkError(DAMAGED);
  if (+version > VERSION) {
    throw new LinkError(
      `This link is version ${version}, newer than the version ${VERSION} that this release reads. ` +
        "Upgrade Diodes to open it.",
    );
  }
  try {
    const content = inflate(unsealed(letters), PRIMER, MOST_UNPACKED);
    const fields = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(content));
    // The checksum does not cover the version.
    if (fields.length !== FIELDS_IN_VERSION[version]) throw new LinkError(DAMAGED);
    return puzzleOf(fields);
  } catch (error) {
    if (error instanceof LinkError) throw error;
    throw error instanceof RangeError
      ? invalid("It unpacks to over the limit of 2 MB.")
      : new LinkError(DAMAGED);
  }
}

/**
 * The bytes and their checksum, in base64url.
 * @param {Uint8Array} packed
 */
function sealed(packed) {
  const check = [24, 16, 8, 0].map((shift) => (crc32(packed) >>> shift) & 255);
  const text = [...packed, ...check].map((byte) => String.fromCharCode(byte)).join("");
  return btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * `-` and `_` are punctuation as well as letters, so the checksum says where the link ends.
 * @param {string} letters
 */
function unsealed(letters) {
  let bare = letters.length;
  while (bare && "-_".includes(letters[bare - 1])) bare--;
  for (let end = bare; end <= Math.min(bare + CHECK_BYTES + 2, letters.length); end++) {
    if (end % 4 === 1) continue;
    const text = atob(letters.slice(0, end).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = Uint8Array.from(text.slice(0, -CHECK_BYTES), (letter) => letter.charCodeAt(0));
    if (sealed(packed) === letters.slice(0, end)) return packed;
  }
  throw new LinkError(DAMAGED);
}

const invalid = (/** @type {string} */ why) =>
  new LinkError(`This link does not hold a valid puzzle. ${why}`);

/** @type {(holds: unknown, otherwise: string) => void} */
function check(holds, otherwise) {
  if (!holds) throw invalid(otherwise);
}

/** @type {(items: any[]) => any[][]} */
const inTwos = (items) => items.flatMap((item, i) => (i % 2 ? [] : [[item, items[i + 1]]]));

/** @type {(value: any, below?: number) => boolean} */
const isWhole = (value, below = Infinity) => Number.isInteger(value) && value >= 0 && value < below;

/** @type {(fields: any[]) => PuzzleData} */
function puzzleOf([title, names, ends, cells, numbers, limits, bits, states = null]) {
  check(typeof title === "string", "Its title is not text.");
  checkNames(names);
  const size = names.length;
  const wires = checkedWires(inTwos(ends), size);
  const fits = (/** @type {string} */ cell, /** @type {number} */ i) =>
    (i % (size + 1) ? "01?" : "-").includes(cell);
  const isTable = typeof cells === "string" && cells.length === size * size && [...cells].every(fits);
  check(isTable, "Its table does not have a 1, a 0 or a ? for each pair of nodes.");
  const points = inTwos(numbers).filter(([x]) => x !== null);
  const arePoints = numbers.length <= 2 * size && points.flat().every(Number.isFinite);
  check(arePoints, "Its positions are not two numbers for each node.");
  const count = limits === null ? null : { min: limits[0], max: limits[1] };
  const isCount = !count || (isWhole(count.min) && (count.max === null || isWhole(count.max - count.min)));
  check(isCount, "Its number of diodes is not a range of whole numbers.");
  check(bits === null || bits.length === ends.length, "Its answer does not fit its wires.");
  const given = states === null ? null : checkedGiven(states, ends.length);
  return {
    title,
    names,
    points: layout(size, wires, points),
    wires,
    rows: [...Array(size).keys()].map((row) => cells.slice(row * size, (row + 1) * size)),
    answer: bits === null ? null : blockedArcs(bits, ends),
    count,
    ...(given && { given }),
  };
}

/** @type {(states: any, arcs: number) => PuzzleData["given"]} */
function checkedGiven(states, arcs) {
  const fits = typeof states === "string" && states.length === arcs && /^[01?]*$/.test(states);
  check(fits, "Its given directions do not fit its wires.");
  const marked = (/** @type {string} */ symbol) =>
    [...Array(arcs).keys()].filter((arc) => states[arc] === symbol);
  return givenFrom(marked(GIVEN_SYMBOLS.blocked), marked(GIVEN_SYMBOLS.open));
}

/** @param {unknown} names */
function checkNames(names) {
  if (!Array.isArray(names) || !names.length) throw invalid("It has no nodes.");
  if (names.length > MOST_NODES) {
    throw new LinkError(`The app takes 1 to ${MOST_NODES} nodes, not ${names.length.toLocaleString("en")}.`);
  }
  names.forEach((name, i) => {
    const isName = typeof name === "string" && name.trim() && !/\p{Cc}/u.test(name);
    check(isName, `The name of node ${i + 1} is blank, or is not plain text.`);
    check(
      names.indexOf(name) === i,
      `Nodes ${names.indexOf(name) + 1} and ${i + 1} are both named “${name}”.`,
    );
  });
}

/** @type {(wires: any[][], size: number) => number[][]} */
function checkedWires(wires, size) {
  const joined = new Set();
  wires.forEach(([u, v], i) => {
    check(isWhole(u, size) && isWhole(v, size) && u !== v, `Wire ${i + 1} does not join two of the nodes.`);
    joined.add(Math.min(u, v) * size + Math.max(u, v));
    check(joined.size > i, `Wire ${i + 1} repeats an earlier wire.`);
  });
  return wires;
}

/**
 * In the order of their nodes, as Python lists them. Arc `a` goes from `ends[a]` to `ends[a ^ 1]`.
 * @type {(bits: string, ends: number[]) => number[]}
 */
const blockedArcs = (bits, ends) =>
  [...ends.keys()]
    .filter((arc) => bits[arc] === "1")
    .sort((a, b) => ends[a] - ends[b] || ends[a ^ 1] - ends[b ^ 1]);
