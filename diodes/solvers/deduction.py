"""What the measurements force, before any search. All of it holds in every solution."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from diodes.solvers.arrays import Flags, Ints, Problem, Wiring, cells_of, wiring_of
from diodes.solvers.bits import Bits, chained, packed, toggle, transposed, unpacked
from diodes.solvers.compiling import kernel
from diodes.solvers.reach import closure, closure_work, flood, links_of, loops, reached, ruled_out
from diodes.solvers.search import Pace, Slices, run_out


class Facts(NamedTuple):
    """Pairs that `must` and `cannot` have current, and the arcs `blocked` by that or as given.

    `wiring` has the other arcs, and those are `free` unless they are given open. The currents
    `source[i]`→`target[i]` imply all of `must`: a ring round each loop, and the `steps` between
    the loops' leaders. An arc of `wiring` across which current must get is `harmless` to open.
    `unrouted` lists the currents that need other arcs too.
    """

    must: Flags
    cannot: Flags
    blocked: Flags
    free: Flags
    wiring: Wiring
    source: Ints
    target: Ints
    leader: Ints
    steps: Bits
    harmless: Flags
    unrouted: Ints


def deduce(problem: Problem) -> Facts | None:
    """The facts, or None if they contradict each other."""
    return run_out(deducing(problem, Pace()))


def deducing(problem: Problem, pace: Pace) -> Slices[Facts | None]:
    facts = yield from consequences(problem, packed(problem.known_currents()), pace)
    return None if facts is None or (yield from stuck_current(facts, pace)) else facts


def stuck_current(facts: Facts, pace: Pace) -> Slices[tuple[int, int] | None]:
    """A pair that must have current, and has no route left."""
    for currents, work in unrouted_batches(facts):
        if (stuck := _first_stuck(facts, currents)) >= 0:
            return int(facts.source[stuck]), int(facts.target[stuck])
        yield from pace.spend(work)
    return None


def consequences(problem: Problem, currents: Bits, pace: Pace) -> Slices[Facts | None]:
    """The facts that follow from these currents, before any route is looked for."""
    reach, steps, leader = closure(currents)
    no_current = packed(problem.no_current)
    yield from pace.spend(4 * closure_work(problem))
    if (reach & no_current).any():
        return None
    must, tail, head = unpacked(reach), problem.tail, problem.head
    harmless = must[tail, head] & ~problem.given_blocked
    surely = links_of(problem, ~harmless)
    essential = _with_rings(steps.copy(), leader, loops(surely)[0])
    cannot = unpacked(ruled_out(essential, no_current))
    blocked = cannot[tail, head] | problem.given_blocked
    if np.count_nonzero(blocked) > problem.most or problem.count_is_impossible:
        return None
    yield from pace.spend(4 * closure_work(problem))
    source, target = cells_of(unpacked(essential))
    unrouted = (~unpacked(reached(surely))[source, target]).nonzero()[0]
    wiring = wiring_of(problem.nodes, tail, head, ~blocked)
    free = ~(blocked | problem.given_open)
    return Facts(
        must, cannot, blocked, free, wiring, source, target, leader, steps, harmless, unrouted
    )


def unrouted_batches(facts: Facts) -> Iterator[tuple[Ints, int]]:
    """As many currents at a time as can be flooded in a slice, and the work that takes."""
    each = 10 * len(facts.must) + len(facts.wiring.exits)
    size = Pace.SLICE // each + 1
    for start in range(0, len(facts.unrouted), size):
        currents = facts.unrouted[start : start + size]
        yield currents, each * len(currents)


def implied_currents(facts: Facts) -> Flags:
    """The pairs whose current follows from that of pairs closer together."""
    must = packed(facts.must)
    return unpacked(chained(facts.steps, must & ~transposed(must))[facts.leader])


def implied_no_currents(facts: Facts) -> Flags:
    """The pairs whose lack of current follows from that of a pair further apart."""
    return unpacked(_implied(facts, packed(facts.cannot)))


def essential_no_currents(facts: Facts) -> Bits:
    """The fewest pairs that, with `must`, imply `cannot`."""
    cannot, leads = packed(facts.cannot), facts.leader == np.arange(len(facts.leader))
    essential = cannot & ~_implied(facts, cannot) & packed(leads[None])
    essential[~leads] = 0
    return essential


def _implied(facts: Facts, cannot: Bits) -> Bits:
    by_source = chained(transposed(facts.steps), cannot)[facts.leader]
    by_target = chained(facts.steps, transposed(cannot))[facts.leader]
    return by_source | transposed(by_target)


@kernel
def corridor(cannot: Flags, source: int, target: int) -> Flags:
    """The nodes that a route from `source` to `target` may pass."""
    allowed = np.empty(len(cannot), np.bool_)
    for node in range(len(cannot)):
        allowed[node] = not (cannot[source, node] or cannot[node, target])
    return allowed


@kernel
def _with_rings(steps: Bits, leader: Ints, order: Ints) -> Bits:
    """Each ring follows `order`, so that nodes which harmless arcs join come together."""
    last = np.empty_like(leader)
    for node in order:
        last[leader[node]] = node
    for node in order:
        if last[leader[node]] != node:
            toggle(steps, last[leader[node]], node)
        last[leader[node]] = node
    return steps


@kernel
def _first_stuck(facts: Facts, currents: Ints) -> int:
    for current in currents:
        source, target = facts.source[current], facts.target[current]
        allowed = corridor(facts.cannot, source, target)
        if flood(facts.wiring, source, target, facts.blocked, allowed)[target] < 0:
            return int(current)
    return -1
