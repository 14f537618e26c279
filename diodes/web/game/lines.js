// @ts-check
// The lists in the menu and its panels.

/** @import { Frame } from "./contract.js" */
/** @import { Game } from "../rules/record/game.js" */

import { html } from "../board/dom.js";
import { addressOf } from "./navigation.js";

/** @type {(label: string, note: string, onclick: () => void) => HTMLButtonElement} */
export const line = (label, note, onclick) =>
  html(
    "button",
    { type: "button", onclick },
    html("span", {}, label),
    note ? [" ", html("small", {}, note)] : null,
  );

/** @type {(frame: Frame, game: Game, note?: string) => HTMLButtonElement} */
export const gameLine = (frame, { mode, deal }, note = "") =>
  line(deal.title, note, () => frame.go(addressOf(deal), mode));

/**
 * Nothing, if it has no lines.
 * @type {(title: string, lines: HTMLElement[], look?: string) => HTMLElement[]}
 */
export const section = (title, lines, look = "lines") =>
  lines.length ? [html("section", {}, html("h3", {}, title), html("div", { class: look }, lines))] : [];
