"""The strict reader of measurements: a matrix, or rows of from, to and result."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from diodes.files.reading.choices import HIDE, LISTED, ROWS, SORTED, Choices
from diodes.files.reading.deciding import Doubt
from diodes.files.reading.grid import Grid, Row, some
from diodes.files.reading.headers import columns_of, says_ends, taken
from diodes.files.reading.marks import INVERTED, USUAL, reader_of, unknown_mark
from diodes.files.reading.matrix import matrix_in
from diodes.files.reading.names import Names
from diodes.files.reading.numerals import in_order
from diodes.files.reading.vocabulary import BLOCKED, RESULT, keyword, means_success
from diodes.model.errors import shown
from diodes.model.table import CURRENT, HIDDEN, Cell

_KEY = re.compile(r"\b[01] ?(=|:|means\b|is\b)")
ALLOWED = "Use 1, yes or true for current, 0, no or false for none, and ? or a blank for hidden."


@dataclass(frozen=True)
class Measurements:
    """`order` is that of a matrix's rows, if it has one for every node."""

    cells: dict[Cell, bool]
    order: Sequence[str] | None = None

    def facts(self) -> dict[object, str]:
        return {
            it: f"{'' if it[1] else 'no '}current from {_ends(it[0])}" for it in self.cells.items()
        }


def read_table(grid: Grid, recipe: Choices, names: Names, trusts_heading: bool) -> Measurements:
    """With `trusts_heading`, a 1 is current under any heading that does not mean the opposite."""
    if recipe.format != ROWS:
        return _of_matrix(grid, recipe, names)
    header, body = taken(grid, recipe.header)
    header, body, columns = columns_of(grid, header, body, recipe.columns or ())
    if not says_ends(header):
        places = some(list(map(grid.column, columns)))
        grid.notices.append(f"With no header to say so, took {places} as from, to and result.")
    cells, heading = _of_rows(grid, recipe, names, body, columns), header.at(columns[2])
    if cells and heading and not recipe.marks:
        start, is_success = (
            f"On {grid.lines(header)}, the heading {shown(heading)}",
            means_success(heading),
        )
        if keyword(heading) in BLOCKED or is_success is False:
            kind = "that this is a placement, or " * (keyword(heading) in BLOCKED)
            raise Doubt(f"{start} suggests {kind}that 1 or yes is no current.", {"marks": INVERTED})
        if is_success is None and not trusts_heading:
            question = f"{start} does not say whether 1 or yes is current."
            raise Doubt(question, {"marks": USUAL}, {"marks": INVERTED})
        if keyword(heading) not in RESULT:
            grid.notices.append(
                f"Took the column {shown(heading)} as the results, with 1 for current."
            )
    # A list has a heading for its results, so only a key to the marks counts among its titles.
    titles = (" ".join(it.texts) for it in (*grid.rows[: -len(body) or None], *grid.comments))
    _check_remarks(recipe, filter(_KEY.search, titles))
    return Measurements(cells)


def _of_rows(
    grid: Grid, recipe: Choices, names: Names, body: list[Row], columns: list[int]
) -> dict[Cell, bool]:
    source, target, result = columns
    meaning, cells, first = reader_of(recipe.marks), dict[Cell, bool](), dict[Cell, Row]()
    repeats, diagonal, disputed = [], [], dict[Cell, None]()
    for row in body:
        cell = names.at(grid, row, source), names.at(grid, row, target)
        if cell[0] == cell[1]:
            diagonal.append(row)
        elif (symbol := meaning(text := grid.text(row, result))) is None:
            fault = f"{grid.spot(row, result)}, {_ends(cell)} has the value {shown(text)}."
            texts = (row.at(result) for row in body if row.at(source) != row.at(target))
            raise unknown_mark(f"{fault} {_allowed(recipe)}", texts, recipe.marks)
        elif symbol == HIDDEN:
            continue
        elif cells.setdefault(cell, symbol == CURRENT) != (symbol == CURRENT):
            disputed[cell] = None
            if recipe.repeats != HIDE:
                raise Doubt(
                    f"The results on {grid.lines(first[cell], row)} disagree about {_ends(cell)}: "
                    f"{shown(first[cell].at(result))} and {shown(text)}.",
                    {"repeats": HIDE},
                )
        elif first.setdefault(cell, row) is not row:
            repeats.append(row)
    if repeats:
        grid.notices.append(f"A result given again, on {grid.lines(*repeats)}, was counted once.")
    if diagonal:
        grid.notices.append(f"Ignored {grid.lines(*diagonal)}, from a node to itself.")
    if disputed:
        grid.notices.append(
            f"Hid each cell whose repeats disagree: {some([*map(_ends, disputed)])}."
        )
    return {cell: now for cell, now in cells.items() if cell not in disputed}


def _of_matrix(grid: Grid, recipe: Choices, names: Names) -> Measurements:
    matrix, meaning, cells = matrix_in(grid, recipe, names), reader_of(recipe.marks), {}
    if recipe.format in (SORTED, LISTED):
        order = in_order(names.nodes) if recipe.format == SORTED else names.nodes
        whose = "the wires'" if list(order) == list(names.nodes) else "sorted"
        nodes, names = some(list(map(shown, order))), Names(order)
        grid.notices.append(f"The matrix has no names, so it follows {whose} order: {nodes}.")
    for source, target, row, column in matrix.cells(names):
        if source == target:
            continue
        # Plain marks need none of the checks that a cell gets.
        text = row.cells.get(column, "")
        if (symbol := meaning(text if text in ("0", "1", "?") else grid.text(row, column))) is None:
            texts = (row.at(column) for u, v, row, column in matrix.cells(names) if u != v)
            fault = f"{matrix.misfit(source, target, row, column)} {_allowed(recipe)}"
            raise unknown_mark(fault, texts, recipe.marks)
        if symbol != HIDDEN:
            cells[source, target] = symbol == CURRENT
    _check_remarks(recipe, matrix.remarks)
    beside, above = matrix.axes(names)
    gaps = {"row": set(names.nodes) - set(beside), "column": set(names.nodes) - set(above)}
    gaps = {"row or column": gaps["row"]} if gaps["row"] == gaps["column"] else gaps
    for axis, missing in gaps.items():
        if those := [shown(node) for node in names.nodes if node in missing]:
            grid.notices.append(f"There is no {axis} for {some(those)}. Those cells are hidden.")
    return Measurements(cells, beside if len(beside) == len(names.nodes) else None)


def _check_remarks(recipe: Choices, remarks: Iterable[str]) -> None:
    for words in () if recipe.marks else remarks:
        if means_success(words) is False:
            question = f"The words {shown(words)} could mean that 1 or yes is no current."
            raise Doubt(question, {"marks": INVERTED}, {"marks": USUAL})


def _allowed(recipe: Choices) -> str:
    return f"The marks are {some(list(map(shown, recipe.marks)))}." if recipe.marks else ALLOWED


def _ends(cell: Cell) -> str:
    return f"{cell[0][:60]} to {cell[1][:60]}"
