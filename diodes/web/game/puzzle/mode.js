// @ts-check
// Puzzles, as a mode of the game.

/** @import { Action, Entry, Frame, Mode, Play } from "../contract.js" */
/** @import { Session } from "./session.js" */
/** @import { Setting } from "./view.js" */

import { dailyOf, today } from "../../rules/days.js";
import { encode } from "../../rules/link.js";
import { isPuzzleGame } from "../../rules/play/game.js";
import { puzzleId } from "../../rules/record/game.js";
import { daysPlayed, solvedByKind } from "../../rules/record/totals.js";
import { capitalized, clock } from "../../rules/words.js";
import { ICONS } from "../icons.js";
import { chapterEnding } from "../path/mode.js";
import { pathOf } from "../path/steps.js";
import { LEVELS } from "../supply.js";
import { bestTime } from "./awards.js";
import { dealOf, paramsAfter } from "./deals.js";
import { howToPlay } from "./how-to-play.js";
import { GOAL } from "./prompt.js";
import { PuzzleView } from "./view.js";

const SEEN_KEPT = 20;

/** @type {Mode} */
export const puzzleMode = {
  name: "puzzle",
  deal: dealOf,
  help: howToPlay,
  isSound: ({ deal, state }) => isPuzzleGame(deal.data, state) && deal.id === puzzleId(deal.data.puzzle),

  view(frame) {
    return new PuzzleView(frame, {
      instruction: (play) => instructionFor(play, frame),
      waitsForClock: (play) => waitsForClock(play, frame),
      ending: (session) => endingOf(session, frame),
      commands: () => [clockCommand(frame)],
    });
  },

  invitation({ data: { puzzle, level } }) {
    /** @param {boolean} withAnswer */
    const params = (withAnswer) => ({ ...(level && { level }), puzzle: encode(puzzle, withAnswer) });
    return {
      params: params(false),
      ...(puzzle.answer && { option: { label: "Include the answer", params: params(true) } }),
    };
  },

  entries(frame) {
    const day = today();
    const done = day in daysPlayed(frame.record, "puzzle");
    const daily = {
      label: "Today’s puzzle",
      note: dailyOf(day).level,
      params: { day },
      icon: ICONS.calendar,
      done,
    };
    return [
      ...setForYou(frame)
        .filter((entry) => !entry.done)
        .slice(0, 1),
      daily,
    ];
  },

  chooser(frame) {
    const [{ app }, { record }] = [frame.host, frame];
    const solved = solvedByKind(record, "puzzle");
    /** @type {(label: string, level: string) => Entry} */
    function entry(label, level) {
      const best = bestTime(record, level);
      const notes = [
        level === "easy" && "practice",
        solved[level] && `${solved[level]} solved`,
        best < Infinity && `best ${clock(best)}`,
      ];
      return { label, note: notes.filter(Boolean).join(" · "), params: { level, no: "next" } };
    }
    return {
      label: "New puzzle",
      entries: [
        ...setForYou(frame),
        ...LEVELS.map((level) => entry(capitalized(level), level)),
        ...(app ? [entry("One of the paper’s kind", "paper")] : []),
        ...(app?.hasDrawn() ? [{ label: "The puzzle in Build", params: { from: "build" } }] : []),
      ],
      numbered: { label: "Puzzle no.", example: "2-17", levels: app ? [...LEVELS, "paper"] : LEVELS },
    };
  },
};

/** @type {(frame: Frame) => Entry[]} */
const setForYou = ({ host, record }) =>
  host.data.own.map((puzzle, place) => ({
    label: puzzle.title,
    note: "set for you",
    params: { own: `${place + 1}` },
    done: Boolean(record.get(puzzleId(puzzle))?.result),
  }));

/** @type {(play: Play, frame: Frame) => ReturnType<Setting["instruction"]>} */
function instructionFor({ deal }, frame) {
  const steps = pathOf(frame);
  const isNewcomer = steps.some(({ chapter, solved }) => chapter === 0 && !solved);
  const step = steps.find(({ id }) => id === deal.id);
  return { text: step?.sentence || (isNewcomer ? GOAL : ""), ringed: step?.number === 1 ? [0] : [] };
}

/**
 * A puzzle that has once been seen uncovered cannot be timed, since it may have been worked out already.
 * @type {(play: Play, frame: Frame) => boolean}
 */
function waitsForClock({ deal, started, again }, frame) {
  const seen = frame.option("seen", /** @type {string[]} */ ([]));
  if (started || again || seen.includes(deal.id)) return false;
  if (frame.option("clock", false) && deal.data.level) return true;
  frame.setOption("seen", [deal.id, ...seen].slice(0, SEEN_KEPT));
  return false;
}

/** @param {Frame} frame */
function clockCommand(frame) {
  const isOn = frame.option("clock", false);
  const run = async () => {
    frame.setOption("clock", !isOn);
    if (frame.play) await frame.go({ game: frame.play.deal.id });
    frame.notify(isOn ? "New puzzles will not be timed." : "Your next graded puzzle will be timed.");
  };
  return { label: isOn ? "Stop timing me" : "Time me", run };
}

/** @type {(session: Session, frame: Frame) => ReturnType<Setting["ending"]>} */
function endingOf({ play, game }, frame) {
  const [{ app }, { deal }] = [frame.host, play];
  const next = { label: "Next puzzle", primary: true, run: () => frame.go(paramsAfter(deal, frame)) };
  const onPath = chapterEnding(deal.id, frame);
  if (onPath) return { ...onPath, actions: [next, { label: "The path", run: () => frame.go({}, "path") }] };
  const mine = { puzzle: encode(game.puzzle, true), show: "hand", hand: game.position.blocked.join(".") };
  const harder = deal.data.level === "easy" && {
    label: "Move up to medium",
    run: () => frame.go({ level: "medium", no: "next" }),
  };
  const daily = !(today() in daysPlayed(frame.record, "puzzle")) && {
    label: "Today’s puzzle",
    run: () => frame.go({ day: today() }),
  };
  /** @type {Action[]} */
  const pages = app
    ? [
        { label: "Open in Solve", href: app.href("solve", { puzzle: mine.puzzle }) },
        { label: "Verify mine", href: app.href("verify", mine) },
      ]
    : [];
  const best = game.timed && !play.hints ? bestTime(frame.record, deal.data.level) : Infinity;
  const headline =
    best === Infinity ? "" : best < play.seconds ? `Your best is ${clock(best)}` : "Your best time!";
  const onward = harder || daily;
  return { headline, actions: [next, ...(onward ? [onward] : []), ...pages] };
}
