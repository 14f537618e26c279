"""The fewest or the most diodes that the measurements allow, by core-guided search (OLL).

Wish every arc open, or every arc blocked. Each set of wishes that cannot all hold costs one
diode, and gives way to the wish that just one of them fails; later two, and so on. PySAT's RC2
does the same, but can neither pause nor ask for the clauses that `Formula` adds as it goes.
"""

from pysat.card import ITotalizer

from diodes.solvers.arrays import Flags, Problem
from diodes.solvers.deduction import Facts
from diodes.solvers.exact.formula import Formula
from diodes.solvers.exact.sat import Sat, shielded
from diodes.solvers.search import Progress, Slices

Wishes = dict[int, tuple[ITotalizer, int] | None]
"""Each literal wished for and, if it says "at most k of these fail", their counter and k."""


def extreme(problem: Problem, facts: Facts, progress: Progress, most: bool) -> Slices[Flags | None]:
    """A solution with the most diodes, or the fewest, whatever the diode count.

    Gives None as soon as it is plain that even that one falls short of the count.
    """
    formula = Formula(problem.uncounted(), facts, progress, every_solution=True)
    free = formula.open[~facts.blocked]
    wishes: Wishes = dict.fromkeys((-free if most else free).tolist())
    allowance = problem.arcs - problem.fewest if most else problem.most - int(facts.blocked.sum())
    cores: list[Wishes] = []
    while allowance >= 0:
        blocked = yield from formula.solve(list(wishes))
        if blocked is not None and not cores:
            return blocked
        if blocked is not None:  # Relaxing only now keeps the cores apart, and so small.
            while cores:
                wishes |= yield from _relaxed(formula.sat, cores.pop())
        elif core := (yield from _trimmed(formula.sat)):
            cores.append({wish: wishes.pop(wish) for wish in core})
            allowance -= 1
        else:
            break
    return None


def _trimmed(sat: Sat) -> Slices[list[int]]:
    core = sat.core()
    while len(core) > 1:
        yield from sat.solve(core)
        if len(smaller := sat.core()) == len(core):
            break
        core = smaller
    return core


def _relaxed(sat: Sat, core: Wishes) -> Slices[Wishes]:
    """The wishes that take the place of a core, once one of its own is given up."""
    bounds = [(bound[0], bound[1] + 1) for bound in core.values() if bound]
    if len(core) > 1:
        failures = [-wish for wish in core]
        bounds.append((shielded(ITotalizer, failures, ubound=0, top_id=sat.variables), 1))
        yield from _load(sat, bounds[-1][0], len(bounds[-1][0].cnf.clauses))
    wishes: Wishes = {}
    for counter, failing in bounds:
        if failing < len(counter.lits):
            shielded(counter.increase, ubound=failing, top_id=sat.variables)
            yield from _load(sat, counter, counter.nof_new)
            wishes[-counter.rhs[failing]] = counter, failing
    return wishes


def _load(sat: Sat, counter: ITotalizer, new_clauses: int) -> Slices[None]:
    sat.variables = max(sat.variables, counter.top_id)
    yield from sat.add(counter.cnf.clauses[len(counter.cnf.clauses) - new_clauses :])
    yield from sat.pace.spend(200_000)
