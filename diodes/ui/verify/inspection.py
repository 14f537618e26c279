"""Verify's graph beside its tables, and the list of witnesses."""

from dataclasses import replace

import streamlit as st

from diodes.board import payload
from diodes.board.verdicts import marked_cells
from diodes.draft.draft import Draft
from diodes.model.layout import HAND_DRAWN
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis
from diodes.model.verification import Verification, Witness
from diodes.ui.board import modes
from diodes.ui.shell import current
from diodes.ui.shell.analysis import choices
from diodes.ui.shell.faults import FaultSearch
from diodes.ui.shell.runs import Run
from diodes.ui.shell.text import for_markdown, isolated
from diodes.ui.verify.graph import graph_page
from diodes.ui.verify.verdict import MOST_LISTED, remarks

MOST_IN_A_WITNESS = 20


def graph_and_tables(
    draft: Draft,
    checked: Verification | None,
    run: Run,
    analysis: Analysis | None,
    search: FaultSearch | None,
) -> None:
    puzzle, network, channel = draft.puzzle, draft.network, current.state().session
    if _is_large(puzzle):
        place = st.container()
    else:
        left, place = st.columns([5, 6])
        # The board supplies the diodes, so that changing one keeps the frame and its zoom.
        page = graph_page(puzzle, (), channel=channel)
        height = 470 if search is None else 410  # The next reading takes a row.
        left.container(key="graph").iframe(page, height=height, alt="The network with its diodes")
    with place:
        # The run's comes first, since the verdict explains that one.
        conflict = (run.result and marked_cells(run.result)) or (
            analysis and marked_cells(analysis)
        )
        solution = run.solution
        modes.VERIFY.show(
            {
                "puzzle": payload.puzzle_data(puzzle),
                "solution": None if solution is None else payload.arc_numbers(network, solution),
                "channel": channel,
                "choices": choices(puzzle, analysis),
                "conflict": payload.pair_numbers(network, conflict or ()),
                "faults": payload.arc_numbers(network, search.faults if search else ()),
            }
        )
        if checked is not None and (words := remarks(draft, checked)):
            st.markdown(for_markdown(words))


def _is_large(puzzle: Puzzle) -> bool:
    return len(puzzle.network.nodes) > HAND_DRAWN


def witnesses(checked: Verification) -> None:
    title = "Every cell's witness: its route, or the diodes that stop it"
    section = st.expander(title, key="witnesses", on_change="rerun")
    if not section.open:
        return
    cells = list(checked.puzzle.table.cells())
    if _is_large(checked.puzzle):
        nodes = checked.puzzle.network.nodes
        first = nodes.index(checked.broken[0][0]) if checked.broken else 0
        source = section.selectbox("One row at a time, from", nodes, first, width=260)
        cells = [cell for cell in cells if cell[0] == source]
    found = (checked.witness(*cell) for cell in cells)
    rows = [
        {
            "From": witness.source,
            "To": witness.target,
            "Measured": {True: "current", False: "no current", None: "hidden"}[witness.measured],
            "Holds": "" if witness.measured is None else "yes" if witness.ok else "no",
            "Witness": isolated(in_brief(witness)),
        }
        for witness in sorted(found, key=lambda witness: witness.ok)
    ]
    section.dataframe(rows, hide_index=True, alt="The witness for each cell, broken ones first")


def in_brief(witness: Witness) -> str:
    """In a dense network, thousands of diodes can stand between two nodes."""
    if len(witness.diodes) <= MOST_IN_A_WITNESS:
        return str(witness)
    few = replace(witness, diodes=witness.diodes[:MOST_LISTED])
    more = len(witness.diodes) - MOST_LISTED
    return f"{str(few).removesuffix('.')}, together with {more:,} more."
