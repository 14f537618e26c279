// @ts-check
// A homework site. Its address is `?student=ID`, with the puzzle's number after a `#`.

/** @import { HomeworkData } from "../rules/messages.js" */

import { studentWith } from "../homework/code.js";
import { idForm } from "../homework/forms.js";
import { HomeworkFrame } from "../homework/frame.js";
import { followSystemTheme, warnWhenNotSaving } from "./page.js";

export function start() {
  /** @type {HomeworkData} */
  const site = JSON.parse(document.querySelector("#data")?.textContent ?? "");
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  // In a link that was made by hand or by a mail merge, a "+" is part of the id.
  const id = new URLSearchParams(location.search.replace(/\+/g, "%2B")).get("student")?.trim() ?? "";
  const student = studentWith(site, id) ?? studentWith(site, id.replace(/\+/g, " "));
  document.title = `${site.title} · Diodes`;
  followSystemTheme();
  warnWhenNotSaving();
  if (!student) {
    main.replaceChildren(idForm(site.title, id, (typed) => open(site, typed)));
    return;
  }
  const frame = new HomeworkFrame(site, student, (place) => {
    const hash = place ? `#${place + 1}` : "";
    if (hash !== location.hash) history.replaceState(null, "", location.href.replace(/#.*/, "") + hash);
  });
  const follow = () => {
    const place = Number(location.hash.slice(1)) - 1;
    frame.show(place in student.puzzles ? place : 0);
  };
  main.replaceChildren(frame.element);
  addEventListener("hashchange", follow);
  follow();
}

/** @type {(site: HomeworkData, id: string) => void} */
function open(site, id) {
  // A mistyped id stays out of the history, and needs no trip to the host.
  if (studentWith(site, id)) location.assign(`?student=${encodeURIComponent(id)}`);
  else document.querySelector("main")?.replaceChildren(idForm(site.title, id, (typed) => open(site, typed)));
  document.querySelector("input")?.focus();
}
