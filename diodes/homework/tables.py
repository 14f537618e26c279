"""The rows of a CSV file or a workbook, whether it is a roster or a download of answers."""

import csv
import io
from typing import NamedTuple

from diodes.files import limits
from diodes.files.reading.books.workbook import Workbook
from diodes.files.reading.document import Source, opened
from diodes.files.spelling import tidied
from diodes.model.errors import InputError

SEPARATORS = ",;\t"
LINES_SAMPLED = 20


class Row(NamedTuple):
    """`number` is the one that a spreadsheet shows. No row is blank."""

    number: int
    cells: list[str]


def sheets_of(content: bytes) -> dict[str, list[Row]]:
    """The visible sheets of an xlsx, xls or ods workbook, by title."""
    book = opened(Source("", content), None, [])
    assert isinstance(book, Workbook)
    return {
        title: [
            Row(row.number, [str(row.at(column)) for column in range(max(row.cells) + 1)])
            for row in book.grid(title).rows
            if row.cells
        ]
        for title in book.titles
    }


def csv_rows(text: str) -> list[Row]:
    # Excel reads a first line such as "sep=;" as the name of the separator.
    if text[:4] == "sep=" and text[4:5] in SEPARATORS and text[5:6] in "\r\n":
        separator, text = text[4:5] or ",", text[5:].lstrip("\r\n")
    else:
        separator = _separator(text)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True)
    rows: list[Row] = []
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            limits.check(number, limits.MOST_FILLED_ROWS, "rows")
            limits.check(len(cells), limits.MOST_COLUMNS, "columns")
            if any(map(tidied, cells)):
                rows.append(Row(number, list(map(tidied, cells))))
    except csv.Error:
        raise InputError(f"Row {number + 1:,} is not CSV. Check its quotation marks.") from None
    return rows


def _separator(text: str) -> str:
    """The one that is on the most lines. A comma may be part of a name, so it loses a tie."""
    lines = text[:50_000].splitlines()[:LINES_SAMPLED]
    unquoted = ["".join(line.split('"')[::2]) for line in lines]
    lines_with = {mark: sum(mark in line for line in unquoted) for mark in "\t;,"}
    return max(lines_with, key=lines_with.__getitem__) if any(lines_with.values()) else ","
