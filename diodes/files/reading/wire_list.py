"""Wires from a grid, which is a list of pairs unless it is an adjacency matrix."""

import re
from collections.abc import Sequence
from itertools import takewhile

from diodes.files.reading import matrix
from diodes.files.reading.adjacency import wires_of_matrix
from diodes.files.reading.grid import Grid, Row, is_counter, some, used_columns
from diodes.files.reading.header import HEAD, Header, header_in, note_ignored
from diodes.files.reading.vocabulary import (
    DOUBTFUL_HEADERS,
    PRESENCE,
    is_mark,
    is_number,
    keyword,
    symbol_of,
)
from diodes.files.reading.wiring import Wiring
from diodes.model.errors import InputError, shown
from diodes.model.table import NO_CURRENT
from diodes.model.words import listed

ADD_HEADER = "Put the header from, to above the two columns of names."
NO_WIRES = "There are no wires in it. Give two names to a line, or an adjacency matrix."


def wires_of_grid(grid: Grid) -> Wiring:
    try:
        return _read(grid)
    except InputError:
        _refuse_adjacency_list(grid)
        raise


def _read(grid: Grid) -> Wiring:
    for start, row in enumerate(grid.rows[:HEAD]):
        if found := matrix.labelled(grid, start):
            return wires_of_matrix(found)
        header = header_in(grid, row)
        if header and not matrix.is_axis_titles(grid, start) and _is_header(grid, header, start):
            grid.skip(grid.rows[:start])
            return _under_header(grid, header, grid.rows[start + 1 :])
    titles = list(takewhile(lambda row: len(row.cells) == 1, grid.rows))
    body = grid.rows[len(titles) :]
    if not body:
        raise InputError(NO_WIRES)
    if square := _square(grid, grid.rows) or (titles and _square(grid, body)):
        grid.skip(titles if square.rows[0] not in titles else [])
        return wires_of_matrix(square)
    if _is_split_title(body):
        titles, body = [*titles, body[0]], body[1:]
    grid.skip(titles)
    if header := _doubtful_header(grid, body):
        return _under_header(grid, header, body[1:])
    source, target = _unheaded_columns(grid, body)
    ends, others = {body[0].at(source), body[0].at(target)}, _texts(body[1:])
    # 0 and 1 are how pandas heads columns that have no names.
    if (len(body) > 2 and not ends & others) or (ends == {"0", "1"} and ends - others and others):
        _note_stray(grid, body[0], ends - others, "If it is a header, make it from, to.")
    return _pairs(grid, body, source, target)


def _is_split_title(rows: list[Row]) -> bool:
    """A title that holds the separator has more cells than the pairs, and none of their names."""
    first, rest = rows[0], rows[1:]
    are_pairs = len(rest) > 1 and all(len(row.cells) <= 2 for row in rest)
    return are_pairs and len(first.cells) > 2 and _texts(rest).isdisjoint(first.texts)


def _refuse_adjacency_list(grid: Grid) -> None:
    """There, every node starts one row, and its neighbours follow."""
    nodes = {row.texts[0] for row in grid.rows}
    widest = max(grid.rows, key=lambda row: len(row.cells), default=None)
    if (
        widest is not None
        and len(widest.cells) > 2
        and len(nodes) == len(grid.rows)
        and all(len(set(row.texts) & nodes) == len(row.cells) for row in grid.rows)
        and all(min(row.cells) == min(widest.cells) for row in grid.rows)
    ):
        raise InputError(
            f"On {grid.lines(widest)}, {shown(widest.texts[0])} is followed by several nodes, as "
            "in an adjacency list. Give one pair to a line, as NetworkX's write_edgelist does."
        ) from None


def _note_stray(grid: Grid, row: Row, names: set[str], advice: str) -> None:
    strays = listed(map(shown, sorted(names)), "or")
    grid.notices.append(f"Read {grid.lines(row)} as a wire, though no other has {strays}. {advice}")


def _texts(rows: Sequence[Row]) -> set[str]:
    return {text for row in rows for text in row.cells.values()}


def _is_header(grid: Grid, header: Header, start: int) -> bool:
    """Nodes can be called `source` and `sink`."""
    words = {header.row.at(header.source), header.row.at(header.target)}
    below = _texts(grid.rows[start + 1 :])
    above = [
        {row.at(header.source), row.at(header.target)}
        for row in grid.rows[:start]
        if header.source in row.cells and header.target in row.cells
    ]
    if any(ends & words or ends <= below for ends in above) or (above and words & below):
        return False
    if words & below:
        grid.notices.append(
            f"Took {grid.lines(header.row)} as the header, though {shown(min(words & below))} is "
            "also a node. If it is a wire, put the header from, to above it."
        )
    return True


def _doubtful_header(grid: Grid, body: list[Row]) -> Header | None:
    """A first row such as `u,v` or `Node 1,Node 2`, if the names below are of another kind."""
    first = body[0]
    if len(first.cells) < 2 or len(body) < 2:
        return None
    (source, one), (target, other) = list(first.cells.items())[:2]
    words = (keyword(one), keyword(other))
    if words not in DOUBTFUL_HEADERS or (len(one) == 1 and words in (("a", "b"), ("1", "2"))):
        return None
    below = {row.at(column) for row in body[1:] for column in (source, target)}
    # An index column with no heading shows that pandas wrote this row, whatever the names are.
    indexed = source > min(body[1].cells) and is_counter(body[1:], min(body[1].cells))
    if not indexed and ({one, other} & below or _kind(one) in map(_kind, below)):
        return None
    grid.notices.append(f"Took {grid.lines(first)}, {shown(one)} and {shown(other)}, as a header.")
    return Header(first, source, target)


def _kind(name: str) -> str:
    """`Node 1` and `Node 7` are of one kind, and so are `u` and `w`."""
    return re.sub(r"\b[A-Z]\b", "A", re.sub(r"\b[a-z]\b", "a", re.sub(r"\d+", "0", name[:100])))


def _square(grid: Grid, rows: list[Row]) -> matrix.Matrix | None:
    found = matrix.unlabelled(grid, rows)
    if found and len(found.columns) == 2:
        names = found.header.texts if found.header else [row.texts[0] for row in rows]
        if all(is_number(name) or is_mark(name) for name in names):
            raise InputError(
                f"On {grid.lines(*rows)}, the numbers could be pairs of nodes or an adjacency "
                "matrix. Put from, to above pairs, or names above and beside a matrix."
            )
    return found


def _under_header(grid: Grid, header: Header, body: list[Row]) -> Wiring:
    others = header.others(grid, body)
    for column in header.named(PRESENCE):
        if row := next((row for row in body if symbol_of(row.at(column)) == NO_CURRENT), None):
            raise InputError(
                f"{grid.spot(row, column)}, {shown(header.row.at(column))} is "
                f"{shown(row.at(column))}, so this may be a measurement, or no wire at all. "
                "A wire list has only the pairs that share a wire."
            )
    note_ignored(grid, others.values())
    if again := [row for row in body if row.cells == header.row.cells]:
        grid.notices.append(f"Read {grid.lines(*again)} as a wire, though it repeats the header.")
    return _pairs(grid, body, header.source, header.target)


def _unheaded_columns(grid: Grid, body: list[Row]) -> tuple[int, int]:
    columns = used_columns(body)
    if len(columns) == 2:
        return columns[0], columns[1]
    if len(columns) == 3:
        last = [row.at(columns[2]) for row in body]
        indexed = is_counter(body, columns[0])
        weighted = all(is_number(text) or text.startswith("{") for text in last)
        if indexed and not weighted:
            grid.notices.append(f"Ignored {grid.column(columns[0])}, which numbers the rows.")
            return columns[1], columns[2]
        if weighted and not indexed and NO_CURRENT not in map(symbol_of, last):
            grid.notices.append(f"Ignored {grid.column(columns[2])}, taking it for weights.")
            return columns[0], columns[1]
    row = next((row for row in body if len(row.cells) > 2), None)
    if row is None:
        row = next(row for row in body if not row.cells.keys() <= body[0].cells.keys())
        raise InputError(f"On {grid.lines(row)}, the names are in other columns than above.")
    raise InputError(
        f"On {grid.lines(row)}, there are {len(row.cells):,} cells, and a wire has two ends. "
        f"{ADD_HEADER} A matrix needs the same names above and beside it."
    )


def _pairs(grid: Grid, body: list[Row], source: int, target: int) -> Wiring:
    wiring, repeats = Wiring(lists_nodes=False), []
    alone: dict[str, Row] = {}
    for row in body:
        u, v = grid.text(row, source), grid.text(row, target)
        for name, column in ((u, source), (v, target)):
            if name and name not in wiring.nodes:
                wiring.add_node(name, grid.spot(row, column))
        if not u:
            raise InputError(f"{grid.spot(row, source)}, the wire's first node is missing.")
        if u == v:
            raise InputError(f"On {grid.lines(row)}, a wire joins {shown(u)} to itself.")
        if not v:
            alone.setdefault(u, row)
        elif not wiring.add_wire(u, v):
            repeats.append(row)
    if not wiring.wires:
        raise InputError(NO_WIRES)
    _check_alone(grid, wiring, alone)
    ends = {body[-1].at(source), body[-1].at(target)}
    if len(body) > 2 and not alone.keys() & ends and not ends & _texts(body[:-1]):
        _note_stray(grid, body[-1], ends, "If it is a total or a note, delete it.")
    if repeats:
        grid.notices.append(f"A wire given again, on {grid.lines(*repeats)}, was counted once.")
    return wiring


def _check_alone(grid: Grid, wiring: Wiring, alone: dict[str, Row]) -> None:
    """A name by itself is a node without wires, unless it looks like a wire gone wrong."""
    wired = {node for wire in wiring.wires for node in wire}
    for name, row in alone.items():
        if name in wired:
            raise InputError(f"On {grid.lines(row)}, the wire from {shown(name)} has no other end.")
        ends = [part for part in re.split(r"[\s,;|>–—-]+", name[:200]) if part]
        if row.width == 1 and not grid.in_sheet and len(ends) == 2 and wired.intersection(ends):
            raise InputError(
                f"On {grid.lines(row)}, {shown(name)} is not separated as the other lines are."
            )
    if alone:
        names, lines = some(list(map(shown, alone))), grid.lines(*alone.values())
        grid.notices.append(f"A name by itself is a node without wires: {names}, on {lines}.")
