"""A puzzle from a file of wires and a file of measurements."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from diodes.files import disk
from diodes.files.puzzle_file import FORMAT, puzzle_in
from diodes.files.reading.document import Document, Source, from_grid, opened
from diodes.files.reading.encoding import checked_encoding, is_unicode
from diodes.files.reading.graphs import Graph, node_link
from diodes.files.reading.grid import Grid
from diodes.files.reading.measurements import Measurements, measurements_of
from diodes.files.reading.parts import parts_of
from diodes.files.reading.vocabulary import WIRE_SHEETS, keyword
from diodes.files.reading.wire_list import wires_of_grid
from diodes.model.errors import InputError
from diodes.model.network import Network
from diodes.model.puzzle import Puzzle
from diodes.model.table import table_of


@dataclass(frozen=True)
class Conversion:
    """A puzzle, and a sentence for each thing that was assumed or left out in reading it."""

    puzzle: Puzzle
    notices: tuple[str, ...]


def convert(
    wires: disk.FilePath, table: disk.FilePath | None = None, *, encoding: str | None = None
) -> Conversion:
    """Read wires and measurements from other programs' files. One workbook may hold both."""
    return conversion(Source.at(wires), None if table is None else Source.at(table), encoding)


def conversion(
    wires: Source | Puzzle,
    table: Source | None,
    encoding: str | None = None,
    *,
    needs_table: bool = True,
) -> Conversion:
    """A puzzle given as the wires keeps all but its table and its answer."""
    sources = [source for source in (wires, table) if isinstance(source, Source)]
    reader = _Reader(sources, encoding)
    puzzle, ordered = reader.wires(wires) if isinstance(wires, Source) else (wires, True)
    if table is None and isinstance(wires, Source) and reader.holds_table(wires):
        table = wires
    if table is not None:
        found = reader.measurements(table, puzzle.network)
        nodes = puzzle.network.nodes if ordered else found.order or puzzle.network.nodes
        network = Network(nodes, puzzle.network.wires)
        measured = table_of(network.nodes, found.cells)
        puzzle = replace(puzzle, network=network, table=measured, answer=None)
    elif needs_table:
        raise InputError(f"{sources[0].name}: This holds only wires. Give the table too.")
    else:
        reader.notices.append("There is no table, so every cell is hidden.")
    return Conversion(puzzle, tuple(dict.fromkeys(reader.notices)))


class _Reader:
    """Opens each file once, and puts its name before each notice and each fault."""

    def __init__(self, sources: list[Source], encoding: str | None) -> None:
        self.notices: list[str] = []
        self._documents: dict[Source, Document] = {}
        self._encoding = None if encoding is None else checked_encoding(encoding)
        # One choice serves both files, so it spares a Unicode one if the other needs it.
        self._legacy = [
            source
            for source in sources
            if isinstance(source.content, bytes)
            and not source.is_workbook
            and not is_unicode(source.content)
        ] or sources

    def wires(self, source: Source) -> tuple[Puzzle, bool]:
        """A puzzle on the file's wires, and whether the file gives its nodes an order."""
        with self._reading(source) as (document, notices):
            if isinstance(document, dict):
                if document.get("format") == FORMAT:
                    return puzzle_in(document), True
                document = node_link(document)
            if isinstance(document, Graph):
                wiring = document.wiring(notices)
            else:
                wiring = from_grid(document, "Wires", wires_of_grid, notices)
            network = wiring.network(notices)
            return Puzzle(network, table_of(network.nodes, {})), wiring.lists_nodes

    def holds_table(self, source: Source) -> bool:
        document = self._documents[source]
        if isinstance(document, dict):
            return document.get("format") == FORMAT
        if isinstance(document, Graph):
            return False
        if isinstance(document, Grid):
            return parts_of(document) is not None
        if len(document.titles) == 1:
            return parts_of(document.grid(document.titles[0])) is not None
        return any(keyword(title) not in WIRE_SHEETS for title in document.titles)

    def measurements(self, source: Source, network: Network) -> Measurements:
        nodes = network.nodes
        with self._reading(source, nodes) as (document, notices):
            if isinstance(document, dict) and document.get("format") == FORMAT:
                table = puzzle_in(document).table
                if set(table.nodes) != set(nodes):
                    raise InputError("This puzzle file has other nodes than the wires have.")
                return Measurements(dict(table.measurements), table.nodes)
            if isinstance(document, dict | Graph):
                raise InputError("This is a graph, not a table. Measurements are CSV, TSV or xlsx.")
            return from_grid(document, "Table", lambda grid: measurements_of(grid, nodes), notices)

    @contextmanager
    def _reading(
        self, source: Source, names: tuple[str, ...] = ()
    ) -> Iterator[tuple[Document, list[str]]]:
        notices: list[str] = []
        with disk.blaming(source.name):
            if source not in self._documents:
                encoding = self._encoding if source in self._legacy else None
                self._documents[source] = opened(source, encoding, notices, names)
            yield self._documents[source], notices
        self.notices += [f"{source.name}: {notice}" for notice in notices]
