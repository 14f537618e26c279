// Whether what a file holds has the shape that it should. One that is far off may throw.

export const isText = (value) => typeof value === "string";
export const isCount = (value) => Number.isSafeInteger(value) && value >= 0;
export const isTime = (value) => Number.isFinite(value) && value >= 0;
export const isPair = (value, isItem) => value.length === 2 && value.every(isItem);
export const isBelow = (limit) => (value) => isCount(value) && value < limit;

export function isPuzzle({
  title,
  names,
  points,
  wires,
  rows,
  answer,
  count,
  given = /** @type {any} */ (null),
}) {
  const forEachNode = (list, isItem) => list.length === names.length && list.every(isItem);
  const areDistinctArcs = (arcs) =>
    arcs.every(isBelow(2 * wires.length)) && new Set(arcs).size === arcs.length;
  const isRow = (row, from) =>
    row.length === names.length && /^[01?]*-[01?]*$/.test(row) && row[from] === "-";
  return (
    [title, names[0], ...names].every(isText) &&
    forEachNode(points, (point) => isPair(point, Number.isFinite)) &&
    forEachNode(rows, isRow) &&
    wires.every((wire) => isPair(wire, isBelow(names.length)) && wire[0] !== wire[1]) &&
    (answer === null || answer.every(isBelow(2 * wires.length))) &&
    (count === null || [count.min, count.max ?? 0].every(isCount)) &&
    (!given || areDistinctArcs([...given.blocked, ...given.open]))
  );
}
