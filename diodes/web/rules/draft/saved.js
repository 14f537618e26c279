// @ts-check
// The draft in the browser's storage, in each version that a release has written.

/** @import {DraftData as Draft} from "../messages.d.ts" */

import { isBelow, isPuzzle } from "../checks.js";
import { recall } from "../storage.js";
import { BLANK, rowsOf, sorted } from "./draft.js";

export const VERSION = 3;

/**
 * Of two tabs' saves, the one with the later `stamp` wins. `aside` is the work that links have
 * displaced, latest last. While `visiting`, the draft is a link's, and has not been edited.
 * @typedef {object} Saved
 * @property {number} version
 * @property {number[]} stamp
 * @property {{past: Draft[], present: Draft, future: Draft[]}} stack
 * @property {Draft[]} aside
 * @property {boolean} visiting
 */

/**
 * Null if there is none, or it is damaged, or it is a later release's.
 * @type {(place: string[]) => Saved | null}
 */
export function savedDraft(place) {
  const saved = recall("draft", place);
  try {
    if (!(saved.version <= VERSION && saved.stamp.length === 2)) return null;
    const current = saved.version < VERSION ? upgraded(saved) : saved;
    return isDraft(current.stack.present) && Array.isArray(current.aside) ? current : null;
  } catch {
    return null;
  }
}

/** @type {(draft: Draft) => boolean} */
function isDraft(draft) {
  const isWhole = Object.keys(BLANK).every((key) => key in draft);
  const arcs = [...draft.hand, ...(draft.variation ?? [])];
  return isWhole && (!draft.names.length || isPuzzle(draft)) && arcs.every(isBelow(2 * draft.wires.length));
}

/**
 * Versions 1 and 2 had one table: `values` under a mask, `hidden`.
 * @typedef {Pick<Draft, "title" | "names" | "points" | "wires" | "count" | "typed"> &
 *   {blocked: number[], values: (boolean | null)[][], hidden: boolean[][]}} OldDraft
 */

/** @type {(saved: {stack: {past: OldDraft[], present: OldDraft, future: OldDraft[]}}) => object} */
function upgraded(saved) {
  const { past, present, future } = saved.stack;
  const stack = { past: past.map(fromOld), present: fromOld(present), future: future.map(fromOld) };
  return { ...saved, stack, aside: [], visiting: false };
}

/** @type {(old: OldDraft) => Draft} */
function fromOld({ blocked, values, hidden, ...rest }) {
  /** @type {(areHidden: boolean) => string[]} */
  const cells = (areHidden) =>
    rowsOf(rest.names.length, (from, to) => {
      const value = values[from][to];
      return hidden[from][to] === areHidden && value !== null ? `${+value}` : "?";
    });
  const covered = rest.typed && /[01]/.test(`${cells(true)}`) ? cells(true) : null;
  const answer = rest.typed && !blocked.length ? null : sorted(blocked);
  return { ...BLANK, ...rest, rows: cells(false), covered, answer };
}
