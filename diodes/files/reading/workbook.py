"""A workbook's visible sheets as grids, with each cell as the text that it shows."""

import re
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from openpyxl import load_workbook

from diodes.files.reading.archive import Unpacked
from diodes.files.reading.grid import Budget, Grid, Row, Unreadable
from diodes.files.spelling import unprotected
from diodes.model.errors import InputError

# They are about features that would be lost on saving, and nothing here is saved.
warnings.filterwarnings("ignore", category=UserWarning, module=r"openpyxl\.")

_UNCALCULATED = Unreadable(
    "a formula",
    "a formula was saved without its value. Open the workbook in a spreadsheet and save it "
    "again. If it is a name, type an apostrophe before it.",
)
# Some programs that cannot calculate a formula save 0 as its value.
_DOUBTFUL = (
    "The values saved with its formulas may be out of date. "
    "To be sure, open it in a spreadsheet and save it again."
)


class Workbook:
    """A sheet is read only when it is asked for."""

    def __init__(self, content: bytes) -> None:
        with _damage_reported():
            self._file = Unpacked(content)
            book = load_workbook(self._file, read_only=True, data_only=True, keep_links=False)
        self._sheets: dict[str, Any] = {
            sheet.title: sheet for sheet in book.worksheets if sheet.sheet_state == "visible"
        }
        self._rows: dict[str, list[Row]] = {}
        self._budget = Budget()
        # One long string can be shared by every cell.
        self._cleaned: Callable[[str], str] = cache(unprotected)

    @property
    def titles(self) -> list[str]:
        return list(self._sheets)

    def grid(self, title: str) -> Grid:
        if title not in self._rows:
            with _damage_reported():
                self._rows[title] = list(self._read(self._sheets[title]))
        is_doubtful = self._sheets[title]._worksheet_path in self._file.doubtful
        return Grid(self._rows[title], in_sheet=True, notices=[_DOUBTFUL] * is_doubtful)

    def _read(self, sheet: Any) -> Iterator[Row]:
        uncalculated = self._file.uncalculated[sheet._worksheet_path]
        if "" in uncalculated:
            raise InputError(f"Somewhere, {_UNCALCULATED.cause}")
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
                    cells[column] = _UNCALCULATED
            if cells:
                self._budget.count_filled(len(cells))
                yield Row(number, cells, len(row))

    def _text(self, cell: Any) -> str:
        value = cell.value
        if cell.data_type == "e":
            return Unreadable(value, f"there is the spreadsheet error {value[:20]}.")
        if isinstance(value, str):
            return self._cleaned(value)
        if isinstance(value, bool):
            return str(value).upper()
        if isinstance(value, float) and not value.is_integer():
            return f"{value:.15g}"
        if isinstance(value, int | float):
            # Typing 007 leaves 7, and a format of 000 is how people get the zeros back.
            digits = cell.number_format if re.fullmatch("0{2,30}", cell.number_format) else ""
            return str(int(value)).zfill(len(digits))
        text = str(value).removesuffix(" 00:00:00")
        return Unreadable(
            text,
            f"there is a date or a time, {text}. A spreadsheet makes one of names such as 1-2. "
            "Format the cell as text, and type it again.",
        )


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # zipfile and openpyxl raise a dozen kinds, and document none.
        if isinstance(error.__cause__, InputError):
            raise error.__cause__ from None
        raise InputError(
            "This workbook is damaged or cut short. Open it in a spreadsheet and save it again."
        ) from error
