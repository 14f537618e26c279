// The pyvis graph: vis-network draws nodes and wires, and this adds the diodes.
// It stands alone as a downloaded file. In the app, the board steers it over a channel.

import { arcsOf, Circuit, head, range, tail } from "../core/circuit.js";
import { explain, sameSpot } from "../core/explain.js";
import {
  arcNear,
  besideNode,
  chevron,
  diodeShape,
  distance,
  isLarge,
  nodeLabel,
  nodeRadius,
} from "../core/geometry.js";
import { coloursIn } from "../sketch/canvas.js";
import { leftOut, spacing, wiresToDraw } from "../sketch/network.js";

// A node has to be this many pixels in radius before its name is drawn in a large network.
const LEGIBLE = 8;

export class Graph {
  light = {};

  /** `nodes`, `edges` and `options` are pyvis's. An edge's `blocked` says which of its arcs are. */
  constructor(container, { nodes, edges, options, answer, choices, channel }) {
    Object.assign(this, { container, answer, choices });
    this.puzzle = {
      names: nodes.map((node) => node.label),
      wires: edges.map((edge) => [edge.from, edge.to]),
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
    if (large) options.edges.width = this.radius / 8;
    const drawn = nodes.map((node) => ({
      ...node,
      shape: "custom",
      ctxRenderer: (at) => this.nodeRenderer(at),
    }));
    this.colours = coloursIn(container);
    this.network = new globalThis.vis.Network(
      container,
      { nodes: drawn, edges: this.wires.map((wire) => edges[wire]) },
      options,
    );
    this.network.on("beforeDrawing", (pen) => this.drawRoute(pen));
    this.network.on("afterDrawing", (pen) => this.drawDiodes(pen));
    this.network.on("afterDrawing", (pen) => this.drawNames(pen));
    this.network.on("click", ({ pointer }) => this.channel?.postMessage({ pick: this.spotAt(pointer.DOM) }));
    this.network.on("resize", () => this.fit());
    container.onpointermove = (event) => this.point(this.spotAt({ x: event.offsetX, y: event.offsetY }));
    container.onpointerleave = () => this.point(null);
    matchMedia("(prefers-color-scheme: dark)").onchange = () => this.hear({});
    if (channel) {
      this.channel = new BroadcastChannel(channel);
      this.channel.onmessage = ({ data }) => this.hear(data);
      this.channel.postMessage({});
    }
    this.hear({});
    this.fit();
  }

  hear({ scheme, ...state }) {
    Object.assign(this, state);
    if (scheme) document.documentElement.style.colorScheme = scheme;
    const { wire } = this.colours;
    this.colours = coloursIn(this.container);
    if (wire !== this.colours.wire || !this.coloured)
      this.network.setOptions({ edges: { color: this.colours.wire } });
    this.coloured = true;
    document.querySelector("#differs").hidden = !this.differences().length;
    document.querySelector("#choice").hidden = !this.blocked.some((arc) => this.choices?.includes(arc));
    this.network.redraw();
  }

  fit() {
    const points = this.points();
    const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
      [Math.min, Math.max].map((end) => end(...points.map((p) => p[axis]))),
    );
    const margin = this.puzzle.names.every((name) => nodeLabel(name).inside) ? 110 : 150;
    const scale = Math.min(
      1.3,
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

  differences() {
    const [placed, answer] = [new Set(this.blocked), new Set(this.answer ?? this.blocked)];
    return arcsOf(this.puzzle).filter((arc) => placed.has(arc) !== answer.has(arc));
  }

  ends(arc, points) {
    return [points[tail(this.puzzle, arc)], points[head(this.puzzle, arc)]];
  }

  nodeRenderer({ ctx: pen, id, x, y }) {
    const { radius, colours } = this;
    const drawNode = () => {
      const fill = this.light.nodes?.includes(id) ? colours.current : colours.paper;
      draw(pen, circle([x, y], radius), { fill, stroke: colours.ink, width: radius / 9 });
    };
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

  drawRoute(pen) {
    const { radius, colours } = this;
    const points = this.points();
    const broken = this.light.tone === "broken";
    for (const arc of this.light.route ?? []) {
      const [from, to] = this.ends(arc, points);
      const arrow = chevron(from, to, distance(from, to) * 0.4, radius * 0.9);
      draw(pen, line([from, to]), {
        stroke: colours[broken ? "broken" : "flow"],
        width: radius * 0.55,
        alpha: 0.55,
      });
      draw(pen, line(arrow), { stroke: colours[broken ? "broken" : "flow-ink"], width: radius / 6 });
    }
  }

  drawDiodes(pen) {
    const { radius, colours, light } = this;
    const points = this.points();
    const [placed, differing, chosen] = [this.blocked, this.differences(), this.choices].map(
      (arcs) => new Set(arcs),
    );
    for (const arc of this.wires.flatMap((wire) => [2 * wire, 2 * wire + 1])) {
      const { centre, size, triangle, bar } = diodeShape(
        ...this.ends(arc, points),
        radius,
        this.wires.length,
      );
      const halo = circle(centre, size * 0.98);
      if (light.diodes?.includes(arc) || light.arc === arc) {
        draw(pen, halo, { fill: colours[light.tone === "broken" ? "broken" : "flow"], alpha: 0.4 });
      }
      if (differing.has(arc)) draw(pen, halo, { stroke: colours.ink, width: radius / 14, dash: [3, 4] });
      if (!placed.has(arc)) continue;
      const fill = colours[chosen.has(arc) ? "paper" : "diode"];
      draw(pen, line([...triangle, triangle[0]]), { fill, stroke: colours.diode, width: radius / 9 });
      draw(pen, line(bar), { stroke: colours.diode, width: radius / 5.5 });
    }
  }
}

const line = (points) => new Path2D(`M${points.join("L")}`);

function circle([x, y], radius) {
  const shape = new Path2D();
  shape.arc(x, y, radius, 0, 2 * Math.PI);
  return shape;
}

function draw(pen, shape, { fill, stroke, width = 1, alpha = 1, dash = [] }) {
  pen.save();
  Object.assign(pen, {
    fillStyle: fill,
    strokeStyle: stroke,
    lineWidth: width,
    globalAlpha: alpha,
    lineCap: "round",
    lineJoin: "round",
  });
  pen.setLineDash(dash);
  if (fill) pen.fill(shape);
  if (stroke) pen.stroke(shape);
  pen.restore();
}
