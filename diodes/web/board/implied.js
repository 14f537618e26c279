// @ts-check
// The small digit in a hidden cell: the value that every solution gives it.

/** @import { PuzzleData } from "../rules/messages.js" */

import { cellsOf, measured } from "../rules/circuit.js";

const MEANINGS = { 1: "must be current", 0: "must be no current" };

/**
 * `rows` is the table with those cells filled in. Null clears the digits.
 * @param {{mark: (name: string, cells: number[][], spoken: string) => void}} table
 * @param {PuzzleData} puzzle
 * @param {string[] | null | undefined} rows
 */
export function markImplied(table, puzzle, rows) {
  const hidden = rows ? cellsOf(puzzle).filter(([from, to]) => measured(puzzle, [from, to]) === null) : [];
  for (const [symbol, meaning] of Object.entries(MEANINGS)) {
    const cells = hidden.filter(([from, to]) => rows?.[from][to] === symbol);
    table.mark(`implied-${symbol}`, cells, meaning);
  }
}
