// @ts-check
// A month of daily games: which are done, and a way in to each.

/** @import { Calendar } from "../rules/record/totals.js" */

import { button } from "../board/controls.js";
import { html } from "../board/dom.js";
import { dayName, daysAfter, firstOfMonth, today, weekday } from "../rules/days.js";

const WEEKDAYS = ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"];

/**
 * The host has the days from `first` to `last`, if it has limits.
 * @type {(days: Calendar, limits: {first?: string, last?: string}, onPick: (day: string) => void) => HTMLElement}
 */
export function calendar(days, { first = "2000-01-01", last = today() }, onPick) {
  const [heading, grid] = [html("strong", { "aria-live": "polite" }), html("div", { class: "month" })];
  let month = firstOfMonth(today());
  /** @type {(label: string, picture: string, by: number) => HTMLButtonElement} */
  const turn = (label, picture, by) =>
    button(label, () => show(daysAfter(month, by)), { kind: "quiet", picture, terse: true });
  const [back, forward] = [turn("Month before", "back", -1), turn("Month after", "forward", 31)];

  /** @param {string} day */
  function dayButton(day) {
    const state = day in days ? (days[day].onTheDay ? "solved on the day" : "solved later") : null;
    const attributes = {
      type: "button",
      "data-state": state,
      "aria-label": [dayName(day), state].filter(Boolean).join(", "),
      "aria-current": day === today() ? "date" : null,
      disabled: day < first || day > last || day > today() ? "" : null,
      style: `grid-column: ${weekday(day) + 1}`,
      onclick: () => onPick(day),
    };
    return html("button", attributes, `${+day.slice(8)}`);
  }

  /** @param {string} anyDay */
  function show(anyDay) {
    month = firstOfMonth(anyDay);
    heading.textContent = dayName(month, { month: "long", year: "numeric" });
    grid.replaceChildren(...WEEKDAYS.map((name) => html("small", {}, name)));
    for (let day = month; firstOfMonth(day) === month; day = daysAfter(day, 1)) grid.append(dayButton(day));
    forward.disabled = month === firstOfMonth(today());
  }

  show(month);
  return html(
    "div",
    { class: "calendar" },
    html("div", { class: "row spread" }, back, heading, forward),
    grid,
  );
}
