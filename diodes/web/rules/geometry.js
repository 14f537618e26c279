// The shapes of the schematic, shared by the board and the pyvis graph. Points are [x, y].

// The same as in diodes/model/layout.py.
export const FRAME = [600, 500];
export const HAND_DRAWN = 25;

// A dead wire's diodes are drawn at this share of their size.
export const DEAD_SCALE = 0.68;

export const isLarge = (puzzle) => puzzle.names.length > HAND_DRAWN;

export const distance = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
export const between = (p, q, share) => [p[0] + (q[0] - p[0]) * share, p[1] + (q[1] - p[1]) * share];
export const nodeRadius = (nodes, largest = 23) => Math.min(largest, 84 / Math.sqrt(nodes));

/** The diode that blocks from→to. It conducts to→from, so its triangle points at `from`. */
export function diodeShape(from, to, radius, wires, scale = 1) {
  const length = distance(from, to) || 1;
  const size = Math.max(
    radius / 3,
    Math.min(radius * 1.05, 88 / Math.sqrt(wires), (length / 2 - radius) * 0.8),
  );
  const along = Math.min(length / 2 - size / 2, Math.max(length / 3 - size / 4, radius + size * 0.65));
  const at = alongWire(from, to, along, size * scale);
  return {
    centre: at(0, 0),
    size,
    triangle: [at(-0.45, 0), at(0.45, 0.52), at(0.45, -0.52)],
    bar: [at(-0.45, 0.56), at(-0.45, -0.56)],
  };
}

/** An open arrowhead that points from→to, `along` the wire. */
export function chevron(from, to, along, size) {
  const at = alongWire(from, to, along, size);
  return [at(-0.3, 0.5), at(0.3, 0), at(-0.3, -0.5)];
}

function alongWire(from, to, along, size) {
  const length = distance(from, to) || 1;
  const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return (forward, sideways) => [
    from[0] + dx * (along + forward * size) - dy * sideways * size,
    from[1] + dy * (along + forward * size) + dx * sideways * size,
  ];
}

export function distanceToSegment(point, p, q) {
  const dot = (point[0] - p[0]) * (q[0] - p[0]) + (point[1] - p[1]) * (q[1] - p[1]);
  return distance(point, between(p, q, Math.max(0, Math.min(1, dot / (distance(p, q) ** 2 || 1)))));
}

/** The index of the item with the least finite cost, or -1. */
export function cheapest(items, cost) {
  let [best, least] = [-1, Infinity];
  items.forEach((item, i) => {
    const value = cost(item, i);
    if (value < least) [best, least] = [i, value];
  });
  return best;
}

/** The index of the place that an arrow key leads to, or -1. */
export const nearestTowards = (places, [x, y], [dx, dy]) =>
  cheapest(places, ([px, py]) => {
    const [ahead, aside] = [(px - x) * dx + (py - y) * dy, Math.abs((px - x) * dy - (py - y) * dx)];
    return ahead > 1 ? ahead + 2 * aside : Infinity;
  });

/** The arc whose half of its wire is within `reach` of a point, or -1. */
export function arcNear(point, wires, points, reach) {
  const halves = wires.flatMap(([u, v]) => [
    [points[u], points[v]],
    [points[v], points[u]],
  ]);
  return cheapest(halves, ([from, to]) => {
    const gap = distanceToSegment(point, from, between(from, to, 0.5));
    // Where wires cross, the nearer diode wins.
    return gap > reach ? Infinity : gap + distance(point, between(from, to, 1 / 3)) / 20;
  });
}

/** The middle of a name beside its node: away from the wires, and within `room` of the frame's middle. */
export function besideNode({ wires }, points, node, { radius, size, letters, room }) {
  const [x, y] = points[node];
  const [halfWidth, gap] = [Math.min(letters, 12) * size * 0.3, radius + size * 0.2];
  const neighbours = wires.filter((wire) => wire.includes(node)).map(([u, v]) => points[u + v - node]);
  const places = [0, 1, 2, 3, 4, 5, 6, 7].map((eighth) => {
    const [dx, dy] = [Math.sin, Math.cos].map((part) => part((eighth * Math.PI) / 4));
    const at = [x + dx * gap + Math.round(dx) * halfWidth, y + dy * gap + (Math.round(dy) * size) / 2];
    const toWire = (to) => (dx * (to[0] - x) + dy * (to[1] - y)) / (distance(to, [x, y]) || 1);
    const outside = room && Math.abs(at[0] - FRAME[0] / 2) + halfWidth > room;
    // Of places that are clear, straight above or below takes the least width.
    return {
      at,
      cost: Math.max(0.3, ...neighbours.map(toWire)) + Math.abs(Math.round(dx)) / 9 + 2 * !!outside,
    };
  });
  return places[cheapest(places, ({ cost }) => cost)].at;
}

// If supported: Firefox has it from 125. Without it, a letter is taken to end with its accents.
const SEGMENTER = Intl.Segmenter && new Intl.Segmenter();

function lettersOf(name) {
  if (!SEGMENTER) return name.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
  // If supported: as above.
  return [...SEGMENTER.segment(name)].map((part) => part.segment);
}

/** Short names go inside a node. Longer ones go beside it, cut to fit. */
export function nodeLabel(name, most = 12) {
  const letters = lettersOf(name);
  const text = letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : name;
  return { text, length: letters.length, inside: letters.length <= 3 };
}

/** Each name in at most three letters: its first three, or where those clash, its first and last ones. */
export function abbreviated(names) {
  const spelt = names.map((name) => lettersOf(name).filter((letter) => letter.trim()));
  const ways = [3, 2, 1].map((first) =>
    spelt.map((letters) => letters.filter((_, i) => i < first || i >= letters.length - 3 + first).join("")),
  );
  return ways[cheapest(ways, (way) => -new Set(way).size)];
}
