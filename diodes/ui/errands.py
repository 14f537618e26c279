"""Any generator of slices as a job, for the work that is not one solver's run."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from diodes.solvers.clock import Clocked
from diodes.solvers.search import Progress, Slices, Undecided
from diodes.ui.jobs import GLANCE, Repeatable

R = TypeVar("R")


class Errand(Repeatable[R]):
    """It has no limit and no Stop, so it always ends in what `slices` returns, which is not None.

    Visitors who want the same thing may share one, and then it is done once.
    """

    def __init__(self, method: str | None, slices: Callable[[Progress], Slices[R]]) -> None:
        super().__init__(method, lambda: _Worker(slices))

    @property
    def memory(self) -> int:
        worker = self.worker
        return worker.progress.memory if isinstance(worker, _Worker) else 0


class UrgentErrand(Errand[R]):
    """A player is waiting on it. Its head start covers a hint on any of the levels."""

    head_start = 0.1


class Errands:
    """What one drawing of a page asks for, the most urgent first.

    An errand of the drawing `before` goes on if it is asked for again, and is dropped if not.
    """

    def __init__(self, before: "Errands | None") -> None:
        self._before: dict[Hashable, Errand[Any]] = before._asked if before else {}
        self._asked: dict[Hashable, Errand[Any]] = {}
        self._worked = False

    @property
    def unfinished(self) -> Errand[Any] | None:
        return next((errand for errand in self._asked.values() if errand.result is None), None)

    def result(self, key: Hashable, fresh: Errand[R]) -> R | None:
        """Only one errand is worked on here, so that its answer is not held up by the next."""
        errand: Errand[R] = self._asked.setdefault(key, self._before.get(key, fresh))
        if errand.result is None and not self._worked:
            self._worked = True
            errand.work(GLANCE)
        return errand.result


class _Worker(Clocked[R, R]):
    def __init__(self, slices: Callable[[Progress], Slices[R]]) -> None:
        self.progress = Progress()
        super().__init__(slices(self.progress), None)

    def _judged(self, finding: R | Undecided) -> R:
        assert not isinstance(finding, Undecided)
        return finding
