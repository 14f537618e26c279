"""The Solve page's parts: settings, the board that plays a run, and the verdict."""

import streamlit as st

from diodes.model.puzzle import Puzzle
from diodes.model.words import counted
from diodes.solvers.projection.iteration import THRESHOLD
from diodes.solvers.projection.paper import BETA
from diodes.solvers.search import Settings
from diodes.ui import payload
from diodes.ui.board import board, board_report
from diodes.ui.runs import Run, see_through
from diodes.ui.text import for_markdown

CAP = 100_000


def solver_controls() -> tuple[str, Settings]:
    with st.popover("Settings", icon=":material/tune:"):
        beta = st.slider(
            "Step size β",
            0.01,
            1.5,
            BETA,
            key="beta",
            persist_state="session",
            help="The paper uses 0.1. Larger steps are often quicker, but cycle more.",
        )
        seed = st.number_input("Seed", 0, 10**9, key="seed", persist_state="session")
        cap = st.number_input(
            "Iteration cap", 1, 10**8, CAP, step=10_000, key="cap", persist_state="session"
        )
    return "paper", Settings(seed=seed, beta=beta, max_iterations=cap, history=True)


def player(puzzle: Puzzle, run: Run) -> None:
    network, solution = puzzle.network, run.solution
    board(
        "watch",
        puzzle=payload.puzzle_data(puzzle),
        run=run.history
        and payload.history_data(network, run.history)
        | {"id": run.id, "found": run.found, "threshold": THRESHOLD},
        placement=None if solution is None else payload.arc_numbers(network, solution),
        copy=_watched_copy(puzzle, run),
    )


def verdict(run: Run) -> None:
    """Comes last on the page, because it finishes any work that is still to do."""
    result = run.result
    if result is None:
        st.button("Stop", icon=":material/stop:", on_click=run.stop)
        see_through(run, "Solving")
    elif run.replay and run.replay.result is None:
        see_through(run.replay, "Replaying from the seed")
    elif result.status == "solved":
        steps = f" in {counted(result.iterations, 'iteration')}" if result.iterations else ""
        st.markdown(f":green[:material/check_circle:] **Solved**{steps}.")
    else:
        reason = for_markdown(result.reason or "")
        st.markdown(f":orange[:material/help:] **Undecided.** {reason}", width="content")
        if run.history:
            st.button("Try another start", icon=":material/refresh:", on_click=_next_seed)


def _next_seed() -> None:
    st.session_state.seed = (st.session_state.seed + 1) % 10**9


def _watched_copy(puzzle: Puzzle, run: Run) -> dict[str, object] | None:
    report = board_report("watch")
    if not report or report["run"] != run.id:
        return None
    source, target = (puzzle.network.nodes[node] for node in report["cell"])
    replay = run.watching((source, target))
    if replay.work() is None:
        return None
    return {"cell": report["cell"], "bits": payload.copy_bits(replay.history)}
