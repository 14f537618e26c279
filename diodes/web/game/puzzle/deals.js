// @ts-check
// From an address to a puzzle. No DOM here.

/** @import { DealRequest, PuzzleData } from "../../rules/messages.js" */
/** @import { Deal, Params } from "../../rules/record/game.js" */
/** @import { Frame } from "../contract.js" */

import { dailyOf, dayName } from "../../rules/days.js";
import { hinting } from "../../rules/hints/tutor.js";
import { encode } from "../../rules/link.js";
import { EMPTY } from "../../rules/play/game.js";
import { puzzleId } from "../../rules/record/game.js";
import { inSlices } from "../../rules/slices.js";
import { recall, SHARED } from "../../rules/storage.js";
import { Refusal } from "../contract.js";
import { checkedDay, drawnInBuild, linkedPuzzle } from "../params.js";
import { pathOf } from "../path/steps.js";
import { dayOf, LATEST_EDITION, LEVELS, requestIn } from "../supply.js";

/**
 * A deal's `data`.
 * @typedef {{puzzle: PuzzleData, level: string | null}} Dealt
 */

const BAD_NUMBER = "Type the number as it is printed after “no.”, such as 2-17.";
const SECONDS_TO_REFUTE = 2;

/** @type {(params: Params, frame: Frame) => Promise<Deal> | Deal} */
export function dealOf(params, frame) {
  const { puzzle, day, level, no, own, path, from } = params;
  if (puzzle !== undefined) return linkDeal(linkedPuzzle(puzzle), level, frame);
  if (day !== undefined) return numberedDeal({ ...dailyOf(checkedDay(day)), edition: LATEST_EDITION }, frame);
  if (level !== undefined) return numberedDeal(requestFor(level, no ?? "next", frame), frame);
  if (own !== undefined) return ownDeal(+own - 1, frame);
  if (from === "build") return buildDeal(frame);
  const steps = pathOf(frame);
  const step = path === undefined ? (steps.find(({ solved }) => !solved) ?? steps[0]) : steps[+path - 1];
  if (!step) throw new Refusal(`The path has puzzles 1 to ${steps.length}.`);
  return newDeal(step.puzzle, "lesson", {
    title: `Path ${step.number}: ${step.puzzle.title}`,
    address: step.params,
  });
}

/**
 * What follows a puzzle. Easy is for practice, so it follows only itself.
 * @type {(deal: Deal, frame: Frame) => Params}
 */
export function paramsAfter({ id, kind, data }, frame) {
  const steps = pathOf(frame);
  const step = steps.findIndex((each) => each.id === id);
  const own = frame.host.data.own.findIndex((puzzle) => puzzleId(puzzle) === id);
  if (own >= 0 && frame.host.data.own[own + 1]) return { own: `${own + 2}` };
  if (step >= 0)
    return steps.slice(step + 1).find(({ solved }) => !solved)?.params ?? { level: "hard", no: "next" };
  return { level: kind === "paper" ? kind : (data.level ?? "medium"), no: "next" };
}

/** @type {(puzzle: PuzzleData, kind: string, more?: Partial<Deal>, level?: string | null) => Deal} */
export const newDeal = (puzzle, kind, more = {}, level = null) => ({
  id: puzzleId(puzzle),
  title: puzzle.title,
  kind,
  day: null,
  data: { puzzle, level },
  ...more,
});

/** @type {(place: number, frame: Frame) => Deal} */
function ownDeal(place, { host }) {
  const { own } = host.data;
  if (!own[place]) throw new Refusal("That puzzle is in the copy that this game came from. Choose another.");
  // No address, since another copy may have another puzzle in this place.
  return newDeal(own[place], "own");
}

/** @param {Frame} frame */
async function buildDeal(frame) {
  const puzzle = drawnInBuild(frame);
  const hint = await inSlices(hinting(puzzle, EMPTY), { seconds: SECONDS_TO_REFUTE });
  if (hint?.kind === "impossible")
    throw new Refusal(`The puzzle in Build has no solution. ${hint.steps[1]?.text ?? ""}`);
  return (
    (await recognised(puzzle, frame)) ??
    newDeal(puzzle, "build", { title: puzzle.title || "Your puzzle from Build" })
  );
}

/** @type {(puzzle: PuzzleData, level: string | undefined, frame: Frame) => Promise<Deal>} */
async function linkDeal(puzzle, level = "", frame) {
  const graded = LEVELS.includes(level) && { level };
  const more = {
    title: puzzle.title || "A shared puzzle",
    address: { ...graded, puzzle: encode(puzzle, true) },
  };
  return (await recognised(puzzle, frame)) ?? newDeal(puzzle, "link", more, graded ? level : null);
}

/**
 * The same puzzle as this copy deals it, if it does. So the day's puzzle is that, however it was reached.
 * @type {(puzzle: PuzzleData, frame: Frame) => Promise<Deal | null>}
 */
async function recognised(puzzle, frame) {
  const id = puzzleId(puzzle);
  const step = pathOf(frame).find((each) => each.id === id);
  const own = frame.host.data.own.findIndex((each) => puzzleId(each) === id);
  if (step) return dealOf(step.params, frame);
  if (own >= 0) return ownDeal(own, frame);
  const request = requestIn(puzzle.title);
  if (!request || !(dayOf(request) || frame.supply.stocked(request))) return null;
  const deal = await numberedDeal(request, frame).catch(() => null);
  return deal?.id === id ? deal : null;
}

/** @type {(request: DealRequest, frame: Frame) => Promise<Deal>} */
async function numberedDeal(request, { supply }) {
  const [{ level, number, edition }, day] = [request, dayOf(request)];
  const puzzle = await supply.puzzle(request);
  if (level === "paper") {
    const more = { title: `The paper's kind, no. ${number}`, address: { level, no: `${number}` } };
    return newDeal(puzzle, level, more);
  }
  if (!day)
    return newDeal(puzzle, level, { address: { level, no: `${edition === 1 ? "" : "2-"}${number}` } }, level);
  const title = `Puzzle of the day, ${dayName(day)}: ${level}`;
  return newDeal(puzzle, "daily", { title, day, address: { day } }, level);
}

/**
 * "7" is of the first edition, as old worksheets print it, and "2-7" of the second.
 * @type {(level: string, no: string, frame: Frame) => DealRequest}
 */
function requestFor(level, no, frame) {
  if (![...LEVELS, "paper"].includes(level))
    throw new Refusal(`There is no level “${level}”. The levels are ${LEVELS.join(", ")}.`);
  if (no === "next") return { level, number: nextNumber(level, frame), edition: LATEST_EDITION };
  const [, edition = 1, number] = no.match(/^(?:([12])\s*[-–.,\s]\s*)?(\d{1,9})\W*$/) ?? [];
  if (!number) throw new Refusal(BAD_NUMBER);
  return { level, number: +number, edition: +edition };
}

/**
 * The first that has not been played, counting on from the last one seen.
 * @type {(level: string, frame: Frame) => number}
 */
function nextNumber(level, { record, supply }) {
  if (level === "paper") return 1 + Math.floor(Math.random() * 99_999);
  const seen = record.games("puzzle").flatMap((game) => {
    const request = requestIn(game.deal.title);
    const isOfLevel = request?.level === level && request.edition === LATEST_EDITION;
    return isOfLevel ? [{ number: request.number, isPlayed: Boolean(game.revision || game.result) }] : [];
  });
  const played = new Set(seen.filter(({ isPlayed }) => isPlayed).map(({ number }) => number));
  // An older copy kept a count of what it had dealt.
  const last =
    seen.find(({ number }) => number <= supply.count)?.number ?? (+recall("dealt", SHARED)?.[level] || 0);
  for (let step = 0; step < supply.count; step++) {
    const number = 1 + ((last + step) % supply.count);
    // By its id, since two numbers of a small level may be the same puzzle.
    const entry = supply.stocked({ level, number, edition: LATEST_EDITION });
    const game = entry && record.get(puzzleId(supply.unpacked(entry)));
    if (!game?.revision && !game?.result) return number;
  }
  if (!supply.app)
    throw new Refusal(`You have begun all ${supply.count} ${level} puzzles in this copy. The app has more.`);
  let number = Math.max(supply.count, seen[0].number) + 1;
  while (played.has(number)) number++;
  return number;
}
