// Presenting a page: the full screen, large type, and a clicker's keys.

import { isTyping } from "../board/dom.js";
import { thisSlide } from "../rules/lesson/slide.js";

const DIRECTIONS = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };
const BLANKING = [".", "b", "B"];
const page = document.documentElement;

/** `step` takes 1 or -1, and returns whether it had anything to show. */
export function listenToPresenter(step) {
  if (thisSlide) return joinLesson(step);
  document.addEventListener("click", (event) => {
    if (event.composedPath().some((each) => each.matches?.("button.present"))) present(!isPresenting());
  });
  document.addEventListener("keydown", (event) => onKey(event, step), true);
  for (const type of ["fullscreenchange", "webkitfullscreenchange"]) {
    document.addEventListener(type, () => isFullScreen() || present(false));
  }
  addEventListener("popstate", () => present(false));
}

/** As a step of a lesson, the page is always presented, and the lesson's own page takes the keys. */
function joinLesson(step) {
  page.toggleAttribute("data-presenting", true);
  page.toggleAttribute("data-slide", true);
  thisSlide.advance = () => step(1);
  const passOn = (event) => {
    if (isTyping(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    const copy = new parent.KeyboardEvent("keydown", { key: event.key, bubbles: true, cancelable: true });
    if (parent.document.body.dispatchEvent(copy)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener("keydown", passOn, true);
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
