"""A SAT solver that works in slices."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeAlias

import numpy as np
from pysat.solvers import Solver

from diodes.solvers.arrays import Flags, Ints
from diodes.solvers.search import Pace, Progress, Slices, T

Clause: TypeAlias = list[int]

TRUE, FALSE = 1, -1
PROPAGATIONS_PER_SLICE = 40_000
CLAUSES_PER_BATCH = 10_000
ENGINE = "minicard"


def shielded(function: Callable[..., T], *arguments: Any, **options: Any) -> T:
    """Call an encoder off the main thread, where PySAT would take Ctrl-C away from Python."""
    with ThreadPoolExecutor(1) as worker:
        return worker.submit(function, *arguments, **options).result()


class Sat:
    """Variable 1 is true, so TRUE and FALSE can stand in a clause like any other literal."""

    def __init__(self, progress: Progress) -> None:
        self.variables = 1
        self.pace = Pace()
        self._progress = progress
        self._conflicts = self._propagations = 0
        self._solver = Solver(name=ENGINE)
        self._solver.add_clause([TRUE])

    def fresh(self, count: int) -> Ints:
        self.variables += count
        return np.arange(self.variables - count, self.variables) + 1

    def add(self, clauses: Sequence[Clause]) -> Slices[None]:
        for start in range(0, len(clauses), CLAUSES_PER_BATCH):
            batch = clauses[start : start + CLAUSES_PER_BATCH]
            self._solver.append_formula(batch)
            yield from self.pace.spend(700 * len(batch))

    def at_most(self, literals: Ints, bound: int) -> None:
        if bound < 0:
            self._solver.add_clause([FALSE])
        elif bound < len(literals):
            self._solver.add_atmost(literals.tolist(), bound)

    def prefer(self, literals: Ints) -> None:
        self._solver.set_phases(literals.tolist())

    def solve(self, assumptions: Sequence[int] = ()) -> Slices[Flags | None]:
        """Whether each variable is true, by its number, or None if there is no model."""
        while True:
            self._solver.prop_budget(PROPAGATIONS_PER_SLICE)
            # Expecting an interrupt makes PySAT release the GIL and leave Ctrl-C alone.
            satisfiable = self._solver.solve_limited(assumptions, expect_interrupt=True)
            yield from self._account()
            if satisfiable is not None:
                break
        if not satisfiable:
            return None
        literals = self._solver.get_model()
        values = np.zeros(self.variables + 1, bool)
        values[1 : len(literals) + 1] = np.array(literals) > 0
        return values

    def core(self) -> list[int]:
        """The assumptions that the last failure rested on."""
        return self._solver.get_core() or []

    def _account(self) -> Slices[None]:
        totals = self._solver.accum_stats()
        self._progress.work += totals["conflicts"] - self._conflicts
        work = 250 * (totals["propagations"] - self._propagations) + 100 * self.variables
        self._conflicts, self._propagations = totals["conflicts"], totals["propagations"]
        return self.pace.spend(work + 20_000)


def holds(values: Flags, literals: Ints) -> Flags:
    truth: Flags = values[np.abs(literals)] == (literals > 0)
    return truth
