// The network as an SVG schematic.

import { arcsOf, head, isDead, range, tail } from "../rules/circuit.js";
import { wirePieces } from "../rules/crossings.js";
import {
  arcNear,
  besideNode,
  between,
  cheapest,
  chevron,
  diodeShape,
  distance,
  FRAME,
  nearestTowards,
  nodeLabel,
  nodeRadius,
} from "../rules/geometry.js";
import { brokenGiven, givenStates } from "../rules/given.js";
import { arcName } from "../rules/words.js";
import { ARROWS, markOnly, path, svg } from "./dom.js";
import { givenSigns } from "./sketch/given.js";

const FINGER = 22;

export class NetworkView {
  /** Set by whoever owns the view. */
  onPoint = () => {};
  onPick = () => {};

  /** A board that is shown small asks for larger symbols with `zoom`. On a phone, one that is not
   * `drawable` gives up the empty rows of its frame. */
  constructor({ zoom = 1, drawable = false } = {}) {
    Object.assign(this, { zoom, drawable });
    this.wires = svg("path", { class: "wires" });
    this.deadWires = svg("path", { class: "dead-wires" });
    this.glow = svg("g", { class: "glow" });
    this.drawing = svg("g");
    this.overlay = svg("g", { class: "overlay" });
    this.element = svg(
      "svg",
      {
        class: "network",
        role: "group",
        "aria-label": "Network",
        onpointermove: (event) => event.pointerType !== "touch" && this.onPoint(this.spotAt(event)),
        onpointerleave: () => this.onPoint(null),
        onclick: (event) => this.onPick(event.detail ? this.spotAt(event) : this.spotOf(event.target), event),
        onkeydown: (event) => this.onKey(event),
      },
      this.wires,
      this.deadWires,
      this.glow,
      this.drawing,
      this.overlay,
    );
    // On the group, because Chromium makes an <svg> with focus listeners a tab stop of its own.
    this.drawing.setAttribute("tabindex", -1);
    this.drawing.addEventListener("focusin", (event) => this.onPoint(this.spotOf(event.target)));
    this.drawing.addEventListener("focusout", () => this.onPoint(null));
  }

  show(puzzle) {
    const shape = JSON.stringify([puzzle.names, puzzle.points, puzzle.wires, puzzle.given ?? null]);
    this.puzzle = puzzle;
    if (shape === this.shape) return;
    this.shape = shape;
    const focused = this.spotOf(this.element.getRootNode().activeElement);
    const phone = matchMedia("(max-width: 640px)").matches;
    this.radius = this.radiusFor(puzzle, phone) * this.zoom;
    // Names beside the outermost nodes need room beyond the frame.
    this.rim = puzzle.names.every((name) => nodeLabel(name).inside) ? 0 : this.radius * 0.8;
    this.frame(phone && !this.drawable ? puzzle.points.map(([, y]) => y) : [0, FRAME[1]]);
    this.element.style.setProperty("--unit", `${this.radius}px`);
    this.diodes = arcsOf(puzzle).map((arc) =>
      diodeShape(...this.ends(arc), this.radius, puzzle.wires.length / this.zoom ** 2),
    );
    this.halves = this.diodes.map((diode, arc) => this.drawHalf(diode, arc));
    this.nodes = puzzle.names.map((name, node) => this.drawNode(name, node));
    this.values = [];
    const pieces = wirePieces(puzzle.wires, puzzle.points, this.radius * 0.7);
    this.outlines = pieces.map((wire) => wire.map(path).join(""));
    this.showDead([]);
    this.drawing.replaceChildren(svg("g", {}, this.halves), svg("g", {}, this.nodes));
    if (focused) this.focus(focused);
  }

  radiusFor({ names }, phone) {
    return nodeRadius(names.length, phone ? 29 : 24);
  }

  frame(heights) {
    const spare = Math.max(this.rim, 30 * (this.zoom - 1));
    const margin = this.rim ? 3 * this.radius : 1.6 * this.radius;
    const top = Math.max(0, Math.min(...heights) - margin) - spare;
    const bottom = Math.min(FRAME[1], Math.max(...heights) + margin) + spare;
    this.element.setAttribute("viewBox", `${-spare} ${top} ${FRAME[0] + 2 * spare} ${bottom - top}`);
  }

  /** How strongly each arc's diode shows, from 0 to 1. */
  setDiodes(strength) {
    this.halves.forEach((half, arc) => {
      const value = Math.round(Math.max(0, Math.min(1, strength(arc))) * 100) / 100;
      if (value === this.values[arc]) return;
      this.values[arc] = value;
      half.style.setProperty("--strength", value);
      half.setAttribute("aria-pressed", value >= 0.5);
    });
    if (this.puzzle.given)
      this.markArcs(
        "contradicted",
        brokenGiven(this.puzzle, (arc) => this.values[arc] >= 0.5),
      );
    const dead = range(this.outlines.length).filter((wire) => isDead(wire, (arc) => this.values[arc]));
    if (`${dead}` !== `${this.dead}`) this.showDead(dead);
  }

  showDead(wires) {
    this.dead = wires;
    const dead = new Set(wires);
    this.wires.setAttribute("d", this.outlines.filter((_, wire) => !dead.has(wire)).join(""));
    this.deadWires.setAttribute("d", wires.map((wire) => this.outlines[wire]).join(""));
    this.halves.forEach((half, arc) => half.classList.toggle("dead", dead.has(arc >> 1)));
  }

  markArcs(name, arcs) {
    markOnly(this.halves, name, arcs);
  }

  markNodes(name, nodes) {
    markOnly(this.nodes, name, nodes);
  }

  light({ route = [], links = [], diodes = [], ringed = [], nodes = [], barred = [], arc, tone }) {
    this.element.dataset.tone = tone ?? "";
    this.element.classList.toggle("pointing", arc !== undefined);
    this.markArcs("stops", diodes);
    this.markArcs("ringed", ringed);
    this.markArcs("pointed", [arc]);
    this.markNodes("lit", nodes);
    this.markNodes("barred", barred);
    const drawn = `${route} / ${links} / ${this.shape}`;
    if (drawn === this.drawnRoute) return;
    this.drawnRoute = drawn;
    this.glow.replaceChildren(
      ...route.map((step) => this.drawFlow(step)),
      ...links.map((cell) => this.drawLink(cell)),
    );
  }

  /** A pointer event's place in the frame. */
  pointOf({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.element.getScreenCTM().inverse());
    return [x, y];
  }

  /** By distance and not by element, so that thin wires make finger-sized targets. */
  spotAt(event) {
    const [point, { points, wires }] = [this.pointOf(event), this.puzzle];
    const finger = FINGER / this.element.getScreenCTM().a;
    const nodeWithin = (reach) =>
      cheapest(points, (p) => (distance(p, point) <= reach ? distance(p, point) : Infinity));
    const [node, arc] = [nodeWithin(this.radius * 1.15), arcNear(point, wires, points, finger * 0.8)];
    if (node < 0 && arc >= 0) return { arc };
    const near = node < 0 ? nodeWithin(Math.max(finger, this.radius * 1.4)) : node;
    return near < 0 ? null : { node: near };
  }

  spotOf(element) {
    const { node, arc } = (this.drawing.contains(element) && element.closest("[role=button]")?.dataset) || {};
    if (node !== undefined) return { node: +node };
    return arc === undefined ? null : { arc: +arc };
  }

  focus(spot) {
    ("node" in spot ? this.nodes[spot.node] : this.halves[spot.arc])?.focus({ preventScroll: true });
  }

  onKey(event) {
    const spot = this.spotOf(event.target);
    if (!spot || event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Enter" || event.key === " ") this.onPick(spot, event);
    else if (event.key in ARROWS) this.focusTowards(spot, ARROWS[event.key]);
    else return;
    event.preventDefault();
  }

  focusTowards(spot, direction) {
    const places = [...this.puzzle.points, ...this.diodes.map(({ centre }) => centre)];
    const here = places["node" in spot ? spot.node : this.nodes.length + spot.arc];
    const next = nearestTowards(places, here, direction);
    [...this.nodes, ...this.halves][next]?.focus({ preventScroll: true });
  }

  ends(arc) {
    return [tail(this.puzzle, arc), head(this.puzzle, arc)].map((node) => this.puzzle.points[node]);
  }

  drawHalf({ centre: [cx, cy], size, triangle, bar }, arc) {
    const label = `Diode against ${arcName(this.puzzle, arc)}`;
    const state = givenStates(this.puzzle).get(arc);
    const given = { "data-given": state, "aria-description": state && `given as ${state}` };
    return svg(
      "g",
      { class: "half", "data-arc": arc, role: "button", tabindex: 0, "aria-label": label, ...given },
      svg("circle", { class: "halo", cx, cy, r: size * 0.98 }),
      svg("circle", { class: "open-mark", cx, cy, r: size * 0.3 }),
      svg(
        "g",
        { class: "diode", style: `transform-origin: ${cx}px ${cy}px` },
        svg("path", { class: "triangle", d: `${path(triangle)}Z` }),
        svg("path", { class: "bar", d: path(bar) }),
      ),
      state ? this.drawGiven(arc) : null,
    );
  }

  drawGiven(arc) {
    const { body, shackle, stroke, arrow } = givenSigns(this.ends(arc), this.diodes[arc]);
    return svg(
      "g",
      { class: "given-signs", "stroke-width": stroke },
      svg("path", { class: "given-arrow", d: arrow, "stroke-width": 2 * stroke }),
      svg("path", { d: shackle }),
      svg("path", { class: "padlock", d: body }),
    );
  }

  drawNode(name, node) {
    const [x, y] = this.puzzle.points[node];
    const { text, length, inside } = nodeLabel(name);
    const label = inside
      ? svg("text", { x, y, "font-size": this.radius * [1.05, 0.85, 0.66][length - 1] }, text)
      : svg("text", { class: "beside", ...this.placeOfName(node, length) }, text);
    return svg(
      "g",
      { class: "node", "data-node": node, role: "button", tabindex: 0, "aria-label": `Node ${name}` },
      svg("circle", { cx: x, cy: y, r: this.radius }),
      label,
    );
  }

  placeOfName(node, letters) {
    const { puzzle, radius, rim } = this;
    const size = radius * 0.8;
    const room = FRAME[0] / 2 + rim;
    const [x, y] = besideNode(puzzle, puzzle.points, node, { radius, size, letters, room });
    const within = (value, margin, most) => Math.max(margin - rim, Math.min(most + rim - margin, value));
    return {
      x: within(x, Math.min(letters, 12) * size * 0.28, FRAME[0]),
      y: within(y, size / 2, FRAME[1]),
      "font-size": size,
    };
  }

  /** Current whose route is unknown: a dashed curve, bowed so that it is not taken for a wire. */
  drawLink(cell) {
    const [from, to] = cell.map((node) => this.puzzle.points[node]);
    const [x, y] = between(from, to, 0.5);
    const bow = 70 / distance(from, to);
    const bend = [x + (to[1] - from[1]) * bow, y - (to[0] - from[0]) * bow];
    const top = between([x, y], bend, 0.5);
    const ahead = top.map((value, axis) => value + to[axis] - from[axis]);
    return svg(
      "g",
      {},
      svg("path", { class: "link", d: `M${from}Q${bend} ${to}` }),
      svg("path", { class: "arrow", d: path(chevron(top, ahead, 0, this.radius)) }),
    );
  }

  drawFlow(arc) {
    const [from, to] = this.ends(arc);
    const middle = distance(from, between(from, to, 0.5));
    return svg(
      "g",
      { "data-flow": arc },
      svg("path", { class: "band", d: path([from, to]) }),
      svg("path", { class: "charge", d: path([from, to]) }),
      svg("path", { class: "arrow", d: path(chevron(from, to, middle * 0.8, this.diodes[arc].size * 0.9)) }),
    );
  }
}
