// What stands beside the board: the score, and the review's two lists.

import { html, setText } from "../../board/dom.js";
import { range } from "../../rules/circuit.js";
import { cellName, counted, number } from "../../rules/words.js";
import { gradeOf } from "./awards.js";

const MOST_PIPS = 30;

/** A pip for each measurement of par, which fill as they are spent. */
export function score(meter) {
  const [mine, par, pips] = [html("strong"), html("strong"), html("div", { class: "pips" })];
  const figures = html(
    "div",
    { class: "counts" },
    html("span", {}, "You ", mine),
    " ",
    html("span", {}, "Par ", par),
  );

  function show({ cost, hunt }) {
    setText(mine, `${cost}`);
    setText(par, `${hunt.par}`);
    const count = Math.min(MOST_PIPS, Math.max(cost, hunt.par));
    if (count !== pips.children.length) pips.replaceChildren(...range(count).map(() => html("i")));
    for (const [i, pip] of [...pips.children].entries()) {
      pip.classList.toggle("spent", i < cost);
      pip.classList.toggle("over", i >= hunt.par);
    }
  }

  return { element: html("div", { class: "score" }, html("div", {}, figures, pips), meter), show };
}

/** Each turn has a bar for the suspects that it left, on a scale on which halving takes even steps. */
export function turnLists(onSelect) {
  const element = html("div", { class: "turns" });
  let [shown, buttons] = [null, new Map()];

  function entry({ deal, hunt }, turn) {
    const [name, left] = [turn.cell ? cellName(deal.drawing, turn.cell) : "Declared", turn.after.length];
    const grade = hunt.solverTurns.includes(turn) ? "" : gradeOf(turn);
    const attributes = {
      type: "button",
      "data-grade": grade,
      "aria-label": [name, grade, `${counted(left, "suspect")} left`].filter(Boolean).join(", "),
      style: `--left: ${(100 * Math.log(left)) / Math.log(hunt.everyone.length)}%`,
      onclick: () => onSelect(turn),
    };
    const parts = [html("span", {}, name), " ", html("small", {}, grade), " ", html("b", {}, number(left))];
    buttons.set(turn, html("button", attributes, parts));
    return html("li", {}, buttons.get(turn));
  }

  function list(game, [side, turns]) {
    const start = html("small", {}, counted(game.hunt.everyone.length, "suspect"));
    const entries = turns.map((turn) => entry(game, turn));
    return html(
      "div",
      {},
      html("div", { class: "row spread" }, html("strong", {}, side), start),
      html("ol", { class: "long-list", "aria-label": side }, entries),
    );
  }

  function show(review) {
    if (review !== shown) {
      [shown, buttons] = [review, new Map()];
      const key = html("small", {}, "Figures are suspects left. “No fault” starts as a suspect too.");
      element.replaceChildren(key, ...Object.entries(review.sides).map((side) => list(review.game, side)));
    }
    for (const [turn, button] of buttons) button.setAttribute("aria-pressed", turn === review.turn);
    const chosen = buttons.get(review.turn);
    const scroller = chosen?.closest("ol");
    if (chosen) scroller.scrollTop = chosen.offsetTop - (scroller.clientHeight - chosen.offsetHeight) / 2;
  }

  return { element, show };
}
