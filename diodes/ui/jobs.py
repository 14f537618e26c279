"""Long work on a page: done in slices, in turn with other visitors', and resumed after a rerun.

The work happens in the page's own script, so it halts when the visitor leaves. Unless they are
soon back, the workroom then has the job let go of what it holds.
"""

import logging
import threading
import time
from collections.abc import Callable
from typing import Any, Generic, TypeVar

import streamlit as st

from diodes.model.words import counted
from diodes.solvers.clock import Clocked
from diodes.solvers.search import LARGE
from diodes.ui.warmup import compiled
from diodes.ui.workroom import Workroom

R = TypeVar("R")

# Most work ends within this, and then the page is drawn once, with no progress bar.
MOMENT = 0.2
# How soon a click is noticed while work goes on.
GLANCE = 0.05
TURN = 0.01
# A shorter wait for a turn is not worth telling.
NOTICEABLE = 1.0
PREPARING = "Preparing the solver. The first start after an install takes longest…"


class Job(Generic[R]):
    """Begins only once its method is compiled, so that a page never freezes on that."""

    room = Workroom()
    head_start = TURN

    def __init__(self, method: str | None, begin: Callable[[], Clocked[Any, R]]) -> None:
        self.method = method
        self.worker: Clocked[Any, R] | None = None
        self._begin = begin
        self._waited = 0.0
        self._in_hand = threading.RLock()

    @property
    def result(self) -> R | None:
        worker = self.worker
        return worker.result if worker else None

    @property
    def memory(self) -> int:
        """The bytes that the work holds, or is about to take."""
        return 0

    @property
    def queued(self) -> bool:
        """Whether it is waiting for other visitors' work."""
        waiting = self._waited >= NOTICEABLE or self.room.ahead_of(self) is not None
        return waiting and self.result is None

    @property
    def delay(self) -> str | None:
        """Why the work is not moving, if it is not."""
        if not self.queued:
            return None if self.worker else PREPARING
        ahead = self.room.ahead_of(self)
        place = f", with {counted(ahead, 'other')} ahead in the queue" if ahead else ""
        need = f"This needs {self.memory / 1e6:,.0f} MB, and the" if self.memory >= LARGE else "The"
        return f"{need} server is busy. Waiting for a turn{place}…"

    def work(self, within: float = MOMENT) -> R | None:
        """Work for about this many seconds, or spend them waiting for a turn."""
        # A job that visitors share may be in another's hands.
        if self.result is None and self._in_hand.acquire(timeout=within):
            try:
                if self.worker is None and (self.method is None or compiled(self.method, within)):
                    self.worker = self._begin()
                if self.worker:
                    self._take_turns(self.worker, time.monotonic() + within)
            except Exception:
                self.abandon()
                raise
            finally:
                self._in_hand.release()
        return self.result

    def finish(self) -> R:
        """For a download or a callback, which has no page to show progress on."""
        while (result := self.work()) is None:
            pass
        return result

    def stop(self) -> None:
        with self._in_hand:
            self.room.leave(self)
            self.worker = self.worker or self._begin()
            self.worker.stop()

    def abandon(self) -> None:
        """Nobody has come back for it. A job that is in hand is only in a very long slice."""
        if self._in_hand.acquire(blocking=False):
            try:
                self.room.leave(self)
                if self.result is None:
                    self._give_up()
            except Exception:
                # The thread that calls this serves all visitors, and must live on.
                logging.getLogger(__name__).exception("Abandoned work did not end cleanly.")
            finally:
                self._in_hand.release()

    def _give_up(self) -> None:
        self.stop()

    def _take_turns(self, worker: Clocked[Any, R], deadline: float) -> None:
        while True:
            asked, memory = time.monotonic(), self.memory
            with self.room.turn(self, memory, deadline) as granted:
                self._waited = 0 if granted else self._waited + time.monotonic() - asked
                end = min(time.monotonic() + TURN, deadline)
                while granted and worker.advance() is None:
                    if time.monotonic() >= end or self.memory != memory:
                        break
            if worker.result is not None:
                return self.room.leave(self)
            if time.monotonic() >= deadline:
                return None


class Repeatable(Job[R]):
    """Work that comes out the same each time. If its visitor returns, it begins again."""

    def _give_up(self) -> None:
        self.worker = None


def see_through(job: Job[Any], progress: Callable[[], tuple[float, str]] | None = None) -> None:
    """Finish a job and draw the page again. Call it last, so that the rest is already shown."""
    if job.result is not None:
        return
    slot, drawn, shown = st.empty(), 0.0, None
    while job.result is None:
        if time.monotonic() - drawn >= MOMENT:
            drawn, delay = time.monotonic(), job.delay
            if progress:
                slot.progress(*((0.0, delay) if delay else progress()))
            elif delay and delay != shown:
                slot.caption(delay)
            elif shown and not delay:
                slot.empty()
            shown = delay
        # Touching the session is what lets a click, or a closed tab, interrupt this loop.
        st.session_state.get("desk")
        job.work(GLANCE)
    st.rerun()
