"""The board that plays a run, and the verdict beside it."""

from dataclasses import replace
from typing import Any

import streamlit as st

from diodes.model.puzzle import Puzzle
from diodes.model.result import History, Result
from diodes.model.words import counted
from diodes.solvers.methods import METHODS
from diodes.solvers.projection.iteration import THRESHOLD
from diodes.ui import payload
from diodes.ui.board import board, board_report
from diodes.ui.findings import offer_to_hide
from diodes.ui.jobs import see_through
from diodes.ui.run_page import run_page
from diodes.ui.runs import Run
from diodes.ui.solver_controls import METHOD_NAMES, start_again, use_method
from diodes.ui.sources import file_stem
from diodes.ui.text import duration, for_markdown


def player(puzzle: Puzzle, run: Run, *, saving: bool = True) -> None:
    """With `saving`, a recorded run can be downloaded."""
    board("watch", **_shown(puzzle, run), copy=_watched_copy(puzzle, run))
    if saving and _history(run):
        st.download_button(
            "Save this run to play offline",
            lambda: saved_run(puzzle, run),
            file_name=f"{file_stem(puzzle)}-run.html",
            mime="text/html",
            icon=":material/download:",
            on_click="ignore",
        )


def saved_run(puzzle: Puzzle, run: Run) -> str:
    result = run.result
    assert result is not None
    outcome = f"solved {_effort(result)}." if result.status == "solved" else "undecided."
    words = f"{METHOD_NAMES[run.method]}, seed {run.settings.seed}: {outcome} {result.reason or ''}"
    # The file may be handed to a class, and playing needs no answer.
    return run_page(puzzle.title or "Diodes", words, _shown(replace(puzzle, answer=None), run))


def _history(run: Run) -> History | None:
    return None if run.result and run.result.status == "impossible" else run.history


def _shown(puzzle: Puzzle, run: Run) -> dict[str, Any]:
    network, result, history = puzzle.network, run.result, _history(run)
    # `tuned` stops as soon as its guess verifies, whatever the error.
    threshold = None if run.method == "tuned" else THRESHOLD
    extras = {"id": run.id, "found": run.found, "threshold": threshold} if history else {}
    return {
        "puzzle": payload.puzzle_data(puzzle),
        "animated": bool(history) if result else METHODS[run.method].projection,
        "run": history and payload.history_data(network, history) | extras,
        "placement": None if run.solution is None else payload.arc_numbers(network, run.solution),
        "conflict": payload.pair_numbers(network, (result and result.conflict) or ()),
        "reason": result and result.reason,
    }


def verdict(puzzle: Puzzle, run: Run) -> None:
    """Comes last on the page, because it finishes any work that is still to do."""
    result = run.result
    if result is None:
        st.button("Stop", icon=":material/stop:", on_click=run.stop)
        see_through(run, run.progress)
    elif run.replay and run.replay.result is None:
        see_through(run.replay, run.replay.progress)
    elif result.status == "solved":
        st.markdown(f":green[:material/check_circle:] **Solved** {_effort(result)}.")
    elif result.status == "impossible":
        st.markdown(":red[:material/cancel:] **Impossible.**", width="content")
        offer_to_hide(puzzle, result.conflict or ())
    else:
        # Without a run to show, the board has room for the reason.
        reason = for_markdown(result.reason or "") if run.history else ""
        st.markdown(f":orange[:material/help:] **Undecided.** {reason}")
        if run.history:
            st.button(
                "Another start",
                icon=":material/refresh:",
                on_click=start_again,
                args=(run.settings.seed,),
            )
        if run.method not in ("auto", "exact"):
            st.button("Settle it exactly", on_click=use_method, args=("auto",))


def _effort(result: Result) -> str:
    if result.iterations:
        return f"in {counted(result.iterations, 'iteration')}"
    return f"in {duration(result.seconds)}" if result.iterations is None else "with no iterations"


def _watched_copy(puzzle: Puzzle, run: Run) -> dict[str, object] | None:
    report = board_report("watch")
    if not report or report["run"] != run.id:
        return None
    source, target = (puzzle.network.nodes[node] for node in report["cell"])
    replay = run.watching((source, target))
    if replay.work() is None:
        return None
    return {"cell": report["cell"], "bits": payload.copy_bits(replay.history)}
