// The board in Verify: the measured table beside the produced one, wired to the pyvis graph.
// A large network would swamp that graph, so then the board shows the network itself.

import { button, legend } from "../board/controls.js";
import { html } from "../board/dom.js";
import { Camera } from "../board/large/camera.js";
import { LargeNetwork } from "../board/large/network.js";
import { pictureMenu } from "../board/picture/menu.js";
import { SizedTable } from "../board/sized.js";
import { Stage } from "../board/stage.js";
import { arcsOf, Circuit, cellsOf, measured, measuredCells } from "../rules/circuit.js";
import { sameWires, showing, toggleShown } from "../rules/draft/draft.js";
import { store } from "../rules/draft/store.js";
import { sameSpot } from "../rules/explain.js";
import { isLarge } from "../rules/geometry.js";
import { givenOf, givenStates, withGiven } from "../rules/given.js";
import { arcName } from "../rules/words.js";
import { RemoteGraph } from "./remote.js";

export default class VerifyMode {
  life = new AbortController();

  constructor() {
    this.graph = new RemoteGraph();
    this.network = new LargeNetwork({ editable: true });
    const camera = new Camera();
    this.measured = new SizedTable("Measured table", camera);
    this.produced = new SizedTable("Table that these diodes produce", camera);
    this.stage = new Stage([this.graph, this.network, this.measured, this.produced]);
    this.stage.idle = () => {
      const how = isLarge(this.data.puzzle) ? "Choose an arc" : "Click half a wire";
      const text = `Point at a cell to see its witness: the route that current takes, or the diodes that stop it. ${how} to change a diode.`;
      return { text, ...(isLarge(this.data.puzzle) && this.faultsLit()) };
    };
    const explain = this.stage.explain;
    this.stage.explain = (spot) => ({ ...explain(spot), ...this.faultAt(spot) });
    const pin = this.graph.onPick;
    this.graph.onPick = this.network.onPick = (spot) =>
      spot && "arc" in spot ? this.toggle(spot.arc) : pin(spot);
    this.switches = html("div", { class: "switches" });
    this.list = html("details", {}, html("summary", {}, "Change diodes from a list"), this.switches);
    this.networkPane = html("div", { class: "network-pane" }, this.network.element);
    const pane = (title, table) =>
      html("div", { class: "table-pane" }, html("div", { class: "pane-title" }, title), table.element);
    this.element = html(
      "div",
      { class: "board verify" },
      this.networkPane,
      html("div", { class: "caption-bar" }, this.stage.caption),
      html(
        "div",
        { class: "tables" },
        pane("Measured", this.measured),
        pane("With these diodes", this.produced),
      ),
      legend(["current broken", "1", "broken"]),
      this.list,
      pictureMenu(() => this.scene()),
    );
    addEventListener("resize", () => this.tellLook(), { signal: this.life.signal });
    store.addEventListener("change", () => this.show(), { signal: this.life.signal });
  }

  update(data) {
    this.data = data;
    this.graph.connect(data.channel);
    const network = JSON.stringify([data.puzzle.names, data.puzzle.wires]);
    if (network !== this.laidOut) {
      this.laidOut = network;
      const large = isLarge(data.puzzle);
      this.element.style.setProperty("--nodes", large ? 0 : data.puzzle.names.length);
      this.element.classList.toggle("whole", large);
      [this.networkPane.hidden, this.list.hidden] = [!large, large];
      this.switches.replaceChildren(...(large ? [] : arcsOf(data.puzzle)).map((arc) => this.switchFor(arc)));
    }
    this.show();
  }

  destroy() {
    this.graph.close();
    this.life.abort();
  }

  /** For a clicker: each measurement's witness in turn, the broken ones first. */
  step(direction) {
    const { puzzle, circuit, pinned } = this.stage;
    const holds = (cell) => measured(puzzle, cell) === circuit.conducts(cell);
    const cells = [...circuit.broken(), ...measuredCells(puzzle).filter(holds)];
    const here = cells.findIndex((cell) => sameSpot({ cell }, pinned));
    if (here < 0 && direction < 0) return false;
    const cell = cells[here + direction];
    this.stage.pointed = null;
    this.stage.pin(cell ? { cell } : null);
    return true;
  }

  /** The graph's frame is a page of its own, which inherits no styles. */
  tellLook() {
    const page = document.documentElement;
    const [theme, typeSize] = [page.dataset.theme, getComputedStyle(page).fontSize];
    this.graph.tell({ theme, typeSize, presenting: page.hasAttribute("data-presenting") });
  }

  scene() {
    const { puzzle, circuit } = this.stage;
    const network = {
      strength: (arc) => +circuit.blocked.has(arc),
      marks: new Map([["optional", this.choices]]),
    };
    const titled = ({ rows, marks }, title) => ({ rows, marks, title });
    const tables = [titled(this.measured, "Measured"), titled(this.produced, "With these diodes")];
    return { puzzle, title: puzzle.title, network, tables: tables.slice(0, this.judged ? 2 : 1) };
  }

  /** Null if the one that is chosen is not there. */
  get placement() {
    const { answer } = store.draft;
    const [hand, variation] = [store.draft.hand, store.draft.variation ?? []].map((arcs) =>
      withGiven(this.data.puzzle, arcs),
    );
    return { solver: this.data.solution, plan: answer, answer, hand, variation }[showing(store.draft)];
  }

  get blocked() {
    return this.placement ?? givenOf(this.data.puzzle).blocked;
  }

  get judged() {
    return this.placement !== null;
  }

  /** They are the plan's, so they go as soon as another placement is chosen. */
  get faults() {
    return showing(store.draft) === "plan" ? this.data.faults : [];
  }

  /** The pyvis graph marks them itself. */
  faultsLit() {
    const { faults, data } = this;
    const nodes = faults.flatMap((arc) => data.puzzle.wires[arc >> 1]);
    const text = "The faults are lit. Point at a cell to see its witness.";
    return faults.length ? { diodes: faults, nodes, tone: "broken", text } : {};
  }

  faultAt({ arc }) {
    if (!this.faults.includes(arc)) return {};
    const name = arcName(this.data.puzzle, arc);
    const fault = this.blocked.includes(arc)
      ? `the diode against ${name} is missing`
      : `there is an extra diode against ${name}`;
    return { tone: "broken", text: `A fault that helps explain the table: ${fault}.` };
  }

  switchFor(arc) {
    const element = button(arcName(this.data.puzzle, arc), () => this.toggle(arc));
    element.onpointerenter = element.onfocus = () => this.stage.point({ arc });
    element.onpointerleave = element.onblur = () => this.stage.point(null);
    return element;
  }

  toggle(arc) {
    store.catchUp();
    // Pinned, so that a finger, which cannot point, is told why nothing changed.
    if (givenStates(this.data.puzzle).has(arc)) return this.stage.pin({ arc });
    if (givenStates(this.data.puzzle).has(this.stage.pinned?.arc)) this.stage.pin(null);
    if (sameWires(this.data.puzzle, store.draft)) store.edit(toggleShown(store.draft, this.blocked, arc));
  }

  show() {
    // After an undo or a change in another tab, Python's picture of the new wires is on its way.
    if (!this.data || !sameWires(this.data.puzzle, store.draft)) return;
    const { puzzle, conflict } = this.data;
    const circuit = new Circuit(puzzle, this.blocked);
    const { judged } = this;
    const broken = judged ? circuit.broken() : conflict;
    // Rings and hollow diodes would give the answer away to someone who is still trying.
    const isTrying = showing(store.draft) === "hand" && broken.length > 0;
    const choices = isTrying || showing(store.draft) === "plan" ? [] : this.data.choices;
    this.choices = choices;
    this.measured.show(puzzle);
    this.produced.show(puzzle, circuit.rows());
    this.produced.mark(
      "unmeasured",
      cellsOf(puzzle).filter((cell) => measured(puzzle, cell) === null),
    );
    for (const table of [this.measured, this.produced])
      table.mark("broken", broken, judged ? "broken by this placement" : "part of a clash");
    [...this.switches.children].forEach((element, arc) => {
      element.setAttribute("aria-pressed", circuit.blocked.has(arc));
      element.disabled = givenStates(puzzle).has(arc);
    });
    this.produced.element.parentElement.hidden = !judged;
    if (isLarge(puzzle)) {
      this.network.show(puzzle);
      this.network.setDiodes((arc) => +circuit.blocked.has(arc));
      this.network.markArcs("optional", choices);
    }
    this.graph.tell({
      blocked: this.blocked,
      answer: judged && !isTrying ? puzzle.answer : null,
      choices,
      faults: this.faults,
    });
    this.tellLook();
    this.stage.show(puzzle, circuit);
  }
}
