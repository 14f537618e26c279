"""The pages, the ways between them, and what is drawn around each."""

from copy import copy
from functools import cache
from pathlib import Path

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from diodes.board import sources
from diodes.server.jobs import WorkLostError
from diodes.ui.shell import current

PAGES = ("play", "hunt", "learn", "build", "solve", "verify", "lab", "classroom")
# `class` cannot be the name of a Python package.
TITLES = {name: name.capitalize() for name in PAGES} | {"classroom": "Class"}
LOGO = sources.read("logo.svg")
SHEETS = ("board/palette.css", "hosts/page.css", "hosts/streamlit.css", "hosts/presenter.css")
# On one line, since Streamlit dedents it on every run.
STYLE = " ".join(sources.styles(*SHEETS).split())
PACKAGE = Path(__file__).parents[2]
INSTALLED = PACKAGE / "_app" / "pages"
SCRIPTS = INSTALLED if INSTALLED.exists() else PACKAGE.parent / "pages"


def script(name: str) -> Path:
    return SCRIPTS / f"{name}.py"


@cache
def _page(name: str) -> StreamlitPage:
    """Made once, since Streamlit asks the disk about each. A run marks its page, so copy it."""
    # No icon: Streamlit would fetch a Material one from Google to use as the favicon.
    title = TITLES[name]
    return st.Page(script(name), title=title, url_path=title.lower(), default=name == PAGES[0])


def run() -> None:
    pages = [copy(_page(name)) for name in PAGES]
    page = st.navigation(pages, position="top")
    st.set_page_config(page_title=f"{page.title} · Diodes", page_icon=LOGO, layout="wide")
    st.logo(LOGO)
    st.html(f"<style>{STYLE}</style>")
    current.keep_in_step()
    if notice := st.session_state.pop("notice", None):
        st.toast(notice, duration="long")
    try:
        page.run()
    except WorkLostError as error:
        st.error(str(error))
