"""A matrix where a recipe says it is. Each row and column is data, or is left out with a notice."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field

from diodes.files import limits
from diodes.files.reading.choices import COLUMNS_FROM, MATRIX, Choices
from diodes.files.reading.grid import Grid, Row, is_counter, some, used_columns
from diodes.files.reading.headers import BLANK, is_short, note_ignored, taken
from diodes.files.reading.marks import DASHES, is_mark
from diodes.files.reading.names import Names, folded
from diodes.files.reading.numerals import is_number
from diodes.files.reading.vocabulary import FROM, INDEX, TO, TOTALS, keyword
from diodes.model.errors import InputError, shown, whole_number
from diodes.model.network import MAX_NODES

# A matrix has no more rows than this, even with notes below it.
LONGEST = MAX_NODES + 500


@dataclass
class Matrix:
    """`header` names the `columns`, and the `labels` column names the `rows`. Either may lack.

    `titles` stand beside the rows. `remarks` are the file's other words, the corner's included.
    """

    grid: Grid
    rows: Sequence[Row]
    columns: Sequence[int]
    header: Row
    labels: int | None
    is_transposed: bool
    titles: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def axes(self, names: Names) -> tuple[list[str], list[str]]:
        """The node of each row and of each column. An axis without names follows the other."""
        spots = self.names_beside(), self.names_above()
        beside, above = map(self._once, spots, (names, names), ("row", "column"))
        return beside or above or list(names.nodes), above or beside or list(names.nodes)

    def names_beside(self) -> list[tuple[Row, int]]:
        return [] if self.labels is None else [(row, self.labels) for row in self.rows]

    def names_above(self) -> list[tuple[Row, int]]:
        return [(self.header, column) for column in self.columns if self.header.cells]

    def cells(self, names: Names) -> Iterator[tuple[str, str, Row, int]]:
        """From, to, and where the cell is."""
        beside, above = self.axes(names)
        for u, row in zip(beside, self.rows, strict=True):
            for v, column in zip(above, self.columns, strict=True):
                yield (v, u, row, column) if self.is_transposed else (u, v, row, column)

    def misfit(self, u: str, v: str, row: Row, column: int) -> str:
        u, v = (v, u) if self.is_transposed else (u, v)
        spot, text = self.grid.spot(row, column), shown(row.at(column))
        return f"{spot}, row {u[:60]}, column {v[:60]} has the value {text}."

    def _once(self, spots: list[tuple[Row, int]], names: Names, axis: str) -> list[str]:
        nodes: dict[str, None] = {}
        for spot in spots:
            if (node := names.at(self.grid, *spot)) in nodes:
                raise InputError(f"{self.grid.spot(*spot)}, {shown(node)} has a second {axis}.")
            nodes[node] = None
        return list(nodes)


def matrix_in(grid: Grid, recipe: Choices, nodes: Container[str] = ()) -> Matrix:
    """Without `nodes` to look for, names are whatever the two sides have in common."""
    header, body = taken(grid, recipe.header)
    limits.check(len(body), LONGEST, "rows in a matrix")
    columns = used_columns(body)
    limits.check(len(body) * len(columns), limits.MOST_CELLS, "cells, counting empty ones")
    labels = whole_number(recipe.columns[0], "A column's number", 1) - 1 if recipe.columns else None
    matrix = Matrix(grid, body, columns, header, labels, recipe.orientation == COLUMNS_FROM)
    names = names_in(header, body, labels, nodes) if labels is not None else set()
    if recipe.format == MATRIX and labels is not None and names:
        _trim(matrix, labels, nodes or names)
    else:
        _square(matrix, has_names=recipe.format == MATRIX)
    above = [r for r in grid.rows if r.number <= header.number and r.number != matrix.header.number]
    matrix.remarks += [" ".join(row.texts) for row in (*above, *grid.comments)]
    short = [row for row in matrix.rows if row.width <= max(matrix.columns, default=0)]
    if short and not grid.in_sheet:
        lines = grid.lines(*short)
        grid.notices.append(f"There are too few cells on {lines}. The last were taken as blank.")
    if matrix.is_transposed:
        grid.notices.append("Took the columns as from, and the rows as to.")
    return matrix


def names_in(header: Row, body: Sequence[Row], labels: int, nodes: Container[str]) -> set[str]:
    """The texts above and beside that are nodes or on both sides, if each side has some."""
    above, beside = set(header.texts), {row.at(labels) for row in body} - {""}
    both = set(map(folded, above)) & set(map(folded, beside))
    names = {text for text in above | beside if text in nodes or folded(text) in both}
    return names if names & above and names & beside else set()


def aligned(header: Row, body: Sequence[Row]) -> Row:
    """With spaces between cells, as R writes them, an empty corner leaves no trace."""
    is_cut = is_short(header, body) and any(row.at(0) == header.at(0) for row in body)
    return header.shifted() if is_cut else header


def _square(matrix: Matrix, has_names: bool) -> None:
    """With names on one side or on neither, every row and column is data."""
    grid, header, rows, labels = matrix.grid, matrix.header, matrix.rows, matrix.labels
    matrix.columns = columns = [c for c in matrix.columns if c != labels]
    if len(rows) != len(columns) or not rows:
        raise InputError(
            f"From {grid.lines((rows or [header])[0])} on, there are {len(rows):,} rows and "
            f"{len(columns):,} columns. A matrix is square, or has the same names above and beside."
        )
    if not header.cells.keys() >= set(columns):
        grid.skip([header] if header.cells else [])
        matrix.header = header = BLANK
    elif labels is not None and is_counter(rows, labels):
        matrix.labels = None
    if not has_names and (header.cells or labels is not None):
        grid.notices.append("Ignored the numbers of the matrix's rows and columns.")
        matrix.header, matrix.labels = BLANK, None
    elif bool(header.cells) == (matrix.labels is None):
        lacking, other = ("rows", "columns") if header.cells else ("columns", "rows")
        grid.notices.append(f"The {lacking} have no names, so they follow the {other}' order.")


def _trim(matrix: Matrix, labels: int, nodes: Container[str]) -> None:
    """With names on both sides, a row or column that no node heads may be a total or a note."""
    grid, header = matrix.grid, aligned(matrix.header, matrix.rows)
    named = {c for c, text in header.cells.items() if c != labels and text in nodes}
    rows, totals, notes = _sorted_rows(matrix, labels, named, nodes)
    grid.skip(notes, "below the data")
    if totals:
        grid.notices.append(f"Left out the totals on {grid.lines(*totals)}.")
        sums = {folded(row.at(labels)) for row in totals}
        named = {column for column in named if folded(header.at(column)) not in sums}
    matrix.titles += [row.cells[c] for row in rows for c in range(min(labels, 5)) if c in row.cells]
    matrix.remarks += [header.at(labels), *(row.texts[0] for row in notes)]
    others = sorted(set(used_columns([header, *rows])) - {labels, *named})
    matrix.header, matrix.rows = header, rows
    matrix.columns = sorted(named.union(_unexplained(matrix, others, labels)))


def _sorted_rows(
    matrix: Matrix, labels: int, named: set[int], nodes: Container[str]
) -> tuple[list[Row], ...]:
    """The rows of data, of totals and of notes."""
    rows, totals, notes = list[Row](), list[Row](), list[Row]()
    for row in matrix.rows:
        label = row.at(labels)
        is_sum = keyword(label) in TOTALS and _is_total("", list(filter(is_number, row.texts)))
        if label in nodes and not is_sum:
            rows.append(row)
        elif len(row.cells) == 1 and keyword(label) in FROM | TO:
            matrix.titles.append(label)
        elif len(row.cells) == 1 and len(rows) >= len(named):
            notes.append(row)
        else:  # Ranks and levels can follow the totals.
            cells = [row.at(column) for column in named if column in row.cells]
            is_rank = totals and not all(map(is_mark, cells))
            (totals if is_rank or _is_total(label, cells) else rows).append(row)
    return rows, totals, notes


def _unexplained(matrix: Matrix, columns: list[int], labels: int) -> list[int]:
    """Those that are no index, total or note. They stay, so that their names are refused."""
    grid, kept, totals, ignored = matrix.grid, list[int](), list[str](), list[str]()
    sample = matrix.rows[: 50 if columns else 0]
    usual = {row.at(c) for row in sample for c in row.cells.keys() - {*columns, labels}}
    for column in columns:
        heading, filled = matrix.header.at(column), [r for r in matrix.rows if column in r.cells]
        cells, is_index = [row.at(column) for row in filled], is_counter(matrix.rows, column)
        if column < labels and (keyword(heading) in INDEX or is_index):
            ignored += [] if is_index else [shown(heading or cells[0])]
        elif _is_total(heading, cells):
            totals.append(shown(heading) if heading else grid.column(column))
        elif not heading:
            spot, place = grid.spot(filled[0], column), grid.column(column)
            raise InputError(
                f"{spot}, {shown(cells[0])} is in {place}, which has no name above it."
            )
        elif 2 * sum(map(is_mark, cells)) < len(cells) and not usual.issuperset(cells):
            ignored.append(shown(heading))
        else:
            kept.append(column)
    if totals:
        grid.notices.append(f"Left out the totals under {some(totals)}.")
    note_ignored(grid, ignored)
    return kept


def _is_total(heading: str, cells: list[str]) -> bool:
    """No cell is over 1, so a line of larger numbers is a summary."""
    numbers = [float(cell.replace(",", ".")) for cell in cells if is_number(cell)]
    are_numbers = len(numbers) + sum(cell in DASHES for cell in cells) == len(cells)
    return are_numbers and (keyword(heading) in TOTALS or max(numbers, default=0) > 1)
