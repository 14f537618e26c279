"""The conflicts that deduction finds, traced back to measurements without any search.

A chain is a row of currents, end to end, each measured or across an arc that is given open. Cells
are places in the flattened table.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from diodes.solvers.arrays import Flags, Ints, Problem, wiring_of
from diodes.solvers.bits import Bits, packed
from diodes.solvers.deduction import Facts, consequences, corridor, stuck_current
from diodes.solvers.reach import closure, closure_work, flood
from diodes.solvers.search import Pace, Slices

SHORTEST = 3


class Blockade(NamedTuple):
    """A measured `current`, among the `cells` that leave it no route."""

    current: int
    cells: Ints


def broken_chains(problem: Problem) -> Iterator[Ints]:
    """From each source that has one, the shortest chain across a no-current cell, and that cell."""
    known = problem.known_currents()
    must = closure(packed(known))[0]
    for source in np.flatnonzero((must & packed(problem.no_current)).any(1)).tolist():
        chain = _chain(known, source, problem.no_current[source])
        yield _places(problem, {*pairwise(chain), (source, chain[-1])})


def blockade(problem: Problem, pace: Pace) -> Slices[Blockade | None]:
    """If some current has no route left. The problem must have no broken chain."""
    known = problem.known_currents()
    facts = yield from consequences(problem.uncounted(), packed(known), pace)
    if facts is None or (stuck := (yield from stuck_current(facts, pace))) is None:
        return None
    # If each current of a chain had a route, they would join up into one.
    for source, target in pairwise(_chain(known, stuck[0], _only(problem, stuck[1]))):
        yield from pace.spend(20_000 + 20 * problem.nodes)
        if (walls := _walls(problem, facts, source, target)) is not None:
            break
    cells, no_current = {(source, target)}, packed(problem.no_current)
    for wall in sorted(walls or ()):
        cells |= _why_not(problem, facts, known, no_current, *wall)
        yield from pace.spend(5 * closure_work(problem))
    return Blockade(source * problem.nodes + target, _places(problem, cells))


def _walls(problem: Problem, facts: Facts, source: int, target: int) -> set[tuple[int, int]] | None:
    """Pairs that cannot have current, of which each route would join one. None if one is left."""
    tail, head, cannot = problem.tail, problem.head, facts.cannot
    allowed = corridor(cannot, source, target)
    ahead = flood(facts.wiring, source, target, facts.blocked, allowed) >= 0
    if ahead[target]:
        return None
    backward = wiring_of(problem.nodes, head, tail, ~facts.blocked)
    behind = flood(backward, target, source, facts.blocked, allowed) >= 0

    def across(arcs: Flags, outside: Ints) -> set[tuple[int, int]]:
        arcs = arcs & ~problem.given_blocked
        nodes = outside[arcs]
        early, late = cannot[source, nodes], cannot[nodes, target]
        starts = np.select([early, late], [source, nodes], tail[arcs])
        ends = np.select([early, late], [nodes, target], head[arcs])
        return set(zip(starts.tolist(), ends.tolist(), strict=True))

    leaving, entering = ahead[tail] & ~ahead[head], behind[head] & ~behind[tail]
    return min(across(leaving, head), across(entering, tail), key=len)


def _why_not(
    problem: Problem, facts: Facts, known: Flags, no_current: Bits, start: int, end: int
) -> set[tuple[int, int]]:
    """A no-current cell, a chain from its source to `start`, and one from `end` to its target."""
    if problem.no_current[start, end]:
        return {(start, end)}
    cut_off = np.count_nonzero(no_current & packed(facts.must[end][None]), axis=1) > 0
    before = _chain(known.T, start, cut_off)[::-1]
    after = _chain(known, end, problem.no_current[before[0]])
    return {*pairwise(before), *pairwise(after), (before[0], after[-1])}


def _chain(current: Flags, source: int, goals: Flags) -> list[int]:
    """The nodes of a shortest chain to one of the goals. There must be one."""
    seen, rings = np.zeros_like(goals), [np.array([source])]
    while not goals[rings[-1]].any():
        seen[rings[-1]] = True
        rings.append(np.flatnonzero(current[rings[-1]].any(0) & ~seen))
    ends = rings.pop()
    chain = [int(ends[goals[ends].argmax()])]
    for ring in reversed(rings):
        chain.append(int(ring[current[ring, chain[-1]].argmax()]))
    return chain[::-1]


def _only(problem: Problem, node: int) -> Flags:
    only: Flags = np.arange(problem.nodes) == node
    return only


def _places(problem: Problem, cells: set[tuple[int, int]]) -> Ints:
    """Of those cells that were measured. A given arc needs no measurement to vouch for it."""
    places = np.array(sorted(source * problem.nodes + target for source, target in cells))
    measured: Ints = places[problem.current.flat[places] | problem.no_current.flat[places]]
    return measured
