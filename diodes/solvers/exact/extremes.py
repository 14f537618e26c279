"""The fewest or the most diodes that the measurements allow."""

from diodes.solvers.arrays import Flags, Ints, Problem
from diodes.solvers.deduction import Facts
from diodes.solvers.exact.formula import Formula
from diodes.solvers.exact.wishes import Wishes
from diodes.solvers.search import Progress, Slices, race


def extreme(problem: Problem, facts: Facts, progress: Progress, most: bool) -> Slices[Flags | None]:
    """A solution with the most diodes, or the fewest, whatever the diode count.

    Gives None as soon as it is plain that even that one falls short of the count.
    """
    # Cores follow the order of the wishes, and where one order stalls the other often does not.
    by_tail = facts.wiring.exits[facts.free[facts.wiring.exits]]
    by_head = by_tail[problem.head[by_tail].argsort(kind="stable")]
    return race(*(_search(problem, facts, progress, most, arcs) for arcs in (by_tail, by_head)))


def _search(
    problem: Problem, facts: Facts, progress: Progress, most: bool, arcs: Ints
) -> Slices[Flags | None]:
    formula = Formula(problem.uncounted(), facts, progress)
    free = formula.open[arcs]
    wishes = Wishes(formula.sat, (-free if most else free).tolist())
    fixed = int(facts.blocked.sum())
    allowance = fixed + len(arcs) - problem.fewest if most else problem.most - fixed
    return (yield from wishes.best(formula.solve, allowance))
