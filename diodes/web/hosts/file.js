// A mode of the board in a file that stands alone.

import { followSystemTheme } from "./page.js";

export function mount(Mode, data) {
  const mode = new Mode({ report: null });
  document.querySelector("main").append(mode.element);
  followSystemTheme(() => mode.update(data));
}
