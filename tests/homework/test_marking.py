import csv
import io
import re

import pytest
from openpyxl import Workbook, load_workbook

from diodes.homework import report
from diodes.homework.code import SYMBOLS, codes_in
from tests.homework.course import code_of, course, marks_for, outcomes, set_for, zipped
from tests.support import broken_by_networkx

RIGHT, PARTLY = code_of("s1001"), code_of("s1002", wrong={2})
MISSING = (None, "missing")


def workbook(rows):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def joined(form):
    return "".join(form.format(*each) for each in HANDED_IN)


# The third student hands in the first one's code.
HANDED_IN = [
    ("s1001", "Red Circle", "circlered", RIGHT),
    ("s1002", "Grün Square", "squaregrun", PARTLY),
    ("s1003", "Blue van Star", "vanstarblue", RIGHT),
]
DOWNLOADS = {
    "lines": {"all.txt": joined("{0}: {3}\n")},
    "names after": {"all.txt": joined("{3} ({1})\n")},
    "names above": {"all.txt": joined("From: {1}\n\nMy code is\n{3}\nThanks\n\n").encode("utf-16")},
    "names below": {"all.txt": joined("{3}\nYours,\n{1}\n\n")},
    "quiz": {"quiz.csv": "Name;Grade;Response\n" + joined('{1};1.00;"<p>Hi,\n{3}</p>"\n')},
    "table": {"all.html": "<table>" + joined("<tr>\n<td>{0}</td>\n<td><p>{3}</p></td></tr>")},
    "workbook": {"all.xlsx": workbook([["Code", "Id"], *([it[3], it[0]] for it in HANDED_IN)])},
    "moodle": {
        "week.zip": zipped(
            {f"{it[1]}_77_assignsubmission_onlinetext/onlinetext.html": it[3] for it in HANDED_IN}
            | {"__MACOSX/._x": "\0"}
        )
    },
    "canvas": {"all.zip": zipped({f"{it[2]}_LATE_9_text.html": it[3] for it in HANDED_IN})},
    "documents": {
        f"{student}.docx": zipped(
            {"word/document.xml": f"<w:p><w:t>{code[:9]}</w:t><w:t>{code[9:]}</w:t></w:p>"}
        )
        for student, _, _, code in HANDED_IN
    },
    "mail": {
        f"{i}.eml": f"From: {student}@example.edu\nContent-Transfer-Encoding: quoted-printable\n\n"
        f"{code[:12]}=\n{code[12:]}"
        for i, (student, _, _, code) in enumerate(HANDED_IN)
    },
}


@pytest.mark.parametrize("download", DOWNLOADS)
def test_codes_and_their_senders_are_found_in_any_download(download):
    marks = marks_for(DOWNLOADS[download])
    assert outcomes(marks) == [(2, "repeated"), (1, "marked"), (None, "copied"), MISSING]
    assert "is that of Red Circle (s1001)" in report.notes(marks, "s1003")[0]
    assert "handed in by Blue van Star (s1003)" in report.notes(marks, "s1001")[1]
    assert marks.strays == []


@pytest.mark.parametrize(
    "text",
    [
        RIGHT.lower(),
        RIGHT.replace("0", "O").replace("1", "l"),
        RIGHT.replace("-", ""),
        RIGHT.replace("-", " \u2013 "),
        RIGHT.replace("-", "-\r\n> ", 3),
        f"<p>{RIGHT.replace('-', '&#8209;<wbr>')}</p>",
        f"Radiology, audio1 on 2026-12-25-1200-0001-0002:{RIGHT}and that is all",
        f"caf\udce9 é é {RIGHT}".encode(errors="surrogateescape"),
    ],
)
def test_a_code_survives_typing_and_editors(text):
    marks = marks_for({"a.txt": text})
    assert outcomes(marks)[0] == (2, "marked")
    assert marks.strays == []


def test_every_slip_of_one_symbol_is_caught():
    places = [i for i, symbol in enumerate(RIGHT) if symbol != "-" and i > 4]
    slips = {RIGHT[:i] + other + RIGHT[i + 1 :] for i in places for other in ["", *SYMBOLS]}
    slips |= {RIGHT[:i] + RIGHT[i + 1] + RIGHT[i] + RIGHT[i + 2 :] for i in places[:-1]}
    slips = {slip for slip in slips if slip.replace("-", "") != RIGHT.replace("-", "")}
    assert len(slips) > 500
    assert {found.code.bits for slip in slips for found in codes_in(slip)} == {None}


@pytest.mark.parametrize(
    ("files", "status", "words"),
    [
        ({"a.txt": RIGHT[:-3]}, "damaged", "a.txt is mistyped or cut short"),
        ({"a.txt": f"DXO1{RIGHT[4:]}"}, "damaged", "a.txt"),
        ({"s1001.txt": f"{RIGHT[:5]}{RIGHT[7:]}"}, "damaged", "s1001.txt"),
        ({"s1001.txt": code_of("s1001", assignment=course(2))}, "foreign", "other homework"),
        ({"s1001.txt": "Sorry."}, "missing", "s1001.txt has no code"),
        ({"s1001.png": b"\x89PNG\r\n\x1a\n\0\0"}, "missing", "not text"),
        ({"s1001.zip": zipped({"a.txt": RIGHT})[:-30]}, "missing", "Download it again"),
        ({"s1001.xlsx": b"PK\3\4"}, "missing", "damaged"),
        ({}, "missing", "No code was found"),
    ],
)
def test_a_fault_is_reported_by_name_and_scores_nothing(files, status, words):
    marks = marks_for(files | {"b.txt": PARTLY})
    assert outcomes(marks) == [(None, status), (1, "marked"), MISSING, MISSING]
    assert re.match(rf"Red Circle \(s1001\): {status}\. .*{words}", report.concerns(marks)[0])


def test_what_is_nobodys_is_reported_by_its_place():
    foreign = code_of("s1001", assignment=course(2))
    marks = marks_for({"all.txt": f"{RIGHT}\n\n{foreign}\nDIO1-ABCD", "empty.txt": ""})
    assert [re.search(r"\w+\.txt(, line \d)?", stray)[0] for stray in marks.strays] == [
        "all.txt, line 3",
        "all.txt, line 4",
        "empty.txt",
    ]


def test_the_best_of_several_codes_counts_and_a_slip_beside_it_is_told():
    marks = marks_for({"a.txt": f"{RIGHT[:-1]}\n\n{RIGHT}\n{code_of('s1001', wrong={1})}"})
    assert outcomes(marks)[0] == (2, "repeated")
    assert re.search("the best counts.*mistyped", report.concerns(marks)[0])


def test_a_grade_or_a_date_is_not_taken_for_an_id():
    numbered = set_for("id\n1\n2\n100\n1225", count=1)
    code = code_of("2", assignment=numbered)
    marks = marks_for({"week 1.csv": f"Grade,Date,Code\n1.00,12-25,{code}"}, numbered)
    assert outcomes(marks) == [MISSING, (1, "marked"), MISSING, MISSING]


def test_a_wrong_answer_is_told_a_clue_that_really_fails():
    (words,) = report.feedback(marks_for({"a.txt": PARTLY}).students["s1002"])
    puzzle = course().puzzles["s1002"][1]
    cell = re.match(r"Puzzle 2: Current leaks from (\w) to (\w)", words).groups()
    assert cell in broken_by_networkx(puzzle, puzzle.answer[1:])


def test_the_marks_have_the_rosters_columns_and_no_formula():
    odd = set_for("Name,score,Student ID\n=1+1,x,007\nGreen,y,008", count=1)
    marks = marks_for({"a\x07.txt": code_of("007", assignment=odd) * 2}, odd)
    rows = list(csv.reader(io.StringIO(report.marks_csv(marks).decode("utf-8-sig"))))
    assert [row[:7] for row in rows] == [
        ["Name", "score (roster)", "Student ID", "id", "score", "out of", "status"],
        ["'=1+1", "x", "007", "007", "1", "1", "marked"],
        ["Green", "y", "008", "008", "", "1", "missing"],
    ]
    sheet = load_workbook(io.BytesIO(report.marks_workbook(marks))).active
    assert [cell.value for cell in sheet[2][:5]] == ["=1+1", "x", "007", "007", 1]
    assert (sheet["A2"].data_type, sheet["E3"].value) == ("s", None)
