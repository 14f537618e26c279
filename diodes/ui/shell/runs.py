"""A method's run on a puzzle, as the pages hold it."""

from dataclasses import dataclass, replace
from functools import partial
from operator import attrgetter

import streamlit as st

from diodes.board.payload import solution_frame
from diodes.draft.draft import Draft
from diodes.game.remembered import remembered
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.result import History, Result
from diodes.model.table import Cell
from diodes.server.jobs import Job
from diodes.solvers.attempt import Attempt
from diodes.solvers.search import Settings
from diodes.ui.shell import current

METHOD_NAMES = {
    "paper": "The paper's method",
    "tuned": "Tuned projection",
    "auto": "Fastest (auto)",
    "exact": "Exact (SAT)",
    "per-path": "A copy per path",
    "path-sat": "SAT with paths",
    "exhaustive": "Exhaustive search",
    "by-hand": "By-hand constructions",
}
# These are there to be beaten: the paper compares itself with them, or sets them aside.
BASELINES = ("per-path", "path-sat", "exhaustive", "by-hand")


class Run(Job[Result]):
    def __init__(self, puzzle: Puzzle, method: str, settings: Settings) -> None:
        begin = partial(Attempt, puzzle, method, settings)
        super().__init__(begin, attrgetter("progress.iterations", "seconds"))
        self.puzzle, self.method, self.settings = puzzle, method, settings
        self.id = current.token()
        self.replay: Run | None = None
        self.played_out = False

    @property
    def solution(self) -> Placement | None:
        return self.result.blocked if self.result else None

    @property
    def history(self) -> History | None:
        history = self.result.history if self.result else None
        return history if history and history.concur.size else None

    @property
    def recording(self) -> History | None:
        """The frames to play. A proof that there is no solution is shown as a conflict instead."""
        return None if self.result and self.result.status == "impossible" else self.history

    @property
    def in_suspense(self) -> bool:
        """Whether its outcome is still to be watched, and so is not to be told."""
        if self.recording is None or self.played_out or self.stopped:
            return False
        return self.found != 0 and len(self.recording.iterations) > 1

    @remembered
    def found(self) -> int | None:
        if self.history is None or self.solution is None:
            return None
        return solution_frame(self.puzzle, self.history)

    def watching(self, cell: Cell) -> "Run":
        """The same run again from its seed, up to where this one ended, following one copy."""
        if self.replay is None or self.replay.settings.watch != cell:
            length = (self.result and self.result.iterations) or 1
            settings = replace(self.settings, watch=cell, max_iterations=length, time_limit=None)
            self.replay = Run(self.puzzle, self.method, settings)
        return self.replay

    def progress(self) -> tuple[float, str]:
        doing = "Replaying from the seed" if self.settings.watch else "Solving"
        iterations, seconds = self.so_far or (None, 0.0)
        cap, limit = self.settings.max_iterations, self.settings.time_limit
        if iterations is not None:
            return min(
                1.0, iterations / cap
            ), f"{doing}: iteration {iterations:,} of at most {cap:,}"
        share = min(1.0, seconds / limit) if limit else 0.0
        return share, f"{doing}: {seconds:.0f} s so far"


@dataclass
class RunInSolve:
    run: Run | None = None


def run_of(draft: Draft) -> Run:
    """By the draft's method and settings."""
    latest, method = current.kept(RunInSolve), draft.method
    settings = draft.solver.settings_for(method)
    if latest.run is None or (latest.run.method, latest.run.settings) != (method, settings):
        latest.run = Run(draft.puzzle, method, settings)
    latest.run.work()
    return latest.run


def note_watched(draft: Draft, run: Run) -> None:
    """Once a run on Solve has found a solution, that is the solver's placement on Verify."""
    if run.solution is not None and not draft.watched:
        current.change(lambda now: replace(now, watched=True), "quiet")
        # The browser is told before the page is drawn, so it has yet to hear of this.
        st.rerun()
