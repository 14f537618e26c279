"""A game in progress, in numbers: a node is its index, and a set of nodes is one integer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from diodes.game.remembered import remembered
from diodes.model.network import Network
from diodes.model.puzzle import Puzzle
from diodes.model.table import Cell, Table

Pair: TypeAlias = tuple[int, int]
Links: TypeAlias = Sequence[int]
"""For each node, the set of nodes that it leads to."""

EVERY_NODE = -1


class Mark(NamedTuple):
    """What is known of one arc: that it is blocked, or that it is open."""

    arc: Pair
    blocked: bool

    def opposite(self) -> Mark:
        return Mark(self.arc, not self.blocked)


@dataclass(frozen=True)
class Position:
    """The measurements, and the marks so far. A `usable` arc is open or undecided."""

    wired: Links
    current: Links
    no_current: Links
    usable: Links
    opened: Links

    def marked(self, marks: Iterable[Mark]) -> Position:
        """With these marks too. An arc that is already decided stays as it is."""
        usable, opened = list(self.usable), list(self.opened)
        for (u, v), blocked in marks:
            bit = usable[u] & ~opened[u] & 1 << v
            if blocked:
                usable[u] ^= bit
            else:
                opened[u] |= bit
        return Position(self.wired, self.current, self.no_current, usable, opened)

    def hiding(self, cells: Iterable[Pair]) -> Position:
        current, no_current = list(self.current), list(self.no_current)
        for source, target in cells:
            current[source] &= ~(1 << target)
            no_current[source] &= ~(1 << target)
        return Position(self.wired, current, no_current, self.usable, self.opened)

    @remembered
    def undecided(self) -> Links:
        return [usable & ~opened for usable, opened in zip(self.usable, self.opened, strict=True)]

    @property
    def finished(self) -> bool:
        return not any(self.undecided)

    @property
    def diodes(self) -> list[Pair]:
        return list(pairs([w & ~u for w, u in zip(self.wired, self.usable, strict=True)]))

    @remembered
    def reach(self) -> Links:
        """Where current gets along arcs known open."""
        return closed(self.opened)

    @remembered
    def chain_links(self) -> Links:
        """A measured current is a step like an open arc, whichever route it turns out to take."""
        return [opened | current for opened, current in zip(self.opened, self.current, strict=True)]

    @remembered
    def chained_reach(self) -> Links:
        return closed(self.chain_links)

    @remembered
    def ruled_out(self) -> Links:
        """The pairs between which a current would complete a forbidden chain."""
        return self.forbidden_with(self.chained_reach)

    @remembered
    def ruled_out_into(self) -> Links:
        return backwards(self.ruled_out)

    def forbidden_with(self, reach: Links) -> Links:
        """u→v, wherever some s→t has no current, s reaches u and v reaches t."""
        forbidden = [0] * len(reach)
        for source, targets in enumerate(self.no_current):
            if targets:
                heads = sum(1 << v for v, onward in enumerate(reach) if onward & targets)
                for u in members(reach[source]):
                    forbidden[u] |= heads
        return forbidden

    def corridor(self, source: int, target: int) -> int:
        """The nodes that a route from `source` to `target` may pass."""
        return ~(self.ruled_out[source] | self.ruled_out_into[target])


def empty_board(network: Network, table: Table) -> Position:
    def links(cells: Iterable[Cell]) -> Links:
        return links_of(len(network.nodes), (numbered(network, cell) for cell in cells))

    wired, measured = links(network.arcs), table.measurements
    current = links(cell for cell in measured if measured[cell])
    no_current = links(cell for cell in measured if not measured[cell])
    return Position(wired, current, no_current, usable=wired, opened=links(()))


def given_marks(puzzle: Puzzle) -> list[Mark]:
    return [Mark(numbered(puzzle.network, arc), blocked) for arc, blocked in puzzle.given.items()]


def starting_board(puzzle: Puzzle) -> Position:
    """No mark but those that the puzzle gives."""
    return empty_board(puzzle.network, puzzle.table).marked(given_marks(puzzle))


def numbered(network: Network, pair: Cell) -> Pair:
    return network.node_index[pair[0]], network.node_index[pair[1]]


def named(network: Network, numbers: Iterable[Pair]) -> tuple[Cell, ...]:
    return tuple((network.nodes[u], network.nodes[v]) for u, v in numbers)


def members(nodes: int) -> Iterator[int]:
    while nodes:
        lowest = nodes & -nodes
        yield lowest.bit_length() - 1
        nodes ^= lowest


def pairs(links: Links) -> Iterator[Pair]:
    return ((u, v) for u, heads in enumerate(links) if heads for v in members(heads))


def links_of(size: int, given: Iterable[Pair]) -> Links:
    links = [0] * size
    for u, v in given:
        links[u] |= 1 << v
    return links


def has(links: Links, pair: Pair) -> bool:
    return bool(links[pair[0]] >> pair[1] & 1)


def backwards(links: Links) -> Links:
    return links_of(len(links), ((v, u) for u, v in pairs(links)))


def closed(links: Links) -> Links:
    """All that each node reaches, itself included."""
    return [flood(links, 1 << node) for node in range(len(links))]


def flood(links: Links, start: int, allowed: int = EVERY_NODE) -> int:
    """The `start` nodes, and all that they reach through `allowed` nodes."""
    reached = waiting = start
    while waiting:
        lowest = waiting & -waiting
        fresh = links[lowest.bit_length() - 1] & allowed & ~reached
        reached |= fresh
        waiting = waiting ^ lowest | fresh
    return reached


def route(links: Links, source: int, target: int, allowed: int = EVERY_NODE) -> list[Pair] | None:
    """The steps of a shortest route, if there is one."""
    came_from: dict[int, int] = {}
    queue, unseen = [source], allowed & ~(1 << source)
    for node in queue:
        if node == target:
            steps = []
            while node != source:
                steps.append((came_from[node], node))
                node = came_from[node]
            return steps[::-1]
        for onward in members(links[node] & unseen):
            came_from[onward] = node
            queue.append(onward)
        unseen &= ~links[node]
    return None
