"""A SAT solver that works in slices."""

from collections.abc import Iterable, Sequence
from typing import TypeAlias

import numpy as np
from pysat.solvers import Minicard

from diodes.solvers.arrays import Flags, Ints
from diodes.solvers.search import LARGE, Pace, Progress, Slices, reserve

Clause: TypeAlias = list[int]

TRUE, FALSE = 1, -1
PROPAGATIONS_PER_SLICE = 40_000
TRIALS_PER_CORE, PROPAGATIONS_PER_TRIAL = 100, 10_000
LITERALS_PER_BATCH = 10_000
BYTES_PER_LITERAL, BYTES_PER_VARIABLE = 24, 160


class Sat:
    """Variable 1 is true, so TRUE and FALSE can stand in a clause like any other literal."""

    def __init__(self, progress: Progress) -> None:
        self.variables = 1
        self.pace = Pace()
        self._progress = progress
        self._conflicts = self._propagations = self._literals = 0
        # MiniCard counts diodes natively and, unlike CaDiCaL, can leave Ctrl-C to Python.
        self._solver = Minicard()
        self._solver.add_clause([TRUE])

    def fresh(self, count: int) -> Ints:
        self.variables += count
        return np.arange(self.variables - count, self.variables) + 1

    def add(self, clauses: Iterable[Sequence[int]]) -> Slices[None]:
        add_clause, literals = self._solver.add_clause, 0
        for clause in clauses:
            add_clause(clause)
            literals += len(clause) or 1
            if literals > LITERALS_PER_BATCH:
                yield from self._added(literals)
                literals = 0
        yield from self._added(literals)

    def add_columns(self, *columns: Ints | int) -> Slices[None]:
        """A clause for each place in these arrays of literals, broadcast together."""
        # A few long lists, since many short ones would set off Python's garbage collector.
        lists = (column.ravel().tolist() for column in np.broadcast_arrays(*columns))
        return self.add(zip(*lists, strict=True))

    def _added(self, literals: int) -> Slices[None]:
        """Memory is reserved a step ahead of the clauses, so that few slices end for it."""
        self._literals += literals
        size = BYTES_PER_LITERAL * self._literals + BYTES_PER_VARIABLE * self.variables
        if 2 * size >= LARGE:
            yield from reserve((size // LARGE + 2) * LARGE, "The SAT solver", self._progress)
        yield from self.pace.spend(200 * literals)

    def at_most(self, literals: Ints, bound: int) -> None:
        if bound < 0:
            self._solver.add_clause([FALSE])
        elif bound < len(literals):
            self._solver.add_atmost(literals.tolist(), bound)

    def solve(
        self, assumptions: Sequence[int] = (), preferred: Ints | None = None
    ) -> Slices[Flags | None]:
        """Whether each variable is true, by its number, or None if there is no model."""
        if preferred is not None:
            self._solver.set_phases(preferred.tolist())
        satisfiable = None
        while satisfiable is None:
            satisfiable = yield from self._slice(assumptions, PROPAGATIONS_PER_SLICE)
        if not satisfiable:
            return None
        literals = self._solver.get_model()
        values = np.zeros(self.variables + 1, bool)
        values[1 : len(literals) + 1] = np.array(literals) > 0
        return values

    def core(self) -> list[int]:
        """The assumptions that the last failure rested on."""
        return self._solver.get_core() or []

    def small_core(self) -> Slices[list[int]]:
        """The same, less any that are easily spared."""
        core = self.core()
        for literal in core[:TRIALS_PER_CORE]:
            if literal in core and len(core) > 1:
                rest = [other for other in core if other != literal]
                if (yield from self._slice(rest, PROPAGATIONS_PER_TRIAL)) is False:
                    core = self.core()
        return core

    def _slice(self, assumptions: Sequence[int], propagations: int) -> Slices[bool | None]:
        # Each slice starts again from no decisions, so it must have room for a whole model.
        self._solver.prop_budget(propagations + 2 * self.variables)
        # Expecting an interrupt makes PySAT release the GIL and leave Ctrl-C alone.
        satisfiable: bool | None = self._solver.solve_limited(assumptions, expect_interrupt=True)
        yield from self._account()
        return satisfiable

    def _account(self) -> Slices[None]:
        totals = self._solver.accum_stats()
        self._progress.work += totals["conflicts"] - self._conflicts
        work = 250 * (totals["propagations"] - self._propagations) + 100 * self.variables
        self._conflicts, self._propagations = totals["conflicts"], totals["propagations"]
        return self.pace.spend(work + 20_000)


def holds(values: Flags, literals: Ints) -> Flags:
    truth: Flags = values[np.abs(literals)] == (literals > 0)
    return truth
