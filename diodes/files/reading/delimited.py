"""Text to a grid, whether a spreadsheet saved it or someone typed it."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import chain, islice

from diodes.files import limits
from diodes.files.reading.grid import Budget, Grid, Row
from diodes.files.reading.vocabulary import is_mark
from diodes.files.spelling import undefused, unprotected
from diodes.model.errors import InputError

DASH, HYPHEN, SPACE = " - ", "-", " "
# Where two fit equally, the earlier is the less likely to be part of a name.
SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", DASH: "dashes"}

_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
_COMMENT = re.compile(r"\s*+#++(\s|$)")
_RULE = re.compile(r"\s*+\|?\s*+:?-{3,}+[\s|:-]*+")
_NETWORKX_EDGE = re.compile(r"\S++ \S++ \{.*\}")
_QUOTED = re.compile(r'"[^"]*"')
_DASH = re.compile(r"\s(?:--?|–|—)\s|<?--?>|[→↔]")
_NOT_A_SEPARATOR = re.compile(r"(?<=[,;])\t(?=[^\t])|(?<=[;\t][01]),(?=0+\s*(?:[;\t]|$))")
_SAMPLE_LINES, _SAMPLE_WIDTH = 200, 20_000


def grid_of(text: str) -> Grid:
    limits.check(text.count("\n"), limits.MOST_LINES, "rows, counting empty ones")
    grid, lines = Grid([]), text.removesuffix("\x1a").split("\n")
    declared = _SEP_LINE.fullmatch(lines[0].rstrip(" "))
    comments = {i: line for i, line in enumerate(lines) if "#" in line and _COMMENT.match(line)}
    for i in chain(comments, [0] if declared else []):
        lines[i] = ""
    if all(_NETWORKX_EDGE.fullmatch(line) for line in lines if line):
        lines = ["\t".join(line.split(" ", 2)[:2]) for line in lines]
        if re.search(r"\{[^}]", text):
            grid.notices.append("Ignored the attributes in braces after each pair.")
    separator = declared[1] if declared else _separator(lines, grid)
    if separator in '"\0':
        raise InputError("On line 1, sep= names a character that cannot separate cells.")
    if separator == "|":
        lines = ["" if _RULE.fullmatch(line) else line for line in lines]
    grid.rows = list(_rows(_split(lines, separator)))
    if separator in (HYPHEN, SPACE) and not declared:
        marks = "hyphens" if separator == HYPHEN else "spaces"
        grid.notices.append(f"With no other separator in sight, lines were split at {marks}.")
    if separator in SEPARATORS:
        like_data = (
            Row(i + 1, {0: line}, 1) for i, line in comments.items() if separator in line.strip()
        )
        grid.skip(list(like_data), "as a comment")
    return grid


def _separator(lines: list[str], grid: Grid) -> str:
    filled = (line[:_SAMPLE_WIDTH] for line in lines if line.strip())
    sample = [
        _NOT_A_SEPARATOR.sub("", _QUOTED.sub("q", line)) for line in islice(filled, _SAMPLE_LINES)
    ]
    counts = {mark: sum(_has(line, mark) for line in sample) for mark in SEPARATORS}
    best, *rivals = (mark for mark in counts if counts[mark] == max(counts.values()))
    if not sample or 2 * counts[best] > len(sample) or _has(sample[-1], best):
        if rivals and sample:
            grid.notices.append(
                f"Cells were split at {SEPARATORS[best]}, though {SEPARATORS[rivals[0]]} would fit "
                "too. To choose, make the first line like sep=;"
            )
        return best
    hyphenated = sum(bool(re.fullmatch(r"[^\s-]++-[^\s-]++", line.strip())) for line in sample)
    if 2 * hyphenated > len(sample):
        return HYPHEN
    spaced = sum(SPACE in line.strip() for line in sample)
    return SPACE if 2 * spaced > len(sample) else best


def _has(line: str, separator: str) -> bool:
    if separator != DASH:
        return separator in line
    words = line.split()
    is_matrix_row = len(words) > 3 and all(map(is_mark, words[1:]))
    return not is_matrix_row and _DASH.search(line) is not None


def _split(lines: list[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each record, with the line that it starts on."""
    if separator == DASH:
        lines, separator = [_DASH.sub("\t", line, limits.MOST_COLUMNS) for line in lines], "\t"
    elif separator == SPACE:
        lines = [line.strip() for line in lines]
    start = 1

    def fed() -> Iterator[str]:
        """Refuses a wide record before it is split, since that is what takes the memory."""
        width = 0
        for number, line in enumerate(lines, 1):
            width = _separators_in(line, separator) + (width if number > start else 0)
            limits.check(width, limits.MOST_COLUMNS, f"columns, on line {start}")
            yield line + "\n"
        # A quote that is never closed swallows this last line too, which gives it away.
        yield "end"

    records = csv.reader(fed(), delimiter=separator, skipinitialspace=True)
    try:
        for cells in records:
            if records.line_num <= len(lines):
                yield start, cells
            elif start <= len(lines):
                raise InputError(f"On line {start}, a quotation mark is never closed.")
            start = records.line_num + 1
    except csv.Error:
        raise InputError(
            f"On line {start}, a cell is over the limit of {csv.field_size_limit():,} letters. "
            "A quotation mark may be left open."
        ) from None


def _separators_in(line: str, separator: str) -> int:
    count = line.count(separator)
    if count < limits.MOST_COLUMNS:
        return count
    bare = _QUOTED.sub("q", line, limits.MOST_COLUMNS)
    return len(bare.split(None if separator == SPACE else separator, limits.MOST_COLUMNS + 1)) - 1


def _rows(records: Iterable[tuple[int, list[str]]]) -> Iterator[Row]:
    budget = Budget()
    cleaned: Callable[[str], str] = cache(lambda cell: unprotected(undefused(cell.strip())))
    for number, record in records:
        if not record:
            continue
        budget.count_line(len(record))
        if cells := {i: text for i, cell in enumerate(record) if cell and (text := cleaned(cell))}:
            budget.count_filled(len(cells))
            yield Row(number, cells, len(record))
