// @ts-check
// The fault hunt, as a mode of the game.

/** @import { Entry, Mode } from "../contract.js" */

import { range } from "../../rules/circuit.js";
import { dailyOf, today } from "../../rules/days.js";
import { isHuntGame } from "../../rules/hunt/game.js";
import { MOST_FAULTS } from "../../rules/hunt/hunt.js";
import { isUnfinished } from "../../rules/record/game.js";
import { daysPlayed, solvedByKind, solvedCount } from "../../rules/record/totals.js";
import { capitalized, counted } from "../../rules/words.js";
import { ICONS } from "../icons.js";
import { addressOf } from "../navigation.js";
import { dealOf, paramsOf } from "./deals.js";
import { howToHunt } from "./how-to-play.js";
import { SHADED_LEVELS } from "./session.js";
import { HuntScreen } from "./view.js";

const EASY_HUNTS = 4;
const FIRST = { label: "First hunt", note: "teaches itself", params: { first: "1" } };

/** @type {Mode} */
export const huntMode = {
  name: "hunt",
  deal: dealOf,
  help: howToHunt,
  view: (frame) => new HuntScreen(frame),
  invitation: ({ data }) => ({ params: paramsOf(data) }),
  isSound: ({ deal, state }) => isHuntGame(deal.data, state),
  figures: ({ record }) => [{ name: "found", value: counted(solvedCount(record, "hunt"), "hunt") }],

  entries({ record }) {
    const [day, icon] = [today(), ICONS.hunt];
    if (!solvedCount(record, "hunt"))
      return [{ ...FIRST, label: "Fault hunt", note: "find what is wrong", icon }];
    const done = day in daysPlayed(record, "hunt");
    const begun = record.games("hunt").find(isUnfinished);
    const level = solvedCount(record, "hunt") < EASY_HUNTS ? "easy" : "medium";
    const params = begun ? addressOf(begun.deal) : { level, no: "next" };
    return [
      { label: "Fault hunt", note: begun ? "unfinished" : level, params, icon },
      { label: "Today’s hunt", note: dailyOf(day).level, params: { day }, icon: ICONS.calendar, done },
    ];
  },

  chooser({ host, record }) {
    const found = solvedByKind(record, "hunt");
    const graded = Object.entries(host.data.huntLevels).map(([level, { mostFaults }]) => {
      const notes = [
        counted(mostFaults, "fault"),
        SHADED_LEVELS.includes(level) && "shaded",
        found[level] && `${found[level]} solved`,
      ];
      return {
        label: capitalized(level),
        note: notes.filter(Boolean).join(" · "),
        params: { level, no: "next" },
      };
    });
    /** @type {Entry[]} */
    const built = range(host.app?.hasDrawn() ? MOST_FAULTS : 0).map((i) => ({
      label: `Build’s drawing, ${counted(i + 1, "fault")}`,
      params: { from: "build", faults: `${i + 1}` },
    }));
    const daily = {
      label: "Hunt of the day",
      params: { day: today() },
      done: today() in daysPlayed(record, "hunt"),
    };
    return {
      label: "New hunt",
      entries: [FIRST, ...graded, daily, ...built],
      numbered: { label: "Hunt no.", example: "17", levels: Object.keys(host.data.huntLevels) },
    };
  },
};
