"""A further deduction: if every route of a current passes a node, current gets to it and on."""

import numpy as np

from diodes.solvers.arrays import Flags, Ints, Problem, Wiring
from diodes.solvers.bits import Bits, linked, packed
from diodes.solvers.compiling import kernel
from diodes.solvers.deduction import Facts, consequences, corridor, unrouted_batches
from diodes.solvers.reach import flood
from diodes.solvers.search import Pace, Slices


def deduce_fully(problem: Problem, pace: Pace | None = None) -> Slices[Facts | None]:
    """Deduce, add the legs of the only ways as currents, and go again until nothing is new."""
    pace, currents = pace or Pace(), packed(problem.known_currents())
    while (facts := (yield from consequences(problem, currents, pace))) is not None:
        legs = np.zeros_like(currents)
        for batch, work in unrouted_batches(facts):
            if not _find_legs(facts, batch, legs):
                return None
            yield from pace.spend(2 * work)
        if not legs.any():
            break
        currents = legs | linked(problem.nodes, facts.source, facts.target)
    return facts


@kernel
def _find_legs(facts: Facts, currents: Ints, legs: Bits) -> bool:
    """Mark the new pairs of successive nodes that a current cannot avoid. False if it is stuck."""
    route = np.empty(len(facts.must), np.int64)
    for current in currents:
        source, target = facts.source[current], facts.target[current]
        allowed = corridor(facts.cannot, source, target)
        came_from = flood(facts.wiring, source, target, facts.blocked, allowed)
        if came_from[target] < 0:
            return False
        start = len(route) - 1
        route[start] = target
        while route[start] != source:
            route[start - 1] = came_from[route[start]]
            start -= 1
        _mark_legs(facts.wiring, facts.must, route[start:], allowed, legs)
    return True


@kernel
def _mark_legs(wiring: Wiring, must: Flags, route: Ints, unvisited: Flags, legs: Bits) -> None:
    """A node of one route is unavoidable if no detour from before it rejoins after it."""
    place, stack = np.zeros(len(unvisited), np.int64), np.empty(len(unvisited), np.int64)
    for step in range(len(route)):
        place[route[step]], unvisited[route[step]] = step, False
    last, furthest = route[0], 0
    for step in range(len(route)):
        if furthest == step:
            if not must[last, route[step]]:
                legs[last, route[step] >> 6] |= 1 << (route[step] & 63)
            last = route[step]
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
