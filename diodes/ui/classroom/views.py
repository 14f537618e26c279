"""The views of the Class page, of which the address names one."""

import streamlit as st

from diodes.ui.board import modes

LABELS = {
    "room": "Live",
    "lesson": "Lesson",
    "puzzle": "My puzzle",
    "slides": "Slides",
    "homework": "Homework",
}


def chosen_view() -> str:
    if "class-view" not in st.session_state:
        asked = st.query_params.get("view", "")
        st.session_state["class-view"] = asked if asked in LABELS else "room"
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
