// @ts-check
// From an address to a puzzle. No DOM here.

/** @import { DealRequest, PuzzleData } from "../../rules/messages.js" */
/** @import { Deal, Params } from "../../rules/record/game.js" */
/** @import { Frame } from "../contract.js" */

import { dailyOf, dayName } from "../../rules/days.js";
import { countInWords, hinting } from "../../rules/hints/tutor.js";
import { encode } from "../../rules/link.js";
import { EMPTY } from "../../rules/play/game.js";
import { puzzleId } from "../../rules/record/game.js";
import { earlierTotals } from "../../rules/record/totals.js";
import { inSlices } from "../../rules/slices.js";
import { recall, SHARED } from "../../rules/storage.js";
import { Refusal } from "../contract.js";
import { checkedDay, drawnInBuild, linkedPuzzle } from "../params.js";
import { dayOf, LATEST_EDITION, LEVELS, requestIn } from "../supply.js";

/**
 * A deal's `data`. `next` is the kind of puzzle to follow, and perhaps its place in a list, from 0.
 * @typedef {{puzzle: PuzzleData, level: string | null, sentence: string, next: [string, number?]}} Dealt
 */

const GOAL = "Place diodes so that current gets through for every 1, and for no 0.";
const BAD_NUMBER = "Type the number as it is printed after “no.”, such as 2-17.";
const SECONDS_TO_REFUTE = 2;

/** @type {(params: Params, frame: Frame) => Promise<Deal> | Deal} */
export function dealOf(params, frame) {
  const { puzzle, day, level, no, own, opening, from } = params;
  if (puzzle !== undefined) return linkDeal(linkedPuzzle(puzzle), level, frame);
  if (day !== undefined) return numberedDeal({ ...dailyOf(checkedDay(day)), edition: LATEST_EDITION }, frame);
  if (level !== undefined) return numberedDeal(requestFor(level, no ?? "next", frame), frame);
  if (own !== undefined) return ownDeal(+own - 1, frame);
  if (from === "build") return buildDeal(frame);
  return openingDeal(opening === undefined ? (nextInOpening(frame) ?? 0) : +opening - 1, frame);
}

/** @type {(next: Dealt["next"]) => Params} */
export function paramsOf([kind, place = 0]) {
  if (kind === "lesson") return { opening: `${place + 1}` };
  return kind === "own" ? { own: `${place + 1}` } : { level: kind, no: "next" };
}

/** @type {(puzzle: PuzzleData, kind: string, more?: Partial<Deal>, data?: Partial<Dealt>) => Deal} */
export function newDeal(puzzle, kind, more = {}, data = {}) {
  const sentence = puzzle.count ? `${GOAL} Use ${countInWords(puzzle.count)}.` : GOAL;
  const dealt = { puzzle, level: null, sentence, next: [data.level ?? LEVELS[0]], ...data };
  return { id: puzzleId(puzzle), title: puzzle.title, kind, day: null, data: dealt, ...more };
}

/** @type {(place: number, frame: Frame) => Deal} */
function openingDeal(place, { host }) {
  const { opening } = host.data;
  if (!opening[place]) throw new Refusal(`The opening series has puzzles 1 to ${opening.length}.`);
  const { puzzle, sentence } = opening[place];
  const title = `Opening, ${place + 1} of ${opening.length}: ${puzzle.title}`;
  /** @type {Dealt["next"]} */
  const next = opening[place + 1] ? ["lesson", place + 1] : [LEVELS[0]];
  return newDeal(puzzle, "lesson", { title, address: { opening: `${place + 1}` } }, { sentence, next });
}

/**
 * The place of the first that is unsolved, or null.
 * @param {Frame} frame
 */
export function nextInOpening({ host, record }) {
  // An old profile has only a count.
  const counted = earlierTotals(record).solved.lesson ?? 0;
  const place = host.data.opening.findIndex(
    ({ puzzle }, i) => i >= counted && !record.get(puzzleId(puzzle))?.result,
  );
  return place < 0 ? null : place;
}

/** @type {(place: number, frame: Frame) => Deal} */
function ownDeal(place, { host }) {
  const { own } = host.data;
  if (!own[place]) throw new Refusal("That puzzle is in the copy that this game came from. Choose another.");
  // No address, since another copy may have another puzzle in this place.
  return newDeal(own[place].puzzle, "own", {}, own[place + 1] ? { next: ["own", place + 1] } : {});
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
  return (await recognised(puzzle, frame)) ?? newDeal(puzzle, "link", more, { ...graded });
}

/**
 * The same puzzle as this copy deals it, if it does. So the day's puzzle is that, however it was reached.
 * @type {(puzzle: PuzzleData, frame: Frame) => Promise<Deal | null>}
 */
async function recognised(puzzle, frame) {
  const id = puzzleId(puzzle);
  const [opening, own] = [frame.host.data.opening, frame.host.data.own].map((list) =>
    list.findIndex((each) => puzzleId(each.puzzle) === id),
  );
  if (opening >= 0) return openingDeal(opening, frame);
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
    return newDeal(puzzle, level, more, { next: [level] });
  }
  if (!day)
    return newDeal(
      puzzle,
      level,
      { address: { level, no: `${edition === 1 ? "" : "2-"}${number}` } },
      { level },
    );
  const title = `Puzzle of the day, ${dayName(day)}: ${level}`;
  return newDeal(puzzle, "daily", { title, day, address: { day } }, { level });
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
