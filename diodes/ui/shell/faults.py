"""The search for a plan's faults, which Build and Verify share, so that they advise alike."""

from dataclasses import dataclass
from functools import partial

from diodes.draft.draft import Draft
from diodes.model.measuring import Advice, Diagnosis
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.server.jobs import Job
from diodes.solvers.advice import Advising
from diodes.solvers.diagnosis import Diagnosing
from diodes.ui.shell import current
from diodes.ui.shell.waiting import see_through

TIME_LIMIT = 10


class FaultSearch:
    """First the fewest faults, and then the measurement that best tells the suspects apart."""

    def __init__(self, puzzle: Puzzle, plan: Placement) -> None:
        self.puzzle, self.plan = puzzle, plan
        self.most = 0
        self._diagnosis: Job[Diagnosis] = Job(partial(Diagnosing, puzzle, plan, TIME_LIMIT))
        self._advice: Job[Advice] | None = None

    @property
    def diagnosis(self) -> Diagnosis | None:
        return self._diagnosis.result

    @property
    def faults(self) -> Placement:
        return (self.diagnosis and self.diagnosis.faults) or ()

    @property
    def advice(self) -> Advice | None:
        return self._advice.result if self._advice else None

    @property
    def is_working(self) -> bool:
        return (self._advice or self._diagnosis).result is None

    def go_on(self, allowed: int) -> None:
        """The suspects have up to `allowed` faults, or as many as the readings need."""
        if (found := self._diagnosis.work()) is None or found.faults is None:
            return
        most = max(allowed, len(found.faults))
        if self._advice is None or most != self.most:
            self.most = most
            self._advice = Job(partial(Advising, self.puzzle, self.plan, most, TIME_LIMIT))
        self._advice.work()

    def stop(self) -> None:
        (self._advice or self._diagnosis).stop()

    def finish(self) -> None:
        """Call it last."""
        see_through(self._advice or self._diagnosis)


@dataclass
class Latest:
    search: FaultSearch | None = None


def fault_search(draft: Draft) -> FaultSearch | None:
    """None if there is no plan."""
    if draft.plan is None:
        return None
    latest = current.kept(Latest)
    if latest.search is None or latest.search.plan != draft.plan:
        latest.search = FaultSearch(draft.puzzle, draft.plan)
    latest.search.go_on(draft.faults)
    return latest.search
