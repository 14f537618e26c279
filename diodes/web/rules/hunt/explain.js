// What pointing lights up in a hunt. A light is described in ../explain.js.

import { tail } from "../circuit.js";
import { explain } from "../explain.js";
import { arcName, fromTo, listed, nodeName } from "../words.js";

/** `current` is undefined until the cell is measured. The `circuit` is the plan, with any marks. */
export function explainReading(circuit, cell, current, hasMarks) {
  const { puzzle } = circuit;
  const { route, diodes } = circuit.witness(cell);
  const between = route.slice(1).map((arc) => nodeName(puzzle, tail(puzzle, arc)));
  const way = between.length ? `through ${listed(between)}` : "along their wire";
  const [who, ends] = [hasMarks ? "Your marks predict" : "The plan predicts", fromTo(puzzle, cell)];
  const light = { cell, route, ringed: diodes, nodes: cell };
  if (current === undefined) {
    return {
      ...light,
      text: route.length ? `${who} current ${ends}, ${way}.` : `${who} no current ${ends}.`,
    };
  }
  light.isDark = !current;
  const read = `${current ? "Current" : "No current"} ${ends}`;
  if (current === circuit.conducts(cell)) return { ...light, text: `${read}, as ${who.toLowerCase()}.` };
  const text = current
    ? `${read}, though the ringed diodes should stop it.`
    : `${read}. It should flow ${way}.`;
  return { ...light, links: current ? [cell] : [], tone: "broken", text };
}

export function explainProbe(circuit, node, isProbed) {
  const light = explain(circuit.puzzle, circuit, { node });
  const name = nodeName(circuit.puzzle, node);
  const text = isProbed
    ? `One probe is on ${name}. Pick the node to measure to.`
    : light.text.replace(" reaches ", " should reach ");
  return { ...light, text };
}

export const faultName = (plan, arc) =>
  `${plan.blocked.has(arc) ? "a missing" : "an extra"} diode against ${arcName(plan.puzzle, arc)}`;

export function explainMark(plan, arc, { marks, marking }, press) {
  const fault = faultName(plan, arc);
  if (marks.includes(arc))
    return { arc, text: `Marked: ${fault}.${marking ? ` ${press} to clear it.` : ""}` };
  return marking ? { arc, text: `${press} to mark ${fault}.` } : explain(plan.puzzle, plan, { arc });
}
