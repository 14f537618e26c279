// @ts-check
// Copying a link or a command.

import { html } from "../dom.js";

const CONFIRM_MS = 2000;

/**
 * Resolves to whether it worked. Call it straight from a click.
 * @param {string} text
 * @param {Element} [near] Where to put a temporary field: outside an open dialog, none can be selected.
 */
export async function copyText(text, near = document.body) {
  // A classroom's plain http address has no clipboard API, and only this older way works there.
  if (copyBySelecting(text, near)) return true;
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** @param {string} text @param {Element} near */
function copyBySelecting(text, near) {
  const focused = /** @type {Document | ShadowRoot} */ (near.getRootNode()).activeElement;
  const field = document.createElement("textarea");
  field.value = text;
  field.readOnly = true;
  field.style.cssText = "position: fixed; top: 0; opacity: 0; font-size: 16px";
  near.append(field);
  field.focus({ preventScroll: true });
  field.setSelectionRange(0, text.length);
  const copied = document.execCommand("copy");
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  field.remove();
  return copied;
}

/**
 * The whole text, and a button that copies it. A click on the text selects all of it.
 * @param {string} text
 * @param {string} label What the text is, such as "Link" or "Command".
 * @returns {HTMLElement}
 */
export function copyField(text, label) {
  const field = document.createElement("input");
  field.value = text;
  field.readOnly = true;
  field.setAttribute("aria-label", label);
  field.style.cssText = "flex: 1; min-width: 0; text-overflow: ellipsis";
  field.onfocus = field.onclick = () => field.select();
  const copy = html("button", { type: "button", class: "primary", "aria-live": "polite" }, "Copy");
  const element = html("div", { class: "copy-field", style: "display: flex; gap: 8px" }, field, copy);
  copy.style.minWidth = "5.2em";
  copy.onclick = async () => {
    const copied = await copyText(text, element);
    if (!copied) field.select();
    copy.textContent = copied ? "Copied" : "Copy it by hand";
    setTimeout(() => copy.replaceChildren("Copy"), CONFIRM_MS);
  };
  return element;
}
