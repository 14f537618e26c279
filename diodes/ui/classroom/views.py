"""The views of the Class page, of which the address names one."""

import streamlit as st

from diodes.ui.board import modes
from diodes.ui.classroom import homework
from diodes.ui.shell import animating, current, making, page
from diodes.ui.shell.navigation import LOADING

LABELS = {
    "room": "Live",
    "lesson": "Lesson",
    "puzzle": "My puzzle",
    "slides": "Slides",
    "homework": "Homework",
}
PANELS = {"puzzle": making.show, "slides": animating.show, "homework": homework.show}


def chosen_view() -> str:
    asked = st.query_params.get("view", "")
    if asked in LABELS and asked != st.session_state.get("view-asked"):
        st.session_state["class-view"] = asked
    st.session_state["view-asked"] = asked
    st.session_state.setdefault("class-view", "room")
    view = st.segmented_control(
        "View",
        LABELS,
        format_func=LABELS.__getitem__,
        required=True,
        key="class-view",
        persist_state="session",
        label_visibility="collapsed",
    )
    modes.ADDRESS.show({"query": "" if view == "room" else f"view={view}"})
    return view or "room"


def show_panel(view: str) -> None:
    """One of the views that are made of Streamlit's own widgets."""
    page.header(LABELS[view])
    if current.state().report is None:
        st.html(LOADING)
    else:
        PANELS[view]()
