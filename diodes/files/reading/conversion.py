"""A puzzle from a file of wires and a file of measurements."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import PurePath

from diodes.files import disk
from diodes.files.puzzle_file import FORMAT, puzzle_in
from diodes.files.reading.books.workbook import Workbook
from diodes.files.reading.choices import UNDECIDED, Choices, Mentioned
from diodes.files.reading.document import Document, Source, from_grid, holds_table, opened
from diodes.files.reading.encoding import checked_encoding, is_unicode
from diodes.files.reading.graphs.graph import Graph
from diodes.files.reading.graphs.node_link import node_link
from diodes.files.reading.measurements import measurements_of
from diodes.files.reading.names import Names
from diodes.files.reading.neighbours import ADJACENCY_LIST, SIF
from diodes.files.reading.numerals import plain
from diodes.files.reading.placement import DIODES_SHEET, NoPlacement, listed_diodes
from diodes.files.reading.wire_grid import wires_of_grid
from diodes.model.errors import InputError
from diodes.model.network import Network
from diodes.model.puzzle import Puzzle
from diodes.model.table import Table, table_of

# These formats have no sure mark, so a file's name is evidence.
_SUFFIXES = {".sif": SIF, ".adjlist": ADJACENCY_LIST, ".tgf": "tgf"}


@dataclass(frozen=True)
class Conversion:
    """A puzzle, and a sentence for each thing that was assumed or left out in reading it."""

    puzzle: Puzzle
    notices: tuple[str, ...]


def convert(
    wires: disk.FilePath,
    table: disk.FilePath | None = None,
    *,
    encoding: str | None = None,
    wires_format: str | None = None,
    wires_header: int | None = None,
    wires_columns: Sequence[int | str] | None = None,
    table_format: str | None = None,
    table_header: int | None = None,
    table_columns: Sequence[int | str] | None = None,
) -> Conversion:
    """Read wires and measurements from other programs' files. Wires alone get a hidden table.

    The last six settle what a file leaves open, as the flags of the same names do. A header is
    the number of its line, or 0 for none. A column is its heading, or its number from 1.
    """
    return conversion(
        Source.at(wires),
        None if table is None else Source.at(table),
        encoding,
        needs_table=False,
        wires_choices=Choices(wires_format, wires_header, wires_columns),
        table_choices=Choices(table_format, table_header, table_columns),
    )


def conversion(
    wires: Source | Puzzle,
    table: Source | None,
    encoding: str | None = None,
    *,
    needs_table: bool = True,
    wires_choices: Choices = UNDECIDED,
    table_choices: Choices = UNDECIDED,
) -> Conversion:
    """A puzzle given as the wires keeps all but its table."""
    wires_choices.check("wires")
    table_choices.check("table")
    sources = [source for source in (wires, table) if isinstance(source, Source)]
    reader = _Reader(sources, encoding, table_choices)
    if isinstance(wires, Puzzle):
        puzzle, are_listed = wires, True
    else:
        puzzle, are_listed = reader.wires(wires, wires_choices, table)
        if table is None and reader.holds_table(wires):
            table = wires
    if table is not None:
        names = Names(puzzle.network.nodes, are_listed)
        puzzle = _with_table(puzzle, reader.table(table, names), names)
    elif needs_table:
        raise InputError(f"{sources[0].name}: This holds only wires. Give the table too.")
    else:
        reader.notices.append("There is no table, so every cell is hidden.")
    return Conversion(puzzle, tuple(dict.fromkeys(reader.notices)))


def _with_table(puzzle: Puzzle, table: Table, names: Names) -> Puzzle:
    wires, answer = puzzle.network.wires, puzzle.answer
    # Wires saved as floats take the table's plainer names.
    is_plainer = all(text == plain(node) != node for node, text in names.found.items())
    if (
        names.found
        and is_plainer
        and not names.are_listed
        and all(plain(n) != n for n in table.nodes)
    ):
        table = Table(map(plain, table.nodes), table.rows)
        wires = tuple((plain(u), plain(v)) for u, v in wires)
        answer = answer and tuple((plain(u), plain(v)) for u, v in answer)
    return replace(puzzle, network=Network(table.nodes, wires), table=table, answer=answer)


def _reordered(table: Table, nodes: Sequence[str]) -> Table:
    if table.nodes == tuple(nodes):
        return table
    place = {node: i for i, node in enumerate(table.nodes)}
    order = [place[node] for node in nodes]
    return Table(nodes, ("".join(map(table.rows[i].__getitem__, order)) for i in order))


class _Reader:
    """Opens each file once, and puts its name before each notice and each fault."""

    def __init__(self, sources: list[Source], encoding: str | None, table_choices: Choices) -> None:
        self.notices: list[str] = []
        self._documents: dict[Source, Document] = {}
        self._encoding = None if encoding is None else checked_encoding(encoding)
        self._table_choices = table_choices
        # One choice serves both files, so it spares a Unicode one if the other needs it.
        self._legacy = [
            source
            for source in sources
            if isinstance(source.content, bytes)
            and not source.is_workbook
            and not is_unicode(source.content)
        ] or sources

    def wires(self, source: Source, choices: Choices, table: Source | None) -> tuple[Puzzle, bool]:
        """A puzzle on the file's wires, and whether the file gives its nodes an order."""

        def mentioned(texts: Collection[str]) -> set[str]:
            if table is None and not holds_table(self._documents[source]):
                return set()
            return self._mentioned(table or source, texts)

        hinted = _SUFFIXES.get(PurePath(source.name).suffix.lower())
        if hinted and choices == UNDECIDED:
            with suppress(InputError):
                return self._wires(source, Choices(hinted), mentioned)
            self._documents.pop(source, None)
        return self._wires(source, choices, mentioned)

    def _wires(self, source: Source, choices: Choices, mentioned: Mentioned) -> tuple[Puzzle, bool]:
        with self._reading(source, (), choices.format) as (document, notices):
            if isinstance(document, dict | Graph) and (choices.header, choices.columns) != (
                None,
                None,
            ):
                raise InputError("This format has no header or columns to choose.")
            if isinstance(document, dict):
                if document.get("format") == FORMAT:
                    return puzzle_in(document), True
                document = node_link(document, choices.format)
            if isinstance(document, Graph):
                wiring = document.wiring(notices, mentioned, None)
            else:
                read = partial(wires_of_grid, choices=choices, mentioned=mentioned)
                wiring = from_grid(document, "Wires", read, notices)
            network = wiring.network(notices)
            answer = tuple(wiring.blocked) if wiring.is_directed else None
            if isinstance(document, Workbook) and DIODES_SHEET in document.titles:
                with suppress(NoPlacement), disk.blaming(f"Sheet {DIODES_SHEET!r}"):
                    answer = listed_diodes(document.grid(DIODES_SHEET), network)
            return Puzzle(network, table_of(network.nodes, {}), answer=answer), wiring.lists_nodes

    def holds_table(self, source: Source) -> bool:
        with disk.blaming(source.name):
            return holds_table(self._documents[source])

    def table(self, source: Source, names: Names) -> Table:
        with self._reading(source, names.nodes, self._table_choices.format) as (document, notices):
            if isinstance(document, dict) and document.get("format") == FORMAT:
                table = puzzle_in(document).table
                if set(table.nodes) != set(names.nodes):
                    raise InputError("This puzzle file has other nodes than the wires have.")
                return _reordered(table, names.nodes) if names.are_listed else table
            if isinstance(document, dict | Graph):
                raise InputError("This is a graph, not a table. Measurements are CSV, TSV or xlsx.")
            read = partial(measurements_of, names=names, choices=self._table_choices)
            found = from_grid(document, "Table", read, notices)
        order = names.nodes if names.are_listed else found.order or names.nodes
        return table_of(tuple(order), found.cells)

    def _mentioned(self, source: Source, texts: Collection[str]) -> set[str]:
        """Reads the table as if all of these were nodes. Its faults are reported later."""
        names, choices = Names(sorted(texts)), self._table_choices
        try:
            document = opened(source, self._encoding_of(source), [], texts, choices.format)
            if isinstance(document, dict | Graph):
                return set()
            from_grid(document, "Table", partial(measurements_of, names=names, choices=choices), [])
        except InputError:
            return set()
        return set(names.found)

    def _encoding_of(self, source: Source) -> str | None:
        return self._encoding if source in self._legacy else None

    @contextmanager
    def _reading(
        self, source: Source, names: Sequence[str], format: str | None
    ) -> Iterator[tuple[Document, list[str]]]:
        notices: list[str] = []
        with disk.blaming(source.name):
            if source not in self._documents:
                encoding = self._encoding_of(source)
                self._documents[source] = opened(source, encoding, notices, names, format)
            yield self._documents[source], notices
        self.notices += [f"{source.name}: {notice}" for notice in notices]
