// The rules, on one small panel.

import { arcKey, cellKey } from "../../board/controls.js";
import { html } from "../../board/dom.js";
import { keys, paragraph } from "../dialog.js";

export const howToPlay = () => [
  paragraph(
    "Match the table.",
    "Each cell says whether current can get from its row’s node to its column’s, by any route.",
  ),
  keys(
    ...[
      ["current", "1", "it must"],
      ["none", "0", "it must not"],
      ["hidden", "?", "either will do"],
    ].map(cellKey),
  ),
  paragraph(
    "Place diodes.",
    "A bare wire conducts both ways. Press the dot next to A, on its wire to B, to block A→B. Press again to note that it must stay open, and once more to clear it.",
  ),
  keys(arcKey("certain", "passes current → only"), arcKey("open", "your note: open")),
  paragraph(
    "Reason it out.",
    "Block what would let a 0 leak, and keep open the only way that a 1 has. Press a cell to see its route. Graded puzzles never need a guess.",
  ),
  keys(
    ...[
      ["none settled", "0", "your marks settle it"],
      ["none broken", "0", "they break it"],
    ].map(cellKey),
  ),
  paragraph(
    "Earn three stars.",
    "Beat the solver, make no wrong mark, and use no hint or guess. The solver is a real run, replayed slowly.",
  ),
  html(
    "small",
    { class: "keys" },
    "Keys: arrows move, Enter blocks, O marks open, H gives a hint, Ctrl+Z undoes.",
  ),
];
