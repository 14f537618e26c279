"""A local search over whole routes. It finds solutions quickly, and never proves anything.

Each current that harmless arcs do not carry keeps one route, and only those arcs and routes are
open, so only leaks can be wrong. Pick a leak, make it dearer, rip up the routes that carry it,
and lay them again along the way that leaks least.
"""

from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from diodes.solvers.arrays import Flags, Ints, Problem, Wiring, cells_of
from diodes.solvers.bits import has, linked, lowest_bit, unpacked, without_lowest
from diodes.solvers.compiling import kernel, kernel_part
from diodes.solvers.deduction import Facts, corridor, essential_no_currents
from diodes.solvers.exact.dice import Dice, dice_from, roll
from diodes.solvers.exact.leaks import Leaks, cheapest_route, leaks_bytes, leaks_of, trace
from diodes.solvers.reach import links_of, reached
from diodes.solvers.search import Pace, Progress, Slices, claim

# SAT is seldom the quicker where many currents need routes, so routing then takes longer turns.
CURRENTS_PER_SLICE, MOST_SLICES = 50, 4
CHANCE_OF_DETOUR = 0.5
FEW_CURRENTS, FEW_NODES = 25, 128
RESTARTS_PER_TURN, MOST_TURNS_MISSED = 3, 3


class Routes(NamedTuple):
    """Unrouted current `c` holds `arcs[c, :length[c]]` open: its route, unless it is `waiting`."""

    arcs: NDArray[np.int32]
    length: Ints
    waiting: Flags
    users: Ints


def reroute(problem: Problem, facts: Facts, chance: Generator, progress: Progress) -> Slices[Flags]:
    """The blocked arcs of a solution, whatever the diode count.

    Never ends if there is none, or if it would take too much memory.
    """
    nodes, currents = problem.nodes, len(facts.unrouted)
    if not currents:
        return ~facts.harmless
    at_risk = essential_no_currents(facts) & reached(links_of(problem, facts.blocked))
    cells = unpacked(at_risk)
    size = leaks_bytes(nodes, int(np.count_nonzero(cells))) + 4 * currents * nodes
    while (yield from claim(size, "Routing", progress)):
        yield
    leaks, dice = leaks_of(nodes, *cells_of(cells)), dice_from(chance)
    arcs = np.empty((currents, nodes), np.int32)
    work = min(2000 * nodes**2, Pace.SLICE)  # Enough for most, and little lost if impossible.
    turn = Pace.SLICE * min(1 + currents // CURRENTS_PER_SLICE, MOST_SLICES)
    # A few routes that have not untangled at once seldom do. Many, or long ones, need far longer.
    restarts, patience = 0, 1 + (currents // FEW_CURRENTS) ** 3 + (nodes // FEW_NODES) ** 3
    while True:
        users, leaks.weight[:] = facts.harmless.astype(np.int64), 1
        routes = Routes(arcs, np.zeros(currents, np.int64), np.ones(currents, bool), users)
        for _ in range(patience + restarts // RESTARTS_PER_TURN):
            if _improve(facts, leaks, routes, dice, work):
                return np.logical_not(users)
            work = min(2 * work, turn)
            yield
            # Each failure makes it likelier that there is no solution, which only SAT can show.
            yield from [None] * min(restarts // RESTARTS_PER_TURN, MOST_TURNS_MISSED)
        restarts += 1


@kernel
def _improve(facts: Facts, leaks: Leaks, routes: Routes, dice: Dice, work: int) -> bool:
    """Go on until every current has a route and nothing leaks (True), or `work` is spent."""
    via, queue = np.empty(len(facts.must), np.int64), np.empty(len(facts.must), np.int64)
    while work > 0:
        current = _waiting(routes, dice)
        if current < 0:
            work -= _trace(facts, leaks, routes)
            if not _rip_up(facts, leaks, routes, dice):
                return True
            continue
        source, node = facts.source[facts.unrouted[current]], facts.target[facts.unrouted[current]]
        work -= 15 * len(via) + len(routes.length)
        # Most currents can ride on arcs that are open already, and that makes no new leak.
        if not _open_route(facts.wiring, routes.users, source, node, via, queue):
            work -= _trace(facts, leaks, routes)
            wiring, allowed = facts.wiring, corridor(facts.cannot, source, node)
            work -= cheapest_route(leaks, wiring, routes.users, allowed, source, node, via, dice)
        _release(routes, current)
        routes.waiting[current] = False
        while node != source:
            routes.arcs[current, routes.length[current]] = via[node]
            routes.length[current] += 1
            routes.users[via[node]] += 1
            node = facts.wiring.tail[via[node]]
    return False


@kernel
def _trace(facts: Facts, leaks: Leaks, routes: Routes) -> int:
    """A current that waits for a route still counts as a link. Returns the work done."""
    links = linked(len(facts.must), facts.source, facts.target)
    back = linked(len(facts.must), facts.target, facts.source)
    for arc in facts.wiring.exits:
        if routes.users[arc]:
            tail, head = facts.wiring.tail[arc], facts.wiring.head[arc]
            links[tail, head >> 6] |= 1 << (head & 63)
            back[head, tail >> 6] |= 1 << (tail & 63)
    return len(facts.wiring.exits) + trace(leaks, links, back)


@kernel_part
def _waiting(routes: Routes, dice: Dice) -> int:
    """One of the currents that wait, or -1."""
    count = 0
    for waits in routes.waiting:
        count += waits
    skipped = int(roll(dice) * count)
    for current in range(len(routes.waiting)):
        skipped -= routes.waiting[current]
        if skipped < 0:
            return current
    return -1


@kernel_part
def _open_route(
    wiring: Wiring, users: Ints, source: int, target: int, via: Ints, queue: Ints
) -> bool:
    """Breadth-first, along arcs that are in use. Leaves each node's last arc in `via`."""
    via[:] = -1
    via[source], queue[0], taken, queued = 0, source, 0, 1
    while taken < queued and via[target] < 0:
        for slot in range(wiring.first[queue[taken]], wiring.first[queue[taken] + 1]):
            arc = wiring.exits[slot]
            if users[arc] and via[wiring.head[arc]] < 0:
                via[wiring.head[arc]], queue[queued] = arc, wiring.head[arc]
                queued += 1
        taken += 1
    return bool(via[target] >= 0)


@kernel_part
def _release(routes: Routes, current: int) -> None:
    for place in range(routes.length[current]):
        routes.users[routes.arcs[current, place]] -= 1
    routes.length[current] = 0


@kernel_part
def _rip_up(facts: Facts, leaks: Leaks, routes: Routes, dice: Dice) -> bool:
    """Make one leak dearer, and take up the routes over one arc of it. False if nothing leaks."""
    cell, seen = -1, 0
    for word in range(len(leaks.leaking)):
        cells = leaks.leaking[word]
        while cells:
            seen += 1
            if roll(dice) * seen < 1:
                cell = 64 * word + lowest_bit(cells)
            cells = without_lowest(cells)
    if cell < 0:
        return False
    leaks.weight[cell] += 1
    culprit, share, tail, head = -1, 0.0, facts.wiring.tail, facts.wiring.head
    for current in range(len(routes.length)):
        for arc in routes.arcs[current, : routes.length[current]]:
            fed = has(leaks.upstream, tail[arc], cell)
            if fed and has(leaks.downstream, head[arc], cell) and not facts.harmless[arc]:
                share += 1 / routes.users[arc]
                if roll(dice) * share < 1 / routes.users[arc]:
                    culprit = arc
    _close(routes, culprit, roll(dice) < CHANCE_OF_DETOUR)
    return True


@kernel_part
def _close(routes: Routes, arc: int, detour: bool) -> None:
    """For a `detour`, the routes over this arc hold their other arcs until they are laid again."""
    for current in range(len(routes.length)):
        route = routes.arcs[current, : routes.length[current]]
        for place in range(len(route)):
            if route[place] == arc:
                route[place] = route[-1]
                routes.length[current] -= 1
                routes.users[arc] -= 1
                routes.waiting[current] = True
                if not detour:
                    _release(routes, current)
                break
