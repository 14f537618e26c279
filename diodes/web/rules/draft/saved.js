// @ts-check
// The draft in the browser's storage, in each version that a release has written.

/** @import {DraftData as Draft} from "../messages.d.ts" */

import { isBelow, isPuzzle } from "../checks.js";
import { sorted } from "../given.js";
import { recall } from "../storage.js";
import { BLANK, rowsOf } from "./draft.js";

export const VERSION = 4;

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

/**
 * Version 3 lacks only `given`. Those before it set no work aside.
 * @type {(saved: any) => Saved}
 */
function upgraded({ stack: { past, present, future }, aside = [], visiting = false, ...saved }) {
  /** @type {(draft: any) => Draft} */
  const upgrade = saved.version < 3 ? fromOld : (draft) => ({ ...BLANK, ...draft });
  const stack = { past: past.map(upgrade), present: upgrade(present), future: future.map(upgrade) };
  return { ...saved, stack, aside: aside.map(upgrade), visiting };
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
