"""Homework, on the Class page: set it, hand it out, and mark it."""

import re
from functools import partial
from typing import TYPE_CHECKING

import streamlit as st

from diodes.files import disk
from diodes.homework.assignment import FILE_NAME
from diodes.homework.site import zipped_site
from diodes.model.errors import InputError
from diodes.model.words import counted
from diodes.ui.classroom import homework_setting as setting
from diodes.ui.classroom.homework_desk import NEW, Desk, Opened, desk
from diodes.ui.classroom.homework_marking import marking_form, show_report
from diodes.ui.classroom.homework_work import Counted
from diodes.ui.shell.text import for_markdown

if TYPE_CHECKING:
    from diodes.homework.printing import Printed

KEPT = (
    "Marking needs the assignment file, which has the names and the answers. This browser keeps a "
    "copy, but may be cleared, so download it too."
)
NOT_KEPT = (
    "This browser cannot keep the assignment file: its storage is full or switched off. Download "
    "it now. Without it, this homework cannot be marked."
)


def show() -> None:
    mine = desk()
    setting.take_result(mine)
    mine.talk_to_browser()
    if mine.chosen is None:
        return
    with st.container():
        _chooser(mine)
    if mine.opened:
        _show_assignment(mine, mine.opened)
    elif mine.chosen == NEW:
        left, right = st.columns([3, 2], gap="large")
        with right:
            _opening_form(mine)
        with left:
            setting.setting_form()
            setting.show_progress()
    elif mine.fault:
        st.error(for_markdown(mine.fault))


def _chooser(mine: Desk) -> None:
    if not mine.choices:
        return
    labels = mine.choices | {NEW: "New homework, or an assignment file…"}
    key = f"homework-choice-{mine.chosen}-{len(labels)}"

    def choose() -> None:
        setting.drop_job()
        mine.choose(st.session_state[key])

    with st.container(horizontal=True, vertical_alignment="bottom"):
        place = list(labels).index(mine.chosen or NEW)
        st.selectbox(
            "Homework",
            list(labels),
            place,
            labels.__getitem__,
            key,
            on_change=choose,
            label_visibility="collapsed",
        )
        if mine.chosen:
            with st.popover("Remove", key=f"homework-remove-{mine.chosen}"):
                st.write("Once this browser's copy is gone, only your own file can mark it.")
                st.button("Remove from this browser", on_click=mine.forget, args=(mine.chosen,))


def _opening_form(mine: Desk) -> None:
    st.subheader("Mark homework", anchor=False)
    st.caption("Begin with the assignment file that you kept when you set it.")
    if file := st.file_uploader("Assignment file", max_upload_size=disk.MAX_PUZZLE_BYTES // 10**6):
        try:
            disk.parsed(file.name, file.getvalue(), mine.open)
        except InputError as error:
            st.error(for_markdown(str(error)))
        else:
            st.rerun()


def _show_assignment(mine: Desk, opened: Opened) -> None:
    assignment = opened.assignment
    stem = "-".join(re.findall(r"\w+", assignment.terms.title.lower())) or "homework"
    left, right = st.columns(2, gap="large")
    with left:
        _handing_out(opened, stem, is_kept=mine.chosen not in mine.refused)
        paper = st.container()
        with (adding := st.expander("Add students")):
            setting.adding_form(assignment)
    with right:
        marks = marking_form(opened, stem)
    if marks:
        show_report(marks)
    with paper:
        _printing(opened, stem)
    with adding:
        setting.show_progress()


def _handing_out(opened: Opened, stem: str, is_kept: bool) -> None:
    terms, roster = opened.assignment.terms, opened.assignment.roster
    st.subheader("Hand it out", anchor=False)
    st.write(
        for_markdown(
            f"Each student has {counted(terms.count, f'{terms.level} puzzle')}, "
            f"{'with' if terms.hints else 'without'} hints. Put the site on any web host. "
            f"Students open it and type their “{roster.id_column}”."
        )
    )
    with st.container(horizontal=True):
        site = partial(zipped_site, opened.assignment)
        st.download_button(
            "Download the site", site, f"{stem}-site.zip", on_click="ignore", type="primary"
        )
        name = f"{stem}-{FILE_NAME}"
        st.download_button(
            "Download the assignment file", lambda: opened.content, name, on_click="ignore"
        )
    if is_kept:
        st.caption(KEPT)
    else:
        st.warning(NOT_KEPT)


def _printing(opened: Opened, stem: str) -> None:
    def begin() -> None:
        # ReportLab is slow to import.
        from diodes.homework.printing import printing

        work = partial(printing, opened.assignment)
        st.session_state["homework-paper"] = (
            opened,
            Counted(work, len(opened.assignment.puzzles), "sheets"),
        )

    job: Counted[Printed] | None
    printed_for, job = st.session_state.get("homework-paper", (None, None))
    if job is None or printed_for is not opened:
        st.button("Make sheets to print", on_click=begin)
    elif printed := job.result:
        with st.container(horizontal=True):
            st.download_button(
                "Download the sheets",
                lambda: printed.sheets,
                f"{stem}-sheets.pdf",
                on_click="ignore",
            )
            st.download_button(
                "Download the key", lambda: printed.key, f"{stem}-key.pdf", on_click="ignore"
            )
    else:
        job.show()
