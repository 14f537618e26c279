"""Build's ways to get a puzzle other than by drawing it."""

import re
from dataclasses import replace

import streamlit as st

from diodes.board.size import check_size
from diodes.draft.draft import Draft
from diodes.draft.file import loads
from diodes.files import disk
from diodes.files.puzzle_file import FORMAT
from diodes.files.reading.document import Source
from diodes.model.errors import InputError
from diodes.model.families import FAMILIES
from diodes.model.generators import generate
from diodes.ui.build import importing
from diodes.ui.shell import current
from diodes.ui.shell.examples import EXAMPLES, example
from diodes.ui.shell.text import for_markdown

FAMILY_NAMES = {family: family.capitalize() for family in FAMILIES} | {
    "bipartite": "Bipartite, as in the paper"
}


def examples_menu() -> None:
    st.menu_button(
        "Examples",
        list(EXAMPLES),
        key="example",
        on_click=lambda: current.replace_with(example(st.session_state.example)),
    )


def generator() -> None:
    with (
        st.popover("Generate", key="generator", on_change=_forget_fault),
        st.form("generate", border=False, width=360),
    ):
        st.selectbox("Network", FAMILIES, format_func=FAMILY_NAMES.__getitem__, key="family")
        with st.container(horizontal=True):
            st.number_input("Nodes", value=6, key="nodes")
            st.number_input("Diodes", value=None, step=1, placeholder="hardest", key="diodes")
            st.number_input("Seed", value=None, step=1, placeholder="any", key="puzzle_seed")
        st.slider("Cells hidden", 0, 100, 50, format="%d%%", key="hidden")
        _show_fault("generator")
        st.form_submit_button("Make the puzzle", type="primary", on_click=_generate)


def uploader() -> None:
    with st.popover("Open", key="opener", on_change=_forget_fault):
        key = f"upload-{st.session_state.setdefault('uploads', 0)}"
        megabytes = disk.MAX_BYTES // 10**6
        st.file_uploader(
            "A puzzle file, a workbook, wires or readings",
            key=key,
            on_change=_open,
            args=(key,),
            max_upload_size=megabytes,
        )
        _show_fault("opener")
        st.button(
            "Wires and a table…", icon=":material/table:", width="stretch", on_click=importing.begin
        )
        st.caption("From a spreadsheet or a graph file, uploaded or pasted.")


def _generate() -> None:
    form = st.session_state
    form.generated = form.get("generated", 0) + 1
    try:
        check_size(form.nodes)
        seed = form.generated if form.puzzle_seed is None else form.puzzle_seed
        puzzle = generate(
            form.family, form.nodes, diodes=form.diodes, hidden=form.hidden / 100, seed=seed
        )
    except InputError as error:
        form.fault = {"generator": str(error)}
    else:
        current.replace_with(replace(puzzle, title=""))
        form.generator = False


def _open(key: str) -> None:
    file = st.session_state[key]
    if file is None:
        return
    # A fresh uploader, so that the same file can be opened again.
    st.session_state.uploads += 1
    content = file.getvalue()
    if not _is_puzzle_file(file.name, content):
        importing.begin_with(Source(file.name, content))
        return
    try:
        opened = disk.parsed(file.name, content, loads)
        check_size(len(opened.network.nodes))
    except InputError as error:
        st.session_state.fault = {"opener": str(error)}
        return
    current.replace_with(opened)
    st.session_state.opener = False
    if not isinstance(opened, Draft) and opened.answer is not None and Draft.of(opened).typed:
        st.session_state.notice = (
            "This file's answer does not match its table. The table is taken for readings, and "
            "the answer for the plan."
        )


def _is_puzzle_file(name: str, content: bytes) -> bool:
    """Or meant to be one. Other JSON is node-link data or a list of pairs."""
    letters = content.replace(b"\0", b"")  # Which makes UTF-16 searchable.
    if FORMAT.encode() in letters:
        return True
    is_other_json = re.search(rb'"(edges|links)"|^\s*+\[\s*+[\[{]', letters)
    return name.lower().endswith(".json") and not is_other_json


def _forget_fault() -> None:
    st.session_state.fault = {}


def _show_fault(place: str) -> None:
    slot = st.empty()
    if message := st.session_state.get("fault", {}).get(place):
        slot.error(for_markdown(f"{message} Your puzzle is unchanged."))
