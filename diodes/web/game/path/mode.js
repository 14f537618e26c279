// @ts-check
// The map of the path: a string of lamps, which light as their puzzles are solved.

/** @import { Frame, Mode } from "../contract.js" */

import { html } from "../../board/dom.js";
import { ICONS } from "../icons.js";
import { pathOf } from "./steps.js";

/** @typedef {ReturnType<typeof pathOf>[number]} Step */

/** @type {Mode} */
export const pathMode = {
  name: "path",
  deal: () => null,

  entries(frame) {
    const steps = pathOf(frame);
    const solved = steps.filter((step) => step.solved).length;
    return [
      {
        label: "The path",
        note: `${solved} of ${steps.length} solved`,
        params: {},
        icon: ICONS.path,
        done: solved === steps.length,
      },
    ];
  },

  view(frame) {
    const element = html("div", { class: "map" });
    function show() {
      const steps = pathOf(frame);
      const next = steps.find(({ solved }) => !solved);
      frame.setTitle(`The path: ${steps.filter(({ solved }) => solved).length} of ${steps.length} solved`);
      element.replaceChildren(
        ...frame.host.data.path.map((_, chapter) => chapterOnMap(frame, steps, chapter, next)),
      );
      element.querySelector("[aria-current]")?.closest("section").scrollIntoView({ block: "nearest" });
    }
    return { element, show };
  },
};

/** @type {(frame: Frame, steps: Step[], chapter: number, next: Step | undefined) => HTMLElement} */
function chapterOnMap(frame, steps, chapter, next) {
  const { title, idea } = frame.host.data.path[chapter];
  const own = steps.filter((step) => step.chapter === chapter);
  const lamps = own.map((step) => {
    const attributes = {
      type: "button",
      class: step.solved ? "lamp lit" : "lamp",
      title: step.puzzle.title,
      "aria-label": `${step.number}. ${step.puzzle.title}${step.solved ? ", solved" : ""}`,
      "aria-current": step === next ? "step" : null,
      onclick: () => frame.go(step.params, "puzzle"),
    };
    return html("button", attributes, `${step.number}`);
  });
  const done = own.every(({ solved }) => solved) ? html("b", {}, "✓ complete") : null;
  const heading = html("h2", {}, html("small", {}, `Chapter ${chapter + 1}`), " ", title, " ", done);
  return html("section", {}, heading, html("p", {}, idea), html("div", { class: "lamps" }, lamps));
}

/**
 * For the card of a won puzzle. Null if it is not on the path.
 * @type {(id: string, frame: Frame) => {headline: string, banner: HTMLElement} | null}
 */
export function chapterEnding(id, frame) {
  const steps = pathOf(frame);
  const chapter = steps.find((step) => step.id === id)?.chapter;
  if (chapter === undefined) return null;
  const [{ title, idea }, own] = [
    frame.host.data.path[chapter],
    steps.filter((step) => step.chapter === chapter),
  ];
  const solved = own.filter((step) => step.solved).length;
  const isComplete = solved === own.length;
  const lamps = own.map((step, place) =>
    html("span", {
      class: `lamp${step.solved ? " lit" : ""}${isComplete || step.id === id ? " new" : ""}`,
      style: `--place: ${isComplete ? place : 0}`,
    }),
  );
  const row = html(
    "div",
    { class: "lamps", role: "img", "aria-label": `${title}: ${solved} of ${own.length} solved` },
    lamps,
  );
  const whole = steps.every((step) => step.solved)
    ? "You have lit the whole path!"
    : `Chapter ${chapter + 1} complete!`;
  return {
    headline: isComplete ? whole : "",
    banner: html("div", { class: "chapter-ending" }, row, isComplete ? html("p", {}, idea) : null),
  };
}
