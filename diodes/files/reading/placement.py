"""The diodes in a file: a result, a list of arcs, or wires with their directions."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial

from diodes.files import disk
from diodes.files.reading.books.workbook import Workbook
from diodes.files.reading.choices import UNDECIDED, Ambiguous, Choices, Mentioned, Reading
from diodes.files.reading.document import Document, Source, opened
from diodes.files.reading.graphs.graph import Graph
from diodes.files.reading.grid import Grid, Row
from diodes.files.reading.headers import HEAD, named, says_ends, split
from diodes.files.reading.marks import symbol_of
from diodes.files.reading.names import Names
from diodes.files.reading.sheets import from_grid, grids_for
from diodes.files.reading.vocabulary import BLOCKED
from diodes.files.reading.wire_recipes import wires_of
from diodes.files.reading.wiring import Wiring
from diodes.files.result_file import placement_in
from diodes.model.errors import InputError, shown
from diodes.model.network import Arc, Network, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.table import CURRENT, NO_CURRENT
from diodes.model.words import arrow, some_arrows

SHAPE = "A placement has the header from, to, blocked, and 1 or 0 for each arc."
DIODES_SHEET, GIVEN_SHEET = "Diodes", "Given"


def load_placement(
    path: disk.FilePath, network: Network, *, directed: bool | None = None
) -> Placement | None:
    """The diodes in a result, a puzzle file, an export or a directed file. None if it has none.

    With `directed`, each row of a plain list of pairs is a direction that conducts.
    """
    return placement_at(Source.at(path), network, choices=Choices(directed=directed))


def placement_at(
    source: Source,
    network: Network,
    notices: list[str] | None = None,
    *,
    as_plan: bool = False,
    choices: Choices = UNDECIDED,
) -> Placement | None:
    """A workbook can have both a placement and the puzzle's own diodes, which are the plan."""
    choices.check("wires")
    said: list[str] = []
    with disk.blaming(source.name):
        document = opened(source, None, [], network.nodes, choices)
        if isinstance(document, dict):
            return placement_in(document, network)
        if isinstance(document, Puzzle):
            answer = document.answer
            return None if answer is None else network.placement(answer, "the answer")
        arcs = arcs_on_sheet(document, DIODES_SHEET, network) if as_plan else None
        grids = () if isinstance(document, Graph) else grids_for(document, "Placement")
        if arcs is None and not isinstance(document, Graph) and any(_header(it) for _, it in grids):
            arcs = from_grid(document, "Placement", partial(_listed, network=network), [])
        if arcs is not None:
            return network.placement(arc for arc, is_blocked in arcs.items() if is_blocked)
        placement = _of_wires(document, choices, network, said)
    if notices is not None:
        notices += [f"{source.name}: {notice}" for notice in said]
    return placement


def wiring_in(
    document: Document, choices: Choices, mentioned: Mentioned, said: list[str]
) -> Wiring:
    if isinstance(document, Grid | Workbook):
        return from_grid(document, "Wires", lambda it: wires_of(it, choices, mentioned), said)
    if name := choices.for_grids():
        raise InputError(f"This format has no {name} to choose.")
    if not isinstance(document, Graph):
        raise InputError("This is a result, which has diodes but no wires.")
    return document.wiring(said, mentioned, choices.directed)


def _of_wires(document: Document, choices: Choices, network: Network, said: list[str]) -> Placement:
    names = Names(network.nodes)

    def mentioned(texts: Collection[str]) -> set[str]:
        return {text for text in texts if text in names}

    wiring = wiring_in(document, choices, mentioned, said)
    if not wiring.is_directed:
        fault = f"This has no directions, so it is not a result file or a placement. {SHAPE}"
        if isinstance(document, Graph) and document.directed is False:
            raise InputError(fault)
        words = "with current only from the first node of each pair to the second"
        raise Ambiguous(fault, "wires", [Reading(words, replace(choices, directed=True))])
    return _blocked_by(wiring, network, names, said)


def _blocked_by(wiring: Wiring, network: Network, names: Names, said: list[str]) -> Placement:
    """A wire that the file lacks is blocked both ways."""
    nodes = {node: names.get(node) or node for node in wiring.nodes}
    expected = set(network.nodes) & set(network.nodes if wiring.lists_nodes else nodes.values())
    if odd := set(nodes.values()) ^ expected:
        raise InputError(f"The node {shown(min(odd))} is not in both the file and the puzzle.")
    arcs = {(nodes[u], nodes[v]): (u, v) for wire in wiring.wires for u, v in (wire, wire[::-1])}
    if stray := next((arc for arc in arcs if arc not in network.arc_index), None):
        raise InputError(f"The edge {arrow(stray)} is on no wire.")
    if lacking := [arc for arc in network.wires if arc not in arcs]:
        said.append(f"It lacks {some_arrows(lacking)} either way, so both ways are blocked.")
    return network.placement(
        it for it in network.arcs if it not in arcs or arcs[it] in wiring.blocked
    )


def arcs_on_sheet(document: Document, title: str, network: Network) -> dict[Arc, bool] | None:
    """Whether each arc on a workbook's sheet is blocked. None if no such sheet lists arcs."""
    if not isinstance(document, Workbook) or title not in document.titles:
        return None
    with disk.blaming(f"Sheet {title!r}"):
        return _listed(grid, network) if _header(grid := document.grid(title)) else None


def _header(grid: Grid) -> Row | None:
    rows = (row for row in grid.rows[:HEAD] if len(says_ends(row)) == 1)
    return next((row for row in rows if len(named(row, BLOCKED)) == 1), None)


def _listed(grid: Grid, network: Network) -> dict[Arc, bool]:
    if (header := _header(grid)) is None:
        raise InputError(f"This is not a result file or a placement. {SHAPE}")
    ((source, target),), (column,) = says_ends(header), named(header, BLOCKED)
    names, seen = Names(network.nodes), dict[Arc, tuple[str, Row]]()
    for row in split(grid, header.number)[1]:
        arc = names.at(grid, row, source), names.at(grid, row, target)
        symbol = symbol_of(text := grid.text(row, column))
        if arc not in network.arc_index:
            raise InputError(f"On {grid.lines(row)}, {arrow(arc)} is on no wire.")
        if symbol is None or symbol not in (CURRENT, NO_CURRENT):
            raise InputError(f"{grid.spot(row, column)}, blocked is {shown(text)}. {SHAPE}")
        if seen.setdefault(arc, (symbol, row))[0] != symbol:
            raise InputError(f"The {grid.lines(seen[arc][1], row)} disagree about {arrow(arc)}.")
    return {arc: symbol == CURRENT for arc, (symbol, _) in seen.items()}
