// @ts-check
// The network as a game shows it: close up, with lamps for nodes, one tab stop, and a target everywhere.

/** @import { Clue } from "../../rules/play/clues.js" */

import { arcsOf, head, range } from "../../rules/circuit.js";
import { between, cheapest, chevron, distance, distanceToSegment } from "../../rules/geometry.js";
import { isFalse } from "../../rules/play/clues.js";
import { counted } from "../../rules/words.js";
import { ARROWS, path, setAttribute, svg } from "../dom.js";
import { NetworkView } from "../network.js";
import { listenForGestures } from "./gestures.js";
import { clueTags } from "./tags.js";

/** @typedef {{node: number} | {arc: number}} Spot */

// In pixels. Any further from everything is a tap on the background.
const REACH = 72;
// In the frame's units, so that a puzzle of three nodes is not drawn huge.
const SMALLEST_VIEW = [480, 300];
const TARGET = 31;
// The cosine of the angle by which a swipe may miss its wire's direction.
const ALONG = 0.75;

/** `NetworkView` makes its fields as it draws, so `tsc` cannot know them. */
const Schematic = /** @type {new () => Record<string, any>} */ (NetworkView);

export class GameNetwork extends Schematic {
  /**
   * Set by whoever owns the view, if it takes these gestures. Each gets an arc. That of a swipe runs the
   * way that the finger went.
   * @type {{onHold?: (arc: number) => void, onSwipe?: (arc: number) => void}}
   */
  gestures = {};
  /** Its left, top, width and height in the frame. */
  view = [0, 0, 0, 0];
  drawnTags = "";

  constructor() {
    super();
    this.element.classList.add("close-up");
    listenForGestures(this.element, {
      onHold: (event) => {
        const spot = this.spotAt(event);
        if (!spot || !("arc" in spot) || !this.gestures.onHold) return false;
        this.gestures.onHold(spot.arc);
        return true;
      },
      onSwipe: (from, to, isDone) => {
        const arc = this.gestures.onSwipe ? this.arcAlong(this.pointOf(from), this.pointOf(to)) : -1;
        this.markArcs("swiped", isDone ? [] : [arc]);
        if (isDone && arc >= 0) this.gestures.onSwipe?.(arc);
      },
    });
    this.drawing.addEventListener("focusin", (/** @type {FocusEvent} */ { target }) =>
      this.moveTabStop(target),
    );
  }

  /** @param {import("../../rules/messages.js").PuzzleData} puzzle */
  show(puzzle) {
    super.show(puzzle);
    if (!this.drawing.contains(this.tabStop ?? null)) this.moveTabStop(this.halves[0] ?? this.nodes[0]);
  }

  /** @param {any} target */
  moveTabStop(target) {
    if (target === this.drawing) return;
    this.tabStop?.setAttribute("tabindex", -1);
    target.setAttribute("tabindex", 0);
    this.tabStop = target;
  }

  /** @param {{names: string[], wires: number[][]}} puzzle */
  radiusFor({ names, wires }) {
    // Among many wires, large nodes would leave wide gaps at every crossing.
    return Math.max(14, Math.min(29, 100 / Math.sqrt(names.length), 560 / wires.length));
  }

  frame() {
    const margin = this.radius * (this.rim ? 3 : 1.2);
    const [[left, width], [top, height]] = SMALLEST_VIEW.map((least, axis) => {
      const places = this.puzzle.points.map((/** @type {number[]} */ point) => point[axis]);
      const [low, high] = [Math.min(...places), Math.max(...places)];
      const size = Math.max(least, high - low + 2 * margin);
      return [(low + high - size) / 2, size];
    });
    this.view = [left, top, width, height];
    this.element.setAttribute("viewBox", this.view.join(" "));
  }

  /** @type {(diode: {centre: number[], size: number}, arc: number) => SVGElement} */
  drawHalf(diode, arc) {
    const [half, [cx, cy], [from, to]] = [super.drawHalf(diode, arc), diode.centre, this.ends(arc)];
    const arrow = chevron(from, to, distance(from, diode.centre), diode.size * 0.85);
    half.setAttribute("tabindex", -1);
    half.prepend(svg("circle", { class: "target", cx, cy, r: Math.min(TARGET, diode.size * 1.5) }));
    half.append(svg("path", { class: "open-arrow", d: path(arrow) }));
    return half;
  }

  /** @type {(name: string, index: number) => SVGElement} */
  drawNode(name, index) {
    const [node, [cx, cy], r] = [super.drawNode(name, index), this.puzzle.points[index], this.radius];
    node.setAttribute("tabindex", -1);
    node.firstChild.classList.add("bulb");
    node.prepend(
      svg("circle", { class: "shine", cx, cy, r: r * 1.3 }),
      svg("circle", { class: "rays", cx, cy, r: r * 1.3, pathLength: 120 }),
    );
    const [x, y] = [cx + r * 0.78, cy - r * 0.78];
    const sign = svg("path", { d: `M${x},${y - r * 0.17}v${r * 0.17}m0,${r * 0.19}v0.01` });
    node.append(svg("g", { class: "alarm" }, svg("circle", { cx: x, cy: y, r: r * 0.4 }), sign));
    return node;
  }

  /** @type {(event: MouseEvent) => Spot | null} */
  spotAt(event) {
    const [point, { points }] = [this.pointOf(event), this.puzzle];
    const gaps = [
      ...points.map((/** @type {number[]} */ centre) => distance(point, centre) - this.radius),
      ...this.diodes.map((/** @type {any} */ { centre, size }) => distance(point, centre) - size * 0.7),
    ];
    const nearest = cheapest(gaps, (/** @type {number} */ gap) => gap);
    const reach = REACH / this.element.getScreenCTM().a;
    if (gaps[nearest] <= reach)
      return nearest < points.length ? { node: nearest } : { arc: nearest - points.length };
    // The middle of a very long wire.
    return super.spotAt(event);
  }

  /**
   * The arc that a swipe runs along, or -1.
   * @type {(start: number[], end: number[]) => number}
   */
  arcAlong(start, end) {
    const reach = REACH / 2 / this.element.getScreenCTM().a;
    return cheapest(arcsOf(this.puzzle), (/** @type {number} */ arc) => {
      const [from, to] = this.ends(arc);
      const gaps = [0.25, 0.5].map((share) => distanceToSegment(between(start, end, share), from, to));
      return cosine(start, end, from, to) >= ALONG && gaps[1] <= reach ? gaps[0] + gaps[1] : Infinity;
    });
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const { arc } = this.spotOf(event.target) ?? {};
    const way = /** @type {Record<string, number[]>} */ (ARROWS)[event.key];
    if (arc === undefined || event.ctrlKey || event.metaKey || event.altKey) return super.onKey(event);
    if (event.key === "o") return this.gestures.onHold?.(arc);
    if (!event.shiftKey || !way) return super.onKey(event);
    event.preventDefault();
    const [from, to] = this.ends(arc);
    const lean = cosine([0, 0], way, from, to);
    if (Math.abs(lean) > 0.1) this.gestures.onSwipe?.(lean > 0 ? arc : arc ^ 1);
  }

  /**
   * Puts a “!” on each node that has a clue unmet.
   * @param {Clue[]} clues
   */
  showAlarms(clues) {
    for (const node of range(this.nodes.length)) {
      const unmet = clues.filter((clue) => isFalse(clue) && !clue.pencil && clue.cell.includes(node));
      const state = unmet.some((clue) => clue.state === "broken") ? "broken" : unmet.length ? "unmet" : null;
      const words = state && `${counted(unmet.length, "clue")} unmet`;
      if (this.nodes[node].getAttribute("aria-description") !== words)
        setAttribute(this.nodes[node], "aria-description", words);
      if (this.nodes[node].getAttribute("data-clues") !== state)
        setAttribute(this.nodes[node], "data-clues", state);
    }
  }

  /**
   * A light may also have `tags`: clues to write beside the nodes that they join to its `node`.
   * Its `isDark` says that the current does not get to the end of its route.
   * @param {{node?: number, inward?: boolean, tags?: Clue[], nodes?: number[], route?: number[], links?: number[][], cell?: number[], cells?: number[][], isDark?: boolean}} light
   */
  light(light) {
    super.light(light);
    // A lamp is lit only by current. The far end of a clue that none reaches is just pointed out.
    const { nodes = [], route = [], links = [], cell, cells, isDark } = light;
    const reached = isDark ? [] : [...route.map((arc) => head(this.puzzle, arc)), ...links.flat()];
    const dark = cell || cells ? nodes.slice(1).filter((each) => !reached.includes(each)) : [];
    this.markNodes(
      "lit",
      nodes.filter((each) => !dark.includes(each)),
    );
    this.markNodes("sought", dark);
    const { node = -1, inward = false, tags = [] } = light;
    const drawn = JSON.stringify([node, inward, tags, tags.length && this.shape]);
    if (drawn === this.drawnTags) return;
    this.drawnTags = drawn;
    this.markNodes("source", [node]);
    this.overlay.replaceChildren(...clueTags(this.puzzle, this.view, this.radius, { node, inward, tags }));
  }
}

/** @type {(...ends: number[][]) => number} */
const cosine = (p, q, from, to) =>
  ((q[0] - p[0]) * (to[0] - from[0]) + (q[1] - p[1]) * (to[1] - from[1])) /
  (distance(p, q) * distance(from, to));
