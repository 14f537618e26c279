// Buttons and other small controls.

import { html, isTyping, svg } from "./dom.js";

const ICONS = {
  draw: "M4 20l1-4L16 5l3 3L8 19zM14 7l3 3",
  move: "M12 3v18M3 12h18M9 6l3-3 3 3M9 18l3 3 3-3M6 9l-3 3 3 3M18 9l3 3-3 3",
  erase: "M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13",
  lock: "M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 017 0v3",
  add: "M12 5v14M5 12h14",
  less: "M5 12h14",
  fit: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  undo: "M8 5L4 9l4 4M4 9h10a5 5 0 010 10H9",
  redo: "M16 5l4 4-4 4M20 9H10a5 5 0 000 10h5",
  restart: "M5 4v5h5M5.5 9A7.5 7.5 0 114.5 13",
  play: "M7 5v14l12-7z",
  pause: "M8 5v14M16 5v14",
  back: "M15 6l-6 6 6 6",
  forward: "M9 6l6 6-6 6",
  flag: "M6 21V4h12l-3 4 3 4H6",
};

const icon = (name) =>
  svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": true }, svg("path", { d: ICONS[name] }));

/** @type {(label: string, onclick: (event: MouseEvent) => void, look?: {kind?: string | null, picture?: string | null, terse?: boolean}) => HTMLButtonElement} */
export function button(label, onclick, { kind = null, ...look } = {}) {
  return relabel(html("button", { type: "button", class: kind, onclick }), label, look);
}

/** A `terse` button shows its icon alone. */
export function relabel(element, label, { picture = null, terse = false } = {}) {
  if (element.getAttribute("aria-label") === label) return element;
  element.replaceChildren(picture ? icon(picture) : "", terse ? "" : label);
  element.setAttribute("aria-label", label);
  if (terse) element.title = label;
  return element;
}

/** One of a few options, each [value, label, picture]. Call `select` to show the choice. */
export function choice(label, options, onchoose) {
  const buttons = options.map(([value, text, picture]) => button(text, () => onchoose(value), { picture }));
  const element = html("div", { class: "choice", role: "group", "aria-label": label }, buttons);
  const select = (chosen) =>
    buttons.forEach((each, i) => each.setAttribute("aria-pressed", options[i][0] === chosen));
  return { element, select };
}

/** A menu that calls `fill` for its entries each time it opens. Make them with its `item`. */
export function dropdown(label, fill) {
  const panel = html("div", { class: "menu-panel" });
  const summary = html("summary", { onclick: () => element.open || open() }, label);
  const onkeydown = (event) => event.key === "Escape" && close();
  const element = html("details", { class: "menu", onkeydown }, summary, panel);

  function open() {
    panel.replaceChildren(...fill());
    document.addEventListener("pointerdown", closeIfOutside);
  }

  function closeIfOutside(event) {
    if (event.composedPath().includes(element)) return;
    element.open = false;
    document.removeEventListener("pointerdown", closeIfOutside);
  }

  function close() {
    element.open = false;
    summary.focus();
  }

  function item(text, note, action) {
    const entry = button(text, () => {
      close();
      action();
    });
    entry.append(html("small", {}, note));
    return entry;
  }

  return { element, item };
}

/** Undo and redo buttons, and their keys anywhere on the page until `signal` aborts. */
export function undoControls({ undo, redo }, signal) {
  const [back, again] = [
    ["Undo", undo],
    ["Redo", redo],
  ].map(([label, action]) => button(label, action, { picture: label.toLowerCase(), terse: true }));
  const onKey = (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || isTyping(event)) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)();
  };
  document.addEventListener("keydown", onKey, { signal });
  const show = (stack) => {
    back.disabled = !stack.past.length;
    again.disabled = !stack.future.length;
  };
  return { element: html("div", { class: "row" }, back, again), show };
}

/** What the table's symbols mean. Each entry is [cell class, symbol, meaning]. */
export function legend(...more) {
  const entries = [
    ["current", "1", "current"],
    ["none", "0", "no current"],
    ["hidden", "?", "hidden"],
    ...more,
  ];
  return html("div", { class: "legend" }, entries.map(cellKey));
}

export const cellKey = ([kind, symbol, meaning]) =>
  html("span", {}, html("span", { class: `cell ${kind}` }, symbol), meaning);

/** What the padlock on a wire means. */
export const givenKey = (meaning) => html("span", {}, icon("lock"), meaning);

/** What a symbol on a wire means. `kind` is "certain", "optional" or "open". */
export function arcKey(kind, meaning) {
  const symbol =
    kind === "open" ? svg("circle", { cx: 15, cy: 9, r: 4 }) : svg("path", { d: "M9 3v12l11-6zM21 3v12" });
  const picture = svg(
    "svg",
    { class: `arc-key ${kind}`, viewBox: "0 0 30 18", "aria-hidden": true },
    svg("path", { class: "lead", d: "M0 9h30" }),
    symbol,
  );
  return html("span", {}, picture, meaning);
}
