// What a finished hunt has earned. Each award can be missed. No DOM here.

import { choiceIn } from "../../rules/hunt/appraisal.js";
import { counted } from "../../rules/words.js";

const SYMBOLS = { sharp: "🟩", fair: "🟨", weak: "🟧", wasted: "⬜", hinted: "💡", wrong: "❌" };

export const gradeOf = (turn) => (turn.declared ? "wrong" : turn.hinted ? "hinted" : choiceIn(turn).grade);

/** The suspects that a declaration left open. The player knows that the plan itself is not one. */
export const doubtOf = ({ suspects }) => suspects.filter(({ unlike }) => unlike.length).length;

/** For the result card. */
export function summaryOf({ game, play }) {
  const { cost, hunt } = game;
  const [found, grades] = [game.ended === "found", game.turns.map(gradeOf)];
  const countOf = (grade) => grades.filter((each) => each === grade).length;
  const earned = [
    parAward(game, play),
    proofAward(countOf("wrong"), doubtOf(game)),
    thriftAward(countOf("wasted")),
  ];
  const score = found ? `found in ${cost}` : `gave up after ${cost}`;
  const symbols = grades.map((grade) => SYMBOLS[grade]);
  return { awards: found ? earned : [], facts: [`${score}, par ${hunt.par}`], symbols };
}

function parAward({ cost, hunt }, { hints }) {
  return {
    name: "Par",
    won: !hints && cost <= hunt.par,
    detail: hints ? "Not counted with hints" : `You ${cost}, solver ${hunt.par}`,
  };
}

function proofAward(wrong, doubt) {
  const flaw = wrong
    ? counted(wrong, "wrong declaration")
    : doubt > 1
      ? `${counted(doubt, "suspect")} still fitted`
      : null;
  return { name: "Proof", won: !flaw, detail: flaw ?? "Nothing else fitted" };
}

function thriftAward(wasted) {
  const detail = wasted ? `${counted(wasted, "reading")} told nothing new` : "Every reading told something";
  return { name: "No waste", won: !wasted, detail };
}
