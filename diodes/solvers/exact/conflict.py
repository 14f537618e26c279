"""Narrow an impossible puzzle down to cells that clash, none of which can be dropped.

Cells are given by their place in the flattened table.
"""

from collections.abc import Callable
from functools import cache, partial

import numpy as np

from diodes.model.cells import cells_at
from diodes.model.puzzle import Puzzle
from diodes.solvers.arrays import Flags, Ints, Problem
from diodes.solvers.deduction import deducing
from diodes.solvers.exact.chains import SHORTEST, blockade, broken_chains
from diodes.solvers.exact.cores import narrow_by_cores
from diodes.solvers.exact.deciding import decide
from diodes.solvers.exact.full_formula import fits_in_full
from diodes.solvers.exact.only_way import deduce_fully
from diodes.solvers.exact.reasons import reason_for
from diodes.solvers.reach import closure_work
from diodes.solvers.search import Impossible, Pace, Progress, Slices, capped, run_out

SLICES_PER_GUESS = 20
SLICES_BEFORE_CORES = 40


@cache
def rehearse() -> None:
    """Compile every kernel that a proof, a conflict or an analysis can need."""
    tail, head, current = np.array([0, 1, 1, 2]), np.array([1, 0, 2, 1]), np.eye(3, k=2, dtype=bool)
    # A race can end before SAT has had a turn. Only SAT shows that three diodes are too many.
    problem = Problem(tail, head, current, current.T.copy(), 3, 3, *np.zeros((2, 4), bool))
    run_out(Conflict(problem).minimize())
    cut_off = np.eye(3, k=1, dtype=bool)
    run_out(Conflict(problem.uncounted()._replace(no_current=cut_off)).minimize())


class Conflict:
    """The `cells` of an impossible problem clash at all times, and only ever get fewer.

    `stuck` is a current to which the others leave no route, if that is how they clash.
    """

    def __init__(self, problem: Problem) -> None:
        self.stuck: int | None = None
        self._problem, self._pace = problem, Pace()
        self._chains = broken_chains(problem)
        chain = next(self._chains, None)
        self._chained = chain is not None
        self.cells = problem.measured() if chain is None else chain

    def narrow(self) -> Slices[None]:
        """Drop the cells that are cheaply shown to be needless."""
        if not (yield from self._narrow_by_deduction()):
            yield from self._thin(self._quickly)

    def minimize(self) -> Slices[None]:
        if not (yield from self._narrow_by_deduction()):
            yield from self._narrow_by_search()
        elif self.stuck is not None:
            yield from self._thin(self._plainly)
        yield from self._thin(self._certainly, first_size=1)

    def explained(self, puzzle: Puzzle) -> Slices[Impossible]:
        """Minimal, and put into words."""
        yield from self.minimize()
        alone = self._problem.keeping(self.cells)
        count_matters = alone.counted and not (yield from _clash(alone.uncounted()))
        given = yield from self._givens_needed(alone if count_matters else alone.uncounted())
        cells, arcs = cells_at(puzzle.network.nodes, self.cells), puzzle.network.placement_of(given)
        return Impossible(cells, reason_for(puzzle, cells, count_matters, arcs))

    def _givens_needed(self, problem: Problem) -> Slices[Flags]:
        """Given arcs that are enough for the clash, less any that are cheaply shown needless."""
        needed, every_arc = problem.given, np.arange(problem.arcs)

        def try_with(arcs: Ints) -> Slices[bool]:
            nonlocal needed
            fewer = np.isin(every_arc, arcs)
            if clashes := (yield from self._quickly(problem.giving(fewer, problem.given_blocked))):
                needed = fewer
            return clashes

        if needed.any() and not (yield from try_with(every_arc[:0])):
            yield from _halving(every_arc[needed], try_with)
        return needed

    def _narrow_by_deduction(self) -> Slices[bool]:
        if self._chained:
            yield from self._shorten_chain()
        elif found := (yield from blockade(self._problem, self._pace)):
            self.stuck, self.cells = found
        elif (yield from self._by_only_ways(self._problem)):
            yield from self._thin(self._by_only_ways)
        else:
            return False
        return True

    def _narrow_by_search(self) -> Slices[None]:
        halving = self._thin(self._quickly)
        if not fits_in_full(self._problem):
            yield from halving
        elif (yield from capped(halving, SLICES_BEFORE_CORES, True)):
            yield from narrow_by_cores(self._problem, self.cells, partial(setattr, self, "cells"))

    def _shorten_chain(self) -> Slices[None]:
        while len(self.cells) > SHORTEST and (chain := next(self._chains, None)) is not None:
            self.cells = min(self.cells, chain, key=len)
            yield from self._pace.spend(2 * closure_work(self._problem) + 10_000 * len(chain))

    def _thin(
        self, judge: Callable[[Problem], Slices[bool]], first_size: int | None = None
    ) -> Slices[None]:
        """Drop cells while the judge says that the rest still clash."""

        def try_with(cells: Ints) -> Slices[bool]:
            if clashes := (yield from judge(self._problem.keeping(cells))):
                self.cells = cells
            return clashes

        return _halving(self.cells, try_with, first_size)

    def _plainly(self, problem: Problem) -> Slices[bool]:
        return (yield from deducing(problem, self._pace)) is None

    def _by_only_ways(self, problem: Problem) -> Slices[bool]:
        return (yield from deduce_fully(problem, self._pace)) is None

    def _quickly(self, problem: Problem) -> Slices[bool]:
        yield
        return (yield from capped(self._certainly(problem), SLICES_PER_GUESS, False))

    def _certainly(self, problem: Problem) -> Slices[bool]:
        yield
        return (yield from _clash(problem))


def _halving(
    items: Ints, will_do: Callable[[Ints], Slices[bool]], first_size: int | None = None
) -> Slices[None]:
    """Drop halves, then quarters, down to single items, whenever the rest will do."""
    size = len(items) if first_size is None else 2 * first_size
    while size > 0:
        size, start = (min(size, len(items)) + 1) // 2, 0
        while start < len(items):
            rest = np.concatenate([items[:start], items[start + size :]])
            if (yield from will_do(rest)):
                items = rest
            else:
                start += size
        if size == 1:
            break


def _clash(problem: Problem) -> Slices[bool]:
    # Its own seed and its own counter: a conflict is the same whichever method asks for it.
    return (yield from decide(problem, np.random.default_rng(0), Progress())) is None
