// @ts-check
// Puzzles, as a mode of the game.

/** @import { Action, Entry, Frame, Mode } from "../contract.js" */
/** @import { Session } from "./session.js" */

import { dailyOf, today } from "../../rules/days.js";
import { encode } from "../../rules/link.js";
import { isPuzzleGame } from "../../rules/play/game.js";
import { puzzleId } from "../../rules/record/game.js";
import { daysPlayed, solvedByKind } from "../../rules/record/totals.js";
import { capitalized } from "../../rules/words.js";
import { ICONS } from "../icons.js";
import { LEVELS } from "../supply.js";
import { dealOf, nextInOpening, paramsOf } from "./deals.js";
import { howToPlay } from "./how-to-play.js";
import { PuzzleView } from "./view.js";

/** @type {Mode} */
export const puzzleMode = {
  name: "puzzle",
  deal: dealOf,
  help: howToPlay,
  isSound: ({ deal, state }) => isPuzzleGame(deal.data, state) && deal.id === puzzleId(deal.data.puzzle),

  view: (frame) =>
    new PuzzleView(frame, {
      rivalry: ({ puzzle, level }) => frame.supply.rivalry(puzzle, level),
      waysOn: (session) => waysOn(frame, session),
    }),

  // The level goes along, so that everyone races the solver at the same pace.
  invitation({ data: { puzzle, level } }) {
    const params = (/** @type {boolean} */ withAnswer) => ({
      ...(level && { level }),
      puzzle: encode(puzzle, withAnswer),
    });
    const option = puzzle.answer &&
      !level && { label: "Include the answer, for out-guessing the solver", params: params(true) };
    return { params: params(false), ...(option && { option }) };
  },

  entries(frame) {
    const [day, place] = [today(), nextInOpening(frame)];
    const done = day in daysPlayed(frame.record, "puzzle");
    const { opening } = frame.host.data;
    return [
      ...setForYou(frame)
        .filter((entry) => !entry.done)
        .slice(0, 1),
      { label: "Today’s puzzle", note: dailyOf(day).level, params: { day }, icon: ICONS.calendar, done },
      {
        label: "Opening series",
        note: `${place ?? opening.length} of ${opening.length} solved`,
        params: { opening: `${1 + (place ?? 0)}` },
        done: place === null,
      },
    ];
  },

  chooser(frame) {
    const { app } = frame.host;
    const solved = solvedByKind(frame.record, "puzzle");
    /** @type {(label: string, level: string) => Entry} */
    const entry = (label, level) => ({
      label,
      note: solved[level] ? `${solved[level]} solved` : "",
      params: paramsOf([level]),
    });
    return {
      label: "New puzzle",
      entries: [
        ...setForYou(frame),
        ...LEVELS.map((level) => entry(capitalized(level), level)),
        ...(app ? [entry("One of the paper’s kind", "paper")] : []),
        ...(app?.drawn() ? [{ label: "The puzzle in Build", params: { from: "build" } }] : []),
      ],
      numbered: { label: "Puzzle no.", example: "2-17", levels: app ? [...LEVELS, "paper"] : LEVELS },
    };
  },
};

/** @type {(frame: Frame) => Entry[]} */
const setForYou = ({ host, record }) =>
  host.data.own.map(({ puzzle }, place) => ({
    label: puzzle.title,
    note: "set for you",
    params: paramsOf(["own", place]),
    done: Boolean(record.get(puzzleId(puzzle))?.result),
  }));

/** @type {(frame: Frame, session: Session) => Action[]} */
function waysOn(frame, { play, game }) {
  const [{ app }, { puzzle }] = [frame.host, game];
  const next = { label: "Next puzzle", primary: true, run: () => frame.go(paramsOf(play.deal.data.next)) };
  if (play.deal.kind === "lesson") return [next];
  const daily = { label: "Today’s puzzle", run: () => frame.go({ day: today() }) };
  const mine = { puzzle: encode(puzzle, true), show: "hand", hand: game.position.blocked.join(".") };
  const pages = app && [
    { label: "Watch it in Solve", href: app.href("solve", { puzzle: mine.puzzle }) },
    { label: "Verify mine", href: app.href("verify", mine) },
  ];
  const isDailyDone = today() in daysPlayed(frame.record, "puzzle");
  return [next, ...(isDailyDone ? [] : [daily]), ...(pages ?? [])];
}
