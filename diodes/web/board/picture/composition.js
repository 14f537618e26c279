// The board as one SVG that stands alone: a title, the network, its tables and a key.

import { arcsOf } from "../../rules/circuit.js";
import { FRAME, isLarge, nodeLabel, nodeRadius } from "../../rules/geometry.js";
import { svg } from "../dom.js";
import { padlock } from "../sketch/given.js";
import { leftOut, NetworkSketch, spacing, wiresToDraw } from "../sketch/network.js";
import { box, circle, line, textWidth } from "../sketch/shapes.js";
import { svgOf, xmlText } from "../sketch/svg.js";
import { headersFor, LEGIBLE, TableSketch } from "../sketch/table.js";

const [MARGIN, HEADING, CAPTION, KEY] = [24, 40, 24, 40];
const LARGEST_CELL = 60;
const LONGEST_NAME = 24;

/** `network` has `strength` and `marks`. Each of `tables` has `rows`, `marks` and perhaps `title`. */
export function composition({ puzzle, title, network, tables }, colours) {
  const headers = headersFor(puzzle.names, LONGEST_NAME, puzzle.names.length > 12 ? 12 : 17);
  const needed = CAPTION + headers.gutter + puzzle.names.length * (LEGIBLE + 4);
  const scale = isLarge(puzzle) ? 2 : Math.max(1, needed / FRAME[1]);
  const height = FRAME[1] * scale + rimOf(puzzle);
  const strengths = arcsOf(puzzle).map((arc) => Math.max(0, Math.min(1, network.strength(arc))));
  const drawn = wiresToDraw(puzzle, strengths);
  const parts = [
    networkPart(puzzle, drawn, strengths, network.marks, scale),
    ...tables.map((table) => tablePart(headers, table, height)),
  ];
  const top = MARGIN + (title ? HEADING : 0);
  const placed = (x, y, shapes) => svg("g", { transform: `translate(${x} ${y})` }, svgOf(shapes, colours));
  let right = MARGIN;
  const groups = parts.map(({ width, shapes, drop = 0 }) => {
    right += width + MARGIN;
    return placed(right - width - MARGIN, top + drop, shapes);
  });
  const key = keyPart(puzzle, network.marks, tables, leftOut(puzzle, drawn));
  const heading = nodeLabel(title, 80).text;
  const size = [
    Math.max(right, key.width + 2 * MARGIN, textWidth(heading, 22) + 2 * MARGIN),
    top + height + KEY + MARGIN / 2,
  ].map(Math.ceil);
  return svg(
    "svg",
    {
      width: size[0],
      height: size[1],
      viewBox: `0 0 ${size.join(" ")}`,
      role: "img",
      "font-family": "Helvetica, Arial, sans-serif",
      "stroke-linecap": "round",
      "stroke-linejoin": "round",
    },
    svg("title", {}, xmlText(title || "A network and its table")),
    svgOf([{ d: box([0, 0], size), fill: "paper" }], colours),
    title ? placed(MARGIN, MARGIN + 12, [words(heading, 0, { size: 22, fill: "ink", bold: true })]) : null,
    groups,
    placed(MARGIN, top + height + KEY * 0.65, key.shapes),
  );
}

const words = (text, x, style) => ({ text, at: [x, 0], size: 14, fill: "muted", align: "start", ...style });

/** Names beside the outermost nodes reach beyond the frame. */
const rimOf = ({ names }) => (names.every((name) => nodeLabel(name).inside) ? 0 : 45);

function networkPart(puzzle, drawn, strengths, marks, scale) {
  const radius = isLarge(puzzle)
    ? Math.max(2, Math.min(20, spacing(puzzle.points) * scale * 0.3))
    : nodeRadius(puzzle.names.length, 24);
  const side = rimOf(puzzle);
  const points = puzzle.points.map(([x, y]) => [x * scale + side, y * scale + side / 2]);
  const size = [FRAME[0] * scale + 2 * side, FRAME[1] * scale + side];
  const shapes = new NetworkSketch(puzzle, drawn, points, radius, scale ** 2).shapes(strengths, marks);
  return { width: size[0], shapes: [{ d: box([0, 0], size, 10), fill: "panel" }, ...shapes] };
}

function tablePart(headers, { title, rows, marks }, height) {
  const above = title ? CAPTION : 0;
  const side = Math.min(LARGEST_CELL, (height - above - headers.gutter) / rows.length);
  const width = headers.gutter + side * rows.length;
  const shapes = new TableSketch(headers, side, side * rows.length).shapes(rows, marks);
  if (title)
    shapes.push({ text: title, at: [(width + headers.gutter) / 2, -12], size: 16, fill: "ink", bold: true });
  return { width, shapes, drop: (height + above - width) / 2 };
}

function keyPart(puzzle, marks, tables, note) {
  const diode = (colour, fill) => (x) => [
    {
      d: line([
        [x - 4, 0],
        [x + 22, 0],
      ]),
      stroke: "wire",
      width: 2,
    },
    { d: `M${x + 3} -6v12l11-6ZM${x + 15} -6v12`, fill, stroke: colour, width: 2 },
  ];
  const ring = (stroke) => (x) => [{ d: circle([x + 12, 0], 4), fill: "paper", stroke, width: 2 }];
  const lock = (x) => {
    const { body, shackle, stroke } = padlock([x + 14, 0], 12);
    return [
      { d: shackle, stroke: "ink", width: stroke },
      { d: body, fill: "ink" },
    ];
  };
  const cell =
    (text, style, side = 20) =>
    (x) => [
      { d: box([x + 12 - side / 2, -side / 2], [side, side], 3), ...style },
      words(text, x + 12, { size: side * 0.7, fill: "ink", align: "middle" }),
    ];
  const has = (name) => marks.get(name)?.length;
  const anyCell = (...names) => tables.some((table) => names.some((name) => table.marks.get(name)?.length));
  const entries = [
    ["passes current →", diode("diode", "diode")],
    puzzle.given && ["given", lock],
    has("optional") && ["optional", diode("diode", "paper")],
    has("settled") && ["deduced", diode("muted", "muted")],
    has("open") && ["open", ring(has("settled") ? "muted" : "copy")],
    ["current", cell("1", { fill: "current" })],
    ["no current", cell("0", { fill: "none" })],
    ["hidden", cell("?", { stroke: "line" })],
    anyCell("implied-0", "implied-1") && ["settled, in a corner", cell("1", { fill: "current" }, 12)],
    anyCell("broken") && ["broken", cell("×", { stroke: "broken", width: 2 })],
    note && [note, () => []],
  ];
  let width = 0;
  const shapes = entries.filter(Boolean).flatMap(([meaning, symbol]) => {
    const x = width;
    width += 42 + textWidth(meaning, 13);
    return [...symbol(x), words(meaning, x + 28)];
  });
  return { width, shapes };
}
