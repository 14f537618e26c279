// @ts-check
// Drops the second tap of a double tap, when the first has put something else under the finger.

import { html } from "../board/dom.js";

const DOUBLE_TAP_MS = 450;
// After this long, whatever has changed was not the doing of the last press.
const RECENT_MS = 1000;

/**
 * Returns the function that raises the guard. It covers only the spot that was pressed, so a quick
 * player is not held up anywhere else.
 * @param {HTMLElement} frame
 */
export function doubleTapGuard(frame) {
  const onmousedown = (/** @type {Event} */ event) => event.preventDefault();
  const shield = html("div", { class: "tap-shield", onmousedown });
  let press = { x: 0, y: 0, at: -Infinity };
  let timer = 0;
  const note = (/** @type {PointerEvent} */ { target, clientX, clientY }) => {
    if (target !== shield) press = { x: clientX, y: clientY, at: performance.now() };
  };
  frame.addEventListener("pointerdown", note, true);
  frame.addEventListener("pointerup", note, true);
  // A key that is held down would press each button that the focus moves on to.
  frame.addEventListener(
    "keydown",
    (event) => event.repeat && event.key === "Enter" && event.preventDefault(),
    true,
  );

  return () => {
    if (performance.now() - press.at > RECENT_MS) return;
    shield.style.cssText = `left: ${press.x}px; top: ${press.y}px`;
    // Nothing outside an open dialog can be on top of it.
    (frame.querySelector("dialog[open]") ?? frame).append(shield);
    clearTimeout(timer);
    timer = setTimeout(() => shield.remove(), DOUBLE_TAP_MS);
  };
}
