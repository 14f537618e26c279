// Presenting Solve, Verify or Learn: the full screen, large type, and a clicker's keys.

import { isTyping } from "../board/dom.js";

const DIRECTIONS = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };
const BLANKING = [".", "b", "B"];
const page = document.documentElement;

/** `step` takes 1 or -1. */
export function listenToPresenter(step) {
  document.addEventListener("click", (event) => {
    if (event.composedPath().some((each) => each.matches?.("button.present"))) present(!isPresenting());
  });
  document.addEventListener("keydown", (event) => onKey(event, step), true);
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

function onKey(event, step) {
  if (!isPresenting() || isTyping(event) || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Escape") present(false);
  else if (BLANKING.includes(event.key)) page.toggleAttribute("data-blank");
  else if (event.key in DIRECTIONS && page.hasAttribute("data-blank")) page.removeAttribute("data-blank");
  else if (event.key in DIRECTIONS) step(DIRECTIONS[event.key]);
  // A clicker's "start" button sends F5, which would reload the page.
  else if (event.key !== "F5") return;
  event.preventDefault();
  event.stopPropagation();
}
