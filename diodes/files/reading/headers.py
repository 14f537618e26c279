"""A grid's header, and the columns under it."""

import re
from bisect import bisect
from collections.abc import Collection, Iterator, Sequence
from itertools import permutations
from typing import NamedTuple, TypeAlias

from diodes.files import limits
from diodes.files.reading import vocabulary
from diodes.files.reading.choices import NO_HEADER, Choices, narrowed, number_or_text
from diodes.files.reading.grid import Grid, Row, some, used_columns
from diodes.files.reading.numerals import kind_of
from diodes.files.reading.vocabulary import AMOUNTS, FROM, INDEX, PINS, TO, keyword, pieces
from diodes.model.errors import InputError, shown, whole_number

# How many rows down a header may be, and how many columns are compared with each other.
HEAD, MOST_COMPARED = 30, 30
Columns: TypeAlias = tuple[int | str, ...]
BLANK = Row(NO_HEADER, {}, 0)


def split(grid: Grid, line: int | None) -> tuple[Row, list[Row]]:
    """The header on a line, which is BLANK for none, and the rows below it."""
    if grid.has_keys or not line:
        return (grid.rows[0], grid.rows[1:]) if grid.has_keys else (BLANK, grid.rows)
    start = bisect(grid.rows, line, key=lambda row: row.number)
    body = grid.rows[start:]
    if start and grid.rows[start - 1].number == line:
        return grid.rows[start - 1], body
    comment = next((row for row in grid.comments if row.number == line), None)
    if comment is None:
        raise InputError(f"The header cannot be on line {line}, because nothing is there.")
    # A comment's words go over the last columns.
    columns, words = used_columns(body), words_in(grid, comment)
    cells = dict(zip(columns[-len(words) :], words[-len(columns) :], strict=False))
    return Row(line, cells, max(cells, default=0) + 1), body


def taken(grid: Grid, line: int | None) -> tuple[Row, list[Row]]:
    """The same for a reader, who must account for what is above."""
    header, body = split(grid, line)
    grid.skip([row for row in grid.rows if row.number < header.number])
    if any(row.number == line for row in grid.comments):
        grid.comments = [row for row in grid.comments if row.number != line]
        grid.notices.append(f"Took the comment on line {line} as the header.")
    return header, body


def words_in(grid: Grid, comment: Row) -> list[str]:
    """A comment's cells. NumPy writes the header as it is given, whatever the separator."""
    text = re.sub(r"^[\s#%/]*+([^,;:=]{1,40}(:\s|=))?", "", comment.at(0)[:100_000]).strip()
    marks = (mark for mark in (grid.separator, ",", ";", "\t") if mark.strip(" ") and mark in text)
    words = (word.strip(" \"'[]") for word in text.split(next(marks, None)))
    return [word for word in words if word]


def comments_above(grid: Grid) -> list[Row]:
    """Nearest first."""
    return [it for top in grid.rows[:1] for it in grid.comments if it.number < top.number][::-1][
        :HEAD
    ]


def header_line(grid: Grid, chosen: Choices) -> int | None:
    """The header's line if the choices give it, or else the first that says from and to."""
    if chosen.header is not None or grid.has_keys:
        return chosen.header or NO_HEADER
    if wanted := {it.casefold() for it in chosen.columns or () if isinstance(it, str)}:
        for row in grid.rows[:HEAD]:
            if not wanted.isdisjoint(map(str.casefold, row.texts)):
                return row.number
    for row in filter(says_ends, grid.rows[:HEAD]):
        return row.number
    for comment in comments_above(grid):
        header, body = split(grid, comment.number)
        if says_ends(header) and len(words_in(grid, comment)) == len(used_columns(body)):
            return comment.number
    return None


def says_ends(header: Row) -> list[tuple[int, int]]:
    """The columns that are headed from and to, in any of the usual words."""
    words = {column: keyword(text) for column, text in header.cells.items()}
    if not (sources := [c for c, word in words.items() if word in FROM][:MOST_COMPARED]):
        return []
    # Only beside `de`, `desde` or `da` is `a` more likely a heading than a node.
    romance = any(words[column].startswith("d") for column in sources)
    targets = [c for c, word in words.items() if word in TO and (word != "a" or romance)]
    sources = list(narrowed(sources, lambda column: words[column] == "from"))
    targets = list(narrowed(targets, lambda column: words[column] == "to"))
    return [(source, target) for source in sources for target in targets[:MOST_COMPARED]]


def paired_columns(header: Row) -> list[tuple[int, int]]:
    """Each two columns whose headings go together, such as bus_i and bus_j. From comes first."""
    cells = [it for it in header.cells.items() if AMOUNTS.isdisjoint(pieces(it[1]))]
    return [
        (u, v)
        for (u, one), (v, other) in permutations(cells[:MOST_COMPARED], 2)
        if (u < v if one == other else vocabulary.are_paired(one, other))
    ]


def headed_ends(header: Row) -> Sequence[tuple[int, int]]:
    """The columns that a header gives for from and to. A pin only completes a connector's name."""
    return says_ends(header) or narrowed(
        paired_columns(header), lambda ends: PINS.isdisjoint(pieces(header.at(ends[0])))
    )


class Join(NamedTuple):
    """Two ends with further columns, and each name with each value that those give it."""

    columns: Columns
    are_pins: bool
    names: set[tuple[str, str]]


def joins(header: Row, body: list[Row], ends: tuple[int, int]) -> Iterator[Join]:
    pinned = {c for c, text in header.cells.items() if PINS.intersection(pieces(text))}
    found: list[Sequence[int | None]] = [it for it in paired_columns(header) if not {*it} & {*ends}]
    if body and not found and not says_ends(header):
        found = _beside(body, ends, pinned)
    for pins in found:
        sides = list(zip(ends, pins, strict=True))
        names = {(r.at(end), r.at(pin)) for end, pin in sides if pin is not None for r in body}
        columns = tuple(end + 1 if pin is None else f"{end + 1}+{pin + 1}" for end, pin in sides)
        yield Join(columns, pinned.issuperset(pins), names)


def _beside(body: list[Row], ends: Sequence[int], pinned: set[int]) -> list[Sequence[int | None]]:
    """Each end may have its pin in the next column."""
    beside = [c + 1 if c + 1 not in ends and c + 1 in body[0].cells else None for c in ends]
    kinds = [{kind_of(row.at(c)) for row in body[:200]} for c in beside if c]
    return [beside] if (kinds[1:] and kinds[0] == kinds[1]) or pinned.intersection(beside) else []


def from_first(header: Row, u: int, v: int) -> tuple[int, int]:
    """Two columns, turned round if a heading such as `reached from` says so."""
    one, other = (set(pieces(header.at(column))) - {"a"} for column in (u, v))
    is_turned = (other & FROM and not one & FROM) or (one & TO and not other & TO)
    return (v, u) if is_turned else (u, v)


def is_short(header: Row, body: Sequence[Row]) -> bool:
    """Whether every row has one cell more, as when R writes each row's name first."""
    return 0 in header.cells and all(row.width == header.width + 1 for row in body)


def columns_of(
    grid: Grid, header: Row, body: list[Row], given: Sequence[int | str]
) -> tuple[Row, list[Row], list[int]]:
    """A list with these columns in use: its header, its rows and the columns' places from 0."""
    parts = [_places(grid, header, it) for it in given]
    used = [column for places in parts for column in places]
    if len(set(used)) < len(used):
        raise InputError("The same column is chosen twice.")
    if 0 not in used and body and is_short(header, body):
        header = header.shifted()
    filled = used_columns(body)
    if empty := [c for c in used if body and c not in filled and c not in header.cells]:
        raise InputError(f"There is nothing in {grid.column(empty[0])}.")
    _note_others(grid, header, body, [c for c in filled if c not in used], min(used))
    for places in parts:
        body = _joined(grid, header, body, places) if places[1:] else body
    return header, body, [places[0] for places in parts]


def _joined(grid: Grid, header: Row, body: list[Row], places: list[int]) -> list[Row]:
    headings = (shown(header.at(c)) if header.at(c) else grid.column(c) for c in places)
    grid.notices.append(f"Each name joins {' and '.join(headings)}, with a colon.")
    names = (":".join(filter(None, (grid.text(row, c) for c in places))) for row in body)
    return [r._replace(cells=r.cells | {places[0]: it}) for r, it in zip(body, names, strict=True)]


def _places(grid: Grid, header: Row, given: int | str) -> list[int]:
    if not isinstance(given, str):
        return [whole_number(given, "A column's number", 1, limits.MOST_COLUMNS) - 1]
    for column, heading in header.cells.items():
        if heading.casefold() == given.casefold():
            return [column]
    if given.count("+") == 1:
        halves = map(str.strip, given.split("+"))
        return [_places(grid, header, number_or_text(half))[0] for half in halves]
    others = f" The header has {some(list(map(shown, header.texts)))}." if header.cells else ""
    raise InputError(f"No column has the heading {shown(given)}.{others}")


def _note_others(grid: Grid, header: Row, body: list[Row], others: list[int], first: int) -> None:
    limits.check(
        max(len(others), len(header.cells)) * len(body), limits.MOST_CELLS, "cells under headings"
    )
    ignored = []
    for column in others:
        heading, texts = header.at(column), [row.at(column) for row in body]
        # Filtering or sorting a data frame leaves gaps in its index.
        is_index = len(set(texts)) == len(body) and "".join(texts).isdigit()
        if column < first and keyword(heading) in INDEX and is_index:
            said = f"Ignored {grid.column(column)}, which numbers the rows."
            grid.notices += [] if header.cells else [said]
            continue
        if heading or all(texts) or not says_ends(header):
            ignored.append(shown(heading) if heading else grid.column(column).split()[1])
        else:
            row = next(row for row in body if column in row.cells)
            raise InputError(
                f"{grid.spot(row, column)}, {shown(row.at(column))} is in {grid.column(column)}, "
                "which has no heading. Give it one, or put quotes round any cell that holds the "
                "separator."
            )
    note_ignored(grid, ignored)


def note_ignored(grid: Grid, columns: Sequence[str]) -> None:
    if columns:
        grid.notices.append(f"Ignored the column{'s' * (len(columns) > 1)} {some(columns)}.")


def named(header: Row, words: Collection[str]) -> list[int]:
    return [column for column, text in header.cells.items() if keyword(text) in words]
