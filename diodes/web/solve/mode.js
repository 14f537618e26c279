// The board in Solve: a recorded run, played on the network, the table and the timeline at once.

import { legend } from "../board/controls.js";
import { forPointer, html, setText, wantsStillness } from "../board/dom.js";
import { pictureMenu } from "../board/picture/menu.js";
import { SizedNetwork, SizedTable } from "../board/sized.js";
import { Stage } from "../board/stage.js";
import { Transport } from "../board/transport.js";
import { Circuit, measuredCells } from "../rules/circuit.js";
import { explain, sameSpot } from "../rules/explain.js";
import { givenStates, withoutGiven } from "../rules/given.js";
import { Copy, Run } from "../rules/run.js";
import { arcName, cellName, counted, number } from "../rules/words.js";
import { explainCopy } from "./inside.js";
import { Timeline } from "./timeline.js";

export default class SolveMode {
  /** Without a `report`, there is no Python to ask what is inside a copy. */
  constructor({ report }) {
    this.report = report;
    this.network = new SizedNetwork();
    this.table = new SizedTable();
    this.timeline = new Timeline();
    this.transport = new Transport(() => this.showFrame());
    this.timeline.onSeek = (frame) => this.transport.seek(frame);
    this.stage = new Stage([this.network, this.table, this.timeline]);
    this.stage.explain = (spot) => this.explain(spot);
    this.stage.idle = () => ({ text: forPointer(this.advice()) });
    this.stage.onPin = () => this.askForCopy();
    this.readout = {
      iteration: html("strong"),
      error: html("span"),
      score: html("span", { class: "score" }),
    };
    const key = legend(["current broken", "1", "broken"]);
    this.element = html(
      "div",
      { class: "board solve" },
      this.transport.element,
      html("div", { class: "network-pane" }, this.network.element),
      html("div", { class: "caption-bar" }, this.stage.caption),
      html(
        "div",
        { class: "table-pane" },
        html("div", { class: "readouts" }, Object.values(this.readout)),
        this.table.element,
        key,
      ),
      this.timeline.element,
      pictureMenu(() => this.scene()),
    );
  }

  scene() {
    const { puzzle } = this.data;
    const title = [puzzle.title, this.readout.iteration.textContent].filter(Boolean).join(" · ");
    return { puzzle, title, network: this.network, tables: [this.table] };
  }

  update(data) {
    this.data = data;
    const identity = JSON.stringify([data.puzzle, data.run?.id, data.conflict]);
    if (identity !== this.identity) {
      this.identity = identity;
      this.load(data);
    }
    this.element.classList.toggle("still", !data.animated);
    this.showCopy();
    this.showFrame();
  }

  step(direction) {
    return this.transport.step(direction);
  }

  destroy() {
    this.transport.halt();
  }

  load({ puzzle, run }) {
    this.run = run && new Run(run);
    this.guess = this.copy = this.copyBits = this.stage.pinned = null;
    this.playedOut = false;
    this.measurements = measuredCells(puzzle).length;
    this.network.show(puzzle);
    const settled = withoutGiven(puzzle, run?.settled ?? []);
    this.network.markArcs("settled", settled);
    this.network.markArcs(
      "open",
      settled.filter((arc) => this.run.concur(0, arc) < 0.5),
    );
    this.table.show(puzzle);
    this.timeline.show(puzzle, this.run);
    this.element.classList.toggle("many-nodes", puzzle.names.length > 7);
    this.transport.load(this.run?.last ?? null);
  }

  showFrame() {
    const { run, transport, data } = this;
    const guess = run ? run.guess(transport.frame) : data.placement;
    if (`${guess}` !== this.guess) this.showGuess(guess);
    const position = wantsStillness() ? transport.frame : transport.position;
    const diodes = this.circuit?.blocked ?? new Set(data.puzzle.given?.blocked);
    this.network.setDiodes((arc) => (run ? run.blended(position, arc) : +diodes.has(arc)));
    // A caption that changes every frame would drown a screen reader.
    this.stage.caption.setAttribute("aria-live", transport.playing ? "off" : "polite");
    this.stage.show(data.puzzle, this.circuit);
    setText(this.readout.iteration, run ? `Iteration ${number(run.iterations[transport.frame])}` : "");
    setText(this.readout.error, run ? `error ${run.error[transport.frame].toPrecision(2)}` : "");
    setText(this.readout.score, this.score ?? data.reason ?? "");
    if (!run) return;
    this.timeline.setPosition(position);
    transport.scrubber.setAttribute("aria-valuetext", this.readout.iteration.textContent);
    if (!this.playedOut && transport.frame >= (run.found ?? run.last)) this.reachOutcome();
  }

  /** Until now, nothing on the page tells how the run ends. */
  reachOutcome() {
    this.playedOut = true;
    this.transport.pointTo(this.run.found);
    this.tell();
  }

  tell() {
    const { run, stage, playedOut } = this;
    this.report?.({ run: run.id, cell: stage.pinned?.cell ?? null, playedOut });
  }

  showGuess(guess) {
    this.guess = `${guess}`;
    this.circuit = guess && new Circuit(this.data.puzzle, guess);
    const broken = this.circuit?.broken() ?? this.data.conflict;
    this.table.mark("broken", broken, guess ? "broken by this guess" : "part of a clash");
    const score = `${number(this.measurements - broken.length)} of ${counted(this.measurements, "measurement")} matched`;
    this.score = guess ? score : null;
  }

  /** Python replays the run from its seed to see inside the copy, so no run has to store them all. */
  askForCopy() {
    if (this.stage.pinned?.cell && this.run) this.tell();
    this.showCopy();
  }

  showCopy() {
    const cell = this.stage.pinned?.cell;
    this.table.mark("picked", cell ? [cell] : []);
    this.reply = cell && sameSpot(this.data.copy?.cell, cell) ? this.data.copy : null;
    const bits = this.reply?.bits ?? null;
    if (!this.run) return;
    if (bits !== this.copyBits) this.copy = bits && new Copy(this.run, bits);
    this.copyBits = bits;
    this.timeline.paint(this.copy);
  }

  explain(spot) {
    const { run, transport } = this;
    const { puzzle } = this.data;
    const light = explain(puzzle, this.circuit, spot);
    if (!run) return light;
    if (spot.cell && sameSpot(spot, this.stage.pinned) && this.report) {
      if (this.copy) return explainCopy(puzzle, this.copy, spot.cell, transport.frame);
      const name = cellName(puzzle, spot.cell);
      const text = this.reply
        ? `In this run ${name} has no copy of its own.`
        : `Replaying the run to see the copy for ${name}…`;
      return { cell: spot.cell, nodes: spot.cell, text };
    }
    if (!("arc" in spot) || givenStates(puzzle).has(spot.arc)) return light;
    const value = run.concur(transport.frame, spot.arc);
    const name = arcName(puzzle, spot.arc);
    if (!run.settled.includes(spot.arc)) {
      return {
        ...light,
        text: `${name} has xᴮ = ${value.toFixed(2)}, so the guess is that it is ${value >= 0.5 ? "blocked" : "open"}.`,
      };
    }
    const why =
      value >= 0.5
        ? "blocked before the run began. Every solution has this diode"
        : "opened before the run began. Current gets across anyway, so that is safe, though other solutions may block it";
    return { ...light, text: `${name} was ${why}.` };
  }

  advice() {
    const { run, transport } = this;
    if (!run) return this.circuit ? "Point at a cell to see why it holds." : "";
    const settled = withoutGiven(this.data.puzzle, run.settled).length
      ? " Before the run, grey diodes were deduced, and grey rings left open as a safe choice."
      : "";
    const offer = this.report
      ? "Click a cell to look inside its copy."
      : "Point at a cell to follow its current.";
    const inside = offer + settled;
    if (run.found !== null && transport.frame >= run.found) {
      const [found, end] = [run.found, run.last].map((frame) => number(run.iterations[frame]));
      const settling = found === end ? "" : ` The copies take until ${end} to agree on it.`;
      return `Solution found at iteration ${found}, and verified.${settling} ${inside}`;
    }
    if (transport.frame === run.last && this.data.reason) return `${this.data.reason} ${inside}`;
    if (transport.frame === 0)
      return `Every cell has its own copy of the diodes. Press Play to watch the copies come to agree. ${inside}`;
    return `Each diode is as strong as the copies’ vote for it, xᴮ. ${inside}`;
  }
}
