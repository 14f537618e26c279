// @ts-check
// From an address to a hunt. The browser makes them all. No DOM here.

/** @import { HuntData, PuzzleData } from "../../rules/messages.js" */
/** @import { Deal, Params } from "../../rules/record/game.js" */
/** @import { Frame } from "../contract.js" */

import { range } from "../../rules/circuit.js";
import { dailyOf, dayName, dayWith } from "../../rules/days.js";
import { whyNoHunt } from "../../rules/hunt/game.js";
import { MOST_FAULTS } from "../../rules/hunt/hunt.js";
import { gradedDrawing } from "../../rules/hunt/plans.js";
import { encode } from "../../rules/link.js";
import { huntId } from "../../rules/record/released.js";
import { capitalized } from "../../rules/words.js";
import { Refusal } from "../contract.js";
import { checkedDay, drawnInBuild, linkedPuzzle, wholeNumber } from "../params.js";

/**
 * A deal's `data`.
 * @typedef {HuntData & {level: string | null}} Dealt
 */

/** @type {(params: Params, frame: Frame) => Deal} */
export function dealOf({ puzzle, day, level, no = "1", faults, from }, frame) {
  if (puzzle !== undefined)
    return ownDeal(linkedPuzzle(puzzle), wholeNumber(faults ?? "1"), huntNumber(no), frame);
  if (day !== undefined) return gradedDeal(dailyOf(checkedDay(day)), frame);
  if (level !== undefined) return gradedDeal({ level, number: huntNumber(no) }, frame);
  if (from !== "build") return firstDeal(frame);
  const drawing = drawnInBuild(frame);
  const fewest = range(MOST_FAULTS + 1).find((count) => !whyNoHunt(drawing, count)) ?? 1;
  return ownDeal(drawing, faults ? wholeNumber(faults) : fewest, huntNumber("next"), frame);
}

/**
 * They name the plan and the number, and never the faults.
 * @type {(dealt: Dealt) => Params}
 */
export function paramsOf({ level, drawing, mostFaults, number }) {
  const no = `${number}`;
  if (level) return /** @type {Params} */ ({ level, no });
  return { puzzle: encode(drawing, true), faults: `${mostFaults}`, no };
}

/** @type {(data: Dealt, kind: string, title: string) => Deal} */
const newDeal = (data, kind, title) => ({
  id: huntId(data),
  title,
  kind,
  day: null,
  address: paramsOf(data),
  data,
});

/** @param {Frame} frame */
export const firstDeal = ({ host }) => ({
  ...newDeal({ ...host.data.firstHunt, level: null }, "first", "Your first hunt"),
  address: { first: "1" },
});

/** @type {(hunt: {level: string, number: number}, frame: Frame) => Deal} */
function gradedDeal({ level, number }, { host }) {
  const levels = host.data.huntLevels;
  if (!Object.hasOwn(levels, level))
    throw new Refusal(`There is no level “${level}”. The levels are ${Object.keys(levels).join(", ")}.`);
  const data = {
    drawing: gradedDrawing(levels, level, number),
    mostFaults: levels[level].mostFaults,
    number,
    level,
  };
  const day = dayWith(level, number);
  if (day) return { ...newDeal(data, "daily", `Hunt of the day, ${dayName(day)}: ${level}`), day };
  return newDeal(data, level, `${capitalized(level)} hunt no. ${number}`);
}

/** @type {(drawing: PuzzleData, mostFaults: number, number: number, frame: Frame) => Deal} */
function ownDeal(drawing, mostFaults, number, frame) {
  const fault = whyNoHunt(drawing, mostFaults);
  if (fault) throw new Refusal(fault);
  const rows = drawing.rows.map((row) => row.replace(/[01]/g, "?"));
  const data = { drawing: { ...drawing, rows, count: null }, mostFaults, number, level: null };
  const title = drawing.title ? `${drawing.title}: hunt no. ${number}` : `Custom hunt no. ${number}`;
  return huntId(data) === firstDeal(frame).id ? firstDeal(frame) : newDeal(data, "own", title);
}

/** @param {string} text */
const huntNumber = (text) => (text === "next" ? 1 + Math.floor(Math.random() * 99_999) : wholeNumber(text));
