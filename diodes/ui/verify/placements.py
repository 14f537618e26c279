"""The placements that Verify can judge, beside those in the draft: the solver's, and others."""

from dataclasses import dataclass, field, replace
from functools import partial

import streamlit as st

from diodes.draft.draft import Draft
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis
from diodes.server.jobs import Job
from diodes.solvers.analysis import Alternative
from diodes.solvers.search import Settings
from diodes.ui.shell import current
from diodes.ui.shell.runs import Run, run_of

QUICK_SOLVE = Settings(time_limit=10)


@dataclass
class Solutions:
    quick_run: Run
    others: list[Placement] = field(default_factory=list)


def _solutions(puzzle: Puzzle) -> Solutions:
    return current.kept(Solutions, lambda: Solutions(Run(puzzle, "auto", QUICK_SOLVE)))


def solver_run(draft: Draft) -> Run:
    """The run watched on Solve, made again from its seed if need be. Failing that, a quick one."""
    if draft.watched and ((run := run_of(draft)).result is None or run.solution is not None):
        return run
    run = _solutions(draft.puzzle).quick_run
    run.work()
    return run


def shown_placement(draft: Draft, run: Run) -> Placement | None:
    """None if the solver has nothing to show, or there is no plan."""
    if draft.showing in ("hand", "variation"):
        return draft.with_given(draft.hand if draft.showing == "hand" else draft.variation or ())
    return run.solution if draft.showing == "solver" else draft.plan


def offer_another(draft: Draft, run: Run, analysis: Analysis | None) -> None:
    mine, first = _solutions(draft.puzzle), run.solution
    if draft.showing not in ("solver", "variation"):
        return
    if first is None or analysis is None or analysis.unique is not False:
        return

    def find_another() -> None:
        begin = partial(Alternative, draft.puzzle, [first, *mine.others], 5)
        search: Job[tuple[Placement | None]] = Job(begin)
        try:
            (another,) = search.finish()
        except TimeoutError:
            st.toast("No other solution turned up in 5 seconds.")
            return
        if another is None:
            st.toast(f"That was all {len(mine.others) + 1} solutions. Back to the first.")
            mine.others = []
            current.change(lambda now: replace(now, shown="solver"))
        elif current.puzzle() == draft.puzzle:
            mine.others.append(another)
            current.change(lambda now: replace(now, variation=another, shown="variation"))

    st.button("A different solution", icon=":material/shuffle:", on_click=find_another)
