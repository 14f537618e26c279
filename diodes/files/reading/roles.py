"""Whether a file that comes alone is a table for the wires on the board, or has its own wires."""

from typing import Literal

from diodes.files.reading.choices import Ambiguous
from diodes.files.reading.conversion import conversion
from diodes.files.reading.document import Source, holds_table, likeliest_grid, opened
from diodes.files.reading.graphs.graph import Graph
from diodes.files.reading.header import HEAD, header_in
from diodes.files.reading.vocabulary import RESULT
from diodes.model.errors import InputError
from diodes.model.network import Network
from diodes.model.puzzle import Puzzle
from diodes.model.table import table_of


def role_of(source: Source, network: Network) -> Literal["table", "wires", "either"]:
    """By content alone. "wires" is also for a whole puzzle, and for a file that is neither."""
    try:
        document = opened(source, None, [], network.nodes)
        if isinstance(document, dict | Graph):
            return "wires"
        is_wires = _reads(source, None)
        if is_wires and holds_table(document):
            return "wires"
        grid = likeliest_grid(document, "Table")
        headers = filter(None, (header_in(grid, row, False) for row in grid.rows[:HEAD]))
        if any(header.named(RESULT) for header in headers):
            return "table"
    except InputError:
        return "wires"
    if not _reads(Puzzle(network, table_of(network.nodes, {})), source):
        return "wires"
    return "either" if is_wires else "table"


def _reads(wires: Source | Puzzle, table: Source | None) -> bool:
    try:
        conversion(wires, table, needs_table=False)
    except InputError as fault:
        return isinstance(fault, Ambiguous)
    return True
