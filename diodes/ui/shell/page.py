"""What a page is made with: its header, its way on to the next page, and its draft."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from diodes.draft.draft import Draft
from diodes.ui.shell import current
from diodes.ui.shell.examples import example
from diodes.ui.shell.navigation import script


def header(title: str) -> DeltaGenerator:
    """One row that holds the page's title, and whatever the page adds."""
    row = st.container(key="header", horizontal=True, vertical_alignment="center")
    row.title(title, anchor=False, width="content")
    return row


def lead_on(
    label: str, page: str, *, primary: bool = True, query: dict[str, str] | None = None
) -> None:
    """A link dressed as a button: a real button's click can be lost during a rerun."""
    with st.container(key=f"{'lead' if primary else 'link'}-{page}", width="content"):
        arrow = ":material/arrow_forward:"
        st.page_link(
            script(page), label=label, icon=arrow, icon_position="right", query_params=query
        )


def present_button() -> None:
    """`hosts/presenter.js` answers it, since only the click itself may ask for the full screen."""
    labels = '<span class="present-start">Present</span><span class="present-end">Exit</span>'
    st.html(f'<button type="button" class="present">{labels}</button>', width="content")


def current_draft() -> Draft:
    """For pages that need one. If the board is empty, the page ends here and says so."""
    draft = current.draft()
    if draft is None:
        st.info("The board is empty. Draw a network, or start from the example.")
        with st.container(horizontal=True):
            st.button("Use the example", on_click=lambda: current.replace_with(example()))
            lead_on("Build", "build")
        st.stop()
    return draft
