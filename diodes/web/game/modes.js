// @ts-check
// The game's modes, in the menu's order. The first is the way in.

/** @import { Mode } from "./contract.js" */

/** @type {Mode[]} */
export const MODES = [];
