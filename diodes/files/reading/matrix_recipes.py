"""Where a grid could have a matrix, and which way round the words about it say that it is."""

import re
from collections import Counter
from collections.abc import Callable, Container, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import filterfalse

from diodes.files.reading.choices import COLUMNS_FROM, MATRIX, NO_HEADER, ROWS_FROM, Choices
from diodes.files.reading.deciding import Proposal
from diodes.files.reading.grid import Grid, Row, is_counter, used_columns
from diodes.files.reading.headers import HEAD, headed_ends, split
from diodes.files.reading.marks import is_mark
from diodes.files.reading.matrix import LONGEST, Matrix, aligned, matrix_in, names_in
from diodes.files.reading.numerals import is_number
from diodes.files.reading.vocabulary import COLUMN_WORDS, FROM, ROW_WORDS, TO, are_paired, pieces
from diodes.model.errors import InputError, shown


def labelled(grid: Grid, chosen: Choices, nodes: Container[str] = ()) -> Choices | None:
    """The first row that has the same names as a column below it, with that column."""
    for top in grid.rows[:HEAD] if chosen.header is None else [split(grid, chosen.header)[0]]:
        if not top.cells or not (body := split(grid, top.number)[1][: LONGEST + 1]):
            break
        header = aligned(top, body)
        columns = used_columns([header, *body[:5]])
        # An index comes before the names, and names seldom come last.
        for labels in (*columns[:-1][:3][::-1], columns[-1]):
            if chosen.columns or _names_rows(header, body, labels, nodes):
                named_by = chosen.columns or (labels + 1,)
                return replace(chosen, format=MATRIX, header=top.number, columns=named_by)
        # A row of data, or a list's header, is no title.
        below = {text for row in body[:200] for text in row.cells.values()}
        is_data = sum(text in below or text in nodes for text in top.texts) > 1
        if is_data or (headed_ends(top) and len(top.cells) >= len(body[0].cells)):
            break
    return None


def _names_rows(header: Row, body: Sequence[Row], labels: int, nodes: Container[str]) -> bool:
    """Whether most of a column and most of the header are names, round cells that are not."""
    heads = {c: text for c, text in header.cells.items() if c != labels}
    body = body[: 2 * len(heads) + 200]
    names = names_in(header._replace(cells=heads), body, labels, nodes)
    above = {text: column for column, text in heads.items() if text in names}
    full, beside = [it for it in body if len(it.cells) > 1], names & {it.at(labels) for it in body}
    if not names or 2 * len(above) < len(heads) or 2 * len(beside) < len(full):
        return False
    if header.at(labels) in nodes or (labels > min(above.values()) and len(beside) != len(above)):
        return False
    if len(above) < 3 and any(c < labels for c in heads.keys() - above.values()):
        return False  # Two marks can pass for the names of a small matrix.
    return not _is_list(header, full, labels, above, may_be_ragged=bool(nodes))


def _is_list(
    header: Row, rows: list[Row], labels: int, above: dict[str, int], may_be_ragged: bool
) -> bool:
    """Whether what has the same names above and beside is still a list, by its corner and cells."""
    corner, cells = header.at(labels), {row.at(c) for row in rows[:2] for c in above.values()}
    others = set(filterfalse(is_mark, cells - {"x", "X"}))
    if list(above) == ["0", "1"] and (others or rows[2:]):
        return True  # That is how pandas heads a list of pairs.
    if not corner or "\\" in corner:
        return len(above) < 2 and bool(others)
    if all(map(is_mark, (corner, *above))) or len(above) < 2 + is_number(corner) or not rows:
        return True
    return corner in above or _are_neighbours(header, rows, labels, others, may_be_ragged)


def _are_neighbours(
    header: Row, rows: list[Row], labels: int, cells: set[str], may_be_ragged: bool
) -> bool:
    names = {*header.texts, *(row.at(labels) for row in rows)}
    are_weights = all(map(is_number, cells)) and not header.at(labels).isdigit()
    is_ragged = not may_be_ragged and any(row.width < header.width for row in rows)
    return bool(cells) and (is_ragged or (2 * len(cells & names) > len(cells) and not are_weights))


def square(grid: Grid, chosen: Choices, size: int, fits: Callable[[str], bool]) -> Choices | None:
    """A square of cells that fit, below any titles, with names on one side or on neither."""
    rows = split(grid, chosen.header)[1]
    if not 1 < size <= len(rows) <= size + (0 if chosen.header else HEAD) or size > 2400:
        return None
    above, body = rows[:-size], rows[-size:]
    columns = used_columns(body)
    labels, columns = columns[:-size], columns[-size:]
    if len(columns) < size or labels[1:] or not _is_top(above, body, labels, fits):
        return None
    cells = Counter(row.at(column) for row in body for column in columns)
    # A large square with a slip in it is still a matrix, and its reader will name the slip.
    if sum(map(cells.__getitem__, filterfalse(fits, cells))) > (size if size > 3 else 0):
        return None
    line = above[-1].number if above else chosen.header or NO_HEADER
    return replace(chosen, format=MATRIX, header=line, columns=[c + 1 for c in labels] or None)


def _is_top(
    above: list[Row], body: list[Row], labels: list[int], fits: Callable[[str], bool]
) -> bool:
    """Whether the rows above a square are titles, and then perhaps its names."""
    size = len(body)
    if above and above[-1].cells.keys() >= set(used_columns(body)[-size:]):
        if labels and not (size > 2 and is_counter(body, labels[0])):
            return False
        above = above[:-1]
    return all(len(it.cells) < size or (size > 2 and not any(map(fits, it.texts))) for it in above)


def oriented(grid: Grid, proposal: Proposal, nodes: Container[str] = ()) -> Iterator[Proposal]:
    """The proposal, each way round that the words about its matrix allow."""
    recipe, stated = proposal.recipe, dict[str, str]()
    with suppress(InputError):  # The reader will meet the fault again.
        if recipe.orientation is None:
            stated = _orientations(matrix_in(replace(grid, notices=[]), recipe, nodes))
    doubt = proposal.doubt
    for orientation in sorted(stated, reverse=True) or [recipe.orientation or ROWS_FROM]:
        yield proposal._replace(recipe=replace(recipe, orientation=orientation), doubt=doubt)
        # If the matrix is symmetric, the second agrees with the first, and nobody is asked.
        if words := stated.get(COLUMNS_FROM):
            row = next(it for it in (*grid.rows, *grid.comments) if words in " ".join(it.texts))
            doubt = f"On {grid.lines(row)}, {shown(words)} could mean that the columns are from."


def _orientations(matrix: Matrix) -> dict[str, str]:
    """Each that the words allow, with those words. A title's place is only a custom."""
    stated = {found: text for text in matrix.remarks for found in _stated(text)}
    corner = matrix.header.at(-1 if matrix.labels is None else matrix.labels)
    first, *second = map(str.strip, re.split(r"[\\/|→>]+", corner[:80]))
    beside = [first] if second else matrix.titles or [corner]
    top = [row for row in matrix.grid.rows if row.number < matrix.header.number][-1:]
    above = [text for row in top for c, text in row.cells.items() if c >= matrix.columns[0] > 0]
    wrong = [corner if second else text for text in beside if _ends(text) == [False]]
    wrong = [text for text in above + second if _ends(text) == [True]] + wrong
    wrong += [corner] * bool(second and are_paired(second[0], first))
    return dict.fromkeys((ROWS_FROM, COLUMNS_FROM), wrong[0]) if wrong and not stated else stated


def _ends(text: str) -> list[bool]:
    """True for each word that means from, and False for each that means to."""
    words = [word.removesuffix("s") for word in pieces(text) if word != "a"]
    return [word in FROM for word in words if word in FROM or word in TO]


def _stated(text: str) -> set[str]:
    """Such as "rows = to, columns = from", or "from the row to the column"."""
    words = pieces(text.replace("↓", " row ").replace("→", " col ") if "↓" in text else text)
    axes, ends = [w in ROW_WORDS for w in words if w in ROW_WORDS | COLUMN_WORDS], _ends(text)
    order = "".join("a" if w in ROW_WORDS | COLUMN_WORDS else "e" * len(_ends(w)) for w in words)
    said = {ROWS_FROM if u == v else COLUMNS_FROM for u, v in zip(axes, ends, strict=False)}
    if order in ("aeae", "eaea") and "transposed" not in words:
        return said
    # In "the row reaches the column" the first is from, but not in "is reached from".
    is_usual = axes == [True, False] and not any(ends) and "by" not in words
    is_usual |= len(axes) == len(ends) and said == {ROWS_FROM}
    is_unclear = "transposed" in words or (axes and order[1:] and not is_usual)
    return {ROWS_FROM, COLUMNS_FROM} if is_unclear else set()
