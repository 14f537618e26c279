"""The class list, as Moodle, Canvas or a spreadsheet saves it."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from anyascii import anyascii

from diodes.files import disk, limits
from diodes.files.reading.document import Source
from diodes.files.reading.encoding import decoded
from diodes.homework.tables import Row, csv_rows, sheets_of
from diodes.model.errors import InputError, shown
from diodes.model.words import listed

MOST_STUDENTS, MOST_COLUMNS, LONGEST_ID = 2_000, 500, 100
# Headings, as `squeezed` gives them. A student must know their id, so Canvas's own "ID" and
# Moodle's "Identifier" come after the ids that a university gives out.
ID_HEADINGS = (
    *("studentid", "studentnumber", "studentno", "idnumber", "sisuserid", "sisloginid"),
    *("matriculationnumber", "matrikelnummer", "id", "userid", "netid", "username", "login"),
    *("emailaddress", "email", "emailadresse", "identifier"),
)
FULL_NAMES = ("fullname", "name", "studentname", "student")
FIRST_NAMES = ("firstname", "givenname", "forename", "vorname", "prenom", "nombre")
LAST_NAMES = ("lastname", "surname", "familyname", "nachname", "nom", "apellidos")
# Canvas puts these in the column of names.
NOT_STUDENTS = ("Points Possible", "Student, Test", "Test Student")
HEADER_WITHIN = 10


def squeezed(text: str) -> str:
    """Only its letters and digits, in lower-case ASCII."""
    return re.sub(r"[^a-z0-9]", "", anyascii(text).lower())


def folded(student: str) -> str:
    """An id without what a student may type differently. `web/homework/code.js` does the same."""
    return "".join(unicodedata.normalize("NFKC", student).lower().split())


@dataclass(frozen=True)
class Roster:
    """Each row has a cell for each column, and an id that no other row has."""

    columns: list[str]
    rows: list[list[str]]
    id_column: str

    @cached_property
    def students(self) -> dict[str, dict[str, str]]:
        """Each student's cells by heading, under their id."""
        records = (dict(zip(self.columns, row, strict=True)) for row in self.rows)
        return {record[self.id_column]: record for record in records}

    def name(self, student: str) -> str:
        """Empty if the roster has no names."""
        cells = [self.students[student][column] for column in self._name_columns]
        return " ".join(filter(None, cells))

    def label(self, student: str) -> str:
        name = self.name(student)
        return f"{name} ({student})" if name and name != student else student

    @cached_property
    def _name_columns(self) -> list[str]:
        first, last = headed(self.columns, FIRST_NAMES), headed(self.columns, LAST_NAMES)
        if first and last:
            return [first[0], last[0]]
        return [*first[:1], *headed(self.columns, FULL_NAMES)[:1], *last[:1]]


def headed(columns: Sequence[str], headings: Sequence[str]) -> list[str]:
    """The columns that have these headings, in the order of the headings."""
    plain = [(squeezed(column), column) for column in columns]
    return [column for heading in headings for name, column in plain if name == heading]


@dataclass(frozen=True)
class ClassList:
    """A roster's file as it was read, before a column has been chosen for the ids."""

    columns: list[str]
    rows: list[Row]
    notices: list[str]

    def likely_id_column(self) -> str | None:
        """The first known heading whose column can serve, or else the first that has any ids."""
        if "id" in self.columns:
            return "id"
        known = [column for column in headed(self.columns, ID_HEADINGS) if any(self._at(column))]
        sound = [column for column in known if not self._fault(column)]
        return next(iter(sound + known), None)

    def roster(self, id_column: str | None = None) -> Roster:
        wanted = id_column or self.likely_id_column()
        alike = [column for column in self.columns if column.lower() == (wanted or "").lower()]
        if wanted is None or not alike:
            missing = f"is headed {shown(wanted)}" if wanted else "is known to hold ids"
            choices = listed(map(shown, self.columns[:12]), "or")
            raise InputError(
                f"No column {missing}. Head one of them 'id', or choose {choices} as the id column."
            )
        column = wanted if wanted in alike else alike[0]
        if fault := self._fault(column):
            raise InputError(f"{fault} Correct the roster, or choose another id column.")
        return Roster(self.columns, [row.cells for row in self.rows], column)

    def _at(self, column: str) -> list[str]:
        place = self.columns.index(column)
        return [row.cells[place] for row in self.rows]

    def _fault(self, column: str) -> str | None:
        seen: dict[str, int] = {}
        for (number, _), student in zip(self.rows, self._at(column), strict=True):
            if not student:
                return f"Row {number} has nothing under {shown(column)}."
            if len(student) > LONGEST_ID or not student.isprintable():
                return f"Row {number} has {shown(student)}, which nobody could type as an id."
            if re.fullmatch(r"\d[.,]\d+E\+\d+", student):
                return f"Row {number} has {student}: a spreadsheet has rounded that id."
            if (earlier := seen.setdefault(folded(student), number)) != number:
                return f"Rows {earlier} and {number} have the same id, {shown(student)}."
        return None


def class_list(content: bytes, encoding: str | None = None) -> ClassList:
    disk.check_size(content)
    rows, notices = _rows_in(content, encoding)
    if not rows:
        raise InputError("The roster is empty.")
    known = (*ID_HEADINGS, *FULL_NAMES, *LAST_NAMES)
    top = next((i for i, row in enumerate(rows[:HEADER_WITHIN]) if headed(row.cells, known)), 0)
    body = [row for row in rows[top + 1 :] if _is_student(row, rows[top])]
    if not body:
        raise InputError("The roster has no students. It needs a row of headings, then a row each.")
    limits.check(len(body), MOST_STUDENTS, "students")
    kept = {row.number for row in (rows[top], *body)}
    notices += [
        f"Skipped row {row.number}, {shown(next(filter(None, row.cells)))}, which is no student."
        for row in rows
        if row.number not in kept
    ]
    width = max(len(row.cells) for row in rows[top:])
    limits.check(width, MOST_COLUMNS, "columns")
    header, *body = (
        Row(number, cells + [""] * (width - len(cells))) for number, cells in (rows[top], *body)
    )
    return ClassList(_distinct(header.cells), body, notices)


def _rows_in(content: bytes, encoding: str | None) -> tuple[list[Row], list[str]]:
    if Source("", content).is_workbook:
        filled = {title: rows for title, rows in sheets_of(content).items() if rows}
        title = next(iter(filled), "")
        notices = [f"Read only the first sheet, {shown(title)}."] if len(filled) > 1 else []
        return filled.get(title, []), notices
    text, notices = decoded(content, encoding)
    if "\0" in text or text.startswith("%PDF"):
        raise InputError("This is not a roster. Save the class list as CSV or as a workbook.")
    return csv_rows(text), notices


def _is_student(row: Row, header: Row) -> bool:
    if header.cells[:2] != ["Student", "ID"]:
        return True
    # Canvas also has a row of posting policies, with no name.
    return bool(row.cells[0]) and row.cells[0] not in NOT_STUDENTS


def _distinct(headings: list[str]) -> list[str]:
    columns: list[str] = []
    for number, heading in enumerate(headings, 1):
        is_new = heading and heading not in columns
        columns.append(heading if is_new else f"{heading} (column {number})".strip())
    return columns
