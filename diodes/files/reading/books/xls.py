"""Excel's old binary workbook, by xlrd."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from diodes.files import limits
from diodes.files.reading.books.workbook import (
    Workbook,
    covered,
    damage_reported,
    date_cell,
    error_cell,
    number_cell,
)
from diodes.files.reading.grid import Grid, Row
from diodes.model.errors import InputError

# The kinds of record that hold one cell, and the bytes for each cell of those that hold a run.
_ONE_CELL = frozenset((0x0006, 0x00FD, 0x0201, 0x0203, 0x0204, 0x0205, 0x027E))
_RUNS = {0x00BD: 6, 0x00BE: 2}
_BLANKS, _PASSWORD = (0x0201, 0x00BE), 0x002F
_LOCKED = "This workbook has a password. Save it without one, or as CSV."


class Xls(Workbook):
    def __init__(self, content: bytes) -> None:
        with damage_reported():
            stream = _stream(content)
            _check_records(stream)
            self._book = xlrd.open_workbook(
                file_contents=stream, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
            )
        super().__init__([sheet.name for sheet in self._book.sheets() if not sheet.visibility])

    def _grid(self, title: str) -> Grid:
        with damage_reported():
            rows = list(self._read(sheet := self._book.sheet_by_name(title)))
        spans = ((left, top + 1, end - 1, bottom) for top, bottom, left, end in sheet.merged_cells)
        return Grid(rows, in_sheet=True, merged=covered(rows, spans))

    def _read(self, sheet: Any) -> Iterator[Row]:
        for number, row in enumerate(sheet.get_rows(), 1):
            if cells := {i: text for i, cell in enumerate(row) if (text := self._text(cell))}:
                self._budget.count_filled(len(cells))
                yield Row(number, cells, len(row))

    def _text(self, cell: Any) -> str:
        match cell.ctype:
            case xlrd.XL_CELL_NUMBER:
                style = self._book.format_map[self._book.xf_list[cell.xf_index].format_key]
                return number_cell(cell.value, style.format_str or "")
            case xlrd.XL_CELL_BOOLEAN:
                return "TRUE" if cell.value else "FALSE"
            case xlrd.XL_CELL_DATE:
                moment = xlrd.xldate_as_datetime(cell.value, self._book.datemode)
                return date_cell(str(moment).removesuffix(" 00:00:00"))
            case xlrd.XL_CELL_ERROR:
                return error_cell(xlrd.error_text_from_code[cell.value])
        return self._cleaned(cell.value)


def _stream(content: bytes) -> bytes:
    """The workbook's records, out of the container that Office's old formats share."""
    container = CompDoc(content, logfile=io.StringIO())
    # xlrd would follow a chain of small sectors round a loop for ever.
    for entry in container.dirlist:
        if (
            entry.name.lower() in ("workbook", "book")
            and entry.tot_size < container.min_size_std_stream
        ):
            _check_chain(container.SSAT, entry.first_SID)
    if any(entry.name == "EncryptedPackage" for entry in container.dirlist):
        raise InputError(_LOCKED)
    for name in ("Workbook", "Book"):
        if stream := container.get_named_stream(name):
            return bytes(stream)
    raise InputError("This is an Office document, but not a workbook. Save it as xlsx or CSV.")


def _check_chain(following: list[int], sector: int) -> None:
    for _ in range(len(following) + 1):
        if sector < 0:
            return
        sector = following[sector]
    raise ValueError("The sectors form a loop.")


def _check_records(stream: bytes) -> None:
    """Counts the cells before xlrd makes them, which takes far longer."""
    position = filled = sheets = listed = 0
    widths: dict[tuple[int, int], int] = {}
    while position + 8 <= len(stream):
        kind, size, row, column = struct.unpack_from("<4H", stream, position)
        position += 4 + size
        if kind in _ONE_CELL or kind in _RUNS:
            cells = (size - 6) // _RUNS[kind] if kind in _RUNS else 1
            filled += 0 if kind in _BLANKS else cells
            widths[sheets, row] = max(widths.get((sheets, row), 0), column + cells)
        elif kind == _PASSWORD:
            raise InputError(_LOCKED)
        elif kind == xlrd.biffh.XL_BOUNDSHEET:
            listed += 1
        elif kind == xlrd.biffh.XL_EOF:
            sheets += 1
    limits.check(listed, limits.MOST_SHEETS, "sheets")
    limits.check(filled, limits.MOST_FILLED_CELLS, "filled cells")
    limits.check(sum(widths.values()), limits.MOST_CELLS, "cells, counting empty ones")
