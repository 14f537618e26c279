"""The solutions that lie nearest to a plan."""

import math

import numpy as np
from numpy.random import Generator

from diodes.solvers.arrays import Flags, Problem
from diodes.solvers.deduction import Facts
from diodes.solvers.exact.deciding import decide
from diodes.solvers.exact.flipping import flip_where_harmless, judging_work, trial_of
from diodes.solvers.exact.formula import Formula
from diodes.solvers.exact.wishes import Wishes
from diodes.solvers.measuring.walk import walk_from, wander
from diodes.solvers.search import Pace, Progress, Slices, race

WALKS, SLICES_BETWEEN_WALKS = 60, 4


class Vicinity:
    """`best` is the nearest solution met so far. `formula` has them all, until `keep_within`."""

    def __init__(self, problem: Problem, facts: Facts, plan: Flags, progress: Progress) -> None:
        self.best: Flags | None = None
        self.formula = Formula(problem, facts, progress)
        self._problem, self._plan, self._progress = problem, plan, progress
        self._extra = int(np.count_nonzero(facts.blocked & ~plan))
        self._missing = int(np.count_nonzero(problem.given_open & plan))
        self._forced = self._extra + self._missing
        self._as_planned = self.formula.literals(plan)[facts.free]
        self._wishes = Wishes(self.formula.sat, self._as_planned.tolist())
        self.formula.preferred = self._as_planned

    @property
    def at_least(self) -> int:
        """No solution has fewer faults. SAT is poor at seeing what the diode count implies."""
        diodes, problem = int(self._plan.sum()), self._problem
        to_add = problem.fewest - diodes + 2 * self._missing
        to_remove = diodes - problem.most + 2 * self._extra
        return max(self._forced + self._wishes.failures, to_add, to_remove)

    def faults(self, blocked: Flags | None) -> float:
        return math.inf if blocked is None else int(np.count_nonzero(blocked != self._plan))

    def nearest(self, chance: Generator) -> Slices[Flags | None]:
        """A solution with the fewest faults, or None if there is no solution."""
        yield from race(self._close_in(math.inf), self._from_afar(chance, 0))
        return self.best

    def within(self, faults: int, chance: Generator) -> Slices[Flags | None]:
        """Any solution with at most so many faults."""
        if self.at_least <= faults:
            yield from race(self._close_in(faults), self._from_afar(chance, faults))
        return self.best if self.faults(self.best) <= faults else None

    def keep_within(self, faults: int) -> None:
        """The second limit is implied, but it hands SAT the counting that was already done."""
        sat, spare = self.formula.sat, faults - self._forced
        sat.at_most(-self._as_planned, spare)
        if self._wishes.failures:
            sat.at_most(-np.array(self._wishes.standing, np.int64), spare - self._wishes.failures)

    def _close_in(self, faults: float) -> Slices[None]:
        yield from self._wishes.best(self._solve, faults - self._forced)

    def _solve(self, wishes: list[int]) -> Slices[Flags | None]:
        blocked = yield from self.formula.solve(wishes)
        self._offer(blocked)
        return blocked

    def _from_afar(self, chance: Generator, enough: int) -> Slices[None]:
        """Any solution, pulled towards the plan. Ends if there is none, or once `best` will do."""
        if (blocked := (yield from decide(self._problem, chance, self._progress))) is None:
            return
        self._offer(blocked)
        trial, faults = trial_of(self._problem, blocked), math.inf
        while self.faults(trial.blocked) < faults:
            faults = self.faults(trial.blocked)
            astray = (trial.blocked != self._plan) & ~self._problem.given
            yield from flip_where_harmless(trial, np.flatnonzero(astray), Pace())
            self._offer(trial.blocked.copy())
        walking = self._walk(chance)
        while self.faults(self.best) > max(enough, self.at_least):
            next(walking, None)
            yield

    def _walk(self, chance: Generator) -> Slices[None]:
        """Among the solutions that are no further off than the best, while the proof is slow."""
        arcs, plan, here = np.flatnonzero(self.formula.facts.free), self._plan, self.best
        for _ in range(WALKS):
            yield from [None] * SLICES_BETWEEN_WALKS
            here = min(here, self.best, key=self.faults)
            assert here is not None
            walk = walk_from(self._problem, here, arcs, plan, int(self.faults(here)) - self._forced)
            wander(walk, Pace.SLICE // judging_work(walk.trial) + 1, 0.0, 0, chance)
            self._offer(here := walk.trial.blocked)

    def _offer(self, blocked: Flags | None) -> None:
        nearer = self.faults(blocked) < self.faults(self.best)
        if blocked is not None and nearer and self._problem.allows(blocked):
            self.best = blocked
