// @ts-check
// What a student reads and types: their id, how to hand in, and a code to carry on from.

/** @import { Student } from "./code.js" */

import { html, setText } from "../board/dom.js";
import { paragraph } from "../game/dialog.js";
import { placementsIn } from "./code.js";

const AS_TYPED = {
  type: "text",
  autocapitalize: "off",
  autocorrect: "off",
  spellcheck: "false",
  required: "",
};

/** @type {(title: string, mistyped: string, onEnter: (id: string) => void) => HTMLElement} */
export function idForm(title, mistyped, onEnter) {
  const field = html("input", { ...AS_TYPED, name: "student", value: mistyped, autofocus: "" });
  const fault = `There is no homework for the id “${mistyped}”. Check it for a typing slip, or ask your teacher.`;
  /** @param {SubmitEvent} event */
  const onsubmit = (event) => {
    event.preventDefault();
    onEnter(field.value.trim());
  };
  return html(
    "form",
    { class: "board homework-door", onsubmit },
    html("h1", {}, title),
    html("p", {}, "You have puzzles of your own. Enter the id that your teacher’s class list has for you."),
    html("label", {}, "Your id", field),
    mistyped ? html("p", { role: "alert" }, fault) : null,
    html("button", { type: "submit", class: "primary" }, "Open my puzzles"),
  );
}

/** @type {(student: Student, onRestore: (placements: number[][]) => void) => Node[]} */
export function handingIn(student, onRestore) {
  const field = html("input", { ...AS_TYPED, autocomplete: "off", "aria-label": "A code that you copied" });
  const fault = html("p", { role: "alert", "data-tone": "broken" });
  /** @param {SubmitEvent} event */
  const onsubmit = (event) => {
    event.preventDefault();
    const placements = placementsIn(student, field.value);
    if (placements) onRestore(placements);
    else setText(fault, "That code is mistyped, or is not yours for this homework.");
  };
  return [
    paragraph(
      "This page sends nothing.",
      "Copy your code, and paste it wherever your teacher collects work. It holds the diodes of all your puzzles, so hand in the new one if you do more.",
    ),
    paragraph(
      "Your work stays in this browser.",
      "To go on in another, or if the browser has forgotten it, paste your latest code here.",
    ),
    html(
      "form",
      { class: "homework-restore", onsubmit },
      field,
      html("button", { type: "submit" }, "Restore"),
    ),
    fault,
    html(
      "p",
      {},
      `These are the puzzles of “${student.id}”. `,
      html("a", { href: "?" }, "That is not my id"),
    ),
  ];
}
