"""Who reaches whom, as squares of flags. The verifier has its own way, and shares none of this."""

import numpy as np

from diodes.solvers.arrays import Flags, Floats, Ints, Problem, Wiring
from diodes.solvers.compiling import kernel


def reach_of(problem: Problem, blocked: Flags) -> Flags:
    """The full table of a placement, with the diagonal marked."""
    links = np.zeros_like(problem.current)
    links[problem.tail, problem.head] = ~blocked
    return closed(links)


def closure_work(problem: Problem) -> int:
    """About what one `reach_of` costs, for a `Pace`."""
    return 10_000 + 8 * problem.arcs + problem.nodes**3 // 16


def ruled_out(reach: Flags, no_current: Flags) -> Flags:
    """The pairs u→v that would leak: s reaches u, v reaches t, and s→t has no current."""
    reached_by = reach.T.copy()
    return chained(reached_by, chained(no_current, reached_by))


@kernel
def closed(links: Flags) -> Flags:
    """Warshall's closure, in place. Every node reaches itself."""
    for via in range(len(links)):
        links[via, via] = True
        for node in range(len(links)):
            if links[node, via] and node != via:
                _merge(links[node], links[via])
    return links


@kernel
def chained(first: Flags, second: Flags) -> Flags:
    """The pairs that a step of `first` and then a step of `second` joins."""
    joined = np.zeros_like(first)
    for node in range(len(first)):
        for via in range(len(first)):
            if first[node, via]:
                _merge(joined[node], second[via])
    return joined


@kernel
def _merge(row: Flags, other: Flags) -> None:
    for node in range(len(row)):
        row[node] |= other[node]


@kernel
def flood(wiring: Wiring, start: int, goal: int, blocked: Flags, allowed: Flags) -> Ints:
    """The node that each was reached from, or -1. Keeps to `allowed` nodes, and stops at `goal`."""
    came_from, queue = np.empty(len(allowed), np.int64), np.empty(len(allowed), np.int64)
    came_from[:] = -1
    came_from[start] = queue[0] = start
    taken, queued = 0, 1
    while taken < queued and came_from[goal] < 0:
        node = queue[taken]
        taken += 1
        for slot in range(wiring.first[node], wiring.first[node + 1]):
            arc = wiring.exits[slot]
            onward = wiring.head[arc]
            if not blocked[arc] and allowed[onward] and came_from[onward] < 0:
                came_from[onward], queue[queued] = node, onward
                queued += 1
    return came_from


@kernel
def nearest(cost: Floats, done: Flags) -> int:
    """Dijkstra's next node, or -1 if no other can be reached."""
    chosen, least = -1, np.inf
    for node in range(len(cost)):
        if not done[node] and cost[node] < least:
            chosen, least = node, cost[node]
    return chosen
