"""Wires from an adjacency matrix."""

from diodes.files.reading.grid import Row, some
from diodes.files.reading.matrix import Matrix
from diodes.files.reading.names import Names, check_room
from diodes.files.reading.vocabulary import is_dash, is_mark, symbol_of
from diodes.files.reading.wiring import Wiring
from diodes.model.errors import InputError, shown
from diodes.model.families import node_name
from diodes.model.network import Arc
from diodes.model.table import CURRENT, NO_CURRENT

ALLOWED = "An adjacency matrix has 1 or yes for a wire, and 0, no or a blank for none."


def wires_of_matrix(matrix: Matrix) -> Wiring:
    grid, wiring = matrix.grid, _nodes(matrix)
    names = Names(list(wiring.nodes))
    sources, targets = matrix.axes(names)
    if missing := [node for node in sources if node not in targets]:
        row = matrix.rows[sources.index(missing[0])]
        raise InputError(f"On {grid.lines(row)}, {shown(missing[0])} has a row but no column.")
    marked: dict[Arc, Row] = {}
    loops = []
    for source, target, row, column in matrix.cells(names):
        text = grid.text(row, column)
        if source == target:
            loops += [shown(source)] * (symbol_of(text) == CURRENT)
        elif symbol_of(text) == CURRENT or text in ("x", "X"):
            marked[source, target] = row
        elif text and symbol_of(text) != NO_CURRENT and not is_dash(text):
            raise matrix.misfit(source, target, row, column, ALLOWED)
    order = {node: i for i, node in enumerate(sources)}
    _check_symmetry(matrix, marked, order)
    for u, v in sorted(marked, key=lambda arc: (order[arc[0]], order[arc[1]])):
        wiring.add_wire(u, v)
    matrix.note_shape()
    if loops:
        grid.notices.append(f"Ignored the diagonal, which joins {some(loops)} to itself.")
    grid.notices += names.notices()
    return wiring


def _nodes(matrix: Matrix) -> Wiring:
    grid, wiring = matrix.grid, Wiring()
    if (labels := matrix.labels) is not None:
        spots = [(row, labels) for row in matrix.rows]
    elif header := matrix.header:
        spots = [(header, column) for column in matrix.columns]
    else:
        check_room(len(matrix.rows), f"On {grid.lines(matrix.rows[-1])}")
        wiring.nodes = dict.fromkeys(map(node_name, range(len(matrix.rows))))
        grid.notices.append(
            f"This is an adjacency matrix without names, so its nodes are {some([*wiring.nodes])}."
        )
        return wiring
    for spot in spots:
        wiring.add_node(grid.text(*spot), grid.spot(*spot))
    if all(map(is_mark, wiring.nodes)):
        taken = some(list(map(shown, wiring.nodes)))
        grid.notices.append(f"Took {taken} as the names of a matrix's nodes, and not as its cells.")
    return wiring


def _check_symmetry(matrix: Matrix, marked: dict[Arc, Row], order: dict[str, int]) -> None:
    one_way = [(u, v) for u, v in marked if (v, u) not in marked]
    if not one_way:
        return
    if len({order[u] < order[v] for u, v in marked}) == 1:
        matrix.grid.notices.append("Only half of the matrix is filled in. Each mark is a wire.")
        return
    u, v = one_way[0]
    raise InputError(
        f"On {matrix.grid.lines(marked[u, v])}, row {u[:60]} has a wire to {v[:60]}, but row "
        f"{v[:60]} has none to {u[:60]}. A wire has no direction, so make the matrix symmetric, "
        "or fill in only one half."
    )
