// The board in Play.

import { explain } from "../core/explain.js";
import { arcName, counted } from "../core/words.js";
import { component } from "../views/component.js";
import { arcKey, button, legend, relabel, undoControls } from "../views/controls.js";
import { html, isTyping, setText } from "../views/dom.js";
import { NetworkView } from "../views/network.js";
import { Stage } from "../views/stage.js";
import { TableView } from "../views/table.js";
import { Ending } from "./ending.js";
import { newPuzzleMenu, scoreboard } from "./panels.js";
import { clock } from "./rival.js";
import { Session } from "./session.js";

const TICK = 0.25;
const RETRY = 4;

class PlayMode {
  session = new Session();
  life = new AbortController();

  constructor() {
    const { session, life } = this;
    this.network = new NetworkView();
    this.table = new TableView();
    this.stage = new Stage([this.network, this.table]);
    this.stage.explain = (spot) => this.explain(spot);
    this.stage.idle = () => session.hinting.light ?? {};
    this.listenForMoves();
    this.ending = new Ending();
    this.scoreboard = scoreboard(this.doing((changes) => session.setOptions(changes)));
    this.undo = undoControls(
      { undo: this.moving((game) => game.undo()), redo: this.moving((game) => game.redo()) },
      life.signal,
    );
    this.buttons = {
      restart: button(
        "Restart",
        this.moving((game) => game.restart()),
      ),
      hint: button(
        "Hint",
        this.doing(() => session.askForHint()),
        { kind: "hint" },
      ),
      end: button(
        "Compare",
        this.doing(() => session.end()),
      ),
      solve: button(
        "Watch it in Solve",
        this.doing(() => session.leaveFor("solve")),
      ),
      verify: button(
        "Verify mine",
        this.doing(() => session.leaveFor("verify")),
      ),
      next: button(
        "Next puzzle",
        this.doing(() => session.dealNext()),
        { kind: "primary" },
      ),
    };
    this.title = html("strong", { class: "title" });
    this.sentence = html("p", { class: "sentence", role: "status" });
    this.element = this.layOut();
    this.timer = setInterval(() => this.tick(), 1000 * TICK);
  }

  layOut() {
    const { restart, hint, end, solve, verify, next } = this.buttons;
    const menu = newPuzzleMenu(
      this.doing((kind) => this.session.deal(kind)),
      this.life.signal,
    );
    const key = legend(["none broken", "0", "broken"]);
    const arcs = html(
      "div",
      { class: "legend" },
      arcKey("certain", "passes current →"),
      arcKey("open", "known open"),
    );
    this.field = html(
      "div",
      { class: "field" },
      html("div", { class: "network-pane" }, this.network.element, arcs),
      html("div", { class: "caption-bar" }, this.stage.caption),
      html("div", { class: "table-pane" }, this.table.element, key),
      this.scoreboard.element,
    );
    return html(
      "div",
      { class: "board play" },
      html("div", { class: "toolbar" }, menu, this.title, this.undo.element, restart),
      html(
        "div",
        { class: "prompt" },
        this.sentence,
        html("div", { class: "row" }, hint, end, solve, verify, next),
      ),
      this.field,
      this.ending.element,
    );
  }

  listenForMoves() {
    const { network } = this;
    const pin = network.onPick;
    const markOpen = this.moving((game, arc) =>
      game.set(arc, game.markOf(arc) === "open" ? "clear" : "open"),
    );
    const cycle = this.moving((game, arc) => game.cycle(arc));
    network.onPick = (spot, event) =>
      spot && "arc" in spot ? (event.shiftKey ? markOpen : cycle)(spot.arc) : pin(spot);
    network.element.addEventListener("contextmenu", (event) => {
      const arc = network.spotAt(event)?.arc;
      if (arc === undefined) return;
      event.preventDefault();
      markOpen(arc);
    });
    const onKey = (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || isTyping(event)) return;
      const arc = network.spotOf(event.composedPath()[0])?.arc;
      if (event.key === "o" && arc !== undefined) markOpen(arc);
      if (event.key === "h" && !this.buttons.hint.hidden) this.buttons.hint.click();
    };
    document.addEventListener("keydown", onKey, { signal: this.life.signal });
  }

  /** A handler that does something to the session, and then shows it and tells Python. */
  doing(action) {
    return (...args) => {
      action(...args);
      this.show();
      this.tell();
    };
  }

  moving(move) {
    return this.doing((arc) => this.session.play((game) => move(game, arc)));
  }

  update(data) {
    this.doing(() => this.session.hear(data))();
  }

  destroy() {
    this.life.abort();
    clearInterval(this.timer);
    this.ending.transport.halt();
  }

  /** Most moves change nothing that Python needs to know, and so cost no rerun. */
  tell(again = false) {
    const report = this.session.report();
    if (JSON.stringify(report) === this.told && !(again && report.waiting)) return;
    [this.told, this.toldAt] = [JSON.stringify(report), performance.now()];
    this.report({ ...report, at: this.toldAt });
  }

  tick() {
    const now = performance.now();
    const seconds = Math.min(2, (now - (this.tickedAt ?? now)) / 1000);
    this.tickedAt = now;
    if (document.hidden || !this.session.game) return;
    this.session.tick(seconds);
    this.showScores();
    if (now - this.toldAt > 1000 * RETRY) this.tell(true);
  }

  show() {
    const { game, hinting, rival, accepted, helping } = this.session;
    const { puzzle, position, ended } = game;
    const hadFocus = this.element.getRootNode().activeElement;
    if (game.id !== this.gameId) this.stage.pinned = this.stage.pointed = null;
    this.gameId = game.id;
    this.network.show(puzzle);
    this.network.setDiodes((arc) => +game.circuit.blocked.has(arc));
    this.network.markArcs("open", position.opened);
    this.table.show(puzzle);
    this.table.mark("broken", helping ? game.broken : [], "broken");
    this.stage.show(puzzle, helping ? game.circuit : null);
    this.showScores();
    this.undo.show(game.stack);
    setText(this.title, this.session.dealing ? "Making a puzzle…" : game.deal.title);
    setText(this.sentence, this.prompt());
    relabel(this.buttons.hint, hinting.label);
    relabel(this.buttons.end, accepted?.guess ? "Reveal the hidden cells" : "Compare with the solver");
    const won = ended || Boolean(accepted);
    const shown = { restart: !ended, hint: !won, end: won && !ended, solve: ended, verify: ended, next: won };
    for (const [name, element] of Object.entries(this.buttons)) element.hidden = !shown[name];
    this.field.hidden = this.undo.element.hidden = ended;
    this.ending.element.hidden = !ended;
    if (ended) this.ending.show(game, rival, accepted?.guess);
    else this.ending.transport.halt();
    this.element.dataset.state = won ? "won" : hinting.hint ? "hint" : "playing";
    if (hadFocus && !hadFocus.checkVisibility())
      (won ? this.buttons.next : this.buttons.hint).focus({ preventScroll: true });
  }

  showScores() {
    const { game, rival, helping, racing } = this.session;
    this.scoreboard.show(game, rival, { help: helping, rival: racing });
  }

  prompt() {
    const { game, hinting, rival, racing, accepted, notice } = this.session;
    if (notice) return notice;
    if (!game.ended && !accepted) return hinting.text ?? this.countRule() ?? game.deal.sentence;
    if (game.deal.kind === "lesson") return "Solved! Every measurement matches.";
    const solved = `Solved in ${clock(game.wonAt)}!`;
    if (!game.ended)
      return `${solved} Other placements match too. Change any diodes to guess the hidden cells better, then reveal them.`;
    if (!racing || !rival) return solved;
    if (!rival.finished)
      return `${solved} You win outright: ${rival.name.toLowerCase()} gets stuck on this one.`;
    const lead = rival.lead(game.wonAt);
    return `${solved} ${lead > 0 ? `You beat ${rival.name.toLowerCase()}` : `${rival.name} was quicker`} by ${clock(Math.max(1, Math.abs(lead)))}.`;
  }

  countRule() {
    const { game } = this.session;
    return (
      game.puzzle.count && `${game.deal.sentence} You have ${counted(game.position.blocked.length, "diode")}.`
    );
  }

  explain(spot) {
    const { game, hinting } = this.session;
    if (!("arc" in spot)) return explain(game.puzzle, this.stage.circuit, spot);
    const name = arcName(game.puzzle, spot.arc);
    const text = {
      clear: `Click to block ${name}. Right-click to mark it as known open.`,
      block: `A diode blocks ${name}. Click to mark it as known open instead.`,
      open: `${name} is marked as known open. Click to clear it.`,
    }[game.markOf(spot.arc)];
    return { ...hinting.light, arc: spot.arc, text };
  }
}

export default component(PlayMode);
