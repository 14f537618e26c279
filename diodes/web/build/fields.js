// Build's form controls. Each has an `element`, and a `show` that makes it follow the draft.

import { button } from "../board/controls.js";
import { html, setText } from "../board/dom.js";
import { allows } from "../rules/circuit.js";
import { hiddenCells, hideCount } from "../rules/draft/draft.js";
import { deleteNode, nameFault, renameNode } from "../rules/draft/wiring.js";
import { number } from "../rules/words.js";

/** Rename or delete the selected node. */
export function nodeFields(editor) {
  let node = null;
  const rename = () => {
    const name = input.value.trim();
    if (node === null || name === editor.draft.names[node]) return true;
    const fault = nameFault(editor.draft, node, name);
    if (fault) editor.warn(fault);
    else editor.edit(renameNode(editor.draft, node, name));
    return !fault;
  };
  const onkeydown = (event) => {
    if (event.key === "Escape") input.value = editor.draft.names[node];
    if (!["Enter", "Escape"].includes(event.key) || event.isComposing || !rename()) return;
    event.preventDefault();
    editor.network.focus({ node });
    editor.select(null);
  };
  const remove = () => {
    const doomed = node;
    editor.select(null);
    editor.edit(deleteNode(editor.draft, doomed));
  };
  const input = html("input", { type: "text", maxlength: 40, onchange: rename, onkeydown });
  const element = html(
    "div",
    { class: "row node-fields" },
    html("label", {}, "Name", input),
    button("Delete node", remove),
  );
  let shown = null;
  const show = (draft) => {
    node = editor.selected;
    element.hidden = node === null;
    const next = node === null ? null : `${node} ${draft.names[node]}`;
    if (next !== shown) input.value = draft.names[node] ?? "";
    shown = next;
  };
  return { element, input, show };
}

/** One drag of the slider is one step of undo. */
export function hiddenSlider(editor) {
  const slid = () => hideCount(editor.draft, input.valueAsNumber);
  const input = html("input", {
    type: "range",
    min: 0,
    oninput: () => editor.preview(slid()),
    onchange: () => editor.edit(slid()),
  });
  const readout = html("span", { class: "readout", "aria-hidden": true });
  const show = (draft) => {
    const [hidden, cells] = [hiddenCells(draft).length, draft.names.length * (draft.names.length - 1)];
    Object.assign(input, { max: Math.abs(cells), value: hidden, disabled: !cells });
    setText(readout, `${number(hidden)} of ${number(Math.abs(cells))}`);
  };
  return { element: html("label", { class: "slider" }, "Hidden", input, readout), show };
}

/** The fewest and most diodes that a solution may have. */
export function countFields(editor) {
  const onchange = () => {
    const [min, max] = inputs.map((input) => (input.value === "" ? null : input.valueAsNumber));
    if (!inputs.every((input) => input.validity.valid))
      editor.warn("A number of diodes is a whole number from 0 to 99,999.");
    else if (max !== null && min > max) editor.warn(`At least ${min} diodes cannot also be at most ${max}.`);
    else editor.edit({ ...editor.draft, count: !min && max === null ? null : { min: min ?? 0, max } });
  };
  const inputs = [0, 1].map(() =>
    html("input", { type: "number", min: 0, max: 99999, placeholder: "any", onchange }),
  );
  const summary = html("summary");
  const fields = html(
    "div",
    { class: "row" },
    html("label", {}, "At least", inputs[0]),
    html("label", {}, "At most", inputs[1]),
  );
  let shown;
  const show = ({ count, typed, answer }) => {
    const limit = count && (count.max === null ? `${count.min} or more` : `${count.min} to ${count.max}`);
    const over = !typed && !allows(count, answer.length);
    summary.dataset.tone = over ? "broken" : "";
    setText(
      summary,
      `Diodes allowed: ${limit ?? "any number"}${over ? `, but you have ${answer.length}` : ""}`,
    );
    if (JSON.stringify(count) === shown) return;
    shown = JSON.stringify(count);
    [inputs[0].value, inputs[1].value] = [count?.min || "", count?.max ?? ""];
  };
  return { element: html("details", { class: "count" }, summary, fields), show };
}
