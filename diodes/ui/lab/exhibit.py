"""An outcome on the page: its figure, what it says, its numbers, and the way into Solve."""

import re
from dataclasses import replace
from functools import cache

import plotly.graph_objects as go
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from diodes.draft.draft import Draft
from diodes.draft.solver import Solver
from diodes.lab.figures import FIGURES
from diodes.lab.measures import Finding, Verdict
from diodes.lab.outcome import Outcome
from diodes.lab.plotting import CONFIG
from diodes.lab.report import as_html, table_one
from diodes.lab.shipped import shipped
from diodes.lab.solvers import method_of, settings_of
from diodes.lab.tables import trials_csv, with_chart_units
from diodes.lab.tally import Summary
from diodes.model.families import FIXED_SHAPES
from diodes.solvers.methods import METHODS
from diodes.ui.lab.topics import View
from diodes.ui.shell.navigation import open_in
from diodes.ui.shell.sharing import show_command

HEIGHT = 500
ON_PAGE = CONFIG | {"modeBarButtons": [["toImage", "zoom2d", "resetScale2d"]]}
BADGES: dict[Verdict, str] = {
    "agrees": ":green-badge[:material/check: We agree]",
    "in part": ":orange-badge[:material/contrast: In part]",
    "differs": ":red-badge[:material/close: We disagree]",
    "new": "",
}


def chart(slot: DeltaGenerator, view: View, own: Outcome | None, *, live: bool = False) -> None:
    """A figure that is still filling in is redrawn too often to be clicked."""
    figure = _figure(view, own) if own else _shipped_figure(view)
    if live:
        key = f"lab-live-{len(own.records) if own else 0}"
        slot.plotly_chart(figure, key=key, config=ON_PAGE, alt=view.about)
        return
    event = slot.plotly_chart(
        figure,
        key=f"lab-chart-{st.session_state.get('lab_visits', 0)}",
        on_select="rerun",
        selection_mode="points",
        config=ON_PAGE,
        alt=view.about,
    )
    # The paper's own points have no puzzles behind them.
    for place in (point["customdata"] for point in event.selection.points if "customdata" in point):
        outcome = own or shipped(view.results)
        _open_in_solve(outcome.summaries[place], outcome)


def findings(view: View, own: Outcome | None, *, live: bool) -> None:
    """A verdict is given only on the shipped results, since a quick run is too small for one."""
    for number, claim in enumerate(view.claims):
        found = None if live else claim.measure(own) if own else _shipped_finding(view, number)
        badge = BADGES[found.verdict] if found and not own else ""
        missing = "Still running…" if live else "It does not have the points that this needs."
        text = (
            f"**{claim.title}** {badge}  \n*The paper:* {claim.paper}  \n"
            f"*{'Your run' if own else 'We find'}:* {found.text if found else missing}"
        )
        st.markdown(_unbroken(text))
    click = "" if live else " Click a point to open one of its puzzles in Solve."
    st.caption(f"Means leave out capped runs.{click}")


def downloads(view: View, own: Outcome | None, *, live: bool) -> None:
    outcome = own or shipped(view.results)
    stem = f"lab-{view.results}" + (f"-own-seed-{own.design.seed}" if own else "")
    chart = view.label.lower()
    files = {
        "Figure (HTML)": (f"{stem}-{chart}.html", lambda: as_html(_drawn(view, outcome))),
        "Means (CSV)": (f"{stem}-points.csv", lambda: with_chart_units(outcome.summaries)),
    }
    if outcome.records:
        files["Every trial (CSV)"] = (f"{stem}-trials.csv", lambda: trials_csv(outcome.records))
    with st.popover("Download", icon=":material/download:", disabled=live):
        for label, (name, text) in files.items():
            st.download_button(label, text, name, on_click="ignore", width="stretch")
        st.caption(
            "For a PNG, use the camera above the figure. In the files, `sensitivity` is a share "
            "of the table's cells. The figures draw `sensitivity_in_cells`.",
            width=260,
        )


def numbers(view: View, own: Outcome | None) -> None:
    outcome = own or shipped(view.results)
    if view.figure == "scaling":
        headings, *rows = table_one(outcome)
        st.markdown("**Mean seconds, beside the paper's Table I**")
        st.table(
            [dict(zip(headings, map(_unbroken, row), strict=True)) for row in rows], hide_index=True
        )
    section = st.expander(
        "The points as a table, and the command", key="lab-rows", on_change="rerun"
    )
    if not section.open:
        return
    with section:
        show_command(outcome.design.command())
    section.caption("Tick a row to open one of its puzzles in Solve.")
    event = section.dataframe(
        [_row(summary) for summary in outcome.summaries],
        key=f"lab-table-{st.session_state.get('lab_visits', 0)}-{outcome.design.command()}",
        on_select="rerun",
        selection_mode="single-row",
        placeholder="",
        alt="Each point's settings and means",
    )
    for place in event.selection.rows:
        _open_in_solve(outcome.summaries[place], outcome)


def _open_in_solve(summary: Summary, outcome: Outcome) -> None:
    """With the trial's own method and seed, so that Solve shows the very run that was counted."""
    point, trial, seed = summary.point, summary.example, outcome.design.seed
    puzzle = point.puzzle_of(trial, seed)
    if point.family in FIXED_SHAPES:
        places = FIXED_SHAPES[point.family](point.nodes).points
        puzzle = replace(puzzle, positions=dict(zip(puzzle.network.nodes, places, strict=True)))
    settings = settings_of(point.method, point.beta, point.cap, point.seed_of(trial, seed))
    method = method_of(point.method)
    options = {name: getattr(settings, name) for name in METHODS[method].options}
    # A new chart next time, or its selection would send the visitor straight back.
    st.session_state.lab_visits = st.session_state.get("lab_visits", 0) + 1
    st.session_state.notice = (
        f"Trial {trial + 1} of {summary.runs:,} at that point: {point.nodes} nodes, "
        f"{point.wires} wires, {point.diodes} diodes, {point.hidden} cells hidden."
    )
    open_in("solve", replace(Draft.of(puzzle), solver=Solver(method, settings.seed, **options)))


def _unbroken(text: str) -> str:
    return re.sub(" ([=±]) ", "\u00a0\\1\u00a0", text)


def _row(summary: Summary) -> dict[str, object]:
    point = summary.point
    return {
        "Method": point.method,
        **({"Pruning": point.pruning} if point.pruning else {}),
        **({"β": point.beta} if point.beta else {}),
        "Nodes": point.nodes,
        "Wires": point.wires,
        "Diodes": point.diodes,
        "Hidden": point.hidden,
        "Runs": summary.runs,
        "Capped": summary.capped,
        "Mean work": round(summary.work.mean, 1),
        "Mean time (ms)": round(1000 * summary.seconds.mean, 2),
    }


def _drawn(view: View, outcome: Outcome) -> go.Figure:
    return FIGURES[outcome.design.experiment][view.figure](outcome)


def _figure(view: View, outcome: Outcome) -> go.Figure:
    below = {"orientation": "h", "yref": "container", "y": 0, "yanchor": "bottom", "x": 0}
    return _drawn(view, outcome).update_layout(height=HEIGHT, legend=below, dragmode=False)


@cache
def _shipped_figure(view: View) -> go.Figure:
    return _figure(view, shipped(view.results))


@cache
def _shipped_finding(view: View, number: int) -> Finding | None:
    return view.claims[number].measure(shipped(view.results))
