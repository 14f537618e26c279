"""The strict reader of wires: pairs, or each node with its neighbours."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import chain
from typing import TypeAlias

from diodes.files.reading.choices import ADJACENCY_LIST, PAIRS, SIF, Choices
from diodes.files.reading.deciding import Doubt
from diodes.files.reading.grid import Grid, Row, some
from diodes.files.reading.headers import columns_of, says_ends, taken
from diodes.files.reading.marks import reader_of, unknown_mark
from diodes.files.reading.markup import EXPORT
from diodes.files.reading.names import check_room
from diodes.files.reading.numerals import in_order, is_number, is_whole, respellings
from diodes.files.reading.vocabulary import BACK, BOTH, FORWARD, TOTALS, WAYS, keyword, way_word
from diodes.files.reading.wiring import Wiring
from diodes.model.errors import InputError, shown
from diodes.model.table import CURRENT, NO_CURRENT

Lists: TypeAlias = list[tuple[Row, list[int]]]
"""Each row, with the column of a node and then those of its neighbours."""
NO_WIRES = f"There are no wires in it, in any format that Diodes reads. {EXPORT}"


def read_list(grid: Grid, recipe: Choices) -> Wiring:
    header, rows = taken(grid, recipe.header)
    wiring, columns = Wiring(lists_nodes=False), list[int]()
    if recipe.format == PAIRS:
        header, rows, columns = columns_of(grid, header, rows, recipe.columns or ())
        lists = [(row, columns[:2]) for row in _without_total(grid, rows)]
    else:
        lists = [(row, _neighbours(grid, row, recipe)) for row in rows]
        between = "a kind of link, " * (recipe.format == SIF)
        grid.notices.append(f"Took each row as a node, {between}and then its neighbours.")
    _gather(grid, wiring, lists, _ways(grid, recipe, header, rows, columns[2:]), bool(columns))
    wiring.lists_nodes = recipe.format == ADJACENCY_LIST and len(wiring.nodes) == len(rows)
    is_stated = bool(columns[2:] or wiring.blocked)
    wiring.is_directed = is_stated if recipe.directed is None else recipe.directed
    if not header.cells:
        _note_first(grid, wiring, rows[0], columns[:2])
    elif not says_ends(header):
        _note_header(grid, wiring, header, rows)
    return wiring


def _neighbours(grid: Grid, row: Row, recipe: Choices) -> list[int]:
    first, *others = row.cells
    if recipe.format == SIF and len(others) == 1:
        name = shown(row.at(first))
        raise InputError(f"On {grid.lines(row)}, {name} has a kind of link but no neighbour.")
    return [first, *(others[recipe.format == SIF :] or [-1])]


def _ways(
    grid: Grid, recipe: Choices, header: Row, rows: list[Row], columns: list[int]
) -> Callable[[Row], str]:
    """Which way each row's wire conducts: by its own cell, its arrow, or the recipe."""
    if not columns or recipe.directed is False:
        arrows = () if recipe.directed is False else grid.arrows
        return lambda row: FORWARD if recipe.directed or row.number in arrows else BOTH
    (column,), meaning = columns, reader_of(recipe.marks)
    # OpenStreetMap leaves the usual case blank, and has -1 for one way backwards.
    ways = {CURRENT: FORWARD, NO_CURRENT: BOTH, "": BOTH, "-1": BACK}
    if WAYS.get(way_word(header.at(column))) == BOTH and not recipe.marks:
        ways = {CURRENT: BOTH, NO_CURRENT: FORWARD}
    grid.notices.append(f"Took the directions from {grid.column(column)}. One way means a diode.")

    def way(row: Row) -> str:
        text = grid.text(row, column)
        if found := ways.get(meaning(text) or "?") or ways.get(text) or WAYS.get(way_word(text)):
            return found
        fault = f"{grid.spot(row, column)}, {shown(text)} does not say if the wire is one way."
        doubt = unknown_mark(fault, (row.at(column) for row in rows), recipe.marks)
        raise Doubt(fault, *doubt.remedies[:2], {"directed": False})

    return way


def _gather(
    grid: Grid, wiring: Wiring, lists: Lists, way: Callable[[Row], str], are_pairs: bool
) -> None:
    spelled = respellings({it.cells.get(c, "") for it, columns in lists for c in columns} - {""})
    repeats, loops, alone = [], [], dict[str, Row]()

    def node(row: Row, column: int) -> str:
        name = spelled.get(text := grid.text(row, column), text)
        if name and name not in wiring.nodes:
            wiring.add_node(name, grid.spot(row, column))
        return name

    for row, columns in () if are_pairs else lists:
        node(row, columns[0])
    for row, columns in lists:
        if not (u := node(row, columns[0])):
            raise InputError(f"{grid.spot(row, columns[0])}, the wire's first node is missing.")
        for column in columns[1:]:
            if not (v := node(row, column)):
                alone.setdefault(u, row)
            elif u == v:
                loops.append(row)
            elif not wiring.add_wire(*((v, u) if (it := way(row)) == BACK else (u, v)), it != BOTH):
                repeats.append(row)
    if not wiring.wires:
        raise InputError(NO_WIRES)
    _check_alone(grid, wiring, alone, are_pairs)
    if spelled:
        example = min(spelled)
        grid.notices.append(f"Took numbers such as {example} as the node {spelled[example]}.")
    if repeats and are_pairs:
        grid.notices.append(f"A wire given again, on {grid.lines(*repeats)}, was counted once.")
    if loops:
        grid.notices.append(f"Ignored each wire from a node to itself, on {grid.lines(*loops)}.")


def _check_alone(grid: Grid, wiring: Wiring, alone: dict[str, Row], are_pairs: bool) -> None:
    """A name by itself is a node without wires, unless it looks like a wire gone wrong."""
    wired = set(chain.from_iterable(wiring.wires)) if alone else set()
    for name, row in alone.items() if are_pairs else ():
        start, ends = f"On {grid.lines(row)},", re.findall(r"[^\s,;|>–—-]+", name[:200])
        if name in wired:
            raise InputError(f"{start} the wire from {shown(name)} has no other end.")
        if row.width == 1 and not grid.in_sheet and len(ends) == 2 and wired.intersection(ends):
            raise InputError(f"{start} {shown(name)} is not separated as the other lines are.")
    if alone := {name: row for name, row in alone.items() if name not in wired}:
        names, lines = some(list(map(shown, alone))), grid.lines(*alone.values())
        grid.notices.append(f"A name by itself is a node without wires: {names}, on {lines}.")


def _without_total(grid: Grid, rows: list[Row]) -> list[Row]:
    if len(rows) < 3 or keyword(rows[-1].texts[0]) not in TOTALS:
        return rows
    word, number = rows[-1].texts[0], rows[-1].texts[-1]
    above = {text for row in rows[:-1] for text in row.texts}
    if word in above or not is_number(number) or (number in above and number != str(len(rows) - 1)):
        return rows
    grid.notices.append(f"Left out the total on {grid.lines(rows[-1])}.")
    return rows[:-1]


def _note_first(grid: Grid, wiring: Wiring, row: Row, columns: list[int]) -> None:
    uses, ends = Counter(chain.from_iterable(wiring.wires)), list(map(row.at, columns))
    strays = " or ".join(shown(end) for end in ends if uses[end] == 1)
    if strays and (ends == ["0", "1"] or (len(uses) > 4 and all(uses[end] == 1 for end in ends))):
        grid.notices.append(
            f"Read {grid.lines(row)} as a wire, though no other has {strays}. "
            "If it is a header, make it from, to."
        )


def _note_header(grid: Grid, wiring: Wiring, header: Row, rows: list[Row]) -> None:
    """A line of counts can include nodes without wires, if it is clear where the numbers start."""
    texts, nodes = header.texts, wiring.nodes
    is_counts = str(len(rows)) in texts[1:] and all(map(is_whole, (*texts, *nodes)))
    if not is_counts and not 1 < len(texts) <= max(len(row.cells) for row in rows):
        grid.skip([header])
        return
    role = "the counts of nodes and wires" if is_counts else "a header"
    grid.notices.append(f"Took {grid.lines(header)}, {shown(', '.join(texts[:4]))}, as {role}.")
    if is_counts and len(nodes) < (size := int(texts[0])):
        check_room(size, f"On {grid.lines(header)}")
        if ("0" in nodes) == (str(size) in nodes):
            raise InputError(
                f"It counts {size:,} nodes and wires only {len(nodes):,}, so the others' numbers "
                "are not known. Give each a line of its own, in place of the counts."
            )
        missing = in_order({str(i + ("0" not in nodes)) for i in range(size)} - nodes.keys())
        nodes |= dict.fromkeys(missing)
        grid.notices.append(f"The count includes nodes without wires: {some(missing)}.")
