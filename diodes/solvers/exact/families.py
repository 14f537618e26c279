"""All solutions, in families that share none.

Whatever lies between two nested solutions is one too, so a family can have very many.
"""

from collections.abc import Generator, Iterator
from itertools import combinations
from math import comb
from typing import NamedTuple

import numpy as np

from diodes.solvers.arrays import Flags, Problem
from diodes.solvers.exact.deciding import decide
from diodes.solvers.exact.formula import Formula
from diodes.solvers.exact.neighbours import with_diodes_added, with_diodes_removed
from diodes.solvers.exact.only_way import deduce_fully
from diodes.solvers.search import Progress


class Family(NamedTuple):
    """The placements that block all of `always`, and any number in `extras` of `loose`."""

    always: Flags
    loose: Flags
    extras: range

    def members(self) -> Iterator[Flags]:
        loose = np.flatnonzero(self.loose).tolist()
        for extra in self.extras:
            for arcs in combinations(loose, extra):
                blocked = self.always.copy()
                blocked[list(arcs)] = True
                yield blocked

    def size(self, enough: int) -> int:
        """The number of members, or some number over `enough`."""
        loose, size = int(self.loose.sum()), 0
        for extra in self.extras:
            if (size := size + comb(loose, extra)) > enough:
                break
        return size


def families(problem: Problem, progress: Progress) -> Generator[Family | None, None, None]:
    """Yields None at the end of each slice.

    A part of the search is some pinned arcs, and a solution that shows how they are pinned. That
    solution gives a family. Each solution outside the family differs from it in some arc, which
    splits off a new part. So memory does not grow with the number of solutions.
    """
    chance = np.random.default_rng(0)
    facts = yield from deduce_fully(problem)
    first = facts and (yield from decide(problem, chance, progress))
    if facts is None or first is None:
        return
    formula, parts = Formula(problem, facts, progress), [(first, ~facts.free)]
    while parts:
        blocked, pinned = parts.pop()
        part = problem.giving(pinned, blocked)
        always = yield from with_diodes_removed(part, blocked, chance)
        loose = (yield from with_diodes_added(part, blocked, chance)) & ~always
        placed = int(always.sum())
        fewest, most = max(problem.fewest - placed, 0), min(problem.most - placed, int(loose.sum()))
        yield Family(always, loose, range(fewest, most + 1))
        literals = formula.literals(blocked)
        while (firm := ~(pinned | loose)).any():
            kept = literals[pinned & facts.free].tolist()
            if (other := (yield from formula.solve_with_any(-literals[firm], kept))) is None:
                break
            pinned = pinned.copy()
            pinned[(firm & (other != blocked)).argmax()] = True
            parts.append((other, pinned))
