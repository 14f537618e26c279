// For an impossible table: the fewest measurements to doubt, why, and a click that hides them.

import { button, cellKey } from "../board/controls.js";
import { html, setText } from "../board/dom.js";
import { setHidden } from "../rules/draft/draft.js";
import { cellName, number } from "../rules/words.js";

const MOST_EXPLAINED = 50;

export class RepairOffer {
  doubts = [];

  constructor(editor) {
    this.editor = editor;
    this.words = html("p", { role: "status" });
    this.action = html("div");
    this.more = html("div", { class: "reasons" });
    this.element = html("div", { class: "repair" }, html("div", { class: "offer" }, this.action, this.words));
  }

  /** Without `findings`, Python has not caught up with the latest edit, and the old words stay. */
  show(puzzle, findings, repair) {
    this.doubts = repair?.doubts ?? [];
    const cells = this.doubts.map(({ cell }) => cell);
    this.editor.table.mark("doubted", cells, "doubted");
    this.element.inert = this.more.inert = !findings;
    const shown = JSON.stringify([puzzle.names, findings?.conflict.length, repair]);
    if (!findings || shown === this.shown) return;
    this.shown = shown;
    this.element.hidden = !findings.conflict.length;
    setText(this.words, repair?.words ?? "Looking for the fewest measurements to doubt…");
    this.action.hidden = this.more.hidden = !cells.length;
    const which = cells.length === 1 ? "the doubted cell" : `the ${number(cells.length)} doubted cells`;
    this.action.replaceChildren(this.hider(`Hide ${which}`, cells, "primary"));
    this.more.replaceChildren(...(cells.length ? this.details(repair, findings) : []));
  }

  hider(label, cells, kind) {
    const { editor } = this;
    return button(label, () => editor.edit(setHidden(editor.draft, cells, true)), { kind });
  }

  details({ doubts, alternative }, { minimal }) {
    const reasons = doubts
      .slice(0, MOST_EXPLAINED)
      .map(({ cell, reason }) => html("li", {}, this.editor.cellButton(cell), " ", reason));
    const rest = doubts.length > MOST_EXPLAINED ? html("li", {}, "Point at any other to see why.") : null;
    const key = [
      ["current doubted", "1", "doubted"],
      ...(minimal ? [["current broken", "1", "in the clash above"]] : []),
    ];
    return [
      html("div", { class: "legend" }, key.map(cellKey)),
      html("details", {}, html("summary", {}, "The reasons"), html("ul", {}, reasons, rest)),
      ...(alternative.length > 1 ? [this.hider("Hide the other set instead", alternative)] : []),
    ];
  }

  /** What pointing at a doubted cell adds to its light. */
  explain(puzzle, { cell }) {
    const doubt = cell && this.doubts.find((each) => `${each.cell}` === `${cell}`);
    if (!doubt) return {};
    return {
      cells: [cell, ...doubt.conflict],
      links: doubt.conflict.filter(([from, to]) => puzzle.rows[from][to] === "1"),
      tone: "broken",
      text: `${cellName(puzzle, cell)} is doubted. ${doubt.reason}`,
    };
  }
}
