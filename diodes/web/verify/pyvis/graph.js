// The pyvis graph: vis-network places, drags and zooms it, and this draws it as a schematic.
// It stands alone as a downloaded file. In the app, the board steers it over a channel.

import { wantsStillness } from "../../board/dom.js";
import { paint, themeColours } from "../../board/sketch/canvas.js";
import { givenShapes } from "../../board/sketch/given.js";
import { charge, leftOut, spacing, wiresToDraw } from "../../board/sketch/network.js";
import { circle, line, together } from "../../board/sketch/shapes.js";
import { arcsOf, Circuit, head, isDead, range, tail } from "../../rules/circuit.js";
import { wirePieces } from "../../rules/crossings.js";
import { explain, sameSpot } from "../../rules/explain.js";
import {
  arcNear,
  besideNode,
  chevron,
  DEAD_SCALE,
  diodeShape,
  distance,
  isLarge,
  nodeLabel,
  nodeRadius,
} from "../../rules/geometry.js";
import { givenStates } from "../../rules/given.js";

// A node has to be this many pixels in radius before its name is drawn in a large network.
const LEGIBLE = 8;
const DARK = matchMedia("(prefers-color-scheme: dark)");

export class Graph {
  light = {};

  /** `nodes`, `edges` and `options` are pyvis's. An edge's `blocked` says which of its arcs are. */
  constructor(container, { nodes, edges, options, given, answer, choices, faults, channel }) {
    Object.assign(this, { container, answer, choices, faults });
    this.puzzle = {
      names: nodes.map((node) => node.label),
      wires: edges.map((edge) => [edge.from, edge.to]),
      given,
    };
    this.blocked = arcsOf(this.puzzle).filter((arc) => edges[arc >> 1].blocked[arc & 1]);
    const large = isLarge(this.puzzle);
    this.radius = large
      ? Math.max(1, 0.3 * spacing(nodes.map(({ x, y }) => [x, y])))
      : nodeRadius(nodes.length, 24);
    this.wires = large
      ? wiresToDraw(
          this.puzzle,
          edges.flatMap((edge) => edge.blocked),
        )
      : range(edges.length);
    document.querySelector("#left-out").textContent = leftOut(this.puzzle, this.wires);
    document.querySelector("#given").hidden = !given;
    this.large = large;
    const drawn = nodes.map((node) => ({
      ...node,
      shape: "custom",
      ctxRenderer: (at) => this.nodeRenderer(at),
    }));
    this.colours = themeColours();
    this.network = new globalThis.vis.Network(
      container,
      { nodes: drawn, edges: this.wires.map((wire) => edges[wire]) },
      options,
    );
    this.network.on("beforeDrawing", (pen) =>
      paint(pen, [...this.wireShapes(), ...this.routeShapes()], this.colours),
    );
    this.network.on("afterDrawing", (pen) =>
      paint(pen, [...this.diodeShapes(), ...this.faultShapes()], this.colours),
    );
    this.network.on("afterDrawing", (pen) => this.drawNames(pen));
    this.network.on("click", ({ pointer }) => this.channel?.postMessage({ pick: this.spotAt(pointer.DOM) }));
    this.network.on("resize", () => this.fit());
    container.onpointermove = (event) => this.point(this.spotAt({ x: event.offsetX, y: event.offsetY }));
    container.onpointerleave = () => this.point(null);
    DARK.onchange = () => this.hear({});
    addEventListener("keydown", (event) => this.passOn(event));
    if (channel) {
      this.channel = new BroadcastChannel(channel);
      this.channel.onmessage = ({ data }) => this.hear(data);
      this.channel.postMessage({});
    }
    this.hear({});
    this.fit();
  }

  hear(news) {
    Object.assign(this, news);
    const page = document.documentElement;
    page.dataset.theme = this.theme ?? (DARK.matches ? "dark" : "light");
    page.style.fontSize = this.typeSize ?? "";
    this.colours = themeColours();
    const placed = new Set(this.blocked);
    this.dead = new Set(this.wires.filter((wire) => isDead(wire, (arc) => +placed.has(arc))));
    document.querySelector("#dead").hidden = !this.dead.size;
    document.querySelector("#differs").hidden = !this.differences().length;
    const optional = this.optional();
    document.querySelector("#choice").hidden = !this.blocked.some((arc) => optional.has(arc));
    document.querySelector("#missing").hidden = !this.faults.some((arc) => placed.has(arc));
    document.querySelector("#extra").hidden = this.faults.every((arc) => placed.has(arc));
    this.network.redraw();
  }

  /** The keys for undo, and a clicker's, come here once the graph has been clicked. */
  passOn(event) {
    const { key, ctrlKey, metaKey, shiftKey } = event;
    const isUndo = (ctrlKey || metaKey) && /^[zy]$/i.test(key);
    if (!(isUndo || this.presenting) || key === "Tab") return;
    if (isUndo || key === "F5") event.preventDefault();
    this.channel?.postMessage({ key, ctrlKey, metaKey, shiftKey });
  }

  fit() {
    const points = this.points();
    const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
      [Math.min, Math.max].map((end) => end(...points.map((p) => p[axis]))),
    );
    const margin = this.puzzle.names.every((name) => nodeLabel(name).inside) ? 110 : 150;
    const scale = Math.min(
      this.presenting ? 3 : 1.3,
      this.container.clientWidth / (right - left + margin),
      this.container.clientHeight / (bottom - top + margin - 10),
    );
    if (scale > 0) this.network.moveTo({ position: { x: (left + right) / 2, y: (top + bottom) / 2 }, scale });
  }

  points() {
    const positions = this.network.getPositions();
    return this.puzzle.names.map((_, node) => [positions[node].x, positions[node].y]);
  }

  spotAt(onScreen) {
    const node = this.network.getNodeAt(onScreen);
    if (node !== undefined) return { node };
    const { x, y } = this.network.DOMtoCanvas(onScreen);
    const wires = this.wires.map((wire) => this.puzzle.wires[wire]);
    const half = arcNear([x, y], wires, this.points(), 18 / this.network.getScale());
    return half < 0 ? null : { arc: 2 * this.wires[half >> 1] + (half & 1) };
  }

  point(spot) {
    if (sameSpot(spot, this.pointed)) return;
    this.pointed = spot;
    this.container.style.cursor = spot ? "pointer" : "grab";
    if (this.channel) this.channel.postMessage({ point: spot });
    else this.hear({ light: spot ? explain(this.puzzle, new Circuit(this.puzzle, this.blocked), spot) : {} });
  }

  /** Faults are marked alone, so that they stand out. */
  optional() {
    return new Set(this.faults.length ? [] : this.choices);
  }

  differences() {
    if (this.faults.length) return [];
    const [placed, answer] = [new Set(this.blocked), new Set(this.answer ?? this.blocked)];
    return arcsOf(this.puzzle).filter((arc) => placed.has(arc) !== answer.has(arc));
  }

  ends(arc, points) {
    return [points[tail(this.puzzle, arc)], points[head(this.puzzle, arc)]];
  }

  nodeRenderer({ ctx: pen, id, x, y }) {
    const { radius } = this;
    const fill = this.light.nodes?.includes(id) ? "current" : "paper";
    const shape = { d: circle([x, y], radius), fill, stroke: "ink", width: radius / 9 };
    const drawNode = () => paint(pen, [shape], this.colours);
    return { drawNode, nodeDimensions: { width: 2 * radius, height: 2 * radius } };
  }

  /** Last of all, so that no diode covers a name. */
  drawNames(pen) {
    const { radius, colours } = this;
    if (isLarge(this.puzzle) && radius * this.network.getScale() < LEGIBLE) return;
    pen.save();
    Object.assign(pen, {
      fillStyle: colours.ink,
      strokeStyle: colours.panel,
      lineWidth: radius / 5,
      lineJoin: "round",
      textAlign: "center",
      textBaseline: "middle",
    });
    this.points().forEach(([x, y], node, points) => {
      const { text, length, inside } = nodeLabel(this.puzzle.names[node]);
      const size = radius * (inside ? [1.05, 0.85, 0.66][length - 1] : 0.8);
      const at = inside
        ? [x, y + size / 14]
        : besideNode(this.puzzle, points, node, { radius, size, letters: length });
      pen.font = `600 ${size}px sans-serif`;
      if (!inside) pen.strokeText(text, ...at);
      pen.fillText(text, ...at);
    });
    pen.restore();
  }

  wireShapes() {
    const { radius, wires, dead = new Set() } = this;
    const ends = wires.map((wire) => this.puzzle.wires[wire]);
    const pieces = wirePieces(ends, this.points(), radius * 0.7);
    const those = (areDead) => pieces.filter((_, i) => dead.has(wires[i]) === areDead).flat();
    const dash = [radius / 12, radius / 3.4];
    return [
      ...together(those(false), line, { stroke: "wire", width: radius / 6.5 }),
      ...together(those(true), line, { stroke: "dead", width: radius / 13, dash }),
    ];
  }

  routeShapes() {
    const { radius, light } = this;
    const points = this.points();
    const steps = (light.route ?? []).map((arc) => this.ends(arc, points));
    const [colour, ink] = light.tone === "broken" ? ["broken", "broken"] : ["flow", "flow-ink"];
    const arrow = (ends) => line(chevron(...ends, distance(...ends) * 0.4, radius * 0.9));
    // Each frame draws the whole graph again, which a large one cannot afford.
    const flowing = steps.length > 0 && !this.large && !wantsStillness();
    cancelAnimationFrame(this.nextFrame);
    if (flowing) this.nextFrame = requestAnimationFrame(() => this.network.redraw());
    return [
      ...together(steps, line, { stroke: colour, width: radius * 0.55, alpha: 0.55 }),
      ...together(flowing ? steps : [], line, charge(ink, radius, performance.now() / 1000)),
      ...together(steps, arrow, { stroke: ink, width: radius / 6 }),
    ];
  }

  /** In a ring: a missing diode is crossed out, and an extra one is drawn in. */
  faultShapes() {
    const { radius } = this;
    const points = this.points();
    const [placed, drawn] = [new Set(this.blocked), new Set(this.wires)];
    return this.faults.flatMap((arc) => {
      const ends = this.ends(arc, points);
      const { centre, size, triangle, bar } = diodeShape(...ends, radius, drawn.size);
      const missing = placed.has(arc);
      const stroke = missing ? "dead" : "broken";
      const slash = (side) =>
        line([-0.72, 0.72].map((far) => [centre[0] + far * size, centre[1] + side * far * size]));
      return [
        ...(drawn.has(arc >> 1) ? [] : [{ d: line(ends), stroke: "wire", width: radius / 6.5 }]),
        { d: circle(centre, size * 1.1), fill: "paper", stroke: "broken", width: radius / 8 },
        { d: `${line(triangle)}Z`, fill: stroke, stroke, width: radius / 9 },
        { d: line(bar), stroke, width: radius / 5.5 },
        ...(missing ? [{ d: slash(1) + slash(-1), stroke: "broken", width: radius / 8 }] : []),
      ];
    });
  }

  diodeShapes() {
    const { radius, light } = this;
    const points = this.points();
    const drawn = new Set(this.wires);
    const inView = (arcs) => arcs.filter((arc) => drawn.has(arc >> 1));
    const shape = (arc, scale) => diodeShape(...this.ends(arc, points), radius, drawn.size, scale);
    const halo = (arc) => circle(shape(arc).centre, shape(arc).size * 0.98);
    const lit = [...(light.diodes ?? []), ...(light.arc === undefined ? [] : [light.arc])];
    const [optional, placed] = [this.optional(), new Set(this.blocked)];
    const symbol = (arc) => {
      const dead = this.dead?.has(arc >> 1);
      const { triangle, bar } = shape(arc, dead ? DEAD_SCALE : 1);
      const stroke = givenStates(this.puzzle).has(arc) ? "ink" : dead ? "dead" : "diode";
      return [
        { d: `${line(triangle)}Z`, fill: optional.has(arc) ? "paper" : stroke, stroke, width: radius / 9 },
        { d: line(bar), stroke, width: radius / 5.5 },
      ];
    };
    return [
      ...together(inView(lit), halo, { fill: light.tone === "broken" ? "broken" : "flow", alpha: 0.4 }),
      ...together(inView(this.differences()), halo, { stroke: "ink", width: radius / 14, dash: [3, 4] }),
      ...inView(this.blocked).flatMap(symbol),
      ...givenShapes(this.puzzle, inView([...givenStates(this.puzzle).keys()]), {
        ends: (arc) => this.ends(arc, points),
        diode: shape,
        isBlocked: (arc) => placed.has(arc),
      }),
    ];
  }
}
