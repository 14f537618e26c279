// After a win: the shortest line of reasoning, and which of the player's moves were guesses.

import { arcsOf } from "../circuit.js";
import { emptyBoard, endsOf, keyOf, numberOf, opposite } from "./position.js";
import { nextFinding, premisesOf, shortestRefutation, whatIf } from "./reasoning.js";
import { chainedLeak, chainedWay } from "./rules.js";
import { keeps, Solutions } from "./solutions.js";
import { Teacher } from "./teacher.js";
import { marksOf, restOf } from "./tutor.js";

// The consequences of a what-if that a person is taken to follow: more once no plain rule is left.
const [AT_A_GLANCE, WHEN_STUCK] = [1, 3];

/**
 * From an empty board to a solution's diodes, each by the easiest rule, with only the open marks
 * that a later step rests on. An entry is {arc, mark, rule, steps}, and `steps` say why.
 */
export function* lineOfReasoning(puzzle, diodes) {
  const board = emptyBoard(puzzle);
  const solutions = new Solutions(board, puzzle.count);
  const opened = arcsOf(puzzle).filter((arc) => !diodes.includes(arc));
  const solution = yield* solutions.keeping(marksOf(puzzle, { blocked: diodes, opened }));
  const line = [];
  for (let position = board; restOf(solution, position)[0]?.blocked; ) {
    const known = line.map(({ mark }) => mark);
    line.push(yield* nextLink(new Teacher(puzzle), solutions, solution, position, known));
    position = position.marked([line.at(-1).mark]);
  }
  return withoutSpares(line).map(({ mark, rule, steps }) => ({
    arc: numberOf(puzzle, mark.arc),
    mark: mark.blocked ? "block" : "open",
    rule,
    steps,
  }));
}

function* nextLink(teacher, solutions, solution, position, known) {
  const rest = restOf(solution, position);
  let forced = null;
  function* refute(further) {
    if (!forced) {
      forced = [];
      for (const mark of rest) if (yield* solutions.forces(mark, known)) forced.push(mark);
    }
    return yield* shortestRefutation(
      further,
      forced.filter(({ arc }) => further.isUndecided(arc)).map(opposite),
    );
  }
  const finding = yield* nextFinding(position, refute);
  if (finding) return { ...finding, premises: premisesOf(finding), steps: teacher.finding(finding).slice(1) };
  if (forced.length) return { mark: forced[0], rule: "search", premises: known, steps: [] };
  return { mark: rest[0], rule: "choice", premises: [], steps: [] };
}

function withoutSpares(line) {
  const [kept, needed] = [[], new Set()];
  for (const link of [...line].reverse()) {
    if (!link.mark.blocked && !needed.has(keyOf(link.mark))) continue;
    kept.unshift(link);
    for (const premise of link.premises) needed.add(keyOf(premise));
  }
  return kept;
}

/**
 * A verdict on each of the `moves`, which are {arc, mark, before}, given the position before it:
 * "reasoned", a free "choice", a "guess" that no rule gave yet, or "wrong".
 */
export function* verdictsOn(puzzle, moves) {
  const board = emptyBoard(puzzle);
  const solutions = new Solutions(board, puzzle.count);
  const verdicts = [];
  for (const { arc, mark, before } of moves) {
    const made = { arc: endsOf(puzzle, arc), blocked: mark === "block" };
    const others = marksOf(puzzle, before).filter((other) => numberOf(puzzle, other.arc) !== arc);
    verdicts.push(yield* verdictOn(made, yield* soundOf(others, solutions), board, solutions));
  }
  return verdicts;
}

/** Nothing follows from a wrong mark, so those are left out. */
function* soundOf(marks, solutions) {
  const solution = (yield* solutions.keeping(marks)) ?? (yield* solutions.keeping([]));
  return marks.filter((mark) => keeps(solution, mark));
}

function* verdictOn(mark, known, board, solutions) {
  if (!(yield* solutions.keeping([...known, mark]))) return "wrong";
  if (!(yield* solutions.forces(mark, known))) return "choice";
  // Open marks are only notes, and a player may keep them in their head.
  const position = yield* withOpenMarks(board.marked(known));
  if (!position.isUndecided(mark.arc)) return "reasoned";
  const diodes = yield* chainedLeak(position);
  if (diodes.some((found) => keyOf(found) === keyOf(mark))) return "reasoned";
  const refutation = yield* whatIf(position, opposite(mark), diodes.length ? AT_A_GLANCE : WHEN_STUCK);
  return refutation ? "reasoned" : "guess";
}

function* withOpenMarks(position) {
  const opens = yield* chainedWay(position);
  return opens.length ? yield* withOpenMarks(position.marked(opens)) : position;
}
