// @ts-check
// The race as two lanes. Each student is an unnamed dot, which moves on as they work.

/** @import { RaceForTeacher } from "../views.js" */

import { html, setText } from "../../board/dom.js";
import { clock, number } from "../../rules/words.js";

// Successive multiples of this spread evenly between 0 and 1, so dots seldom cover each other.
const GOLDEN = 0.618034;
// Only a win that the server has checked takes a dot over the line.
const SHORT_OF_THE_LINE = 0.9;

export class Track {
  classNote = html("small");
  solverNote = html("small");
  runners = html("div", { class: "lane runners", "aria-hidden": true });
  solver = html("i");
  element = html(
    "div",
    { class: "race-track" },
    html("div", {}, html("strong", {}, "Class"), " ", this.classNote),
    this.runners,
    html("div", {}, html("strong", {}, "Solver"), " ", this.solverNote),
    html("div", { class: "lane rival", "aria-hidden": true }, this.solver),
  );

  /** @param {RaceForTeacher} race */
  show({ runners, seconds, removed, standing }) {
    const { students, done, solverStarts, solverStops, solverFinishes } = standing;
    const sample = runners.length < students - removed ? `, ${runners.length} shown` : "";
    setText(this.classNote, `${number(done)} of ${number(students)} done${sample}`);
    this.showRunners(runners);
    const share = Math.max(0, Math.min(1, (seconds - solverStarts) / (solverStops - solverStarts)));
    this.solver.style.setProperty("--along", `${solverFinishes ? share : share * SHORT_OF_THE_LINE}`);
    let note = solverFinishes ? `finishes in ${clock(solverStops - seconds)}` : "at work";
    if (seconds < solverStarts) note = `starts in ${clock(solverStarts - Math.max(0, seconds))}`;
    else if (seconds >= solverStops) note = solverFinishes ? `finished at ${clock(solverStops)}` : "stuck";
    setText(this.solverNote, note);
  }

  /** @param {RaceForTeacher["runners"]} runners */
  showRunners(runners) {
    const lane = this.runners;
    while (lane.children.length > runners.length) lane.lastChild.remove();
    for (let place = lane.children.length; place < runners.length; place++) {
      const [across, nudge] = [(0.5 + place * GOLDEN) % 1, (place * Math.SQRT2) % 1];
      lane.append(html("i", { style: `--across: ${across}; --nudge: ${nudge}` }));
    }
    lane.classList.toggle("crowded", runners.length > 30);
    runners.forEach(({ progress, state }, place) => {
      const dot = lane.children[place];
      dot.style.setProperty("--along", `${state === "done" ? 1 : progress * SHORT_OF_THE_LINE}`);
      if (dot.className !== state) dot.className = state;
    });
  }
}
