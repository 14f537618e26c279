// @ts-check
// The vote on one direction, on a phone, over the student's own diodes.

/** @import { PuzzleData } from "../../rules/messages.js" */
/** @import { Position } from "../../rules/play/game.js" */
/** @import { DebateForStudent } from "../views.js" */
/** @import { Seat } from "./desk.js" */

import { Field } from "../../board/clues/field.js";
import { button } from "../../board/controls.js";
import { arcName } from "../../rules/words.js";
import { Desk, ownVote, PAUSED } from "./desk.js";

const [OPEN, BLOCKED] = [0, 1];
const WORDS = ["open", "blocked"];

export class DebateView {
  /** @type {DebateForStudent | null} */
  debate = null;
  /** @type {Position} */
  position = { blocked: [], opened: [] };
  isPaused = false;
  field = new Field((spot) => {
    this.field.choose(spot?.arc === undefined ? spot : null);
    this.draw();
  });
  desk = new Desk("voting", this.field.networkPane);
  element = this.desk.element;
  buttons = [BLOCKED, OPEN].map((choice) => button(choice ? "Blocked" : "Open", () => this.vote(choice)));

  /**
   * @param {PuzzleData} puzzle
   * @param {Seat} seat
   */
  constructor(puzzle, seat) {
    this.puzzle = puzzle;
    this.seat = seat;
    this.desk.screen.side.append(this.field.list.element, this.field.tablePane);
    this.desk.screen.actions.append(...this.buttons);
  }

  /** @param {number} choice */
  vote(choice) {
    this.seat.say({ type: "vote", ballot: this.debate?.votes.at(-1)?.number, choice: [choice] });
    this.field.letGo();
    this.draw();
  }

  /** @type {(debate: DebateForStudent | null, position: Position, isPaused: boolean) => void} */
  show(debate, { blocked, opened }, isPaused) {
    if (debate?.stage !== this.debate?.stage || debate?.verdict) this.field.letGo();
    [this.debate, this.position, this.isPaused] = [debate, { blocked, opened }, isPaused];
    this.element.hidden = !debate;
    this.draw();
  }

  draw() {
    const { debate, puzzle, position, field } = this;
    if (!debate) return;
    const vote = debate.votes[debate.votes.length - 1];
    const { choice } = ownVote(vote, this.seat);
    field.show({ puzzle, position, advice: { ringed: [debate.arc] } });
    this.buttons.forEach((each, place) => {
      each.disabled = !vote.isOpen || this.isPaused;
      each.setAttribute("aria-pressed", `${choice?.[0] === [BLOCKED, OPEN][place]}`);
    });
    const words = field.text ? { text: field.text } : this.words(debate);
    this.desk.say(`Is ${arcName(puzzle, debate.arc)} blocked or open?`, words);
  }

  /** @type {(debate: DebateForStudent) => {text: string, tone?: string}} */
  words({ arc, stage, votes, tallies, verdict }) {
    const own = votes.map((vote) => ownVote(vote, this.seat));
    const [{ status }, last] = [own[own.length - 1], own.findLast(({ choice }) => choice)?.choice?.[0]];
    if (stage === "vote" || stage === "revote") {
      const first = "Vote on your own. These are your diodes, and the direction in question is ringed.";
      const asking = stage === "vote" ? first : "Vote again. You may change your mind.";
      return { text: this.isPaused ? PAUSED : status || asking };
    }
    const mine = status || (last === undefined ? "You did not vote." : `You voted ${WORDS[last]}.`);
    if (verdict === "either") return { text: `${mine} Either will do: the clues cannot tell.` };
    if (verdict) {
      const truth = `${arcName(this.puzzle, arc)} is ${verdict}.`;
      if (last === undefined) return { text: `${mine} ${truth}` };
      const isRight = WORDS[last] === verdict;
      const text = `${isRight ? "Right!" : "Not this time."} You voted ${WORDS[last]}. ${truth}`;
      return { text, tone: isRight ? "right" : "broken" };
    }
    if (stage === "talk") {
      const partner =
        last === undefined
          ? "Ask a neighbour why."
          : "Find someone who voted the other way, and convince them.";
      return { text: `${mine} ${partner}` };
    }
    const { open, blocked } = tallies[tallies.length - 1];
    const allAgree = own[own.length - 1].choice && open + blocked > 1 && !(open && blocked);
    return { text: `${mine} ${allAgree ? "So did everyone who voted. " : ""}Look at the screen.` };
  }

  destroy() {
    this.desk.destroy();
  }
}
