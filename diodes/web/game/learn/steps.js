// @ts-check
// Learn's steps: each a few sentences and a live board.

/** @import { LearnData, LessonRun } from "../../rules/messages.js" */
/** @import { Place } from "../contract.js" */

import SolveMode from "../../solve/mode.js";
import CopiesMode from "./copies.js";
import QuestionsMode from "./questions.js";
import RecipeMode from "./recipe.js";
import ReflectionMode from "./reflection.js";
import SandboxMode from "./sandbox.js";

/** @typedef {{element: HTMLElement, step: (direction: number) => boolean, destroy?: () => void}} Board */

/**
 * In the `text`, **this** is strong and *this* is stressed. `wayOut` leads to a game that uses the step.
 * @typedef {object} Step
 * @property {string} name
 * @property {string} text
 * @property {(data: LearnData) => Board} board
 * @property {Place & {label: string}} [wayOut]
 */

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
    text: "All the cells at once are hard, but any one is easy. So give each cell its own copy of the network, and let it care for nothing else. **Try it:** satisfy all four with as few clicks as you can. The smallest such change is called a *projection*.",
    board: ({ square }) => showing(new CopiesMode(), { puzzle: square, voting: false }),
  },
  {
    name: "Concur",
    text: "A solution needs the copies to agree, so they vote. The average for each direction is the *concur estimate*, xᴮ. **Try it:** press Concur, then Divide, a few times. Each copy is outvoted, makes the same fix, and is outvoted again. Plain turn-taking is stuck.",
    board: ({ square }) => showing(new CopiesMode(), { puzzle: square, voting: true }),
  },
  {
    name: "Reflect",
    text: "Here is that trap in two dimensions. Projection hops to the nearest dot, then to the line. The paper’s method *reflects* through each, so a gap that will not close keeps pushing the point until another dot is nearer. **Try it:** drag the blue ring.",
    board: () => showing(new ReflectionMode()),
  },
  {
    name: "Solution",
    text: "A real run does this with one number per direction in every copy. **Press Play.** The error is how far the copies are from agreeing. It jumps each time a diode changes, and gives no sign of being close. Then the last dispute ends, and it falls away.",
    board: ({ solving }) => recordedRun(solving),
    wayOut: { label: "Now beat it", mode: "puzzle", params: {} },
  },
  {
    name: "Questions",
    text: "Now *you* choose what to measure, to find one fault. A reading rules out every suspect that predicted otherwise. So if you can guess the answer, you will probably rule out few. If it is a toss-up, half go either way. **Try it:** ask the surest, and then the least sure.",
    board: ({ ring }) => showing(new QuestionsMode(), { drawing: ring, number: 0 }),
    wayOut: { label: "Go hunting", mode: "hunt", params: {} },
  },
];
