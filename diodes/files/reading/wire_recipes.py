"""The recipes that could fit a grid of wires."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import chain, product
from operator import itemgetter

from diodes.files.reading import headers, markup
from diodes.files.reading.adjacency import read_matrix
from diodes.files.reading.choices import ADJACENCY_LIST, MATRIX, PAIRS, SIF, Choices, Mentioned
from diodes.files.reading.deciding import Proposal, decided
from diodes.files.reading.grid import Grid, Row, is_counter, used_columns
from diodes.files.reading.headers import says_ends, split
from diodes.files.reading.marks import USUAL, is_mark, symbol_of
from diodes.files.reading.matrix_recipes import labelled, oriented, square
from diodes.files.reading.numerals import WORD, is_number, kind_of, plain
from diodes.files.reading.pair_recipes import Ends, InTable, ends_of, starts_of
from diodes.files.reading.vocabulary import PRESENCE, PROSE, RELATIONS, WAYS, way_word
from diodes.files.reading.wires import NO_WIRES, read_list
from diodes.files.reading.wiring import Wiring
from diodes.model.errors import InputError, shown
from diodes.model.table import NO_CURRENT

# The first two nodes, the kind of link, and any further nodes.
_SIF_PARTS = slice(0, 3, 2), slice(1, 2), slice(3, None)


def wires_of(grid: Grid, chosen: Choices, mentioned: Mentioned) -> Wiring:
    @cache
    def in_table() -> set[str]:
        return mentioned(set(map(plain, {t for row in grid.rows for t in row.cells.values()})))

    def read(trial: Grid, recipe: Choices) -> Wiring:
        if recipe.format == MATRIX:
            return read_matrix(trial, recipe, mentioned)
        wiring, (header, body) = read_list(trial, recipe), split(grid, recipe.header)
        if chosen.format is None and chosen.columns is None:
            markup.check_names(grid, body, wiring.nodes, is_headed=bool(says_ends(header)))
        return wiring

    try:
        return decided(grid, "wires", chosen, _proposals(grid, chosen, mentioned, in_table), read)
    except InputError:
        markup.check_lines(grid, markup.EXPORT)
        raise


def _proposals(
    grid: Grid, chosen: Choices, mentioned: Mentioned, in_table: InTable
) -> list[Proposal]:
    if not grid.rows:
        raise InputError(NO_WIRES)
    format, proposals = chosen.format or (PAIRS if chosen.columns else None), list[Proposal]()
    for recipe in _matrices(grid, chosen, mentioned) if format in (None, MATRIX) else ():
        # A weight is a wire only once a person has chosen the format.
        marks = chosen.marks or (None if format else USUAL)
        proposals += oriented(grid, Proposal(replace(recipe, marks=marks)))
    if proposals and (format or not _could_be_list(grid, proposals[0].recipe)):
        return proposals
    if format in (ADJACENCY_LIST, SIF) or (grid.says_neighbours and not format):
        return [Proposal(replace(chosen, format=format or ADJACENCY_LIST))]
    for line in (lines := starts_of(grid, chosen, in_table)):
        proposals += _lists(grid, replace(chosen, format=format, header=line), mentioned, in_table)
    proposals.sort(key=lambda it: it.recipe.format == MATRIX)
    if not proposals:
        raise InputError(f"{_ragged(grid, split(grid, lines[0])[1])} {markup.OTHERWISE}")
    return proposals


def _could_be_list(grid: Grid, recipe: Choices) -> bool:
    """Two rows of numbers could, and so could three under a header, unless all are marks."""
    header, body = split(grid, recipe.header)
    cells = [text for row in body[:4] for text in row.texts]
    if min(header.cells, default=0) > 0 or not all(map(is_number, cells)):
        return False
    if len(body) == 2:
        return all(map(is_number, header.texts))
    return len(body) == 3 == len(header.cells) and not all(map(is_mark, cells))


def _matrices(grid: Grid, chosen: Choices, mentioned: Mentioned) -> list[Choices]:
    if found := labelled(grid, chosen):
        return [found]
    if chosen.format is None and chosen.header is None and headers.header_line(grid, chosen):
        return []
    rows = grid.rows
    width = len(used_columns(row for row in rows[-1000:] if any(map(is_mark, row.texts[:50]))))
    if found := _square(grid, chosen, width) or _square(grid, chosen, width - 1):
        return _with_names(grid, found, chosen, mentioned)
    # What is nearly a matrix is not read as pairs. Its reader says why.
    inner = (text for row in rows[1:] for text in row.texts[1:])
    is_block = len(rows[-1].cells) > 3 and rows[1:] and all(map(is_mark, inner))
    return [replace(chosen, format=MATRIX)] if chosen.format or is_block else []


def _square(grid: Grid, chosen: Choices, size: int) -> Choices | None:
    """Of marks, or else of weights with 0 all down the diagonal."""
    own, last = set(map(str.casefold, chosen.marks or ())), max(grid.rows[-1].cells)
    diagonal = {plain(row.at(last - i)) for i, row in enumerate(grid.rows[: -size - 1 : -1])}
    is_weighted = bool(chosen.format) or (size > 2 and diagonal == {"0"})

    def fits(text: str) -> bool:
        return is_mark(text) or text.casefold() in own or (is_weighted and is_number(text))

    return square(grid, chosen, size, fits)


def _with_names(grid: Grid, found: Choices, chosen: Choices, mentioned: Mentioned) -> list[Choices]:
    """NumPy writes a matrix's names as a comment. A remark can have as many words, though."""
    header, body = split(grid, found.header)
    is_open = chosen.header is None and len(header.cells) < len(body) > 2
    for comment in headers.comments_above(grid) if is_open else ():
        words, named = headers.words_in(grid, comment), replace(found, header=comment.number)
        if found.columns and set(words[-len(body) :]) == {row.texts[0] for row in body}:
            return [named]
        is_one_each = not found.columns and len(set(words)) == len(words) == len(body)
        if is_one_each and (mentioned(words) or PROSE.isdisjoint(map(str.casefold, words))):
            is_plain = any(kind_of(word) == WORD and word.islower() for word in words)
            is_remark = is_plain and " ".join(words) in comment.at(0) and not mentioned(words)
            return [named, found] if is_remark else [named]
    return [found]


def _lists(
    grid: Grid, given: Choices, mentioned: Mentioned, in_table: InTable
) -> Iterator[Proposal]:
    """Below one header: pairs in some two columns, or each node with its neighbours."""
    header, body = split(grid, given.header)
    if not (rows := [row for row in body if len(row.cells) > 1]):
        raise InputError(NO_WIRES)
    pairs, used = replace(given, format=PAIRS), used_columns(rows)
    if given.columns:
        yield Proposal(_with_directions(pairs, header, rows, used))
        return
    is_headed = says_ends(header) or header.cells.keys() >= set(used[1:]) != {used[1]}
    tests = {ADJACENCY_LIST: _is_complete, SIF: _is_sif}
    for format, test in () if given.format or is_headed else tests.items():
        if (verdict := test(grid, body)) is not False:
            yield Proposal(replace(given, format=format))
        if verdict:
            return
    for ends in (found := ends_of(header, rows, in_table)):
        top = header.shifted() if headers.is_short(header, rows) and 0 not in ends else header
        doubt = _absence(grid, top, rows, ends, used)
        for columns in _conductors(top, rows, headers.from_first(top, *ends), mentioned, in_table):
            recipe = _with_directions(replace(pairs, columns=columns), top, rows, used)
            yield Proposal(recipe, doubt, ("columns",) if doubt else ())
    if not found and grid.separator != " - ":
        yield from _uneven(grid, given, body, used)


def _conductors(
    header: Row, rows: list[Row], ends: Ends, mentioned: Mentioned, in_table: InTable
) -> list[headers.Columns]:
    """The pins of one connector are different nodes, unless the table measures connectors."""
    joins = [
        it
        for it in headers.joins(header, rows, ends)
        if len(connectors := dict(it.names)) < len(it.names)
        if in_table().isdisjoint(connectors) or mentioned(set(map(":".join, it.names)))
    ]
    pins = [it.columns for it in joins if it.are_pins]
    return pins or [*(it.columns for it in joins), (ends[0] + 1, ends[1] + 1)]


def _uneven(grid: Grid, given: Choices, rows: list[Row], used: list[int]) -> Iterator[Proposal]:
    """Where the first two columns have no name in common, they are seldom the ends of wires."""
    if {row.at(used[0]) for row in rows} & {row.at(used[1]) for row in rows} - {""}:
        doubt, kinds = _ragged(grid, rows), {kind_of(t) for row in rows for t in row.texts[:2]}
        pairs = replace(given, format=PAIRS, columns=(used[0] + 1, used[1] + 1))
        yield Proposal(pairs, doubt, ("columns",))
        if not given.format and all(kind_of(t) in kinds for row in rows for t in row.texts):
            yield Proposal(replace(given, format=ADJACENCY_LIST), doubt, ("format",))


def _ragged(grid: Grid, rows: list[Row]) -> str:
    if (row := next((row for row in rows if len(row.cells) > 2), None)) is None:
        return f"From {grid.lines(rows[0])} on, the names are not in the same two columns."
    return (
        f"On {grid.lines(row)}, there are {len(row.cells):,} cells, and a wire has two ends. "
        "A name that holds the separator needs quotes."
    )


def _with_directions(recipe: Choices, header: Row, rows: list[Row], used: list[int]) -> Choices:
    """With the column that says which wires are one way, if there is one."""
    columns = tuple(recipe.columns or ())
    others = [c for c in used if c + 1 not in columns and header.at(c) not in columns]
    found = [c for c in others if way_word(header.at(c)) in WAYS]
    found = found or [c for c in others if all(way_word(row.at(c)) in WAYS for row in rows)]
    is_wanted = found and len(columns) == 2 and recipe.directed is not False
    return replace(recipe, columns=(*columns, found[0] + 1)) if is_wanted else recipe


def _absence(grid: Grid, header: Row, rows: list[Row], ends: Ends, used: list[int]) -> str:
    """A doubt, if a further column has a 0 that could mean "no wire"."""
    columns = [c for c in headers.named(header, PRESENCE) if not is_counter(rows, c)]
    if len(used) == 3 and not says_ends(header) and way_word(header.at(used[2])) not in WAYS:
        fits = is_mark if header.at(used[2]) else lambda text: is_mark(text) or is_number(text)
        columns += used[2:] * all(map(fits, {row.at(used[2]) for row in rows}))
    for column, row in product(sorted(set(columns) - set(ends)), rows):
        if symbol_of(text := row.at(column)) == NO_CURRENT:
            what = shown(header.at(column)) if header.at(column) else grid.column(column)
            spot = grid.spot(row, column)
            return f"{spot}, {what} is {shown(text)}, so this may be a measurement, or no wire."
    return ""


def _is_complete(grid: Grid, rows: list[Row]) -> bool | None:
    """In an adjacency list every node starts one row. None if this could as well be pairs."""
    heads, widths = {row.texts[0] for row in rows}, {len(row.cells) for row in rows}
    if widths == {2} or not len(heads) == len(rows) > 1:
        return False
    arcs = {(row.texts[0], node) for row in rows for node in row.texts[1:] if node in heads}
    # A comma with nothing after it is a wire that lacks an end.
    is_cut = max(widths) < 3 and (grid.in_sheet or any(it.width > len(it.cells) for it in rows))
    if is_cut or len(arcs) < sum(len(row.cells) - 1 for row in rows):
        return False
    is_mutual = all((v, u) in arcs and u != v for u, v in arcs)
    return len(widths) > 1 or is_mutual or not any(map(is_number, heads)) or None


def _is_sif(grid: Grid, rows: list[Row]) -> bool | None:
    """There the second cell is a kind of link, so it is never a node. None as above."""
    widths = {len(row.cells) for row in rows} - {1}
    if grid.separator not in ("\t", " ") or 2 in widths:
        return False
    lists = [row.texts for row in rows]
    nodes, links, further = (set(chain(*map(itemgetter(it), lists))) for it in _SIF_PARTS)
    kinds, is_plain = set(map(kind_of, nodes)), not any(is_number(t) or is_mark(t) for t in links)
    if links & (nodes | further) or not is_plain or not set(map(kind_of, further)) <= kinds:
        return False
    if set(map(str.casefold, links)) <= RELATIONS:
        return True
    is_apart = WORD not in kinds and kinds.isdisjoint(map(kind_of, links))
    is_sure = len(widths) > 1 or not all(map(is_number, further))
    return bool(further and (is_apart or further & nodes)) and (is_sure or None)
