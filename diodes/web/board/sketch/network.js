// The network as a sketch, for boards too large for the SVG schematic and for pictures.

import { head, isDead, range, tail } from "../../rules/circuit.js";
import { wirePieces } from "../../rules/crossings.js";
import {
  besideNode,
  chevron,
  DEAD_SCALE,
  diodeShape,
  distance,
  isLarge,
  nodeLabel,
} from "../../rules/geometry.js";
import { givenStates } from "../../rules/given.js";
import { counted } from "../../rules/words.js";
import { givenShapes } from "./given.js";
import { box, circle, line, textWidth, together } from "./shapes.js";

// With more wires than this to a node, a network is a tangle.
export const TANGLE = 4;
const SMALLEST_NAMED = 9;
const MOST_TAGS = 12;
const MOST_HALOS = 60;
const WIRES_TO_A_PATH = 100;

/** In a dense network nearly every wire is blocked both ways, and those would bury the rest. One with a
 * given arc is always drawn. */
export function wiresToDraw(puzzle, strengths) {
  const [all, given] = [range(puzzle.wires.length), givenStates(puzzle)];
  const kept = all.filter((wire) => !isDead(wire, (arc) => (given.has(arc) ? 0 : strengths[arc])));
  return all.length - kept.length > TANGLE * puzzle.names.length ? kept : all;
}

export function leftOut(puzzle, drawn) {
  const count = puzzle.wires.length - drawn.length;
  return count ? `Not drawn: ${counted(count, "wire")} blocked both ways.` : "";
}

/** How far a typical node is from its nearest neighbour. */
export function spacing(points) {
  const nearest = points.map((p) => Math.min(...points.map((q) => (q === p ? Infinity : distance(p, q)))));
  return nearest.sort((a, b) => a - b)[points.length >> 1];
}

/** The style of the dots that move along a lit route. */
export function charge(stroke, unit, seconds) {
  return { stroke, width: unit / 2.8, dash: [0.1, unit * 1.2], dashOffset: -seconds * unit * 2.6 };
}

/** The lines of one path do not darken where they cross, so there are several paths. */
function inPaths(outlines, style) {
  return range(Math.ceil(outlines.length / WIRES_TO_A_PATH)).map((i) => ({
    d: outlines.slice(i * WIRES_TO_A_PATH, (i + 1) * WIRES_TO_A_PATH).join(""),
    ...style,
  }));
}

export class NetworkSketch {
  /** `points` and `radius` are in the units of the picture. `drawn` is from `wiresToDraw`.
   * Symbols shrink in a crowd, and grow again with `zoom`. */
  constructor(puzzle, drawn, points, radius, zoom) {
    Object.assign(this, { puzzle, drawn, points, radius, zoom });
    this.unit = Math.max(radius, 7);
    this.tangled = drawn.length > TANGLE * points.length;
    this.named = radius >= SMALLEST_NAMED;
  }

  /** `marks` maps "open", "settled" and "optional" to arcs, and "selected" to nodes. */
  shapes(strengths, marks) {
    const { drawn, unit } = this;
    const [open, settled, optional] = ["open", "settled", "optional"].map((name) => new Set(marks.get(name)));
    const arcs = drawn.flatMap((wire) => [2 * wire, 2 * wire + 1]);
    const dead = new Set(drawn.filter((wire) => isDead(wire, (arc) => strengths[arc])));
    const [looks, given] = [new Map(), givenStates(this.puzzle)];
    for (const arc of arcs) {
      const alpha = Math.round(strengths[arc] * 20) / 20;
      const usual = dead.has(arc >> 1) ? "dead" : settled.has(arc) ? "muted" : "diode";
      const colour = given.has(arc) ? "ink" : usual;
      const key = `${alpha} ${colour} ${optional.has(arc)}`;
      if (!looks.has(key)) looks.set(key, { alpha, colour, hollow: optional.has(arc), arcs: [] });
      if (alpha) looks.get(key).arcs.push(arc);
    }
    const rings = (deduced) =>
      together(
        arcs.filter(
          (arc) => !this.tangled && open.has(arc) && !given.has(arc) && settled.has(arc) === deduced,
        ),
        (arc) => circle(this.diode(arc).centre, this.diode(arc).size * 0.3),
        { fill: "paper", stroke: deduced ? "muted" : "copy", width: unit / 7 },
      );
    return [
      ...this.wires(dead),
      ...rings(true),
      ...rings(false),
      ...[...looks.values()].flatMap(({ arcs, colour, ...look }) => this.diodes(arcs, colour, look)),
      ...givenShapes(this.puzzle, arcs, {
        ends: (arc) => this.ends(arc),
        diode: (arc) => this.diode(arc),
        isBlocked: (arc) => strengths[arc] >= 0.5,
      }),
      ...this.nodes(range(this.points.length), "paper"),
      ...this.nodes(marks.get("selected")?.filter((node) => node !== null) ?? [], "paper", "diode"),
    ];
  }

  /** What a light from rules/explain.js adds on top. Charge moves along a route as the `seconds` pass. */
  lit(
    { route = [], links = [], diodes = [], ringed = [], nodes = [], barred = [], arc, node, tone },
    strengths,
    seconds = null,
  ) {
    const { unit } = this;
    const [colour, ink] = tone ? [tone, tone] : ["flow", "flow-ink"];
    const pointed = arc === undefined ? [] : [arc];
    const stops = diodes.length > MOST_HALOS ? [] : diodes;
    const whole = (each) => line(this.ends(each));
    const halo = (each) => circle(this.diode(each).centre, Math.max(7, this.diode(each).size));
    const arrow = (each) => line(chevron(...this.ends(each), distance(...this.ends(each)) * 0.4, unit * 1.1));
    const singled = [...stops, ...pointed, ...ringed];
    const redrawn = [...stops, ...singled.filter((each) => strengths[each] >= 0.5)];
    const given = givenStates(this.puzzle);
    const tagged = [...new Set([...pointed.flatMap((each) => this.nodesOf(each)), ...nodes, ...barred])];
    const onRoute = [...new Set([...tagged, ...route.flatMap((each) => this.nodesOf(each))])];
    const tags = [onRoute, tagged, node === undefined ? [] : [node]].find((list) => list.length <= MOST_TAGS);
    return [
      ...together(diodes, (each) => line([this.ends(each)[0], this.diode(each).centre]), {
        stroke: colour,
        width: stops.length ? 1 : 0.3,
      }),
      ...together(singled, whole, { stroke: "wire", width: unit / 8 }),
      ...together(route, whole, { stroke: colour, width: unit * 0.55, alpha: 0.6 }),
      ...(seconds === null ? [] : together(route, whole, charge(ink, unit, seconds))),
      ...together(route, arrow, { stroke: ink, width: unit / 4.5 }),
      ...together(links, (cell) => line(cell.map((each) => this.points[each])), {
        stroke: ink,
        width: 2,
        dash: [2, 7],
      }),
      ...together([...stops, ...pointed], halo, { fill: colour, alpha: 0.45 }),
      ...together(ringed, halo, { stroke: "ink", width: 1.5, dash: [3, 4] }),
      ...this.diodes(
        redrawn.filter((each) => !given.has(each)),
        "diode",
      ),
      ...this.diodes(
        redrawn.filter((each) => given.has(each)),
        "ink",
      ),
      ...this.nodes(nodes, "current"),
      ...this.nodes(barred, "paper", "broken"),
      ...(this.named ? [] : this.tags(tags)),
    ];
  }

  /** The more they overlap, the fainter each is, so that a tangle is a haze and not a blot. */
  wires(dead) {
    const ends = this.drawn.map((wire) => this.ends(2 * wire));
    const span = Math.max(...this.points.map((point) => distance(point, this.points[0])));
    const overlap = ends.reduce((sum, pair) => sum + distance(...pair), 0) / span ** 2;
    const style = {
      stroke: "wire",
      // A line of at most one pixel is painted many times faster than a wider one.
      width: this.tangled ? 0.5 : this.unit / 8,
      alpha: +Math.max(0.03, Math.min(1, (this.tangled ? 0.6 : 0.3) / overlap)).toFixed(2),
    };
    const wires = this.drawn.map((wire) => this.puzzle.wires[wire]);
    const outlines = wirePieces(wires, this.points, this.unit * 0.7).map((pieces) =>
      pieces.map(line).join(""),
    );
    const [live, dotted] = [false, true].map((kind) =>
      outlines.filter((_, i) => dead.has(this.drawn[i]) === kind),
    );
    // Dashes are slow to paint, and lost in a tangle.
    const dash = this.tangled ? undefined : [this.unit / 12, this.unit / 3.4];
    const faint = { ...style, stroke: "dead", width: Math.min(style.width, this.unit / 12), dash };
    return [...inPaths(live, style), ...inPaths(dotted, faint)];
  }

  nodesOf(arc) {
    return [tail(this.puzzle, arc), head(this.puzzle, arc)];
  }

  ends(arc) {
    return this.nodesOf(arc).map((node) => this.points[node]);
  }

  diode(arc, scale = 1) {
    return diodeShape(...this.ends(arc), this.unit, this.drawn.length / this.zoom, scale);
  }

  diodes(arcs, colour, { alpha = 1, hollow = false } = {}) {
    const symbols = arcs.map((arc) => this.diode(arc, colour === "dead" ? DEAD_SCALE : 1));
    const outlined = hollow || !this.tangled;
    const style = { stroke: colour, alpha, width: outlined ? this.unit / 9 : 0.3 };
    return [
      ...together(symbols, ({ triangle }) => `${line(triangle)}Z`, {
        ...style,
        fill: hollow ? "paper" : colour,
      }),
      ...together(symbols, ({ bar }) => line(bar), { ...style, width: style.width * 1.6 }),
    ];
  }

  nodes(nodes, fill, stroke = "ink") {
    const width = Math.max(0.8, this.radius / 9) * (stroke === "ink" ? 1 : 2.5);
    return [
      ...together(nodes, (node) => circle(this.points[node], this.radius), { fill, stroke, width }),
      ...(this.named ? nodes.map((node) => this.name(node)) : []),
    ];
  }

  name(node) {
    const { text, length, inside } = nodeLabel(this.puzzle.names[node]);
    const [x, y] = this.points[node];
    const size = inside ? this.radius * [1.05, 0.9, 0.7][length - 1] : Math.max(10, this.radius * 0.7);
    const clear = () =>
      besideNode(this.puzzle, this.points, node, { radius: this.radius, size, letters: length });
    const outward = [x, y + this.outward(y) * (this.radius + size * 0.7)];
    const at = inside ? [x, y] : isLarge(this.puzzle) ? outward : clear();
    return { text, at, size, fill: "ink", bold: true };
  }

  /** Names on plates, for nodes that are too small to hold them. Neighbours' plates stack inwards. */
  tags(nodes) {
    const taken = [];
    return nodes.flatMap((node) => {
      const { text } = nodeLabel(this.puzzle.names[node]);
      const [x, y] = this.points[node];
      const plate = { x, y: y + this.outward(y) * (this.radius + 11), width: textWidth(text, 12) + 8 };
      const covers = (other) =>
        Math.abs(other.y - plate.y) < 18 && Math.abs(other.x - x) < (other.width + plate.width) / 2;
      while (taken.some(covers)) plate.y -= this.outward(y) * 19;
      taken.push(plate);
      return [
        { d: box([x - plate.width / 2, plate.y - 9], [plate.width, 18], 4), fill: "ink" },
        { text, at: [x, plate.y], size: 12, fill: "paper", bold: true },
      ];
    });
  }

  /** Up or down, away from the middle, where there are fewest wires. */
  outward(y) {
    this.middle ??= this.points.reduce((sum, point) => sum + point[1], 0) / this.points.length;
    return y < this.middle ? -1 : 1;
  }
}
