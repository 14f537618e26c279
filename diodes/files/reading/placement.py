"""A placement or a plan, from any file that holds diodes."""

from diodes.files import disk
from diodes.files.puzzle_file import FORMAT, puzzle_in
from diodes.files.reading.books.workbook import Workbook
from diodes.files.reading.document import Source, from_grid, opened
from diodes.files.reading.graphs.graph import Graph
from diodes.files.reading.graphs.node_link import node_link
from diodes.files.reading.grid import Grid, Row
from diodes.files.reading.header import HEAD, header_in
from diodes.files.reading.names import Names
from diodes.files.reading.vocabulary import BLOCKED, symbol_of
from diodes.files.reading.wiring import Wiring
from diodes.files.result_file import placement_in
from diodes.model.errors import InputError, shown
from diodes.model.network import Arc, Network, Placement
from diodes.model.table import CURRENT, NO_CURRENT
from diodes.model.words import arrow

SHAPE = "A placement has the header from, to, blocked, and 1 or 0 for each arc."
DIODES_SHEET = "Diodes"


class NoPlacement(InputError):
    """The rows have no column of diodes."""


def load_placement(path: disk.FilePath, network: Network) -> Placement | None:
    """The diodes in a result, a puzzle file, an export or a directed file. None if it has none."""
    return placement_at(Source.at(path), network)


def placement_at(
    source: Source, network: Network, notices: list[str] | None = None, *, as_plan: bool = False
) -> Placement | None:
    """A workbook can have both a placement and the puzzle's own diodes, which are the plan."""
    said: list[str] = []
    with disk.blaming(source.name):
        document = opened(source, None, [], network.nodes)
        if isinstance(document, dict):
            if document.get("format") == FORMAT:
                answer = puzzle_in(document).answer
                return None if answer is None else network.placement(answer, "the answer")
            if "nodes" not in document:
                return placement_in(document, network)
            document = node_link(document)
        if isinstance(document, Graph):
            wiring = document.wiring(said, lambda names: set(names) & set(network.nodes), None)
            if notices is not None:
                notices += [f"{source.name}: {notice}" for notice in said]
            return _of_wiring(wiring, network)
        if as_plan and isinstance(document, Workbook) and DIODES_SHEET in document.titles:
            return listed_diodes(document.grid(DIODES_SHEET), network)
        return from_grid(document, "Placement", lambda grid: listed_diodes(grid, network), [])


def _of_wiring(wiring: Wiring, network: Network) -> Placement:
    if not wiring.is_directed:
        raise InputError("This has no directions, so it does not say where the diodes are.")
    if odd := wiring.nodes.keys() ^ set(network.nodes):
        raise InputError(f"The node {shown(min(odd))} is not in both the file and the puzzle.")
    if stray := next((wire for wire in wiring.wires if wire not in network.arc_index), None):
        raise InputError(f"The edge {arrow(stray)} is on no wire.")
    conducting = {arc for u, v in wiring.wires for arc in ((u, v), (v, u))} - wiring.blocked
    return network.placement(set(network.arcs) - conducting)


def listed_diodes(grid: Grid, network: Network) -> Placement:
    headers = ((start, header_in(grid, row)) for start, row in enumerate(grid.rows[:HEAD]))
    start, header = next(((start, header) for start, header in headers if header), (0, None))
    if header is None or len(columns := header.named(BLOCKED)) != 1:
        raise NoPlacement(f"This is not a result file or a placement. {SHAPE}")
    names = Names(network.nodes)
    seen: dict[Arc, tuple[str | None, Row]] = {}
    for row in grid.rows[start + 1 :]:
        arc = names.at(grid, row, header.source), names.at(grid, row, header.target)
        symbol = symbol_of(text := grid.text(row, columns[0]))
        if arc not in network.arc_index:
            raise InputError(f"On {grid.lines(row)}, {arrow(arc)} is on no wire.")
        if symbol not in (CURRENT, NO_CURRENT):
            raise InputError(f"{grid.spot(row, columns[0])}, blocked is {shown(text)}. {SHAPE}")
        earlier, first = seen.setdefault(arc, (symbol, row))
        if earlier != symbol:
            raise InputError(f"The {grid.lines(first, row)} disagree about {arrow(arc)}.")
    return network.placement(arc for arc, (symbol, _) in seen.items() if symbol == CURRENT)
