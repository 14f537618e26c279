"""A file, opened as whatever its content shows it to be. Its name plays no part."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from diodes.files import disk, limits
from diodes.files.json_text import json_value
from diodes.files.reading.delimited import grid_of
from diodes.files.reading.encoding import decoded
from diodes.files.reading.graphml import graphml
from diodes.files.reading.graphs import GML_START, Graph, gml
from diodes.files.reading.grid import Budget, Grid, Row, some
from diodes.files.reading.parts import parts_of
from diodes.files.reading.vocabulary import PLACEMENT_SHEETS, TABLE_SHEETS, WIRE_SHEETS, keyword
from diodes.model.errors import InputError, shown

if TYPE_CHECKING:
    from diodes.files.reading.workbook import Workbook

T = TypeVar("T")
Document: TypeAlias = "Grid | Graph | Workbook | dict[str, Any]"

SHEETS = {"Wires": WIRE_SHEETS, "Table": TABLE_SHEETS, "Placement": PLACEMENT_SHEETS}
_OTHER_KINDS = {
    b"\xd0\xcf\x11\xe0": "an old xls workbook, or one with a password",
    b"%PDF-": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "compressed with gzip",
    b"{\\rtf": "rich text",
}
_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)
_XML = re.compile(r"\s*+<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)")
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
        return isinstance(self.content, bytes) and self.content.startswith(b"PK\x03\x04")


def opened(
    source: Source, encoding: str | None, notices: list[str], names: Collection[str] = ()
) -> Document:
    content = source.content
    disk.check_size(content)
    if isinstance(content, bytes):
        if source.is_workbook:
            # openpyxl is slow to import, and most commands never need it.
            from diodes.files.reading.workbook import Workbook

            return Workbook(content)
        for start, kind in _OTHER_KINDS.items():
            if content.startswith(start):
                raise InputError(f"This is {kind}. Save it as a plain xlsx workbook, or as CSV.")
        content, assumed = decoded(content, encoding, names)
        notices += assumed
    text = content.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    if text.lstrip().startswith("```"):
        text = _FENCE.sub("", text, 2)
    if not text.strip():
        raise InputError("It is empty.")
    if _XML.match(text):
        return graphml(text)
    if _JSON.match(text):
        value = json_value(text, "a list of wires or measurements")
        return value if isinstance(value, dict) else _grid_of_lists(value)
    return gml(text) if GML_START.search(text, 0, 10_000) else grid_of(text)


def from_grid(
    document: "Grid | Workbook", sheet: str, read: Callable[[Grid], T], notices: list[str]
) -> T:
    """Of a workbook, the sheet with the usual name, or else the only one that can be read."""
    if isinstance(document, Grid):
        grid = _part(document, sheet)
        found = read(grid)
        notices += grid.notices
        return found
    named = [title for title in document.titles if keyword(title) in SHEETS[sheet]]
    taken = {word for words in SHEETS.values() for word in words}
    titles = [title for title in named if keyword(title) == sheet.casefold()] or named
    titles = titles or [title for title in document.titles if keyword(title) not in taken]
    readings, faults = {}, []
    for title in titles or document.titles[: len(document.titles) == 1]:
        with disk.blaming(f"Sheet {shown(title)}"):
            grid = _part(document.grid(title), sheet)
        try:
            if grid.rows or named:
                readings[title] = read(grid), grid.notices
        except InputError as fault:
            faults.append(f"Sheet {shown(title)}: {fault}")
    if len(readings) > 1:
        raise InputError(
            f"The sheets {some(list(map(shown, readings)))} could each be the {sheet.lower()}. "
            f"Name just one of them {sheet}."
        )
    if len(faults) == 1 and not readings:
        raise InputError(faults[0])
    if not readings:
        raise InputError(" ".join([f"No sheet is named {sheet}, or reads as such.", *faults[:3]]))
    ((title, (found, assumed)),) = readings.items()
    if len(document.titles) > 1 and named != [title]:
        notices.append(f"Took the {sheet.lower()} from the sheet {shown(title)}.")
    notices += [f"Sheet {shown(title)}: {notice}" for notice in assumed]
    return found


def _part(grid: Grid, sheet: str) -> Grid:
    if sheet == "Placement" or not (parts := parts_of(grid)):
        return grid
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
