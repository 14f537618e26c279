// The network and the table as Play shows them, and the moves that are made on them.

import { arcKey, cellKey, legend } from "../../board/controls.js";
import { html, isPlainKey } from "../../board/dom.js";
import { SizedNetwork, SizedTable } from "../../board/sized.js";
import { Stage } from "../../board/stage.js";
import { Circuit, cellsOf, measured, measuredCells } from "../../rules/circuit.js";
import { explain } from "../../rules/explain.js";
import { distance, FRAME } from "../../rules/geometry.js";
import { arcName } from "../../rules/words.js";
import { Current } from "./current.js";

const NONE_DECIDED = { settled: [], broken: [] };
const WIRE_PIXELS = 115;
const TOUCH = matchMedia("(pointer: coarse)");

export class Field {
  /** `onMove` takes a function of the game. `onLook` is called for any other pick. */
  constructor({ onMove, onLook }, signal) {
    this.network = new SizedNetwork({ editable: true });
    this.table = new SizedTable();
    this.stage = new Stage([this.network, this.table]);
    this.stage.explain = (spot) => this.explain(spot);
    this.stage.idle = () => this.advice ?? this.current.light;
    this.stage.onPin = onLook;
    this.current = new Current(() => this.stage.relight());
    this.listenForMoves(onMove, signal);
    this.keys = {
      playing: legend(["none settled", "0", "settled"], ["none broken", "0", "broken"]),
      reviewing: legend(),
      revealed: html("div", { class: "legend" }, [
        cellKey(["none broken", "0", "you missed it"]),
        cellKey(["none solver-missed", "0", "the solver did"]),
      ]),
    };
    const arcs = html(
      "div",
      { class: "legend" },
      arcKey("certain", "passes current →"),
      arcKey("open", "known open"),
    );
    this.element = html(
      "div",
      { class: "field" },
      html("div", { class: "network-pane" }, this.network.element, arcs),
      html("div", { class: "caption-bar" }, this.stage.caption),
      html("div", { class: "table-pane" }, this.table.element, Object.values(this.keys)),
    );
  }

  listenForMoves(onMove, signal) {
    const { network } = this;
    const pin = network.onPick;
    const markOpen = (arc) => onMove((game) => game.set(arc, game.markOf(arc) === "open" ? "clear" : "open"));
    const cycle = (arc) => onMove((game) => game.cycle(arc));
    network.onPick = (spot, event) => {
      if (!spot || !("arc" in spot)) return pin(spot);
      // A finger leaves no pointer behind, so the move must not leave its arc lit.
      if (TOUCH.matches && event.detail) this.letGo();
      (event.shiftKey ? markOpen : cycle)(spot.arc);
    };
    network.element.addEventListener("contextmenu", (event) => {
      const arc = network.spotAt(event)?.arc;
      if (arc === undefined) return;
      event.preventDefault();
      markOpen(arc);
    });
    const onKey = (event) => {
      const arc = isPlainKey(event, "o") ? network.spotOf(event.composedPath()[0])?.arc : undefined;
      if (arc !== undefined) markOpen(arc);
    };
    document.addEventListener("keydown", onKey, { signal });
  }

  /** Forget what was last tapped or pointed at, which would be lit in place of any advice. */
  letGo() {
    this.stage.pinned = this.stage.pointed = null;
  }

  /** A `review` shows its own position in place of the game's. */
  show(session, review) {
    const { game, hinting, helping, guessing } = session;
    const { puzzle } = game;
    const { blocked, opened } = review?.position ?? game.position;
    const circuit = review ? new Circuit(puzzle, blocked) : game.circuit;
    const justWon = game.matches && !this.current.circuit && !review;
    if (justWon) this.letGo();
    this.game = game;
    this.advice = review?.light ?? hinting.light;
    this.decided = helping && !review ? game.decidedCells() : NONE_DECIDED;
    this.network.show(puzzle);
    this.leaveRoomForFingers(puzzle);
    this.network.setDiodes((arc) => +circuit.blocked.has(arc));
    this.network.markArcs("open", game.matches && !review ? [] : opened);
    const guess = review ? null : session.guess;
    this.showTable(puzzle, guess);
    const key = review ? "reviewing" : guess ? "revealed" : "playing";
    for (const [name, element] of Object.entries(this.keys)) element.hidden = name !== key;
    this.showPredictions(guessing && !review ? circuit : null, puzzle);
    this.current.flowThrough(game.matches && !review ? circuit : null);
    this.stage.show(puzzle, helping || game.ended ? circuit : null);
  }

  /** On a phone, a network may shrink to fit, but only until its shortest wire is this long. */
  leaveRoomForFingers({ points, wires }) {
    const shortest = wires.reduce(
      (least, [u, v]) => Math.min(least, distance(points[u], points[v])),
      FRAME[0],
    );
    const { element } = this.network.small;
    const height = (element.viewBox.baseVal?.height ?? 0) * (WIRE_PIXELS / (shortest || 1));
    element.style.setProperty("--least-height", `${Math.round(height)}px`);
  }

  showTable(puzzle, guess) {
    const { table } = this;
    table.show(puzzle, guess?.truth.rows());
    table.mark("broken", [], "broken");
    table.mark("settled", guess ? [] : this.decided.settled, "settled");
    table.mark("broken", guess?.missed.mine ?? this.decided.broken, guess ? "you missed it" : "broken");
    table.mark("solver-missed", guess?.missed.theirs ?? []);
    table.mark("unmeasured", guess ? measuredCells(puzzle) : []);
  }

  showPredictions(circuit, puzzle) {
    const hidden = circuit ? cellsOf(puzzle).filter((cell) => measured(puzzle, cell) === null) : [];
    for (const value of [0, 1]) {
      const cells = hidden.filter((cell) => +circuit.conducts(cell) === value);
      this.table.mark(`implied-${value}`, cells, `you predict ${value}`);
    }
  }

  explain(spot) {
    const { puzzle, circuit } = this.stage;
    if ("arc" in spot && !this.game.ended)
      return { ...this.advice, arc: spot.arc, text: this.offer(spot.arc) };
    const light = explain(puzzle, circuit, spot);
    // A 0 that has not been seen to yet is work to do, and no fault.
    const isBroken = this.decided.broken.some((cell) => `${cell}` === `${spot.cell}`);
    return isBroken ? light : { ...light, tone: null };
  }

  offer(arc) {
    const name = arcName(this.stage.puzzle, arc);
    const [press, other] = TOUCH.matches ? ["Tap", "Tap twice"] : ["Click", "Right-click"];
    return {
      clear: `${press} to block ${name}. ${other} to mark it as known open.`,
      block: `A diode blocks ${name}. ${press} to mark it as known open instead.`,
      open: `${name} is marked as known open. ${press} to clear it.`,
    }[this.game.markOf(arc)];
  }
}
