// The recipe that solves any full table, tried on a full one and on one with cells hidden.

import { arcsOf, head, measured, tail } from "../core/circuit.js";
import { counted } from "../core/words.js";
import { component } from "../views/component.js";
import { button, choice } from "../views/controls.js";
import { SandboxMode } from "./sandbox.js";

class RecipeMode extends SandboxMode {
  constructor() {
    super(["none broken", "0", "broken"]);
    this.shownTable = "full";
    this.tables = choice(
      "Table",
      [
        ["full", "Full table"],
        ["hidden", "Half hidden"],
      ],
      (table) => {
        this.shownTable = table;
        this.place([]);
      },
    );
    this.controls.append(
      this.tables.element,
      button("Follow the recipe", () => this.place(this.recipe()), { kind: "primary" }),
    );
  }

  recipe() {
    const puzzle = this.puzzleFor();
    return arcsOf(puzzle).filter((arc) => measured(puzzle, [tail(puzzle, arc), head(puzzle, arc)]) === false);
  }

  puzzleFor() {
    this.tables.select(this.shownTable);
    return this.data[this.shownTable];
  }

  advice() {
    if (!this.broken.length) return "Every measurement matches.";
    const broken = `${counted(this.broken.length, "measurement")} broken.`;
    return this.blocked.length
      ? `${broken} Point at one to see why, then try to mend it.`
      : `No diodes yet, and ${broken}`;
  }
}

export default component(RecipeMode);
