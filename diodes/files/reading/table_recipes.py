"""The recipes that could fit a grid of measurements."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations, takewhile

from diodes.files.reading import headers
from diodes.files.reading.choices import LISTED, MATRIX, NO_HEADER, ROWS, SORTED, Choices, narrowed
from diodes.files.reading.deciding import Proposal, decided
from diodes.files.reading.grid import Grid, Row, is_counter, some, used_columns
from diodes.files.reading.headers import HEAD, says_ends, split
from diodes.files.reading.marks import is_mark
from diodes.files.reading.markup import check_lines
from diodes.files.reading.matrix_recipes import labelled, oriented, square
from diodes.files.reading.measurements import Measurements, read_table
from diodes.files.reading.names import Names
from diodes.files.reading.numerals import are_numbered, in_order
from diodes.files.reading.vocabulary import RESULT, keyword, means_success, pieces
from diodes.model.errors import InputError, shown
from diodes.model.words import counted

NOTHING = "There are no measurements of this network in it, in any format that Diodes reads."
SHAPES = "Give rows of from, to and result, or a matrix with the nodes' names above and beside it."


def measurements_of(grid: Grid, names: Names, chosen: Choices) -> Measurements:
    try:
        proposals = _proposals(grid, names, chosen)
        # Whoever picks a column of results has seen its heading.
        is_picked = bool(chosen.columns) or any("columns" in it.needed for it in proposals)
        read = partial(read_table, names=names, trusts_heading=is_picked)
        found = decided(grid, "table", chosen, proposals, read)
    except InputError:
        check_lines(grid, SHAPES)
        raise
    grid.notices += names.notices()
    if not found.cells and len(names.nodes) > 1:
        grid.notices.append("There are no measurements in it, so every cell is hidden.")
    return found


def _proposals(grid: Grid, names: Names, chosen: Choices) -> list[Proposal]:
    format = chosen.format or (ROWS if chosen.columns else None)
    header, body = split(grid, line := _header_line(grid, names, chosen))
    found = labelled(grid, chosen, names) if format in (None, MATRIX) else None
    squares = [] if format == ROWS else _squares(grid, names, chosen)
    # Numbers that are not all nodes may only count the rows and columns.
    if found and not any(it.recipe.format != MATRIX and it.recipe.columns for it in squares):
        return list(oriented(grid, Proposal(found), names))
    is_list = format is None and says_ends(header)
    proposals = [it for each in squares if not is_list for it in oriented(grid, each, names)]
    if format in (None, ROWS):
        proposals += _lists(grid, names, replace(chosen, format=ROWS, header=line), bool(proposals))
    if proposals:
        return proposals
    if not body:
        raise InputError(f"{NOTHING} {SHAPES}")
    raise InputError(
        f"From {grid.lines(body[0])} on, it has {counted(len(body), 'row')} and "
        f"{counted(len(used_columns(body)), 'column')} with no header, for "
        f"{counted(len(names.nodes), 'node')}. {SHAPES}"
    )


def _squares(grid: Grid, names: Names, chosen: Choices) -> list[Proposal]:
    """A matrix with names on one side, in a comment, or not at all."""
    size = len(names.nodes)
    texts = set[str]().union(*(row.texts[1:] for row in grid.rows[-size:][:HEAD]))
    own = {text for text in texts if not is_mark(text) and text not in names}
    found = square(grid, chosen, size, lambda text: is_mark(text) or (text in own and len(own) < 3))
    if found is None:
        return []
    header, body = split(grid, found.header)
    above = header.texts[-size:] if len(header.cells) >= size else []
    for comment in headers.comments_above(grid) if chosen.header is None and not above else ():
        # Most of the names is enough, so that a slip in one is reported.
        if 2 * sum(word in names for word in headers.words_in(grid, comment)) > size:
            return [Proposal(replace(found, header=comment.number))]
    if chosen.format in (SORTED, LISTED):
        return [Proposal(replace(found, format=chosen.format))]
    return _ordered(found, names, above, [row.texts[0] for row in body if found.columns])


def _ordered(found: Choices, names: Names, above: list[str], beside: list[str]) -> list[Proposal]:
    """Where a matrix has no names, or only numbers, each order that its nodes could be in."""
    strays = [text for text in beside + above if text not in names]
    is_named = any(side and set(side).isdisjoint(strays) for side in (above, beside))
    if is_named or not all(text.lstrip("VX").isdigit() for text in beside + above):
        return [Proposal(found)]
    if are_numbered(names.nodes) and not names.are_listed:
        formats = [SORTED]  # The order in which numbers turn up among pairs means nothing.
    else:
        is_own = names.are_listed and not are_numbered(names.nodes)
        formats = (
            [LISTED] if is_own or list(names.nodes) == in_order(names.nodes) else [LISTED, SORTED]
        )
    doubt = "The matrix has no names, and the wires give the nodes out of sorted order."
    if strays and above[:1] != ["V1"]:  # R's V1 is no name. Plain numbers may be another network's.
        doubt = f"The matrix is numbered, and {shown(strays[0])} is not in the network."
    elif not formats[1:]:
        doubt = ""
    return [Proposal(replace(found, format=it), doubt, ("format",)) for it in formats]


def _header_line(grid: Grid, names: Names, chosen: Choices) -> int:
    """The line that says from and to, or else the last that is no measurement."""

    def is_title(row: Row) -> bool:
        nodes, marks = (sum(map(test, row.texts)) for test in (names.__contains__, is_mark))
        is_as_wide = len(row.cells) == len(grid.rows[-1].cells) > 2
        return nodes + marks < 2 and not (is_as_wide and nodes + marks)

    texts = split(grid, line := headers.header_line(grid, chosen))[0].texts
    # Nodes can be called `source` and `sink`.
    is_data = all(text in names for text in texts[:2]) and all(map(is_mark, texts[2:]))
    if chosen.header or not is_data:
        return line or NO_HEADER
    return max((row.number for row in takewhile(is_title, grid.rows[:HEAD])), default=NO_HEADER)


def _lists(grid: Grid, names: Names, given: Choices, is_square: bool) -> Iterator[Proposal]:
    """A recipe for each from, to and result that the headings and the cells allow."""
    if given.columns:
        yield Proposal(given)
        return
    header, body = split(grid, given.header)
    if headers.is_short(header, body) and not all(row.at(0) in names for row in body):
        header = header.shifted()
    found, doubt = _columns(header, body, names, is_square), ""
    headings = dict.fromkeys(header.at(result) for _, _, result in found)
    if len(headings) > 1 and not all(map(means_success, headings)):
        doubt = (
            f"On {grid.lines(header)}, {some([*map(shown, headings)])} could each hold the results."
        )
    for u, v, result in found:
        u, v = headers.from_first(header, u, v)
        joins = () if not body or body[0].at(u) in names else headers.joins(header, body, (u, v))
        for ends in (*(it.columns for it in joins), (u + 1, v + 1)):
            recipe = replace(given, columns=(*ends, result + 1))
            yield Proposal(recipe, doubt, ("columns",) if doubt else ())


def _columns(
    header: Row, body: list[Row], names: Names, is_square: bool
) -> Sequence[tuple[int, int, int]]:
    used = used_columns([header, *body] if says_ends(header) else body)[: headers.MOST_COMPARED]
    values = {column: {row.at(column) for row in body} for column in used}
    marks = {c for c in used if values[c] - {""} and all(map(is_mark, values[c]))}
    # Where nodes are called 0 and 1, a matrix's cells pass for names.
    pairs = _ends(header, body, values, names, is_square or marks >= set(used[1:]))
    telling = [c for c, heading in header.cells.items() if means_success(heading) is not None]
    found = [(*it, result) for it in pairs for result in used if result not in it]
    if says_ends(header) and not found:
        raise InputError(f"On line {header.number}, there is no column of results. {SHAPES}")
    return narrowed(
        found,
        lambda it: keyword(header.at(it[2])) in RESULT,
        lambda it: "id" not in pieces(header.at(it[2])),
        lambda it: it[2] in telling and len(values[it[2]]) <= 3,
        lambda it: it[2] in marks,
        lambda it: len(values[it[2]]) <= 3,
        lambda it: header.cells or used.index(it[0]) + 1 == used.index(it[1]) < used.index(it[2]),
        lambda it: header.cells or used.index(it[1]) + 1 == used.index(it[2]),
    )


def _ends(
    header: Row, body: list[Row], values: dict[int, set[str]], names: Names, are_marks: bool
) -> Sequence[tuple[int, int]]:
    """By their headings, or by their names, or else the first two of three."""
    nodes, used = [c for c in values if all(text in names for text in values[c])], list(values)
    if pairs := narrowed(headers.headed_ends(header), lambda ends: set(ends) <= set(nodes)):
        return pairs
    if nodes[1:] and not are_marks:
        return list(combinations(nodes, 2))
    used = used[1:] if len(used) == 4 and is_counter(body, used[0]) else used
    # Nobody measures from a node to itself, but a matrix can look so.
    if len(used) != 3 or (are_marks and any(it.at(used[0]) == it.at(used[1]) for it in body)):
        return []
    return [(used[0], used[1])]
