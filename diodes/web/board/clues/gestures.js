// @ts-check
// Tells a tap from a hold and a swipe.

const HOLD_MS = 380;
// A finger wobbles this far in a tap.
const WOBBLE = 12;
const SHORTEST_SWIPE = 22;

/**
 * `onHold` returns whether it meant anything. `onSwipe` is called as the pointer moves, and once more when
 * it `isDone`. The click that follows a hold or a swipe is dropped.
 * @typedef {object} Gestures
 * @property {(at: PointerEvent) => boolean} onHold
 * @property {(from: PointerEvent, to: PointerEvent, isDone: boolean) => void} onSwipe
 */

/** @type {(element: SVGElement, gestures: Gestures) => void} */
export function listenForGestures(element, { onHold, onSwipe }) {
  /** @type {PointerEvent | null} */
  let start = null;
  let [timer, isSpent] = [0, false];
  /** @type {(from: PointerEvent, to: PointerEvent) => number} */
  const travel = (from, to) => Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY);

  /** @param {PointerEvent} event */
  function hold(event) {
    isSpent = onHold(event);
    if (isSpent) start = null;
  }

  /** @param {PointerEvent} event */
  function end(event) {
    clearTimeout(timer);
    const isSwipe = start && event.type === "pointerup" && travel(start, event) >= SHORTEST_SWIPE;
    if (start) onSwipe(start, isSwipe ? event : start, true);
    [start, isSpent] = [null, isSpent || Boolean(isSwipe)];
  }

  element.addEventListener("pointerdown", (event) => {
    clearTimeout(timer);
    [start, isSpent] = [event.isPrimary && !event.button ? event : null, false];
    if (start) timer = setTimeout(hold, HOLD_MS, event);
  });
  element.addEventListener("pointermove", (event) => {
    if (!start || travel(start, event) < WOBBLE) return;
    clearTimeout(timer);
    // Only now, since a captured pointer's click would not say what it was on.
    if (event.isTrusted) element.setPointerCapture(event.pointerId);
    onSwipe(start, event, false);
  });
  element.addEventListener("pointerup", end);
  element.addEventListener("pointercancel", end);
  element.addEventListener(
    "click",
    (event) => isSpent && event.detail && event.stopImmediatePropagation(),
    true,
  );
  // A long press brings up a menu on Android, and a right click is a mouse's hold.
  element.addEventListener("contextmenu", (event) => {
    event.preventDefault();
    clearTimeout(timer);
    if (!isSpent) hold(/** @type {PointerEvent} */ (event));
  });
}
