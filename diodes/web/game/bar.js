// @ts-check
// The one bar above every mode, and the notice that drops from it.

/** @import { GameFrame } from "./frame.js" */

import { button, relabel } from "../board/controls.js";
import { html, setText } from "../board/dom.js";
import { clock } from "../rules/words.js";
import { ICONS, iconButton } from "./icons.js";
import { addScreenToLesson, isLessonMaterial, openChooser, openMenu } from "./menu.js";
import { openSharing } from "./share.js";

export class Bar {
  title = html("h1", { tabindex: -1 });
  clock = html("span", { class: "game-clock", role: "timer", "aria-label": "Time" });
  tools = html("div", { class: "tools" });

  /** @param {GameFrame} frame */
  constructor(frame) {
    this.frame = frame;
    const menu = iconButton("Menu", ICONS.menu, () => openMenu(frame));
    menu.append(html("span", { class: "if-wide" }, "Menu"));
    this.chooser = button("", () => frame.mode && openChooser(frame, frame.mode), { kind: "quiet if-wide" });
    this.adding = button("Add to lesson", () => addScreenToLesson(frame), { kind: "quiet if-wide" });
    this.help = iconButton("How to play", ICONS.help, () =>
      frame.dialog("How to play", frame.mode?.help?.() ?? []),
    );
    this.share = iconButton("Share", ICONS.share, () => openSharing(frame));
    const parts = [
      menu,
      this.title,
      this.clock,
      this.tools,
      this.chooser,
      this.adding,
      this.help,
      this.share,
    ];
    this.element = html("div", { class: "game-bar" }, parts);
  }

  show() {
    const { mode, view, title, dealing } = this.frame;
    const label = mode?.chooser?.(this.frame).label;
    setText(this.title, dealing ? "One moment…" : title);
    if (label) relabel(this.chooser, label);
    this.chooser.hidden = !label;
    this.adding.hidden = !isLessonMaterial(this.frame);
    this.help.hidden = !mode?.help;
    this.share.hidden = !mode;
    if (this.tools.firstChild !== (view?.tools ?? null))
      this.tools.replaceChildren(...(view?.tools ? [view.tools] : []));
    this.showClock();
  }

  showClock() {
    const { play } = this.frame;
    this.clock.hidden = !this.frame.view?.showsClock?.();
    setText(this.clock, clock(play?.seconds ?? 0));
  }
}

const NOTICE_MS = 5000;

/** A fault stays until it is dismissed, or the player goes elsewhere. */
export function notice() {
  const text = html("p", { role: "alert" });
  const element = html(
    "div",
    { class: "game-notice" },
    text,
    iconButton("Dismiss", ICONS.close, () => show("")),
  );
  let timer = 0;

  /** @type {(message: string, isFault?: boolean) => void} */
  function show(message, isFault = false) {
    clearTimeout(timer);
    setText(text, message);
    element.dataset.tone = !message ? "none" : isFault ? "broken" : "news";
    if (message && !isFault) timer = setTimeout(() => show(""), NOTICE_MS);
  }

  show("");
  return { element, show };
}
