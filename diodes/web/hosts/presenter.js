// Presenting Solve, Verify or Learn: the full screen, large type, and a clicker's keys.

import { isTyping } from "../board/dom.js";
import { mounted } from "./streamlit.js";

const DIRECTIONS = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };
const BLANKING = [".", "b", "B"];
const page = document.documentElement;

export function listenToPresenter() {
  document.addEventListener("click", ({ target }) => {
    if (target.closest?.("button.present")) present(!isPresenting());
  });
  document.addEventListener("keydown", onKey, true);
  for (const type of ["fullscreenchange", "webkitfullscreenchange"]) {
    document.addEventListener(type, () => isFullScreen() || present(false));
  }
  addEventListener("popstate", () => present(false));
}

const isPresenting = () => page.hasAttribute("data-presenting");
// If supported: before 16.4 Safari has only the prefixed names, and an iPhone has neither.
const isFullScreen = () => Boolean(document.fullscreenElement ?? document.webkitFullscreenElement);

function present(on) {
  if (on === isPresenting()) return;
  page.toggleAttribute("data-presenting", on);
  page.removeAttribute("data-blank");
  // If supported: without the full screen, the rest still works.
  const enter = page.requestFullscreen ?? page.webkitRequestFullscreen;
  // If supported: as above.
  const leave = document.exitFullscreen ?? document.webkitExitFullscreen;
  if (on) enter?.call(page)?.catch(() => {});
  else if (isFullScreen()) leave.call(document);
  dispatchEvent(new Event("resize"));
}

function onKey(event) {
  if (!isPresenting() || isTyping(event) || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Escape") present(false);
  else if (BLANKING.includes(event.key)) page.toggleAttribute("data-blank");
  else if (event.key in DIRECTIONS) step(DIRECTIONS[event.key]);
  // A clicker's "start" button sends F5, which would reload the page.
  else if (event.key !== "F5") return;
  event.preventDefault();
  event.stopPropagation();
}

function step(direction) {
  if (page.hasAttribute("data-blank")) return page.removeAttribute("data-blank");
  const modes = [...mounted.values()].map(({ mode }) => mode);
  if (!modes.some((mode) => mode.element?.isConnected && mode.step?.(direction))) wayOn(direction)?.click();
}

/** The neighbouring step of Learn, or the way between Solve and Verify. */
function wayOn(direction) {
  const steps = [...document.querySelectorAll(".st-key-step [aria-checked]")];
  if (steps.length) return steps[steps.findIndex((each) => each.matches("[aria-checked=true]")) + direction];
  const other = direction > 0 ? "verify" : "solve";
  return location.pathname.endsWith(other)
    ? null
    : (document.querySelector(`.st-key-link-${other} a`) ??
        document.querySelector(`[data-testid$=NavLink][href$=${other}]`));
}
