// @ts-check
// What a won puzzle has earned. Each award can be missed. No DOM here.

/** @import { Store } from "../../rules/record/store.js" */
/** @import { Session } from "./session.js" */

import { results } from "../../rules/record/totals.js";
import { clock, counted } from "../../rules/words.js";

/** @type {Record<string, string>} */
const SYMBOLS = { reasoned: "🟩", choice: "🟩", hinted: "💡", guess: "🔶", wrong: "❌" };

/**
 * For the result card. Two of the awards wait for the verdicts.
 * @param {Session} session
 */
export function summaryOf({ game: { verdicts, timed, wonAt }, play: { hints } }) {
  const [wrong, guesses] = ["wrong", "guess"].map(
    (kind) => verdicts?.filter((each) => each === kind).length ?? 0,
  );
  const judged = [
    { name: "No slips", won: !wrong, detail: wrong ? counted(wrong, "wrong mark") : "" },
    {
      name: "No guesses",
      won: !guesses,
      detail: guesses ? `${guesses} lucky ${guesses > 1 ? "guesses" : "guess"}` : "",
    },
  ];
  return {
    awards: [
      ...(verdicts ? judged : []),
      { name: "No hints", won: !hints, detail: hints ? counted(hints, "hint") : "" },
    ],
    facts: timed ? [clock(wonAt)] : [],
    symbols: (verdicts ?? []).map((verdict) => SYMBOLS[verdict]),
  };
}

/**
 * In seconds, among the puzzles of a level that were timed and had no hint. Infinity if there are none.
 * @type {(record: Store, level: string | null) => number}
 */
export function bestTime(record, level) {
  const counts = results(record, "puzzle").filter(
    ({ result }) => result.facts.timedAt === level && !result.hints,
  );
  return Math.min(...counts.map(({ result }) => result.seconds));
}
