"""The work behind an analysis: look for a solution that shows each thing not yet seen."""

from collections.abc import Callable

import numpy as np

from diodes.model.puzzle import Puzzle
from diodes.model.table import Table
from diodes.solvers.arrays import (
    CURRENT,
    NO_CURRENT,
    Flags,
    Problem,
    problem_of,
    table_codes,
)
from diodes.solvers.deduction import Facts
from diodes.solvers.exact.deciding import decide
from diodes.solvers.exact.extremes import extreme
from diodes.solvers.exact.formula import Formula
from diodes.solvers.exact.neighbours import neighbours
from diodes.solvers.exact.only_way import deduce_fully
from diodes.solvers.reach import reach_of
from diodes.solvers.refutation import refuted
from diodes.solvers.search import Impossible, Progress, Slices, verified


def survey(
    puzzle: Puzzle, progress: Progress, learn: Callable[..., None]
) -> Slices[Impossible | None]:
    """Calls `learn` with the fields of an Analysis, as each becomes certain."""
    problem, network = problem_of(puzzle), puzzle.network
    facts = yield from deduce_fully(problem)
    first = facts and (yield from decide(problem, np.random.default_rng(0), progress))
    if facts is None or first is None:
        return (yield from refuted(puzzle, progress))
    verified(puzzle, first, "The analysis")
    learn(status="solved")
    solutions = Solutions(problem, facts, progress, first)
    learn(unique=(yield from solutions.unique()))
    yield from solutions.try_every_arc(blocked=False)
    learn(always_blocked=network.placement_of(~solutions.seen_open))
    yield from solutions.try_every_arc(blocked=True)
    learn(always_open=network.placement_of(~solutions.seen_blocked))
    yield from solutions.try_every_cell()
    learn(table=_filled(puzzle, solutions))
    learn(most_diodes=(yield from solutions.extreme_count(most=True)))
    learn(fewest_diodes=(yield from solutions.extreme_count(most=False)))
    return None


class Solutions:
    """What the solutions met so far have shown to be possible."""

    def __init__(self, problem: Problem, facts: Facts, progress: Progress, first: Flags) -> None:
        self._problem, self._facts, self._progress, self._first = problem, facts, progress, first
        self._chance = np.random.default_rng(0)
        self._formula = Formula(problem, facts, progress)
        self._counts = {int(first.sum())}
        self.seen_blocked, self.seen_open = first.copy(), ~first
        self.seen_current = reach_of(problem, first)
        self.seen_no_current = ~self.seen_current

    def unique(self) -> Slices[bool]:
        yield from self._meet(self._first)
        if not self._varied():
            yield from self._formula.forbid(self._first)
            yield from self._meet((yield from self._formula.solve()))
        return not self._varied()

    def try_every_arc(self, blocked: bool) -> Slices[None]:
        seen = self.seen_blocked if blocked else self.seen_open
        for arc in np.flatnonzero(~seen & self._facts.free) if self._varied() else ():
            if not seen[arc]:
                literal = int(self._formula.open[arc]) * (-1 if blocked else 1)
                yield from self._meet((yield from self._formula.solve([literal])))

    def try_every_cell(self) -> Slices[None]:
        facts = self._facts
        undeduced = reach_of(self._problem, facts.blocked) & ~(facts.must | facts.cannot)
        for source in range(len(undeduced)) if self._varied() else ():
            current, no_current = self.seen_current[source], self.seen_no_current[source]
            for target in np.flatnonzero(undeduced[source] & (current != no_current)).tolist():
                if current[target] != no_current[target]:
                    search = self._formula.solve_with_cell(source, target, not current[target])
                    yield from self._meet((yield from search))

    def extreme_count(self, most: bool) -> Slices[int]:
        """The extreme without the diode count, or else the nearest number in it that works."""
        problem, inwards = self._problem, -1 if most else 1
        best = max(self._counts) if most else min(self._counts)
        if not self._varied() or best == (problem.most if most else problem.fewest):
            return best
        blocked = yield from extreme(problem, self._facts, self._progress, most)
        assert blocked is not None
        if problem.allows(blocked):
            return int(blocked.sum())
        for diodes in range(problem.most if most else problem.fewest, best, inwards):
            exactly = problem._replace(fewest=diodes, most=diodes)
            if (yield from decide(exactly, self._chance, self._progress)) is not None:
                return diodes
        return best

    def _varied(self) -> bool:
        return bool((self.seen_blocked & self.seen_open).any())

    def _meet(self, blocked: Flags | None) -> Slices[None]:
        """Note a solution and its neighbours, which spares many questions."""
        if blocked is None:
            return
        for solution in [blocked, *(yield from neighbours(self._problem, blocked, self._chance))]:
            reach = reach_of(self._problem, solution)
            self._counts.add(int(solution.sum()))
            self.seen_blocked |= solution
            self.seen_open |= ~solution
            self.seen_current |= reach
            self.seen_no_current |= ~reach


def _filled(puzzle: Puzzle, solutions: Solutions) -> Table:
    codes, cells = table_codes(puzzle).copy(), ~np.eye(len(puzzle.network.nodes), dtype=bool)
    codes[cells & ~solutions.seen_no_current] = CURRENT
    codes[~solutions.seen_current] = NO_CURRENT
    return Table(puzzle.network.nodes, (row.tobytes().decode() for row in codes))
