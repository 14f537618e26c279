"""Work done a slice at a time, so that a caller can show progress, pause it or stop it."""

import signal
import threading
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from time import perf_counter
from typing import Generic, TypeVar, cast

from diodes.solvers.compiling import SLOWDOWN
from diodes.solvers.methods import Kernels
from diodes.solvers.search import Slices, Undecided

Found = TypeVar("Found")
Report = TypeVar("Report")


class Clocked(ABC, Generic[Found, Report]):
    """`seconds` counts only the time spent inside slices.

    An interpreted slice counts less towards the limit, so that it allows about as much work.
    """

    def __init__(
        self, slices: Slices[Found], time_limit: float | None, kernels: Kernels | None = None
    ) -> None:
        self.seconds = self._limited_seconds = 0.0
        self._kernels = kernels
        self.result: Report | None = None
        self._slices = slices
        self._time_limit = time_limit
        # A page's rerun can begin while its last run is still inside a slice.
        self._turn = threading.Lock()

    @property
    def awaits_compiler(self) -> bool:
        """Whether the next slice must first compile kernels, or load them."""
        return self.result is None and self._kernels is not None and self._kernels.awaited

    def advance(self) -> Report | None:
        """Do one slice of work. Returns the result once there is one."""
        if self._kernels and self.result is None:
            self._kernels.prepare()
        with self._in_turn(), ctrl_c_held_back():
            if self.result is None:
                started, compiled = perf_counter(), not self._kernels or self._kernels.compiled
                try:
                    next(self._slices)
                except StopIteration as end:
                    self.seconds += perf_counter() - started
                    return self._end(cast(Found, end.value))
                self.seconds += (spent := perf_counter() - started)
                self._limited_seconds += spent if compiled else spent / SLOWDOWN
                if self._time_limit is not None and self._limited_seconds >= self._time_limit:
                    self._end(Undecided(f"The time limit of {self._time_limit:g} s was reached."))
            return self.result

    def stop(self) -> Report:
        with self._in_turn():
            if self.result is None:
                return self._end(Undecided("The run was stopped."))
            return self.result

    def finish(self) -> Report:
        while (result := self.advance()) is None:
            pass
        return result

    @contextmanager
    def _in_turn(self) -> Iterator[None]:
        """For whatever reads or changes the work. It sees to how the kernels run."""
        with self._turn, self._kernels.in_use() if self._kernels else nullcontext():
            yield

    def _end(self, finding: Found | Undecided) -> Report:
        self._slices.close()
        self.result = self._judged(finding)
        return self.result

    @abstractmethod
    def _judged(self, finding: Found | Undecided) -> Report:
        """The report on what was found, or on work that was cut short."""


@contextmanager
def ctrl_c_held_back() -> Iterator[None]:
    """Until the slice is over. Inside a kernel, Numba would turn it into a SystemError.

    A second press gets through, since a caller's own update rule may never return.
    """
    on_main_thread = threading.current_thread() is threading.main_thread()
    if not on_main_thread or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    pressed: list[int] = []

    def hold(number: int, _: object) -> None:
        if pressed:
            raise KeyboardInterrupt
        pressed.append(number)

    signal.signal(signal.SIGINT, hold)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    if pressed:
        raise KeyboardInterrupt
