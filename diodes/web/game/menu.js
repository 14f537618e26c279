// @ts-check
// The menu: each way to play in one tap, and levels, numbers and progress one step further.

/** @import { Chooser, Command, Entry, Mode } from "./contract.js" */
/** @import { GameFrame } from "./frame.js" */

import { html, setText } from "../board/dom.js";
import { addToLesson } from "../board/lesson/add.js";
import { KINDS } from "../rules/lesson/lesson.js";
import { thisSlide } from "../rules/lesson/slide.js";
import { isUnfinished } from "../rules/record/game.js";
import { solvedCount, streakInWords } from "../rules/record/totals.js";
import { capitalized } from "../rules/words.js";
import { ICONS, icon } from "./icons.js";
import { gameLine, line, section } from "./lines.js";
import { openOfflineCopy } from "./offline-copy.js";
import { openProgress } from "./progress.js";
import { openLinkForm } from "./share.js";
import { openWorksheet } from "./worksheet.js";

const UNFINISHED_SHOWN = 2;

/** @param {GameFrame} frame */
export function openMenu(frame) {
  const { modes, record } = frame;
  const tiles = modes.flatMap((mode) => mode.entries(frame).map((entry) => tile(frame, mode, entry)));
  const unfinished = record
    .games()
    .filter((game) => isUnfinished(game) && game.deal.id !== frame.play?.deal.id);
  const more = unfinished.length - UNFINISHED_SHOWN;
  const choosers = modes.flatMap((mode) => {
    const label = mode.chooser?.(frame).label;
    return label ? [line(label, "", () => openChooser(frame, mode))] : [];
  });
  const solved = solvedCount(record, "puzzle");
  const standing = [solved && `${solved} solved`, streakInWords(record)].filter(Boolean).join(" · ");
  frame.dialog("Diodes", [
    html("div", { class: "tiles" }, tiles),
    ...section("Unfinished", [
      ...unfinished.slice(0, UNFINISHED_SHOWN).map((game) => gameLine(frame, game)),
      ...(more > 0 ? [line(`${more} more`, "", () => openProgress(frame))] : []),
    ]),
    ...section("Levels and numbers", choosers, "chips"),
    html(
      "div",
      { class: "lines" },
      line("Calendar and progress", standing, () => openProgress(frame)),
    ),
    html(
      "div",
      { class: "errands" },
      [...(frame.view?.commands?.() ?? []), ...errands(frame)].map(({ label, run }) =>
        line(label, "", () => {
          frame.panel.close();
          run();
        }),
      ),
    ),
  ]);
}

/** @type {(frame: GameFrame) => Command[]} */
function errands(frame) {
  const { app } = frame.host;
  const downloads = app && [
    { label: "Worksheet", run: () => openWorksheet(frame, app) },
    { label: "Offline copy", run: () => openOfflineCopy(frame, app) },
  ];
  const adding = isLessonMaterial(frame)
    ? [{ label: "Add to lesson", run: () => addScreenToLesson(frame) }]
    : [];
  return [{ label: "Open a link", run: () => openLinkForm(frame) }, ...(downloads ?? []), ...adding];
}

/** @param {GameFrame} frame */
export const isLessonMaterial = ({ host, mode }) =>
  Boolean(host.app && mode && mode.name in KINDS && !thisSlide);

/** @param {GameFrame} frame */
export function addScreenToLesson(frame) {
  const kind = /** @type {import("../rules/lesson/lesson.js").Kind} */ (frame.mode?.name);
  frame.notify(addToLesson({ kind, query: frame.invitation().params, title: frame.title }));
}

/** @type {(frame: GameFrame, mode: Mode, entry: Entry) => HTMLElement} */
function tile(frame, mode, { label, note = "", params, icon: path = ICONS.diode, done }) {
  const attributes = { type: "button", "data-mode": mode.name, onclick: () => frame.go(params, mode.name) };
  const tick = done ? html("span", { class: "tick", role: "img", "aria-label": "done" }, "✓") : null;
  return html(
    "button",
    attributes,
    icon(path),
    html("strong", {}, label),
    " ",
    html("small", {}, note),
    tick,
  );
}

/** @type {(frame: GameFrame, mode: Mode) => void} */
export function openChooser(frame, mode) {
  const chooser = mode.chooser?.(frame);
  if (!chooser) return;
  const lines = chooser.entries.map(({ label, note = "", params, done }) =>
    line(label, done ? `${note} ✓` : note, () => frame.go(params, mode.name)),
  );
  const form = chooser.numbered ? [numberForm(frame, mode, chooser.numbered)] : [];
  frame.dialog(chooser.label, [html("div", { class: "lines" }, lines), ...form]);
}

/** @type {(frame: GameFrame, mode: Mode, numbered: NonNullable<Chooser["numbered"]>) => HTMLElement} */
function numberForm(frame, mode, { label, example, levels }) {
  const options = levels.map((value) => html("option", { value }, capitalized(value)));
  const level = html("select", { "aria-label": "Level" }, options);
  const field = html("input", {
    type: "text",
    inputmode: "decimal",
    placeholder: example,
    autocomplete: "off",
    required: "",
  });
  const message = html("p", { role: "alert", "data-tone": "broken" });
  /** @param {Event} event */
  const onsubmit = (event) => {
    event.preventDefault();
    const place = { mode: mode.name, params: { level: level.value, no: field.value.trim() } };
    frame.open(place, false, (text) => setText(message, text));
  };
  const play = html("button", { type: "submit", class: "primary" }, "Play");
  return html(
    "form",
    { class: "by-number", onsubmit },
    html("label", {}, label, field),
    level,
    play,
    message,
  );
}
