"""Solutions that lie next to a known one, found without search.

Whatever lies between two solutions, one with all the diodes of the other, is a solution too.
"""

from numpy.random import Generator

from diodes.solvers.arrays import Flags, Problem
from diodes.solvers.bits import unpacked
from diodes.solvers.exact.flipping import flip_where_harmless, trial_of
from diodes.solvers.reach import closure_work, ruled_out
from diodes.solvers.search import Pace, Slices

OPENED_AT_A_TIME = 64


def with_diodes_added(problem: Problem, blocked: Flags, chance: Generator) -> Slices[Flags]:
    """Block arcs in random order, until each open one is needed for a measured current."""
    trial, spare = trial_of(problem, blocked), (~blocked & ~problem.given).nonzero()[0]
    yield from flip_where_harmless(trial, chance.permutation(spare), Pace())
    return trial.blocked


def with_diodes_removed(problem: Problem, blocked: Flags, chance: Generator) -> Slices[Flags]:
    """Open arcs in random order, until each diode is needed to stop a leak."""
    pace, trial = Pace(), trial_of(problem, blocked)
    spare = chance.permutation((blocked & ~problem.given).nonzero()[0])
    while len(spare):
        leaky = unpacked(ruled_out(trial.links, trial.no_current))
        spare = spare[~leaky[problem.tail[spare], problem.head[spare]]]
        yield from pace.spend(3 * closure_work(problem) + 10 * len(spare))
        batch = OPENED_AT_A_TIME + len(spare) // 64
        yield from flip_where_harmless(trial, spare[:batch], pace)
        spare = spare[batch:]
    return trial.blocked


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
