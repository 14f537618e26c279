"""A method's run on the current puzzle, as the pages hold it."""

import secrets
from dataclasses import dataclass, replace

from diodes.game.remembered import remembered
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.result import History, Result
from diodes.model.table import Cell
from diodes.model.verification import verify
from diodes.solvers.attempt import Attempt
from diodes.solvers.search import Settings
from diodes.ui import state
from diodes.ui.jobs import Repeatable


class Run(Repeatable[Result]):
    method: str

    def __init__(self, puzzle: Puzzle, method: str, settings: Settings) -> None:
        super().__init__(method, lambda: Attempt(puzzle, method, settings))
        self.puzzle, self.settings = puzzle, settings
        self.id = secrets.token_hex(8)
        self.replay: Run | None = None

    @property
    def memory(self) -> int:
        attempt = self.worker
        return attempt.progress.memory if isinstance(attempt, Attempt) else 0

    @property
    def solution(self) -> Placement | None:
        return self.result.blocked if self.result else None

    @property
    def history(self) -> History | None:
        history = self.result.history if self.result else None
        return history if history and history.concur.size else None

    @remembered
    def found(self) -> int | None:
        """The frame from which the verifier accepts every guess up to the end."""
        history, frame, accepted = self.history, None, None
        if history is None or self.solution is None:
            return None
        for earlier in reversed(range(len(history.iterations))):
            guess = history.placement(earlier)
            if guess != accepted and not verify(self.puzzle, guess).ok:
                break
            frame, accepted = earlier, guess
        return frame

    def watching(self, cell: Cell) -> "Run":
        """The same run again from its seed, up to where this one ended, following one copy."""
        if self.replay is None or self.replay.settings.watch != cell:
            length = (self.result and self.result.iterations) or 1
            settings = replace(self.settings, watch=cell, max_iterations=length, time_limit=None)
            self.replay = Run(self.puzzle, self.method, settings)
        return self.replay

    def progress(self) -> tuple[float, str]:
        attempt = self.worker
        if not isinstance(attempt, Attempt):
            return 0.0, ""
        doing = "Replaying from the seed" if self.settings.watch else "Solving"
        done, cap = attempt.progress.iterations, self.settings.max_iterations
        if done is not None:
            return min(1.0, done / cap), f"{doing}: iteration {done:,} of at most {cap:,}"
        seconds, limit = attempt.seconds, self.settings.time_limit
        return min(1.0, seconds / limit) if limit else 0.0, f"{doing}: {seconds:.0f} s so far"


@dataclass
class Latest:
    run: Run | None = None


def current_run(puzzle: Puzzle, method: str, settings: Settings) -> Run:
    latest = state.note(Latest)
    if latest.run is None or (latest.run.method, latest.run.settings) != (method, settings):
        if latest.run:
            latest.run.abandon()
        latest.run = Run(puzzle, method, settings)
    latest.run.work()
    return latest.run
