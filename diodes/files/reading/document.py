"""A file, opened as whatever its content shows it to be."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, TypeAlias

from diodes.files import disk, limits
from diodes.files.json_text import json_object, json_value
from diodes.files.puzzle_file import FORMAT, puzzle_in
from diodes.files.reading.books.archive import ODS_PART, XLSX_PART, parts_in
from diodes.files.reading.books.ods import Ods
from diodes.files.reading.books.workbook import Workbook, damage_reported
from diodes.files.reading.choices import (
    SEPARATORS,
    TEXT_FORMATS,
    UNDECIDED,
    WORKBOOK_STARTS,
    Choices,
)
from diodes.files.reading.delimited import grid_of
from diodes.files.reading.encoding import decoded
from diodes.files.reading.graphs.graph import Graph
from diodes.files.reading.graphs.marks import READERS, format_of
from diodes.files.reading.graphs.node_link import node_link
from diodes.files.reading.grid import Budget, Grid, Row
from diodes.model.errors import InputError, shown
from diodes.model.puzzle import Puzzle

Document: TypeAlias = Grid | Workbook | Graph | Puzzle | dict[str, Any]
"""A dict is the keys of a result file."""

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
        return isinstance(self.content, bytes) and self.content.startswith(WORKBOOK_STARTS)


def opened(
    source: Source,
    encoding: str | None,
    notices: list[str],
    names: Collection[str] = (),
    choices: Choices = UNDECIDED,
) -> Document:
    content, format = source.content, choices.format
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
    return _of_text(text, format, SEPARATORS.get(choices.separator or ""))


def _workbook(content: bytes) -> Workbook:
    # openpyxl and xlrd are slow to import, and most commands never need them.
    if not content.startswith(b"PK"):
        from diodes.files.reading.books.xls import Xls

        return Xls(content)
    with damage_reported():
        parts = parts_in(content)
    if XLSX_PART not in parts:
        return Ods(parts[ODS_PART])
    from diodes.files.reading.books.xlsx import Xlsx

    return Xlsx(parts)


def _of_text(text: str, format: str | None, separator: str | None) -> Document:
    if format in READERS:
        return READERS[format](text)
    if format in TEXT_FORMATS:
        return node_link(json_object(text, "node-link data"), format)
    if _FLAT_ODS.match(text):
        return Ods(text.lstrip())
    if _JSON.match(text):
        value = json_value(text, "a list of wires or measurements")
        if not isinstance(value, dict):
            return _grid_of_lists(value)
        if value.get("format") == FORMAT:
            return puzzle_in(value)
        return value if "blocked" in value and "nodes" not in value else node_link(value)
    if format is None and separator is None and (marked := format_of(text)):
        return READERS[marked](text)
    return grid_of(text, separator, lists_neighbours=format in ("adjacency-list", "sif"))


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
