// A student's page, which the room serves.

import { followSystemTheme, warnWhenNotSaving } from "./page.js";

export function mount(StudentApp) {
  followSystemTheme();
  warnWhenNotSaving();
  document.querySelector("main").replaceChildren(new StudentApp().element);
}
