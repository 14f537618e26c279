// The clock, how far each side has got, and the options for the contest.

import { choice } from "../../board/controls.js";
import { html, setText } from "../../board/dom.js";
import { clock } from "../../rules/play/rival.js";
import { number } from "../../rules/words.js";

const RIVALS = [
  ["none", "None"],
  ["gentle", "Gentle"],
  ["steady", "Steady"],
  ["sharp", "Sharp"],
];

function lane(kind, name, measure) {
  const bar = html("progress", { "aria-label": `${name}: ${measure}` });
  const score = html("span", { class: "readout" });
  const element = html("div", { class: `lane ${kind}` }, html("span", {}, name), bar, score);
  const show = (value, max, text) => {
    Object.assign(bar, { max: max || 1, value });
    setText(score, text);
  };
  return { element, show };
}

export function scoreboard(onOption) {
  const you = lane("you", "You", "arcs marked");
  const solver = lane("solver", "Solver, slowed", "share of its run");
  const opponent = choice("Opponent", RIVALS, (rival) => onOption("rival", rival));
  const help = html("input", { type: "checkbox", onchange: () => onOption("help", help.checked) });
  const [time, start, about] = [
    html("span", { class: "clock", role: "timer" }),
    html("small"),
    html("small"),
  ];
  const race = html(
    "div",
    { class: "race" },
    html("div", { class: "time" }, time, start),
    you.element,
    solver.element,
  );
  const helpLabel = html("label", {}, help, "Mark broken cells");
  const options = html(
    "div",
    { class: "options" },
    html("strong", {}, "Race a solver"),
    opponent.element,
    about,
    helpLabel,
  );

  function show({ game, play, rival, rivalry, helping, racing }) {
    // Every mark counts, right or wrong, or the bar would tell which.
    const [arcs, { blocked, opened }] = [2 * game.puzzle.wires.length, game.position];
    const marked = blocked.length + opened.length;
    you.show(marked, arcs, `${number(marked)} of ${number(arcs)} marked`);
    const seconds = game.wonAt ?? play.seconds;
    const state = rival?.stateAt(seconds) ?? (rivalry === null ? "away" : "waiting");
    const words = { waiting: "getting ready", away: "not here", finished: "finished", stuck: "stuck" };
    solver.show(rival ? seconds : 0, rival?.endsAt, words[state] ?? clock(rival.endsAt));
    solver.element.dataset.state = state;
    solver.element.hidden = about.hidden = !racing;
    opponent.select(racing ?? "none");
    help.checked = helping;
    setText(time, clock(seconds));
    setText(start, play.started ? "" : "starts when you do");
    setText(about, rival?.about ?? "");
  }

  return { race, options, show };
}
