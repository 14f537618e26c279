// Editing the table: a click, a drag across cells, a row or column at once, or a key.

import { cellsOf, measured } from "../rules/circuit.js";
import { isHidden, setHidden, setValue } from "../rules/draft/draft.js";

const TYPED_KEYS = { 1: true, 0: false, "?": null, Delete: null, Backspace: null };

export class PaintingTools {
  constructor(table, editor) {
    Object.assign(this, { table, editor });
    table.onPick = (spot, event) => this.pick(spot, event);
    table.onLine = (line) => this.toggleLine(line);
    // A drag over a large table pans it, so only the small one is painted by strokes.
    const listen = (type, handler) => table.small.grid.addEventListener(type, handler);
    listen("pointerdown", (event) => this.press(event));
    listen("pointermove", (event) => this.drag(event));
    listen("pointerup", () => this.release(true));
    listen("pointercancel", () => this.release(false));
    table.element.addEventListener("keydown", (event) => this.onKey(event));
  }

  /** The first cell decides what a stroke does to all. A typed cell goes ? → 1 → 0 → ?. */
  painted(cells) {
    const { draft } = this.editor;
    const value = measured(draft, cells[0]);
    if (!draft.typed) return setHidden(draft, cells, value !== null);
    return setValue(draft, cells, value === null ? true : value ? false : null);
  }

  pick(spot, event) {
    if (!spot || (this.dragged && event.currentTarget === this.table.small.grid && event.type === "click"))
      return;
    this.editor.edit(this.painted([spot.cell]));
    if (event.pointerType === "touch") this.editor.stage.pin(spot);
  }

  toggleLine({ from, to }) {
    const { draft } = this.editor;
    const cells = cellsOf(draft).filter((cell) => cell[0] === from || cell[1] === to);
    this.editor.edit(
      setHidden(
        draft,
        cells,
        cells.some((cell) => !isHidden(draft, cell)),
      ),
    );
  }

  press(event) {
    const cell = this.table.spotOf(event.target)?.cell;
    this.dragged = false;
    this.stroke = cell && event.button === 0 ? { cells: [cell], last: cell } : null;
  }

  drag(event) {
    if (!this.stroke || !event.buttons) return;
    const under = this.table.element.getRootNode().elementFromPoint(event.clientX, event.clientY);
    const cell = this.table.spotOf(under)?.cell;
    if (!cell || `${cell}` === `${this.stroke.last}`) return;
    this.dragged = true;
    this.table.small.grid.setPointerCapture(event.pointerId);
    this.stroke.cells.push(...cellsAlong(this.stroke.last, cell));
    this.stroke.last = cell;
    this.editor.preview(this.painted(this.stroke.cells));
  }

  release(keep) {
    const { stroke } = this;
    this.stroke = null;
    if (!stroke || !this.dragged) return;
    this.editor.edit(keep ? this.painted(stroke.cells) : this.editor.draft);
  }

  onKey(event) {
    const cell = this.table.spotOf(event.target)?.cell;
    const { draft } = this.editor;
    if (!cell || !draft.typed || !(event.key in TYPED_KEYS) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.editor.edit(setValue(draft, [cell], TYPED_KEYS[event.key]));
  }
}

/** A quick drag jumps over cells, so fill in the line from one to the next. */
function cellsAlong(start, end) {
  const steps = Math.max(Math.abs(end[0] - start[0]), Math.abs(end[1] - start[1]));
  const at = (step) => start.map((value, axis) => Math.round(value + ((end[axis] - value) * step) / steps));
  return Array.from({ length: steps }, (_, i) => at(i + 1)).filter(([from, to]) => from !== to);
}
