// @ts-check
// The class's duel, on a phone: a say in which wire is picked, and a call of it.

/** @import { Spot } from "../../board/clues/field.js" */
/** @import { DuelForStudent, StudentView } from "../views.js" */
/** @import { Seat } from "./desk.js" */

import { Field } from "../../board/clues/field.js";
import { button, relabel } from "../../board/controls.js";
import { forPointer, html } from "../../board/dom.js";
import { callName, wireInWords, wireName } from "../../rules/duel/calls.js";
import { arcsOfWire, bothMarks, CALLS, callLabel, duelResult, marksOf, sceneOf, scoreOf } from "../duel.js";
import { refill } from "../panes.js";
import { Desk, ownVote, PAUSED } from "./desk.js";

export class DuelView {
  field = new Field((spot) => this.pick(spot));
  desk = new Desk("duel calling", this.field.networkPane);
  element = this.desk.element;
  buttons = CALLS.map((call) => button("", () => this.vote(call)));

  /**
   * @param {StudentView} view
   * @param {Seat} seat
   */
  constructor(view, seat) {
    this.view = view;
    this.seat = seat;
    this.desk.screen.side.append(this.field.list.element, this.field.tablePane);
    this.desk.screen.actions.append(...this.buttons);
  }

  /** @returns {DuelForStudent} */
  get duel() {
    return this.view.activity;
  }

  /** @param {Spot | null} spot */
  pick(spot) {
    const [{ stage, hidden }, arc] = [this.duel.course, spot?.arc];
    if (arc !== undefined && stage === "pick" && hidden.includes(arc >> 1)) return this.vote(arc >> 1);
    this.field.choose(arc === undefined ? spot : null);
    this.draw();
  }

  /** @param {number} choice A wire or a call, as the ballot asks. */
  vote(choice) {
    if (this.view.switches.paused) return;
    this.seat.say({ type: "vote", ballot: this.duel.vote.number, choice: [choice] });
    this.field.letGo();
    this.draw();
  }

  /** @param {StudentView} view */
  show(view) {
    if (view.activity.course.stage !== this.duel.course.stage) this.field.letGo();
    this.view = view;
    this.draw();
  }

  draw() {
    const [{ puzzle, course, vote, ownCalls }, { field, desk }] = [this.duel, this];
    const { stage, wire, round, rounds } = course;
    const choice = ownVote(vote, this.seat).choice?.[0] ?? null;
    const call = stage === "pick" ? null : choice;
    field.show(sceneOf(puzzle, course, stage === "truth" ? null : call));
    field.network.markArcs("picked", arcsOfWire(stage === "pick" ? choice : stage === "over" ? null : wire));
    desk.screen.element.dataset.state = stage === "over" ? "won" : stage;
    this.buttons.forEach((each, place) => {
      relabel(
        each,
        wire === null ? ["→", "←", "Both ways", "Dead"][place] : callLabel(puzzle, wire, CALLS[place]),
      );
      each.disabled = stage !== "vote" || this.view.switches.paused;
      each.setAttribute("aria-pressed", `${call === CALLS[place]}`);
    });
    desk.screen.actions.hidden = stage === "over";
    const scores = [marksOf(course, (_, place) => ownCalls[place]), ...bothMarks(course)].map(scoreOf);
    refill(desk.score, scores, () =>
      ["You", "Class", "Solver"].map((name, i) =>
        html("span", {}, `${name} `, html("b", {}, `${scores[i]}`)),
      ),
    );
    const heading = stage === "over" ? "Duel over" : `Round ${round} of ${rounds}`;
    desk.say(heading, field.text ? { text: field.text } : this.words(scores));
  }

  /** @type {(scores: number[]) => {text: string, tone?: string}} */
  words([own, , solvers]) {
    const { puzzle, course, vote } = this.duel;
    const { choice, status } = ownVote(vote, this.seat);
    if (course.stage === "over") {
      const beaten = own > solvers ? " That beats the solver!" : "";
      const text = `${duelResult(course)} Your own calls were right in ${own} of ${course.rounds} rounds.${beaten}`;
      return beaten ? { text, tone: "right" } : { text };
    }
    if (vote.isOpen && this.view.switches.paused) return { text: PAUSED };
    const { wire } = course;
    if (wire === null) {
      const asking = forPointer("The class picks a wire. Click one that you can work out from the clues.");
      return { text: choice ? `You suggest ${wireName(puzzle, choice[0])}. ${status}` : asking };
    }
    const mine = choice ? `You called ${callName(puzzle, wire, choice[0])}.` : status || "You made no call.";
    if (course.stage === "vote") {
      const picker = course.round % 2 ? "The class" : "The solver";
      const asking = `${picker} picked ${wireName(puzzle, wire)}. Does it pass current one way, both ways, or is it dead?`;
      return { text: choice ? `You say that ${wireInWords(puzzle, wire, choice[0])}. ${status}` : asking };
    }
    const { truth } = course.played[course.played.length - 1];
    if (truth === null) return { text: `${mine} Look at the screen.` };
    const fact = `${wireInWords(puzzle, wire, truth)}.`;
    if (choice?.[0] === truth) return { text: `Right! ${fact}`, tone: "right" };
    return choice ? { text: `Not this time. ${mine} ${fact}`, tone: "broken" } : { text: `${mine} ${fact}` };
  }

  destroy() {
    this.field.current.flowThrough(null);
    this.desk.destroy();
  }
}
