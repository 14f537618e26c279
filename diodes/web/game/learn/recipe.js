// The recipe that solves any full table, tried on a full one and on one with cells hidden.

import { button, choice } from "../../board/controls.js";
import { arcsOf, head, measured, tail } from "../../rules/circuit.js";
import { counted } from "../../rules/words.js";
import SandboxMode from "./sandbox.js";

export default class RecipeMode extends SandboxMode {
  constructor() {
    super(["none broken", "0", "broken"]);
    this.shownTable = "full";
    this.tables = choice(
      "Table",
      [
        ["full", "Full table"],
        ["hidden", "Half hidden"],
      ],
      (table) => this.useTable(table),
    );
    this.controls.append(
      this.tables.element,
      button("Follow the recipe", () => this.place(this.recipe()), { kind: "primary" }),
    );
  }

  useTable(table) {
    this.shownTable = table;
    this.place([]);
  }

  /** For a clicker: follow the recipe on the full table, and then on the other. */
  step(direction) {
    if (direction < 0) return false;
    if (`${this.blocked}` !== `${this.recipe()}`) this.place(this.recipe());
    else if (this.shownTable === "full") this.useTable("hidden");
    else return false;
    return true;
  }

  praise() {
    return this.broken.length ? null : { text: "✓ Solved! Every measurement matches.", tone: "right" };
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
    const broken = `${counted(this.broken.length, "measurement")} broken.`;
    return this.blocked.length ? `${broken} Point at one, and mend it.` : `No diodes yet, and ${broken}`;
  }
}
