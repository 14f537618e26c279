"""Showing a page's long work until it is done."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from diodes.server.jobs import GLANCE, MOMENT, Job


def see_through(job: Job[Any], progress: Callable[[], tuple[float, str]] | None = None) -> None:
    """Finish a job and draw the page again. Call it last, so that the rest is already shown."""
    if job.result is not None:
        return
    slot, shown = st.empty(), None
    while job.result is None:
        now = job.delay or (progress() if progress else None)
        if now != shown:
            if isinstance(now, tuple):
                slot.progress(*now)
            else:
                slot.caption(now or "")
        shown = now
        # Touching the session is what lets a click, or a closed tab, interrupt this loop.
        st.session_state.get("current")
        job.work(MOMENT if progress else GLANCE)
    st.rerun()
