"""A further deduction: if every route of a current passes a node, current gets to it and on."""

import numpy as np

from diodes.solvers.arrays import Flags, Ints, Problem, Wiring
from diodes.solvers.compiling import kernel
from diodes.solvers.deduction import Facts, corridor, deduce, deduction_work
from diodes.solvers.reach import flood
from diodes.solvers.search import Pace, Slices


def deduce_fully(problem: Problem, pace: Pace | None = None) -> Slices[Facts | None]:
    """Deduce, add the legs of the only ways as currents, and go again until nothing is new."""
    pace = pace or Pace()
    while True:
        yield from pace.spend(2 * deduction_work(problem))
        if (facts := deduce(problem)) is None:
            return None
        legs = _legs(facts)
        if not (legs & ~facts.must).any():
            return facts
        problem = problem._replace(current=facts.must | legs)


@kernel
def _legs(facts: Facts) -> Flags:
    """For each current, the pairs of successive nodes that none of its routes can avoid."""
    legs, route = np.zeros_like(facts.must), np.empty(len(facts.must), np.int64)
    for current in range(len(facts.source)):
        source, target = facts.source[current], facts.target[current]
        allowed = corridor(facts.cannot, source, target)
        came_from = flood(facts.wiring, source, target, facts.blocked, allowed)
        start = len(route) - 1
        route[start] = target
        while route[start] != source:
            route[start - 1] = came_from[route[start]]
            start -= 1
        _mark_legs(facts.wiring, route[start:], allowed, legs)
    return legs


@kernel
def _mark_legs(wiring: Wiring, route: Ints, unvisited: Flags, legs: Flags) -> None:
    """A node of one route is unavoidable if no detour from before it rejoins after it."""
    place, stack = np.zeros(len(unvisited), np.int64), np.empty(len(unvisited), np.int64)
    for step in range(len(route)):
        place[route[step]], unvisited[route[step]] = step, False
    last, furthest = route[0], 0
    for step in range(len(route)):
        if furthest == step:
            legs[last, route[step]], last = True, route[step]
        stack[0], height = route[step], 1
        while height and furthest < len(route) - 1:
            height -= 1
            node = stack[height]
            for slot in range(wiring.first[node], wiring.first[node + 1]):
                onward = wiring.head[wiring.exits[slot]]
                furthest = max(furthest, place[onward])
                if unvisited[onward]:
                    unvisited[onward], stack[height] = False, onward
                    height += 1
