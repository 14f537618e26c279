// @ts-check
// The frame's pictures, each a path in a box of 24.

import { html, svg } from "../board/dom.js";

export const ICONS = {
  menu: "M4 7h16M4 12h16M4 17h16",
  close: "M6 6l12 12M18 6L6 18",
  help: "M12 3a9 9 0 100 18 9 9 0 000-18zM9.5 9.5a2.5 2.5 0 114 2c-1 .7-1.5 1.2-1.5 2.2M12 17v.1",
  share: "M12 15V4M8 7.5l4-4 4 4M7 11H5v9h14v-9h-2",
  restart: "M5 4v5h5M5.5 9A7.5 7.5 0 114.5 13",
  path: "M5 5h11a3.5 3.5 0 010 7H8a3.5 3.5 0 000 7h11M5 5h.1M12 12h.1M19 19h.1",
  duel: "M13 3L5 14h6l-1 7 8-11h-6z",
  calendar: "M4 6h16v14H4zM4 10h16M8 3v5M16 3v5M9 15l2 2 4-4",
  hunt: "M10.5 4a6.5 6.5 0 100 13 6.5 6.5 0 000-13zM15.5 15.5L21 21",
  learn: "M12 6c-2-1.5-5-2-9-2v14c4 0 7 .5 9 2 2-1.5 5-2 9-2V4c-4 0-7 .5-9 2v14",
  diode: "M2 12h5M7 6v12l10-6zM17 6v12M17 12h5",
};

/** @param {string} path */
export const icon = (path) =>
  svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": true }, svg("path", { d: path }));

/** @type {(label: string, path: string, onclick: () => void) => HTMLButtonElement} */
export const iconButton = (label, path, onclick) =>
  html("button", { type: "button", class: "quiet", title: label, "aria-label": label, onclick }, icon(path));
