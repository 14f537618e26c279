// @ts-check
// The rules, on one small panel.

import { chip } from "../../board/clues/list.js";
import { arcKey, givenKey } from "../../board/controls.js";
import { forPointer, html } from "../../board/dom.js";
import { keys, paragraph } from "../dialog.js";

/** @type {(current: boolean, state: string, meaning: string) => HTMLElement} */
export const clueKey = (current, state, meaning) =>
  html("span", {}, chip("span", ["A", "B"], current, { "data-state": state }), meaning);

export const howToPlay = () => [
  paragraph(
    "Make every clue true.",
    "A clue says whether current gets from one node to another, by any route.",
  ),
  keys(
    clueKey(true, "met", "it must"),
    clueKey(false, "unmet", "it must not"),
    clueKey(false, "settled", "settled"),
    clueKey(true, "broken", "broken"),
  ),
  paragraph(
    "Place diodes.",
    forPointer(
      "A bare wire conducts both ways. Click the dot beside A to stop current leaving A there. Swipe along a wire to make it one-way. Hold a dot to mark that direction as open. Click any mark to clear it.",
    ),
  ),
  keys(arcKey("certain", "passes current → only"), givenKey("given: it cannot change")),
  paragraph(
    "Follow the current.",
    forPointer(
      "Click a node for its clues and all that it reaches, or a clue for its route. A “!” on a node means that one of its clues is not true yet.",
    ),
  ),
  paragraph(
    "Think on the board.",
    "Note adds a clue of your own, in pencil. What if starts a trial, to keep or drop. You never need to guess.",
  ),
  html(
    "small",
    { class: "keys" },
    "Keys: arrows move, Enter presses, Shift and an arrow makes a wire one-way, O marks open, N notes, W starts a trial, K keeps it, D drops it, H gives a hint, Ctrl+Z undoes.",
  ),
];
