// What a student sees outside an activity.

import { button } from "../../board/controls.js";
import { html } from "../../board/dom.js";

// As in diodes/room/requests.py and roster.py.
const [LONGEST_CODE, LONGEST_NAME] = [16, 24];

export function poster(headline, text, ...more) {
  return html(
    "div",
    { class: "board poster" },
    html("h2", {}, headline),
    html("p", { role: "status" }, text),
    more,
  );
}

export function codeForm(code, fault, onJoin) {
  const field = html("input", {
    class: "code",
    "aria-label": "Room code",
    value: code,
    maxlength: LONGEST_CODE,
    required: "",
    autocapitalize: "characters",
    autocomplete: "off",
    spellcheck: "false",
  });
  const onsubmit = (event) => {
    event.preventDefault();
    if (field.value.trim()) onJoin(field.value.trim().toUpperCase());
  };
  const form = html("form", { onsubmit }, field, html("button", { class: "primary" }, "Join"));
  const complaint = html("p", { class: "fault", role: "alert" }, fault);
  return poster("Join your class", "Type the four letters on the screen.", form, complaint);
}

/** Without `onName`, the room has nicknames only. */
export function seatDialog(name, code, { onName, onLeave }) {
  const field = html("input", { maxlength: LONGEST_NAME, autocomplete: "off" });
  const naming = [
    html("label", {}, "Your name", field),
    html("small", {}, "The class may see it. Leave it empty to keep your nickname."),
    html("button", { class: "primary" }, "Use it"),
  ];
  const leave = () => {
    dialog.close();
    onLeave();
  };
  const form = html(
    "form",
    { method: "dialog", onsubmit: () => onName?.(field.value) },
    html("p", {}, `You are ${name}, in room ${code}.`),
    onName ? naming : [],
    button("Join another room", leave),
    button("Close", () => dialog.close()),
  );
  const dialog = html(
    "dialog",
    { class: "seat-dialog", "aria-label": "Your seat", onclose: () => dialog.remove() },
    form,
  );
  return dialog;
}
