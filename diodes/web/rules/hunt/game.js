// @ts-check
// One player's go at a hunt: the readings, the marks and the declarations.

/** @import { HuntData, PuzzleData } from "../messages.js" */

import { isBelow, isPair, isPuzzle } from "../checks.js";
import { range, toggled } from "../circuit.js";
import { HAND_DRAWN } from "../geometry.js";
import { counted } from "../words.js";
import { costOf, Hunt, LAST_SEED, MOST_FAULTS, MOST_SETS } from "./hunt.js";
import { lineup } from "./suspects.js";
import { conducts } from "./tables.js";

/** @typedef {{cell?: number[], declared?: number[], hinted?: boolean}} Step */
/** @typedef {{log: Step[], marks: number[], ended: "found" | "given up" | null}} HuntState */

const VERSION = 1;
const ENDINGS = [null, "found", "given up"];

export class HuntGame {
  /**
   * Each step of the log, with what `Hunt.turn` adds to it.
   * @type {any[]}
   */
  turns = [];

  /**
   * @param {HuntData & {level: string | null, kind: string}} deal
   * @param {HuntState | null} saved
   */
  constructor(deal, saved) {
    this.deal = deal;
    /** @type {any} */
    this.hunt = new Hunt(deal.drawing, deal.mostFaults, deal.number);
    this.marks = saved?.marks ?? [];
    this.ended = saved?.ended ?? null;
    /** @type {Step[]} */
    this.log = [];
    for (const step of saved?.log ?? []) this.take(step);
  }

  toJSON() {
    return { version: VERSION, log: this.log, marks: this.marks, ended: this.ended };
  }

  get readings() {
    return this.turns.filter(({ cell }) => cell);
  }

  get suspects() {
    return this.hunt.suspectsAfter(this.turns);
  }

  get cost() {
    return costOf(this.log);
  }

  /** The measured cells that the plan, with the marks, gets wrong. */
  get unexplained() {
    const table = this.hunt.tableWith(this.marks);
    return this.readings
      .filter(({ cell, current }) => conducts(table, cell) !== current)
      .map(({ cell }) => cell);
  }

  /** Whether the marks give the same table as a declaration that has already failed. */
  get refuted() {
    const table = `${this.hunt.tableWith(this.marks)}`;
    return this.log.some(({ declared }) => declared && `${this.hunt.tableWith(declared)}` === table);
  }

  /** Whether nothing has been measured or marked since. */
  get isJustRefuted() {
    return `${this.log.at(-1)?.declared}` === `${this.marks}`;
  }

  /** @param {Step} step */
  take(step) {
    this.log.push(step);
    this.turns.push({ ...step, ...this.hunt.turn(this.turns, step) });
  }

  /** @param {number} arc */
  mark(arc) {
    this.marks = toggled(this.marks, arc);
  }

  declare() {
    if (this.hunt.isRight(this.marks)) this.ended = "found";
    else this.take({ declared: this.marks });
  }

  giveUp() {
    this.ended = "given up";
    this.marks = this.hunt.faults;
  }
}

/**
 * Why a drawing makes no hunt, or null if it makes one. As `checked_drawing` of diodes/game/hunt/hunt.py.
 * @type {(drawing: PuzzleData, mostFaults: number) => string | null}
 */
export function whyNoHunt(drawing, mostFaults) {
  const { names, wires, answer, given } = drawing;
  if (!(Number.isInteger(mostFaults) && mostFaults >= 1 && mostFaults <= MOST_FAULTS))
    return `A hunt has 1 to ${MOST_FAULTS} faults, not ${mostFaults}.`;
  if (names.length > HAND_DRAWN) return `A hunt takes up to ${HAND_DRAWN} nodes, not ${names.length}.`;
  if (!wires.length) return "A hunt needs wires, and this drawing has none.";
  if (!answer) return "A hunt needs planned diodes, and this drawing has only measurements.";
  if (given)
    return "A hunt's faults may be anywhere, so it cannot keep to given directions. Unlock them in Build.";
  if (setsOf(2 * wires.length, mostFaults) > MOST_SETS) {
    const size = `${counted(wires.length, "wire")} and ${counted(mostFaults, "fault")}`;
    return `With ${size} there are too many suspects. Choose fewer faults, or remove some wires.`;
  }
  if (lineup(drawing, mostFaults).length > 1) return null;
  return "No fault would show in the table, because current always has another way round. Add diodes, or allow more faults.";
}

/** @type {(arcs: number, mostFaults: number) => number} */
function setsOf(arcs, mostFaults) {
  const choose = (/** @type {number} */ count) =>
    range(count).reduce((ways, i) => (ways * (arcs - i)) / (i + 1), 1);
  return range(mostFaults + 1).reduce((sum, count) => sum + choose(count), 0);
}

/**
 * Checks a saved deal and state. It may also throw.
 * @type {(data: any, state: any) => boolean}
 */
export function isHuntGame({ drawing, mostFaults, number }, state) {
  const { log = [], marks = [], ended = null } = state ?? {};
  const [isNode, isArc] = [isBelow(drawing.names.length), isBelow(2 * drawing.wires.length)];
  /** @param {Step} step */
  const isStep = ({ cell, declared }) =>
    cell ? !declared && isPair(cell, isNode) && cell[0] !== cell[1] : declared?.every(isArc);
  return (
    isPuzzle(drawing) &&
    isBelow(LAST_SEED + 1)(number) &&
    log.every(isStep) &&
    marks.every(isArc) &&
    ENDINGS.includes(ended) &&
    !whyNoHunt(drawing, mostFaults)
  );
}
