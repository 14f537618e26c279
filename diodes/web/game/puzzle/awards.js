// What a won game has earned. Each award can be missed. No DOM here.

import { Circuit, cellsOf, measured } from "../../rules/circuit.js";
import { clock } from "../../rules/play/rival.js";
import { counted, listed } from "../../rules/words.js";

const SYMBOLS = { reasoned: "🟩", choice: "🟩", hinted: "💡", guess: "🔶", wrong: "❌" };

/** Each side's prediction of the hidden cells, set against the answer's. */
export function outGuess({ puzzle, circuit }, rival) {
  const truth = new Circuit(puzzle, puzzle.answer);
  const hidden = cellsOf(puzzle).filter((cell) => measured(puzzle, cell) === null);
  const missedBy = (guess) => hidden.filter((cell) => guess.conducts(cell) !== truth.conducts(cell));
  const [mine, theirs] = [circuit, new Circuit(puzzle, rival.guessAt(Infinity))].map(missedBy);
  return { truth, hidden, missed: { mine, theirs }, lead: theirs.length - mine.length };
}

/** Each is {name, won, detail}. `guess` is the out-guess, if there was one. */
function awardsOf({ game, play, rival, racing, guess }) {
  return [
    racing && rival && raceAward(game, play, rival),
    game.verdicts && slipsAward(game),
    game.verdicts && reasoningAward(game, play),
    guess && guessAward(guess),
  ].filter(Boolean);
}

function raceAward({ wonAt }, { hints }, rival) {
  const times = `You ${clock(wonAt)}, solver ${rival.finished ? clock(rival.endsAt) : "stuck"}`;
  const detail = hints ? "Not counted with hints" : times;
  return { name: "Race", won: !hints && rival.lead(wonAt) > 0, detail };
}

const countOf = ({ verdicts }, verdict) => verdicts.filter((each) => each === verdict).length;

function slipsAward(game) {
  const wrong = countOf(game, "wrong");
  return {
    name: "No slips",
    won: !wrong,
    detail: wrong ? counted(wrong, "wrong mark") : "Every mark was right",
  };
}

function reasoningAward(game, { hints }) {
  const guesses = countOf(game, "guess");
  const helps = [
    hints && counted(hints, "hint"),
    guesses && `${guesses} lucky ${guesses > 1 ? "guesses" : "guess"}`,
  ];
  const detail = listed(helps.filter(Boolean));
  return { name: "Own reasoning", won: !detail, detail: detail || "No hints and no guesses" };
}

function guessAward({ hidden, missed, lead }) {
  const [mine, theirs] = [missed.mine, missed.theirs].map((cells) => hidden.length - cells.length);
  const detail = `You ${mine}, solver ${theirs}, of ${counted(hidden.length, "hidden cell")}`;
  return { name: "Out-guess", won: lead > 0, detail };
}

/** For the result card. */
export function summaryOf(session) {
  const { game, racing, rival, isLesson } = session;
  return {
    awards: isLesson ? [] : awardsOf(session),
    facts: [clock(game.wonAt), ...(racing && rival ? [`against the ${rival.name}`] : [])],
    symbols: (game.verdicts ?? []).map((verdict) => SYMBOLS[verdict]),
  };
}
