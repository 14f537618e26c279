"""The marks as a table to import, and as sentences for the teacher."""

from collections import Counter

from diodes.files.spelling import defused_within
from diodes.files.writing.sheets import Rows, csv_of
from diodes.homework.marking import Mark, Marks
from diodes.model.verification import Verification
from diodes.model.words import counted, listed

ADDED = ("id", "score", "out of", "status", "notes", "feedback")
MOST_NOTES = 10


def feedback(mark: Mark) -> list[str]:
    """For each puzzle that is not solved, a clue that fails."""
    checks = enumerate(mark.best.checks if mark.best else (), 1)
    return [f"Puzzle {number}: {_failure(check)}" for number, check in checks if not check]


def _failure(check: Verification) -> str:
    if not check.broken:
        return str(check)
    is_untouched = check.blocked == check.puzzle.given_blocked
    others = len(check.broken) - 1
    more = (
        f" {counted(others, 'more clue')} {'fails' if others == 1 else 'fail'}." if others else ""
    )
    return f"{'No diode was placed. ' * is_untouched}{check.witness(*check.broken[0])}{more}"


def notes(marks: Marks, student: str) -> list[str]:
    """What the teacher should look into. Empty for a student with one sound code of their own."""
    mark, label = marks.students[student], marks.assignment.roster.label
    found = [] if mark.attempts or mark.faults else ["No code was found."]
    if len(mark.attempts) > 1:
        places = [f"{it.hand_in.place} (score {it.score})" for it in mark.attempts[:MOST_NOTES]]
        is_same = len({attempt.hand_in.code for attempt in mark.attempts}) == 1
        found.append(
            f"The same code was found {len(mark.attempts)} times: {listed(places)}."
            if is_same
            else f"{len(mark.attempts)} codes were found, and the best counts: {listed(places)}."
        )
    senders = dict.fromkeys(attempt.hand_in.sender for attempt in mark.attempts)
    if others := [label(sender) for sender in senders if sender not in (None, student) and sender]:
        found.append(f"This student's code was handed in by {listed(others)}.")
    # A picture beside a sound code is no cause for concern.
    faults = [words for kind, words in mark.faults if kind != "missing" or not mark.attempts]
    return found + faults[:MOST_NOTES]


def concerns(marks: Marks) -> list[str]:
    """A line for each student with notes, and for each file or code that is nobody's."""
    label = marks.assignment.roster.label
    lines = [
        f"{label(student)}: {mark.status}. {' '.join(said)}"
        for student, mark in marks.students.items()
        if (said := notes(marks, student))
    ]
    return lines + [f"Sender unknown: {stray}" for stray in marks.strays]


def summary(marks: Marks) -> str:
    scores = [mark.score for mark in marks.students.values() if mark.score is not None]
    words = f"{len(scores):,} of {counted(len(marks.students), 'student')} got a score"
    if scores:
        words += f", on average {sum(scores) / len(scores):.1f} of {marks.assignment.terms.count}"
    unscored = Counter(mark.status for mark in marks.students.values() if mark.score is None)
    causes = [f"{count:,} {status}" for status, count in sorted(unscored.items())]
    return f"{words}. The others' codes: {listed(causes)}." if causes else f"{words}."


def mark_rows(marks: Marks) -> Rows:
    """The roster's own columns, and then ours. A student with no sound code has a blank score."""
    roster, count = marks.assignment.roster, marks.assignment.terms.count
    has_id = roster.id_column == "id"
    added = ADDED[has_id:]
    header = [f"{column} (roster)" if column in added else column for column in roster.columns]
    rows: list[list[str | int]] = [[*header, *added]]
    for student, mark in marks.students.items():
        score = "" if mark.score is None else mark.score
        said = " ".join(notes(marks, student)), " ".join(feedback(mark))
        ours: list[str | int] = [student, score, count, mark.status, *said]
        rows.append([*roster.students[student].values(), *ours[has_id:]])
    return rows


def marks_csv(marks: Marks) -> bytes:
    return csv_of([[defused_within(str(cell)) for cell in row] for row in mark_rows(marks)])


def marks_workbook(marks: Marks) -> bytes:
    # openpyxl is slow to import.
    from diodes.files.writing.workbook import workbook_of

    # A workbook cannot hold control characters, which a file's name may have.
    rows = [
        [cell if isinstance(cell, int) else _printable(cell) for cell in row]
        for row in mark_rows(marks)
    ]
    return workbook_of({"Marks": rows})


def _printable(text: str) -> str:
    return text if text.isprintable() else "".join(it if it.isprintable() else " " for it in text)
