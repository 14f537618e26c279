"""The Solve page's choice of method, and the settings that the chosen one takes."""

import threading
from dataclasses import dataclass
from functools import partial
from typing import Any

import streamlit as st

from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.solvers.methods import METHODS
from diodes.solvers.projection import paper, tuned
from diodes.solvers.search import Settings
from diodes.solvers.solve import to_dimacs
from diodes.ui import state
from diodes.ui.text import for_markdown

CAP, TIME_LIMIT, SEEDS = 100_000, 30.0, 10**9
# Beyond this the paper's method can take hours, and by 100 nodes it takes 450 MB.
MOST_NODES_FOR_PAPER = 25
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
USUAL = Settings(max_iterations=CAP)

_writing = threading.Lock()


@dataclass(frozen=True)
class Preset:
    """What the controls open with. Each edition has new widgets, which no old value can reach."""

    edition: int = 0
    method: str | None = None
    settings: Settings = USUAL
    large: bool = False


def solver_controls(puzzle: Puzzle) -> tuple[str, Settings]:
    preset, large = _preset(), _is_large(puzzle)
    first_method = (preset.large == large and preset.method) or ("auto" if large else "paper")
    method = st.selectbox(
        "Method",
        list(METHOD_NAMES),
        list(METHOD_NAMES).index(first_method),
        format_func=METHOD_NAMES.__getitem__,
        key=_method_key(puzzle),
        persist_state="session",
        label_visibility="collapsed",
        filter_mode=None,
        width=200,
    )
    with st.popover("Settings", icon=":material/tune:"):
        projection = METHODS[method].projection
        options = _projection_options(method, preset) if projection else _time_limit(preset)
        # Each new start gets a new widget, since a closed popover's may send its old value back.
        starts, first = st.session_state.get("start", (0, 0))
        seed = st.number_input(
            "Seed", 0, max(SEEDS, first), first, key=f"seed-{starts}", persist_state="session"
        )
        if method == "path-sat":
            _dimacs_download(puzzle)
    return method, Settings(seed=seed, **options)


def start_again(seed: int) -> None:
    starts, _ = st.session_state.get("start", (0, 0))
    st.session_state.start = (starts + 1, (seed + 1) % SEEDS)


def use_method(method: str) -> None:
    st.session_state[_method_key(state.desk().puzzle)] = method


def use_settings(method: str, settings: Settings) -> None:
    """Have Solve open with these. Call it once the puzzle that they are for is the current one."""
    large = _is_large(state.desk().puzzle)
    st.session_state.preset = Preset(_preset().edition + 1, method, settings, large)
    starts, _ = st.session_state.get("start", (0, 0))
    st.session_state.start = (starts + 1, int(settings.seed))


def _preset() -> Preset:
    preset: Preset = st.session_state.get("preset", Preset())
    return preset


def _is_large(puzzle: Puzzle | None) -> bool:
    return puzzle is not None and len(puzzle.network.nodes) > MOST_NODES_FOR_PAPER


def _method_key(puzzle: Puzzle | None) -> str:
    """A method chosen for a small network is never set loose on a large one."""
    return f"method-{_preset().edition}-{'large' if _is_large(puzzle) else 'small'}"


def _projection_options(method: str, preset: Preset) -> dict[str, Any]:
    given, edition = preset.settings, preset.edition
    own_beta = tuned.BETA if method == "tuned" else paper.BETA
    first_beta = float((method == preset.method and given.beta) or own_beta)
    beta = st.slider(
        "Step size β",
        min(0.01, first_beta),
        max(1.5, first_beta),
        first_beta,
        key=f"beta-{method}-{edition}",
        persist_state="session",
        help="The paper uses 0.1. Larger steps are often quicker, but cycle more.",
    )
    first_cap = int(given.max_iterations)
    cap = st.number_input(
        "Iteration cap",
        1,
        max(10**8, first_cap),
        first_cap,
        step=10_000,
        key=f"cap-{edition}",
        persist_state="session",
    )
    variants = {
        option: st.checkbox(
            label, getattr(given, option), key=f"{option}-{edition}", persist_state="session"
        )
        for option, label in VARIANT_NAMES.items()
        if option in METHODS[method].options
    }
    return {"beta": beta, "max_iterations": cap, "history": True, **variants}


def _time_limit(preset: Preset) -> dict[str, Any]:
    first = min(max(0.1, float(preset.settings.time_limit or TIME_LIMIT)), 3600.0)
    label, key = "Time limit, in seconds", f"limit-{preset.edition}"
    limit = st.number_input(
        label, 0.1, 3600.0, first, 5.0, "%.1f", key=key, persist_state="session"
    )
    return {"time_limit": limit}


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
        st.download_button("DIMACS", formula, "puzzle.cnf", icon=icon, on_click="ignore")


def _formula(puzzle: Puzzle) -> str:
    """It may have millions of clauses, so it is written on a click, for one visitor at a time."""
    with _writing:
        return to_dimacs(puzzle)
