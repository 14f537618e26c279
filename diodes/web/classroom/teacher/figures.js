// @ts-check
// The parts that every activity's projector screen is built from.

/** @import { Spot } from "../../board/clues/field.js" */

import { Field } from "../../board/clues/field.js";
import { html, setText } from "../../board/dom.js";
import { number } from "../../rules/words.js";

/** @type {(name: string, kind?: string) => {element: HTMLElement, label: HTMLElement, show: (share: number, text: string) => void}} */
export function gauge(name, kind = "") {
  const [label, readout, fill] = [html("span", {}, name), html("span", { class: "readout" }), html("div")];
  const element = html(
    "div",
    { class: `gauge ${kind}` },
    label,
    readout,
    html("div", { class: "track" }, fill),
  );
  /** @type {(share: number, text: string) => void} */
  const show = (share, text) => {
    fill.style.width = `${100 * Math.max(0, Math.min(1, share || 0))}%`;
    setText(readout, text);
  };
  return { element, label, show };
}

export function turnout() {
  const { element, show } = gauge("Votes in", "plain");
  return {
    element,
    /** @type {(count: {cast: number, voters: number}) => void} */
    show: ({ cast, voters }) => show(cast / voters, `${number(cast)} of ${number(voters)}`),
  };
}

/**
 * A bar for each choice, as a share of all the votes.
 * @param {number} most
 */
export function bars(most) {
  const gauges = Array.from({ length: most }, () => gauge(""));
  /** @type {(choices: [string, number][], votes: number) => void} */
  function show(choices, votes) {
    gauges.forEach((each, place) => {
      each.element.hidden = place >= choices.length;
      if (each.element.hidden) return;
      setText(each.label, choices[place][0]);
      each.show(choices[place][1] / votes, number(choices[place][1]));
    });
  }
  const element = html("div", { class: "tally" }, ...gauges.map((each) => each.element));
  return { element, show };
}

/** @param {string} name */
export function tile(name) {
  const value = html("strong");
  const element = html("div", { class: "tile", "data-tile": name }, value, " ", html("span", {}, name));
  return { element, show: (/** @type {number} */ count) => setText(value, number(count)) };
}

/**
 * The network over its clues, and the table beside them, as the students have it.
 * @param {(arc: number) => void} onArc
 */
export function puzzlePanes(onArc) {
  const field = new Field((/** @type {Spot | null} */ spot) => {
    if (spot?.arc !== undefined) return onArc(spot.arc);
    field.choose(spot);
    field.relight();
  });
  const board = html("div", { class: "with-clues" }, field.networkPane, field.list.element);
  let drawn = "";
  /**
   * A view comes many times a second, and most change nothing here.
   * @param {import("../../board/clues/field.js").Scene} scene
   */
  function show(scene) {
    const key = JSON.stringify(scene);
    if (key === drawn) return;
    drawn = key;
    board.dataset.state = scene.won ? "won" : "";
    field.letGo();
    field.show(scene);
  }
  return { field, elements: [board, field.tablePane], show };
}

/** @param {string} whose */
export const concurName = (whose) => [`${whose}x`, html("sup", {}, "B")];
