// @ts-check
// Keeping the keyboard's place when a control goes away.

/**
 * If `redraw` hides the control that has the focus, the view's main button takes it.
 * @type {(view: HTMLElement, redraw: () => void) => void}
 */
export function keepFocusIn(view, redraw) {
  const focused = view.querySelector(":focus");
  const wasWon = view.dataset.state === "won";
  redraw();
  const isJustWon = !wasWon && view.dataset.state === "won";
  if (!focused || !(isJustWon || focused.closest("[hidden], :disabled"))) return;
  const buttons = [...view.querySelectorAll("button")].filter((each) => !each.closest("[hidden], :disabled"));
  (buttons.find((each) => each.matches(".primary")) ?? buttons[0])?.focus({ preventScroll: true });
}
