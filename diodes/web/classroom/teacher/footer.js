// @ts-check
// The sentence at the foot of the projector, and the teacher's next steps beside it.

/**
 * A clicker presses the `primary` one, or the one that leads `back`. One with a `question` asks it first.
 * @typedef {{label: string, act: () => void, primary?: boolean, back?: boolean, disabled?: boolean, question?: string}} Action
 * @typedef {{sentence: string, actions: Action[], isOver?: boolean}} Caption
 */

import { button, relabel } from "../../board/controls.js";
import { html, setText } from "../../board/dom.js";
import { refill } from "../panes.js";

export class Footer {
  /** @type {Action[]} */
  actions = [];
  /** @type {HTMLButtonElement[]} */
  buttons = [];
  isHeld = false;
  sentence = html("p", { role: "status" });
  row = html("div", { class: "row" });
  dialog = html("dialog", { class: "question", "aria-label": "Are you sure?" });
  element = html("div", { class: "room-footer" }, this.sentence, this.row, this.dialog);

  /**
   * `trouble` takes the sentence's place. While the room `isHeld`, no button acts.
   * @type {(caption: Caption, trouble: string, isHeld: boolean) => void}
   */
  show({ sentence, actions }, trouble, isHeld) {
    setText(this.sentence, trouble || sentence);
    this.sentence.classList.toggle("trouble", Boolean(trouble));
    [this.actions, this.isHeld] = [actions, isHeld];
    const hadFocus = this.row.matches(":focus-within");
    refill(this.row, actions.length, () => {
      // The second click of a double click would land on the next step's button.
      this.buttons = actions.map((_, place) => button("", ({ detail }) => detail > 1 || this.press(place)));
      return this.buttons;
    });
    this.buttons.forEach((each, place) => {
      relabel(each, actions[place].label).classList.toggle("primary", Boolean(actions[place].primary));
      each.setAttribute("aria-disabled", `${isHeld || Boolean(actions[place].disabled)}`);
    });
    if (hadFocus && !this.row.matches(":focus-within")) this.buttons.at(-1)?.focus();
  }

  /** @param {number} place */
  press(place) {
    const action = this.actions[place];
    if (!action || action.disabled || this.isHeld) return;
    if (action.question) this.ask(action);
    else action.act();
  }

  /** @param {Action} action */
  ask({ label, question, act }) {
    const { dialog } = this;
    const agree = () => {
      dialog.close();
      act();
    };
    const answers = [
      button("Not yet", () => dialog.close()),
      button(`Yes, ${label.toLowerCase()}`, agree, { kind: "primary" }),
    ];
    dialog.replaceChildren(html("p", {}, question), html("div", { class: "row" }, answers));
    dialog.showModal();
  }

  /** @param {number} direction A clicker's. It can dismiss a question, but never says yes. */
  step(direction) {
    if (!this.dialog.open) this.press(this.actions.findIndex((it) => (direction > 0 ? it.primary : it.back)));
    else if (direction < 0) this.dialog.close();
  }
}
