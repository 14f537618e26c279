"""The exact projection for a no-current cell: a minimum cut, where an arc costs max(1 − 2x, 0)."""

import numpy as np

from diodes.solvers.arrays import Flags, Floats, Wiring
from diodes.solvers.compiling import kernel_part
from diodes.solvers.projection.cells import START, UNREACHED, Scratch, fill, find_open_route


@kernel_part
def block_cheapest_cut(
    wiring: Wiring,
    entries: Wiring,
    source: int,
    target: int,
    x: Floats,
    xa: Flags,
    scratch: Scratch,
) -> int:
    """Edmonds and Karp's maximum flow. Returns how many searches that took."""
    if not find_open_route(wiring, source, target, xa, scratch):
        return 1
    for arc in range(len(xa)):
        scratch.room[arc] = max(1 - 2 * x[arc], 0.0) if arc < len(x) else np.inf
        scratch.flow[arc] = 0.0
    searches = 2
    while _push_flow(wiring, source, target, scratch):
        if not _find_room(wiring, entries, source, target, scratch):
            for arc in range(len(x)):
                inside = scratch.via[wiring.tail[arc]] != UNREACHED
                xa[arc] |= inside and scratch.via[wiring.head[arc]] == UNREACHED
            break
        searches += 1
    return searches


@kernel_part
def _find_room(wiring: Wiring, entries: Wiring, source: int, target: int, scratch: Scratch) -> bool:
    """Breadth-first, along arcs that have room and against arcs that have flow."""
    via, queue = scratch.via, scratch.queue
    fill(via, UNREACHED)
    via[source], queue[0] = START, source
    taken, queued = 0, 1
    while taken < queued and via[target] == UNREACHED:
        node = queue[taken]
        taken += 1
        queued = _step_from(node, wiring, scratch.room, scratch, queued)
        queued = _step_from(node, entries, scratch.flow, scratch, queued)
    return bool(via[target] != UNREACHED)


@kernel_part
def _step_from(node: int, wiring: Wiring, spare: Floats, scratch: Scratch, queued: int) -> int:
    for slot in range(wiring.first[node], wiring.first[node + 1]):
        arc = wiring.exits[slot]
        if spare[arc] > 0 and scratch.via[wiring.head[arc]] == UNREACHED:
            scratch.via[wiring.head[arc]], scratch.queue[queued] = arc, wiring.head[arc]
            queued += 1
    return queued


@kernel_part
def _push_flow(wiring: Wiring, source: int, target: int, scratch: Scratch) -> bool:
    """Fill the route in `via`. False if it is all fixed open, so that no cut exists."""
    room, flow, amount, node = scratch.room, scratch.flow, np.inf, target
    while node != source:
        arc = scratch.via[node]
        amount = min(amount, room[arc] if wiring.head[arc] == node else flow[arc])
        node = wiring.tail[arc] + wiring.head[arc] - node
    if amount == np.inf:
        return False
    node = target
    while node != source:
        arc = scratch.via[node]
        change = amount if wiring.head[arc] == node else -amount
        room[arc] -= change
        flow[arc] += change
        node = wiring.tail[arc] + wiring.head[arc] - node
    return True
