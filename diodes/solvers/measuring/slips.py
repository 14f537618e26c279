"""The fewest measurements to doubt, with a proof.

A repair doubts a cell of every conflict. So take the fewest cells that meet all the conflicts
known. If the rest can hold, no repair is smaller. If not, the rest has a conflict that is new.

On a sparse grid conflicts are long and slow to find. So if that stalls, the whole puzzle joins the
conflicts in the SAT solver, and then the fewest cells that it gives are a repair.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from diodes.solvers.arrays import Flags, Ints, Problem
from diodes.solvers.exact.chains import SHORTEST
from diodes.solvers.exact.conflict import Conflict
from diodes.solvers.exact.deciding import decide
from diodes.solvers.exact.full_formula import encode_in_full, fits_in_full
from diodes.solvers.exact.sat import Sat, holds
from diodes.solvers.exact.wishes import Wishes
from diodes.solvers.measuring.guessing import Guess
from diodes.solvers.search import Progress, Slices, T, Undecided, capped, race

SLICES_PER_EXTRA_CONFLICT = 40
SLICES_BEFORE_FULL_FORMULA = 30
SLICES_PER_GUESS = 3


class Slips:
    """Cells are given by their place in the flattened table."""

    def __init__(self, problem: Problem, progress: Progress) -> None:
        self.problem, self.guess = problem, Guess(problem)
        self.conflicts: list[Ints] = []
        self._progress, self._chance = progress, np.random.default_rng(0)
        self._sat = Sat(progress)
        self._trusted: dict[int, int] = {}
        self._stuck: list[int] = []
        self._wishes = Wishes(self._sat)
        self._is_open: Ints | None = None

    @property
    def at_least(self) -> int:
        return self._wishes.failures

    def fewest(self) -> Slices[None]:
        """Ends when the guess is proved to break as few measurements as can be."""
        guessing = self.guess.improve(self._chance)
        yield from race(
            self._patiently(self._raise_bound), self._until_met(), self._paced(guessing)
        )

    def find_own_conflicts(self, doubted: Ints) -> Slices[None]:
        """For each of the fewest cells to doubt, a conflict that has none of the others."""
        met = (np.intersect1d(cells, doubted) for cells in self.conflicts)
        for cell in np.setdiff1d(doubted, [own[0] for own in met if len(own) == 1]).tolist():
            others = set(doubted.tolist()) - {cell}
            cell_of = {literal: it for it, literal in self._trusted.items() if it not in others}
            yield from self._sat.solve(list(cell_of))
            core = yield from self._sat.small_core()
            self.conflicts.append(np.sort([cell_of[literal] for literal in core]))

    def another(self, doubted: Ints) -> Slices[Flags | None]:
        """The placement of a repair of the same size as the fewest, or None if there is none."""
        yield from self._sat.add([[self._trusted[cell] for cell in doubted.tolist()]])
        return (yield from self._patiently(partial(self._repair_within, len(doubted))))

    def _repair_within(self, most: int) -> Slices[Flags | None]:
        while (values := (yield from self._hitting(most))) is not None:
            if (blocked := (yield from self._matching(values))) is not None:
                return blocked
        return None

    def _patiently(self, search: Callable[[], Slices[T]]) -> Slices[T]:
        """By conflicts, and if that is slow, again with the full formula."""
        if self._is_open is None and fits_in_full(self.problem):
            found = yield from capped(search(), SLICES_BEFORE_FULL_FORMULA, Undecided(""))
            if not isinstance(found, Undecided):
                return found
            self._meet(self.problem.measured().tolist())
            self._is_open = yield from encode_in_full(self._sat, self.problem, self._trusted)
        return (yield from search())

    def _paced(self, guessing: Slices[None]) -> Slices[None]:
        """The full formula finds the best repair by itself, so then it gets most of the time."""
        for _ in guessing:
            yield from [None] * (1 if self._is_open is None else SLICES_PER_GUESS)

    def _meet(self, cells: list[int]) -> None:
        for cell in cells:
            if cell not in self._trusted:
                self._trusted[cell] = int(self._sat.fresh(1)[0])
                self._wishes.add(self._trusted[cell])

    def _until_met(self) -> Slices[None]:
        while self.guess.broken > self.at_least:
            yield

    def _raise_bound(self) -> Slices[None]:
        while (values := (yield from self._hitting(self.guess.broken - 1))) is not None:
            yield from self._matching(values)

    def _hitting(self, most: int) -> Slices[Flags | None]:
        """A model that doubts the fewest cells, or None if they are over `most`."""
        cells = np.array(list(self._trusted), np.int64)
        trusted = np.array(list(self._trusted.values()), np.int64)
        preferred = np.where(np.isin(cells, self._stuck), -trusted, trusted)
        return self._wishes.best(partial(self._sat.solve, preferred=preferred), most)

    def _matching(self, values: Flags) -> Slices[Flags | None]:
        """A placement for the cells that a model trusts, or None once new conflicts are known."""
        if self._is_open is not None:
            self.guess.offer(placement := ~holds(values, self._is_open))
            return placement
        doubted = [cell for cell, literal in self._trusted.items() if not values[literal]]
        rest = self.problem.hiding(np.array(doubted, np.int64))
        if (blocked := (yield from decide(rest, self._chance, self._progress))) is not None:
            self.guess.offer(blocked)
            return blocked
        while True:
            rest = rest.hiding((yield from self._learn_conflict(rest)))
            search = decide(rest, self._chance, self._progress)
            found = yield from capped(search, SLICES_PER_EXTRA_CONFLICT, self.guess.blocked)
            if found is not None:
                self.guess.offer(found)
                return None

    def _learn_conflict(self, problem: Problem) -> Slices[Ints]:
        """Returns the cells to set aside in looking for the next."""
        conflict = Conflict(problem)
        yield from conflict.narrow()
        cells = conflict.cells.tolist()
        self._meet(cells)
        self.conflicts.append(conflict.cells)
        yield from self._sat.add([[-self._trusted[cell] for cell in cells]])
        if len(cells) > SHORTEST:  # The next may be slow in coming, so bring the bound up to date.
            yield from self._hitting(self.guess.broken)
        if conflict.stuck is None:
            return conflict.cells  # Conflicts that share no cell raise the bound most.
        # Many measurements shut that one current in, so it is the likeliest slip.
        self._stuck.append(conflict.stuck)
        return np.array([conflict.stuck])
