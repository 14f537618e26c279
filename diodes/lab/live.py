"""A small experiment run in slices by its caller, who can look at it as it goes."""

from diodes.lab.experiments import Design, Plan, in_rounds
from diodes.lab.outcome import Outcome
from diodes.lab.records import Record
from diodes.lab.tally import Tally
from diodes.lab.trials import run_trial
from diodes.solvers.clock import Clocked
from diodes.solvers.search import Slices, Undecided


class LiveRun(Clocked[None, Outcome]):
    """Its trials are the very ones that the command line would run."""

    def __init__(self, design: Design, plan: Plan) -> None:
        self.records: list[Record] = []
        self._design, self._tally = design, Tally(plan)
        super().__init__(self._trials(plan), time_limit=None)

    def so_far(self) -> Outcome:
        return Outcome(self._design, self._tally.summaries(), tuple(self.records))

    def _trials(self, plan: Plan) -> Slices[None]:
        for point, trial in in_rounds(plan):
            record = yield from run_trial(point, trial, self._design.seed)
            self._tally.add(record)
            self.records.append(record)
            yield

    def _judged(self, finding: Undecided | None) -> Outcome:
        return self.so_far()
