"""Marking: each code goes to the student whose puzzles it is for, and the verifier judges it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from operator import eq
from pathlib import PurePosixPath
from typing import Literal, NamedTuple, TypeAlias

from diodes.homework.assignment import Assignment
from diodes.homework.code import Code, Found, codes_in, placements_in
from diodes.homework.senders import Senders
from diodes.homework.submissions import Passage, Submission
from diodes.model.verification import Verification, verify

Status: TypeAlias = Literal["marked", "repeated", "copied", "damaged", "foreign", "missing"]
LINES_READ = 9


class HandIn(NamedTuple):
    """A code, where it was found, and who seems to have sent it."""

    code: Code
    place: str
    sender: str | None


class Attempt(NamedTuple):
    checks: list[Verification]
    hand_in: HandIn

    @property
    def score(self) -> int:
        return sum(map(bool, self.checks))


@dataclass
class Mark:
    """All that was found for one student. Each of the `faults` has a sentence to explain it."""

    attempts: list[Attempt] = field(default_factory=list)
    faults: list[tuple[Status, str]] = field(default_factory=list)

    @property
    def best(self) -> Attempt | None:
        return max(self.attempts, key=lambda attempt: attempt.score, default=None)

    @property
    def score(self) -> int | None:
        """None, and not 0, without a sound code of their own."""
        return self.best.score if self.best else None

    @property
    def status(self) -> Status:
        if self.attempts:
            return "repeated" if len(self.attempts) > 1 else "marked"
        kinds = {kind for kind, _ in self.faults}
        order: tuple[Status, ...] = ("copied", "damaged", "foreign")
        return next((kind for kind in order if kind in kinds), "missing")


@dataclass(frozen=True)
class Marks:
    """`strays` are sentences about what could be put down to no student."""

    assignment: Assignment
    students: dict[str, Mark]
    strays: list[str]


def marked(assignment: Assignment, submissions: Sequence[Submission]) -> Marks:
    marker = _Marker(assignment)
    for submission in submissions:
        marker.take(submission)
    return marker.marks


class _Marker:
    def __init__(self, assignment: Assignment) -> None:
        self.assignment, self.senders = assignment, Senders(assignment.roster)
        self.owners = {tag: student for student, tag in assignment.tags.items()}
        self.marks = Marks(assignment, {student: Mark() for student in assignment.puzzles}, [])

    def take(self, submission: Submission) -> None:
        hand_ins = list(dict.fromkeys(self._hand_ins(submission)))
        for hand_in in hand_ins:
            self._judge(hand_in)
        if not hand_ins:
            path, fault = submission.path, submission.fault
            words = f"{path} could not be read. {fault}" if fault else f"{path} has no code."
            self._note(self._named_by(path), "missing", words)

    def _hand_ins(self, submission: Submission) -> Iterator[HandIn]:
        found = [(passage, self._codes(passage)) for passage in submission.passages]
        # A file of many students' codes is the teacher's, whatever its name.
        tags = {it.code.tag for _, codes in found for it in codes}
        author = self._named_by(submission.path) if len(tags) <= 2 else None
        for passage, codes in found:
            is_table = bool(passage.row) and len(found) > 2
            line, counted_to = 1, 0
            for it, beside in zip(codes, self._named_beside(passage.text, codes), strict=True):
                line, counted_to = line + passage.text.count("\n", counted_to, it.start), it.start
                spot = passage.row or (f"line {line}" if len(codes) > 1 else "")
                place = ", ".join(filter(None, (submission.path, spot)))
                yield HandIn(it.code, place, (beside or author) if is_table else (author or beside))

    def _codes(self, passage: Passage) -> list[Found]:
        found = codes_in(passage.text)
        return [it for it in found if not it.is_doubtful or it.code.tag in self.owners]

    def _named_by(self, path: str) -> str | None:
        return self.senders.named_in(PurePosixPath(path).with_suffix("").parts)

    def _named_beside(self, text: str, codes: list[Found]) -> list[str | None]:
        """For each code, who is named on its line, or else on the nearest line that names anyone.

        Names may head the codes or follow them. The reading that fits more codes is taken.
        """
        edges = [0, *(edge for it in codes for edge in (it.start, it.end)), len(text)]
        gaps = [
            text[start:end].split("\n") for start, end in zip(edges[::2], edges[1::2], strict=True)
        ]
        above, below = [], []
        for place, (before, after) in enumerate(pairwise(gaps)):
            own_line = f"{before[-1]}\t{after[0]}"
            # A gap's outer lines belong to the codes on either side of it.
            is_first, is_last = place == 0, place == len(codes) - 1
            above.append(
                self._first_named([own_line, *reversed(before[0 if is_first else 1 : -1])])
            )
            below.append(self._first_named([own_line, *after[1 : None if is_last else -1]]))
        owners = [self.owners.get(it.code.tag, "") for it in codes]
        return max(above, below, key=lambda names: sum(map(eq, names, owners)))

    def _first_named(self, lines: list[str]) -> str | None:
        names = (self.senders.named_in(line.split("\t")) for line in lines[:LINES_READ])
        return next(filter(None, names), None)

    def _judge(self, hand_in: HandIn) -> None:
        code, place, sender = hand_in
        owner = self.owners.get(code.tag)
        if owner is None and code.bits is not None:
            words = f"The code in {place} is for other homework, or for someone not on the roster."
            self._note(sender, "foreign", words)
            return
        puzzles = self.assignment.puzzles[owner] if owner else []
        if owner is None or (placements := placements_in(code, puzzles)) is None:
            words = f"The code in {place} is mistyped or cut short."
            self._note(sender or owner, "damaged", words)
            return
        checks = list(map(verify, puzzles, placements))
        self.marks.students[owner].attempts.append(Attempt(checks, hand_in))
        if sender and sender != owner:
            label = self.assignment.roster.label
            self._note(sender, "copied", f"The code in {place} is that of {label(owner)}.")

    def _note(self, student: str | None, kind: Status, words: str) -> None:
        if student:
            self.marks.students[student].faults.append((kind, words))
        else:
            self.marks.strays.append(words)
