// @ts-check
// The vote on one direction, on the projector.

/** @import { DebateForTeacher, Tally } from "../views.js" */
/** @import { Action, Caption } from "./footer.js" */

import { html, setText } from "../../board/dom.js";
import { bars, turnout } from "./figures.js";

export class DebatePanel {
  question = html("h2");
  turnout = turnout();
  tallies = ["First vote", "After talking"].map((title) => {
    const tally = bars(2);
    tally.element.prepend(html("strong", {}, title));
    return tally;
  });
  element = html(
    "div",
    { class: "side" },
    this.question,
    this.tallies.map(({ element }) => element),
    this.turnout.element,
  );

  /** @type {(debate: DebateForTeacher, name: string) => void} */
  show(debate, name) {
    setText(this.question, `Is ${name} blocked or open?`);
    this.tallies.forEach(({ element, show }, turn) => {
      element.hidden = turn >= debate.tallies.length;
      if (element.hidden) return;
      const { blocked, open } = debate.tallies[turn];
      show(Object.entries({ Blocked: blocked, Open: open }), blocked + open);
    });
    this.turnout.element.hidden = debate.stage !== "vote" && debate.stage !== "revote";
    this.turnout.show(debate);
  }
}

/** @type {(debate: DebateForTeacher, name: string, action: (label: string, step: string, more?: Partial<Action>) => Action) => Caption} */
export function debateCaption({ stage, cast, tallies, slide, slidesLeft }, name, action) {
  const [primary, back] = [{ primary: true }, { back: true }];
  const explain = action("Show the reason", "explain", { primary: stage === "result" });
  if (stage === "vote" || stage === "revote") {
    const asking =
      stage === "vote"
        ? `Vote on your own: is there a diode against ${name}?`
        : "Vote again. You may change your mind.";
    // A slip on a clicker must not throw votes away.
    const cancel = action("Cancel", "cancel", { back: !cast });
    return { sentence: asking, actions: [cancel, action("Close the vote", "close", primary)] };
  }
  if (stage === "talk") {
    const sentence = "Find someone who voted the other way, and convince them.";
    return { sentence, actions: [explain, action("Vote again", "again", primary)] };
  }
  if (stage === "result")
    return { sentence: aboutResult(tallies), actions: [action("Back to the race", "finish"), explain] };
  const onward = slidesLeft
    ? action("Go on", "next", primary)
    : action("Back to the race", "finish", primary);
  return { sentence: slide?.text ?? "", actions: [action("Back", "back", back), onward] };
}

/** @param {Tally[]} tallies */
function aboutResult(tallies) {
  const { open, blocked } = tallies[tallies.length - 1];
  if (!open && !blocked)
    return `Nobody voted${tallies.length > 1 ? " again" : ""}. What does a show of hands say?`;
  if (open && blocked)
    return tallies.length > 1
      ? "The class is still split. Did anyone change their mind, and why?"
      : "The class was split.";
  const who = open + blocked > 1 ? "Everyone who voted says" : "The one vote is for";
  return `${who} ${open ? "open" : "blocked"}. Who can say why?`;
}
