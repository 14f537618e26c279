"""How a position can break a measurement. Each rule's reason is the clash that it avoids."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from diodes.game.position import (
    EVERY_NODE,
    Mark,
    Pair,
    Position,
    backwards,
    flood,
    has,
    members,
    pairs,
    route,
)


class Leak(NamedTuple):
    """Current gets across a no-current `cell` by `steps`: open arcs, and `measured` currents."""

    cell: Pair
    steps: tuple[Pair, ...]
    measured: tuple[Pair, ...]

    @property
    def arcs(self) -> tuple[Pair, ...]:
        return tuple(step for step in self.steps if step not in self.measured)

    @property
    def cells(self) -> tuple[Pair, ...]:
        return (self.cell, *self.measured)

    @property
    def premises(self) -> list[Mark]:
        return [Mark(arc, blocked=False) for arc in self.arcs]

    @property
    def effort(self) -> int:
        return len(self.steps) + len(self.measured)


class Barred(NamedTuple):
    """A route that passed this `node` would carry current across `link`, and complete a `leak`."""

    node: int
    link: Pair
    leak: Leak


class Gap(NamedTuple):
    """Every route for a measured current meets one of the `diodes`, or a `barred` node."""

    cell: Pair
    diodes: tuple[Pair, ...]
    barred: tuple[Barred, ...]

    @property
    def cells(self) -> tuple[Pair, ...]:
        return (self.cell, *(cell for *_, leak in self.barred for cell in leak.cells))

    @property
    def premises(self) -> list[Mark]:
        opened = [mark for *_, leak in self.barred for mark in leak.premises]
        return [Mark(arc, blocked=True) for arc in self.diodes] + opened

    @property
    def effort(self) -> int:
        return len(self.diodes) + sum(3 + leak.effort for *_, leak in self.barred)


Clash: TypeAlias = Leak | Gap


def clashes(position: Position, chained: bool = True) -> Iterator[Clash]:
    """Unless `chained`, only marks take part in them."""
    leaking = False
    for along_currents in (False, True) if chained else (False,):
        for leak in _leaks(position, along_currents):
            leaking = True
            yield leak
    # Once current leaks, the corridors mean nothing.
    yield from _gaps(position, chained and not leaking)


def simplest(found: Iterable[Clash]) -> Clash | None:
    """The one that is least work to follow."""
    return min(found, key=lambda clash: clash.effort, default=None)


def reason_for(mark: Mark, position: Position, chained: bool = True) -> Clash:
    """What goes wrong without a mark that a rule found in this position."""
    clash = simplest(clashes(position.marked([mark.opposite()]), chained))
    assert clash is not None
    return clash


def _leaks(position: Position, chained: bool) -> Iterator[Leak]:
    reach = position.chained_reach if chained else position.reach
    links = position.chain_links if chained else position.opened
    for cell in pairs([r & no for r, no in zip(reach, position.no_current, strict=True)]):
        yield _leak(position, cell, route(links, *cell) or [], chained)


def _leak(position: Position, cell: Pair, steps: list[Pair], chained: bool) -> Leak:
    measured = (step for step in steps if chained and has(position.current, step))
    return Leak(cell, tuple(steps), tuple(measured))


def _gaps(position: Position, chained: bool) -> Iterator[Gap]:
    for cell in pairs(position.current):
        if has(position.reach, cell):
            continue
        source, target = cell
        for allowed in (position.corridor(*cell), EVERY_NODE) if chained else (EVERY_NODE,):
            live = flood(position.usable, 1 << source, allowed)
            if live >> target & 1:
                break
            # The fence may be shorter at the target's end.
            feeding = flood(backwards(position.usable), 1 << target, allowed)
            yield _gap(position, cell, _fence(position, live, target))
            yield _gap(position, cell, [(u, v) for v, u in _fence(position, feeding, source)], 0)


def _fence(position: Position, inside: int, goal: int) -> list[Pair]:
    """The arcs that leave `inside` for where wires still lead on to `goal`."""
    beyond = flood(position.wired, 1 << goal, ~inside)
    return [(u, v) for u, v in pairs(position.wired) if inside >> u & 1 and beyond >> v & 1]


def _gap(position: Position, cell: Pair, fence: list[Pair], outer_end: int = 1) -> Gap:
    barred = dict.fromkeys(arc[outer_end] for arc in fence if has(position.usable, arc))
    return Gap(
        cell,
        tuple(arc for arc in fence if arc[outer_end] not in barred),
        tuple(_why_barred(position, cell, node) for node in barred),
    )


def _why_barred(position: Position, cell: Pair, node: int) -> Barred:
    """A current that passes `node` joins its source to that node, and that node to its target."""
    reach, links = position.chained_reach, position.chain_links

    def leak_across(u: int, v: int, source: int, target: int) -> Leak:
        steps = (route(links, source, u) or []) + (route(links, v, target) or [])
        return _leak(position, (source, target), steps, chained=True)

    reasons = (
        Barred(node, (u, v), leak_across(u, v, source, target))
        for u, v in ((cell[0], node), (node, cell[1]))
        for source, targets in enumerate(position.no_current)
        if has(reach, (source, u))
        for target in members(targets & reach[v])
    )
    return min(reasons, key=lambda reason: reason.leak.effort)
