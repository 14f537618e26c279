// @ts-check
// What a duel says above the board, and on its result card. No DOM here.

/** @import { Store } from "../../rules/record/store.js" */
/** @import { Session } from "./session.js" */

import { callName, wireInWords, wireName } from "../../rules/duel/calls.js";
import { isYourPick } from "../../rules/duel/duel.js";
import { FIRST_RATING, RIVALS } from "../../rules/duel/ladder.js";
import { counted } from "../../rules/words.js";
import { ratingHistory } from "./deals.js";

/** @param {Session} session */
export const rivalIn = ({ duel }) => RIVALS.get(duel.iterations) ?? "The solver";

/**
 * `click` is the word for a press on this screen.
 * @type {(session: Session, click: string) => {text: string, tone?: string}}
 */
export function prompt(session, click) {
  const { duel, wire, call, round, thought, isCoached } = session;
  const rival = rivalIn(session);
  if (session.isShowing) return aboutRound(session);
  if (duel.over) return aboutResult(session);
  if (wire === null && !isYourPick(round))
    return { text: `${rival} is thinking, and will pick the next wire.` };
  if (wire === null && isCoached && round === 0)
    return {
      text: `You and ${rival}, the solver, both say which way a wire passes current. Each right call scores. ${click} a wire that the clues give away, or ask the coach.`,
    };
  if (wire === null && session.isShared && round === 0)
    return {
      text: `You and ${rival}, the solver, both say which way a wire passes current. Each right call scores. ${click} a wire that you are sure of.`,
    };
  if (wire === null)
    return {
      text: `Round ${round + 1} of ${duel.length}, your pick. ${click} a wire that you are sure of, and that ${rival} may not be.`,
    };
  const name = wireName(duel.puzzle, wire);
  if (call !== null)
    return {
      text: `You say that ${wireInWords(duel.puzzle, wire, call)}. ${thought ? `${rival} has made its call, in secret.` : `${rival} is still thinking.`}`,
    };
  const picked = isYourPick(round)
    ? `You picked ${name}.`
    : `Round ${round + 1} of ${duel.length}: ${rival} picks ${name}.`;
  return { text: `${picked} Does it pass current one way, both ways, or is it dead?` };
}

/** @param {Session} session */
function aboutRound(session) {
  const { duel, round, isCoached } = session;
  const { wire, yours, its } = duel.rounds[round];
  const [truth, rival] = [duel.truth(wire), rivalIn(session)];
  const named = (/** @type {number} */ call) => callName(duel.puzzle, wire, call);
  const calls = [
    yours === truth ? "You were right." : `You wrongly called ${named(yours)}.`,
    its === truth ? `${rival} was right.` : `${rival} wrongly called ${named(its)}.`,
  ];
  const lesson =
    isCoached && round === 0 ? " The wire stays on the board, as a new clue for both of you." : "";
  return {
    text: `${wireInWords(duel.puzzle, wire, truth)}. ${calls.join(" ")}${lesson}`,
    tone: yours === truth ? "right" : "broken",
  };
}

/** @param {Session} session */
function aboutResult(session) {
  const [{ yours, its }, rival] = [session.duel.score, rivalIn(session)];
  const strength = `It had ${counted(session.duel.iterations, "iteration")} a round.`;
  if (yours > its) return { text: `You beat ${rival}, ${yours} to ${its}! ${strength}`, tone: "right" };
  return {
    text:
      yours < its
        ? `${rival} wins, ${its} to ${yours}. ${strength}`
        : `A draw with ${rival}, ${yours} each. ${strength}`,
  };
}

/**
 * For the result card. The pasted result names no wire.
 * @type {(session: Session, record: Store) => Omit<import("../contract.js").Summary, "actions">}
 */
export function summaryOf(session, record) {
  const { duel, play, isCoached } = session;
  const [{ yours, its }, history] = [duel.score, ratingHistory(record)];
  const place = play.again ? -1 : history.findIndex(({ id }) => id === play.deal.id);
  const change = history[place]?.rating - (history[place - 1]?.rating ?? FIRST_RATING);
  const whyNot = session.isShared ? "Unrated: a shared puzzle" : "Unrated: you had seen this puzzle";
  const unrated = isCoached ? "Your next duel is rated" : play.again ? "" : whyNot;
  const symbols = duel.rounds.map(
    (round) =>
      [
        ["⬜", "🟥"],
        ["🟩", "🟨"],
      ][+(round.yours === duel.truth(round.wire))][+(round.its === duel.truth(round.wire))],
  );
  return {
    headline:
      place < 0 ? unrated : `Rating ${history[place].rating} (${change < 0 ? "−" : "+"}${Math.abs(change)})`,
    awards: [],
    facts: [`me ${yours}, ${rivalIn(session)} ${its}`],
    symbols,
  };
}
