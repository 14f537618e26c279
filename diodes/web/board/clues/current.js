// The win: current spreads through the whole network, a wave at a time.

import { head, range } from "../../rules/circuit.js";
import { wantsStillness } from "../dom.js";

const WAVE_MS = 170;
const LONGEST_MS = 1800;

/** Each wave is {arcs, nodes}. They set out from the node that reaches most, and then from what is left. */
function wavesOf(circuit) {
  const { puzzle, exits, blocked } = circuit;
  const sources = range(exits.length).sort(
    (one, other) => circuit.reach(other).size - circuit.reach(one).size,
  );
  const [waves, live] = [[], new Set()];
  for (const source of sources) {
    for (let nodes = live.has(source) ? [] : [source]; nodes.length; ) {
      for (const node of nodes) live.add(node);
      const arcs = nodes.flatMap((node) => exits[node]).filter((arc) => !blocked.has(arc));
      waves.push({ arcs, nodes });
      nodes = [...new Set(arcs.map((arc) => head(puzzle, arc)))].filter((node) => !live.has(node));
    }
  }
  return waves;
}

export class Current {
  waves = [];
  reached = 0;

  constructor(onSpread) {
    this.onSpread = onSpread;
  }

  /** With null, it stops. */
  flowThrough(circuit) {
    if (circuit === this.circuit) return;
    clearInterval(this.timer);
    this.circuit = circuit;
    this.waves = circuit ? wavesOf(circuit) : [];
    this.reached = wantsStillness() ? this.waves.length : 1;
    if (circuit)
      this.timer = setInterval(() => this.spread(), Math.min(WAVE_MS, LONGEST_MS / this.waves.length));
  }

  spread() {
    if (++this.reached >= this.waves.length) clearInterval(this.timer);
    this.onSpread();
  }

  get light() {
    const waves = this.waves.slice(0, this.reached);
    return { route: waves.flatMap(({ arcs }) => arcs), nodes: waves.flatMap(({ nodes }) => nodes) };
  }
}
