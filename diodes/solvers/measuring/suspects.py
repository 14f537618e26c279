"""The tables that the suspects give: all of them, or a varied sample."""

from functools import cache

import numpy as np

from diodes.solvers.arrays import Flags, Problem
from diodes.solvers.bits import Bits
from diodes.solvers.deduction import Facts
from diodes.solvers.exact.deciding import decide
from diodes.solvers.exact.flipping import judging_work
from diodes.solvers.exact.formula import Formula
from diodes.solvers.exact.neighbours import neighbours
from diodes.solvers.measuring.listing import list_tables, sets_to_list
from diodes.solvers.measuring.tables import Tables, evenest, note, tables_from
from diodes.solvers.measuring.vicinity import Vicinity
from diodes.solvers.measuring.walk import walk_from, wander
from diodes.solvers.reach import links_of, reach_of, reached
from diodes.solvers.search import Pace, Progress, Slices, run_out

SAMPLES, STEPS_PER_SAMPLE = 1500, 24
MOST_SAMPLING_WORK = 1_000_000_000


class Suspects:
    """The solutions within `faults` of the plan. With no plan, all solutions."""

    def __init__(
        self, problem: Problem, facts: Facts, plan: Flags | None, faults: int, progress: Progress
    ) -> None:
        self.tables: Tables | None = None
        self.complete = False
        self._problem, self._facts, self._progress = problem, facts, progress
        self._chance, self._faults = np.random.default_rng(0), faults
        self._vicinity = None if plan is None else Vicinity(problem, facts, plan, progress)
        self._arcs = np.flatnonzero(facts.free)
        self._home = ~problem.given_open if plan is None else plan & facts.free | facts.blocked
        forced = 0 if plan is None else int(np.count_nonzero(self._home != plan))
        self._leash = faults - forced

    def gather(self) -> Slices[None]:
        """Afterwards, no `tables` proves that there is no suspect, and one that they all agree."""
        problem = self._problem
        if self._vicinity is None:
            first = yield from decide(problem, self._chance, self._progress)
        else:
            first = yield from self._vicinity.within(self._faults, self._chance)
        if first is None:
            return
        sets = sets_to_list(problem.nodes, len(self._arcs), self._leash)
        self.tables = tables = tables_from(self._table_of(first), sets or 3 * SAMPLES)
        if sets is not None:
            yield from list_tables(problem, self._home, self._arcs, self._leash, tables)
        else:
            yield from self._sample(first, tables)
            if tables.total[0] > 1:
                return
            if (other := (yield from self._with_another_table(first))) is not None:
                return (yield from self._sample(other, tables))
        self.complete = True

    def _table_of(self, blocked: Flags) -> Bits:
        return reached(links_of(self._problem, blocked))

    def _sample(self, suspect: Flags, tables: Tables) -> Slices[None]:
        """Walk from a suspect. With no plan, also from one with few diodes and one with many."""
        pace, starts = Pace(), [suspect]
        note(tables, self._table_of(suspect)[np.newaxis])
        if self._vicinity is None:
            starts += yield from neighbours(self._problem, suspect, self._chance)
        for start in starts:
            walk = walk_from(self._problem, start, self._arcs, self._home, self._leash)
            work = 20_000 + 2 * self._problem.arcs + STEPS_PER_SAMPLE * judging_work(walk.trial)
            for _ in range(min(SAMPLES, MOST_SAMPLING_WORK // work) // len(starts) + 1):
                note(tables, reached(walk.trial.links)[np.newaxis])
                wander(walk, STEPS_PER_SAMPLE, 0.0, 0, self._chance)
                yield from pace.spend(work)

    def _with_another_table(self, suspect: Flags) -> Slices[Flags | None]:
        """Another table opens an arc across which this has no current, or else loses a current."""
        problem, facts = self._problem, self._facts
        if self._vicinity is None:
            formula = Formula(problem, facts, self._progress)
        else:
            self._vicinity.keep_within(self._faults)
            formula = self._vicinity.formula
        currents = reach_of(problem, suspect)
        beyond = ~currents[problem.tail, problem.head] & ~facts.blocked
        if (other := (yield from formula.solve_opening_any(beyond))) is not None:
            return other
        # The currents across this suspect's open arcs imply all its others.
        for arc in np.flatnonzero(~suspect & ~facts.harmless).tolist():
            cell = int(problem.tail[arc]), int(problem.head[arc])
            if (other := (yield from formula.solve_with_cell(*cell, current=False))) is not None:
                return other
        return None


@cache
def rehearse() -> None:
    """Compile the kernels that only a choice of measurement needs."""
    tail, nothing = np.array([0, 1]), np.zeros((2, 2), bool)
    problem = Problem(tail, tail[::-1].copy(), nothing, nothing, 0, 2, *nothing)
    plan = np.ones(2, bool)
    tables = tables_from(reached(links_of(problem, plan)), 4)
    run_out(list_tables(problem, plan, tail, 2, tables))
    evenest(tables)
