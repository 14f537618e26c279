// The review of a won game: the player's moves, the shortest line, and which is on show. No DOM here.
//
// An entry of either list is {arc, mark, tag, position, steps}, where `position` is the one after it.

import { lineOfReasoning } from "../../rules/hints/review.js";
import { after, step } from "../../rules/hints/teacher.js";
import { hinting } from "../../rules/hints/tutor.js";
import { withMark } from "../../rules/play/game.js";
import { inSlices } from "../../rules/slices.js";
import { arcName, counted, listed } from "../../rules/words.js";
import { lightOf } from "./hinting.js";

export const REVIEW_SECONDS = 8;
const MOST_EXPLAINED = 12;
const REMARKS = {
  reasoned: "That followed from the clues and your marks so far.",
  hinted: "A hint gave you that.",
  choice: "That was a free choice: solutions go either way here.",
  guess: "That was right, but no rule gave it yet, so it counts as a guess.",
  wrong: "That was wrong.",
  search: "No short chain of rules gives this. It takes a search.",
};

export const isSlip = ({ tag }) => tag === "guess" || tag === "wrong";

export class Review {
  /** Null until they are worked out. */
  lists = /** @type {object | null} */ (null);
  tooLarge = false;
  /** The entry on show, and which of its steps. */
  entry = null;
  step = 0;

  constructor(game) {
    this.game = game;
  }

  async prepare(wanted) {
    this.lists = await inSlices(listsOf(this.game), { seconds: REVIEW_SECONDS, wanted });
    this.tooLarge = !this.lists;
  }

  select(entry) {
    [this.entry, this.step] = [entry, 0];
  }

  /** Through the player's slips, if there were any, and then along the shortest line. */
  advance() {
    const { entry, lists } = this;
    if (entry && this.step + 1 < entry.steps.length) {
      this.step += 1;
      return;
    }
    const tour = [...lists.mine.filter((each) => each === entry || isSlip(each)), ...lists.line];
    this.select(tour[tour.indexOf(entry) + 1] ?? null);
  }

  get position() {
    return this.entry?.position ?? this.game.position;
  }

  get light() {
    if (!this.entry) return {};
    return { ...lightOf(this.entry.steps[this.step]), tone: this.entry.tag === "wrong" ? "broken" : null };
  }

  get text() {
    if (this.tooLarge) return "This puzzle is too large to review.";
    if (!this.lists) return "Thinking…";
    if (this.entry) return this.entry.steps[this.step].text;
    const { mine, line } = this.lists;
    const [wrong, guesses] = ["wrong", "guess"].map((kind) => mine.filter(({ tag }) => tag === kind).length);
    const slips = [
      wrong && counted(wrong, "wrong mark"),
      guesses && `${guesses} lucky ${guesses > 1 ? "guesses" : "guess"}`,
    ];
    const faults = listed(slips.filter(Boolean)) || "no slip and no guess";
    return `You made ${counted(mine.length, "move")}, with ${faults}. The shortest line of reasoning has ${counted(line.length, "step")}, with every open mark that it needs. Pick any to see it.`;
  }
}

function* listsOf(game) {
  const { puzzle } = game;
  const line = [];
  for (const { arc, mark, rule, steps } of yield* lineOfReasoning(puzzle, game.position.blocked)) {
    const position = withMark(line.at(-1)?.position ?? game.start, arc, mark);
    const shown = steps.length ? steps : [step(REMARKS[rule], { arcs: [arc] })];
    line.push({ arc, mark, tag: rule, position, steps: shown });
  }
  const mine = [];
  for (const [i, move] of game.moves().entries()) {
    const entry = entryOf(puzzle, move, game.verdicts[i]);
    const explained = isSlip(entry) && mine.filter(isSlip).length < MOST_EXPLAINED;
    if (explained) entry.steps.push(...(yield* quietly(afterthought(puzzle, move, entry))));
    mine.push(entry);
  }
  return { mine, line };
}

function entryOf(puzzle, { arc, mark, before }, tag) {
  const did = mark === "block" ? `blocked ${arcName(puzzle, arc)}` : `marked ${arcName(puzzle, arc)} as open`;
  const steps = [step(`You ${did}. ${REMARKS[tag]}`, { arcs: [arc] })];
  return { arc, mark, tag, position: withMark(before, arc, mark), steps };
}

/** Why a wrong mark was wrong, or what could have been worked out in place of a guess. */
function* afterthought(puzzle, { arc, before }, { tag, position }) {
  const { kind, move, steps } = yield* hinting(puzzle, tag === "wrong" ? position : before);
  const [first, ...rest] = steps.slice(1, -1);
  if (tag === "wrong") return move?.arc === arc ? [first, ...rest] : [];
  return kind === "forced" ? [after("Here is what could be worked out then.", first), ...rest] : [];
}

/** A hint's best so far is no best so far of the review. */
function* quietly(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
    yield;
  }
}
