"""Setting homework from a roster, and adding students to it later."""

from functools import partial

import streamlit as st

from diodes.files import disk
from diodes.game.levels import LEVELS
from diodes.homework.assignment import Assignment, Terms, dumps
from diodes.homework.roster import Roster, class_list
from diodes.homework.setting import (
    LONGEST_TITLE,
    MOST_EACH,
    fresh_seed,
    setting,
    usual_title,
)
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.model.words import counted
from diodes.ui.classroom.homework_desk import Desk
from diodes.ui.classroom.homework_work import Counted
from diodes.ui.shell import current
from diodes.ui.shell.text import for_markdown

JOB = "homework-job"
SHAPES, OWN = "Ready-made", "My network, from Build"


def setting_form() -> None:
    st.subheader("Set homework", anchor=False)
    roster = _roster("Roster", None)
    first, second = (st.container(horizontal=True, vertical_alignment="bottom") for _ in range(2))
    drawing = current.drawing()
    source = second.radio("Wires", [SHAPES, OWN], horizontal=True, disabled=drawing is None)
    hints = second.checkbox("Allow hints")
    wires = drawing if source == OWN else None
    usual = usual_title(wires)
    title = first.text_input(
        "Title", max_chars=LONGEST_TITLE, placeholder=usual, key="homework-title"
    )
    level = first.selectbox("Level", LEVELS, 1, str.capitalize)
    count = first.number_input("Puzzles each", 1, MOST_EACH, 5)
    if st.button("Set the homework", type="primary", disabled=roster is None) and roster:
        terms = Terms(title.strip() or usual, level, count, fresh_seed(), hints, wires is not None)
        _begin(terms, roster, wires, None)


def adding_form(earlier: Assignment) -> None:
    st.caption(
        "Give the whole roster again. Students who are on both keep their puzzles and codes."
    )
    roster = _roster("New roster", earlier.roster.id_column)
    if roster is None:
        return
    joining = len(roster.students.keys() - earlier.roster.students.keys())
    leaving = len(earlier.roster.students.keys() - roster.students.keys())
    st.write(f"{counted(joining, 'student')} would join, and {leaving:,} would leave.")
    if st.button("Use this roster"):
        _begin(earlier.terms, roster, earlier.wires, earlier)


def _roster(label: str, id_column: str | None) -> Roster | None:
    file = st.file_uploader(
        label,
        help="The class list from Moodle, Canvas or a spreadsheet.",
        max_upload_size=disk.MAX_BYTES // 10**6,
    )
    if file is None:
        return None
    try:
        listed = disk.parsed(file.name, file.getvalue(), class_list)
        for notice in listed.notices:
            st.caption(for_markdown(notice))
        likely = id_column if id_column in listed.columns else listed.likely_id_column()
        column = st.selectbox(
            "Id column",
            listed.columns,
            listed.columns.index(likely) if likely else None,
            key=f"id-column-{file.file_id}",
            placeholder="Choose what students will type",
            help="Students type this to open their puzzles, so choose one that they know.",
        )
        if column is None:
            return None
        roster = listed.roster(column)
    except InputError as error:
        st.error(for_markdown(str(error)))
        return None
    first = roster.label(next(iter(roster.students)))
    st.caption(for_markdown(f"{counted(len(roster.rows), 'student')}, starting with {first}."))
    return roster


def _begin(terms: Terms, roster: Roster, wires: Puzzle | None, earlier: Assignment | None) -> None:
    slices = partial(setting, terms, roster, wires, earlier)
    st.session_state[JOB] = Counted(slices, len(roster.rows) * terms.count, "puzzles")


def take_result(desk: Desk) -> None:
    """Opens the assignment, if one has just been set."""
    job: Counted[Assignment] | None = st.session_state.get(JOB)
    if job and job.result:
        desk.open(dumps(job.result))
        del st.session_state[JOB]


def show_progress() -> None:
    """Call it last."""
    if job := st.session_state.get(JOB):
        bar = st.container()
        if not job.fault:
            st.button("Stop", key="homework-stop", on_click=drop_job)
        with bar:
            job.show()


def drop_job() -> None:
    st.session_state.pop(JOB, None)
