"""The wires, the table and a placement as rows of cells, and rows as CSV."""

import re
from collections.abc import Iterable, Sequence
from typing import TypeAlias

from diodes.files import limits
from diodes.files.reading.names import folded
from diodes.files.reading.numerals import respellings
from diodes.files.spelling import defused, protected
from diodes.model.errors import InputError
from diodes.model.network import Network, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.table import CURRENT, DIAGONAL, NO_CURRENT, Table

Rows: TypeAlias = Sequence[Sequence[str | int]]

CORNER = "from \\ to"
TOO_LARGE = "This is too large to be read back from a spreadsheet. Keep it as a puzzle file."
_VALUES: dict[str, str | int] = {CURRENT: 1, NO_CURRENT: 0}


def wire_rows(network: Network) -> Rows:
    nodes = network.nodes
    # A list with no pair in it is refused, and in a list 2.0 would be read as the node 2.
    if not network.wires or respellings(set(nodes)):
        return _matrix(nodes, ([int((u, v) in network.arc_index) for v in nodes] for u in nodes))
    wired = {node for wire in network.wires for node in wire}
    alone = [(protected(node), "") for node in network.nodes if node not in wired]
    return [("from", "to"), *((protected(u), protected(v)) for u, v in network.wires), *alone]


def table_rows(table: Table) -> Rows:
    """A matrix, or a row for each measurement if the matrix would be too large to read back."""
    if _fits_matrix(table.nodes):
        cells = ([_VALUES.get(cell, cell) for cell in row] for row in table.rows)
        return _matrix(table.nodes, cells)
    _check_rows(sum(row.count(symbol) for row in table.rows for symbol in _VALUES))
    measured = table.measurements.items()
    rows = ((protected(s), protected(t), int(current)) for (s, t), current in measured)
    return [("from", "to", "result"), *rows]


def placement_rows(network: Network, blocked: Placement) -> Rows:
    _check_rows(len(network.arcs))
    diodes = set(blocked)
    arcs = ((protected(u), protected(v), int((u, v) in diodes)) for u, v in network.arcs)
    return [("from", "to", "blocked"), *arcs]


def given_rows(puzzle: Puzzle) -> Rows:
    """As a placement, but with only the given arcs."""
    _check_rows(len(given := puzzle.given))
    arcs = ((protected(u), protected(v), int(blocked)) for (u, v), blocked in given.items())
    return [("from", "to", "blocked"), *arcs]


def csv_of(rows: Rows) -> bytes:
    """With a byte-order mark, without which Excel takes UTF-8 for its own code page."""
    return "".join(",".join(map(_field, row)) + "\r\n" for row in rows).encode("utf-8-sig")


def _fits_matrix(nodes: Sequence[str]) -> bool:
    return (len(nodes) + 1) ** 2 <= limits.MOST_FILLED_CELLS


def _check_rows(count: int) -> None:
    if count >= limits.MOST_FILLED_ROWS:
        raise InputError(TOO_LARGE)


def _matrix(nodes: Sequence[str], cells: Iterable[Sequence[str | int]]) -> Rows:
    if not _fits_matrix(nodes):
        raise InputError(TOO_LARGE)
    names = list(map(protected, nodes))
    corner = "" if CORNER in map(folded, nodes) else CORNER
    return [[corner, *names], *([name, *row] for name, row in zip(names, cells, strict=True))]


def _field(cell: str | int) -> str:
    """Quotes more than the csv module does, so that no name passes for a comment or a separator."""
    text = str(cell)
    if text in (DIAGONAL, CORNER, "?") or re.fullmatch(r"\w*", text):
        return text
    return '"' + defused(text).replace('"', '""') + '"'
