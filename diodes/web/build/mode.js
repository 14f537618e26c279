// The board in Build: draw the network, place diodes, hide or type cells.

import { button, choice, legend } from "../board/controls.js";
import { html } from "../board/dom.js";
import { pictureMenu } from "../board/picture/menu.js";
import { SizedNetwork, SizedTable } from "../board/sized.js";
import { Stage } from "../board/stage.js";
import { Circuit } from "../rules/circuit.js";
import { BLANK, puzzleOf, setTyped } from "../rules/draft/draft.js";
import { store } from "../rules/draft/store.js";
import { emptiestPlace } from "../rules/draft/wiring.js";
import { HAND_DRAWN, isLarge } from "../rules/geometry.js";
import { givenOf, givenStates } from "../rules/given.js";
import { arcName, cellName, nodeName } from "../rules/words.js";
import { DrawingTools } from "./drawing.js";
import { countFields, hiddenSlider, nodeFields } from "./fields.js";
import { Findings } from "./findings.js";
import { PaintingTools } from "./painting.js";

const TOOLS = [
  ["draw", "Draw", "draw"],
  ["move", "Move", "move"],
  ["erase", "Erase", "erase"],
  ["lock", "Lock", "lock"],
];
const SOURCES = [
  [false, "From diodes"],
  [true, "Typed in"],
];
// A picture is of the puzzle, so it leaves these marks out.
const SUGGESTED = ["doubted", "advised"];

export default class BuildMode {
  selected = null;
  warning = null;
  known = store.draft;
  life = new AbortController();

  constructor() {
    this.network = new SizedNetwork({
      drawable: true,
      editable: true,
      onLock: (arc) => this.drawing.lock(arc),
    });
    this.table = new SizedTable();
    this.stage = new Stage([this.network, this.table]);
    this.drawing = new DrawingTools(this.network.small, this);
    this.network.large.onPick = (spot) => this.pickInLarge(spot);
    this.painting = new PaintingTools(this.table, this);
    this.tools = choice("Tool", TOOLS, (tool) => this.useTool(tool));
    this.source = choice("Where the table comes from", SOURCES, (typed) =>
      this.edit(setTyped(this.draft, typed)),
    );
    this.fields = { node: nodeFields(this), hidden: hiddenSlider(this), count: countFields(this) };
    this.findings = new Findings(this);
    this.element = this.layOut();

    const explain = this.stage.explain;
    this.stage.idle = () => this.warning ?? { text: this.advice() };
    this.stage.explain = (spot) => ({
      ...explain(spot),
      ...this.findings.explain(this.stage.puzzle, spot),
      ...(this.warning ?? this.adviceFor(spot)),
    });
    store.addEventListener("change", () => this.onChange(), { signal: this.life.signal });
    for (const type of ["pointerdown", "keydown"]) {
      this.element.addEventListener(type, () => this.beginGesture(), true);
    }
  }

  /** An edit must start from the latest drawing, even in a tab that has missed the news of it. */
  beginGesture() {
    store.catchUp();
    this.warn(null);
  }

  layOut() {
    const addNode = () => this.edit(this.drawing.withNodeAt(emptiestPlace(this.draft)) ?? this.draft);
    const { network, table, stage } = this;
    this.picture = pictureMenu(() => ({
      puzzle: stage.puzzle,
      title: stage.puzzle.title,
      network,
      tables: [
        { rows: table.rows, marks: new Map([...table.marks].filter(([name]) => !SUGGESTED.includes(name))) },
      ],
    }));
    this.handTools = html(
      "div",
      { class: "row" },
      this.tools.element,
      button("Add node", addNode, { picture: "add", terse: true }),
    );
    this.tooLarge = html("span", { class: "too-large" }, `Drawing by hand is for up to ${HAND_DRAWN} nodes.`);
    const drawingBar = [this.handTools, this.tooLarge, button("Clear", () => this.clear()), this.picture];
    return html(
      "div",
      { class: "board build" },
      html("div", { class: "toolbar drawing-bar" }, drawingBar),
      html("div", { class: "network-pane" }, this.network.element),
      html(
        "div",
        { class: "caption-bar" },
        this.findings.brief,
        this.stage.caption,
        this.fields.node.element,
      ),
      html("div", { class: "toolbar table-bar" }, this.source.element, this.fields.hidden.element),
      html(
        "div",
        { class: "table-pane" },
        this.table.element,
        html("div", { class: "row spread" }, legend(), this.fields.count.element),
        this.findings.element,
      ),
    );
  }

  get draft() {
    return store.draft;
  }

  get hasPlan() {
    return this.draft.typed && this.draft.answer !== null;
  }

  update(data = this.data) {
    this.data = data;
    this.show(this.previewed ?? this.draft, data && store.isAt(data.stamp) && !this.previewed ? data : {});
  }

  destroy() {
    this.life.abort();
  }

  edit(draft) {
    if (this.previewed) this.preview(null);
    store.edit(draft);
  }

  /** Show a draft in mid-gesture, without making it a step of undo. */
  preview(draft) {
    this.previewed = draft;
    this.update();
  }

  onChange() {
    if (this.draft === this.known) return this.update();
    this.known = this.draft;
    if (this.draft.names.length !== this.stage.puzzle?.names.length) this.selected = null;
    this.stage.pinned = null;
    this.preview(null);
  }

  select(node) {
    this.selected = node;
    this.update();
  }

  /** Nothing is drawn on a large network, but its diodes and names can still be changed. */
  pickInLarge(spot) {
    if (spot && "arc" in spot) this.drawing.pickArc(spot.arc);
    else this.select(spot && spot.node !== this.selected ? spot.node : null);
  }

  /** A cell's name in a sentence, which shows the cell when it is pressed. */
  cellButton(cell) {
    const show = () => {
      this.stage.pin({ cell });
      this.table.zoomTo(cell);
    };
    return button(cellName(this.draft, cell), show, { kind: "cell-name" });
  }

  rename(node) {
    if (node === undefined) return;
    this.select(node);
    this.fields.node.input.focus();
    this.fields.node.input.select();
  }

  clear() {
    this.edit({ ...BLANK, solver: this.draft.solver });
    this.useTool("draw");
  }

  useTool(tool) {
    this.drawing.tool = tool;
    this.select(null);
  }

  warn(text) {
    this.warning = text && { text, tone: "broken" };
    this.stage.relight();
  }

  show(draft, worked) {
    const puzzle = puzzleOf(draft);
    const circuit = draft.typed ? null : new Circuit(puzzle, draft.answer);
    this.network.show(puzzle);
    // With no plan, a typed table shows the diodes that every solution has.
    const deduced = draft.answer ? [] : (worked.findings?.alwaysBlocked ?? []);
    const diodes = new Set(draft.answer ?? [...deduced, ...givenOf(draft).blocked]);
    this.network.setDiodes((arc) => +diodes.has(arc));
    this.network.markArcs("settled", deduced);
    this.network.markNodes("selected", [this.selected]);
    this.table.show(puzzle);
    this.findings.show(puzzle, worked);
    this.stage.show(puzzle, circuit);
    this.handTools.hidden = isLarge(draft);
    this.tooLarge.hidden = !isLarge(draft);
    this.picture.hidden = !draft.names.length;
    this.tools.select(this.drawing.tool);
    this.source.select(draft.typed);
    for (const field of Object.values(this.fields)) field.show(draft);
    Object.assign(this.element.dataset, { tool: this.drawing.tool, typed: draft.typed });
  }

  advice() {
    const { names, wires, typed } = this.draft;
    const { tool } = this.drawing;
    if (isLarge(this.draft))
      return `Point at a cell or a node to follow its current. Click the table to zoom in, then a cell to ${typed ? "set" : "hide"} it. To change the wires, generate or open another network.`;
    if (this.selected !== null)
      return tool === "draw"
        ? `Click another node to wire it to ${nodeName(this.draft, this.selected)}.`
        : "";
    if (tool === "move") return "Drag a node to move it. Click one to rename it.";
    if (tool === "erase") return "Click a node or a wire to delete it.";
    if (tool === "lock")
      return typed
        ? "Click half a wire if you know that direction: once or twice for blocked or open, and again to unlock it."
        : "Click half a wire to give that direction away as it is drawn, or to unlock it.";
    if (store.replacement === this.draft)
      return "Undo brings back the drawing that was here before this puzzle.";
    if (names.length < 2) return "Click the empty board to add a node.";
    if (!wires.length) return "Drag from one node to another to wire them.";
    if (this.findings.repair.doubts.length) return "Point at a doubted cell to see why it is doubted.";
    const setting = "Click a cell to set what you measured: 1, then 0, then hidden again.";
    if (this.hasPlan) return `${setting} The diodes are your plan, and Verify finds its faults.`;
    if (typed) return `${setting} Diodes shown are those that the readings prove.`;
    return "Click half a wire to place a diode. Click or drag over cells to hide them. Drag between nodes to wire them.";
  }

  /** Where a click is about to do something else than usual, say that instead. */
  adviceFor(spot) {
    const isOnArc = "arc" in spot && this.selected === null && this.drawing.tool !== "erase";
    if (isOnArc && givenStates(this.draft).has(spot.arc)) return this.aboutLock(spot.arc);
    const special =
      !spot.cell && !isLarge(this.draft) && (this.selected !== null || this.drawing.tool === "erase");
    return special ? { text: this.advice(), route: [], nodes: "node" in spot ? [spot.node] : [] } : {};
  }

  aboutLock(arc) {
    const { draft } = this;
    const state = givenStates(draft).get(arc);
    const start = `${arcName(draft, arc)} is locked as ${state}`;
    if (draft.answer && draft.answer.includes(arc) !== (state === "blocked"))
      return { text: `${start}, but your diodes have it the other way.`, tone: "broken" };
    const unlock = this.drawing.tool === "lock" ? "" : " To change it, unlock it with Lock.";
    return { text: `${start}, so every solution keeps it.${unlock}` };
  }
}
