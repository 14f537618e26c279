"""The recipes that could fit a grid of wires."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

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
    # A few rows of numbers could as well be a list.
    header, body = split(grid, proposals[0].recipe.header if proposals else None)
    cells = [text for row in body[:4] for text in row.texts]
    is_small = len(body) == 2 or (
        len(body) == 3 == len(header.cells) and not all(map(is_mark, cells))
    )
    is_small = is_small and all(map(is_number, cells + header.texts * (len(body) == 2)))
    if proposals and (format or not is_small or min(header.cells, default=0) > 0):
        return proposals
    if format in (ADJACENCY_LIST, SIF) or (grid.says_neighbours and not format):
        return [Proposal(replace(chosen, format=format or ADJACENCY_LIST))]
    for line in (lines := starts_of(grid, chosen, in_table)):
        proposals += _lists(grid, replace(chosen, format=format, header=line), mentioned, in_table)
    proposals.sort(key=lambda it: it.recipe.format == MATRIX)
    if not proposals:
        raise InputError(f"{_ragged(grid, split(grid, lines[0])[1])} {markup.OTHERWISE}")
    return proposals


def _matrices(grid: Grid, chosen: Choices, mentioned: Mentioned) -> list[Choices]:
    if found := labelled(grid, chosen):
        return [found]
    if chosen.format is None and chosen.header is None and headers.header_line(grid, chosen):
        return []
    own, rows = set(map(str.casefold, chosen.marks or ())), grid.rows
    width = len(used_columns(row for row in rows[-1000:] if any(map(is_mark, row.texts[:50]))))
    for size in (width, width - 1):
        found = square(grid, chosen, size, lambda text: is_mark(text) or text.casefold() in own)
        weighted = found or square(grid, chosen, size, lambda it: is_mark(it) or is_number(it))
        diagonal = {
            plain(r.at(max(rows[-1].cells) - i)) for i, r in enumerate(rows[: -size - 1 : -1])
        }
        if found or (weighted and (chosen.format or (size > 2 and diagonal == {"0"}))):
            return _with_names(grid, weighted or chosen, chosen, mentioned)
    # What is nearly a matrix is not read as pairs. Its reader says why.
    inner = (text for row in rows[1:] for text in row.texts[1:])
    is_block = len(rows[-1].cells) > 3 and rows[1:] and all(map(is_mark, inner))
    return [replace(chosen, format=MATRIX)] if chosen.format or is_block else []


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
    for format, is_sure in _neighbours(grid, body) if not (given.format or is_headed) else ():
        yield Proposal(replace(given, format=format))
        if is_sure:
            return
    for ends in (found := ends_of(header, rows, in_table)):
        top = header.shifted() if headers.is_short(header, rows) and 0 not in ends else header
        ends = headers.from_first(top, *ends)
        doubt, whole = _absence(grid, top, rows, ends, used), (ends[0] + 1, ends[1] + 1)
        # The pins of one connector are different nodes, unless the table measures connectors.
        joins = [it for it in headers.joins(top, rows, ends) if len(dict(it.names)) < len(it.names)]
        joins = [
            it
            for it in joins
            if in_table().isdisjoint(dict(it.names)) or mentioned(set(map(":".join, it.names)))
        ]
        pins = [it.columns for it in joins if it.are_pins]
        for columns in pins or [*(it.columns for it in joins), whole]:
            recipe = _with_directions(replace(pairs, columns=columns), top, rows, used)
            yield Proposal(recipe, doubt, ("columns",) if doubt else ())
    # Where the first two columns have no name in common, they are seldom the ends of wires.
    if not found and {row.at(used[0]) for row in body} & {row.at(used[1]) for row in rows}:
        doubt, kinds = _ragged(grid, rows), {kind_of(t) for row in rows for t in row.texts[:2]}
        if grid.separator != " - ":
            yield Proposal(replace(pairs, columns=(used[0] + 1, used[1] + 1)), doubt, ("columns",))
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
    for column in (c for c in used if c not in ends and way_word(header.at(c)) not in WAYS):
        heading, texts = header.at(column), {row.at(column) for row in rows}
        is_only = len(used) == 3 and column > max(ends) and not says_ends(header)
        is_only = is_only and all(is_mark(t) or (not heading and is_number(t)) for t in texts)
        is_named = column in headers.named(header, PRESENCE) and not is_counter(rows, column)
        zeros = {t for t in texts if symbol_of(t) == NO_CURRENT} if is_only or is_named else ()
        for row in (row for row in rows if row.at(column) in zeros):
            return (
                f"{grid.spot(row, column)}, {shown(heading) if heading else grid.column(column)} "
                f"is {shown(row.at(column))}, so this may be a measurement, or no wire at all."
            )
    return ""


def _neighbours(grid: Grid, rows: list[Row]) -> Iterator[tuple[str, bool]]:
    """Each format of a node and its neighbours that fits, and whether pairs could not as well."""
    widths = {len(row.cells) for row in rows}
    if widths == {2}:
        return
    heads, tails = {row.texts[0] for row in rows}, [row.texts[1:] for row in rows]
    # In a complete adjacency list every node starts one row, and is once at most in any other.
    if len(heads) == len(rows) > 1 and all(len(heads.intersection(it)) == len(it) for it in tails):
        arcs = {(row.texts[0], target) for row in rows for target in row.texts[1:]}
        is_mutual = all((v, u) in arcs and u != v for u, v in arcs)
        is_sure = len(widths) > 1 or is_mutual or not any(map(is_number, heads))
        # A comma with nothing after it is a wire that lacks an end.
        if max(widths) > 2 or (not grid.in_sheet and all(r.width == len(r.cells) for r in rows)):
            yield ADJACENCY_LIST, is_sure
    # In SIF the second cell is a kind of link, so it is never a node.
    if grid.separator in ("\t", " ") and 2 not in widths:
        links, further = {it[0] for it in tails if it}, {text for it in tails for text in it[2:]}
        nodes = heads | {it[1] for it in tails if it}
        if not links or links & (nodes | further) or any(is_number(t) or is_mark(t) for t in links):
            return
        kinds, is_weighted = set(map(kind_of, nodes)), all(map(is_number, further))
        is_alike = set(map(kind_of, further)) <= kinds
        is_apart = WORD not in kinds and kinds.isdisjoint(map(kind_of, links))
        if is_alike and {link.casefold() for link in links} <= RELATIONS:
            yield SIF, True
        elif further and is_alike and (is_apart or further & nodes):
            yield SIF, len(widths - {1}) > 1 or not is_weighted
