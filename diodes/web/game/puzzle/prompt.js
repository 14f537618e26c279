// The one thing that Play says above the board. No DOM here.

import { clock } from "../../rules/play/rival.js";
import { counted } from "../../rules/words.js";

export function prompt(session) {
  const { game, hinting } = session;
  if (session.paused && !game.matches) return "Paused. The game will go on in a moment.";
  return game.matches ? afterWinning(session) : (hinting.text ?? whilePlaying(session));
}

function whilePlaying({ game, play, rival, racing }) {
  const diodes = game.puzzle.count ? ` You have ${counted(game.position.blocked.length, "diode")}.` : "";
  const goal = play.deal.data.sentence + diodes;
  const state = racing && game.wonAt === null && rival?.stateAt(play.seconds);
  if (state === "finished")
    return `The solver finished in ${clock(rival.endsAt)}, but you can still solve it. ${goal}`;
  if (state === "stuck") return `The solver is stuck, so finish and you win outright. ${goal}`;
  return goal;
}

function afterWinning({ game, play, rival, racing, guessing }) {
  if (play.deal.kind === "lesson") return "Solved! Every measurement matches.";
  const solved = `Solved in ${clock(game.wonAt)}!`;
  if (guessing) {
    return `${solved} Now out-guess the solver: the small digits are your predictions. Change any diodes, then reveal.`;
  }
  if (play.again || !racing || !rival) return solved;
  if (play.hints) return `${solved} With ${counted(play.hints, "hint")}, the race is not counted.`;
  if (!rival.finished) return `${solved} You win outright: the solver gets stuck on this one.`;
  const lead = rival.lead(game.wonAt);
  if (!lead) return `${solved} It is a dead heat with the ${rival.name}.`;
  const winner = lead > 0 ? `You beat the ${rival.name}` : `The ${rival.name} was quicker`;
  return `${solved} ${winner} by ${clock(Math.abs(lead))}.`;
}
