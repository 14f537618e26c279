"""A solution, or the certainty that there is none."""

from numpy.random import Generator

from diodes.solvers.arrays import Flags, Problem
from diodes.solvers.deduction import Facts
from diodes.solvers.exact.extremes import extreme
from diodes.solvers.exact.formula import Formula
from diodes.solvers.exact.neighbours import fitted_to_count
from diodes.solvers.exact.only_way import deduce_fully
from diodes.solvers.exact.routing import reroute
from diodes.solvers.search import Progress, Slices, race


def decide(
    problem: Problem, chance: Generator, progress: Progress, *, routing: bool = True
) -> Slices[Flags | None]:
    """The blocked arcs of a solution, or None. With `routing`, the local search races SAT."""
    if (facts := (yield from deduce_fully(problem))) is None:
        return None
    search = _by_sat(problem.uncounted(), facts, progress)
    if routing:
        search = race(reroute(problem, facts, chance, progress), search)
    blocked = yield from search
    if blocked is None:
        return None
    if (fitted := (yield from fitted_to_count(problem, blocked, chance))) is not None:
        return fitted
    too_few = bool(blocked.sum() < problem.fewest)
    from_extreme = _from_extreme(problem, facts, chance, progress, most=too_few)
    return (yield from race(from_extreme, _by_sat(problem, facts, progress)))


def _by_sat(problem: Problem, facts: Facts, progress: Progress) -> Slices[Flags | None]:
    """Builds no formula until its first turn comes."""
    return (yield from Formula(problem, facts, progress, any_will_do=True).solve())


def _from_extreme(
    problem: Problem, facts: Facts, chance: Generator, progress: Progress, most: bool
) -> Slices[Flags | None]:
    """A SAT solver is poor at proving that a count is out of reach, and the extreme shows it."""
    if (blocked := (yield from extreme(problem, facts, progress, most))) is None:
        return None
    if (fitted := (yield from fitted_to_count(problem, blocked, chance))) is not None:
        return fitted
    return (yield from _by_sat(problem, facts, progress))
