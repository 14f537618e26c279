// @ts-check
// The card at the end of a game: its awards, what to do next, and a result to paste.

/** @import { Action, Frame, ResultCard, Summary } from "./contract.js" */

import { button } from "../board/controls.js";
import { html } from "../board/dom.js";
import { streakInWords, wasOnTheDay } from "../rules/record/totals.js";
import { pastedResult } from "../rules/result.js";
import { copyButton } from "./share.js";

const AGAIN = "Played again. Your first result is the one that counts.";
const LATE = "It is on the calendar. Only a game played on its own day adds to the streak.";

/**
 * The card of a game in the record, which adds the streak, the link and Play again.
 * @type {(frame: Frame, actions: {link: () => string, playAgain: () => void}) => ResultCard}
 */
export function recordedResultCard(frame, { link, playAgain }) {
  const card = resultCard(frame.guard);

  /** @param {Summary} summary */
  function show(summary) {
    const { play, record } = frame;
    if (!play) return;
    const game = record.get(play.deal.id);
    const isDaily = play.deal.day && !play.again && game?.result?.at && game.result.outcome !== "given up";
    const streak = isDaily && wasOnTheDay(game) ? streakInWords(record) : "";
    card.show({
      ...summary,
      title: play.deal.title,
      awards: play.again ? [] : summary.awards,
      facts: [...summary.facts, play.again ? "played again" : streak],
      actions: [...summary.actions, { label: "Play again", run: playAgain }],
      streak,
      note: play.again ? AGAIN : isDaily && !wasOnTheDay(game) ? LATE : "",
      link: link(),
    });
  }

  return { element: card.element, show };
}

/** @param {() => void} guard */
export function resultCard(guard) {
  const element = html("section", { class: "result-card", "aria-label": "Result" });
  let shown = "";
  /** @type {Action[]} */
  let actions = [];

  /** @type {(action: Action, place: number) => HTMLElement} */
  function control(action, place) {
    const kind = action.primary ? "primary" : "minor";
    if ("href" in action) return html("a", { class: kind, href: action.href }, action.label);
    // Looked up at the press, since a later summary may have brought a new function under the same label.
    const press = () => {
      const latest = actions[place];
      if ("run" in latest) latest.run();
      guard();
    };
    return button(action.label, press, { kind });
  }

  /** @param {Summary & {title: string, streak?: string, note?: string, link?: string}} result */
  function show({
    title,
    headline,
    banner,
    awards,
    facts,
    symbols,
    streak,
    note = "",
    link = "",
    ...result
  }) {
    const text = `${pastedResult({ title, awards, facts, symbols })}\n${link}`.trimEnd();
    actions = result.actions;
    const looks = JSON.stringify([headline, banner?.outerHTML, awards, text, note, actions]);
    if (looks === shown) return;
    shown = looks;
    const field = html("textarea", { readonly: "", rows: 2, "aria-label": "Your result" }, text);
    const controls = actions.map(control);
    const main = controls.filter((_, place) => actions[place].primary);
    const focused = [...element.querySelectorAll("a, button")].find((each) => each.matches(":focus"));
    element.replaceChildren(
      html(
        "header",
        {},
        headline ? html("h2", {}, headline) : null,
        streak ? html("b", { class: "streak" }, streak) : null,
      ),
      banner ?? "",
      html("ul", { class: "result-awards", "aria-label": "Awards" }, awards.map(award)),
      html("small", {}, note),
      html("div", { class: "row even" }, main, copyButton("Copy result", field)),
      html(
        "div",
        { class: "row minor-actions" },
        controls.filter((each) => !main.includes(each)),
      ),
      field,
    );
    if (focused) (controls.find((each) => each.textContent === focused.textContent) ?? controls[0])?.focus();
  }

  return { element, show };
}

/** @type {(award: Summary["awards"][number], place: number) => HTMLElement} */
function award({ name, won, detail }, place) {
  const star = html("span", { role: "img", "aria-label": won ? "Won" : "Missed" }, won ? "★" : "☆");
  const attributes = { class: won ? "earned" : null, style: `--place: ${place}` };
  return html("li", attributes, star, html("strong", {}, name), " ", html("small", {}, detail));
}
