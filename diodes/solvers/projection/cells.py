"""Divide: move one copy to a nearby placement that satisfies its own cell.

Arcs past the end of `x` are fixed open: they carry current, and no copy may block them.
"""

from typing import NamedTuple

import numpy as np

from diodes.solvers.arrays import Flags, Floats, Ints, Wiring
from diodes.solvers.compiling import kernel_part
from diodes.solvers.reach import nearest

UNREACHED, START = -2, -1


class Scratch(NamedTuple):
    """Room for one search. `via` is the arc that a node was reached along."""

    via: Ints
    queue: Ints
    cost: Floats
    done: Flags
    room: Floats
    flow: Floats


def scratch_for(nodes: int, arcs: int) -> Scratch:
    via, queue = np.empty(nodes, np.int64), np.empty(nodes, np.int64)
    return Scratch(
        via, queue, np.empty(nodes), np.empty(nodes, bool), np.empty(arcs), np.empty(arcs)
    )


@kernel_part
def fill(values: Ints | Floats | Flags, value: float) -> None:
    """Unlike a slice, this also works when an array has been turned into a list."""
    for index in range(len(values)):
        values[index] = value


@kernel_part
def find_open_route(
    wiring: Wiring, source: int, target: int, blocked: Flags, scratch: Scratch
) -> bool:
    """Breadth-first, so `via` holds a route with the fewest arcs: the first in node order."""
    via, queue = scratch.via, scratch.queue
    fill(via, UNREACHED)
    via[source], queue[0] = START, source
    first, exits, head = wiring.first, wiring.exits, wiring.head
    taken, queued = 0, 1
    while taken < queued:
        node = queue[taken]
        taken += 1
        for slot in range(first[node], first[node + 1]):
            arc = exits[slot]
            onward = head[arc]
            if not blocked[arc] and via[onward] == UNREACHED:
                via[onward], queue[queued] = arc, onward
                queued += 1
                if onward == target:
                    return True
    return False


@kernel_part
def block_every_route(
    wiring: Wiring, source: int, target: int, x: Floats, xa: Flags, scratch: Scratch
) -> int:
    """The paper's quasi-projection: while a route is open, block its arc with the largest x."""
    searches = 1
    while find_open_route(wiring, source, target, xa, scratch):
        largest, arc = -1, scratch.via[target]
        while arc != START:
            # Walking backwards, so a tie goes to the earlier arc.
            if arc < len(x) and (largest < 0 or x[arc] >= x[largest]):
                largest = arc
            arc = scratch.via[wiring.tail[arc]]
        if largest < 0:
            break
        xa[largest] = True
        searches += 1
    return searches


@kernel_part
def open_cheapest_route(
    wiring: Wiring, source: int, target: int, x: Floats, xa: Flags, scratch: Scratch
) -> None:
    """Dijkstra, where an arc costs max(2x − 1, 0). Does nothing if no wires join the two."""
    via, cost, done = scratch.via, scratch.cost, scratch.done
    fill(cost, np.inf)
    fill(done, False)
    node, via[source], cost[source] = source, START, 0.0
    while node != target:
        done[node] = True
        for slot in range(wiring.first[node], wiring.first[node + 1]):
            arc = wiring.exits[slot]
            through = cost[node] + (2 * x[arc] - 1 if xa[arc] else 0.0)
            if through < cost[wiring.head[arc]]:
                cost[wiring.head[arc]], via[wiring.head[arc]] = through, arc
        node = nearest(cost, done)
        if node < 0:
            return
    while node != source:
        xa[via[node]] = False
        node = wiring.tail[via[node]]
