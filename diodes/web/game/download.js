// @ts-check
// A form that has the server make a file, and says how far that has got.

import { html, setText } from "../board/dom.js";
import { save } from "../board/picture/menu.js";
import { Refusal } from "./contract.js";

/**
 * `make` reads the fields at the press, so it never works from an earlier value. It rejects with a `Refusal`.
 * @typedef {object} Download
 * @property {string} label
 * @property {(say: (progress: string) => void) => Promise<{file: Response, name: string}>} make
 */

/** @type {(fields: Node[], downloads: Download[]) => HTMLElement} */
export function downloadForm(fields, downloads) {
  const status = html("p", { role: "status" });
  const buttons = downloads.map(({ label }, i) =>
    html("button", { type: "submit", class: i ? null : "primary" }, label),
  );
  let isBusy = false;

  /** @type {(text: string, tone?: string) => void} */
  function say(text, tone = "") {
    status.dataset.tone = tone;
    setText(status, text);
  }

  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    if (isBusy) return;
    isBusy = true;
    try {
      const { file, name } = await downloads[Math.max(0, buttons.indexOf(event.submitter))].make(say);
      save(await file.blob(), name);
      say(`Downloaded ${name}.`, "right");
    } catch (error) {
      say(error instanceof Refusal ? error.message : "The download broke off. Try again.", "broken");
    }
    isBusy = false;
  }

  const row = html("div", { class: "row even" }, buttons);
  return html("form", { class: "download", onsubmit }, fields, row, status);
}
