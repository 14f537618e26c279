// What Hunt says above the board: the state of play, the first hunt's coaching and hints. No DOM here.
//
// Advice is a `text`, and perhaps a `cell` to measure or `arcs` to mark.

import { Circuit } from "../../rules/circuit.js";
import { sidesOf } from "../../rules/hunt/appraisal.js";
import { faultName } from "../../rules/hunt/explain.js";
import { WRONG_COST } from "../../rules/hunt/hunt.js";
import { evenest } from "../../rules/hunt/suspects.js";
import { cellName, counted, listed, nodeName, number } from "../../rules/words.js";

const PRACTICE = "You have played this hunt before, so this go is practice: no stars and no streak.";

export function adviceFor({ game, play, hint, notice, shading }) {
  if (notice) return { text: notice };
  if (game.ended) return { text: outcome(game, play) };
  return hint ?? (game.deal.kind === "first" ? coaching(game) : { text: stateOfPlay(game, play, shading) });
}

const cellNames = ({ drawing }, cells) =>
  listed(
    cells.map((cell) => cellName(drawing, cell)),
    3,
  );

function faultNames({ drawing }, arcs) {
  const plan = new Circuit(drawing, drawing.answer);
  return listed(arcs.map((arc) => faultName(plan, arc)));
}

/** Why the marks are not worth declaring, or null. */
export function objection(game) {
  const { marks, unexplained, deal } = game;
  if (!marks.length)
    return "First mark the faults: pick a wire where a diode is missing, or is one too many.";
  if (marks.length > deal.mostFaults) return tooMany(deal);
  if (unexplained.length) return `Not yet: your marks do not explain ${cellNames(deal, unexplained)}.`;
  return game.refuted ? "You have declared that table already, and it was wrong." : null;
}

const tooMany = ({ mostFaults }) =>
  `That is too many marks. This hunt has ${mostFaults > 1 ? `at most ${mostFaults} faults` : "just one fault"}.`;

function suspectsLeft({ suspects }) {
  const hasPlan = suspects.some(({ unlike }) => !unlike.length);
  const why = hasPlan ? ", counting “no fault” until a reading rules it out" : "";
  return `${counted(suspects.length, "suspect")} left${why}.`;
}

function stateOfPlay(game, { hints, again }, shading) {
  const { log, marks, unexplained, deal, suspects } = game;
  if (game.isJustRefuted)
    return `Wrong, which costs ${WRONG_COST}. The true table differs in a cell that you have not measured.`;
  if (marks.length > deal.mostFaults) return tooMany(deal);
  if (!log.length && !marks.length) return again ? PRACTICE : briefing(deal, shading);
  // Without shading, knowing when to stop is part of the game, until a hint has called that off.
  if ((shading || hints) && suspects.length === 1) {
    if (!unexplained.length) return "Nothing else fits the readings. Declare!";
    return `Only one suspect is left. Pick ${shading ? "pink spots" : "wires"} to mark faults, until no × remains.`;
  }
  return (shading ? `${suspectsLeft(game)} ` : "") + nextStep(game);
}

function briefing({ mostFaults }, shading) {
  const faults = mostFaults > 1 ? `Up to ${mostFaults} diodes are` : "One diode is";
  const where = mostFaults > 1 ? ", at pink spots" : ", at a pink spot";
  return `${faults} missing or extra${shading ? where : ""}. To measure, pick two nodes. Use as few measurements as you can.`;
}

function nextStep({ deal, marks, unexplained, readings, refuted }) {
  const cells = cellNames(deal, unexplained);
  if (marks.length && cells) return `Your marks do not explain ${cells}.`;
  if (refuted) return "You have declared these marks, and they were wrong. Change them.";
  if (marks.length) return "Your marks fit every reading. Declare, or test them first.";
  if (cells) {
    const { cell, surprise } = readings.at(-1);
    const news = `${cellName(deal.drawing, cell)} is ${surprise ? "a surprise" : "as planned"}.`;
    return `${news} Measure on, or mark faults on the wires to explain ${unexplained.length > 1 ? "each ×" : "the ×"}.`;
  }
  const news = `${cellName(deal.drawing, readings.at(-1).cell)} is as planned.`;
  if (readings.length === 1) return `${news} A long route tests many wires at once.`;
  const isOneSided = readings.length === 3 && readings.every(({ current }) => current);
  return isOneSided ? `${news} A missing diode shows only where the plan has no current.` : news;
}

function coaching(game) {
  const { deal, suspects, marks, readings, hunt } = game;
  const cell = evenest(suspects);
  if (!cell) {
    const [arcs] = suspects[0].explanations;
    if (`${marks}` === `${arcs}`) return { text: "That explains every reading. Press Declare." };
    const text = marks.length
      ? "Clear your other marks, and leave one in the green ring."
      : "One suspect is left: a diode too many. Touch the green ring to mark it.";
    return { arcs, text };
  }
  const [from, to] = cell.map((node) => nodeName(deal.drawing, node));
  const last = readings.at(-1);
  const reason = !last
    ? `This ring should carry current all the way round, but one pink spot is faulty. Find it in as few measurements as you can. The solver needs ${hunt.par}, which is called par.`
    : readings.length === 1
      ? `${last.current ? "Current gets through, so that half is sound" : "No current! So the fault is in that half"}. A good measurement halves what is left.`
      : `${last.current ? "Current" : "No current"} this time. Halve the pink spots again.`;
  return { cell, text: `${reason} Touch ${from}, then ${to}.` };
}

export function hintFor({ deal, suspects }) {
  const cell = evenest(suspects);
  if (!cell) {
    const [arcs] = suspects[0].explanations;
    return { arcs, text: `Measure no more. Only this fits: ${faultNames(deal, arcs)}.` };
  }
  const [current, none] = sidesOf(suspects, cell).map(number);
  const why = `Of ${number(suspects.length)} suspects, it has current in ${current} and none in ${none}.`;
  return { cell, text: `Measure ${cellName(deal.drawing, cell)}. ${why} No cell is harder to predict.` };
}

function outcome({ ended, deal, marks, cost, hunt }, { hints, again }) {
  if (ended === "given up") return `It was ${faultNames(deal, marks)}.`;
  const found = `Found in ${cost}!`;
  if (deal.kind === "first")
    return `${found} Par is what the solver takes: ${hunt.par}. Now hunt on your own.`;
  if (again) return `${found} You had seen this hunt before, so it earns nothing.`;
  if (hints) return `${found} With ${counted(hints, "hint")}, the contest is not counted.`;
  if (cost === hunt.par) return `${found} A dead heat with the solver.`;
  return cost < hunt.par
    ? `${found} You beat the solver by ${hunt.par - cost}.`
    : `${found} The solver took ${hunt.par}. The review shows how.`;
}
