// @ts-check
// Printing the puzzle in hand, or a graded set, with its key.

/** @import { App, Frame } from "./contract.js" */

import { choice } from "../board/controls.js";
import { html } from "../board/dom.js";
import { stem } from "../board/picture/menu.js";
import { capitalized } from "../rules/words.js";
import { downloadForm } from "./download.js";
import { LATEST_EDITION, LEVELS } from "./supply.js";

// As in diodes/files/worksheet.py.
const MOST_PUZZLES = 60;
const LAST_NUMBER = 10 ** 9;
const OWN_KINDS = ["build", "link", "paper", "own"];

/** @type {(frame: Frame, app: App) => void} */
export function openWorksheet(frame, app) {
  const inHand = frame.play?.deal.data.puzzle;
  const options = LEVELS.map((value) => html("option", { value }, capitalized(value)));
  const level = html("select", {}, options);
  const count = html("input", { type: "number", min: 1, max: MOST_PUZZLES, value: 6, required: "" });
  const first = html("input", { type: "number", min: 0, max: LAST_NUMBER, value: 1, required: "" });
  const older = html("input", { type: "checkbox" });
  const set = html("fieldset", { class: "row" }, [
    html("label", { class: "stacked" }, "Level", level),
    html("label", { class: "stacked" }, "Puzzles", count),
    html("label", { class: "stacked" }, "From no.", first),
    html("label", {}, older, "Reprint an older sheet, whose numbers have no “2-”"),
  ]);
  const kinds = choice(
    "Print",
    [
      [false, "This puzzle"],
      [true, "A graded set"],
    ],
    choose,
  );

  /** @param {boolean} isSet */
  function choose(isSet) {
    kinds.select(isSet);
    set.hidden = set.disabled = !isSet;
  }

  /** @param {(progress: string) => void} say */
  async function gradedSet(say) {
    const [size, from, edition] = [+count.value, +first.value, older.checked ? 1 : LATEST_EDITION];
    const request = { level: level.value, edition };
    const puzzles = [];
    for (let i = 0; i < size; i++) {
      say(`Making puzzle ${i + 1} of ${size}…`);
      puzzles.push(await frame.supply.puzzle({ ...request, number: from + i }));
    }
    return { puzzles, name: `diodes-${request.level}-${edition === 1 ? "" : "2-"}${from}` };
  }

  /** @param {(progress: string) => void} say */
  async function make(say) {
    const { puzzles, name } = set.hidden
      ? { puzzles: [inHand], name: stem(inHand.title) }
      : await gradedSet(say);
    say("Writing the sheet and its key…");
    return { file: await app.ask("worksheet", { puzzles }), name: `${name}.pdf` };
  }

  kinds.element.hidden = !inHand;
  choose(!OWN_KINDS.includes(frame.play?.deal.kind ?? "") || !inHand);
  frame.dialog("Worksheet", [downloadForm([kinds.element, set], [{ label: "Download the PDF", make }])]);
}
