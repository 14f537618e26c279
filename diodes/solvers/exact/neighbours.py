"""Solutions that lie next to a known one, found without search.

Whatever lies between two solutions, one with all the diodes of the other, is a solution too.
"""

from numpy.random import Generator

from diodes.solvers.arrays import Flags, Problem
from diodes.solvers.reach import closure_work, reach_of, ruled_out
from diodes.solvers.search import Pace, Slices


def with_diodes_added(problem: Problem, blocked: Flags, chance: Generator) -> Slices[Flags]:
    """Block arcs in random order, until each open one is needed for a measured current."""
    pace, groups = Pace(), [chance.permutation((~blocked).nonzero()[0])]
    while groups:
        arcs, trial = groups.pop(), blocked.copy()
        trial[arcs] = True
        if reach_of(problem, trial)[problem.current].all():
            blocked = trial
        elif len(arcs) > 1:
            groups += [arcs[: len(arcs) // 2], arcs[len(arcs) // 2 :]]
        yield from pace.spend(closure_work(problem))
    return blocked


def with_diodes_removed(problem: Problem, blocked: Flags, chance: Generator) -> Slices[Flags]:
    """Open arcs in random order, until each diode is needed to stop a leak."""
    pace = Pace()
    while True:
        reach = reach_of(problem, blocked)
        blocked = ~reach[problem.tail, problem.head]
        needed = ruled_out(reach, problem.no_current)[problem.tail, problem.head]
        spare = (blocked & ~needed).nonzero()[0]
        if not len(spare):
            return blocked
        blocked[spare[chance.integers(len(spare))]] = False
        yield from pace.spend(3 * closure_work(problem))


def towards(problem: Problem, start: Flags, end: Flags) -> Flags:
    """Go from one solution to a nested one, as far as the diode count is best served."""
    diodes = int(end.sum())
    excess = abs(diodes - min(max(diodes, problem.fewest), problem.most))
    blocked = end.copy()
    if (diodes > problem.most) == (diodes > start.sum()):
        undone = (start != end).nonzero()[0][:excess]
        blocked[undone] = start[undone]
    return blocked


def fitted_to_count(problem: Problem, blocked: Flags, chance: Generator) -> Slices[Flags | None]:
    """A neighbour that keeps to the diode count, if adding or removing diodes leads to one."""
    if problem.allows(blocked):
        return blocked
    move = with_diodes_added if blocked.sum() < problem.fewest else with_diodes_removed
    fitted = towards(problem, blocked, (yield from move(problem, blocked, chance)))
    return fitted if problem.allows(fitted) else None


def neighbours(problem: Problem, blocked: Flags, chance: Generator) -> Slices[list[Flags]]:
    """A solution with few diodes and one with many. They keep to the count, as `blocked` must."""
    fewer = yield from with_diodes_removed(problem, blocked, chance)
    more = yield from with_diodes_added(problem, blocked, chance)
    return [towards(problem, blocked, fewer), towards(problem, blocked, more)]
