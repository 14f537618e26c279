"""One method at work on one puzzle: its clock, its limit, and the verifier's last word."""

import threading
from dataclasses import replace
from time import perf_counter

from diodes.model.puzzle import Puzzle
from diodes.model.result import Result, Status
from diodes.model.verification import verify
from diodes.solvers.methods import ready
from diodes.solvers.search import Finding, Impossible, Progress, Settings, Solved, Undecided


class Attempt:
    """Runs a slice at a time, so that a caller can show progress, pause it or stop it."""

    def __init__(self, puzzle: Puzzle, method: str, settings: Settings) -> None:
        if settings.watch is not None:
            watch = puzzle.network.pair(settings.watch, "The watched cell")
            settings = replace(settings, watch=watch)
        self.puzzle = Puzzle(puzzle.network, puzzle.table, diode_count=puzzle.diode_count)
        self.method = method
        self.settings = settings
        self.progress = Progress()
        self.seconds = 0.0
        self.result: Result | None = None
        self._slices = ready(method)(self.puzzle, settings, self.progress)
        # A page's rerun can begin while its last run is still inside a slice.
        self._turn = threading.Lock()

    def advance(self) -> Result | None:
        """Do one slice of work. Returns the result once there is one."""
        with self._turn:
            if self.result is None:
                started = perf_counter()
                finding = self._next_slice()
                self.seconds += perf_counter() - started
                limit = self.settings.time_limit
                if finding is None and limit is not None and self.seconds >= limit:
                    finding = Undecided(f"The time limit of {limit:g} s was reached.")
                if finding is not None:
                    self.result = self._judged(finding)
            return self.result

    def stop(self) -> Result:
        with self._turn:
            self.result = self.result or self._judged(Undecided("The run was stopped."))
            return self.result

    def finish(self) -> Result:
        while (result := self.advance()) is None:
            pass
        return result

    def _next_slice(self) -> Finding | None:
        try:
            next(self._slices)
        except StopIteration as end:
            finding: Finding = end.value
            return finding
        return None

    def _judged(self, finding: Finding) -> Result:
        started = perf_counter()
        self._slices.close()
        status: Status = "undecided"
        blocked = conflict = reason = None
        match finding:
            case Solved():
                verification = verify(self.puzzle, finding.blocked)
                if not verification.ok:
                    raise RuntimeError(f"{self.method} claimed a solution. {verification}")
                status, blocked = "solved", verification.blocked
            case Impossible():
                status, conflict, reason = "impossible", finding.conflict, finding.reason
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
            reason=reason,
            history=history,
        )
