"""The strict reader of an adjacency matrix."""

from collections.abc import Iterator, Sequence

from diodes.files.reading.choices import MATRIX, Choices, Mentioned
from diodes.files.reading.deciding import Doubt
from diodes.files.reading.grid import Grid, some
from diodes.files.reading.headers import BLANK
from diodes.files.reading.marks import DASHES, USUAL, is_mark, reader_of, unknown_mark
from diodes.files.reading.matrix import Matrix, matrix_in
from diodes.files.reading.names import Names, check_room
from diodes.files.reading.numerals import is_number
from diodes.files.reading.wiring import Wiring
from diodes.model.errors import InputError, shown
from diodes.model.families import node_name
from diodes.model.network import Arc
from diodes.model.table import CURRENT, NO_CURRENT

ALLOWED = "An adjacency matrix has 1 or yes for a wire, and 0, no or a blank for none."


def read_matrix(grid: Grid, recipe: Choices, mentioned: Mentioned) -> Wiring:
    matrix = matrix_in(grid, recipe)
    wiring = _nodes(matrix, mentioned)
    names, order = Names(list(wiring.nodes)), {node: i for i, node in enumerate(wiring.nodes)}
    cells = dict(_filled(matrix, names, recipe.marks))
    marked = [arc for arc, is_wire in cells.items() if is_wire and arc[0] != arc[1]]
    loops = [shown(node) for node in order if cells.get((node, node))]
    sides = {order[u] < order[v] for u, v in cells if u != v}
    is_symmetric = set(marked) == {(v, u) for u, v in marked}
    is_directed = not is_symmetric and len(sides) > 1
    wiring.is_directed = is_directed if recipe.directed is None else recipe.directed
    for u, v in sorted(marked, key=lambda arc: (order[arc[0]], order[arc[1]])):
        wiring.add_wire(u, v, wiring.is_directed)
    if not is_symmetric and recipe.directed is None:
        grid.notices.append(
            "The matrix is not symmetric, so a wire that is marked only one way has a diode."
            if is_directed
            else "Only half of the matrix is filled in. Each mark is a wire, with no diode."
        )
    if loops:
        grid.notices.append(f"Ignored the diagonal, which joins {some(loops)} to itself.")
    grid.notices += names.notices()
    return wiring


def _filled(
    matrix: Matrix, names: Names, marks: Sequence[str] | None
) -> Iterator[tuple[Arc, bool]]:
    """Whether each cell that says anything is a wire. Without `marks`, every number but 0 is."""
    meaning = reader_of(marks)
    for u, v, row, column in matrix.cells(names):
        symbol = meaning(text := matrix.grid.text(row, column))
        if symbol in (CURRENT, NO_CURRENT):
            yield (u, v), symbol == CURRENT
        elif u == v or not text or text in DASHES:
            continue
        elif text in ("x", "X") or (not marks and is_number(text)):
            yield (u, v), True
        else:
            fault = f"{matrix.misfit(u, v, row, column)} {ALLOWED}"
            if is_number(text):  # They could be distances, which every pair has.
                raise Doubt(fault, {"format": MATRIX, "marks": None})
            texts = (row.at(column) for u, v, row, column in matrix.cells(names) if u != v)
            raise unknown_mark(fault, texts, None if marks == USUAL else marks)


def _nodes(matrix: Matrix, mentioned: Mentioned) -> Wiring:
    grid, wiring, size = matrix.grid, Wiring(), len(matrix.rows)
    sides = {"row": matrix.names_beside(), "column": matrix.names_above()}
    for axis, other in (("row", "column"), ("column", "row")):
        known = Names([row.at(column) for row, column in sides[other]])
        for spot in sides[axis] if known.nodes else ():
            if (name := grid.text(*spot)) not in known:
                raise InputError(f"{grid.spot(*spot)}, {shown(name)} has a {axis} but no {other}.")
    for spot in sides["row"] or sides["column"]:
        wiring.add_node(grid.text(*spot), grid.spot(*spot))
    check_room(size, f"On {grid.lines(matrix.rows[-1])}")
    if (names := list(wiring.nodes)) and all(map(is_mark, names)):
        grid.notices.append(
            f"Took {some(names)} as the names of a matrix's nodes, and not as cells."
        )
    # R calls columns without names V1, V2 and so on. The table may know better.
    if not names or (not sides["row"] and names == [f"V{i + 1}" for i in range(size)]):
        names = _made_up(names, size, mentioned)
        matrix.header, wiring.nodes = BLANK, dict.fromkeys(names)
        grid.notices.append(f"This matrix has no names of its own, so its nodes are {some(names)}.")
    return wiring


def _made_up(by_r: list[str], size: int, mentioned: Mentioned) -> list[str]:
    """Letters or R's names, unless the table has numbers and shows whether they start at 0."""
    names, numbers = by_r or list(map(node_name, range(size))), list(map(str, range(size + 1)))
    used = mentioned(names + numbers)
    if used and used.isdisjoint(names) and (by_r or ("0" in used) != (str(size) in used)):
        return numbers[:-1] if "0" in used else numbers[1:]
    return names
