"""The fewest or the most diodes that the measurements allow, by core-guided search (OLL).

Wish every arc open, or every arc blocked. Each set of wishes that cannot all hold costs one
diode, and gives way to the wish that just one of them fails; later two, and so on. PySAT's RC2
does the same, but can neither pause nor ask for the clauses that `Formula` adds as it goes.
"""

from typing import NamedTuple, TypeAlias

from diodes.solvers.arrays import Flags, Ints, Problem
from diodes.solvers.deduction import Facts
from diodes.solvers.exact.formula import Formula
from diodes.solvers.exact.sat import FALSE, TRUE, Sat
from diodes.solvers.search import Progress, Slices, race


class Tally(NamedTuple):
    """`over[i]` is true when more than `allowed` of the first `i` of `wishes` fail."""

    wishes: list[int]
    allowed: int
    over: list[int]


Wishes: TypeAlias = dict[int, Tally | None]


def extreme(problem: Problem, facts: Facts, progress: Progress, most: bool) -> Slices[Flags | None]:
    """A solution with the most diodes, or the fewest, whatever the diode count.

    Gives None as soon as it is plain that even that one falls short of the count.
    """
    # Cores follow the order of the wishes, and where one order stalls the other often does not.
    by_tail = facts.wiring.exits
    by_head = by_tail[problem.head[by_tail].argsort(kind="stable")]
    return race(*(_search(problem, facts, progress, most, arcs) for arcs in (by_tail, by_head)))


def _search(
    problem: Problem, facts: Facts, progress: Progress, most: bool, arcs: Ints
) -> Slices[Flags | None]:
    formula = Formula(problem.uncounted(), facts, progress)
    free = formula.open[arcs]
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
        elif core := (yield from formula.sat.small_core()):
            cores.append({wish: wishes.pop(wish) for wish in core})
            allowance -= 1
        else:
            break
    return None


def _relaxed(sat: Sat, core: Wishes) -> Slices[Wishes]:
    """The wishes that take the place of a core, once one of its own is given up."""
    tallies = [tally for tally in core.values() if tally]
    tallies.append((yield from _one_more(sat, Tally(list(core), -1, [TRUE] * (len(core) + 1)))))
    wishes: Wishes = {}
    for tally in tallies:
        if tally.allowed + 1 < len(tally.wishes):
            looser = yield from _one_more(sat, tally)
            wishes[-looser.over[-1]] = looser
    return wishes


def _one_more(sat: Sat, tally: Tally) -> Slices[Tally]:
    """The next row of a sequential counter."""
    over = [FALSE, *sat.fresh(len(tally.wishes)).tolist()]
    clauses = [[-over[i], over[i + 1]] for i in range(len(tally.wishes))]
    clauses += [[wish, -tally.over[i], over[i + 1]] for i, wish in enumerate(tally.wishes)]
    yield from sat.add(clauses)
    return Tally(tally.wishes, tally.allowed + 1, over)
