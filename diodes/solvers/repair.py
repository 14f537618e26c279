"""The fewest measurements to doubt, and a placement that matches the rest."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from time import perf_counter

import numpy as np

from diodes.model.cells import cells_at, places_of
from diodes.model.measuring import Doubt, Repair
from diodes.model.puzzle import Puzzle
from diodes.model.table import Cell
from diodes.model.verification import verify
from diodes.model.words import counted
from diodes.solvers.arrays import Flags, Ints, diode_limits, problem_of
from diodes.solvers.clock import Clocked
from diodes.solvers.exact.conflict import Conflict
from diodes.solvers.exact.reasons import reason_for
from diodes.solvers.measuring.slips import Slips
from diodes.solvers.methods import kernels_for
from diodes.solvers.reach import closure_work
from diodes.solvers.search import Pace, Progress, Settings, Slices, Undecided, capped, with_room_for

SLICES_PER_REASON = 30


def repair(puzzle: Puzzle, time_limit: float | None = None) -> Repair:
    """The fewest measurements to set aside. If time runs out, the fewest found so far."""
    return Repairing(puzzle, time_limit).finish()


class Repairing(Clocked[Undecided | None, Repair]):
    """A repair a slice at a time. `so_far` is a true repair at any moment."""

    def __init__(self, puzzle: Puzzle, time_limit: float | None = None) -> None:
        limit = Settings(time_limit=time_limit).time_limit
        self.puzzle, self.progress = puzzle, Progress()
        self._slips: Slips | None = None
        self._proved: Repair | None = None
        work = with_room_for(puzzle, self.progress, self._work())
        super().__init__(work, limit, kernels_for("auto", puzzle))

    @property
    def so_far(self) -> Repair:
        with self._in_turn():
            return self.result or self._best()

    def _work(self) -> Slices[Undecided | None]:
        if self._hopeless():
            return None
        slips = self._begun()
        pace, work = Pace(), closure_work(slips.problem)
        yield from pace.spend(work)
        yield from slips.fewest()
        yield from pace.spend(work)
        self._proved = best = self._best()
        if not best.doubted:
            return None
        doubted = places_of(self.puzzle.network.nodes, best.doubted)
        yield from slips.find_own_conflicts(doubted)
        doubts = {
            cell: self._plain_doubt(cell, cells)
            for cell, cells in self._own_conflicts(best.doubted)
        }
        self._proved = best = replace(best, doubts=tuple(doubts.values()))
        for cell, cells in list(self._own_conflicts(best.doubted)):
            explaining = Conflict(slips.problem.keeping(cells)).explained(self.puzzle)
            if why := (yield from capped(explaining, SLICES_PER_REASON, None)):
                doubts[cell] = Doubt(cell, why.conflict, why.reason)
                self._proved = best = replace(best, doubts=tuple(doubts.values()))
        other = yield from slips.another(doubted)
        alternative = None if other is None else self._repair_by(other).doubted
        self._proved = replace(best, unique=other is None, alternative=alternative)
        return None

    def _begun(self) -> Slips:
        self._slips = self._slips or Slips(problem_of(self.puzzle), self.progress)
        return self._slips

    def _hopeless(self) -> str | None:
        """Why no placement keeps to the diode count, whatever is doubted."""
        puzzle, arcs = self.puzzle, len(self.puzzle.network.arcs)
        fewest, most = diode_limits(puzzle)
        for at_fault, given in (
            (fewest > arcs, ()),
            (fewest > arcs - len(puzzle.given_open), puzzle.given_open),
            (most < len(puzzle.given_blocked), puzzle.given_blocked),
        ):
            if at_fault:
                return reason_for(puzzle, (), count_matters=True, given=given)
        return None

    def _best(self) -> Repair:
        if reason := self._hopeless():
            return Repair((), None, False, reason=reason)
        if self._proved is not None:
            return self._proved
        slips = self._begun()
        best = self._repair_by(slips.guess.blocked)
        return replace(
            best,
            fewest=len(best.doubted) == slips.at_least,
            at_least=slips.at_least,
            unique=None if best.doubted else True,
            doubts=tuple(self._plain_doubt(*own) for own in self._own_conflicts(best.doubted)),
        )

    def _repair_by(self, blocked: Flags) -> Repair:
        """The verifier says which cells are doubted, so the rest are sure to match."""
        verification = verify(self.puzzle, blocked)
        if not verification.count_ok or verification.broken_given:
            raise RuntimeError(f"The repair claimed a placement. {verification}")
        return Repair(verification.broken, verification.blocked, fewest=False)

    def _own_conflicts(self, doubted: Sequence[Cell]) -> Iterator[tuple[Cell, Ints]]:
        """For each doubted cell, the shortest known conflict that has no other."""
        conflicts = sorted(self._begun().conflicts, key=len, reverse=True)
        nodes, own = self.puzzle.network.nodes, {}
        suspicious = np.zeros(len(nodes) ** 2, bool)
        suspicious[places_of(nodes, doubted if conflicts else ())] = True
        for cells in conflicts:
            if len(met := cells[suspicious[cells]]) == 1:
                own[int(met[0])] = cells
        places = sorted(own)
        return zip(cells_at(nodes, np.array(places)), map(own.__getitem__, places), strict=True)

    def _plain_doubt(self, cell: Cell, cells: Ints) -> Doubt:
        others = counted(len(cells) - 1, "other measurement")
        reason = f"It cannot hold together with {others}." if len(cells) > 1 else "It cannot hold."
        return Doubt(cell, cells_at(self.puzzle.network.nodes, cells), reason)

    def _judged(self, finding: Undecided | None) -> Repair:
        started, best = perf_counter(), self._best()
        self._slips = None  # Lets go of the search's arrays.
        self.seconds += perf_counter() - started
        reason = best.reason or (finding.reason if finding else None)
        return replace(best, reason=reason, seconds=self.seconds)
