"""Listing and counting the solutions of a puzzle."""

from collections.abc import Iterator
from typing import NamedTuple

from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.solvers.arrays import problem_of
from diodes.solvers.clock import Clocked, ctrl_c_held_back
from diodes.solvers.exact.families import families
from diodes.solvers.methods import kernels_for
from diodes.solvers.search import Progress, Settings, Slices, Undecided, verified, with_room_for


def solutions(puzzle: Puzzle) -> Iterator[Placement]:
    """Every solution, each once, as its blocked arcs. They are found only as they are asked for."""
    kernels, search = kernels_for("auto", puzzle), families(problem_of(puzzle), Progress())
    while True:
        kernels.prepare()
        with kernels.in_use(), ctrl_c_held_back():
            try:
                family = next(search)
            except StopIteration:
                return
        for blocked in family.members() if family else ():
            yield verified(puzzle, blocked, "The list of solutions")


class Count(NamedTuple):
    """There are `found` solutions if that is `exact`, and otherwise at least so many."""

    found: int
    exact: bool


class Counting(Clocked[Undecided | None, Count]):
    """A count a slice at a time. It ends at `most + 1`, which is then not `exact`."""

    def __init__(self, puzzle: Puzzle, most: int = 1000, time_limit: float | None = None) -> None:
        limit = Settings(time_limit=time_limit).time_limit
        self.so_far, self.progress = Count(0, exact=False), Progress()
        work = with_room_for(puzzle, self.progress, self._work(puzzle, most))
        super().__init__(work, limit, kernels_for("auto", puzzle))

    def _work(self, puzzle: Puzzle, most: int) -> Slices[None]:
        for family in families(problem_of(puzzle), self.progress):
            if family:
                verified(puzzle, next(family.members()), "The count of solutions")
                found = self.so_far.found + family.size(most)
                self.so_far = Count(min(found, most + 1), exact=False)
                if found > most:
                    return
            yield
        self.so_far = self.so_far._replace(exact=True)

    def _judged(self, finding: Undecided | None) -> Count:
        return self.so_far
