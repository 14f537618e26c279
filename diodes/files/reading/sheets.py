"""Which grid of a file holds the wires, the table or a placement: a sheet, or one side of a gap."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice, pairwise
from typing import TypeVar

from diodes.files import disk, limits
from diodes.files.reading.books.workbook import Workbook
from diodes.files.reading.choices import Choices
from diodes.files.reading.delimited import STRONG
from diodes.files.reading.grid import Grid, Row, some, used_columns
from diodes.files.reading.headers import HEAD, named, says_ends
from diodes.files.reading.marks import is_mark
from diodes.files.reading.matrix_recipes import labelled
from diodes.files.reading.names import Names
from diodes.files.reading.vocabulary import OTHER_SHEETS, RESULT, SHEETS, keyword
from diodes.files.reading.wire_recipes import wires_of
from diodes.model.errors import InputError, shown

T = TypeVar("T")
# Each gap costs another reading, and sheets with both parts are laid out by hand.
MOST_CELLS, MOST_GAPS = 20_000, 10
_ALL = range(limits.MOST_COLUMNS + 1)


def from_grid(
    document: Grid | Workbook, sheet: str, read: Callable[[Grid], T], notices: list[str]
) -> T:
    """Of a workbook, the sheet with the usual name, or else the only one that can be read."""
    found, faults = {}, []
    for title, grid in grids_for(document, sheet):
        try:
            with disk.blaming(f"Sheet {shown(title)}" * bool(title), ": " * bool(title)):
                found[title] = read(grid), grid
        except InputError as fault:
            faults.append(fault)
    if len(found) > 1:
        raise InputError(
            f"The sheets {some(list(map(shown, found)))} could each be the {sheet.lower()}. "
            f"Name just one of them {sheet}."
        )
    if not found:
        causes = [f"No sheet is named {sheet}, or reads as such.", *map(str, faults[:3])]
        raise faults[0] if len(faults) == 1 else InputError(" ".join(causes))
    ((title, (result, grid)),) = found.items()
    if (
        isinstance(document, Workbook)
        and document.titles[1:]
        and keyword(title) not in SHEETS[sheet]
    ):
        notices.append(f"Took the {sheet.lower()} from the sheet {shown(title)}.")
    if grid.separator in STRONG:
        grid.skip(
            [it for it in grid.comments if grid.separator in it.at(0).strip()], "as a comment"
        )
    notices += [f"Sheet {shown(title)}: " * bool(title) + notice for notice in grid.notices]
    return result


def grids_for(document: Grid | Workbook, sheet: str) -> Iterator[tuple[str, Grid]]:
    """A copy of each grid that could be that sheet, with its title. A text has no title."""
    grids: Iterator[tuple[str, Grid]]
    if isinstance(document, Grid):
        grids, usual = iter([("", document)]), [""]
    else:
        titles, taken = document.titles, {"given"}.union(*SHEETS.values())
        usual = [title for title in titles if keyword(title) in SHEETS[sheet]]
        exact = [title for title in usual if keyword(title) == sheet.casefold()]
        free = [title for title in titles if keyword(title) not in taken] or titles[
            : len(titles) == 1
        ]
        grids = ((title, document.grid(title)) for title in exact or usual or free)
    for title, grid in grids:
        if grid.rows or usual:
            yield title, _parts(grid).get(sheet) or replace(grid, notices=list(grid.notices))


def holds_table(document: Grid | Workbook, names: Names | None = None) -> bool:
    """Whether a file of wires has the measurements too. A sheet without the `names` has none."""
    if isinstance(document, Grid):
        return bool(_parts(document))
    if any(keyword(title) in SHEETS["Table"] for title in document.titles):
        return True
    grids = [document.grid(it) for it in document.titles if it.casefold() not in OTHER_SHEETS]

    def has_data(row: Row) -> bool:
        return names is None or sum(text in names or is_mark(text) for text in row.texts) > 1

    grids = [grid for grid in grids if any(map(has_data, grid.rows[:HEAD]))]
    return len(grids) > 1 or any(map(_parts, grids))


def _parts(grid: Grid) -> dict[str, Grid]:
    """The two sides of an empty row or column, if one has wires and the other measurements."""
    for halves in _halves(grid) if sum(len(it.cells) for it in grid.rows) <= MOST_CELLS else ():
        found = [it for it in (halves, halves[::-1]) if _belong_together(*it)]
        if len(found) > 1:
            raise InputError(
                f"The matrices {' and '.join(map(_start, halves))} could each be the wires. "
                "Give them in two files, or on sheets named Wires and Table."
            )
        for wires, table in found:
            wires.notices.append(f"It has two parts. Took the wires from the one {_start(wires)}.")
            table.notices.append(f"It has two parts. Took the table from the one {_start(table)}.")
            return {"Wires": wires, "Table": table}
    return {}


def _halves(grid: Grid) -> Iterator[tuple[Grid, Grid]]:
    rows, columns = grid.rows, used_columns(grid.rows)

    def part(rows: list[Row], kept: range = _ALL) -> Grid:
        rows = [it._replace(cells={c: t for c, t in it.cells.items() if c in kept}) for it in rows]
        return replace(grid, rows=[row for row in rows if row.cells], notices=list(grid.notices))

    gaps = (i for i in range(1, len(rows)) if rows[i].number > rows[i - 1].number + 1)
    for i in islice((i for i in gaps if rows[i - 1].number != grid.underlined), MOST_GAPS):
        # Without a heading below it, this is only a gap in one list.
        if _heading(replace(grid, rows=rows[i:])):
            yield part(rows[:i]), part(rows[i:])
    for edge in islice((right for left, right in pairwise(columns) if right > left + 1), MOST_GAPS):
        yield part(rows, range(edge)), part(rows, range(edge, columns[-1] + 1))


def _heading(grid: Grid) -> str | None:
    """What the first row below any titles heads: a matrix, a list of results, or one of pairs."""
    top = next((row for row in grid.rows if len(row.cells) > 1), None)
    if top and labelled(grid, Choices(header=top.number)):
        return "matrix"
    return ("results" if named(top, RESULT) else "pairs") if top and says_ends(top) else None


def _belong_together(wires: Grid, table: Grid) -> bool:
    if _heading(table) not in ("results", "matrix") or _heading(wires) == "results":
        return False
    try:
        names = Names(list(wires_of(replace(wires, notices=[]), Choices(), lambda _: set()).nodes))
    except InputError:
        return False
    # A legend beside a matrix reads as pairs too, but the matrix has none of its words.
    return any(text in names and not is_mark(text) for row in table.rows for text in row.texts)


def _start(grid: Grid) -> str:
    return f"at {grid.lines(grid.rows[0])}, {grid.column(used_columns(grid.rows)[0])}"
