"""What Build offers for a file: the box that it belongs in, and the choices that suit it."""

from dataclasses import dataclass

from diodes.files.reading.books.workbook import Workbook
from diodes.files.reading.choices import (
    FORMATS,
    GRID_FORMATS,
    NO_HEADER,
    PAIRS,
    ROLES,
    ROWS,
    UNDECIDED,
    Ambiguous,
    Choices,
    Part,
)
from diodes.files.reading.conversion import conversion
from diodes.files.reading.document import Source, opened
from diodes.files.reading.graphs.graph import Graph
from diodes.files.reading.grid import Grid, Row, used_columns
from diodes.files.reading.headers import HEAD, named, says_ends
from diodes.files.reading.sheets import grids_for, holds_table
from diodes.files.reading.vocabulary import RESULT
from diodes.model.errors import InputError
from diodes.model.network import Network
from diodes.model.puzzle import Puzzle
from diodes.model.table import table_of

MOST_COLUMNS, MOST_LETTERS = 50, 40


@dataclass(frozen=True)
class Offer:
    """Each value that a field of `Choices` can take, with its label. Empty where none applies."""

    formats: dict[str, str]
    headers: dict[int, str]
    columns: dict[int, str]
    holds_table: bool = False
    is_text: bool = False
    may_be_directed: bool = False


def offer(
    source: Source, part: Part, encoding: str | None = None, choices: Choices = UNDECIDED
) -> Offer:
    """What is on offer, given the format that is chosen so far. A faulty file raises nothing."""
    formats = GRID_FORMATS if part == "wires" and source.is_workbook else FORMATS[part]
    try:
        document = opened(source, encoding, [], (), choices)
        if not isinstance(document, Grid | Workbook):
            is_open = isinstance(document, Graph) and (
                document.directed is not False or any(edge.one_way for edge in document.edges)
            )
            return Offer(formats if part == "wires" else {}, {}, {}, may_be_directed=is_open)
        grid = _likeliest(document, part)
        has_both = holds_table(document)
    except InputError:
        return Offer(formats, {}, {}, is_text=choices.separator is not None)
    top = sorted([*grid.rows[:HEAD], *grid.comments], key=lambda row: row.number)[:HEAD]
    headers = {row.number: _label(grid.lines(row), row.texts) for row in top}
    headers[NO_HEADER] = "None"
    columns = _columns(grid) if choices.format in (None, PAIRS, ROWS) else {}
    if len(columns) < len(ROLES[part]):
        columns = {}
    return Offer(
        formats, dict(sorted(headers.items())), columns, has_both, bool(grid.separator), True
    )


def is_table(source: Source, network: Network) -> bool:
    """Whether a file that comes alone is, by its content, only a table for these wires."""
    try:
        document = opened(source, None, [], network.nodes)
        if not isinstance(document, Grid | Workbook):
            return False
        is_wires = _reads(source, None)
        if is_wires and holds_table(document):
            return False
        top = _likeliest(document, "table").rows[:HEAD]
    except InputError:
        return False
    if any(says_ends(row) and named(row, RESULT) for row in top):
        return True
    return not is_wires and _reads(Puzzle(network, table_of(network.nodes, {})), source)


def _reads(wires: Source | Puzzle, table: Source | None) -> bool:
    try:
        conversion(wires, table, needs_table=False)
    except InputError as fault:
        return isinstance(fault, Ambiguous)
    return True


def _likeliest(document: Grid | Workbook, part: Part) -> Grid:
    return next((grid for _, grid in grids_for(document, part.capitalize())), Grid([]))


def _columns(grid: Grid) -> dict[int, str]:
    rows: list[Row] = [row for row in grid.rows[:HEAD] if len(row.cells) > 1]
    return {
        column + 1: _label(grid.column(column), [row.at(column) for row in rows[:3]])
        for column in used_columns(rows)[:MOST_COLUMNS]
    }


def _label(place: str, texts: list[str]) -> str:
    start = ", ".join(text[:MOST_LETTERS] for text in texts[:MOST_LETTERS] if text)
    cut = "…" * (len(start) > MOST_LETTERS)
    return f"{place[0].upper()}{place[1:]}: {start[:MOST_LETTERS]}{cut}"
