// @ts-check
// The path's puzzles in order, and which of them are solved. No DOM here.

/** @import { Frame } from "../contract.js" */

import { puzzleId } from "../../rules/record/game.js";
import { earlierTotals } from "../../rules/record/totals.js";

// The opening series of older releases, whose profiles kept only a count of how many were solved.
const OLD_OPENING = ["One diode", "From and to", "The only way", "Leaks", "Chains", "What if?"];

/** @param {Pick<Frame, "host" | "record">} frame */
export function pathOf({ host, record }) {
  const counted = OLD_OPENING.slice(0, earlierTotals(record).solved.lesson ?? 0);
  const lessons = host.data.path.flatMap(({ lessons }, chapter) =>
    lessons.map((lesson) => ({ ...lesson, chapter })),
  );
  return lessons.map((lesson, place) => {
    const id = puzzleId(lesson.puzzle);
    const solved = Boolean(record.get(id)?.result) || counted.includes(lesson.puzzle.title);
    return { ...lesson, id, solved, number: place + 1, params: { path: `${place + 1}` } };
  });
}
