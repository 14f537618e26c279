"""A file, opened as whatever its content shows it to be."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from typing import Any, TypeAlias, TypeVar

from diodes.files import disk, limits
from diodes.files.json_text import json_object, json_value
from diodes.files.puzzle_file import FORMAT
from diodes.files.reading.books.archive import ODS_PART, XLSX_PART, parts_in
from diodes.files.reading.books.ods import Ods
from diodes.files.reading.books.workbook import Workbook, damage_reported
from diodes.files.reading.choices import TEXT_FORMATS
from diodes.files.reading.delimited import SEPARATORS, grid_of
from diodes.files.reading.encoding import decoded
from diodes.files.reading.graphs.graph import Graph
from diodes.files.reading.graphs.marks import READERS, format_of
from diodes.files.reading.grid import Budget, Grid, Row, some
from diodes.files.reading.neighbours import ADJACENCY_LIST, SIF
from diodes.files.reading.parts import parts_of
from diodes.files.reading.vocabulary import (
    OTHER_SHEETS,
    PLACEMENT_SHEETS,
    TABLE_SHEETS,
    WIRE_SHEETS,
    keyword,
)
from diodes.model.errors import InputError, shown

T = TypeVar("T")
Document: TypeAlias = Grid | Graph | Workbook | dict[str, Any]

SHEETS = {"Wires": WIRE_SHEETS, "Table": TABLE_SHEETS, "Placement": PLACEMENT_SHEETS}
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_OTHER_KINDS = {
    b"%PDF-": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "compressed with gzip",
    b"{\\rtf": "rich text",
    b"<svg ": "a picture",
    b"<!doctype html": "a web page",
}
_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)
_FLAT_ODS = re.compile(r"\s*+<\?xml[^>]*+>\s*+<office:document\b")
_JSON = re.compile(r'\s*+(\{\s*+["}]|\[\s*+[\[{]|//[^\n]*\n\s*+\{)')


@dataclass(frozen=True)
class Source:
    """A file's bytes, or pasted text. `name` is what messages call it."""

    name: str
    content: bytes | str

    @classmethod
    def at(cls, path: disk.FilePath) -> "Source":
        return cls(str(path), disk.content_of(path))

    @property
    def is_workbook(self) -> bool:
        return isinstance(self.content, bytes) and self.content.startswith((_ZIP, _OLD_OFFICE))


def opened(
    source: Source,
    encoding: str | None,
    notices: list[str],
    names: Collection[str] = (),
    format: str | None = None,
) -> Document:
    content = source.content
    disk.check_size(content)
    if isinstance(content, bytes):
        if source.is_workbook:
            if format in TEXT_FORMATS:
                raise InputError(f"This is a workbook, and not {TEXT_FORMATS[format]}.")
            return _workbook(content)
        for start, kind in _OTHER_KINDS.items():
            if content[: len(start)].lower() == start.lower():
                raise InputError(f"This is {kind}. Save its data as an xlsx workbook, or as CSV.")
        content, assumed = decoded(content, encoding, names)
        notices += assumed
    text = content.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    if text.lstrip().startswith("```"):
        text = _FENCE.sub("", text, 2)
    if not text.strip():
        raise InputError("It is empty.")
    return _of_text(text, format)


def _workbook(content: bytes) -> Workbook:
    # openpyxl and xlrd are slow to import, and most commands never need them.
    if content.startswith(_OLD_OFFICE):
        from diodes.files.reading.books.xls import Xls

        return Xls(content)
    with damage_reported():
        parts = parts_in(content)
    if XLSX_PART not in parts:
        return Ods(parts[ODS_PART])
    from diodes.files.reading.books.xlsx import Xlsx

    return Xlsx(parts)


def _of_text(text: str, format: str | None) -> Document:
    if format in READERS:
        return READERS[format](text)
    if format in TEXT_FORMATS:
        return json_object(text, "node-link data")
    if _FLAT_ODS.match(text):
        return Ods(text.lstrip())
    if _JSON.match(text):
        value = json_value(text, "a list of wires or measurements")
        return value if isinstance(value, dict) else _grid_of_lists(value)
    if format is None and (marked := format_of(text)):
        return READERS[marked](text)
    return grid_of(text, lists_neighbours=format in (ADJACENCY_LIST, SIF))


def from_grid(
    document: Grid | Workbook, sheet: str, read: Callable[[Grid], T], notices: list[str]
) -> T:
    """Of a workbook, the sheet with the usual name, or else the only one that can be read."""
    if isinstance(document, Grid):
        grid = _part(document, sheet)
        found = read(grid)
        if grid.separator in SEPARATORS:
            like_data = [row for row in grid.comments if grid.separator in row.at(0).strip()]
            grid.skip(like_data, "as a comment")
        notices += grid.notices
        return found
    named = [title for title in document.titles if keyword(title) in SHEETS[sheet]]
    readings, faults = {}, []
    for title in _candidates(document, sheet):
        with disk.blaming(f"Sheet {shown(title)}"):
            grid = _part(document.grid(title), sheet)
        try:
            if grid.rows or named:
                with disk.blaming(f"Sheet {shown(title)}"):
                    readings[title] = read(grid), grid.notices
        except InputError as fault:
            faults.append(fault)
    if len(readings) > 1:
        raise InputError(
            f"The sheets {some(list(map(shown, readings)))} could each be the {sheet.lower()}. "
            f"Name just one of them {sheet}."
        )
    if len(faults) == 1 and not readings:
        raise faults[0]
    if not readings:
        raise InputError(
            " ".join([f"No sheet is named {sheet}, or reads as such.", *map(str, faults[:3])])
        )
    ((title, (found, assumed)),) = readings.items()
    if len(document.titles) > 1 and named != [title]:
        notices.append(f"Took the {sheet.lower()} from the sheet {shown(title)}.")
    notices += [f"Sheet {shown(title)}: {notice}" for notice in assumed]
    return found


def holds_table(document: Document) -> bool:
    """Whether a file of wires has the measurements too."""
    if isinstance(document, dict):
        return document.get("format") == FORMAT
    if isinstance(document, Graph):
        return False
    if isinstance(document, Grid):
        return parts_of(document) is not None
    if any(keyword(title) in TABLE_SHEETS for title in document.titles):
        return True
    titles = [title for title in document.titles if title.casefold() not in OTHER_SHEETS]
    filled = [title for title in titles if document.grid(title).rows]
    if len(filled) == 1:
        return parts_of(document.grid(filled[0])) is not None
    return any(keyword(title) not in WIRE_SHEETS for title in filled)


def likeliest_grid(document: Grid | Workbook, sheet: str) -> Grid:
    if isinstance(document, Grid):
        return _part(document, sheet)
    grids = (_part(document.grid(title), sheet) for title in _candidates(document, sheet))
    return next((grid for grid in grids if grid.rows), Grid([]))


def _candidates(book: Workbook, sheet: str) -> list[str]:
    named = [title for title in book.titles if keyword(title) in SHEETS[sheet]]
    exact = [title for title in named if keyword(title) == sheet.casefold()]
    taken = {word for words in SHEETS.values() for word in words}
    free = [title for title in book.titles if keyword(title) not in taken]
    return exact or named or free or book.titles[: len(book.titles) == 1]


def _part(grid: Grid, sheet: str) -> Grid:
    """A copy, since reading a grid uses it up."""
    if sheet == "Placement" or not (parts := parts_of(grid)):
        return replace(grid, notices=list(grid.notices))
    return parts.wires if sheet == "Wires" else parts.table


def _grid_of_lists(items: list[Any]) -> Grid:
    """JSON such as [["A", "B"]], or [{"from": "A", "to": "B"}]. An item counts as a line."""
    limits.check(len(items), limits.MOST_FILLED_ROWS, "filled rows")
    keys = list(items[0]) if isinstance(items[0], dict) else []
    grid, budget = Grid([Row(0, dict(enumerate(keys)), len(keys))] if keys else []), Budget()
    for number, item in enumerate(items, 1):
        values = [item.get(key) for key in keys] if isinstance(item, dict) and keys else item
        if not isinstance(values, list) or any(isinstance(value, list | dict) for value in values):
            raise InputError(f"Item {number} should be a list of names or results: {shown(item)}.")
        budget.count_line(len(values))
        if cells := {i: str(value) for i, value in enumerate(values) if value not in (None, "")}:
            budget.count_filled(len(cells))
            grid.rows.append(Row(number, cells, len(values)))
    return grid
