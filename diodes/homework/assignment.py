"""An assignment, and its file. It has the names and the answers, so only the teacher keeps it."""

import json
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import msgspec

from diodes.files import disk, puzzle_file
from diodes.homework.code import TAG_LENGTH, digest
from diodes.homework.roster import Roster, folded
from diodes.model.errors import InputError, shown
from diodes.model.puzzle import Puzzle

FORMAT, VERSION = "diodes-assignment", 1
FILE_NAME = "assignment.json"


@dataclass(frozen=True)
class Terms:
    """What the teacher chose. `own_network` if the puzzles are on the teacher's wires."""

    title: str
    level: str
    count: int
    seed: int
    hints: bool = False
    own_network: bool = False


@dataclass(frozen=True)
class Assignment:
    terms: Terms
    roster: Roster
    puzzles: dict[str, list[Puzzle]]
    """Each student's, with their answers, under their id."""

    @property
    def wires(self) -> Puzzle | None:
        """A puzzle on the teacher's network, if the homework is on one."""
        return next(iter(self.puzzles.values()))[0] if self.terms.own_network else None

    @cached_property
    def tags(self) -> dict[str, str]:
        """What marks a code as each student's.

        It comes from their id and their puzzles alone, so it outlasts a change to the roster,
        and a code for any other puzzles is foreign.
        """
        return {student: _tag(student, puzzles) for student, puzzles in self.puzzles.items()}


def _tag(student: str, puzzles: list[Puzzle]) -> str:
    questions = [(p.network.wires, p.table.rows, p.given_blocked, p.given_open) for p in puzzles]
    return digest(json.dumps([folded(student), questions]), TAG_LENGTH)


def dumps(assignment: Assignment) -> bytes:
    """With a line for each student."""
    roster = assignment.roster
    keys = {
        "format": FORMAT,
        "version": VERSION,
        "terms": asdict(assignment.terms),
        "roster": {"id_column": roster.id_column, "columns": roster.columns, "rows": roster.rows},
    }
    students = ",\n".join(
        f"{_json(student)}:{_json([json.loads(puzzle_file.dumps(puzzle)) for puzzle in puzzles])}"
        for student, puzzles in assignment.puzzles.items()
    )
    head = "".join(f'"{key}":{_json(value)},\n' for key, value in keys.items())
    return f'{{{head}"students":{{\n{students}\n}}}}\n'.encode()


def _json(value: object) -> str:
    # In ASCII, so that a program which assumes another encoding still reads the names right.
    return json.dumps(value, separators=(",", ":"))


class _Head(msgspec.Struct):
    format: object = None
    version: object = None


class _File(msgspec.Struct):
    terms: Terms
    roster: Roster
    students: dict[str, list[dict[str, Any]]]


def loads(content: bytes) -> Assignment:
    disk.check_size(content)
    file = _decoded(content.removeprefix(b"\xef\xbb\xbf"))
    roster = file.roster
    is_even = all(len(row) == len(roster.columns) for row in roster.rows)
    if not is_even or roster.id_column not in roster.columns or not roster.rows:
        raise InputError("This assignment file is damaged: its roster is incomplete.")
    if roster.students.keys() != file.students.keys():
        raise InputError("This assignment file is damaged: its students are not its roster's.")
    puzzles = {}
    for student in roster.students:
        with disk.blaming(f"The puzzles of {shown(student)} are damaged", ". "):
            puzzles[student] = list(map(puzzle_file.puzzle_in, file.students[student]))
            if len(puzzles[student]) != file.terms.count or not puzzles[student]:
                raise InputError(f"There are {len(puzzles[student])}, not {file.terms.count}.")
    return Assignment(file.terms, roster, puzzles)


def _decoded(content: bytes) -> _File:
    try:
        head = msgspec.json.decode(content, type=_Head)
        if head.format != FORMAT:
            raise InputError(f"This is not an assignment file. Setting homework gives {FILE_NAME}.")
        if head.version != VERSION:
            raise InputError(
                f"This assignment file is version {shown(head.version)}, and this release reads "
                f"version {VERSION}. Upgrade Diodes to open it."
            )
        return msgspec.json.decode(content, type=_File)
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        raise InputError(f"This is not an assignment file, or it is damaged: {error}.") from None
