// The rules, on one small panel.

import { cellKey } from "../../board/controls.js";
import { html } from "../../board/dom.js";
import { WRONG_COST } from "../../rules/hunt/hunt.js";
import { keys, paragraph } from "../dialog.js";

export const howToHunt = () => [
  paragraph(
    "Something is wrong.",
    "You see the plan. The real network has a diode missing, or one too many, in up to three places.",
  ),
  paragraph(
    "Measure.",
    "Pick one node and then another, or a cell of the table. The fewer measurements, the better. The meter says whether current gets from the first to the second, by any route.",
  ),
  keys(
    ...[
      ["predicted", "1", "predicted"],
      ["predicted unplanned", "0", "prediction changed by your marks"],
      ["current", "1", "measured"],
      ["none broken", "0", "not explained yet"],
    ].map(cellKey),
  ),
  paragraph(
    "Mark and declare.",
    `Pick a wire to mark a fault there, and the predictions follow. Marks are free. You are right if they give the true table, and a wrong declaration costs ${WRONG_COST}.`,
  ),
  paragraph(
    "Beat par.",
    "That is the solver’s count on the same faults. Each table that could still be the true one is a suspect, and the solver always measures the cell that splits them most evenly. It does not know that there is a fault, so “no fault” starts as a suspect too.",
  ),
  html(
    "small",
    { class: "keys" },
    "Keys: arrows move, Enter picks, Escape lifts the probe, H gives a hint, D declares.",
  ),
];
