// What any host does for the page as a whole.

import { html } from "../board/dom.js";
import { onSavingChange } from "../rules/storage.js";

const NOT_SAVING =
  "This browser is not saving your work: its storage is full or switched off. " +
  "Your work lasts until you reload or close this tab.";

export function useTheme(dark) {
  document.documentElement.dataset.theme = dark ? "dark" : "light";
}

/** For a page that has no theme of its own. */
export function followSystemTheme(onChange = () => {}) {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => {
    useTheme(dark.matches);
    onChange();
  };
  dark.addEventListener("change", follow);
  follow();
}

export function warnWhenNotSaving() {
  const dismiss = html("button", { type: "button", onclick: () => warning.remove() }, "OK");
  const warning = html("div", { class: "not-saving", role: "alert" }, NOT_SAVING, dismiss);
  // In the app, the game and the page each have their own copy of this module.
  const show = () => document.querySelector(".not-saving") || document.body.append(warning);
  onSavingChange((saving) => (saving ? warning.remove() : show()));
}
