// A large network, on a canvas that zooms and pans. It does what board/network.js does, but names
// show only where there is room for them.

import { arcsOf } from "../../rules/circuit.js";
import { arcNear, between, cheapest, distance, nearestTowards } from "../../rules/geometry.js";
import { givenStates } from "../../rules/given.js";
import { counted } from "../../rules/words.js";
import { ARROWS, html, setText, wantsStillness } from "../dom.js";
import { leftOut, NetworkSketch, spacing, TANGLE, wiresToDraw } from "../sketch/network.js";
import { ArcPicker } from "./arc-picker.js";
import { Camera } from "./camera.js";
import { Surface } from "./surface.js";

const [SMALLEST_NODE, LARGEST_NODE] = [2, 16];
const NODE_SHARE = 0.3;
const REACH = 10;
// Room for the names of the outermost nodes.
const MARGIN = 28;

export class LargeNetwork {
  onPoint = () => {};
  onPick = () => {};
  gutter = 0;
  marks = new Map();
  lighting = {};

  /** One that is `editable` has a list of its arcs, which is how to reach one in a tangle. With `onLock`,
   * that list can lock an arc too. */
  constructor({ editable = false, onLock = null } = {}) {
    this.camera = new Camera();
    this.surface = new Surface(this, this.camera, "Network");
    const { element } = this.surface;
    element.addEventListener(
      "focus",
      () => element.matches(":focus-visible") && this.moveTo(this.cursor ?? 0),
    );
    element.addEventListener("blur", () => this.onPoint(null));
    this.picker = editable ? new ArcPicker(this, onLock) : null;
    this.note = html("span", { class: "reading" });
    const bar = html(
      "div",
      { class: "zoom-bar" },
      this.note,
      this.picker?.element ?? null,
      this.surface.buttons,
    );
    this.element = html("div", { class: "large large-network" }, element, bar);
  }

  show(puzzle) {
    const parts = (each) => [each?.names, each?.points, each?.wires];
    const before = parts(this.puzzle);
    // The next `setDiodes` then draws again, though the diodes may be the same.
    if (JSON.stringify(puzzle.given) !== JSON.stringify(this.puzzle?.given)) this.isStale = true;
    this.puzzle = puzzle;
    if (parts(puzzle).every((part, i) => part === before[i] || `${part}` === `${before[i]}`)) return;
    if (puzzle.names.length !== before[0]?.length) this.camera.fit();
    this.cursor = null;
    this.lighting = {};
    this.marks.clear();
    this.spacing = spacing(puzzle.points);
    const ends = (end) => [0, 1].map((axis) => end(...puzzle.points.map((point) => point[axis])));
    const [least, most] = [ends(Math.min), ends(Math.max)];
    this.middle = between(least, most, 0.5);
    this.extent = most.map((value, axis) => value - least[axis] || 1);
    this.strengths = null;
    this.picker?.show(puzzle);
    this.setDiodes(() => 0);
  }

  setDiodes(strength) {
    const strengths = arcsOf(this.puzzle).map((arc) => Math.max(0, Math.min(1, strength(arc))));
    if (!this.isStale && this.strengths?.every((old, arc) => old === strengths[arc])) return;
    [this.strengths, this.isStale] = [strengths, false];
    this.drawn = wiresToDraw(this.puzzle, strengths);
    this.picker?.showDiodes(strengths, givenStates(this.puzzle));
    const { names, wires } = this.puzzle;
    const diodes = counted(strengths.filter((value) => value >= 0.5).length, "diode");
    const summary = `${counted(names.length, "node")}, ${counted(wires.length, "wire")}, ${diodes}.`;
    const { size } = givenStates(this.puzzle);
    const given = size ? ` Padlocks mark ${counted(size, "given direction")}.` : "";
    setText(this.note, `${summary}${given} ${leftOut(this.puzzle, this.drawn)}`);
    this.surface.repaint();
  }

  markArcs(name, items) {
    if (`${items}` === `${this.marks.get(name) ?? []}`) return;
    this.marks.set(name, items);
    this.surface.repaint();
  }

  markNodes(name, nodes) {
    this.markArcs(name, nodes);
  }

  light(light) {
    this.lighting = light;
    this.element.classList.toggle("tracing", Boolean(light.route?.length || light.diodes?.length));
    this.surface.repaint(["highlights"]);
  }

  picture() {
    return this.sketch().shapes(this.strengths, this.marks);
  }

  highlights() {
    const { node, nodes = node === undefined ? [] : [node] } = this.lighting;
    const flowing = this.lighting.route?.length && this.element.isConnected && !wantsStillness();
    cancelAnimationFrame(this.nextFrame);
    if (flowing) this.nextFrame = requestAnimationFrame(() => this.surface.repaint(["highlights"]));
    const seconds = flowing ? performance.now() / 1000 : null;
    return this.sketch().lit({ ...this.lighting, nodes }, this.strengths, seconds);
  }

  sketch() {
    const { camera, surface, puzzle } = this;
    const { size } = surface;
    const room = this.spacing * this.scale(size) * NODE_SHARE;
    camera.closest = Math.max(2, LARGEST_NODE / Math.max(room, 0.5));
    const points = puzzle.points.map((point) =>
      camera.inView(this.placeOf(point, size)).map((share, axis) => share * size[axis]),
    );
    const radius = Math.max(SMALLEST_NODE, Math.min(LARGEST_NODE, room * camera.zoom));
    return new NetworkSketch(puzzle, this.drawn, points, radius, camera.zoom);
  }

  /** Pixels to a unit of the frame, when all of the network is in view. */
  scale(size) {
    return Math.min(...size.map((length, axis) => Math.max(1, length - 2 * MARGIN) / this.extent[axis]));
  }

  placeOf(point, size = this.surface.size) {
    return point.map((value, axis) => 0.5 + ((value - this.middle[axis]) * this.scale(size)) / size[axis]);
  }

  cursorPlace() {
    return this.cursor === null ? null : this.placeOf(this.puzzle.points[this.cursor]);
  }

  spotAt(event) {
    if (!this.surface.element.contains(event.target)) return null;
    const [point, { points, radius }] = [this.surface.pointOf(event), this.sketch()];
    const reach = Math.max(radius * 1.15, event.pointerType === "touch" ? REACH : REACH / 2);
    const node = cheapest(points, (p) => (distance(p, point) <= reach ? distance(p, point) : Infinity));
    if (node >= 0) return { node };
    // In a tangle, the wire under the pointer would be a matter of luck.
    if (this.drawn.length > TANGLE * points.length * this.camera.zoom) return null;
    const wires = this.drawn.map((wire) => this.puzzle.wires[wire]);
    const half = arcNear(point, wires, points, REACH);
    return half < 0 ? null : { arc: 2 * this.drawn[half >> 1] + (half & 1) };
  }

  spotOf(element) {
    if (element === this.surface.element && this.cursor !== null) return { node: this.cursor };
    return this.picker?.element.contains(element) ? this.picker.spot : null;
  }

  focus({ node }) {
    this.cursor = node;
    this.surface.element.focus({ preventScroll: true });
  }

  pick(event, spot = this.spotAt(event)) {
    if (spot) this.picker?.choose(spot);
    this.cursor = spot?.node ?? this.cursor;
    this.onPick(spot, event);
  }

  onKey(event) {
    const { points } = this.puzzle;
    const node = this.cursor ?? 0;
    if (event.key in ARROWS) {
      const next = nearestTowards(points, points[node], ARROWS[event.key]);
      this.moveTo(next < 0 ? node : next);
    } else if (event.key === "Enter" || event.key === " ") this.pick(event, { node });
    else return false;
    return true;
  }

  moveTo(node) {
    this.cursor = node;
    this.camera.reveal(this.cursorPlace(), 0.15);
    this.onPoint({ node });
  }
}
