"""The shown placement as files: a result, and the graph as a page."""

from dataclasses import replace

import streamlit as st

from diodes.board import payload
from diodes.draft.draft import Draft
from diodes.files.result_file import result_line
from diodes.model.result import Analysis, Result
from diodes.model.verification import Verification
from diodes.ui.shell.analysis import choices
from diodes.ui.shell.exporting import file_stem
from diodes.ui.shell.faults import FaultSearch
from diodes.ui.shell.runs import Run
from diodes.ui.verify import faults
from diodes.ui.verify.graph import graph_page
from diodes.ui.verify.verdict import is_still_trying


def result_and_graph(
    draft: Draft,
    checked: Verification | None,
    run: Run,
    analysis: Analysis | None,
    search: FaultSearch | None,
) -> None:
    def result() -> str:
        return "" if checked is None else _result(checked, run)

    def graph() -> str:
        return "" if checked is None else _graph(draft, checked, analysis, search)

    stem = file_stem(draft.puzzle)
    files = {"Result": (f"{stem}-result.json", result), "Graph": (f"{stem}.html", graph)}
    for label, (name, content) in files.items():
        st.download_button(
            label,
            content,
            file_name=name,
            icon=":material/download:",
            on_click="ignore",
            disabled=checked is None,
        )


def _result(checked: Verification, run: Run) -> str:
    if run.result and run.solution == checked.blocked:
        return result_line(run.result) + "\n"
    given = Result("solved", "given", network=checked.puzzle.network, blocked=checked.blocked)
    if not checked.ok:
        given = replace(given, status="undecided", reason=str(checked))
    return result_line(given) + "\n"


def _graph(
    draft: Draft, checked: Verification, analysis: Analysis | None, search: FaultSearch | None
) -> str:
    puzzle, blocked = checked.puzzle, checked.blocked
    if search:
        faulty = payload.arc_numbers(puzzle.network, search.faults)
        return graph_page(
            puzzle, blocked, faults=faulty, verdict=" ".join(faults.described(search))
        )
    if is_still_trying(draft, checked):
        return graph_page(replace(puzzle, answer=None), blocked, verdict=str(checked))
    return graph_page(puzzle, blocked, choices=choices(puzzle, analysis), verdict=str(checked))
