// What pointing at a cell, a node or an arc lights up, and the sentence that goes with it.
//
// A spot is {cell: [from, to]}, {node} or {arc}. A light holds a spot and may add `route`,
// `diodes` and `ringed` (arcs), `nodes`, `barred` nodes, `cells`, `links`
// (cells drawn as current), a `tone` ("broken" or "copy") and `text`.

import { head, measured, tail } from "./circuit.js";
import { givenStates } from "./given.js";
import { arcName, arcNames, fromTo, listed, nodeName } from "./words.js";

export const sameSpot = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** Without a circuit there are no diodes to speak of, only measurements. */
export function explain(puzzle, circuit, spot) {
  if (spot.cell) return circuit ? explainCell(circuit, spot.cell) : explainMeasurement(puzzle, spot.cell);
  if (givenStates(puzzle).has(spot.arc)) return explainGiven(puzzle, spot.arc, circuit?.blocked);
  if (!circuit) return spot;
  return "node" in spot ? explainNode(circuit, spot.node) : explainArc(circuit, spot.arc);
}

function explainCell(circuit, cell) {
  const { puzzle } = circuit;
  const { route, diodes } = circuit.witness(cell);
  const ok = measured(puzzle, cell) !== !circuit.conducts(cell);
  const ends = fromTo(puzzle, cell);
  const light = { cell, route, diodes, nodes: cell, tone: ok ? null : "broken" };
  if (route.length) {
    const between = route.slice(1).map((arc) => nodeName(puzzle, tail(puzzle, arc)));
    const way = between.length ? `through ${listed(between)}` : "along their wire";
    return { ...light, text: `Current ${ok ? "flows" : "leaks"} ${ends} ${way}.` };
  }
  const start = ok ? `No current gets ${ends}:` : `Current should get ${ends}, but`;
  const arcs = arcNames(puzzle, diodes);
  const causes = [
    "no wires join them",
    `the diode against ${arcs} stops it`,
    `the diodes against ${arcs} stop it`,
  ];
  return { ...light, text: `${start} ${causes[Math.min(diodes.length, 2)]}.` };
}

function explainMeasurement(puzzle, cell) {
  const value = measured(puzzle, cell);
  const start =
    value === null ? "Not measured: whether current gets" : `Measured: ${value ? "" : "no "}current gets`;
  return { cell, nodes: cell, text: `${start} ${fromTo(puzzle, cell)}.` };
}

function explainNode(circuit, node) {
  const name = (each) => nodeName(circuit.puzzle, each);
  const [, ...reached] = circuit.reach(node);
  const others = reached.map(([other]) => other).sort((a, b) => a - b);
  const whom = others.length ? listed(others.map(name)) : "no other node";
  return {
    node,
    route: reached.map(([, arc]) => arc),
    nodes: [node, ...others],
    text: `Current from ${name(node)} reaches ${whom}.`,
  };
}

/** `blocked` is the set of diodes on the board, if it has any. */
export function explainGiven(puzzle, arc, blocked = null) {
  const state = givenStates(puzzle).get(arc);
  const start = `${arcName(puzzle, arc)} is given as ${state}`;
  if (!blocked || blocked.has(arc) === (state === "blocked"))
    return { arc, text: `${start}, so it cannot change.` };
  return {
    arc,
    tone: "broken",
    text: `${start}, but these diodes ${state === "open" ? "block it" : "leave it open"}.`,
  };
}

function explainArc({ puzzle, blocked }, arc) {
  const back = fromTo(puzzle, [head(puzzle, arc), tail(puzzle, arc)]);
  const other = blocked.has(arc ^ 1) ? "Another blocks the way back." : `Current can still pass ${back}.`;
  const name = arcName(puzzle, arc);
  return { arc, text: blocked.has(arc) ? `A diode blocks ${name}. ${other}` : `${name} is open.` };
}
