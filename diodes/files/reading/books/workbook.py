"""What the kinds of workbook have in common: visible sheets, with each cell as its text."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from itertools import product

from diodes.files import limits
from diodes.files.reading.grid import Budget, Grid, Row, Unreadable
from diodes.files.spelling import unprotected
from diodes.model.errors import InputError

UNCALCULATED = Unreadable(
    "a formula",
    "a formula was saved without its value. Open the workbook in a spreadsheet and save it "
    "again. If it is a name, type an apostrophe before it.",
)


class Workbook(ABC):
    """A sheet is read only when it is asked for, and only once."""

    def __init__(self, titles: list[str]) -> None:
        self.titles, self._budget = titles, Budget()
        self.grid: Callable[[str], Grid] = cache(self._grid)
        # One long string can be shared by every cell.
        self._cleaned: Callable[[str], str] = cache(unprotected)

    @abstractmethod
    def _grid(self, title: str) -> Grid: ...


def covered(rows: list[Row], spans: Iterable[Sequence[int]]) -> set[tuple[int, int]]:
    """The cells of each span that starts with a value. A span is left, top, right and bottom."""
    by_line, cells, count = {row.number: row for row in rows}, set[tuple[int, int]](), 0
    for left, top, right, bottom in spans:
        if top in by_line and left in by_line[top].cells:
            lines, columns = range(top, min(bottom, rows[-1].number) + 1), range(left, right + 1)
            limits.check(count := count + len(lines) * len(columns), 10**6, "merged cells")
            cells.update(product(lines, columns))
    return cells


def number_cell(value: float, pattern: str) -> str:
    if isinstance(value, float) and not value.is_integer():
        return f"{value:.15g}"
    # Typing 007 leaves 7, and a format of 000 is how people get the zeros back.
    digits = pattern if re.fullmatch("0{2,30}", pattern) else ""
    return str(int(value)).zfill(len(digits))


def date_cell(text: str) -> Unreadable:
    return Unreadable(
        text,
        f"there is a date or a time, {text[:40]}. A spreadsheet makes one of names such as 1-2. "
        "Format the cell as text, and type it again.",
    )


def error_cell(text: str) -> Unreadable:
    return Unreadable(text, f"there is the spreadsheet error {text[:20]}.")


@contextmanager
def damage_reported() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # The libraries raise a dozen kinds, and document none.
        if isinstance(error.__cause__, InputError):
            raise error.__cause__ from None
        raise InputError(
            "This workbook is damaged or cut short. Open it in a spreadsheet and save it again."
        ) from error
