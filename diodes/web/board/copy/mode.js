// @ts-check
// A link or a command with its Copy button, for a page that Python lays out.

/** @import {CopyFieldData} from "../../rules/messages.d.ts" */

import { html } from "../dom.js";
import { copyField } from "./copy.js";

export default class CopyMode {
  element = html("div", { class: "board" });
  text = "";

  /** @param {CopyFieldData} data */
  update({ text, label }) {
    if (text !== this.text) this.element.replaceChildren(copyField(text, label));
    this.text = text;
  }
}
