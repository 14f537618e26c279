"""The hidden cell that is most worth measuring."""

from collections.abc import Iterable
from dataclasses import replace
from time import perf_counter

import numpy as np

from diodes.model.errors import InputError, whole_number
from diodes.model.measuring import Advice, Prospect
from diodes.model.puzzle import Puzzle
from diodes.model.table import Cell
from diodes.model.words import counted
from diodes.solvers.arrays import Problem, problem_of
from diodes.solvers.clock import Clocked
from diodes.solvers.deduction import Facts
from diodes.solvers.exact.only_way import deduce_fully
from diodes.solvers.measuring.suspects import Suspects
from diodes.solvers.measuring.tables import evenest
from diodes.solvers.methods import MEASURING, Kernels
from diodes.solvers.search import Progress, Settings, Slices, Undecided, with_room_for


def next_measurement(
    puzzle: Puzzle,
    plan: Iterable[Iterable[str]] | None = None,
    faults: int | None = None,
    *,
    time_limit: float | None = None,
) -> Cell | None:
    """A hidden cell on which the suspects disagree, or None if there is none.

    The suspects are the solutions that differ from `plan` in at most `faults` arcs, or with no
    plan all solutions. Raises TimeoutError if the time limit comes before any answer.
    """
    advice = Advising(puzzle, plan, faults, time_limit).finish()
    if advice.cell is None and advice.status == "undecided":
        raise TimeoutError(advice.reason)
    return advice.cell


class Advising(Clocked[Undecided | None, Advice]):
    """The choice a slice at a time. `so_far` is the best for the tables met until now."""

    def __init__(
        self,
        puzzle: Puzzle,
        plan: Iterable[Iterable[str]] | None = None,
        faults: int | None = None,
        time_limit: float | None = None,
    ) -> None:
        limit, network = Settings(time_limit=time_limit).time_limit, puzzle.network
        if (plan is None) != (faults is None):
            raise InputError("Give a plan and the most faults that it may have, or give neither.")
        self.puzzle, self.progress = puzzle, Progress()
        self._plan = None if plan is None else network.flags_of(plan, "the plan")
        most = len(network.arcs) if faults is None else whole_number(faults, "The number of faults")
        self._faults = min(most, len(network.arcs))
        self._suspects: Suspects | None = None
        self._chosen: Advice | None = None
        work = with_room_for(puzzle, self.progress, self._work())
        # Even a small puzzle can have a million suspects to weigh.
        super().__init__(work, limit, Kernels(MEASURING, small=False))

    @property
    def so_far(self) -> Advice:
        with self._in_turn():
            return self.result or self._best()

    def _work(self) -> Slices[Undecided | None]:
        problem = problem_of(self.puzzle)
        if (facts := (yield from deduce_fully(problem))) is not None:
            self._suspects = Suspects(problem, facts, self._plan, self._faults, self.progress)
            yield from self._suspects.gather()
        self._chosen = best = replace(self._best(), status="solved")
        if facts is None or not best.tables:
            self._chosen = Advice("impossible", complete=True, reason=self._no_suspect(facts))
        elif best.cell and best.if_current and best.if_no_current:
            yes = yield from self._foreseen(problem, facts, best.cell, True, best.if_current)
            no = yield from self._foreseen(problem, facts, best.cell, False, best.if_no_current)
            self._chosen = replace(best, if_current=yes, if_no_current=no)
        return None

    def _best(self) -> Advice:
        suspects = self._suspects
        if self._chosen or suspects is None or suspects.tables is None:
            return self._chosen or Advice("undecided")
        count, names = int(suspects.tables.total[0]), self.puzzle.network.nodes
        advice = Advice("undecided", tables=count, complete=suspects.complete)
        if (split := evenest(suspects.tables)) is None:
            return advice
        return replace(
            advice,
            cell=(names[split.source], names[split.target]),
            if_current=Prospect(count - split.with_current),
            if_no_current=Prospect(split.with_current),
        )

    def _foreseen(
        self, problem: Problem, facts: Facts, cell: Cell, current: bool, prospect: Prospect
    ) -> Slices[Prospect]:
        network = self.puzzle.network
        source, target = (network.node_index[node] for node in cell)
        after = yield from deduce_fully(problem.measuring(source, target, current))
        assert after is not None, "A suspect gives this result."
        blocks = network.placement_of(after.blocked & ~facts.blocked)
        known = [np.count_nonzero(stage.must | stage.cannot) for stage in (facts, after)]
        return prospect._replace(blocks=blocks, settles=int(known[1] - known[0]) - 1)

    def _no_suspect(self, facts: Facts | None) -> str:
        if facts is None or self._plan is None:
            return "The puzzle has no solution."
        return (
            f"No placement within {counted(self._faults, 'fault')} of the plan matches the table."
        )

    def _judged(self, finding: Undecided | None) -> Advice:
        started, best = perf_counter(), self._best()
        self._suspects = None  # Lets go of the search's arrays.
        self.seconds += perf_counter() - started
        return replace(
            best, reason=finding.reason if finding else best.reason, seconds=self.seconds
        )
