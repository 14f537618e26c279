// The next thing to tell a player, as in diodes/game/hints.py.
//
// A hint is {kind, steps, move, givenChoices}, and its move is {arc, mark} or null.

import { Circuit, measuredCells, solves } from "../circuit.js";
import { withGiven, withoutGiven } from "../given.js";
import { counted } from "../words.js";
import { Leak } from "./clashes.js";
import { among, has, pairs, route } from "./links.js";
import { emptyBoard, endsOf, inNodeOrder, numberOf, opposite } from "./position.js";
import { nextFinding, shortestRefutation } from "./reasoning.js";
import { say } from "./sentences.js";
import { keeps, Solutions } from "./solutions.js";
import { after, step, Teacher } from "./teacher.js";

// Several hints in a row lead up to the same "what if", which is slow to find.
const refutations = new WeakMap();

const advice = (kind, steps, move = null, givenChoices = false) => ({ kind, steps, move, givenChoices });

/** Works in slices. Now and then it yields the hint to give if time runs out, better each time. */
export function* hinting(puzzle, position) {
  if (solves(puzzle, withGiven(puzzle, position.blocked))) return advice("solved", [step(say("solved"))]);
  yield advice("unknown", [step(say("too_large"))]);
  return yield* new Tutor(puzzle, position).think();
}

/** The diodes and then the open marks of a player's position, less those that the puzzle gives. */
export function marksOf(puzzle, { blocked, opened }) {
  const marks = (arcs, blocked) =>
    withoutGiven(puzzle, arcs)
      .map((arc) => ({ arc: endsOf(puzzle, arc), blocked }))
      .sort(inNodeOrder);
  return [...marks(blocked, true), ...marks(opened, false)];
}

/** What a solution has for the arcs that a position leaves undecided, diodes first. */
export function restOf(solution, position) {
  const marks = pairs(position.undecided).map((arc) => ({ arc, blocked: !has(solution, arc) }));
  return marks.sort((one, other) => other.blocked - one.blocked);
}

class Tutor {
  constructor(puzzle, position) {
    this.puzzle = puzzle;
    this.diodes = withGiven(puzzle, position.blocked);
    this.marks = marksOf(puzzle, position);
    this.board = emptyBoard(puzzle);
    this.position = this.board.marked(this.marks);
    this.solutions = new Solutions(this.board, puzzle.count);
    this.teacher = new Teacher(puzzle);
  }

  *think() {
    const solution = yield* this.solutions.keeping(this.marks);
    if (!solution) {
      const any = yield* this.solutions.keeping([]);
      return yield* any ? this.mistake(any) : this.impossible();
    }
    const finding = yield* nextFinding(this.position, (position) => this.refute(position, solution));
    if (finding) return yield* this.forced(finding.mark, this.teacher.finding(finding));
    return this.bySearch ?? this.choice(solution);
  }

  /** Narrows the table down to cells that clash, by hiding each that is not needed for that. */
  *impossible() {
    const { count, given } = this.puzzle;
    yield advice("impossible", [step(say("impossible"))]);
    const cells = [];
    let { board } = this;
    for (const cell of measuredCells(this.puzzle)) {
      const fewer = board.hiding(cell);
      yield;
      if (yield* new Solutions(fewer, count).keeping([])) cells.push(cell);
      else board = fewer;
    }
    const why = cells.length ? this.teacher.conflict(cells) : step(say("no_room"));
    const kept = given ? after(say("given_stay"), why) : why;
    const asked = count ? after(say("count_asked", { count: countInWords(count) }), kept) : kept;
    return advice("impossible", [step(say("impossible"), { cells }), asked]);
  }

  /** Marks that no solution has come first. Failing those, some do not fit the others. */
  *mistake(solution) {
    const [wrong, sound] = [[], this.marks.filter((mark) => keeps(solution, mark))];
    const doubtful = this.marks.filter((mark) => !keeps(solution, mark));
    for (const mark of doubtful) {
      if (yield* this.solutions.keeping([mark])) continue;
      wrong.push(mark);
      yield this.unexplainedMistake(wrong[0], "never");
    }
    const claim = wrong.length ? "never" : "never_with_marks";
    for (const mark of wrong.length ? [] : doubtful) {
      const fits = yield* this.solutions.keeping([...sound, mark]);
      (fits ? sound : wrong).push(mark);
    }
    const unexplained = this.unexplainedMistake(wrong[0], claim);
    yield unexplained;
    const refutation = yield* shortestRefutation(this.board.marked(sound), wrong);
    return refutation ? this.correction(refutation.assumed, this.teacher.mistake(refutation)) : unexplained;
  }

  unexplainedMistake(mark, claim) {
    const look = after(say("wrong"), this.teacher.lookNear(mark));
    return this.correction(mark, [look, this.withoutRules(mark, claim)]);
  }

  correction(mark, steps) {
    return advice("mistake", [...steps, this.teacher.clearing(mark)], this.move(mark, "clear"));
  }

  *forced(mark, steps) {
    const givenChoices = !(yield* this.solutions.forces(mark));
    const move = this.teacher.move(mark);
    const last = givenChoices ? after(say("given_choices"), move) : move;
    return advice("forced", [...steps, last], this.move(mark), givenChoices);
  }

  *refute(position, solution) {
    if (!refutations.has(this.puzzle)) refutations.set(this.puzzle, new Map());
    const [known, key] = [refutations.get(this.puzzle), `${position.usable} ${position.opened}`];
    if (!known.get(key)) {
      this.truths ??= yield* this.forcedMarks(solution);
      const undecided = this.truths.filter(({ arc }) => position.isUndecided(arc));
      known.set(key, yield* shortestRefutation(position, undecided.map(opposite)));
    }
    return known.get(key);
  }

  /** What all solutions that keep the player's marks agree on, diodes first. */
  *forcedMarks(solution) {
    const { teacher, marks } = this;
    const forced = [];
    for (const mark of restOf(solution, this.position)) {
      if (!(yield* this.solutions.forces(mark, marks))) continue;
      forced.push(mark);
      if (this.bySearch) continue;
      const why = this.withoutRules(mark, marks.length ? "always_with_marks" : "always");
      this.bySearch = yield* this.forced(mark, [teacher.lookNear(mark), why]);
      yield this.bySearch;
    }
    return forced;
  }

  withoutRules(mark, claim) {
    const { count } = this.puzzle;
    const placed = counted(this.diodes.length, "diode");
    const tally = count ? [say("count_so_far", { count: countInWords(count), placed })] : [];
    const sentences = [say(claim, { mark: this.teacher.marked(mark) }), ...tally, say("by_search")];
    return this.teacher.about(mark, sentences.join(" "));
  }

  /** Suggest one of a solution's diodes, and for preference one that stops a leak. */
  choice(solution) {
    const [cell] = new Circuit(this.puzzle, this.diodes).broken();
    const leak = cell && new Leak(cell, route(this.position.usable, cell));
    const helps = ({ arc, blocked }) => blocked && (!leak || among(leak.steps, arc));
    const mark = restOf(solution, this.position).find(helps);
    const why = leak
      ? this.teacher.choosing(leak)
      : step(say("needs_more", { count: countInWords(this.puzzle.count) }));
    const move = after(say("one_choice"), this.teacher.move(mark));
    return advice("choice", [step(say("nothing_forced")), why, move], this.move(mark));
  }

  move({ arc, blocked }, mark = blocked ? "block" : "open") {
    return { arc: numberOf(this.puzzle, arc), mark };
  }
}

export function countInWords({ min, max }) {
  if (max === null) return `at least ${counted(min, "diode")}`;
  if (min === max) return `exactly ${counted(max, "diode")}`;
  return `${min ? `${min} to` : "at most"} ${counted(max, "diode")}`;
}
