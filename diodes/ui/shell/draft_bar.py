"""What Build, Solve and Verify all have: the draft's title, Undo, Add to lesson, Save and Share."""

from collections.abc import Callable

import streamlit as st

from diodes.board.lesson_messages import StepData, StepKind
from diodes.draft import address, file
from diodes.draft.draft import Draft
from diodes.model.errors import InputError
from diodes.ui.board import modes
from diodes.ui.shell import current, sharing
from diodes.ui.shell.exporting import file_stem

STEP_TITLES = {
    "puzzle": "Find the diodes",
    "solve": "Watch the solver",
    "verify": "Check the diodes",
}


def draft_bar(opens: str, view: Callable[[Draft], dict[str, str]] = lambda _: {}) -> None:
    """`opens` says what the page's link opens, and `view` gives its query beside the puzzle."""
    draft = current.draft()
    with st.container(key="draft", horizontal=True, gap="xsmall"):
        modes.DRAFT.show(None)
        if step := _as_step(draft, view(draft)) if draft else None:
            modes.ADD_TO_LESSON.show(step, width="content")
        st.download_button(
            "Save",
            file.dumps(draft) if draft else "",
            file_name=f"{file_stem(draft.drawing if draft else None)}.json",
            mime="application/json",
            on_click="ignore",
            disabled=draft is None,
            key="save",
        )
        if panel := sharing.share_panel():
            with panel:
                if draft and step:
                    _share(draft, opens, view(draft))
                    modes.ADD_TO_LESSON.show(step, key="-phone")
                else:
                    st.info("The board is empty, so there is nothing to share yet.")


def _as_step(draft: Draft, view: dict[str, str]) -> StepData:
    """What Build shows goes into a lesson as a puzzle to play."""
    kind: StepKind = "verify" if "show" in view else "solve" if view else "puzzle"
    title = STEP_TITLES[kind] + (f": {draft.drawing.title}" if draft.drawing.title else "")
    try:
        query = address.puzzle_query(draft, with_diodes=_shows_diodes(view)) | view
    except InputError:
        query = None
    return {"kind": kind, "query": query, "title": title}


def _shows_diodes(view: dict[str, str]) -> bool:
    return view.get("show") in ("plan", "answer")


def _share(draft: Draft, opens: str, view: dict[str, str]) -> None:
    st.caption(f"The link opens {opens}. Whoever follows it keeps their own work too.")
    with_diodes = _shows_diodes(view) or (
        draft.plan is not None
        and st.checkbox(f"Include the {'plan' if draft.typed else 'answer'}", value=not view)
    )
    try:
        sharing.show_page_link(address.puzzle_query(draft, with_diodes) | view)
    except InputError:
        st.warning(sharing.TOO_LONG)
