"""A placement that breaks few measurements, with no proof that it could not break fewer."""

from functools import cache
from itertools import cycle

import numpy as np
from numpy.random import Generator

from diodes.solvers.arrays import Flags, Ints, Problem
from diodes.solvers.bits import Bits, count_bits, transposed
from diodes.solvers.compiling import kernel
from diodes.solvers.exact.flipping import Trial, broken_count, judging_work, trial_of
from diodes.solvers.measuring.walk import walk_from, wander
from diodes.solvers.reach import links_of
from diodes.solvers.search import Pace, Slices

HEATS = (0.15, 0.3, 0.2, 0.5)
FEW_OBJECTIONS = 2
# Short turns at first, since most searches that this runs beside end within a few.
FIRST_WORK = 30_000


class Guess:
    """The best placement so far, and how many measurements it has `broken`."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        direct = problem.current[problem.tail, problem.head]
        self._trial = trial_of(problem, direct)  # Packing a large table is slow, so just once.
        self._objections = objections = _objections_to_opening(problem, self._trial)
        self.blocked, self.broken = direct, problem.current.size
        for tolerated in range(FEW_OBJECTIONS + 1):
            for blocked in (objections > tolerated, (objections > tolerated) | ~direct):
                self.offer(self._fitted(blocked))

    def offer(self, blocked: Flags) -> None:
        """Keep this placement if it is the best yet. It must keep to the count and the givens."""
        trial = self._trial._replace(links=links_of(self._problem, blocked))
        if (broken := broken_count(trial)) < self.broken:
            self.blocked, self.broken = blocked.copy(), broken

    def improve(self, chance: Generator) -> Slices[None]:
        """Anneal for ever, each time from the best so far."""
        problem, heats = self._problem, cycle(HEATS)
        all_blocked, work = np.ones(problem.arcs, bool), FIRST_WORK
        while True:
            # An arc with more objections than the best has broken cells cannot be part of a better.
            hopeful = (self._objections < self.broken) | ~self.blocked
            arcs = np.flatnonzero(hopeful & ~problem.given)
            walk = walk_from(problem, self.blocked, arcs, all_blocked, len(arcs))
            heat, each = next(heats), judging_work(walk.trial)
            to_do = 4 * Pace.SLICE // each + 20 * len(arcs)
            while to_do > 0:
                steps, work = work // each + 1, min(work * 5 // 4, Pace.SLICE)
                to_do -= steps
                broken = wander(walk, steps, heat, self.broken, chance)
                if broken < self.broken:
                    self.blocked, self.broken = walk.trial.blocked.copy(), broken
                yield

    def _fitted(self, blocked: Flags) -> Flags:
        problem, fitted = self._problem, np.zeros_like(blocked)
        blocked = problem.with_givens(blocked)
        diodes = min(max(int(blocked.sum()), problem.fewest), problem.most)
        if diodes == blocked.sum():
            return blocked
        keys = -self._objections, ~blocked, problem.given_open, ~problem.given_blocked
        fitted[np.lexsort(keys)[:diodes]] = True
        return fitted


def _objections_to_opening(problem: Problem, trial: Trial) -> Ints:
    """For each arc, how many measurements are sure to be broken if it is open."""
    current, no_current = trial.current, trial.no_current
    onward = _clashes(problem.tail, problem.head, current, no_current)
    back = _clashes(problem.head, problem.tail, transposed(current), transposed(no_current))
    objections: Ints = onward + back + problem.no_current[problem.tail, problem.head]
    return objections


@cache
def rehearse() -> None:
    tail, nothing = np.array([0, 1]), np.zeros((2, 2), bool)
    problem = Problem(tail, tail[::-1].copy(), nothing, nothing, 0, 2, *nothing)
    next(Guess(problem).improve(np.random.default_rng(0)))


@kernel
def _clashes(tail: Ints, head: Ints, current: Bits, no_current: Bits) -> Ints:
    """The nodes that an arc's head has current to, and its tail has none."""
    clashes = np.zeros_like(tail)
    for arc in range(len(tail)):
        for word in range(current.shape[1]):
            clashes[arc] += count_bits(current[head[arc], word] & no_current[tail[arc], word])
    return clashes
