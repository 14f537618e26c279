"""The Verify page's parts: the verdict, the graph beside the tables, witnesses and downloads."""

from dataclasses import replace

import streamlit as st

from diodes.board import payload
from diodes.files.result_file import result_line
from diodes.model.layout import HAND_DRAWN
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis, Result
from diodes.model.verification import Verification, Witness
from diodes.model.words import arrow, counted, listed
from diodes.ui.board import modes
from diodes.ui.shell import current
from diodes.ui.shell.analysis import choices, offer_a_way_out, why
from diodes.ui.shell.exporting import file_stem
from diodes.ui.shell.runs import METHOD_NAMES, Run
from diodes.ui.shell.text import for_markdown, isolated
from diodes.ui.shell.waiting import see_through
from diodes.ui.verify import faults, plans
from diodes.ui.verify.graph import graph_page
from diodes.ui.verify.placements import PLAN, SOLVER, placements_of

MOST_LISTED = 6
MOST_IN_A_WITNESS = 20
NO_PLAN = (
    "A plan is the diodes that the network was meant to have. "
    "Open one to find the fewest faults that explain the table."
)


def verdict(
    puzzle: Puzzle,
    checked: Verification | None,
    run: Run,
    analysis: Analysis | None,
    search: faults.FaultSearch | None,
) -> None:
    """`checked` is None when the placement that is wanted is not there."""
    planning = placements_of(puzzle).source == PLAN
    if checked is not None and search is not None:
        faults.report(checked, search)
    elif checked is not None and checked.ok:
        words = f"**Verified.** {checked} {_certainty(checked, analysis)}"
        if placements_of(puzzle).source == SOLVER and checked.blocked == run.solution:
            words += f" Found by: {METHOD_NAMES[run.method]}."
        st.success(words, icon=":material/check_circle:")
    elif checked is not None:
        st.error(f"**Not a solution.** {checked}", icon=":material/cancel:")
    elif planning:
        st.info(NO_PLAN, icon=":material/troubleshoot:")
    elif run.result is None:
        see_through(run, run.progress)
    else:
        words = f"**{run.result.status.capitalize()}.** {for_markdown(why(run.result))}"
        st.warning(words, icon=":material/help:")
        offer_a_way_out(puzzle, run.result)
    if planning:
        plans.opener(puzzle.network)


def _certainty(checked: Verification, analysis: Analysis | None) -> str:
    if analysis and analysis.unique:
        return "It is the only solution."
    if analysis is None or analysis.always_blocked is None or not checked.blocked:
        return ""
    certain, total = len(analysis.always_blocked), len(checked.blocked)
    if certain == total:
        return "Every one of its diodes is certain."
    return f"It has {counted(certain, 'certain diode')}, and {total - certain} by choice."


def graph_and_tables(
    checked: Verification, run: Run, analysis: Analysis | None, placed: bool, faulty: Placement
) -> None:
    """Unless a placement is `placed`, there is none to judge, and the graph is bare."""
    puzzle = checked.puzzle
    channel = current.state().session
    if _is_large(puzzle):
        place = st.container()
    else:
        left, place = st.columns([5, 6])
        # The board supplies the diodes, so that changing one keeps the frame and its zoom.
        page = graph_page(puzzle, (), channel=channel)
        left.container(key="graph").iframe(page, height=470, alt="The network with its diodes")
    with place:
        # The run's comes first, since the verdict explains that one.
        conflict = (run.result and run.result.conflict) or (analysis and analysis.conflict)
        modes.VERIFY.show(
            {
                "puzzle": payload.puzzle_data(puzzle),
                "blocked": payload.arc_numbers(puzzle.network, checked.blocked),
                "edition": placements_of(puzzle).edition,
                "channel": channel,
                "placed": placed,
                "choices": choices(puzzle, analysis),
                "conflict": payload.pair_numbers(puzzle.network, conflict or ()),
                "faults": payload.arc_numbers(puzzle.network, faulty),
            }
        )
        if placements_of(puzzle).source == PLAN:
            if plan := plans.plan_for(puzzle.network):
                st.markdown(for_markdown(f"The plan is {plan.origin}."))
        elif placed and puzzle.answer is not None:
            st.markdown(for_markdown(against_the_answer(checked)))


def _is_large(puzzle: Puzzle) -> bool:
    return len(puzzle.network.nodes) > HAND_DRAWN


def against_the_answer(checked: Verification) -> str:
    differing = set(checked.blocked) ^ set(checked.puzzle.answer or ())
    if not differing:
        return "These are the diodes that the puzzle was made from."
    arcs = checked.puzzle.network.placement(differing)
    where = listed(map(arrow, arcs)) if len(arcs) <= MOST_LISTED else counted(len(arcs), "arc")
    differs = f"This differs from the puzzle's answer on {where}."
    if not checked.ok:
        return differs
    return (
        f"{differs} A difference is not a mistake: any placement that matches the table solves it."
    )


def witnesses(checked: Verification) -> None:
    section = st.expander("Every cell's witness", key="witnesses", on_change="rerun")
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


def downloads(
    checked: Verification,
    run: Run,
    analysis: Analysis | None,
    search: faults.FaultSearch | None,
    disabled: bool,
) -> None:
    puzzle, stem = checked.puzzle, file_stem(checked.puzzle)
    result = run.result if run.result and run.solution == checked.blocked else _as_result(checked)
    words, faulty = str(checked), None
    if search and search.result:
        words += f" {faults.described(search.result)}"
        faulty = payload.arc_numbers(puzzle.network, search.faults)
    optional = choices(puzzle, analysis)
    files = {
        "Result": (f"{stem}-result.json", lambda: result_line(result) + "\n"),
        "Graph": (
            f"{stem}.html",
            lambda: graph_page(
                puzzle, checked.blocked, choices=optional, faults=faulty, verdict=words
            ),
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
    """A placement other than the one that the run found."""
    given = Result("solved", "given", network=checked.puzzle.network, blocked=checked.blocked)
    return given if checked.ok else replace(given, status="undecided", reason=str(checked))
