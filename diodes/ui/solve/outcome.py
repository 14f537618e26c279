"""What Solve says of a run, beside the page's title."""

import streamlit as st

from diodes.board.verdicts import effort
from diodes.model.puzzle import Puzzle
from diodes.model.result import Result
from diodes.ui.shell.analysis import analysis_of, offer_a_way_out
from diodes.ui.shell.runs import Run
from diodes.ui.shell.text import for_markdown
from diodes.ui.shell.waiting import see_through
from diodes.ui.solve.controls import choose


def outcome(puzzle: Puzzle, run: Run) -> None:
    """Comes last on the page, because it finishes any work that is still to do."""
    result = run.result
    if result is None:
        st.button("Stop", icon=":material/stop:", on_click=run.stop)
        see_through(run, run.progress)
    elif run.replay and run.replay.result is None:
        see_through(run.replay, run.replay.progress)
    elif run.in_suspense:
        st.markdown(":material/movie: Play it through to see how it ends.")
    elif result.status == "solved":
        st.markdown(f":green[:material/check_circle:] **Solved** {effort(result)}.")
    elif result.status == "impossible":
        st.markdown(":red[:material/cancel:] **Impossible.**", width="content")
        offer_a_way_out(result)
    else:
        _undecided(puzzle, run, result)


def _undecided(puzzle: Puzzle, run: Run, result: Result) -> None:
    # Without a run to show, the board has room for the reason.
    reason = for_markdown(result.reason or "") if run.history else ""
    words = f":orange[:material/help:] **Undecided.** {reason}"
    analysis = analysis_of(puzzle)
    if analysis.result and analysis.result.status == "impossible":
        proved = "**Impossible,** as the exact solver has proved, so no run can succeed."
        st.markdown(f"{words}  \n:red[:material/cancel:] {proved}")
        offer_a_way_out(analysis.result)
    else:
        st.markdown(words)
        if run.history:
            again = {"seed": run.settings.seed + 1}
            st.button("Another start", icon=":material/refresh:", on_click=choose, kwargs=again)
    if run.method not in ("auto", "exact"):
        st.button("Settle it exactly", key="settle", on_click=choose, kwargs={"method": "auto"})
    see_through(analysis)
