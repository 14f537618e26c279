// @ts-check
// The panel of a player's progress: figures, the calendar, the games themselves, and their file.

/** @import { GameFrame } from "./frame.js" */

import { button, choice } from "../board/controls.js";
import { html } from "../board/dom.js";
import { save } from "../board/picture/menu.js";
import { bestStreak, streak, today } from "../rules/days.js";
import { BadProgress, loadProgress, progressText } from "../rules/record/file.js";
import { isTrimmed, isUnfinished } from "../rules/record/game.js";
import { daysPlayed, earlierTotals, huntScore, solvedCount } from "../rules/record/totals.js";
import { counted } from "../rules/words.js";
import { calendar } from "./calendar.js";
import { gameLine, section } from "./lines.js";

const MOST_BYTES = 20_000_000;
const FINISHED_SHOWN = 10;
const DAILIES = { puzzle: "Puzzle", duel: "Duel", hunt: "Hunt" };
const KEY = "Any of the day’s games keeps the streak. ★ is a game played on its day, and ✓ one played later.";

/** @type {(frame: GameFrame, news?: string, tone?: string) => void} */
export function openProgress(frame, news = "", tone = "") {
  const games = frame.record.games();
  const finished = games.filter((game) => game.over && !isTrimmed(game)).slice(0, FINISHED_SHOWN);
  const message = html("p", { role: "status", "data-tone": tone });
  frame.dialog("Your progress", [
    message,
    figures(frame),
    calendars(frame),
    html("small", {}, KEY),
    files(frame),
    ...section(
      "Unfinished",
      games.filter(isUnfinished).map((game) => gameLine(frame, game)),
    ),
    ...section(
      "Finished lately",
      finished.map((game) => gameLine(frame, game)),
    ),
    html("small", {}, contests(frame)),
  ]);
  // Afterwards, since a screen reader announces a change and not what was there from the start.
  message.textContent = news;
}

/** @param {GameFrame} frame */
function figures(frame) {
  const days = daysPlayed(frame.record);
  const all = [
    { name: "streak", value: counted(streak(days), "day") },
    { name: "best streak", value: counted(bestStreak(days), "day") },
    { name: "solved", value: counted(solvedCount(frame.record, "puzzle"), "puzzle") },
    ...frame.modes.flatMap((mode) => mode.figures?.(frame) ?? []),
  ];
  const shown = all.map(({ name, value }) =>
    html("div", {}, html("strong", {}, value), " ", html("small", {}, name)),
  );
  return html("div", { class: "figures" }, shown);
}

/** @param {GameFrame} frame */
function calendars(frame) {
  const kinds = Object.entries(DAILIES).filter(([name]) => frame.modes.some((mode) => mode.name === name));
  const month = html("div");
  const tabs = choice("Game of the day", kinds, show);

  /** @param {string} mode */
  function show(mode) {
    // The browser can deal any day's duel or hunt.
    const limits = mode === "puzzle" ? frame.supply.days : {};
    tabs.select(mode);
    month.replaceChildren(calendar(daysPlayed(frame.record, mode), limits, (day) => frame.go({ day }, mode)));
  }

  show((kinds.find(([name]) => name === frame.mode?.name) ?? kinds[0])[0]);
  return html("div", { class: "calendars" }, tabs.element, month);
}

/** @param {GameFrame} frame */
function contests({ record }) {
  const { races, guesses } = earlierTotals(record);
  return Object.entries({ Hunts: huntScore(record), Races: races, "Out-guess": guesses })
    .map(([name, [won, lost]]) => (won + lost ? `${name}: you ${won}, solver ${lost}. ` : ""))
    .join("");
}

/** @param {GameFrame} frame */
function files(frame) {
  const { record } = frame;
  const picker = html("input", {
    type: "file",
    accept: ".json,application/json",
    hidden: "",
    onchange: load,
  });

  function download() {
    frame.catchUp();
    save(new Blob([progressText(record)], { type: "application/json" }), `diodes-progress-${today()}.json`);
  }

  async function load() {
    const [file] = picker.files;
    if (!file) return;
    const text = file.size > MOST_BYTES ? "" : await file.text().catch(() => "");
    try {
      const news = loadProgress(record, text, (game) => frame.isSound(game));
      await frame.showLoaded();
      openProgress(frame, news, "right");
    } catch (error) {
      if (!(error instanceof BadProgress)) throw error;
      openProgress(frame, error.message, "broken");
    }
  }

  const buttons = [button("Download progress", download), button("Load progress", () => picker.click())];
  return html("div", { class: "row even" }, buttons, picker);
}
