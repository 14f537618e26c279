"""A small class, and what its students hand in."""

import io
import zipfile
from functools import cache

from diodes.game.slicing import finished
from diodes.homework.assignment import Terms
from diodes.homework.code import written
from diodes.homework.marking import marked
from diodes.homework.roster import class_list
from diodes.homework.setting import setting
from diodes.homework.submissions import Pile
from diodes.solvers.search import Progress

IDS = ["s1001", "s1002", "s1003", "s1004"]
ROSTER = """First name,Last name,ID number,Email address
Red,Circle,s1001,rc@example.edu
Grün,Square,s1002,gs@example.edu
Blue,van Star,s1003,bs@example.edu
Red,Circles,s1004,rc2@example.edu
"""


def set_for(roster, level="easy", count=2, seed=1, wires=None, earlier=None):
    terms = Terms("Week 1", level, count, seed, own_network=wires is not None)
    students = class_list(roster.encode()).roster()
    return finished(setting(terms, students, wires, earlier, Progress()))


def roster_of(size):
    return "\n".join(["id", *(f"u{number}" for number in range(size))])


@cache
def course(seed=1):
    return set_for(ROSTER, seed=seed)


def code_of(student, wrong=(), assignment=None):
    """A puzzle whose number is in `wrong` lacks its first diode."""
    assignment = assignment or course()
    puzzles = assignment.puzzles[student]
    placements = [it.answer[number in wrong :] for number, it in enumerate(puzzles, 1)]
    return written(assignment.tags[student], puzzles, placements)


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def marks_for(files, assignment=None):
    pile = Pile()
    for name, content in files.items():
        pile.add(name, content.encode() if isinstance(content, str) else content)
    return marked(assignment or course(), pile.submissions)


def outcomes(marks):
    return [(mark.score, mark.status) for mark in marks.students.values()]
