// What the projector and the phones both show of the class's hunt.
// A `course` is a `Course` of diodes/room/activities/hunt.py.

import { Circuit } from "../rules/circuit.js";
import { faultName } from "../rules/hunt/explain.js";
import { listed } from "../rules/words.js";

/** For a `HuntView`. With `hints`, the arcs still under suspicion are shaded. */
export function positionOf({ puzzle, course: { turns, suspicion, ending } }, hints) {
  return {
    drawing: puzzle,
    readings: turns.filter(({ cell }) => cell),
    marks: ending?.faults ?? [],
    suspicion: hints && !ending ? suspicion : null,
    light: ending && {},
    measuring: false,
    marking: false,
  };
}

const faultsInWords = (puzzle, faults) =>
  listed(faults.map((arc) => faultName(new Circuit(puzzle, puzzle.answer), arc))) || "no fault";

export const upTo = ({ mostFaults }) =>
  mostFaults === 1 ? "One diode is missing or extra" : `Up to ${mostFaults} diodes are missing or extra`;

export const wrongInWords = ({ puzzle, course: { turns, wrongCost } }) =>
  `Wrong, which costs ${wrongCost}. It is not ${faultsInWords(puzzle, turns.at(-1).faults)}.`;

export function guessInWords({ puzzle, guess }) {
  if (!guess) return "You sent no guess of your own.";
  return guess.isRight
    ? "Your own guess was right."
    : `Your own guess, ${faultsInWords(puzzle, guess.faults)}, was wrong.`;
}

export function outcomeOf({ puzzle, course: { turns, cost, par, ending } }) {
  const faults = faultsInWords(puzzle, ending.faults);
  if (!turns.at(-1)?.isRight) return `The class gave up. It was ${faults}.`;
  const verdict = cost < par ? "The class wins!" : cost === par ? "It is a draw." : "The solver wins.";
  return `Found: ${faults}. ${verdict}`;
}
