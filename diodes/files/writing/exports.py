"""A puzzle's parts and a placement, in the format that a file's extension names."""

import io
import json
import re
from collections.abc import Iterable
from pathlib import Path

from diodes.files import disk
from diodes.files.reading.graphs.graphml import WIRES_KEY
from diodes.files.reading.placement import DIODES_SHEET, GIVEN_SHEET
from diodes.files.writing.sheets import (
    Rows,
    csv_of,
    given_rows,
    placement_rows,
    table_rows,
    wire_rows,
)
from diodes.model.errors import InputError, shown
from diodes.model.network import Network, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.words import listed

PARTS = ("wires", "table", "placement")
FORMATS = {
    ".csv": "text/csv",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".graphml": "application/graphml+xml",
}
# All that a spreadsheet's cell holds, less two apostrophes.
LONGEST_NAME = 32_765


def export(
    puzzle: Puzzle,
    path: disk.FilePath,
    *,
    blocked: Iterable[Iterable[str]] | None = None,
    part: str | None = None,
) -> None:
    """Write a `.csv`, `.xlsx` or `.graphml` file. A failure leaves an existing file whole.

    `part` is "wires", "table" or "placement". Without it a workbook has them all, with the puzzle's
    answer and its given arcs, and the other formats have the placement if `blocked` is given.
    Otherwise CSV has the table. Only a workbook holds given arcs, so for a puzzle that has some,
    the other formats need a `part` or a placement.
    """
    placement = None if blocked is None else puzzle.network.placement(blocked)
    with disk.blaming(str(path)):
        content = exported(puzzle, Path(path).suffix.lower(), placement, part)
    disk.write(path, content)


def exported(
    puzzle: Puzzle, extension: str, blocked: Placement | None = None, part: str | None = None
) -> bytes:
    if extension not in FORMATS:
        raise InputError(f"The name must end in {listed(FORMATS, 'or')}.")
    if part is not None and part not in PARTS:
        raise InputError(f"The part must be {listed(PARTS, 'or')}, not {shown(part)}.")
    if part == "placement" and blocked is None:
        raise InputError("There is no placement to write.")
    if puzzle.given and extension != ".xlsx" and part is None and blocked is None:
        raise InputError(
            f"A {extension} file cannot hold this puzzle's given arcs. "
            "Write an .xlsx file, which does, or name the one part that you want."
        )
    check_names(puzzle.network)
    if extension == ".graphml":
        if part == "table":
            raise InputError("GraphML holds the network, and not the table. Use CSV or xlsx.")
        content = _graphml(puzzle.network, None if part == "wires" else blocked)
    elif extension == ".csv":
        content = csv_of(
            _rows(puzzle, blocked, part or ("table", "placement")[blocked is not None])
        )
    else:
        from diodes.files.writing.workbook import workbook_of

        parts = [part] if part else PARTS[: 2 + (blocked is not None)]
        sheets = {name.capitalize(): _rows(puzzle, blocked, name) for name in parts}
        if part is None and puzzle.answer is not None:
            sheets[DIODES_SHEET] = placement_rows(puzzle.network, puzzle.answer)
        if part is None and puzzle.given:
            sheets[GIVEN_SHEET] = given_rows(puzzle)
        content = workbook_of(sheets)
    disk.check_size(content)
    return content


def check_names(network: Network) -> None:
    for node in network.nodes:
        if len(node) > LONGEST_NAME or re.search("[\ufffe\uffff]", node):
            raise InputError(f"Other programs cannot hold the name {shown(node)}. Rename the node.")


def _rows(puzzle: Puzzle, blocked: Placement | None, part: str) -> Rows:
    if part == "placement":
        return placement_rows(puzzle.network, blocked or ())
    return wire_rows(puzzle.network) if part == "wires" else table_rows(puzzle.table)


def _graphml(network: Network, blocked: Placement | None) -> bytes:
    """With a placement, the edges are the open arcs, so that a path in the graph is a current."""
    import networkx as nx

    graph: nx.Graph[str] = nx.Graph() if blocked is None else nx.DiGraph()
    graph.add_nodes_from(network.nodes)
    graph.add_edges_from(network.arcs)
    graph.remove_edges_from(blocked or ())
    graph.graph[WIRES_KEY] = json.dumps(network.wires, ensure_ascii=False)
    file = io.BytesIO()
    nx.write_graphml(graph, file)
    return file.getvalue()
