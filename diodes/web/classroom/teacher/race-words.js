// @ts-check
// What the projector says of a race. No DOM here.

/** @import { Comparison, RaceForTeacher, Shares } from "../views.js" */

import { arcName, clock, counted, number } from "../../rules/words.js";

export const WINNERS = { class: "The class wins!", solver: "The solver wins", nobody: "No winner" };
/** @type {Record<string, string>} */
const METHODS = { paper: "the paper’s method", tuned: "the tuned solver" };

/** @param {RaceForTeacher} race */
export function raceSentence(race) {
  const { seconds, standing } = race;
  const { students, needed, ahead, winner, victory, solverStarts, solverStops } = standing;
  if (victory) {
    const count = `${number(victory.finished)} of ${number(victory.students)}`;
    return `The class wins! ${count} had finished by ${clock(victory.at)}, ahead of the solver.${theRest(race)}`;
  }
  if (winner === "nobody") return "Neither side had finished when the answer was shown, so nobody wins.";
  if (winner === "solver") {
    const count = students
      ? ` ${number(ahead)} of ${number(students)} beat it, and the class needed ${number(needed)}.`
      : "";
    return `The solver wins, in ${clock(solverStops)}.${count}${theRest(race)}`;
  }
  if (seconds < 0) return "Everyone gets the same puzzle. Place diodes so that every clue is true.";
  if (!students) return "Nobody is playing yet. Students can still join.";
  const goal = `The class wins if ${number(needed)} of ${number(students)} ${needed === 1 ? "finishes" : "finish"}`;
  if (seconds < solverStarts) return `${goal} before the solver, which waits while you read the clues.`;
  if (seconds >= solverStops) return `The solver is stuck. ${goal}.`;
  return `${goal} before the solver, which is a real run of ${METHODS[race.method]}, slowed down.`;
}

/** @param {RaceForTeacher} race */
function theRest({ working, wasRevealed, standing }) {
  if (!working) return standing.done ? " Everyone has solved it now." : "";
  return wasRevealed ? "" : ` Keep going: ${number(working)} can still solve it.`;
}

/** @type {(race: RaceForTeacher, shares: Shares) => string} */
export function sharesSentence({ puzzle, standing, removed }, { moved, blocking, divisive }) {
  const idle = standing.students - removed - moved;
  const others = idle ? ` ${counted(idle, "student")} ${idle === 1 ? "has" : "have"} not moved yet.` : "";
  const anyOther = "Click any direction to put it to a vote.";
  if (moved < 2) return `${moved ? "Only one student has" : "Nobody has"} moved so far. ${anyOther}`;
  if (divisive !== null) {
    const count = blocking[divisive];
    const who = `${number(count)} of the ${number(moved)} who have moved ${count === 1 ? "blocks" : "block"}`;
    return `${who} ${arcName(puzzle, divisive)}, which is ringed.${others}`;
  }
  if (blocking.some((count) => count % moved))
    return `The diodes still differ, but only where the class has voted. ${anyOther}`;
  return `The ${number(moved)} who have moved all have the same diodes.${others} ${anyOther}`;
}

/** @type {(race: RaceForTeacher, comparison: Comparison) => string} */
export function solverNote({ seconds, standing }, { at }) {
  if (at <= standing.solverStarts) return ", before it starts";
  return at < Math.min(seconds, standing.solverStops) ? ", held at half way" : `, at ${clock(at)}`;
}
