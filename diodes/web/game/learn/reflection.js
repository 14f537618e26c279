// Why reflecting escapes where plain projection sticks, in two dimensions.
// A is a few dots, B is a level line, and a solution is a dot on the line.

import { ARROWS, html, path, setText, svg } from "../../board/dom.js";
import { between, cheapest, distance } from "../../rules/geometry.js";

const SIZE = [560, 400];
const LINE = 220;
const DOTS = [
  [70, 90],
  [190, 160],
  [320, LINE],
  [490, 130],
];
const BETA = 0.25;
const STEPS = 200;

const ontoA = (x) => DOTS[cheapest(DOTS, (dot) => distance(dot, x))];
const ontoB = (x) => [x[0], LINE];
const reflected = (x, mirror) => between(x, mirror, 2);

const projecting = (x) => [ontoA(x), ontoB(ontoA(x))];

function reflecting(x) {
  const xa = ontoA(x);
  const xb = ontoB(reflected(x, xa));
  return [x.map((value, axis) => value + BETA * (xb[axis] - xa[axis]))];
}

function trail(start, step) {
  const points = [start];
  for (let i = 0; i < STEPS; i++) {
    const [from, next] = [points.at(-1), step(points.at(-1))];
    if (i > 0 && distance(from, next.at(-1)) < 0.5) break;
    points.push(...next);
  }
  return points;
}

const dot = ([cx, cy], r, kind) => svg("circle", { class: kind, cx, cy, r });

class Picture {
  constructor(title, step, onDrag) {
    this.step = step;
    this.trail = svg("g", { class: "trail" });
    this.handle = svg("circle", { class: "handle", r: 13 });
    const drag = (event) => {
      if (!event.buttons) return;
      const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
        this.plane.getScreenCTM().inverse(),
      );
      onDrag(() => [x, y]);
    };
    const onkeydown = (event) => {
      if (!(event.key in ARROWS)) return;
      event.preventDefault();
      onDrag((start) => start.map((value, axis) => value + 15 * ARROWS[event.key][axis]));
    };
    const label = `${title}. The arrow keys move the start.`;
    this.plane = svg(
      "svg",
      {
        class: "plane",
        viewBox: `0 0 ${SIZE.join(" ")}`,
        tabindex: 0,
        role: "application",
        "aria-label": label,
        onpointerdown: drag,
        onpointermove: drag,
        onkeydown,
      },
      svg("path", {
        class: "set-b",
        d: path([
          [-400, LINE],
          [SIZE[0] + 400, LINE],
        ]),
      }),
      svg("text", { x: 10, y: LINE + 26 }, "B: the copies agree"),
      svg("text", { x: DOTS[0][0] + 18, y: DOTS[0][1] - 10 }, "A: each cell is satisfied"),
      svg("text", { x: DOTS[2][0] + 16, y: LINE - 16 }, "solution"),
      this.trail,
      DOTS.map((point) => dot(point, 9, "set-a")),
      this.handle,
    );
    this.status = html("div", { class: "card-status", role: "status" });
    this.element = html(
      "div",
      { class: "card" },
      html("div", { class: "pane-title" }, title),
      html("div", { class: "network-pane" }, this.plane),
      this.status,
    );
  }

  show(start) {
    const points = trail(start, this.step);
    const [end, nearest] = [points.at(-1), ontoA(points.at(-1))];
    const found = nearest[1] === LINE;
    this.handle.setAttribute("transform", `translate(${start})`);
    this.trail.replaceChildren(
      svg("path", { d: path(points) }),
      svg("path", { class: "sight", d: path([end, nearest]) }),
      ...points.map((point) => dot(point, 3.5, "step")),
    );
    this.element.dataset.ok = found;
    setText(
      this.status,
      found
        ? "✓ It comes to rest, and its nearest dot is the solution."
        : "× Stuck: it bounces for ever between a near miss and the line.",
    );
  }
}

export default class ReflectionMode {
  start = [130, 170];
  otherStarts = [
    [500, 80],
    [60, 40],
  ];

  constructor() {
    const onDrag = (moved) => {
      this.start = moved(this.start).map((value, axis) => Math.max(14, Math.min(SIZE[axis] - 14, value)));
      this.update();
    };
    this.pictures = [
      new Picture("Plain projection", projecting, onDrag),
      new Picture("Reflecting", reflecting, onDrag),
    ];
    this.element = html(
      "div",
      { class: "board lesson" },
      html(
        "div",
        { class: "cards wide" },
        this.pictures.map(({ element }) => element),
      ),
    );
  }

  /** For a clicker: a few other starts. */
  step(direction) {
    if (direction < 0 || !this.otherStarts.length) return false;
    this.start = this.otherStarts.shift();
    this.update();
    return true;
  }

  update() {
    for (const picture of this.pictures) picture.show(this.start);
  }
}
