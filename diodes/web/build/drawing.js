// Editing the network by pointer and keyboard.

import { ARROWS, isPlainKey, path, svg } from "../board/dom.js";
import { cycleLock, toggleDiode } from "../rules/draft/draft.js";
import * as edits from "../rules/draft/wiring.js";
import { distance, HAND_DRAWN } from "../rules/geometry.js";

const DRAG_PIXELS = 6;
const KEY_STEP = 20;

export class DrawingTools {
  tool = "draw";

  /** `editor` has the `draft` and `selected` node, and can `edit`, `preview`, `select` and `warn`. */
  constructor(network, editor) {
    Object.assign(this, { network, editor });
    network.onPick = (spot, event) => this.pick(spot, event);
    const listen = (type, handler) => network.element.addEventListener(type, handler, { passive: false });
    listen("pointerdown", (event) => this.press(event));
    listen("pointermove", (event) => this.drag(event));
    listen("pointerup", (event) => this.release(event));
    listen("pointercancel", () => this.endDrag());
    listen("keydown", (event) => this.onKey(event));
    listen("dblclick", (event) => this.tool !== "erase" && editor.rename(network.spotAt(event)?.node));
    // A finger on a node drags it. Anywhere else it scrolls the page.
    listen("touchmove", (event) => this.held && event.preventDefault());
  }

  pick(spot, event) {
    const { editor } = this;
    if (this.dragged && event.type === "click") return;
    if (spot && this.tool === "erase") this.erase(spot);
    else if (spot && "node" in spot) this.pickNode(spot.node);
    else if (spot && this.tool === "lock") this.lock(spot.arc);
    else if (spot) this.pickArc(spot.arc);
    else if (editor.selected !== null) editor.select(null);
    else if (this.tool === "draw") editor.edit(this.withNodeAt(this.network.pointOf(event)) ?? editor.draft);
  }

  pickNode(node) {
    const { editor } = this;
    const { selected, draft } = editor;
    const wired = selected !== null && this.tool === "draw" ? edits.addWire(draft, selected, node) : draft;
    editor.select(selected === node || wired !== draft ? null : node);
    editor.edit(wired);
  }

  pickArc(arc) {
    const { editor } = this;
    editor.select(null);
    const toggled = toggleDiode(editor.draft, arc);
    if (toggled === editor.draft) editor.stage.pin({ arc });
    else editor.edit(toggled);
  }

  lock(arc) {
    const { editor } = this;
    editor.select(null);
    editor.edit(cycleLock(editor.draft, arc));
  }

  erase(spot) {
    const { draft } = this.editor;
    this.editor.select(null);
    this.editor.edit(
      "node" in spot ? edits.deleteNode(draft, spot.node) : edits.deleteWire(draft, spot.arc >> 1),
    );
  }

  /** The draft with one more node, or null and a warning. */
  withNodeAt(point) {
    const { draft } = this.editor;
    const place = edits.placeFor(draft, point);
    if (place && draft.names.length < HAND_DRAWN) return edits.addNode(draft, place);
    const full = `Drawing by hand is for up to ${HAND_DRAWN} nodes. For more, use Generate or Open.`;
    this.editor.warn(draft.names.length < HAND_DRAWN ? "That is too close to another node." : full);
    return null;
  }

  press(event) {
    const node = this.network.spotAt(event)?.node;
    this.dragged = false;
    const holds = node !== undefined && event.button === 0 && ["draw", "move"].includes(this.tool);
    this.held = holds ? { node, start: [event.clientX, event.clientY] } : null;
  }

  drag(event) {
    const { held, network, editor } = this;
    if (!held || !event.buttons) return;
    if (!this.dragged && distance(held.start, [event.clientX, event.clientY]) < DRAG_PIXELS) return;
    this.dragged = true;
    network.element.setPointerCapture(event.pointerId);
    const point = network.pointOf(event);
    if (this.tool === "move") {
      held.moved = this.withNodeMoved(held.node, point) ?? held.moved;
      editor.preview(held.moved);
    } else {
      const { points } = editor.draft;
      const end = points[network.spotAt(event)?.node] ?? point;
      network.overlay.replaceChildren(svg("path", { class: "new-wire", d: path([points[held.node], end]) }));
    }
  }

  release(event) {
    const { held, editor } = this;
    this.endDrag();
    if (!held || !this.dragged) return;
    editor.select(null);
    editor.edit((this.tool === "move" ? held.moved : this.withWireTo(held.node, event)) ?? editor.draft);
  }

  /** A wire dropped on empty board gets a new node at its end. */
  withWireTo(node, event) {
    const spot = this.network.spotAt(event);
    if (spot && "node" in spot) return edits.addWire(this.editor.draft, node, spot.node);
    const { left, right, top, bottom } = this.network.element.getBoundingClientRect();
    if (event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom)
      return null;
    const grown = this.withNodeAt(this.network.pointOf(event));
    return grown && edits.addWire(grown, node, grown.names.length - 1);
  }

  withNodeMoved(node, point) {
    const place = edits.placeFor(this.editor.draft, point, node);
    return place && edits.moveNode(this.editor.draft, node, place);
  }

  endDrag() {
    if (this.held?.moved) this.editor.preview(null);
    this.held = null;
    this.network.overlay.replaceChildren();
  }

  onKey(event) {
    const { editor } = this;
    const spot = this.network.spotOf(event.target);
    if (event.key === "Escape") editor.select(null);
    else if (spot && (event.key === "Delete" || event.key === "Backspace")) this.erase(spot);
    else if (spot && "arc" in spot && isPlainKey(event, "l")) this.lock(spot.arc);
    else if (spot && event.key === "F2") editor.rename(spot.node);
    else if (spot && "node" in spot && event.shiftKey && event.key in ARROWS) {
      const point = editor.draft.points[spot.node].map(
        (value, axis) => value + KEY_STEP * ARROWS[event.key][axis],
      );
      editor.edit(this.withNodeMoved(spot.node, point) ?? editor.draft);
    } else return;
    event.preventDefault();
  }
}
