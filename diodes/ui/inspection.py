"""The Verify page's parts: the verdict, the graph beside the tables, witnesses and downloads."""

import secrets
from dataclasses import replace
from functools import lru_cache

import streamlit as st

from diodes.files.result_file import result_line
from diodes.model.puzzle import Puzzle
from diodes.model.result import Result
from diodes.model.verification import Verification
from diodes.model.words import arrow, counted, listed
from diodes.ui import payload
from diodes.ui.board import board
from diodes.ui.graph import graph_page
from diodes.ui.placements import SOLVER, bench
from diodes.ui.runs import Run, see_through
from diodes.ui.sources import file_stem
from diodes.ui.text import for_markdown

MOST_LISTED = 6


def verdict(checked: Verification | None, run: Run) -> None:
    if checked is not None:
        if checked.ok:
            st.success(f"**Verified.** {checked}", icon=":material/check_circle:")
        else:
            st.error(f"**Not a solution.** {checked}", icon=":material/cancel:")
    elif run.result is None:
        see_through(run, "Solving")
    else:
        reason = for_markdown(run.result.reason or "")
        st.warning(f"**The solver has no placement.** {reason}", icon=":material/help:")


def graph_and_tables(checked: Verification) -> None:
    puzzle = checked.puzzle
    channel = st.session_state.setdefault("channel", secrets.token_hex(8))
    left, right = st.columns([5, 6])
    with left, st.container(key="graph"):
        st.iframe(_steered_graph(puzzle, channel), height=470, alt="The network with its diodes")
    with right:
        board(
            "check",
            puzzle=payload.puzzle_data(puzzle),
            blocked=payload.arc_numbers(puzzle.network, checked.blocked),
            edition=bench(puzzle).edition,
            channel=channel,
            choices=None,
        )
        if puzzle.answer is not None:
            st.markdown(for_markdown(against_the_answer(checked)))


@lru_cache(maxsize=32)
def _steered_graph(puzzle: Puzzle, channel: str) -> str:
    """The board supplies the diodes, so that changing one keeps the frame and its zoom."""
    return graph_page(puzzle, (), channel=channel)


def against_the_answer(checked: Verification) -> str:
    differing = set(checked.blocked) ^ set(checked.puzzle.answer or ())
    if not differing:
        return "These are the diodes that the puzzle was made from."
    arcs = checked.puzzle.network.placement(differing)
    where = listed(map(arrow, arcs)) if len(arcs) <= MOST_LISTED else counted(len(arcs), "arc")
    return (
        f"This differs from the puzzle's answer on {where}. A difference is not a mistake: "
        "any placement that matches the measurements is a solution."
    )


def witnesses(checked: Verification) -> None:
    section = st.expander("Every cell's witness", key="witnesses", on_change="rerun")
    if not section.open:
        return
    found = (checked.witness(*cell) for cell in checked.puzzle.table.cells())
    rows = [
        {
            "From": witness.source,
            "To": witness.target,
            "Measured": {True: "current", False: "no current", None: "hidden"}[witness.measured],
            "Holds": "" if witness.measured is None else "yes" if witness.ok else "no",
            "Witness": str(witness),
        }
        for witness in sorted(found, key=lambda witness: witness.ok)
    ]
    section.dataframe(rows, hide_index=True, alt="The witness for each cell, broken ones first")


def downloads(checked: Verification, run: Run, disabled: bool) -> None:
    puzzle, stem = checked.puzzle, file_stem(checked.puzzle)
    result = run.result if bench(puzzle).source == SOLVER and run.result else _as_result(checked)
    files = {
        "Result": (f"{stem}-result.json", lambda: result_line(result) + "\n"),
        "Graph": (
            f"{stem}.html",
            lambda: graph_page(puzzle, checked.blocked, verdict=str(checked)),
        ),
    }
    for label, (name, content) in files.items():
        st.download_button(
            label,
            content,
            file_name=name,
            icon=":material/download:",
            on_click="ignore",
            disabled=disabled,
        )


def _as_result(checked: Verification) -> Result:
    """A placement that no method found."""
    given = Result("solved", "given", network=checked.puzzle.network, blocked=checked.blocked)
    return given if checked.ok else replace(given, status="undecided", reason=str(checked))
