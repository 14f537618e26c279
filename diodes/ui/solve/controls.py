"""The Solve page's choice of method, and the settings that the chosen one takes."""

import threading
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from diodes.draft.draft import Draft
from diodes.draft.solver import LARGEST_SEED, Solver
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.solvers.methods import METHODS
from diodes.solvers.projection import paper, tuned
from diodes.solvers.solve import to_dimacs
from diodes.ui.shell import current
from diodes.ui.shell.exporting import file_stem
from diodes.ui.shell.runs import BASELINES, METHOD_NAMES
from diodes.ui.shell.text import for_markdown

VARIANT_NAMES = {
    "measured_only": "Copies for measured cells only",
    "shortcuts": "Shortcuts for cells that share a wire",
    "min_cut": "Exact projection, by minimum cut",
}

_writing = threading.Lock()


def solver_controls(draft: Draft) -> None:
    method, solver = draft.method, draft.solver
    with_baselines = st.session_state.get("baselines") or method in BASELINES
    methods = [name for name in METHOD_NAMES if with_baselines or name not in BASELINES]
    st.selectbox(
        "Method",
        methods,
        methods.index(method),
        format_func=METHOD_NAMES.__getitem__,
        label_visibility="collapsed",
        filter_mode=None,
        width=200,
        **_bound("method", method),
    )
    with st.popover("Settings", icon=":material/tune:"):
        if METHODS[method].projection:
            _projection_options(method, solver)
        else:
            _time_limit(solver)
        st.number_input("Seed", 0, LARGEST_SEED, solver.seed, **_bound("seed", solver.seed))
        st.toggle(
            "List the baselines among the methods",
            key="baselines",
            persist_state="session",
            help="Four slow methods, which are there to compare with.",
        )
        if method == "path-sat":
            _dimacs_download(draft.puzzle)


def choose(**settings: Any) -> None:
    """Each method has its own usual β, so a new method starts from that."""
    if "method" in settings:
        settings["beta"] = None
    current.change(lambda draft: draft.with_solver(replace(draft.solver, **settings)))


def _bound(setting: str, value: object) -> dict[str, Any]:
    """The key and callback of a widget that shows one of the draft's settings.

    If the draft changes otherwise, as by Undo, the widget is a new one. A rerun that was already
    on its way would bring an old one's value back, and that would pass for a choice.
    """
    widgets: dict[str, tuple[str, object]] = st.session_state.setdefault("bound", {})
    if setting not in widgets or widgets[setting][1] != value:
        widgets[setting] = f"{setting}-{current.token()}", value
    key = widgets[setting][0]

    def take() -> None:
        # Streamlit can call a replaced widget's callback once more.
        if widgets[setting][0] == key:
            widgets[setting] = key, st.session_state[key]
            choose(**{setting: st.session_state[key]})

    return {"key": key, "on_change": take}


def _projection_options(method: str, solver: Solver) -> None:
    beta = float(solver.beta or (tuned.BETA if method == "tuned" else paper.BETA))
    st.slider(
        "Step size β",
        min(0.01, beta),
        max(1.5, beta),
        beta,
        help="The paper uses 0.1. Larger steps are often quicker, but cycle more.",
        **_bound("beta", beta),
    )
    cap = solver.max_iterations
    st.number_input(
        "Iteration cap", 1, max(10**8, cap), cap, step=10_000, **_bound("max_iterations", cap)
    )
    for option, label in VARIANT_NAMES.items():
        if option in METHODS[method].options:
            st.checkbox(label, getattr(solver, option), **_bound(option, getattr(solver, option)))


def _time_limit(solver: Solver) -> None:
    limit = float(solver.time_limit)
    least, most = min(0.1, limit), max(3600.0, limit)
    label = "Time limit, in seconds"
    st.number_input(label, least, most, limit, 5.0, "%.1f", **_bound("time_limit", limit))


def _dimacs_download(puzzle: Puzzle) -> None:
    if not st.toggle("Export the formula"):
        return
    from diodes.solvers.arrays import problem_of
    from diodes.solvers.baselines.path_sat import Encoding

    try:
        Encoding(problem_of(puzzle), first=1)
    except InputError as error:
        st.warning(for_markdown(str(error)))
    else:
        formula, icon = partial(_formula, puzzle), ":material/download:"
        name = f"{file_stem(puzzle)}.cnf"
        st.download_button("DIMACS", formula, name, icon=icon, on_click="ignore")


def _formula(puzzle: Puzzle) -> str:
    """It may have millions of clauses, so it is written on a click, for one visitor at a time."""
    with _writing:
        return to_dimacs(puzzle)
