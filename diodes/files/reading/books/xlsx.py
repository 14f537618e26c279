"""Excel's workbook, by openpyxl."""

import warnings
from collections.abc import Iterator
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import range_boundaries

from diodes.files.reading.books.archive import Unpacked
from diodes.files.reading.books.workbook import (
    UNCALCULATED,
    Workbook,
    covered,
    damage_reported,
    date_cell,
    error_cell,
    number_cell,
)
from diodes.files.reading.grid import Grid, Row
from diodes.model.errors import InputError

# They are about features that would be lost on saving, and nothing here is saved.
warnings.filterwarnings("ignore", category=UserWarning, module=r"openpyxl\.")

# Some programs that cannot calculate a formula save 0 as its value.
_DOUBTFUL = (
    "The values saved with its formulas may be out of date. "
    "To be sure, open it in a spreadsheet and save it again."
)


class Xlsx(Workbook):
    def __init__(self, parts: dict[str, bytes]) -> None:
        with damage_reported():
            self._file = Unpacked(parts)
            book = load_workbook(self._file, read_only=True, data_only=True, keep_links=False)
        self._sheets: dict[str, Any] = {
            sheet.title: sheet for sheet in book.worksheets if sheet.sheet_state == "visible"
        }
        super().__init__(list(self._sheets))

    def _grid(self, title: str) -> Grid:
        with damage_reported():
            rows = list(self._read(self._sheets[title]))
            spans: Iterator[Any] = map(range_boundaries, self._file.merged[title])
            merged = covered(rows, ((a - 1, b, c - 1, d) for a, b, c, d in spans))
        return Grid(rows, True, [_DOUBTFUL] * (title in self._file.doubtful), merged=merged)

    def _read(self, sheet: Any) -> Iterator[Row]:
        uncalculated = self._file.uncalculated[sheet.title]
        if "" in uncalculated:
            raise InputError(f"Somewhere, {UNCALCULATED.cause}")
        # The size that a sheet states can be too small, or the whole million rows.
        sheet.reset_dimensions()
        for number, row in enumerate(sheet.iter_rows(), 1):
            self._budget.count_line(len(row))
            cells = {}
            for column, cell in enumerate(row):
                if cell.value is not None:
                    if text := self._text(cell):
                        cells[column] = text
                elif uncalculated and getattr(cell, "coordinate", None) in uncalculated:
                    cells[column] = UNCALCULATED
            if cells:
                self._budget.count_filled(len(cells))
                yield Row(number, cells, len(row))

    def _text(self, cell: Any) -> str:
        value = cell.value
        if cell.data_type == "e":
            return error_cell(value)
        if isinstance(value, str):
            return self._cleaned(value)
        if isinstance(value, bool):
            return str(value).upper()
        if isinstance(value, int | float):
            return number_cell(value, cell.number_format)
        return date_cell(str(value).removesuffix(" 00:00:00"))
