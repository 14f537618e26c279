// @ts-check
// The duel with the solver, as a mode of the game.

/** @import { Mode } from "../contract.js" */

import { forPointer, html } from "../../board/dom.js";
import { today } from "../../rules/days.js";
import { LADDER, RIVALS, ratingOf, rungFor } from "../../rules/duel/ladder.js";
import { isUnfinished } from "../../rules/record/game.js";
import { daysPlayed, results } from "../../rules/record/totals.js";
import { counted } from "../../rules/words.js";
import { keys, paragraph } from "../dialog.js";
import { ICONS } from "../icons.js";
import { clueKey } from "../puzzle/how-to-play.js";
import { dealOf, paramsOf, ratingHistory, ratingIn } from "./deals.js";
import { isDuelGame } from "./session.js";
import { DuelView } from "./view.js";

/** @type {Mode} */
export const duelMode = {
  name: "duel",
  deal: dealOf,
  view: (frame) => new DuelView(frame),
  invitation: ({ data }) => ({ params: paramsOf(data) }),
  isSound: ({ deal, state }) => isDuelGame(deal.data, state),
  figures: ({ record }) =>
    ratingHistory(record).length ? [{ name: "duel rating", value: `${ratingIn(record)}` }] : [],

  entries({ record }) {
    const icon = ICONS.duel;
    const begun = record.games("duel").find(isUnfinished);
    if (!results(record, "duel").length)
      return [{ label: "Duel", note: "out-guess the solver", params: {}, icon }];
    const note = begun ? "unfinished" : `with ${RIVALS.get(rungFor(ratingIn(record)).iterations)}`;
    const params = begun ? paramsOf(begun.deal.data) : { no: "next" };
    return [
      { label: "Duel", note, params, icon },
      {
        label: "Today’s duel",
        note: "hard",
        params: { day: today() },
        icon: ICONS.calendar,
        done: today() in daysPlayed(record, "duel"),
      },
    ];
  },

  chooser({ record }) {
    const beaten = results(record, "duel").filter(
      ({ result }) => result.outcome === "won" && result.facts.rated,
    );
    const rungs = LADDER.map((rung) => ({
      label: `${RIVALS.get(rung.iterations)}, ${rung.level}`,
      note: `${counted(rung.iterations, "iteration")} · rated ${ratingOf(rung)}`,
      params: { ...paramsOf({ ...rung, number: 0 }), no: "next" },
      done: beaten.some(
        ({ result: { facts } }) => facts.level === rung.level && facts.iterations === rung.iterations,
      ),
    }));
    return { label: "New duel", entries: [...rungs, { label: "Duel of the day", params: { day: today() } }] };
  },

  help: () => [
    paragraph(
      "Call the wires.",
      "The clues allow just one placement of diodes. You and the solver take turns to pick a wire, and both call it in secret: one way, the other way, both ways or dead.",
    ),
    keys(clueKey(true, "met", "current must get through"), clueKey(false, "unmet", "it must not")),
    paragraph(
      "Score.",
      "The truth is shown, and stays on the board. Each right call scores 1, and the higher score after eight wires, or all of a small network’s, wins.",
    ),
    paragraph(
      "Think on the board.",
      forPointer(
        "Click a node or a clue to follow its current. With Pencil on, mark wires as in a puzzle. There is no clock.",
      ),
    ),
    paragraph(
      "The solver is real.",
      "It keeps a copy of the network for each clue, and the copies vote, over and over. Each green bar is how far one copy is from the rest, and the line is their error. A stronger rival only gets more iterations. It never sees the answer, or your call.",
    ),
    html(
      "small",
      { class: "keys" },
      "Keys: arrows move, Enter picks, 1 to 4 choose a call, C calls it, P is the pencil.",
    ),
  ],
};
