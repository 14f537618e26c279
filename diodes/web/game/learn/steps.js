// @ts-check
// Learn's steps: each a few sentences and a live board.

/** @import { LearnData, LessonRun } from "../../rules/messages.js" */
/** @import { Place } from "../contract.js" */

import SolveMode from "../../solve/mode.js";
import { Concurring, Dividing } from "./projecting.js";
import QuestionsMode from "./questions.js";
import RecipeMode from "./recipe.js";
import { Reflecting } from "./reflection.js";
import SandboxMode from "./sandbox.js";

/** @typedef {{element: HTMLElement, step: (direction: number) => boolean, destroy?: () => void}} Board */

/**
 * In the `text`, **this** is strong and *this* is stressed. `waysOut` lead to games that use the step.
 * @typedef {object} Step
 * @property {string} name
 * @property {string} text
 * @property {(data: LearnData) => Board} board
 * @property {(Place & {label: string})[]} [waysOut]
 */

const DUEL = { label: "Duel the solver", mode: "duel", params: {} };
export const CITATION =
  "The puzzle and the method are from Sean Deyo, “Solving a directed percolation inverse problem”, arXiv:2201.12222 (2022).";

/** @type {(board: any, data?: object) => Board} */
function showing(board, data) {
  board.update(data);
  return board;
}

/**
 * Solve's own board, on a run that was recorded with all its copies.
 * @param {LessonRun} lesson
 */
function recordedRun({ puzzle, run, copies }) {
  const data = { puzzle, run, animated: true, placement: null, conflict: [], reason: null, copy: null };
  /** @param {{cell: number[] | null}} asked */
  const report = ({ cell }) =>
    // Later, so that the board is not updated from inside its own report.
    cell && queueMicrotask(() => board.update({ ...data, copy: { cell, bits: copies[`${cell}`] ?? null } }));
  const board = new SolveMode({ report });
  return showing(board, data);
}

/** @type {Step[]} */
export const STEPS = [
  {
    name: "Diodes",
    text: "A diode passes current the way its triangle points, and blocks the other way. The table says whether current gets **from** each row’s node **to** each column’s, by any route. **Try it:** how few diodes turn one whole row to 0s?",
    board: ({ square }) => showing(new SandboxMode(), { puzzle: square }),
  },
  {
    name: "Hiding",
    text: "Now go backwards, from table to diodes. With a full table one recipe always works: block each direction of a wire whose own cell says 0. **Try it,** then hide half the table and try again. A 0 between distant nodes needs a diode *somewhere*, and does not say where.",
    board: ({ full, halfHidden }) => showing(new RecipeMode(), { full, hidden: halfHidden }),
  },
  {
    name: "Divide",
    text: "This table has four measured cells. Together they are hard, but any one is easy. So give each its own *copy* of the network. **Try it:** satisfy all four with as few diodes as you can.",
    board: ({ square }) => new Dividing(square),
  },
  {
    name: "Concur",
    text: "Call satisfying each cell job A. Job B is to agree: count a diode as 1 and average the copies, which gives xᴮ. **Try it:** press Concur, then Divide, a few times. The same copies are outvoted for ever.",
    board: ({ square }) => new Concurring(square),
  },
  {
    name: "Reflect",
    text: "The way out of that trap is to *reflect*: go to the nearest point, and then as far again. **Try it:** step through it, drag the blue ring, and then step the real copies.",
    board: ({ square }) => new Reflecting(square),
  },
  {
    name: "Solution",
    text: "Here is a whole run. **Press Play.** The error is how far the copies are from agreeing. It gives no sign of being close, until the last dispute ends and it falls away.",
    board: ({ solving }) => recordedRun(solving),
    waysOut: [DUEL],
  },
  {
    name: "Questions",
    text: "Now *you* choose what to measure, to find one fault. A reading that you can guess rules out few suspects, and a toss-up rules out half. **Try it,** and then duel the solver that you have just built.",
    board: ({ ring }) => showing(new QuestionsMode(), { drawing: ring, number: 0 }),
    waysOut: [{ label: "Go hunting", mode: "hunt", params: {} }, DUEL],
  },
];
