"""Rows of text, from a delimited file or a sheet, that remember where they came from."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from diodes.files import limits
from diodes.model.errors import InputError, shown
from diodes.model.words import listed

MOST_LISTED = 5


class Unreadable(str):
    """A sheet's cell that is harmless in a title, but can be neither a name nor a result."""

    cause: str

    def __new__(cls, text: str, cause: str) -> "Unreadable":
        cell = super().__new__(cls, text)
        cell.cause = cause
        return cell


class Row(NamedTuple):
    """`cells` has the ones that are not blank, by column. `width` counts the blank ones too."""

    number: int
    cells: dict[int, str]
    width: int

    def at(self, column: int) -> str:
        return self.cells.get(column, "")

    def shifted(self) -> "Row":
        cells = {column + 1: text for column, text in self.cells.items()}
        return Row(self.number, cells, self.width + 1)

    @property
    def texts(self) -> list[str]:
        return list(self.cells.values())


@dataclass
class Grid:
    """The rows that are not blank. Whoever reads them adds what was assumed to `notices`.

    Each of the `comments` is one cell. `says_neighbours` if it is marked as an adjacency list.
    `underlined` is a line with a rule below it, and `arrows` the lines whose separator points one
    way. `merged` has the line and column of each cell that a filled one beside it covers.
    """

    rows: list[Row]
    in_sheet: bool = False
    notices: list[str] = field(default_factory=list)
    comments: list[Row] = field(default_factory=list)
    separator: str = ""
    says_neighbours: bool = False
    underlined: int | None = None
    arrows: Collection[int] = ()
    merged: Collection[tuple[int, int]] = ()

    @property
    def has_keys(self) -> bool:
        """Whether the first row is the keys of JSON objects, and so certainly a header."""
        return bool(self.rows) and self.rows[0].number == 0

    def lines(self, *rows: Row) -> str:
        unit = "row" if self.in_sheet else "line"
        return f"{unit}{'s' * (len(rows) > 1)} {some([str(row.number) for row in rows])}"

    def column(self, column: int) -> str:
        return f"column {_letters(column) if self.in_sheet else column + 1}"

    def spot(self, row: Row, column: int) -> str:
        """The start of a sentence about one cell."""
        if self.in_sheet:
            return f"In cell {_letters(column)}{row.number}"
        return f"On line {row.number}"

    def text(self, row: Row, column: int) -> str:
        """A cell that is about to be used."""
        cell = row.cells.get(column, "")
        if isinstance(cell, Unreadable):
            raise InputError(f"{self.spot(row, column)}, {cell.cause}")
        if not cell and (row.number, column) in self.merged:
            raise InputError(
                f"{self.spot(row, column)}, cells are merged, so unmerge them and fill in each."
            )
        return cell

    def skip(self, rows: Sequence[Row], why: str = "above the data") -> None:
        if rows:
            start = shown(str(rows[0].texts[0]))
            self.notices.append(f"Skipped {self.lines(*rows)} {why}, starting with {start}.")


class Budget:
    """Counts the rows of one file as they are read, and stops at the first limit."""

    def __init__(self) -> None:
        self._lines = self._cells = self._filled_rows = self._filled_cells = 0

    def count_line(self, width: int) -> None:
        self._lines += 1
        self._cells += width
        if self._lines > limits.MOST_LINES:
            raise limits.too_many(limits.MOST_LINES, "rows, counting empty ones")
        if width > limits.MOST_COLUMNS:
            raise limits.too_many(limits.MOST_COLUMNS, "columns")
        if self._cells > limits.MOST_CELLS:
            raise limits.too_many(limits.MOST_CELLS, "cells, counting empty ones")

    def count_filled(self, cells: int) -> None:
        self._filled_rows += 1
        self._filled_cells += cells
        if self._filled_rows > limits.MOST_FILLED_ROWS:
            raise limits.too_many(limits.MOST_FILLED_ROWS, "filled rows")
        if self._filled_cells > limits.MOST_FILLED_CELLS:
            raise limits.too_many(limits.MOST_FILLED_CELLS, "filled cells")


def used_columns(rows: Iterable[Row]) -> list[int]:
    return sorted(set[int]().union(*(row.cells for row in rows)))


def is_counter(rows: Sequence[Row], column: int) -> bool:
    """Whether a column numbers the rows from 0 or 1, in any order, as an index does."""
    numbers = {row.at(column) for row in rows}
    first = "0" not in numbers
    return len(numbers) == len(rows) and all(str(first + i) in numbers for i in range(len(rows)))


def some(items: Sequence[str]) -> str:
    if len(items) <= MOST_LISTED:
        return listed(items)
    return listed([*islice(items, MOST_LISTED - 1), f"{len(items) - MOST_LISTED + 1:,} more"])


def _letters(column: int) -> str:
    rest, last = divmod(column, 26)
    return (_letters(rest - 1) if rest else "") + chr(ord("A") + last)
