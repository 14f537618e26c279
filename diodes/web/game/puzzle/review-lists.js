// The review's two lists, side by side.

import { html } from "../../board/dom.js";
import { arcName } from "../../rules/words.js";

const TAGS = { guess: "? guess", wrong: "× wrong", hinted: "hint", reasoned: "✓", choice: "choice" };

export function reviewLists(onSelect) {
  const element = html("div", { class: "review" });
  const buttons = new Map();
  let drawn = null;

  function column(heading, puzzle, entries) {
    const item = (entry) => {
      const move = `${entry.mark === "block" ? "Block" : "Open"} ${arcName(puzzle, entry.arc)}`;
      const tag = html("small", {}, TAGS[entry.tag] ?? entry.tag);
      const attributes = { type: "button", "data-tag": entry.tag, onclick: () => onSelect(entry) };
      buttons.set(entry, html("button", attributes, html("span", {}, move), tag));
      return html("li", {}, buttons.get(entry));
    };
    const list = html("ol", { class: "long-list", "aria-label": heading }, entries.map(item));
    return html("div", {}, html("strong", {}, heading), list);
  }

  function show({ game, lists, entry }) {
    if (lists !== drawn) {
      drawn = lists;
      buttons.clear();
      element.replaceChildren();
      if (!lists) return;
      element.append(
        column("Your moves", game.puzzle, lists.mine),
        column("Shortest line", game.puzzle, lists.line),
      );
    }
    for (const [each, button] of buttons) button.setAttribute("aria-pressed", each === entry);
    if (entry) keepInSight(buttons.get(entry));
  }

  return { element, show };
}

/** Scrolls the list alone, where `scrollIntoView` would move the page too. */
function keepInSight(button) {
  const list = button.closest("ol");
  // A row to spare, for the sign that there is more.
  const bottom = button.offsetTop + 2 * button.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(button.offsetTop, Math.max(list.scrollTop, bottom));
}
