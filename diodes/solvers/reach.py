"""Who reaches whom. The verifier has its own way, and shares none of this.

`links` is a square of bits with a row for each node. A loop is a set of nodes that all reach
each other, and one of them is its leader.
"""

import numpy as np

from diodes.solvers.arrays import Flags, Floats, Ints, Problem, Wiring
from diodes.solvers.bits import (
    ONE,
    Bits,
    has,
    linked,
    lowest_bit,
    merge,
    toggle,
    transposed,
    unpacked,
    without_lowest,
)
from diodes.solvers.compiling import kernel, kernel_part


def links_of(problem: Problem, blocked: Flags) -> Bits:
    arcs = (~blocked).nonzero()[0]
    return linked(problem.nodes, problem.tail[arcs], problem.head[arcs])


def reach_of(problem: Problem, blocked: Flags) -> Flags:
    """The full table of a placement, with the diagonal marked."""
    return unpacked(reached(links_of(problem, blocked)))


def closure_work(problem: Problem) -> int:
    """About what one `reach_of` costs, for a `Pace`."""
    return 10_000 + 4 * problem.arcs + problem.nodes**2 // 2


def ruled_out(links: Bits, no_current: Bits) -> Bits:
    """The pairs u→v that would leak: s reaches u, v reaches t, and s→t has no current."""
    unreachable = gather(transposed(links), no_current.copy())
    return transposed(gather(links, transposed(unreachable)))


@kernel
def reached(links: Bits) -> Bits:
    """What each node reaches, itself included. For links that are few."""
    nodes, reach = len(links), links.copy()
    for node in range(nodes):
        reach[node, node >> 6] |= ONE << (node & 63)
    if links.shape[1] > 1:
        return gather(links, reach)
    rows = reach.reshape(nodes)  # While a row is one word, nothing beats Warshall's closure.
    for via in range(nodes):
        onward = rows[via]
        for node in range(nodes):
            rows[node] |= onward if rows[node] & ONE << via else 0
    return reach


@kernel
def gather(links: Bits, sets: Bits) -> Bits:
    """In place: add to each node's set the sets of all the nodes that it reaches."""
    order, leader = loops(links)
    for node in order:
        if leader[node] != node:
            merge(sets, leader[node], sets, node)
        for word in range(links.shape[1]):
            steps = links[node, word]
            while steps:
                onward, steps = leader[64 * word + lowest_bit(steps)], without_lowest(steps)
                if onward != leader[node]:
                    merge(sets, leader[node], sets, onward)
    _share(sets, leader)
    return sets


@kernel
def closure(links: Bits) -> tuple[Bits, Bits, Ints]:
    """For links that may be many: the reach, the fewest links between leaders, and the leaders."""
    order, leader = loops(links)
    direct, reach, steps = np.zeros_like(links), np.zeros_like(links), np.zeros_like(links)
    for place in range(len(order)):
        node, loop = order[place], leader[order[place]]
        merge(direct, loop, links, node)
        toggle(reach, loop, node)
        # Nearest first, so that a link is skipped whenever another has made it needless.
        for earlier in range(place - 1 if node == loop else -1, -1, -1):
            onward = order[earlier]
            if has(direct, loop, onward) and not has(reach, loop, onward):
                merge(reach, loop, reach, leader[onward])
                toggle(steps, loop, leader[onward])
    _share(reach, leader)
    return reach, steps, leader


@kernel_part
def _share(sets: Bits, leader: Ints) -> None:
    for node in range(len(leader)):
        if leader[node] != node:
            merge(sets, node, sets, leader[node])


@kernel
def loops(links: Bits) -> tuple[Ints, Ints]:
    """Tarjan's order, and each node's leader.

    A loop's nodes come together, with the leader last, and after all else that they reach.
    """
    nodes, words = links.shape
    room = np.zeros((7, nodes), np.int64)
    order, leader, waiting, low, path, word, untried = (
        room[0], room[1], room[2], room[3], room[4], room[5], room[6]
    )  # fmt: skip
    placed = height = 0
    for root in range(nodes):
        depth, path[0] = -1 if low[root] else 0, root
        while depth >= 0:
            node = path[depth]
            if not low[node]:
                waiting[height], untried[node] = node, links[node, 0]
                height = low[node] = height + 1
            while not untried[node] and word[node] + 1 < words:
                word[node] += 1
                untried[node] = links[node, word[node]]
            if untried[node]:
                onward = 64 * word[node] + lowest_bit(untried[node])
                if low[onward]:
                    low[node] = min(low[node], low[onward])
                    untried[node] = without_lowest(untried[node])
                else:  # The same link is tried again on the way back.
                    depth += 1
                    path[depth] = onward
                continue
            depth -= 1
            bottom = low[node] - 1
            while waiting[bottom] == node and height > bottom:
                height -= 1
                member = order[placed] = waiting[height]
                leader[member], low[member] = node, nodes + 1
                placed += 1
    return order, leader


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


@kernel_part
def nearest(cost: Floats, done: Flags) -> int:
    """Dijkstra's next node, or -1 if no other can be reached."""
    chosen, least = -1, np.inf
    for node in range(len(cost)):
        if not done[node] and cost[node] < least:
            chosen, least = node, cost[node]
    return chosen
