// The review of a finished hunt: both sides' turns, and which is on show. No DOM here.

import { appraising, choiceIn } from "../../rules/hunt/appraisal.js";
import { WRONG_COST } from "../../rules/hunt/hunt.js";
import { suspicion } from "../../rules/hunt/suspects.js";
import { inSlices } from "../../rules/slices.js";
import { arcNames, cellName, counted, number } from "../../rules/words.js";
import { doubtOf } from "./awards.js";

const NOTHING = 0.05;
const amount = (measurements) => `${Math.abs(measurements).toFixed(1)} measurements`;

export class Review {
  /** Of each of the player's turns. Null until they are worked out. */
  wastes = null;
  /** The turn on show. */
  turn = null;

  constructor(game) {
    this.game = game;
    this.sides = { You: game.turns, Solver: game.hunt.solverTurns };
  }

  async prepare(wanted) {
    this.wastes = await inSlices(appraising(this.game.turns), { wanted });
  }

  select(turn) {
    this.turn = turn;
  }

  advance() {
    const tour = Object.values(this.sides).flat();
    this.turn = tour[tour.indexOf(this.turn) + 1] ?? null;
  }

  /** What the view shows: the hunt as it stood after the turn, with any better cell ringed. */
  get position() {
    const { turn, game } = this;
    if (!turn) return { readings: game.readings, marks: game.marks, light: {} };
    const side = Object.values(this.sides).find((turns) => turns.includes(turn));
    return {
      readings: side.slice(0, side.indexOf(turn) + 1).filter(({ cell }) => cell),
      marks: turn.declared ?? [],
      suspicion: suspicion(turn.after, game.deal.drawing),
      suggested: turn.cell && { cell: betterThan(choiceIn(turn)) },
      light: turn.declared && {},
    };
  }

  get text() {
    if (!this.wastes) return "Thinking…";
    return this.turn ? this.remarkOn(this.turn) : this.summary();
  }

  summary() {
    const { game } = this;
    const { cost, hunt, suspects } = game;
    const waste = this.wastes.reduce((sum, each) => sum + each, 0);
    const skill =
      Math.abs(waste) < NOTHING
        ? "Skill: your choices were as good as the solver’s."
        : `Skill: your choices ${waste > 0 ? "cost" : "saved"} ${amount(waste)}.`;
    if (game.ended !== "found")
      return `You gave up with ${counted(suspects.length, "suspect")} left. ${cost ? skill : ""}`;
    const luck = hunt.par + waste - cost;
    const fortune =
      Math.abs(luck) < NOTHING
        ? "Luck: even."
        : `Luck: it ${luck > 0 ? "saved" : "cost"} you ${amount(luck)}.`;
    const gamble = doubtOf(game) > 1 ? ` You declared while ${number(doubtOf(game))} suspects remained.` : "";
    return `You took ${cost}, and the solver ${hunt.par}. ${skill} ${fortune}${gamble}`;
  }

  remarkOn(turn) {
    const { drawing } = this.game.deal;
    const { cell, declared, before, after } = turn;
    if (declared) {
      return `You declared ${arcNames(drawing, declared)} while ${counted(before.length, "suspect")} remained. It was wrong, and cost ${WRONG_COST}.`;
    }
    const [choice, name] = [choiceIn(turn), cellName(drawing, cell)];
    const better = betterThan(choice);
    const best = better
      ? `Best was ${cellName(drawing, better)}, with ${both(choice.bestSides)}.`
      : "No cell was better.";
    if (before.length === 1) return `${name} was not needed: only one suspect was left.`;
    if (choice.grade === "wasted") return `${name} told nothing: every suspect agreed on it. ${best}`;
    const luck = after.length < before.length / 3 ? "Luckily, the" : "The";
    return `${name} split the suspects into ${both(choice.sides)}. ${best} ${luck} reading left ${number(after.length)}.`;
  }
}

const both = (sides) => sides.map(number).join(" and ");
const betterThan = ({ sides, best, bestSides }) =>
  Math.min(...bestSides) > Math.min(...sides) ? best : null;
