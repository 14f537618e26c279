// @ts-check
// The method in two dimensions. A is a few dots, B is a level line, and a solution is a dot on the line.

import { ARROWS, html, path, svg } from "../../board/dom.js";
import { cheapest, distance } from "../../rules/geometry.js";
import { reflect } from "../../rules/iteration.js";

/** @typedef {number[]} Point */

const SIZE = [560, 400];
const LINE = 220;
const SOLUTION = [320, LINE];
const DOTS = [[50, 80], [200, 125], SOLUTION, [490, 120]];
const [BETA, MOST_STEPS, MARGIN] = [0.5, 200, 30];
// The first iteration is drawn in parts: the start, x^A, the reflection, and x^B.
const PARTS = 4;

const ontoA = (/** @type {Point} */ x) =>
  DOTS[cheapest(DOTS, (/** @type {Point} */ dot) => distance(dot, x))];
const ontoB = (/** @type {Point} */ x) => [x[0], LINE];

/**
 * Each iteration from this start, until it rests.
 * @param {Point} start
 */
export function reflections(start) {
  const steps = [];
  for (let x = start; steps.length < MOST_STEPS; ) {
    const xa = ontoA(x);
    const mirrored = reflect(x, xa);
    const xb = ontoB(mirrored);
    steps.push({ x, xa, mirrored, xb });
    if (distance(xa, xb) < 1) break;
    x = x.map((value, axis) => value + BETA * (xb[axis] - xa[axis]));
  }
  return steps;
}

/**
 * Plain turns, until they repeat.
 * @param {Point} start
 */
function hops(start) {
  const points = [start, ontoA(start)];
  while (points.length < 3 || points.at(-1) !== points.at(-3)) {
    const onLine = ontoB(points[points.length - 1]);
    points.push(onLine, ontoA(onLine));
  }
  return points;
}

/** @type {(point: Point, r: number, kind: string) => SVGElement} */
const dot = ([cx, cy], r, kind) => svg("circle", { class: kind, cx, cy, r });
/** @type {(point: Point, text: string, kind?: string) => SVGElement} */
const label = ([x, y], text, kind = "named") => svg("text", { class: kind, x: x + 14, y: y - 12 }, text);
/** @type {(points: Point[], kind?: string) => SVGElement} */
const line = (points, kind) => svg("path", { class: kind, d: path(points) });

export class Plane {
  start = [110, 170];
  isPlain = false;
  place = 0;
  isDragging = false;
  trail = svg("g", { class: "trail" });
  handle = svg("circle", { class: "handle", r: 13 });

  /** @param {() => void} onMoved */
  constructor(onMoved) {
    /** @param {Point} point */
    const moveTo = (point) => {
      this.start = point.map((value, axis) => Math.max(14, Math.min(SIZE[axis] - 14, value)));
      onMoved();
    };
    /** @param {PointerEvent} event */
    const drag = ({ type, buttons, clientX, clientY }) => {
      if (!buttons && !this.isDragging) return;
      this.isDragging = Boolean(buttons) && type !== "pointerleave";
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.picture.getScreenCTM().inverse());
      moveTo(this.isDragging ? [x, y] : this.start);
    };
    /** @param {KeyboardEvent} event */
    const onkeydown = (event) => {
      const way = /** @type {Record<string, number[]>} */ (ARROWS)[event.key];
      if (!way) return;
      event.preventDefault();
      moveTo(this.start.map((value, axis) => value + 15 * way[axis]));
    };
    const attributes = {
      class: "plane",
      tabindex: 0,
      role: "application",
      "aria-label": "The plane. The arrow keys move the start.",
      onkeydown,
    };
    /** @type {any} */
    this.picture = svg("svg", attributes, [
      line(
        [
          [-2000, LINE],
          [2000, LINE],
        ],
        "set-b",
      ),
      svg("text", { x: 10, y: LINE + 28 }, "B: they agree"),
      svg("text", { x: 10, y: 390 }, "A, the dots: each copy is satisfied"),
      svg("text", { x: SOLUTION[0] + 14, y: LINE + 28 }, "solution"),
      ...DOTS.map((point) => dot(point, 9, "set-a")),
      this.trail,
      this.handle,
    ]);
    for (const type of ["pointerdown", "pointermove", "pointerup", "pointerleave"])
      this.picture.addEventListener(type, drag);
    this.element = html("div", { class: "network-pane" }, this.picture);
  }

  get last() {
    return this.isPlain ? hops(this.start).length - 1 : PARTS + reflections(this.start).length - 2;
  }

  /** Draws the step at `place`, and returns what to say of it. */
  show() {
    this.handle.setAttribute("transform", `translate(${this.start})`);
    return this.isPlain ? this.showHops() : this.showReflections();
  }

  showHops() {
    const points = hops(this.start).slice(0, this.place + 1);
    this.draw(points, [line(points), ...points.map((point) => dot(point, 3.5, "step"))]);
    if (this.place < this.last) return "Plain turns: hop to the nearest dot, then to the line, and so on.";
    return points.at(-1) === SOLUTION
      ? "✓ From this start, plain turns are lucky. Drag the blue ring somewhere else."
      : "× Stuck, as in the last step. It bounces for ever between a near miss and the line.";
  }

  showReflections() {
    const { place } = this;
    const steps = reflections(this.start).slice(0, Math.max(1, place - PARTS + 2));
    const [{ x, xa, mirrored, xb }, points] = [steps[steps.length - 1], steps.map((step) => step.x)];
    const isResting = place === this.last;
    const parts = [
      [line(points), ...points.map((point) => dot(point, 3.5, "step")), label([x[0] - 46, x[1] + 20], "x")],
      [line([x, xa], "sight"), isResting ? label(xa, "xᴬ = xᴮ") : label([xa[0] - 44, xa[1]], "xᴬ")],
      [
        line([xa, mirrored], "sight"),
        dot(mirrored, 7, "mirrored"),
        label([mirrored[0], mirrored[1] + 22], "reflection"),
      ],
      [
        line([mirrored, xb], "sight"),
        ...(isResting ? [] : [dot(xb, 7, "mirrored"), label(xb, "xᴮ"), line([xa, xb], "gap")]),
      ],
    ];
    this.draw([...points, mirrored], parts.slice(0, place + 1).flat());
    if (isResting)
      return "✓ x rests, far from the solution. But its nearest dot is the solution, and its reflection drops back onto it: xᴬ = xᴮ, so nothing moves. The answer is xᴮ, and not x.";
    const first = [
      "The point x stands for all the copies’ numbers. It starts at the blue ring. Press Step.",
      "First find the nearest dot, xᴬ. That is the projection.",
      "Now go as far again, in the same direction. That is the reflection of x.",
      "Project the reflection onto the line, to get xᴮ. The green gap from xᴬ to xᴮ is the error.",
    ];
    if (place < PARTS) return first[place];
    return xa === SOLUTION
      ? "Now the nearest dot is the solution, and the gap shrinks with each move."
      : "x moves by half the green gap, and starts again. At a near miss the gap cannot close, so it keeps pushing x until another dot is nearer.";
  }

  /** @type {(points: Point[], parts: SVGElement[]) => void} */
  draw(points, parts) {
    this.trail.replaceChildren(...parts);
    // The picture grows to hold the trail, but not under a finger that is dragging.
    if (this.isDragging) return;
    const [[left, right], [top, bottom]] = SIZE.map((size, axis) => {
      const places = points.map((point) => point[axis]);
      return [Math.min(0, Math.min(...places) - MARGIN), Math.max(size, Math.max(...places) + MARGIN)];
    });
    this.picture.setAttribute("viewBox", `${left} ${top} ${right - left} ${bottom - top}`);
  }
}
