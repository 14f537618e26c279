"""The students' site: one page, which holds no answer, no name and no id."""

import io
import time
import zipfile
from dataclasses import replace
from urllib.parse import quote

from diodes.board import sources
from diodes.board.homework_messages import HomeworkData, HomeworkEntry, HomeworkTask
from diodes.board.linker import linked
from diodes.board.payload import given_data, puzzle_data
from diodes.homework.assignment import Assignment
from diodes.homework.code import digest
from diodes.homework.roster import folded
from diodes.model.puzzle import Puzzle
from diodes.model.table import table_of
from diodes.standalone.page import ABOUT, INDEX, PAGE

KEY_LENGTH = 12
# `diodes homework` replaces a page only if it has this.
MARK = '<meta name="generator" content="Diodes homework">'


def site_data(assignment: Assignment) -> HomeworkData:
    terms = assignment.terms
    salt = digest(f"salt {terms.seed} {terms.level} {terms.count}", KEY_LENGTH)
    keys = {digest(f"{salt} {folded(student)}", KEY_LENGTH): student for student in assignment.tags}
    boards: dict[Puzzle, int] = {}

    def task(puzzle: Puzzle) -> HomeworkTask:
        blank = table_of(puzzle.network.nodes, {})
        board = replace(puzzle, table=blank, answer=None, given_blocked=(), given_open=())
        place = boards.setdefault(board, len(boards))
        return {"board": place, "table": "".join(puzzle.table.rows), "given": given_data(puzzle)}

    # In the order of the digests, since the roster's order would say who is who.
    students: dict[str, HomeworkEntry] = {
        key: {
            "tag": assignment.tags[student],
            "tasks": list(map(task, assignment.puzzles[student])),
        }
        for key, student in sorted(keys.items())
    }
    return {
        "title": terms.title,
        "hints": terms.hints,
        "salt": salt,
        "boards": list(map(puzzle_data, boards)),
        "students": students,
    }


def site_page(assignment: Assignment) -> bytes:
    host = "hosts/homework.js"
    styles = ("board/palette.css", *sources.stylesheets(host), "hosts/page.css", "hosts/site.css")
    return PAGE.format(
        mark=f'{MARK}\n<meta name="robots" content="noindex">',
        about=ABOUT,
        logo=quote(sources.read("logo.svg").strip()),
        installing="",
        styles=sources.styles(*styles),
        data=sources.script_data(site_data(assignment)),
        modules=linked(host),
    ).encode()


def zipped_site(assignment: Assignment) -> bytes:
    packed, entry = io.BytesIO(), zipfile.ZipInfo(INDEX, time.localtime()[:6])
    # Readable by all, or a web server could not read what a teacher has unpacked.
    entry.external_attr = 0o100644 << 16
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr(entry, site_page(assignment), zipfile.ZIP_DEFLATED)
    return packed.getvalue()
