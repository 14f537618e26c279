"""A small experiment run in slices by its caller, who can look at it as it goes."""

from pathlib import Path

from diodes.lab import folder
from diodes.lab.experiments import Design, Plan, in_rounds
from diodes.lab.outcome import Outcome
from diodes.lab.records import Record
from diodes.lab.tables import record_in, trial_line
from diodes.lab.tally import Tally
from diodes.lab.trials import run_trial
from diodes.solvers.clock import Clocked
from diodes.solvers.search import Slices, Undecided


class LiveRun(Clocked[None, Outcome]):
    """Its trials are the very ones that the command line would run, kept in the same way."""

    def __init__(self, design: Design, place: Path) -> None:
        plan = design.plan()
        self._design, self._tally = design, Tally(plan)
        self._records: list[Record] = []
        # It does not refer to `self`, so dropping this run frees the folder's lock at once.
        slices = _trials(design, plan, place, self._tally, self._records)
        next(slices)
        super().__init__(slices, time_limit=None)

    def so_far(self) -> Outcome:
        return Outcome(self._design, self._tally.summaries(), tuple(self._records))

    def _judged(self, finding: Undecided | None) -> Outcome:
        return self.so_far()


def _trials(
    design: Design, plan: Plan, place: Path, tally: Tally, records: list[Record]
) -> Slices[None]:
    """The first slice reads what the folder already has."""
    with folder.opened(place, design, plan) as (_, add):
        records += folder.records_in(place)
        for record in records:
            tally.add(record)
        yield
        for point, trial in in_rounds(plan):
            if not tally.has(point, trial):
                record = yield from run_trial(point, trial, design.seed)
                add([record])
                # As it was written, so that a run sums up the same whether it was resumed or not.
                records.append(record_in(trial_line(record)))
                tally.add(records[-1])
                yield
