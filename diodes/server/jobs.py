"""Long work as a page holds it. The worker process does it, while the page keeps asking."""

import asyncio
import threading
import time
from collections.abc import Callable
from functools import partial
from multiprocessing.connection import Connection
from typing import Any, Generic, TypeVar

from diodes.server import worker
from diodes.server.worker import STOP, UNREACHABLE, Status, Task
from diodes.solvers.clock import Clocked
from diodes.solvers.search import Progress, Slices

R = TypeVar("R")

# Most work ends within this, and then the page is drawn once, with no progress bar.
MOMENT = 0.2
# How soon a click is noticed while work goes on.
GLANCE = 0.05
# A shorter wait for work to begin is not worth telling.
NOTICEABLE = 1.0
PATIENCE = 10.0
MOST_CRASHES = 2
PREPARING = "Preparing the solver. The first start after an install takes longest…"


class WorkLostError(Exception):
    """Its message is fit to show."""


class Job(Generic[R]):
    """Work that no page has asked after for `patience` seconds is dropped, and would begin again.

    Visitors who want the same thing may share a job, and then it is done once.
    """

    turn = 0.1
    patience: float | None = PATIENCE

    def __init__(
        self, begin: Callable[[], Clocked[Any, Any]], peek: Callable[[Any], Any] | None = None
    ) -> None:
        self.stopped = False
        self._task = Task(begin, peek, self.patience)
        self._status: Status | None = None
        self._connection: Connection | None = None
        self._asked_at = time.monotonic()
        self._crashes = 0
        self._in_hand = threading.Lock()

    @property
    def result(self) -> R | None:
        return self._status.result if self._status else None

    @property
    def so_far(self) -> Any:
        """What `peek` last saw of the unfinished work, or None."""
        return self._status.so_far if self._status else None

    @property
    def delay(self) -> str | None:
        """Why the work is not moving, if it is not."""
        if self._status is None or self._status.compiling:
            return PREPARING if time.monotonic() - self._asked_at > NOTICEABLE else None
        if megabytes := self._status.awaited / 1e6:
            return f"This needs {megabytes:,.0f} MB, and waits for other large runs to end…"
        return None

    def work(self, within: float = MOMENT) -> R | None:
        """Let it go on for about this many seconds."""
        deadline = time.monotonic() + within
        if self.result is None and self._in_hand.acquire(timeout=within):
            try:
                self._take_turns(deadline)
            except UNREACHABLE:
                self._lose_connection()
            finally:
                self._in_hand.release()
        return self.result

    def finish(self) -> R:
        """For a download or a callback, which has no page to show progress on."""
        while (result := self.work()) is None:
            pass
        return result

    def stop(self) -> None:
        self.stopped = True

    def _take_turns(self, deadline: float) -> None:
        if self.result is None and self._connection is None:
            self._asked_at = time.monotonic()
            self._connection = worker.process.connect()
            self._connection.send(self._task)
        while self._connection and self._connection.poll(max(0, deadline - time.monotonic())):
            status: Status = self._connection.recv()
            if status.error:
                self._connection = self._status = None
                raise status.error
            self._status = status
            if status.result is None:
                self._connection.send(STOP if self.stopped else self.turn)
                self._asked_at = time.monotonic()
            else:
                self._connection = None

    def _lose_connection(self) -> None:
        self._connection = self._status = None
        patience = self._task.patience
        was_dropped = patience and time.monotonic() - self._asked_at >= patience
        self._crashes += not was_dropped
        if self._crashes >= MOST_CRASHES:
            self._crashes = 0
            raise WorkLostError("The solver ended without an answer, perhaps for lack of memory.")


async def in_the_worker(slices: Callable[[Progress], Slices[R]]) -> R:
    """For a route. It waits a moment at a time, so that Ctrl-C never waits for a thread."""
    job: Job[R] = Job(partial(worker.Sliced, slices))
    while (result := await asyncio.to_thread(job.work)) is None:
        pass
    return result
