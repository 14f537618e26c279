"""Long work on a page: done in slices, and taken up again after each rerun.

The work happens in the page's own script, so it ends when the visitor leaves.
"""

import time
from collections.abc import Callable
from typing import Any, Generic, TypeVar

import streamlit as st

from diodes.solvers.clock import Clocked
from diodes.ui.warmup import compiled

R = TypeVar("R")

# Most work ends within this, and then the page is drawn once, with no progress bar.
MOMENT = 0.2
PREPARING = "Preparing the solver. The first start after an install takes longest…"


class Job(Generic[R]):
    """Begins only once its method is compiled, so that a page never freezes on that."""

    def __init__(self, method: str, begin: Callable[[], Clocked[Any, R]]) -> None:
        self.method = method
        self.worker: Clocked[Any, R] | None = None
        self._begin = begin

    @property
    def result(self) -> R | None:
        return self.worker.result if self.worker else None

    def work(self) -> R | None:
        if self.worker is None and compiled(self.method, within=MOMENT):
            self.worker = self._begin()
        deadline = time.monotonic() + MOMENT
        while self.worker and self.worker.advance() is None and time.monotonic() < deadline:
            pass
        return self.result

    def stop(self) -> None:
        self.worker = self.worker or self._begin()
        self.worker.stop()


def see_through(job: Job[Any], progress: Callable[[], tuple[float, str]] | None = None) -> None:
    """Finish a job and draw the page again. Call it last, so that the rest is already shown."""
    if job.result is not None:
        return
    slot = st.empty()
    while job.result is None:
        # Touching the page is also what lets a click interrupt this loop.
        if progress is None:
            slot.empty()
        else:
            slot.progress(*(progress() if job.worker else (0.0, PREPARING)))
        job.work()
    st.rerun()


def wait_for(method: str) -> None:
    """Draw the page again once a method is compiled. Call it last, too."""
    slot = st.empty()
    while not compiled(method, within=MOMENT):
        slot.caption(PREPARING)
    st.rerun()
