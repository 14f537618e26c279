"""The rules a person can follow. What one finds holds in every solution that keeps the marks."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

from diodes.game.position import EVERY_NODE, Links, Mark, Pair, Position, flood, has, pairs, route

Rule: TypeAlias = Callable[[Position], list[Mark]]


def direct(position: Position) -> list[Mark]:
    """No current between two nodes that share a wire: that arc is blocked."""
    return _diodes_against(position, position.no_current)


def only_way(position: Position) -> list[Mark]:
    """Every remaining route for a measured current uses this arc: it is open."""
    return _needed_arcs(position, lambda source, target: EVERY_NODE)


def leak(position: Position) -> list[Mark]:
    """With the arcs known open, this arc would complete a forbidden route: it is blocked."""
    return _diodes_against(position, position.forbidden_with(position.reach))


def chained_leak(position: Position) -> list[Mark]:
    """A leak that also runs along measured currents whose route is not yet known."""
    return _diodes_against(position, position.ruled_out)


def chained_way(position: Position) -> list[Mark]:
    """The only way, once the nodes where this current would cause a leak are left out."""
    return _needed_arcs(position, position.corridor)


EASIEST_FIRST = (direct, only_way, leak, chained_leak, chained_way)
CHAIN = (chained_leak, chained_way)
"""Between them, these two find all that the easier rules find."""


def settled(position: Position, rules: Sequence[Rule]) -> Position:
    """As far as these rules get."""
    while marks := next(filter(None, (rule(position) for rule in rules)), None):
        position = position.marked(marks)
    return position


def _diodes_against(position: Position, forbidden: Links) -> list[Mark]:
    arcs = [free & banned for free, banned in zip(position.undecided, forbidden, strict=True)]
    return [Mark(arc, blocked=True) for arc in pairs(arcs)]


def _needed_arcs(position: Position, corridor: Callable[[int, int], int]) -> list[Mark]:
    needed = (
        arc
        for cell in pairs(position.current)
        if not has(position.reach, cell)
        for arc in _bottlenecks(position.usable, cell, corridor(*cell))
        if has(position.undecided, arc)
    )
    return [Mark(arc, blocked=False) for arc in dict.fromkeys(needed)]


def _bottlenecks(links: Links, cell: Pair, allowed: int) -> Iterator[Pair]:
    """The arcs on every route: those on one route that no side road gets past."""
    steps = route(links, *cell, allowed) or []
    side_roads, ahead, reached = list(links), 0, 0
    for u, v in steps:
        side_roads[u] ^= 1 << v
        ahead |= 1 << v
    for u, v in steps:
        reached |= flood(side_roads, 1 << u, allowed & ~reached)
        if not reached & ahead:
            yield u, v
        ahead ^= 1 << v
