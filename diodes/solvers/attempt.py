"""One method at work on one puzzle: its clock, its limit, and the verifier's last word."""

from dataclasses import replace
from time import perf_counter

from diodes.model.puzzle import Puzzle
from diodes.model.result import Result, Status
from diodes.solvers.clock import Clocked
from diodes.solvers.methods import kernels_for, method_named
from diodes.solvers.search import (
    Finding,
    Impossible,
    Progress,
    Settings,
    Solved,
    Undecided,
    cut_short,
    verified,
    with_room_for,
)


class Attempt(Clocked[Finding, Result]):
    def __init__(self, puzzle: Puzzle, method: str, settings: Settings) -> None:
        if settings.watch is not None:
            watch = puzzle.network.pair(settings.watch, "The watched cell")
            settings = replace(settings, watch=watch)
        self.puzzle = puzzle.question
        self.method = method
        self.settings = settings
        self.progress = Progress()
        kernels = kernels_for(method, puzzle)
        if settings.compiled or settings.update is not None:
            kernels = kernels._replace(small=False)
        work = method_named(method)(self.puzzle, settings, self.progress)
        super().__init__(with_room_for(puzzle, self.progress, work), settings.time_limit, kernels)

    def _judged(self, finding: Finding) -> Result:
        started = perf_counter()
        status: Status = "undecided"
        blocked = conflict = minimal = doubted = reason = None
        if isinstance(finding, Undecided):
            finding = cut_short(finding, self.progress)
        match finding:
            case Solved():
                status, blocked = "solved", verified(self.puzzle, finding.blocked, self.method)
            case Impossible():
                status, reason = "impossible", finding.reason
                conflict, minimal, doubted = finding.conflict, finding.minimal, finding.doubted
            case Undecided():
                reason = finding.reason
        history = self.progress.history() if self.progress.history else None
        self.progress.history = None  # Lets go of the run's arrays.
        self.seconds += perf_counter() - started
        return Result(
            status,
            self.method,
            network=self.puzzle.network,
            blocked=blocked,
            iterations=self.progress.iterations,
            seconds=self.seconds,
            conflict=conflict,
            minimal=minimal,
            doubted=doubted,
            reason=reason,
            history=history,
        )
