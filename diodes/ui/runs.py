"""Running a solver from a page: in slices, with progress, and resumed after each rerun.

The work happens in the page's own script, so it ends when the visitor leaves.
"""

import secrets
import time
from dataclasses import dataclass, field, replace
from functools import cached_property

import streamlit as st

from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.result import History, Result
from diodes.model.table import Cell
from diodes.model.verification import verify
from diodes.solvers.attempt import Attempt
from diodes.solvers.search import Settings
from diodes.ui import state
from diodes.ui.warmup import compiled

# Most runs end within this, and then the page is drawn once, with no progress bar.
MOMENT = 0.25


@dataclass
class Run:
    """An attempt that begins only when its method is compiled, so a page never waits for that."""

    puzzle: Puzzle
    method: str
    settings: Settings
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    attempt: Attempt | None = None
    replay: "Run | None" = None

    @property
    def result(self) -> Result | None:
        return self.attempt.result if self.attempt else None

    @property
    def solution(self) -> Placement | None:
        return self.result.blocked if self.result else None

    @property
    def history(self) -> History | None:
        history = self.result and self.result.history
        return history if history and history.concur.size else None

    @cached_property
    def found(self) -> int | None:
        """The frame from which the verifier accepts every guess up to the end."""
        history, frame = self.history, None
        if history is None or self.solution is None:
            return None
        accepted = None
        for earlier in reversed(range(len(history.iterations))):
            guess = history.placement(earlier)
            if guess != accepted and not verify(self.puzzle, guess).ok:
                break
            frame, accepted = earlier, guess
        return frame

    def work(self, seconds: float = MOMENT) -> Result | None:
        if self.attempt is None and compiled(self.method, within=seconds):
            self.attempt = Attempt(self.puzzle, self.method, self.settings)
        deadline = time.monotonic() + seconds
        while self.attempt and self.attempt.advance() is None and time.monotonic() < deadline:
            pass
        return self.result

    def stop(self) -> None:
        self.attempt = self.attempt or Attempt(self.puzzle, self.method, self.settings)
        self.attempt.stop()

    def watching(self, cell: Cell) -> "Run":
        """The same run again from its seed, up to where this one ended, following one copy."""
        if self.replay is None or self.replay.settings.watch != cell:
            length = (self.result and self.result.iterations) or 1
            settings = replace(self.settings, watch=cell, max_iterations=length, time_limit=None)
            self.replay = Run(self.puzzle, self.method, settings)
        return self.replay


@dataclass
class Latest:
    run: Run | None = None


def current_run(puzzle: Puzzle, method: str, settings: Settings) -> Run:
    latest = state.note(Latest)
    if latest.run is None or (latest.run.method, latest.run.settings) != (method, settings):
        latest.run = Run(puzzle, method, settings)
    latest.run.work()
    return latest.run


def see_through(run: Run, doing: str) -> None:
    """Work until the run ends, showing progress, and then draw the page again."""
    bar = st.empty()
    while run.result is None:
        bar.progress(*_progress(run, doing))
        run.work()
    st.rerun()


def _progress(run: Run, doing: str) -> tuple[float, str]:
    if run.attempt is None:
        return 0.0, "Preparing the solver. The first start after an install takes longest…"
    done, cap = run.attempt.progress.iterations, run.settings.max_iterations
    if done is not None:
        return min(1.0, done / cap), f"{doing}: iteration {done:,} of at most {cap:,}"
    seconds, limit = run.attempt.seconds, run.settings.time_limit
    return min(1.0, seconds / limit) if limit else 0.0, f"{doing}: {seconds:.0f} s so far"
