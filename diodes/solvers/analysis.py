"""Questions about all solutions of a puzzle."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis
from diodes.solvers.clock import Clocked
from diodes.solvers.exact.alternative import alternative
from diodes.solvers.exact.survey import survey
from diodes.solvers.methods import kernels_for
from diodes.solvers.search import (
    Impossible,
    Progress,
    Settings,
    Undecided,
    cut_short,
    with_room_for,
)


def analyze(puzzle: Puzzle, time_limit: float | None = None) -> Analysis:
    """Whether the solution is unique, and what all solutions have in common."""
    return replace(Study(puzzle, time_limit).finish(), puzzle=puzzle)


class Study(Clocked[Impossible | None, Analysis]):
    """An analysis a slice at a time. `so_far` gains its fields as it goes, the cheapest first."""

    def __init__(self, puzzle: Puzzle, time_limit: float | None = None) -> None:
        limit = Settings(time_limit=time_limit).time_limit
        self.so_far = Analysis("undecided")
        self.progress = Progress()
        work = survey(puzzle, self.progress, self._learn)
        super().__init__(
            with_room_for(puzzle, self.progress, work), limit, kernels_for("auto", puzzle)
        )

    def _learn(self, **fields: Any) -> None:
        self.so_far = replace(self.so_far, **fields)

    def _judged(self, finding: Impossible | Undecided | None) -> Analysis:
        if isinstance(finding, Undecided):
            finding = cut_short(finding, self.progress)
        if isinstance(finding, Impossible):
            self._learn(status="impossible", conflict=finding.conflict, minimal=finding.minimal)
            self._learn(doubted=finding.doubted)
        if finding is not None:
            self._learn(reason=finding.reason)
        return self.so_far


class Alternative(Clocked[Placement | None, tuple[Placement | None]]):
    """A solution well away from those given, or None if there is no other.

    Raises TimeoutError if the time limit leaves that open.
    """

    def __init__(
        self, puzzle: Puzzle, unlike: Iterable[Placement], time_limit: float | None
    ) -> None:
        limit = Settings(time_limit=time_limit).time_limit
        work = alternative(puzzle, [*map(puzzle.network.placement, unlike)])
        super().__init__(work, limit, kernels_for("auto", puzzle))

    def _judged(self, finding: Placement | Undecided | None) -> tuple[Placement | None]:
        if isinstance(finding, Undecided):
            raise TimeoutError(finding.reason)
        return (finding,)
