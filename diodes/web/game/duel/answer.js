// @ts-check
// The truth that a duel is judged by. It is worked out here, and never taken from a link. No DOM here.

/** @import { PuzzleData } from "../../rules/messages.js" */

import { arcsOf, head, tail } from "../../rules/circuit.js";
import { roundsOn } from "../../rules/duel/duel.js";
import { has } from "../../rules/hints/links.js";
import { emptyBoard, endsOf } from "../../rules/hints/position.js";
import { Solutions } from "../../rules/hints/solutions.js";
import { inSlices } from "../../rules/slices.js";
import { arcName } from "../../rules/words.js";
import { Refusal } from "../contract.js";

const MOST_NODES = 25;
const SECONDS = 5;

/** @type {(puzzle: PuzzleData, solution: bigint[]) => number[]} */
const diodesOf = (puzzle, solution) =>
  arcsOf(puzzle).filter(
    (/** @type {number} */ arc) => !has(solution, [tail(puzzle, arc), head(puzzle, arc)]),
  );

/**
 * For a puzzle that is known to have one solution.
 * @param {PuzzleData} puzzle
 */
export const anyAnswer = async (puzzle) =>
  diodesOf(puzzle, await inSlices(new Solutions(emptyBoard(puzzle), null).keeping([])));

/**
 * For anyone's puzzle. One that will not do for a duel is refused, with the reason.
 * @type {(puzzle: PuzzleData) => Promise<number[]>}
 */
export async function onlyAnswer(puzzle) {
  const nodes = puzzle.names.length;
  if (nodes > MOST_NODES)
    throw new Refusal(`A duel takes up to ${MOST_NODES} nodes, and that puzzle has ${nodes}.`);
  if (puzzle.count) throw new Refusal("The duel’s solver cannot keep to that puzzle’s count of diodes.");
  if (!roundsOn(puzzle)) throw new Refusal("That puzzle leaves no wire to call, so there can be no duel.");
  const found = await inSlices(proving(puzzle), { seconds: SECONDS });
  if (!found?.answer)
    throw new Refusal(`A duel needs one solution, and ${SECONDS} s did not show how many that puzzle has.`);
  return found.answer;
}

/** @param {PuzzleData} puzzle */
function* proving(puzzle) {
  const solutions = new Solutions(emptyBoard(puzzle), null);
  const solution = yield* solutions.keeping([]);
  if (!solution) throw new Refusal("That puzzle has no solution, so there can be no duel on it.");
  const answer = diodesOf(puzzle, solution);
  for (const arc of arcsOf(puzzle)) {
    if (yield* solutions.forces({ arc: endsOf(puzzle, arc), blocked: answer.includes(arc) })) continue;
    throw new Refusal(
      `A duel needs one solution, and that puzzle has several: ${arcName(puzzle, arc)} may be open or blocked. “Make a puzzle”, on Build, gives it one.`,
    );
  }
  return { answer };
}
