// @ts-check
// The one panel that opens over the game. Escape, its button or a tap outside closes it.

import { button } from "../board/controls.js";
import { html } from "../board/dom.js";
import { ICONS, iconButton } from "./icons.js";

export class Dialog {
  /** @type {HTMLDialogElement} */
  element = html("dialog", { class: "sheet" });
  /** Tells one use of the panel from the next. */
  onClosed = () => {};

  /** @param {() => void} guard */
  constructor(guard) {
    this.guard = guard;
    this.element.addEventListener("click", ({ target }) => target === this.element && this.close());
    this.element.addEventListener("close", () => this.element.open || this.finish());
  }

  /**
   * It takes the place of any panel that is open.
   * @type {(title: string, content: Node[], onClosed?: () => void) => {close: () => void}}
   */
  open(title, content, onClosed = () => {}) {
    const { element } = this;
    this.finish();
    this.onClosed = onClosed;
    const heading = html("h2", { tabindex: -1 }, title);
    const header = html(
      "header",
      {},
      heading,
      iconButton("Close", ICONS.close, () => this.close()),
    );
    element.setAttribute("aria-label", title);
    element.append(html("div", {}, header, html("div", { class: "sheet-content" }, content)));
    if (!element.open) element.showModal();
    heading.focus();
    this.guard();
    return { close: () => this.onClosed === onClosed && this.close() };
  }

  close() {
    if (!this.element.open) return;
    this.element.close();
    this.finish();
    this.guard();
  }

  finish() {
    const { onClosed } = this;
    this.onClosed = () => {};
    this.element.replaceChildren();
    onClosed();
  }

  /** @type {(question: string, yes: string) => Promise<boolean>} */
  confirm(question, yes) {
    return new Promise((resolve) => {
      const answer = (/** @type {boolean} */ agreed) => () => {
        resolve(agreed);
        this.close();
      };
      const buttons = [button("Cancel", answer(false)), button(yes, answer(true), { kind: "primary" })];
      const content = [html("p", {}, question), html("div", { class: "row even" }, buttons)];
      this.open(`${yes}?`, content, () => resolve(false));
    });
  }
}

/** @param {Node[]} entries */
export const keys = (...entries) => html("div", { class: "legend" }, entries);

/** @type {(lead: string, text: string) => HTMLElement} */
export const paragraph = (lead, text) => html("p", {}, html("strong", {}, lead), ` ${text}`);
