// @ts-check
// What a puzzle says while the player has chosen nothing to look at. No DOM here.

/** @import { Clue } from "../../rules/play/clues.js" */
/** @import { Session } from "./session.js" */

import { Circuit } from "../../rules/circuit.js";
import { explain } from "../../rules/explain.js";
import { countInWords } from "../../rules/hints/tutor.js";
import { clueInWords } from "../../rules/play/clues.js";
import { markOf, supposedIn } from "../../rules/play/game.js";
import { arcName, clock, counted } from "../../rules/words.js";

/** @typedef {{text: string, tone?: string}} Words */

export const GOAL = "Place diodes so that every clue is true. Click a node or a clue to follow its current.";

/**
 * The `instruction` is for a newcomer, and may be empty.
 * @type {(session: Session, clues: Clue[], instruction: string) => Words}
 */
export function prompt({ game, paused, won }, clues, instruction) {
  const { puzzle, position, timed, wonAt } = game;
  if (won)
    return { text: timed ? `Solved in ${clock(wonAt)}!` : "Solved! Every clue is true.", tone: "right" };
  if (paused) return { text: "Paused. The game will go on in a moment." };
  const broken = clues.find(({ state }) => state === "broken");
  if (position.trial) return { text: aboutTrial(game, broken), tone: "trial" };
  const dropped = broken ? null : aboutDropped(game);
  if (dropped) return { text: dropped, tone: "trial" };
  if (broken?.pencil)
    return { text: `${clueInWords(puzzle, broken)}. Your marks disagree with it.`, tone: "broken" };
  if (broken)
    return { text: explain(puzzle, new Circuit(puzzle, position.blocked), broken).text, tone: "broken" };
  const count =
    puzzle.count &&
    `Use ${countInWords(puzzle.count)}. You have ${counted(position.blocked.length, "diode")}.`;
  const given = puzzle.given && !game.log.length && "Padlocked marks are given.";
  return { text: [instruction || standing(clues), given, count].filter(Boolean).join(" ") };
}

/** @param {Clue[]} clues */
function standing(clues) {
  const leaks = clues.filter(({ state, pencil }) => state === "unmet" && !pencil).length;
  return leaks ? `${counted(leaks, "clue")} still ${leaks > 1 ? "leak" : "leaks"}.` : "";
}

/** @type {(game: Session["game"], broken: Clue | undefined) => string} */
function aboutTrial({ puzzle, position }, broken) {
  const first = supposedIn(position);
  if (!first) return "What if? Try a mark, and follow where it leads. Nothing counts unless you keep it.";
  const supposed = `Supposing that ${arcName(puzzle, first.arc)} is ${first.mark === "block" ? "blocked" : "open"}`;
  if (!broken) return `${supposed}. What must follow?`;
  return `${supposed}, this fails: ${clueInWords(puzzle, broken)}. If each step was forced, the opposite is true.`;
}

/**
 * What a trial has shown, just after it was dropped.
 * @param {Session["game"]} game
 */
function aboutDropped({ puzzle, position, stack, refuted }) {
  const first = supposedIn(stack.past.at(-1) ?? position);
  if (!first || refuted.at(-1) !== `${first.arc} ${first.mark}` || markOf(position, first.arc) !== "clear")
    return null;
  const [tried, so] = first.mark === "block" ? ["blocked", "open"] : ["open", "blocked"];
  return `With ${arcName(puzzle, first.arc)} ${tried}, a clue broke. If each step was forced, it must be ${so}.`;
}
