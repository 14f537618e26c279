// @ts-check
// The class's hunt, on a phone: a vote for each measurement, and then for the faults.

/** @import { HuntForStudent, StudentView } from "../views.js" */
/** @import { Seat } from "./desk.js" */

import { button, relabel } from "../../board/controls.js";
import { forPointer, setText } from "../../board/dom.js";
import { HuntView } from "../../board/hunt/view.js";
import { toggled } from "../../rules/circuit.js";
import { sorted } from "../../rules/given.js";
import { recall, remember, SHARED } from "../../rules/storage.js";
import { cellName } from "../../rules/words.js";
import { guessInWords, outcomeOf, positionOf, upTo, wrongInWords } from "../hunt.js";
import { Desk, ownVote, PAUSED } from "./desk.js";

const HEADINGS = { measure: "What next?", declare: "Name the faults", over: "Hunt over" };

export class HuntBallot {
  /** @type {any} */
  board = new HuntView({
    onCell: (/** @type {number[]} */ cell) => this.vote(cell),
    onArc: (/** @type {number} */ arc) => this.mark(arc),
  });
  desk = new Desk("hunting", this.board.element.querySelector(".network-pane"));
  element = this.desk.element;
  action = button("", () => this.vote(this.hunt.course.stage === "declare" ? sorted(this.marks) : []));

  /**
   * @param {StudentView} view
   * @param {Seat} seat
   */
  constructor(view, seat) {
    const [saved, { screen }] = [recall("room-marks", SHARED), this.desk];
    /** @type {number[]} */
    this.marks = saved?.id === view.activity.id ? saved.marks : [];
    this.view = view;
    this.seat = seat;
    this.board.placeIn(screen.element);
    screen.side.append(this.board.stage.caption, this.board.element.querySelector(".table-pane"));
    screen.actions.append(screen.tableSwitch, this.action);
  }

  /** @returns {HuntForStudent} */
  get hunt() {
    return this.view.activity;
  }

  /** @param {number[]} choice A cell, a set of faults, or nothing, which is a vote to stop measuring. */
  vote(choice) {
    this.seat.say({ type: "vote", ballot: this.hunt.vote.number, choice });
    this.draw();
  }

  /**
   * Past the most that there can be, the oldest mark makes way.
   * @param {number} arc
   */
  mark(arc) {
    this.marks = toggled(this.marks, arc).slice(-this.hunt.course.mostFaults);
    remember("room-marks", { version: 1, id: this.hunt.id, marks: this.marks }, SHARED);
    this.draw();
  }

  /** @param {StudentView} view */
  show(view) {
    if (view.activity.vote.number !== this.hunt.vote.number) this.board.letGo();
    this.view = view;
    this.draw();
  }

  /** @param {number[] | null} faults */
  isMarked(faults) {
    return faults !== null && `${faults}` === `${sorted(this.marks)}`;
  }

  get wereMarksDeclared() {
    return this.hunt.course.turns.some(({ faults }) => this.isMarked(faults));
  }

  draw() {
    const [{ hunt, marks, action }, { paused, hints }] = [this, this.view.switches];
    const { stage, cost, par, ending } = hunt.course;
    const [isOpen, isMeasuring] = [hunt.vote.isOpen && !paused, stage === "measure"];
    const { choice } = ownVote(hunt.vote, this.seat);
    const mine = ending ? {} : { marks, suggested: isMeasuring && choice?.length ? { cell: choice } : null };
    const allowed = { measuring: isOpen && isMeasuring, marking: isOpen, verb: "vote" };
    this.board.show({ ...positionOf(hunt, hints), ...mine, ...allowed });
    setText(this.desk.score, `The class has used ${cost}.\nThe solver needs ${par}.`);
    const tone = hunt.guess?.isRight ? "right" : null;
    this.desk.say(HEADINGS[stage], {
      text: ending ? `${guessInWords(hunt)} ${outcomeOf(hunt)}` : this.advice(),
      tone,
    });
    relabel(action, isMeasuring ? "I know the faults" : "Send");
    action.classList.toggle("primary", !isMeasuring);
    action.hidden = Boolean(ending);
    const isSendable = marks.length > 0 && !this.isMarked(choice) && !this.wereMarksDeclared;
    action.disabled = !isOpen || (isMeasuring ? choice?.length === 0 : !isSendable);
  }

  advice() {
    const { puzzle, course, vote } = this.hunt;
    const { choice, status } = ownVote(vote, this.seat);
    if (this.view.switches.paused) return PAUSED;
    if (!vote.isOpen) return `The vote has closed. ${status}`;
    if (course.stage === "declare") {
      if (this.isMarked(choice)) return status;
      if (this.wereMarksDeclared)
        return "The class has declared those faults, and they were wrong. Mark others.";
      if (choice) return "You have changed your marks. Send them, or your earlier ones still count.";
      const most = course.mostFaults > 1 ? `up to ${course.mostFaults} directions` : "the direction";
      return forPointer(`Click ${most} where the network differs from this plan, and send.`);
    }
    if (choice)
      return `You vote ${choice.length ? `for ${cellName(puzzle, choice)}` : "to stop measuring"}. ${status}`;
    const asking = forPointer("Click two nodes to vote for measuring from one to the other.");
    if (course.turns.at(-1)?.faults) return `${wrongInWords(this.hunt)} ${asking}`;
    return course.turns.length ? asking : `${upTo(course)}. ${asking}`;
  }

  destroy() {
    this.desk.destroy();
  }
}
