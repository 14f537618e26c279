"""What Verify says of a placement."""

import streamlit as st

from diodes.board.verdicts import why
from diodes.draft.draft import Draft
from diodes.model.result import Analysis
from diodes.model.verification import Verification
from diodes.model.words import arrow, counted, listed
from diodes.ui.shell.analysis import offer_a_way_out
from diodes.ui.shell.runs import METHOD_NAMES, Run
from diodes.ui.shell.text import for_markdown
from diodes.ui.shell.waiting import see_through

MOST_LISTED = 6
NO_PLAN = (
    "A plan is the diodes that the network was meant to have. "
    "Open one, or draw it on Build, to find the fewest faults that explain the readings."
)
FIRST_TRY = "**Your turn.** Click half a wire to place a diode, until no cell is broken."
ORIGINS = {
    "solver": "These diodes are the solver's: it saw only the wires and the table.",
    "variation": "This is a variation on another placement, which is itself unchanged.",
}


def report(draft: Draft, checked: Verification | None, run: Run, analysis: Analysis | None) -> None:
    """`checked` is None when the placement that is wanted is not there."""
    if checked is not None and checked.ok:
        words = f"**Verified.** {checked} {_certainty(checked, analysis)}"
        if draft.showing == "solver":
            seed = f", seed {run.settings.seed}" if run.history else ""
            words += f" Found by: {METHOD_NAMES[run.method]}{seed}."
        st.success(words, icon=":material/check_circle:")
    elif (
        checked is not None and draft.showing == "hand" and checked.blocked == draft.with_given(())
    ):
        st.info(f"{FIRST_TRY} {checked}", icon=":material/touch_app:")
    elif checked is not None:
        st.error(f"**Not a solution.** {for_markdown(str(checked))}", icon=":material/cancel:")
    elif draft.showing == "plan":
        st.info(NO_PLAN, icon=":material/troubleshoot:")
    elif run.result is None:
        st.button("Stop", icon=":material/stop:", on_click=run.stop)
        see_through(run, run.progress)
    else:
        words = f"**{run.result.status.capitalize()}.** {for_markdown(why(run.result))}"
        st.warning(words, icon=":material/help:")
        offer_a_way_out(run.result)


def _certainty(checked: Verification, analysis: Analysis | None) -> str:
    if analysis and analysis.unique:
        return "It is the only solution."
    if analysis is None or analysis.always_blocked is None or not checked.blocked:
        return ""
    certain, total = len(analysis.always_blocked), len(checked.blocked)
    if certain == total:
        return "Every one of its diodes is certain: all solutions have it."
    return (
        f"It has {counted(certain, 'diode')} that every solution has, and {total - certain} "
        "by choice, which some solutions do without."
    )


def is_still_trying(draft: Draft, checked: Verification) -> bool:
    """Then nothing may give the answer away."""
    return draft.showing == "hand" and not checked.ok


def remarks(draft: Draft, checked: Verification) -> str:
    """Where the placement comes from, and how it compares with the puzzle's answer."""
    origin = ORIGINS.get(draft.showing, "")
    if draft.puzzle.answer is None or draft.showing == "plan" or is_still_trying(draft, checked):
        return origin
    return f"{origin} {against_the_answer(checked)}".strip()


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
