// @ts-check
// Class against the solver, on the projector.

/** @import { Comparison, DebateForTeacher, Invitation, RaceForTeacher, TeacherView } from "../views.js" */
/** @import { Action, Caption } from "./footer.js" */
/** @import { Controls } from "./mode.js" */

import { html, setText } from "../../board/dom.js";
import { givenOf, givenStates, withGiven } from "../../rules/given.js";
import { arcName, clock, counted } from "../../rules/words.js";
import { Countdown, NetworkPane, refill } from "../panes.js";
import { DebatePanel, debateCaption } from "./debate.js";
import { qrCode } from "./door.js";
import { concurName, puzzlePanes, tile } from "./figures.js";
import { raceSentence, sharesSentence, solverNote, WINNERS } from "./race-words.js";
import { Track } from "./track.js";

const SURE = "Show the answer to everyone? Whoever finishes after that takes no place in the race.";

export class RaceView {
  panes = puzzlePanes(() => {});
  track = new Track();
  countdown = new Countdown();
  debate = new DebatePanel();
  clock = html("strong", { role: "timer" });
  moves = html("span", { class: "moves" });
  tiles = ["in the race", "stuck", "done"].map(tile);
  result = html("div", { class: "result" });
  note = html("small");
  qr = qrCode();
  standing = html(
    "div",
    { class: "side" },
    html("div", { class: "class-clock" }, this.clock, this.moves),
    html("div", { class: "tiles" }, ...this.tiles.map(({ element }) => element)),
    this.result,
    this.note,
    this.qr.element,
  );
  element = html("div", { class: "three-up" });

  /**
   * @param {RaceForTeacher} race
   * @param {Controls} controls
   */
  constructor({ puzzle }, controls) {
    this.puzzle = puzzle;
    this.controls = controls;
    this.ours = new NetworkPane(puzzle);
    this.solvers = new NetworkPane(puzzle);
    this.ours.title.append("The class", html("small"));
    this.solvers.title.append(...concurName("The solver’s "), html("small"));
    const { network } = this.ours;
    network.onPick = (/** @type {{arc?: number} | null} */ spot) =>
      spot?.arc !== undefined && controls.step("debate", [spot.arc]);
    network.onPoint = (/** @type {{arc?: number} | null} */ spot) => network.markArcs("pointed", [spot?.arc]);
    this.ours.element.append(html("p", { class: "pane-note" }, "Numbers count students."));
    this.solvers.element.append(html("p", { class: "pane-note" }, "The stronger, the surer it is."));
    this.solvers.network.element.setAttribute("inert", "");
    for (const { element } of [this.ours, this.solvers]) element.classList.add("shares");
  }

  /** @type {(view: TeacherView, invitation: Invitation | null) => Caption} */
  show(view, invitation) {
    /** @type {RaceForTeacher} */
    const race = view.activity;
    const { debate, comparison } = race;
    const middle = comparison && !debate ? [this.ours.element, this.solvers.element] : this.panes.elements;
    const rest = debate ? [this.debate.element] : [this.standing, this.track.element];
    this.element.classList.toggle("comparing", Boolean(comparison && !debate));
    const parts = [...middle, ...rest, this.countdown.element];
    if (parts.some((part, i) => part !== this.element.children[i])) this.element.replaceChildren(...parts);
    this.countdown.show(race.seconds);
    if (debate) return this.showDebate(debate);
    this.showStanding(race, view.switches.locked ? null : invitation);
    return comparison ? this.showShares(race, comparison) : this.showPuzzle(race);
  }

  /** @type {(race: RaceForTeacher, invitation: Invitation | null) => void} */
  showStanding(race, invitation) {
    const { standing, podium, removed } = race;
    setText(this.clock, clock(Math.max(0, race.seconds)));
    setText(this.moves, counted(race.moves, "move"));
    [standing.students, race.stuck, standing.done].forEach((count, i) => this.tiles[i].show(count));
    this.result.dataset.winner = standing.winner ?? "";
    refill(this.result, [standing.winner, podium], () => [
      standing.winner ? html("strong", {}, WINNERS[standing.winner]) : "",
      html(
        "ol",
        { "aria-label": "The first to finish" },
        podium.map(([name, at]) => html("li", {}, html("bdi", {}, name), " ", html("span", {}, clock(at)))),
      ),
    ]);
    setText(
      this.note,
      removed ? `This race still counts ${counted(removed, "student")} whom you removed.` : "",
    );
    this.qr.show(standing.winner ? null : invitation);
    this.track.show(race);
  }

  /** @type {(label: string, action: string, more?: Partial<Action>) => Action} */
  action(label, action, more = {}) {
    return { label, act: () => this.controls.step(action), ...more };
  }

  /** @type {(race: RaceForTeacher) => Caption} */
  showPuzzle(race) {
    const [{ answer, wasRevealed, seconds }, { puzzle }] = [race, this];
    const position = { blocked: answer ?? givenOf(puzzle).blocked, opened: [] };
    this.panes.show({ puzzle, position, helping: false, won: Boolean(answer) });
    const compare = this.action("Show the class’s diodes", "shares", { primary: !answer });
    if (answer) {
      const actions = [this.action("Hide the answer", "progress", { back: true }), compare];
      return { sentence: `These diodes match every clue. ${raceSentence(race)}`, actions, isOver: true };
    }
    const reveal = this.action(
      "Show the answer",
      "answer",
      wasRevealed || !race.working ? {} : { question: SURE },
    );
    return { sentence: raceSentence(race), actions: seconds < 0 ? [] : [reveal, compare] };
  }

  /** @type {(race: RaceForTeacher, comparison: Comparison) => Caption} */
  showShares(race, comparison) {
    const [{ shares, solvers }, { ours, puzzle }] = [comparison, this];
    const { moved, blocking, divisive } = shares;
    const given = givenStates(puzzle);
    /** @type {(values: (arc: number) => number) => (arc: number) => number} */
    const keepingGiven = (values) => (arc) =>
      given.has(arc) ? +(given.get(arc) === "blocked") : values(arc);
    ours.network.setDiodes(keepingGiven((arc) => (moved ? blocking[arc] / moved : 0)));
    ours.label((arc) => (blocking[arc] && !given.has(arc) ? `${blocking[arc]}` : ""));
    ours.network.markArcs("ringed", [divisive]);
    setText(ours.title.lastChild, `, of whom ${moved} moved`);
    // Just under a half, or a wire with both directions undecided would be drawn dead.
    this.solvers.network.setDiodes(keepingGiven((arc) => (solvers[arc] === 0.5 ? 0.49 : solvers[arc])));
    setText(this.solvers.title.lastChild, solverNote(race, comparison));
    const actions = [this.action("Hide them", "progress", { back: true })];
    if (divisive !== null) {
      const act = () => this.controls.step("debate", [divisive]);
      actions.push({ label: `Vote on ${arcName(puzzle, divisive)}`, primary: !race.hasVoted, act });
    }
    // After one vote, a clicker moves on.
    return { sentence: sharesSentence(race, shares), actions, isOver: race.hasVoted || divisive === null };
  }

  /** @type {(debate: DebateForTeacher) => Caption} */
  showDebate(debate) {
    const [{ arc, slide }, { puzzle }] = [debate, this];
    const position = { blocked: withGiven(puzzle, slide?.blocked ?? []), opened: slide?.opened ?? [] };
    this.panes.show({ puzzle, position, helping: false, advice: slide?.light ?? { ringed: [arc] } });
    this.debate.show(debate, arcName(puzzle, arc));
    return debateCaption(debate, arcName(puzzle, arc), (...action) => this.action(...action));
  }

  destroy() {
    this.panes.field.current.flowThrough(null);
  }
}
