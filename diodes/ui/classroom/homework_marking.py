"""Marking what was handed in, with the report and the marks to download."""

from collections.abc import Sequence
from functools import partial
from typing import Protocol

import streamlit as st

from diodes.homework import report
from diodes.homework.marking import Marks, marked
from diodes.homework.submissions import Pile
from diodes.model.errors import InputError
from diodes.ui.classroom.homework_desk import Opened
from diodes.ui.shell.text import for_markdown


class Upload(Protocol):
    """What we use of an uploaded file. Streamlit's own class for it is not public."""

    file_id: str
    name: str

    def getvalue(self) -> bytes: ...


def marking_form(opened: Opened, stem: str) -> Marks | None:
    st.subheader("Mark it", anchor=False)
    files = st.file_uploader(
        "What was handed in",
        accept_multiple_files=True,
        key=f"handed-in-{opened.kept['name']}",
        help="Text, HTML, CSV, workbooks, or the zip that your course's site gives you.",
    )
    if not files:
        return None
    try:
        marks = _marks(opened, files)
    except InputError as error:
        st.error(for_markdown(str(error)))
        return None
    st.write(for_markdown(report.summary(marks)))
    with st.container(horizontal=True):
        as_csv, as_workbook = (
            partial(report.marks_csv, marks),
            partial(report.marks_workbook, marks),
        )
        name = f"{stem}-marks"
        st.download_button(
            "Download the marks", as_csv, f"{name}.csv", on_click="ignore", type="primary"
        )
        st.download_button("As a workbook", as_workbook, f"{name}.xlsx", on_click="ignore")
    return marks


def _marks(opened: Opened, files: Sequence[Upload]) -> Marks:
    """Worked out once for each set of files."""
    wanted = [opened.kept["name"], *(file.file_id for file in files)]
    known, marks = st.session_state.get("homework-marks", (None, None))
    if known != wanted:
        pile = Pile()
        for file in files:
            pile.add(file.name, file.getvalue())
        marks = marked(opened.assignment, pile.submissions)
        st.session_state["homework-marks"] = wanted, marks
    assert isinstance(marks, Marks)
    return marks


def show_report(marks: Marks) -> None:
    if concerns := report.concerns(marks):
        st.subheader("To look into", anchor=False)
        with st.container(key="homework-concerns", height=300 if len(concerns) > 8 else "content"):
            st.markdown("\n".join(f"- {for_markdown(concern)}" for concern in concerns))
    roster = marks.assignment.roster
    rows = [
        {
            "Student": roster.label(student),
            "Score": mark.score,
            "Code": mark.status,
            "Wrong answers": " ".join(report.feedback(mark)),
        }
        for student, mark in marks.students.items()
    ]
    st.dataframe(rows, hide_index=True, placeholder="")
