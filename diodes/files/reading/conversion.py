"""A puzzle from a file of wires and a file of measurements."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import PurePath

from diodes.files import disk
from diodes.files.reading.books.workbook import Workbook
from diodes.files.reading.choices import ADJACENCY_LIST, SIF, UNDECIDED, Choices
from diodes.files.reading.document import Document, Source, opened
from diodes.files.reading.encoding import checked_encoding, is_unicode
from diodes.files.reading.grid import Grid
from diodes.files.reading.measurements import Measurements
from diodes.files.reading.names import Names
from diodes.files.reading.numerals import plain
from diodes.files.reading.placement import DIODES_SHEET, GIVEN_SHEET, arcs_on_sheet, wiring_in
from diodes.files.reading.sheets import from_grid, holds_table
from diodes.files.reading.table_recipes import measurements_of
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
    wires_separator: str | None = None,
    wires_orientation: str | None = None,
    wires_marks: Sequence[str] | None = None,
    directed: bool | None = None,
    table_format: str | None = None,
    table_header: int | None = None,
    table_columns: Sequence[int | str] | None = None,
    table_separator: str | None = None,
    table_orientation: str | None = None,
    table_marks: Sequence[str] | None = None,
    table_repeats: str | None = None,
) -> Conversion:
    """Read wires and measurements from other programs' files. Wires alone get a hidden table.

    A directed file's diodes become the puzzle's answer. The choices settle what a file leaves
    open, as the flags of the same names do. A header is the number of its line, or 0 for none. A
    column is its heading, or its number from 1.
    """
    for_wires = (wires_format, wires_header, wires_columns, wires_separator, wires_orientation)
    for_table = (table_format, table_header, table_columns, table_separator, table_orientation)
    return conversion(
        Source.at(wires),
        None if table is None else Source.at(table),
        encoding,
        needs_table=False,
        wires_choices=Choices(*for_wires, wires_marks, directed),
        table_choices=Choices(*for_table, table_marks, repeats=table_repeats),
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
    reader = _Reader(wires, table, encoding, table_choices)
    puzzle = wires if isinstance(wires, Puzzle) else reader.puzzle(wires, wires_choices)
    names = Names(puzzle.network.nodes, reader.lists_nodes)
    if (found := reader.table(names, reader.notices)) is not None:
        puzzle = _with_table(puzzle, found, names)
    elif needs_table and isinstance(wires, Source):
        raise InputError(f"{wires.name}: This holds only wires. Give the table too.")
    else:
        reader.notices.append("There is no table, so every cell is hidden.")
    return Conversion(puzzle, tuple(dict.fromkeys(reader.notices)))


def _with_table(puzzle: Puzzle, found: Measurements | Table, names: Names) -> Puzzle:
    """Nodes keep their order if a file listed them, and otherwise take that of the table."""
    if isinstance(found, Table):
        is_kept = found.nodes == tuple(names.nodes) or not names.are_listed
        table = found if is_kept else table_of(tuple(names.nodes), found.measurements)
    else:
        order = names.nodes if names.are_listed else found.order or names.nodes
        table = table_of(tuple(order), found.cells)
    # Wires saved as floats take the table's plainer names.
    is_plainer = names.found and all(text == plain(node) for node, text in names.found.items())
    if names.are_listed or not is_plainer or any(plain(node) == node for node in table.nodes):
        network = puzzle.network
        network = network if network.nodes == table.nodes else Network(table.nodes, network.wires)
        return replace(puzzle, network=network, table=table)
    table = Table(map(plain, table.nodes), table.rows)
    network = Network(table.nodes, [(plain(u), plain(v)) for u, v in puzzle.network.wires])
    answer = puzzle.answer and tuple((plain(u), plain(v)) for u, v in puzzle.answer)
    return Puzzle(network, table, answer=answer)


class _Reader:
    """Puts a file's name before each of its notices and faults."""

    def __init__(
        self, wires: Source | Puzzle, table: Source | None, encoding: str | None, choices: Choices
    ) -> None:
        self.notices: list[str] = []
        self.lists_nodes, self._table, self._choices = True, table, choices
        self._wires = wires if isinstance(wires, Source) else None
        self._document: Document | None = None
        # One choice serves both files, so it spares a Unicode one if the other needs it.
        sources = [it for it in (wires, table) if isinstance(it, Source) and not it.is_workbook]
        legacy = [
            it for it in sources if isinstance(it.content, bytes) and not is_unicode(it.content)
        ]
        chosen = None if encoding is None else checked_encoding(encoding)
        self._encodings = dict.fromkeys(legacy or sources, chosen)

    def puzzle(self, source: Source, choices: Choices) -> Puzzle:
        """On the file's wires, with its diodes and no measurements yet."""
        hinted = _SUFFIXES.get(PurePath(source.name).suffix.lower())
        if hinted and choices.format is None and not choices.for_grids():
            with suppress(InputError):
                return self.puzzle(source, replace(choices, format=hinted))
        said: list[str] = []
        with disk.blaming(source.name):
            self._document = document = opened(
                source, self._encodings.get(source), said, (), choices
            )
            if isinstance(document, Puzzle) and not choices.for_grids():
                return document
            wiring = wiring_in(document, choices, self._mentioned, said)
            network = wiring.network(said)
            diodes, given = (
                arcs_on_sheet(document, it, network) for it in (DIODES_SHEET, GIVEN_SHEET)
            )
        self.notices += [f"{source.name}: {notice}" for notice in said]
        self.lists_nodes = wiring.lists_nodes
        answer = tuple(wiring.blocked) if wiring.is_directed else None
        return Puzzle(
            network,
            table_of(network.nodes, {}),
            answer=answer if diodes is None else tuple(filter(diodes.get, diodes)),
            given_blocked=[arc for arc, is_blocked in (given or {}).items() if is_blocked],
            given_open=[arc for arc, is_blocked in (given or {}).items() if not is_blocked],
        )

    def table(self, names: Names, notices: list[str]) -> Measurements | Table | None:
        """From the table's file, or else from that of the wires. None if neither has one."""
        source, said = self._table or self._wires, list[str]()
        with disk.blaming(source.name if source else ""):
            document = self._document
            if source and self._table:
                encoding = self._encodings.get(source)
                document = opened(source, encoding, said, names.nodes, self._choices)
            if isinstance(document, Grid | Workbook):
                if not (self._table or holds_table(document, names)):
                    return None
                read = partial(measurements_of, names=names, chosen=self._choices)
                found = from_grid(document, "Table", read, said)
                notices += [f"{source and source.name}: {notice}" for notice in said]
                return found
            if not isinstance(document, Puzzle) and self._table:
                raise InputError("This is a graph, not a table. Measurements are CSV, TSV or xlsx.")
            if isinstance(document, Puzzle) and set(document.table.nodes) != set(names.nodes):
                raise InputError("This puzzle file has other nodes than the wires have.")
        return document.table if isinstance(document, Puzzle) else None

    def _mentioned(self, texts: Collection[str]) -> set[str]:
        """Reads the table as if all of these were nodes. Its faults are reported later."""
        names = Names(sorted(texts))
        try:
            self.table(names, [])
        except InputError:
            return set()
        return set(names.found)
