"""What the measurements force, before any search. All of it holds in every solution."""

from typing import NamedTuple

import numpy as np

from diodes.solvers.arrays import Flags, Ints, Problem, Wiring, cells_of, wiring_of
from diodes.solvers.compiling import kernel
from diodes.solvers.reach import chained, closed, closure_work, flood, ruled_out


class Facts(NamedTuple):
    """Pairs that `must` and `cannot` have current, and the arcs that are therefore `blocked`.

    `wiring` has the other arcs. The currents `source[i]`→`target[i]` imply all of `must`.
    """

    must: Flags
    cannot: Flags
    blocked: Flags
    wiring: Wiring
    source: Ints
    target: Ints


def deduce(problem: Problem) -> Facts | None:
    """The facts, or None if they contradict each other."""
    must = closed(problem.current.copy())
    if (must & problem.no_current).any():
        return None
    cannot = ruled_out(must, problem.no_current)
    blocked = cannot[problem.tail, problem.head]
    if np.count_nonzero(blocked) > problem.most or problem.fewest > problem.most:
        return None
    wiring = wiring_of(problem.nodes, problem.tail, problem.head, ~blocked)
    facts = Facts(must, cannot, blocked, wiring, *cells_of(essential_currents(must)))
    return facts if _has_room_for_every_current(facts) else None


def deduction_work(problem: Problem) -> int:
    """About what one `deduce` costs, for a `Pace`."""
    return 8 * closure_work(problem)


@kernel
def essential_currents(must: Flags) -> Flags:
    """The fewest pairs that imply `must`: a ring round each loop, and no short cuts between."""
    leader, onward = _loops(must)
    far, essential = chained(onward, onward), np.zeros_like(must)
    last = leader.copy()
    for s in range(len(must)):
        if leader[s] != s:
            essential[last[leader[s]], s] = True
            last[leader[s]] = s
    for s in range(len(must)):
        if leader[s] == s:
            essential[last[s], s] = last[s] != s
            for t in range(len(must)):
                essential[s, t] |= leader[t] == t and onward[s, t] and not far[s, t]
    return essential


def implied_currents(facts: Facts) -> Flags:
    """The pairs whose current follows from that of pairs closer together."""
    onward = _loops(facts.must)[1]
    return chained(onward, onward)


def implied_no_currents(facts: Facts) -> Flags:
    """The pairs whose lack of current follows from that of a pair further apart."""
    back = _loops(facts.must)[1].T.copy()
    return chained(back, facts.cannot) | chained(facts.cannot, back)


def essential_no_currents(facts: Facts) -> Flags:
    """The fewest pairs that, with `must`, imply `cannot`."""
    leads = _loops(facts.must)[0] == np.arange(len(facts.must))
    essential: Flags = facts.cannot & ~implied_no_currents(facts) & leads & leads[:, None]
    return essential


@kernel
def corridor(cannot: Flags, source: int, target: int) -> Flags:
    """The nodes that a route from `source` to `target` may pass."""
    allowed = np.empty(len(cannot), np.bool_)
    for node in range(len(cannot)):
        allowed[node] = not (cannot[source, node] or cannot[node, target])
    return allowed


@kernel
def _loops(must: Flags) -> tuple[Ints, Flags]:
    """The first node of each node's loop, and the part of `must` that leaves a loop."""
    leader, onward = np.empty(len(must), np.int64), np.empty_like(must)
    for s in range(len(must)):
        for t in range(len(must) - 1, -1, -1):
            onward[s, t] = must[s, t] and not must[t, s]
            if must[s, t] and must[t, s]:
                leader[s] = t
    return leader, onward


@kernel
def _has_room_for_every_current(facts: Facts) -> bool:
    for current in range(len(facts.source)):
        source, target = facts.source[current], facts.target[current]
        allowed = corridor(facts.cannot, source, target)
        if flood(facts.wiring, source, target, facts.blocked, allowed)[target] < 0:
            return False
    return True
