"""Narrowing a conflict that only SAT can show, by asking SAT which cells its proof rests on."""

from collections.abc import Callable

import numpy as np

from diodes.solvers.arrays import Ints, Problem
from diodes.solvers.exact.full_formula import encode_in_full
from diodes.solvers.exact.sat import Sat
from diodes.solvers.search import Progress, Slices, capped

SLICES_PER_CELL = 4


def narrow_by_cores(
    problem: Problem, cells: Ints, narrowed: Callable[[Ints], None]
) -> Slices[None]:
    """Tries briefly to do without each cell, and calls `narrowed` with each smaller conflict."""
    trusted: dict[int, int] = {}

    def clashing(some: Ints) -> Slices[Ints | None]:
        literals = [trusted[cell] for cell in some.tolist()]
        if (yield from sat.solve(literals)) is not None:
            return None
        core: Ints = some[np.isin(literals, sat.core())]
        return core

    for cell in cells.tolist():
        # A smaller formula is worth more than what the larger one has learned.
        if not trusted or 3 * len(cells) < 2 * len(trusted):
            sat = Sat(Progress())
            trusted = dict(zip(cells.tolist(), sat.fresh(len(cells)).tolist(), strict=True))
            yield from encode_in_full(sat, problem.keeping(cells), trusted)
            core = yield from clashing(cells)
            assert core is not None, "These cells are a conflict."
            narrowed(cells := core)
        if cell in cells:
            trial = clashing(cells[cells != cell])
            if (core := (yield from capped(trial, SLICES_PER_CELL, None))) is not None:
                narrowed(cells := core)
