"""The exact truth behind a hint: whether some solution keeps a given set of marks."""

from collections.abc import Iterable
from functools import lru_cache
from typing import TYPE_CHECKING, TypeAlias

import numpy as np

from diodes.game.position import Mark, named, numbered, starting_board
from diodes.game.reasoning import settled_with_what_if
from diodes.model.network import Arc, Network
from diodes.model.puzzle import Puzzle
from diodes.model.verification import verify
from diodes.solvers.methods import ready
from diodes.solvers.search import Impossible, Progress, Slices, verified

if TYPE_CHECKING:
    from diodes.solvers.arrays import Flags
    from diodes.solvers.exact.formula import Formula

Solution: TypeAlias = frozenset[Mark]
"""A mark for every arc."""

MOST_ARCS_BY_RULES = 60


class Solutions:
    """Where the rules finish a puzzle they prove its solution unique, and no solver is loaded."""

    def __init__(self, puzzle: Puzzle) -> None:
        small = len(puzzle.network.arcs) <= MOST_ARCS_BY_RULES
        self._puzzle, self._only = puzzle, _only_solution(puzzle) if small else None
        self._met = [] if self._only is None else [self._only]
        self._formula: Formula | None = None
        if self._only is None:
            ready("auto")

    def first(self) -> Slices[Solution | None]:
        """Any solution. Ask for this before asking for others."""
        if self._only is not None:
            return self._only
        from diodes.solvers.arrays import problem_of
        from diodes.solvers.deduction import deduce
        from diodes.solvers.exact.deciding import decide
        from diodes.solvers.exact.formula import Formula

        problem = problem_of(self._puzzle)
        if (facts := deduce(problem)) is None:
            return None
        self._formula = Formula(problem, facts, Progress())
        return self._meet((yield from decide(problem, np.random.default_rng(0), Progress())))

    def keeping(self, marks: Iterable[Mark]) -> Slices[Solution | None]:
        wanted, network = frozenset(marks), self._puzzle.network
        met = next((solution for solution in reversed(self._met) if wanted <= solution), None)
        if met is not None or self._formula is None:
            return met
        literals = [
            int(self._formula.open[network.arc_index[arc]]) * (-1 if mark.blocked else 1)
            for mark in sorted(wanted)
            for arc in named(network, [mark.arc])
        ]
        yield
        return self._meet((yield from self._formula.solve(literals)))

    def conflict(self) -> Slices[Impossible]:
        """Why there is no solution."""
        from diodes.solvers.refutation import refuted

        return refuted(self._puzzle, Progress())

    def _meet(self, blocked: "Flags | None") -> Solution | None:
        if blocked is None:
            return None
        network = self._puzzle.network
        diodes = tuple(network.arcs[arc] for arc in np.flatnonzero(blocked))
        self._met.append(_marks_of(network, verified(self._puzzle, diodes, "The hint's search")))
        return self._met[-1]


@lru_cache(maxsize=64)
def _only_solution(puzzle: Puzzle) -> Solution | None:
    network = puzzle.network
    guesses = (Mark(numbered(network, arc), way) for arc in network.arcs for way in (False, True))
    end = settled_with_what_if(starting_board(puzzle), guesses)
    diodes = named(network, end.diodes)
    return _marks_of(network, diodes) if end.finished and verify(puzzle, diodes) else None


def _marks_of(network: Network, diodes: Iterable[Arc]) -> Solution:
    blocked = set(diodes)
    return frozenset(Mark(numbered(network, arc), arc in blocked) for arc in network.arcs)
