// @ts-check
// The review of a duel: for each round, what could have been deduced, and what the solver thought. No DOM here.

/** @import { Step } from "../../rules/duel/deduction.js" */
/** @import { Duel } from "../../rules/duel/duel.js" */

import { callName, marksIn, wireInWords, wireName, withShown } from "../../rules/duel/calls.js";
import { deducing, verdictOn } from "../../rules/duel/deduction.js";
import { SETTINGS } from "../../rules/duel/solver.js";
import { numberOf } from "../../rules/hints/position.js";
import { encode } from "../../rules/link.js";
import { withMark } from "../../rules/play/game.js";
import { counted } from "../../rules/words.js";
import { lightOf } from "../puzzle/hinting.js";

/** @typedef {{text: string, position: import("../../rules/play/game.js").Position, light: object, xb?: number[]}} Page */
/** @typedef {{verdict: string, name: string, pages: Page[], run: Record<string, string>}} Reviewed */

/**
 * A line of reasoning, a caption to a page, with its marks so far as a trial.
 * @type {(duel: Duel, line: Step[]) => Page[]}
 */
export function pagesOf(duel, line) {
  const before = marksIn(duel.shown);
  /** @type {Page["position"]} */
  let position = { ...before, trial: { before, tried: [] } };
  return line.flatMap(({ mark, captions }) => {
    const earlier = position;
    position = withMark(position, numberOf(duel.puzzle, mark.arc), mark.blocked ? "block" : "open");
    return captions.map((caption, i) => ({
      text: caption.text,
      light: lightOf(caption),
      position: i + 1 < captions.length ? earlier : position,
    }));
  });
}

/**
 * A round's first page has the verdict, and its last the solver's x^B. Works in slices.
 * @param {Duel} whole
 * @returns {Generator<undefined, Reviewed[]>}
 */
export function* reviewing(whole) {
  const reviewed = [];
  for (const [round, { wire, yours, its }] of whole.rounds.entries()) {
    const [duel, { puzzle }, truth] = [whole.before(round), whole, whole.truth(wire)];
    const [line, thought] = [yield* deducing(duel, wire), yield* duel.thinking()];
    const verdict = verdictOn(yours === truth, line);
    const [position, light] = [marksIn(duel.shown), { ringed: [2 * wire, 2 * wire + 1] }];
    const name = wireName(puzzle, wire);
    const called = yours === truth ? "as you called it" : `and you called ${callName(puzzle, wire, yours)}`;
    const first = `${wireInWords(puzzle, wire, truth)}, ${called}. ${remarkOn(verdict, line)}`;
    const length = counted(thought.frames.length, "iteration");
    const last = `After ${length} the solver called ${callName(puzzle, wire, its)}. Each diode is as strong as its copies’ vote for it, xᴮ.`;
    const guess = {
      blocked: [...thought.estimate.keys()].filter((arc) => thought.estimate[arc] >= 0.5),
      opened: [],
    };
    const pages = [
      { text: first, position, light },
      ...pagesOf(duel, line ?? []),
      { text: last, position: guess, light, xb: thought.estimate },
    ];
    reviewed.push({ verdict, name, pages, run: runOf(duel) });
  }
  return reviewed;
}

/** @type {(verdict: string, line: Step[] | null) => string} */
function remarkOn(verdict, line) {
  const steps = counted(line?.length ?? 0, "step");
  if (verdict === "reasoned") return `That could be reasoned out, in ${steps}.`;
  if (verdict === "missed") return `It could have been reasoned out, in ${steps}.`;
  const cost = line ? `Reasoning it out takes ${steps}` : "No short reasoning gave it then";
  return `${cost}, so it counts as ${verdict === "lucky" ? "lucky" : "bad luck"}.`;
}

/**
 * The query with which Solve makes the very same run.
 * @param {Duel} duel
 */
function runOf(duel) {
  const settings = { ...SETTINGS, seed: duel.runSeed, max_iterations: duel.iterations };
  const asText = Object.entries(settings).map(([name, value]) => [name, `${value === true ? 1 : value}`]);
  const title = `Duel, round ${duel.rounds.length + 1}`;
  return {
    puzzle: encode({ ...withShown(duel.puzzle, duel.shown), title }),
    ...Object.fromEntries(asText),
  };
}
