// Class against the solver, on a phone: the game itself, and now and then a vote in its place.

import { button } from "../../board/controls.js";
import { html, setText } from "../../board/dom.js";
import { FixedGame } from "../../game/puzzle/fixed.js";
import { recall, remember, SHARED } from "../../rules/storage.js";
import { minutes } from "../panes.js";
import { BallotView } from "./ballot.js";

const keyOf = ({ blocked, opened }) => `${blocked} / ${opened}`;

export class RaceView {
  /** `race` is a `RaceForStudent` of diodes/room/activities/race.py. */
  constructor(race, { say }) {
    const { id, puzzle, attempt } = race;
    const saved = recall("race-moves", SHARED);
    const isAhead = saved?.id === id && saved.moves >= attempt.moves;
    this.count = isAhead ? saved : { version: 1, id, moves: attempt.moves, key: keyOf(attempt) };
    Object.assign(this, { say, stuck: attempt.handUp });
    this.game = new FixedGame((position) => this.moved(position));
    this.ballot = new BallotView(puzzle, say);
    this.hand = button("I’m stuck", () => this.setStuck(!this.stuck));
    this.rival = html("small", { role: "timer" });
    this.tool = html("span", { class: "row" }, this.rival, this.hand);
    this.timer = setInterval(() => this.showRival(), 1000);
    this.verdict = html("p", { class: "race-verdict", role: "status" });
    this.playing = html("div", { class: "student-game" }, this.verdict, this.game.element);
    this.element = html("div", {}, this.playing, this.ballot.element);
  }

  show({ id, puzzle, attempt, seconds, rivalEnds, ballot }, { hints, paused }) {
    const position = { blocked: attempt.blocked, opened: attempt.opened };
    this.playing.hidden = Boolean(ballot);
    this.tool.hidden = Boolean(ballot) || attempt.solvedAt !== null;
    this.race = { seconds, rivalEnds, since: paused ? null : Date.now() };
    this.showRival();
    this.ballot.show(ballot);
    setText(this.verdict, verdictOn(attempt, rivalEnds));
    this.game.show({ id, puzzle, position, hints, paused: paused || Boolean(ballot) });
  }

  showRival() {
    const { seconds, rivalEnds, since } = this.race;
    const left = rivalEnds - seconds - (since ? (Date.now() - since) / 1000 : 0);
    setText(this.rival, rivalEnds === null ? "" : left > 0 ? `Solver in ${minutes(left)}` : "Solver done");
  }

  moved(position) {
    const { count } = this;
    this.position = position;
    if (keyOf(position) === count.key) return this.setStuck(this.stuck);
    Object.assign(count, { moves: count.moves + 1, key: keyOf(position) });
    remember("race-moves", count, SHARED);
    this.setStuck(false);
  }

  setStuck(stuck) {
    const { blocked, opened, hints, won } = this.position;
    this.stuck = stuck;
    this.hand.setAttribute("aria-pressed", stuck);
    this.say({ type: "position", blocked, opened, hints, won, stuck, moves: this.count.moves });
  }

  destroy() {
    clearInterval(this.timer);
    this.game.destroy();
  }
}

const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });
const ordinal = (place) => place + ({ one: "st", two: "nd", few: "rd" }[ORDINALS.select(place)] ?? "th");

function verdictOn({ solvedAt, place }, rivalEnds) {
  if (solvedAt === null) return "";
  if (!place) return "Checked. The answer had been shown by then, so it takes no place in the race.";
  const ahead = rivalEnds === null || Math.floor(solvedAt) < rivalEnds ? ", and ahead of the solver" : "";
  return `You are ${ordinal(place)} in the class${ahead}.`;
}
