"""Text to a grid, whether a spreadsheet saved it or someone typed it."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from itertools import islice

from diodes.files import limits
from diodes.files.reading.comments import CERTAIN, Doubtful
from diodes.files.reading.grid import Budget, Grid, Row, is_counter
from diodes.files.reading.headers import is_short
from diodes.files.reading.marks import is_mark
from diodes.files.reading.markup import unframed
from diodes.files.spelling import undefused, unprotected
from diodes.model.errors import InputError
from diodes.model.network import MAX_NODES

DASH, HYPHEN, SPACE = " - ", "-", " "
# Where two fit equally, the earlier is the less likely to be part of a name.
STRONG = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", DASH: "dashes"}

_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
_NETWORKX_LIST = re.compile(r"#[^\n]*+\n# GMT ")
_ATTRIBUTES = re.compile(r"[ ,;\t]\{(?=['\"}])")
_TUPLE = re.compile(r"\(-?\d++(, -?\d++)++\)")
_BRACKETED = re.compile(r" *+[(\[{][^()\[\]{},]++,[^()\[\]{}]++[)\]}],? *+")
_SINGLE_QUOTED = re.compile(r"(?<![^, ])'([^'\"]*+)'(?![^,])")
_QUOTED = re.compile(r'"[^"]*"')
_DASH = re.compile(r"\s(?:--?|–|—)\s|<?--?>|[→↔]")
_ARROW = re.compile(r"(?<![<-])--?>|→")
_QUOTED_INDEX = re.compile(r'"\d++"\W\d')
_PRINTED_BY_R = re.compile(r"^\s*+\[(\d++),\]|\[,(\d++)\]")
_NOT_A_SEPARATOR = re.compile(r"(?<=[,;])\t(?=[^\t])|(?<=[;\t][01]),(?=0+\s*(?:[;\t]|$))")
_SAMPLE_LINES, _SAMPLE_WIDTH = 200, 20_000


def grid_of(text: str, separator: str | None = None, lists_neighbours: bool = False) -> Grid:
    limits.check(text.count("\n"), limits.MOST_LINES, "rows, counting empty ones")
    grid, lines = Grid([]), text.removesuffix("\x1a").split("\n")
    whole = {i: line for i, line in enumerate(lines) if "#" in line and CERTAIN.match(line)}
    if declared := _SEP_LINE.fullmatch(lines[0].rstrip(" ")):
        separator, lines[0] = separator or declared[1], ""
    if _NETWORKX_LIST.match(text):
        whole[0], grid.says_neighbours = lines[0], True
    for i in whole:
        lines[i] = ""
    lines = _plain_rows(_without_attributes(unframed(lines, grid), grid), grid)
    doubtful = Doubtful(lines)
    separator = separator or _separator(doubtful, lines, grid, lists_neighbours)
    if separator in '"\0':
        raise InputError("On line 1, sep= names a character that cannot separate cells.")
    more, ended = doubtful.settle(partial(_rough_cells, separator), separator == SPACE)
    grid.comments = [Row(i + 1, {0: line}, 1) for i, line in sorted((whole | more).items())]
    if ended:
        places = grid.lines(*(Row(i + 1, {}, 0) for i in ended))
        grid.notices.append(f"Ignored a comment at the end of {places}.")
    if separator == DASH:
        grid.arrows = {number for number, line in enumerate(lines, 1) if _ARROW.search(line)}
    grid.separator, grid.rows = separator, list(_rows(_split(lines, separator)))
    if len(grid.rows) > 1:
        _line_up(grid, lines)
    return grid


def _line_up(grid: Grid, lines: list[str]) -> None:
    """Puts cells under their headings, where tabs only pad them or an index has none."""
    top, *body = rows = grid.rows
    width = len(top.cells)
    is_even = grid.separator == "\t" and all(0 in r.cells and len(r.cells) == width for r in rows)
    if is_even and any(row.cells.keys() != top.cells.keys() for row in body):
        grid.rows = [Row(row.number, dict(enumerate(row.texts)), width) for row in rows]
    elif is_short(top, body) and _has_index(top, body, lines):
        rows[0] = top.shifted()
    elif (
        all(_QUOTED_INDEX.match(lines[r.number - 1]) for r in rows)
        and 2 < width <= len(rows)
        and is_counter(rows, 0)
    ):
        grid.rows = [row._replace(cells=dict(islice(row.cells.items(), 1, None))) for row in rows]
        grid.notices.append("Ignored column 1, which numbers the rows.")


def _has_index(top: Row, body: list[Row], lines: list[str]) -> bool:
    """R quotes its index, and both R and pandas print a blank above it."""
    is_set_apart = lines[top.number - 1][0] == " " or all(
        lines[r.number - 1][0] == '"' for r in body
    )
    is_numbered = top.at(0) == "V1" or not any(row.at(1).isdigit() for row in body)
    is_counted = is_numbered and top.width > 1 and is_counter(body, 0)
    return is_counted or (is_set_apart and all(row.at(0).isdigit() for row in body))


def _without_attributes(lines: list[str], grid: Grid) -> list[str]:
    if not all(line.endswith("}") and _ATTRIBUTES.search(line) for line in lines if line):
        return lines
    if any(line and not line.endswith("{}") for line in lines):
        grid.notices.append("Ignored the attributes in braces after each pair.")
    lines = [_ATTRIBUTES.split(line, 1)[0] for line in lines]
    are_pairs = all(line.count(SPACE) == 1 for line in lines if line)
    return [line.replace(SPACE, "\t") for line in lines] if are_pairs else lines


def _plain_rows(lines: list[str], grid: Grid) -> list[str]:
    """Without what NetworkX, R and Python add: brackets, tuples and a colon after a node."""
    filled = list(filter(None, lines))
    if filled[1:] and all(map(_PRINTED_BY_R.match, filled[1:])):  # It writes [,1] as V1.
        return [_PRINTED_BY_R.sub(lambda it: it[1] or f"V{it[2]}", line) for line in lines]
    if all(_BRACKETED.fullmatch(line) for line in filled):
        return [_SINGLE_QUOTED.sub(r'"\1"', line.strip(" ,")[1:-1]) for line in lines]
    if all(_TUPLE.match(line) for line in filled):
        return [_TUPLE.sub(r'"\g<0>"', line, limits.MOST_COLUMNS) for line in lines]
    if len(filled) <= MAX_NODES and _are_keyed([line.partition(":") for line in filled]):
        grid.says_neighbours = True
        separator = "," if any("," in line for line in filled) else SPACE
        return [line.replace(":", separator, 1) for line in lines]
    return lines


def _are_keyed(lines: list[tuple[str, str, str]]) -> bool:
    """Such as `A: B, D`, where some neighbours have lines of their own."""
    if not all(colon and rest[:1] in " \t" and "," not in key for key, colon, rest in lines):
        return False
    keys = {key.strip() for key, _, _ in lines}
    rests = [rest[:_SAMPLE_WIDTH].strip() for _, _, rest in lines[:_SAMPLE_LINES]]
    neighbours = (name.strip() for rest in rests for name in (*rest.split(","), *rest.split()))
    return len(keys) == len(lines) and not keys.isdisjoint(neighbours)


def _rough_cells(separator: str, line: str) -> list[str]:
    if separator == DASH:
        cells = _DASH.split(line, limits.MOST_COLUMNS)
    else:
        cells = line.split(None if separator == SPACE else separator, limits.MOST_COLUMNS)
    return [text for cell in cells if (text := cell.strip(' \t"'))]


def _sample(lines: Iterable[str]) -> list[str]:
    filled = islice((line[:_SAMPLE_WIDTH] for line in lines if line.strip()), _SAMPLE_LINES)
    return [_NOT_A_SEPARATOR.sub("", _QUOTED.sub("q", line)) for line in filled]


def _separator(doubtful: Doubtful, lines: list[str], grid: Grid, lists_neighbours: bool) -> str:
    sample = _sample(doubtful.bare())
    if not any(_has(line, mark) for line in sample for mark in (*STRONG, SPACE, HYPHEN)):
        sample = _sample(lines)
    counts = {mark: sum(_has(line, mark) for line in sample) for mark in STRONG}
    best, *rivals = (mark for mark in counts if counts[mark] == max(counts.values()))
    if not sample or 2 * counts[best] > len(sample) or _has(sample[-1], best):
        if rivals and sample:
            grid.notices.append(
                f"Cells were split at {STRONG[best]}, though {STRONG[rivals[0]]} would fit too. "
                "If a name looks wrong, choose the separator."
            )
        return best
    mark = _weak_separator(
        sample, best if counts[best] else SPACE, lists_neighbours or grid.says_neighbours
    )
    if marks := {HYPHEN: "hyphens", SPACE: "spaces"}.get(mark):
        grid.notices.append(f"With no other separator in sight, lines were split at {marks}.")
    return mark or best


def _weak_separator(sample: list[str], mark: str, lists_neighbours: bool) -> str:
    """For lines that mostly lack the usual ones. It is blank if none fits."""
    hyphenated = sum(bool(re.fullmatch(r"[^\s-]++-[^\s-]++", line.strip())) for line in sample)
    if 2 * hyphenated > len(sample):
        return HYPHEN
    # In an adjacency list, most lines can have only a name, which is a neighbour on another.
    alone = {line.strip() for line in sample}
    seconds = [cells[1].strip() for line in sample if (cells := line.strip().split(mark, 2))[1:]]
    if seconds and (lists_neighbours or not alone.isdisjoint(seconds)):
        return mark
    spaced = sum(SPACE in line.strip() for line in sample)
    return SPACE if 2 * spaced > len(sample) else ""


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
            if width > limits.MOST_COLUMNS:
                raise limits.too_many(limits.MOST_COLUMNS, f"columns, on line {start}")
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
