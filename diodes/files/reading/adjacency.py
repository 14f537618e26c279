"""The strict reader of an adjacency matrix."""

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
from diodes.model.table import CURRENT, NO_CURRENT

ALLOWED = "An adjacency matrix has 1 or yes for a wire, and 0, no or a blank for none."


def read_matrix(grid: Grid, recipe: Choices, mentioned: Mentioned) -> Wiring:
    """Without marks in the recipe, every number but 0 is a wire."""
    matrix, meaning = matrix_in(grid, recipe), reader_of(recipe.marks)
    wiring = _nodes(matrix, mentioned)
    names = Names(list(wiring.nodes))
    marked, loops, sides = [], [], set[bool]()
    order = {node: i for i, node in enumerate(wiring.nodes)}
    for u, v, row, column in matrix.cells(names):
        symbol = meaning(text := grid.text(row, column))
        is_weight = not recipe.marks and symbol is None and is_number(text)
        if u == v:
            loops += [shown(u)] * (symbol == CURRENT)
            continue
        if symbol == CURRENT or is_weight or (symbol is None and text in ("x", "X")):
            marked.append((u, v))
        elif not text or (symbol is None and text in DASHES):
            continue
        elif symbol != NO_CURRENT:
            fault = f"{matrix.misfit(u, v, row, column)} {ALLOWED}"
            if is_number(text):  # They could be distances, which every pair has.
                raise Doubt(fault, {"format": MATRIX, "marks": None})
            texts = (row.at(column) for u, v, row, column in matrix.cells(names) if u != v)
            raise unknown_mark(fault, texts, None if recipe.marks == USUAL else recipe.marks)
        sides.add(order[u] < order[v])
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
    numbers, names = [str(i) for i in range(size + 1)], list(wiring.nodes)
    if names and all(map(is_mark, names)):
        grid.notices.append(
            f"Took {some(names)} as the names of a matrix's nodes, and not as cells."
        )
    # R calls columns without names V1, V2 and so on. The table may know better.
    if not names or (not sides["row"] and names == [f"V{number}" for number in numbers[1:]]):
        used = mentioned((names := names or list(map(node_name, range(size)))) + numbers)
        if (
            used
            and used.isdisjoint(names)
            and (wiring.nodes or ("0" in used) != (str(size) in used))
        ):
            names = numbers[:-1] if "0" in used else numbers[1:]
        matrix.header, wiring.nodes = BLANK, dict.fromkeys(names)
        grid.notices.append(f"This matrix has no names of its own, so its nodes are {some(names)}.")
    return wiring
