"""Where a plan, or the puzzle's answer, must differ from the network that was measured."""

from dataclasses import dataclass, field
from functools import partial

import streamlit as st

from diodes.model.measuring import Advice, Diagnosis
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.verification import Verification
from diodes.model.words import arrow, counted, some_arrows
from diodes.server.jobs import Job
from diodes.solvers.advice import Advising
from diodes.solvers.diagnosis import Diagnosing
from diodes.ui.shell import current
from diodes.ui.shell.analysis import offer_repair
from diodes.ui.shell.text import for_markdown, in_place_of
from diodes.ui.shell.waiting import see_through
from diodes.ui.verify.placements import ANSWER, PLAN, placements_of

TIME_LIMIT = 10


class FaultSearch(Job[Diagnosis]):
    """If other faults would do as well, `advice` looks for a measurement that tells them apart."""

    def __init__(self, puzzle: Puzzle, plan: Placement) -> None:
        super().__init__(partial(Diagnosing, puzzle, plan, TIME_LIMIT))
        self.puzzle, self.plan = puzzle, plan
        self.advice: Job[Advice] | None = None

    @property
    def faults(self) -> Placement:
        return (self.result and self.result.faults) or ()

    def go_on(self) -> None:
        if (found := self.work()) and found.alternative:
            begin = partial(Advising, self.puzzle, self.plan, len(self.faults), TIME_LIMIT)
            self.advice = self.advice or Job(begin)
            self.advice.work()


@dataclass
class FaultSearches:
    by_source: dict[str, FaultSearch] = field(default_factory=dict)


def fault_search(checked: Verification | None) -> FaultSearch | None:
    """Only for a plan or an answer that is wrong. Diodes placed by hand are a try at the puzzle."""
    if checked is None or checked.ok:
        return None
    source, searches = placements_of(checked.puzzle).source, current.kept(FaultSearches).by_source
    if source not in (ANSWER, PLAN):
        return None
    if source not in searches or searches[source].plan != checked.blocked:
        searches[source] = FaultSearch(checked.puzzle, checked.blocked)
    searches[source].go_on()
    return searches[source]


def report(checked: Verification, search: FaultSearch) -> None:
    found, advice = search.result, search.advice.result if search.advice else None
    words = "Looking for the faults…" if found is None else described(found, advice)
    st.error(f"**Not a solution.** {checked} {for_markdown(words)}", icon=":material/cancel:")
    if found is None:
        st.button("Stop", icon=":material/stop:", on_click=search.stop)
    elif found.blocked is not None:
        take = placements_of(search.puzzle).take_by_hand
        st.button("Make the changes", on_click=take, args=(found.blocked,))
    elif found.conflict:
        offer_repair()


def finish(search: FaultSearch) -> None:
    see_through(search)
    if search.advice:
        see_through(search.advice)


def described(found: Diagnosis, advice: Advice | None = None) -> str:
    if found.status == "impossible":
        return "No faults can explain that, since no placement at all matches this table."
    if found.faults is None:
        return f"No faults that explain it were found. {found.reason}"
    size, blocked = len(found.faults), set(found.blocked or ())
    missing = [arc for arc in found.faults if arc not in blocked]
    extra = [arc for arc in found.faults if arc in blocked]
    kinds = [
        f"{kind} {'diode' if len(arcs) == 1 else 'diodes'} against {some_arrows(arcs)}"
        for kind, arcs in (
            ("a missing" if len(missing) == 1 else "missing", missing),
            ("an extra" if len(extra) == 1 else "extra", extra),
        )
        if arcs
    ]
    standing = ", the fewest that can" if found.fewest and size > 1 else ""
    explains = f"{counted(size, 'fault')} would explain that{standing}: {', and '.join(kinds)}."
    if not found.fewest:
        return f"{explains} Fewer may do. {found.reason}"
    return f"{explains} {_others(found, advice)}"


def _others(found: Diagnosis, advice: Advice | None) -> str:
    faults = found.faults or ()
    other = f"set of {len(faults):,}" if len(faults) > 1 else "single fault"
    if found.unique:
        return f"No other {other} would."
    if not found.alternative:
        return f"Another {other} may do too. {found.reason}"
    also = f"So would another {other}: {in_place_of(found.alternative, faults)}."
    if advice and advice.cell:
        return f"{also} Measure {arrow(advice.cell)} next."
    return f"{also} No measurement can tell them apart." if advice and advice.complete else also
