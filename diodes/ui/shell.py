"""What every page has around it: the navigation, and a header that leads on to the next page."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator
from streamlit.navigation.page import Page

from diodes.model.puzzle import Puzzle
from diodes.ui import assets, state, warmup
from diodes.ui.examples import example

PAGES = ("play", "learn", "build", "solve", "verify", "lab")
LOGO = str(assets.WEB / "logo.svg")


def run() -> None:
    page = _navigation()
    st.set_page_config(page_title=f"{page.title} · Diodes", page_icon=LOGO, layout="wide")
    st.logo(LOGO)
    st.html(f"<style>{assets.styles('palette', 'page')}</style>")
    warmup.begin()
    state.keep_in_step()
    if notice := st.session_state.pop("notice", None):
        st.toast(notice, duration="long")
    page.run()


def enter() -> None:
    """Every page starts here, because a cold server runs a page without `app.py`.

    Declaring the navigation ends that for good, and the rerun goes through `app.py`.
    """
    if "desk" not in st.session_state:
        _navigation()
        st.rerun()


def header(title: str) -> DeltaGenerator:
    """One row that holds the page's title, and whatever the page adds."""
    row = st.container(key="header", horizontal=True, vertical_alignment="center")
    row.title(title, anchor=False, width="content")
    return row


def lead_on(label: str, page: str, *, primary: bool = True) -> None:
    """A link dressed as a button: a real button's click can be lost during a rerun."""
    with st.container(key=f"{'lead' if primary else 'link'}-{page}", width="content"):
        arrow = ":material/arrow_forward:"
        st.page_link(f"pages/{page}.py", label=label, icon=arrow, icon_position="right")


def current_puzzle() -> Puzzle:
    """For pages that need one. If the board is empty, the page ends here and says so."""
    puzzle = state.desk().puzzle
    if puzzle is None:
        st.info("The board is empty. Draw a network, or start from the example.")
        with st.container(horizontal=True):
            st.button("Use the example", on_click=lambda: state.replace_puzzle(example()))
            lead_on("Build", "build")
        st.stop()
    return puzzle


def _navigation() -> Page:
    # No icons: Streamlit would fetch a Material one from Google to use as the favicon.
    pages = [
        st.Page(f"pages/{name}.py", title=name.capitalize(), default=name == PAGES[0])
        for name in PAGES
    ]
    return st.navigation(pages, position="top")
