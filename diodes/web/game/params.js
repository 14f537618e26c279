// @ts-check
// What several modes read from an address. Each throws a `Refusal` that names the cause.

/** @import { Frame } from "./contract.js" */

import { dailyOf, daysAfter, dayWith, today } from "../rules/days.js";
import { decode, LinkError } from "../rules/link.js";
import { Refusal } from "./contract.js";

/** @param {string} text */
export function linkedPuzzle(text) {
  try {
    return decode(text);
  } catch (error) {
    throw error instanceof LinkError ? new Refusal(`The link could not be opened. ${error.message}`) : error;
  }
}

/** @param {string} text */
export function checkedDay(text) {
  const day = text.match(/^\d{4}-\d\d-\d\d(?=\W*$)/)?.[0] ?? "";
  const { level, number } = dailyOf(day);
  if (!dayWith(level, number)) throw new Refusal(`“${text}” is not a day. Write one such as ${today()}.`);
  // A friend's date may be a day ahead.
  if (day > daysAfter(today(), 1)) throw new Refusal("That day is still to come.");
  return day;
}

/** @param {Frame} frame */
export function drawnInBuild({ host }) {
  const drawing = host.app?.drawn();
  if (!drawing) throw new Refusal("The board in Build is empty, so there is nothing to play there yet.");
  return drawing;
}

/** @param {string} text */
export function wholeNumber(text) {
  // Chat programs take the punctuation after a link for part of it.
  const digits = text.match(/^(\d{1,9})\W*$/)?.[1];
  if (!digits) throw new Refusal(`“${text}” is not a whole number of up to nine digits.`);
  return +digits;
}
