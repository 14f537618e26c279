"""The Solve page's choice of method, and the settings that the chosen one takes."""

from typing import Any

import streamlit as st

from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.solvers.methods import METHODS
from diodes.solvers.projection import paper, tuned
from diodes.solvers.search import Settings
from diodes.solvers.solve import to_dimacs
from diodes.ui.text import for_markdown

CAP, TIME_LIMIT, SEEDS = 100_000, 30.0, 10**9
METHOD_NAMES = {
    "paper": "The paper's method",
    "tuned": "Tuned projection",
    "per-path": "A copy per path",
    "auto": "Fastest (auto)",
    "exact": "Exact (SAT)",
    "path-sat": "SAT with paths",
    "exhaustive": "Exhaustive search",
    "by-hand": "By-hand constructions",
}
VARIANT_NAMES = {
    "measured_only": "Copies for measured cells only",
    "shortcuts": "Shortcuts for cells that share a wire",
    "min_cut": "Exact projection, by minimum cut",
}


def solver_controls(puzzle: Puzzle) -> tuple[str, Settings]:
    method = st.selectbox(
        "Method",
        list(METHOD_NAMES),
        format_func=METHOD_NAMES.__getitem__,
        key="method",
        persist_state="session",
        label_visibility="collapsed",
        filter_mode=None,
        width=200,
    )
    with st.popover("Settings", icon=":material/tune:"):
        options = _projection_options(method) if METHODS[method].projection else _time_limit()
        # Each new start gets a new widget, since a closed popover's may send its old value back.
        starts, first = st.session_state.get("start", (0, 0))
        seed = st.number_input(
            "Seed", 0, SEEDS, first, key=f"seed-{starts}", persist_state="session"
        )
        if method == "path-sat":
            _dimacs_download(puzzle)
    return method, Settings(seed=seed, **options)


def start_again(seed: int) -> None:
    starts, _ = st.session_state.get("start", (0, 0))
    st.session_state.start = (starts + 1, (seed + 1) % SEEDS)


def use_method(method: str) -> None:
    st.session_state.method = method


def _projection_options(method: str) -> dict[str, Any]:
    beta = st.slider(
        "Step size β",
        0.01,
        1.5,
        tuned.BETA if method == "tuned" else paper.BETA,
        key=f"beta-{method}",
        persist_state="session",
        help="The paper uses 0.1. Larger steps are often quicker, but cycle more.",
    )
    cap = st.number_input(
        "Iteration cap", 1, 10**8, CAP, step=10_000, key="cap", persist_state="session"
    )
    variants = {
        option: st.checkbox(label, key=option, persist_state="session")
        for option, label in VARIANT_NAMES.items()
        if option in METHODS[method].options
    }
    return {"beta": beta, "max_iterations": cap, "history": True, **variants}


def _time_limit() -> dict[str, Any]:
    label = "Time limit, in seconds"
    limit = st.number_input(
        label, 0.1, 3600.0, TIME_LIMIT, 5.0, "%.1f", key="limit", persist_state="session"
    )
    return {"time_limit": limit}


def _dimacs_download(puzzle: Puzzle) -> None:
    if not st.toggle("Export the formula"):
        return
    try:
        formula = to_dimacs(puzzle)
    except InputError as error:
        st.warning(for_markdown(str(error)))
    else:
        icon = ":material/download:"
        st.download_button("DIMACS", formula, "puzzle.cnf", icon=icon, on_click="ignore")
