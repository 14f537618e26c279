// @ts-check
// The parts that a puzzle, a duel and a hunt are all laid out with. layout.css places them.

import { button } from "../board/controls.js";
import { html, isPlainKey, setText } from "../board/dom.js";

// A longer sentence is set smaller, so that the board stays where it is.
const LONG = 150;

export class Screen {
  sentence = html("p", { class: "sentence", role: "status" });
  prompt = html("div", { class: "prompt" }, this.sentence);
  side = html("div", { class: "side" });
  actions = html("div", { class: "actions" });
  /** For a screen that is too narrow to show the table beside the network. */
  tableSwitch = button("Table", () => this.showTable(!this.isShowingTable), { kind: "table-switch" });

  /**
   * @param {string} name
   * @param {HTMLElement} networkPane
   */
  constructor(name, networkPane) {
    /** @type {HTMLElement} */
    this.element = html(
      "div",
      { class: `board game ${name}` },
      this.prompt,
      networkPane,
      this.side,
      this.actions,
    );
    this.showTable(false);
  }

  get isShowingTable() {
    return this.element.classList.contains("showing-table");
  }

  /** @param {boolean} shown */
  showTable(shown) {
    this.element.classList.toggle("showing-table", shown);
    this.tableSwitch.setAttribute("aria-pressed", `${shown}`);
  }

  /** @type {(text: string, tone?: string | null) => void} */
  say(text, tone = null) {
    setText(this.sentence, text);
    this.sentence.dataset.tone = tone ?? "";
    this.sentence.classList.toggle("long", text.length > LONG);
  }

  /**
   * If `redraw` hides the control that has the focus, the main button takes it.
   * @type {(state: string, redraw: () => void) => void}
   */
  draw(state, redraw) {
    const { element } = this;
    const focused = element.querySelector(":focus");
    const isJustWon = state === "won" && element.dataset.state !== state;
    if (element.dataset.state !== state) element.dataset.state = state;
    if (isJustWon) this.showTable(false);
    redraw();
    if (!focused || !(isJustWon || focused.closest("[hidden], :disabled"))) return;
    const buttons = [...element.querySelectorAll("button")].filter(
      (each) => !each.closest("[hidden], :disabled"),
    );
    const near = buttons.find((each) => each.parentElement === focused.parentElement);
    (buttons.find((each) => each.matches(".primary")) ?? near ?? buttons[0])?.focus({ preventScroll: true });
  }
}

/**
 * Each key presses the first of its buttons that is on show.
 * @type {(frame: {covered: boolean, signal: AbortSignal}, keys: Record<string, HTMLElement[]>) => void}
 */
export function listenForKeys(frame, keys) {
  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (frame.covered || event.repeat || !Object.hasOwn(keys, event.key) || !isPlainKey(event, event.key))
      return;
    keys[event.key].find((each) => !each.closest("[hidden]"))?.click();
  }
  document.addEventListener("keydown", onKey, { signal: frame.signal });
}
