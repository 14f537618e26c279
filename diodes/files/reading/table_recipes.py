"""The recipes that could fit a grid of measurements."""

from collections.abc import Iterator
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
    is_named = found and not split(grid, found.header)[0].texts[-1].lstrip("VX").isdigit()
    squares = [] if format == ROWS or is_named else _squares(grid, names, chosen)
    is_numbered = any(it.recipe.format != MATRIX and it.recipe.columns for it in squares)
    if found and not is_numbered:
        return list(oriented(grid, Proposal(found), names))
    is_list = format == ROWS or (format is None and says_ends(header))
    proposals = [it for each in squares if not is_list for it in oriented(grid, each, names)]
    if format in (None, ROWS):
        lists = [chosen.columns] if chosen.columns else [*_columns(header, body, names, proposals)]
        headings = dict.fromkeys(header.at(int(it[2]) - 1) for it in lists if lists[1:])
        doubt = ""
        if len(headings) > 1 and not all(map(means_success, headings)):
            those = some(list(map(shown, headings)))
            doubt = f"On {grid.lines(header)}, {those} could each hold the results."
        for columns in lists:
            recipe = replace(chosen, format=ROWS, header=line, columns=columns)
            proposals.append(Proposal(recipe, doubt, ("columns",) if doubt else ()))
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
    if not (size := len(names.nodes)) <= len(grid.rows) <= size + HEAD:
        return []
    texts = {text for row in grid.rows[-size:][:HEAD] for text in row.texts[1:]}
    own = {text for text in texts if not is_mark(text) and text not in names}
    found = square(grid, chosen, size, lambda text: is_mark(text) or (text in own and len(own) < 3))
    if found is None:
        return []
    header, body = split(grid, found.header)
    above = header.texts[-size:] if len(header.cells) >= size else []
    beside = [row.texts[0] for row in body] if found.columns else []
    for comment in headers.comments_above(grid) if chosen.header is None and not above else ():
        # Most of the names is enough, so that a slip in one is reported.
        if 2 * sum(word in names for word in headers.words_in(grid, comment)) > size:
            return [Proposal(replace(found, header=comment.number))]
    if chosen.format in (SORTED, LISTED):
        return [Proposal(replace(found, format=chosen.format))]
    strays = [text for text in beside + above if text not in names]
    is_named = any(side and set(side).isdisjoint(strays) for side in (above, beside))
    if is_named or not all(text.lstrip("VX").isdigit() for text in beside + above):
        return [Proposal(found)]
    # The order in which numbers turn up among pairs means nothing.
    is_own = names.are_listed and not are_numbered(names.nodes)
    formats = [LISTED] if is_own or list(names.nodes) == in_order(names.nodes) else [LISTED, SORTED]
    formats = [SORTED] if are_numbered(names.nodes) and not names.are_listed else formats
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


def _columns(
    header: Row, body: list[Row], names: Names, rivals: list[Proposal]
) -> Iterator[headers.Columns]:
    """Each from, to and result that the headings and the cells allow."""
    if headers.is_short(header, body) and not all(row.at(0) in names for row in body):
        header = header.shifted()
    used = used_columns([header, *body] if says_ends(header) else body)[: headers.MOST_COMPARED]
    values = {column: {row.at(column) for row in body} for column in used}
    nodes = [c for c in used if all(text in names for text in values[c])]
    marks = [c for c in used if values[c] - {""} and all(map(is_mark, values[c]))]
    usual = used[1:] if len(used) == 4 and is_counter(body, used[0]) else used
    pairs = narrowed(headers.headed_ends(header), lambda ends: set(ends) <= set(nodes))
    # Where nodes are called 0 and 1, a matrix's cells pass for names.
    pairs = pairs or list(combinations(nodes * (not rivals and not set(marks) >= set(used[1:])), 2))
    pairs = pairs or ([(usual[0], usual[1])] if len(usual) == 3 else [])
    telling = [c for c, heading in header.cells.items() if means_success(heading) is not None]
    found = [(*it, r) for it in pairs for r in used if r not in it]
    if says_ends(header) and not found:
        raise InputError(f"On line {header.number}, there is no column of results. {SHAPES}")
    for u, v, result in narrowed(
        found,
        lambda it: keyword(header.at(it[2])) in RESULT,
        lambda it: "id" not in pieces(header.at(it[2])),
        lambda it: it[2] in telling and len(values[it[2]]) <= 3,
        lambda it: it[2] in marks,
        lambda it: len(values[it[2]]) <= 3,
        lambda it: header.cells or used.index(it[0]) + 1 == used.index(it[1]) < used.index(it[2]),
        lambda it: header.cells or used.index(it[1]) + 1 == used.index(it[2]),
    ):
        u, v = headers.from_first(header, u, v)
        joins = () if u in nodes and v in nodes else headers.joins(header, body, (u, v))
        # Nobody measures from a node to itself, but a matrix can look so.
        if not (rivals and any(row.at(u) == row.at(v) for row in body)):
            yield from (
                (*ends, result + 1) for ends in (*(it.columns for it in joins), (u + 1, v + 1))
            )
