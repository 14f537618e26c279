// Play's menu and scoreboard.

import { measuredCells } from "../core/circuit.js";
import { counted } from "../core/words.js";
import { button, choice } from "../views/controls.js";
import { html, setText } from "../views/dom.js";
import { clock } from "./rival.js";
import { profile } from "./saves.js";

const KINDS = {
  lesson: "Opening series",
  easy: "Easy",
  medium: "Medium",
  hard: "Hard",
  expert: "Expert",
  daily: "Puzzle of the day",
  paper: "One of the paper’s kind",
  build: "The puzzle in Build",
};

export function newPuzzleMenu(onchoose, signal) {
  const panel = html("div", { class: "menu-panel" });
  const summary = html("summary", {}, "New puzzle");
  const element = html("details", { class: "menu" }, summary, panel);
  const item = ([kind, label], { solved }) => {
    const choose = () => {
      element.open = false;
      summary.focus();
      onchoose(kind);
    };
    const entry = button(label, choose);
    if (solved[kind]) entry.append(html("small", {}, `${solved[kind]} solved`));
    return entry;
  };
  const fill = () => panel.replaceChildren(...Object.entries(KINDS).map((kind) => item(kind, profile())));
  summary.addEventListener("click", fill);
  element.addEventListener("keydown", (event) => event.key === "Escape" && summary.click());
  document.addEventListener(
    "pointerdown",
    (event) => event.composedPath().includes(element) || element.removeAttribute("open"),
    { signal },
  );
  return element;
}

export function tallyText() {
  const { solved, races, guesses } = profile();
  const total = Object.values(solved).reduce((sum, count) => sum + count, 0);
  const contests = [
    ["Races", races],
    ["Out-guess", guesses],
  ].filter(([, [won, lost]]) => won + lost);
  const scores = contests.map(([name, [won, lost]]) => `${name}: you ${won}, solver ${lost}.`);
  return total ? [`${counted(total, "puzzle")} solved.`, ...scores].join(" ") : "";
}

function lane(name) {
  const [label, bar, score] = [
    html("span", {}, name),
    html("progress", { "aria-label": name }),
    html("span", { class: "readout" }),
  ];
  const element = html("div", { class: "lane" }, label, bar, score);
  const show = (value, max, text) => {
    Object.assign(bar, { max: max || 1, value });
    setText(score, text ?? `${value} of ${max} matched`);
  };
  return { element, label, show };
}

/** How many measurements each side has matched. The rival's diodes stay out of sight. */
export function scoreboard(onoption) {
  const [you, solver] = [lane("You"), lane("Solver")];
  solver.element.classList.add("rival");
  const rivals = [
    [null, "No race"],
    ["paper", "Paper’s"],
    ["tuned", "Tuned"],
  ];
  const opponent = choice("Opponent", rivals, (rival) => onoption({ rival }));
  const help = html("input", { type: "checkbox", onchange: () => onoption({ help: help.checked }) });
  const [time, pace] = [html("span", { class: "clock", role: "timer" }), html("small")];
  const options = html(
    "div",
    { class: "options" },
    opponent.element,
    pace,
    html("label", {}, help, "Mark broken cells"),
  );
  const element = html("div", { class: "scoreboard" }, time, you.element, solver.element, options);

  const show = (game, rival, { help: helping, rival: racing }) => {
    const total = measuredCells(game.puzzle).length;
    const seconds = game.wonAt ?? game.seconds;
    you.show(helping ? total - game.broken.length : 0, total, helping ? null : "hidden");
    const state = rival?.stateAt(seconds);
    const verdict = { finished: `done in ${clock(rival?.endsAt)}`, stuck: "stuck", deducing: "deducing…" }[
      state
    ];
    solver.show(
      rival?.matchedAt(seconds) ?? total - game.brokenAtFirst,
      total,
      rival ? verdict : "getting ready",
    );
    solver.element.hidden = pace.hidden = !racing;
    options.hidden = time.hidden = game.deal.kind === "lesson";
    opponent.select(racing);
    help.checked = helping;
    setText(time, clock(seconds));
    setText(pace, rival ? rival.pace : "");
  };
  return { element, show };
}
