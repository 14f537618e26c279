import io

import pytest
from openpyxl import Workbook

from diodes import InputError
from diodes.homework.roster import class_list
from tests.homework.course import IDS, ROSTER

CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (12)
,,,,,Manual Posting
    Points Possible,,,,,10.00
"Circle, Red",501,0071,rc1,A,9
"Square, Green",502,0072,gs2,A,
"Student, Test",599,,8f3a,A,
"""


def ids_in(content, column=None):
    content = content.encode() if isinstance(content, str) else content
    return list(class_list(content).roster(column).students)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_roster_is_read_however_it_was_saved(encoding, separator, line_end):
    text = ROSTER.replace(",", separator).replace("\n", line_end)
    roster = class_list(text.encode(encoding)).roster()
    assert list(roster.students) == IDS
    assert roster.label("s1002") == "Grün Square (s1002)"


def test_canvas_has_rows_that_are_no_students_and_an_id_that_none_knows():
    assert ids_in(CANVAS) == ["0071", "0072"]
    assert ids_in(CANVAS, "id") == ["501", "502"]
    assert len(class_list(CANVAS.encode()).notices) == 3


@pytest.mark.parametrize(
    ("text", "ids"),
    [
        ("id\n007\n7\nNA", ["007", "7", "NA"]),
        ("Name;id\nCircle, Red;a\nSquare, Green;b", ["a", "b"]),
        ("sep=;\nName;id\nRed;a", ["a"]),
        ("Course 1,\n\nName,Student No.\nRed,a\n,\n", ["a"]),
        (
            "ID number,Email address\n1,a@example.edu\n,b@example.edu",
            ["a@example.edu", "b@example.edu"],
        ),
    ],
)
def test_the_ids_are_found_and_stay_text(text, ids):
    assert ids_in(text) == ids


def test_a_workbook_keeps_the_zeros_that_it_shows():
    book, file = Workbook(), io.BytesIO()
    for row in (["Name", "Student ID"], ["Red", 42], ["Green", 12345678]):
        book.active.append(row)
    book.active["B2"].number_format = "0000"
    book.save(file)
    assert ids_in(file.getvalue()) == ["0042", "12345678"]


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("", "empty"),
        ("id\n", "no students"),
        ("id\nab\nx\nAB ", "Rows 2 and 4 have the same id"),
        ("id,name\na,Red\n,Green", "Row 3 has nothing under 'id'"),
        ("id\n1.23457E+11", "rounded"),
        ("Colour,Shape\nRed,Circle", "choose 'Colour' or 'Shape'"),
        ('id\na\n"b\nc', "Row 3 is not CSV"),
        ("%PDF-1.4\nx", "not a roster"),
        pytest.param("id\n" + "a\n" * 2001, "2,000 students", id="too long"),
    ],
)
def test_a_bad_roster_is_refused_with_the_cause(text, complaint):
    with pytest.raises(InputError, match=complaint):
        ids_in(text)
