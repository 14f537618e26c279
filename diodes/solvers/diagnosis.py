"""The fewest arcs to change in a plan, so that it matches the table."""

from collections.abc import Iterable
from dataclasses import replace
from time import perf_counter

import numpy as np

from diodes.model.measuring import Diagnosis
from diodes.model.network import Arc
from diodes.model.puzzle import Puzzle
from diodes.solvers.arrays import Flags, problem_of
from diodes.solvers.clock import Clocked
from diodes.solvers.exact.only_way import deduce_fully
from diodes.solvers.measuring.vicinity import Vicinity
from diodes.solvers.methods import kernels_for
from diodes.solvers.refutation import refuted
from diodes.solvers.search import (
    Impossible,
    Progress,
    Settings,
    Slices,
    Undecided,
    cut_short,
    verified,
    with_room_for,
)

Ending = Impossible | Undecided | None


def diagnose(
    puzzle: Puzzle, plan: Iterable[Iterable[str]], time_limit: float | None = None
) -> Diagnosis:
    """The fewest faults that explain the table. `plan` has the arcs meant to be blocked."""
    return Diagnosing(puzzle, plan, time_limit).finish()


class Diagnosing(Clocked[Ending, Diagnosis]):
    """A diagnosis a slice at a time. `so_far` has the fewest faults yet found."""

    def __init__(
        self, puzzle: Puzzle, plan: Iterable[Iterable[str]], time_limit: float | None = None
    ) -> None:
        limit = Settings(time_limit=time_limit).time_limit
        self.puzzle, self.progress = puzzle, Progress()
        self._plan = puzzle.network.flags_of(plan, "the plan")
        self._vicinity: Vicinity | None = None
        self._proved: Diagnosis | None = None
        work = with_room_for(puzzle, self.progress, self._work())
        super().__init__(work, limit, kernels_for("auto", puzzle))

    @property
    def so_far(self) -> Diagnosis:
        with self._in_turn():
            return self.result or self._best()

    @property
    def at_least(self) -> int:
        """No solution has fewer faults."""
        return self._vicinity.at_least if self._vicinity else 0

    def _work(self) -> Slices[Ending]:
        problem = problem_of(self.puzzle)
        if (facts := (yield from deduce_fully(problem))) is None:
            return (yield from refuted(self.puzzle, self.progress))
        self._vicinity = vicinity = Vicinity(problem, facts, self._plan, self.progress)
        if (blocked := (yield from vicinity.nearest(np.random.default_rng(0)))) is None:
            return (yield from refuted(self.puzzle, self.progress))
        self._proved = best = replace(self._diagnosis_of(blocked), fewest=True)
        yield
        vicinity.keep_within(int(vicinity.faults(blocked)))
        yield from vicinity.formula.forbid(blocked)
        other = yield from vicinity.formula.solve()
        alternative = None if other is None else self._diagnosis_of(other).faults
        self._proved = replace(best, unique=other is None, alternative=alternative)
        return None

    def _best(self) -> Diagnosis:
        if self._proved is None and self._vicinity and self._vicinity.best is not None:
            return self._diagnosis_of(self._vicinity.best)
        return self._proved or Diagnosis("undecided")

    def _diagnosis_of(self, blocked: Flags) -> Diagnosis:
        placement = verified(self.puzzle, blocked, "The diagnosis")
        return Diagnosis("solved", faults=self._arcs(blocked != self._plan), blocked=placement)

    def _arcs(self, flags: Flags) -> tuple[Arc, ...]:
        return self.puzzle.network.placement_of(flags)

    def _judged(self, finding: Ending) -> Diagnosis:
        started, best = perf_counter(), self._best()
        self._vicinity = None  # Lets go of the search's arrays.
        if isinstance(finding, Undecided):
            finding = cut_short(finding, self.progress)
        if isinstance(finding, Impossible):
            best = Diagnosis("impossible", conflict=finding.conflict, minimal=finding.minimal)
            best = replace(best, doubted=finding.doubted)
        self.seconds += perf_counter() - started
        return replace(best, reason=finding.reason if finding else None, seconds=self.seconds)
