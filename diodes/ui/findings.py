"""What all solutions of the current puzzle share, or why it has none."""

from dataclasses import replace

import streamlit as st

from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis
from diodes.model.table import Cell
from diodes.model.words import arrow, counted
from diodes.solvers.analysis import Study
from diodes.ui import payload, state
from diodes.ui.jobs import Repeatable
from diodes.ui.text import for_markdown

TIME_LIMIT = 5


class Survey(Repeatable[Analysis]):
    def __init__(self, puzzle: Puzzle) -> None:
        super().__init__("auto", lambda: Study(puzzle, TIME_LIMIT))

    @property
    def known(self) -> Analysis | None:
        """The result, or the start of it while the last fields are slow in coming."""
        study = self.worker
        if isinstance(study, Study) and study.result is None:
            return study.so_far if study.so_far.status == "solved" else None
        return self.result


def survey_of(puzzle: Puzzle) -> Survey:
    survey = state.note(Survey, lambda: Survey(puzzle))
    survey.work()
    return survey


def findings_data(puzzle: Puzzle, analysis: Analysis | None) -> dict[str, object] | None:
    if analysis is None:
        return None
    network = puzzle.network
    headline, details = summary(puzzle, analysis)
    return {
        "status": analysis.status,
        "headline": headline,
        "details": details,
        "rows": analysis.table and analysis.table.rows,
        "alwaysBlocked": payload.arc_numbers(network, analysis.always_blocked or ()),
        "alwaysOpen": payload.arc_numbers(network, analysis.always_open or ()),
        "choices": choices(puzzle, analysis),
        "conflict": payload.pair_numbers(network, analysis.conflict or ()),
    }


def choices(puzzle: Puzzle, analysis: Analysis | None) -> list[int]:
    """The arcs known to differ between solutions."""
    if analysis is None or analysis.always_blocked is None or analysis.always_open is None:
        return []
    certain = {*analysis.always_blocked, *analysis.always_open}
    return [number for number, arc in enumerate(puzzle.network.arcs) if arc not in certain]


def summary(puzzle: Puzzle, analysis: Analysis) -> tuple[str, str]:
    """A headline, and a few sentences on whatever the time limit let the analysis settle."""
    if analysis.status != "solved":
        headline = "No solution." if analysis.status == "impossible" else "Not settled."
        return headline, analysis.reason or ""
    if analysis.unique:
        return "Exactly one solution.", "The table pins down every arc."
    facts = []
    if analysis.always_blocked is not None and analysis.always_open is not None:
        certain = len(analysis.always_blocked) + len(analysis.always_open)
        facts.append(f"They agree on {certain:,} of {counted(len(puzzle.network.arcs), 'arc')}.")
    measured, nodes = len(puzzle.table.measurements), len(puzzle.network.nodes)
    if analysis.table is not None and (hidden := nodes * (nodes - 1) - measured):
        implied = len(analysis.table.measurements) - measured
        facts.append(
            f"The rest of the table settles {implied:,} of {counted(hidden, 'hidden cell')}."
        )
    fewest, most = analysis.fewest_diodes, analysis.most_diodes
    if fewest is not None and most is not None:
        span = "" if fewest == most else f"{fewest} to "
        facts.append(f"A solution has {span}{counted(most, 'diode')}.")
    if analysis.reason:
        facts.append(f"There was no time for more in {TIME_LIMIT} s.")
    return "More than one solution." if analysis.unique is False else "Solvable.", " ".join(facts)


def offer_to_hide(puzzle: Puzzle, conflict: tuple[Cell, ...]) -> None:
    def hide() -> None:
        cell = conflict[st.session_state.clashing]
        state.replace_puzzle(replace(puzzle, table=puzzle.table.hiding([cell])))

    if conflict:
        st.menu_button(
            "Hide one",
            range(len(conflict)),
            format_func=lambda number: for_markdown(f"Hide {arrow(conflict[number])}"),
            key="clashing",
            on_click=hide,
            icon=":material/visibility_off:",
        )
