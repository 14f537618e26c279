"""Opening the draft that the page's address asks for."""

from typing import NamedTuple

import streamlit as st

from diodes.draft import address
from diodes.model.errors import InputError
from diodes.ui.shell import current


class Visit(NamedTuple):
    """`fault` is why the query could not be opened."""

    page: str
    query: dict[str, str]
    fault: str | None = None


def open_link(page: str) -> Visit:
    """Once for each arrival. The browser then takes the query out of its address bar, so that a
    reload keeps later edits. Streamlit would do that by a new step of history, which traps Back."""
    mine, last = current.state(), st.session_state.get("visit")
    query = {key: value for key, value in st.query_params.items() if key in address.KEYS}
    if last and (last.page, last.query) == (page, query):
        return Visit(*last)
    fault = None
    # After a restart, Streamlit repeats a query that has long left the address bar.
    if query and (last or (mine.report and mine.report["query"])):
        try:
            if linked := address.opened(mine.draft, query):
                mine.change(linked, "link" if "puzzle" in query else "edit")
        except InputError as error:
            fault = str(error)
    st.session_state.visit = visit = Visit(page, query, fault)
    return visit


def leave_links() -> None:
    """On a page that takes no such query. The same link can then be followed again."""
    st.session_state.visit = Visit("", {})
