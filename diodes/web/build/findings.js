// What Python's analysis says of the puzzle being built, in words and as marks on the board.

import { arcKey, button, cellKey, givenKey } from "../board/controls.js";
import { html, setText } from "../board/dom.js";
import { markImplied } from "../board/implied.js";
import { setHidden } from "../rules/draft/draft.js";
import { cellName } from "../rules/words.js";
import { NextMeasurement } from "./advice.js";
import { RepairOffer } from "./repair.js";

const NOTHING = { alwaysBlocked: [], alwaysOpen: [], choices: [], conflict: [] };
const MOST_OFFERS = 8;

export class Findings {
  constructor(editor) {
    this.editor = editor;
    this.headline = html("strong");
    // On a phone, the rest is below the fold.
    this.brief = html("strong", { class: "brief-verdict", "aria-hidden": true });
    this.details = html("span");
    this.level = html("span");
    this.warning = html("span", { class: "spoilt" });
    this.grade = html("p", { class: "grade" }, this.level, " ", this.warning);
    this.offers = html("div", { class: "row" });
    this.givenKey = givenKey("given");
    this.key = html(
      "div",
      { class: "legend" },
      arcKey("certain", "certain"),
      arcKey("optional", "optional"),
      arcKey("open", "always open"),
      this.givenKey,
      cellKey(["hidden implied-1", "?", "settled"]),
    );
    const words = html("p", { role: "status" }, this.headline, " ", this.details);
    this.repair = new RepairOffer(editor);
    this.next = new NextMeasurement(editor);
    const parts = [
      words,
      this.grade,
      this.repair.element,
      this.offers,
      this.repair.more,
      this.key,
      this.next.element,
    ];
    this.element = html("div", { class: "findings" }, parts);
  }

  /** `findings` is null until Python has caught up with the latest edit. Its words wait, faded. */
  show(puzzle, { findings, repair, advice }) {
    const { network, table } = this.editor;
    const { rows, alwaysOpen, choices, conflict } = findings ?? NOTHING;
    markImplied(table, puzzle, rows);
    table.mark("broken", conflict, "part of a clash");
    this.repair.show(puzzle, findings, repair);
    this.next.show(puzzle, findings, advice);
    // These marks are about the table's solutions, and a plan need not be one.
    const { hasPlan } = this.editor;
    network.markArcs("open", hasPlan ? [] : alwaysOpen);
    network.markArcs("optional", hasPlan ? [] : choices);
    for (const element of [this.element, this.brief]) {
      element.hidden = !puzzle.names.length;
      element.classList.toggle("stale", !findings);
    }
    this.offers.inert = !findings;
    this.givenKey.hidden = !puzzle.given;
    if (findings === this.shown || !findings) return;
    this.shown = findings;
    this.element.dataset.status = this.brief.dataset.status = findings.status;
    setText(this.brief, findings.headline);
    setText(this.headline, findings.headline);
    setText(this.details, findings.details);
    setText(this.level, findings.level);
    setText(this.warning, findings.warning);
    this.grade.hidden = !findings.level;
    this.key.hidden = hasPlan || !findings.choices.length;
    // Unless the conflict is minimal, the rest of it may still clash.
    const offered = findings.minimal ? conflict.slice(0, MOST_OFFERS) : [];
    this.offers.hidden = !offered.length;
    const lead = html("small", {}, "To end only the clash above:");
    this.offers.replaceChildren(lead, ...offered.map((cell) => this.offer(puzzle, cell)));
  }

  explain(puzzle, spot) {
    return { ...this.repair.explain(puzzle, spot), ...this.next.explain(puzzle, spot) };
  }

  offer(puzzle, cell) {
    const { editor } = this;
    return button(`Hide ${cellName(puzzle, cell)}`, () => editor.edit(setHidden(editor.draft, [cell], true)));
  }
}
