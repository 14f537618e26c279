// @ts-check
// Finding a student's puzzles, and their hand-in code, as `diodes/homework/code.py` reads it. No DOM here.

/** @import { HomeworkData, PuzzleData } from "../rules/messages.js" */

import { sha256 } from "./sha256.js";

/** @typedef {{id: string, tag: string, puzzles: PuzzleData[]}} Student */

const PREFIX = "DIO1";
const SYMBOLS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const [BITS, GROUP, KEY_LENGTH] = [5, 4, 12];

/** @type {(text: string, size: number) => string[]} */
const pieces = (text, size) => text.match(new RegExp(`.{${size}}`, "g")) ?? [];

/** @param {string} bits */
const symbolsOf = (bits) =>
  pieces(bits, BITS)
    .map((each) => SYMBOLS[Number.parseInt(each, 2)])
    .join("");

/** @type {(text: string, length: number) => string} */
export const digest = (text, length) => symbolsOf(sha256(text)).slice(0, length);

/** @param {string} id */
const folded = (id) => id.normalize("NFKC").toLowerCase().replace(/\s/g, "");

/** @type {(site: HomeworkData, id: string) => Student | null} */
export function studentWith({ salt, students, boards }, id) {
  const entry = students[digest(`${salt} ${folded(id)}`, KEY_LENGTH)];
  if (!entry) return null;
  const puzzles = entry.tasks.map(({ board, table, given }) => ({
    ...boards[board],
    rows: pieces(table, boards[board].names.length),
    given,
  }));
  return { id: id.trim(), tag: entry.tag, puzzles };
}

/** @param {PuzzleData} puzzle */
const arcsOf = ({ wires }) => [...Array(2 * wires.length).keys()];

/** @type {(student: Student, placements: number[][]) => string} */
export function handInCode({ tag, puzzles }, placements) {
  const bits = puzzles.flatMap((puzzle, i) => arcsOf(puzzle).map((arc) => +placements[i].includes(arc)));
  const length = BITS * GROUP * Math.ceil(bits.length / (BITS * GROUP));
  const body = tag + symbolsOf(bits.join("").padEnd(length, "0"));
  return [PREFIX, ...pieces(body + digest(body, GROUP), GROUP)].join("-");
}

/**
 * Null unless it is a sound code of this student's.
 * @type {(student: Student, code: string) => number[][] | null}
 */
export function placementsIn(student, code) {
  /** @param {string} text */
  const plain = (text) =>
    text
      .toUpperCase()
      .replace(/[^0-9A-Z]/g, "")
      .replace(/[IL]/g, "1")
      .replace(/O/g, "0");
  const bits = [...plain(code).slice(PREFIX.length + student.tag.length)].flatMap((symbol) => [
    ...SYMBOLS.indexOf(symbol).toString(2).padStart(BITS, "0"),
  ]);
  const placements = student.puzzles.map((puzzle) => arcsOf(puzzle).filter(() => bits.shift() === "1"));
  return plain(handInCode(student, placements)) === plain(code) ? placements : null;
}
