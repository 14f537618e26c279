"""The pages, the ways between them, and what is drawn around each."""

from copy import copy
from functools import cache
from pathlib import Path

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from diodes.board import sources
from diodes.draft.draft import Draft
from diodes.model.errors import InputError
from diodes.server.jobs import WorkLostError
from diodes.ui.board import modes
from diodes.ui.shell import current, links
from diodes.ui.shell.text import for_markdown

PAGES = ("play", "build", "solve", "verify", "lab", "classroom")
DRAFT_PAGES = ("build", "solve", "verify")
# These show nothing until the browser has said what work it keeps.
WAITING_PAGES = (*DRAFT_PAGES, "lab")
LOADING = '<p class="loading-work" role="status">Loading your work…</p>'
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


def open_in(page: str, draft: Draft) -> None:
    """Like a link, it sets the visitor's own work aside."""
    current.replace_with(draft, "link")
    st.switch_page(script(page))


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
    name, mine = PAGES[[each.title for each in pages].index(page.title)], current.state()
    shell, visit = st.container(key="shell-slot"), None
    if name not in DRAFT_PAGES:
        links.leave_links()
    elif mine.report:
        visit = links.open_link(name)

    with shell:
        modes.SHELL.show(mine.data(link_opened=bool(visit and visit.query and not visit.fault)))
        if mine.fault:
            st.error(for_markdown(f"The last edit was not taken. {mine.fault}"))
        if visit and visit.fault:
            words = for_markdown(f"{visit.fault} Your own work is shown, unchanged.")
            st.error(words, title="The link could not be opened")
    if notice := st.session_state.pop("notice", None):
        st.toast(notice, duration="long")
    if name in WAITING_PAGES and mine.report is None:
        st.html(LOADING)
        return
    try:
        page.run()
    except (WorkLostError, InputError) as error:
        st.error(for_markdown(str(error)))
