"""What all solutions of the current puzzle share, or why it has none."""

from functools import partial
from operator import attrgetter

import streamlit as st

from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis, Result
from diodes.model.words import arrow
from diodes.server.jobs import Job
from diodes.solvers.analysis import Study
from diodes.ui.shell import current
from diodes.ui.shell.navigation import script
from diodes.ui.shell.text import for_markdown

TIME_LIMIT = 5


class AnalysisJob(Job[Analysis]):
    def __init__(self, puzzle: Puzzle) -> None:
        super().__init__(partial(Study, puzzle, TIME_LIMIT), attrgetter("so_far"))

    @property
    def known(self) -> Analysis | None:
        """The result, or the start of it while the last fields are slow in coming."""
        so_far: Analysis | None = self.so_far
        return so_far if so_far and so_far.status == "solved" else self.result


def analysis_of(puzzle: Puzzle) -> AnalysisJob:
    analysis = current.kept(AnalysisJob, lambda: AnalysisJob(puzzle))
    analysis.work()
    return analysis


def choices(puzzle: Puzzle, analysis: Analysis | None) -> list[int]:
    """The arcs known to differ between solutions."""
    if analysis is None or analysis.always_blocked is None or analysis.always_open is None:
        return []
    certain = {*analysis.always_blocked, *analysis.always_open}
    return [number for number, arc in enumerate(puzzle.network.arcs) if arc not in certain]


def offer_a_way_out(verdict: Result | Analysis) -> None:
    """For a puzzle that was proved impossible."""
    conflict = verdict.conflict or ()

    def hide() -> None:
        cell = conflict[st.session_state.clashing]
        current.change(lambda draft: draft.hiding(cell))

    # Unless the conflict is minimal, the rest of it may still clash.
    if conflict and verdict.minimal:
        st.menu_button(
            "Hide one",
            range(len(conflict)),
            format_func=lambda number: for_markdown(f"Hide {arrow(conflict[number])}"),
            key="clashing",
            on_click=hide,
            icon=":material/visibility_off:",
        )
    elif conflict:
        offer_repair()


def offer_repair() -> None:
    with st.container(key="link-repair", width="content"):
        st.page_link(script("build"), label="Repair in Build", icon=":material/build:")
