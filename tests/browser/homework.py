"""What a teacher and a student do with homework, one step to a function."""

import csv
import json
import subprocess
import sys
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import quote

from playwright.sync_api import expect

import diodes
from tests.browser.harness import Visitor
from tests.browser.playing import TOUCH


def run_diodes(*arguments):
    command = [sys.executable, "-m", "diodes", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


def set_homework(folder, students, *options):
    """Runs `diodes homework --out folder`. Returns each student's puzzles, with their answers."""
    roster = folder.with_name(f"{folder.name}-roster.csv")
    roster.write_text("\n".join(["id", *students]), encoding="utf-8")
    run_diodes("homework", "--roster", roster, "--seed", 1, "--out", folder, *options)
    return puzzles_in((folder / "assignment.json").read_text())


def puzzles_in(assignment_text):
    return {
        student: [diodes.loads(json.dumps(puzzle)) for puzzle in puzzles]
        for student, puzzles in json.loads(assignment_text)["students"].items()
    }


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@contextmanager
def published(folder):
    """The address of the homework's site, on a static host and under a path."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=folder)) as host:
        threading.Thread(target=host.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield f"http://localhost:{host.server_port}/site"
        finally:
            host.shutdown()


@contextmanager
def student_at(browser, site, student=None, **options):
    """A student on a phone of their own, at their first puzzle. With no id, at the form."""
    visitor = Visitor(browser, site, **TOUCH | options)
    try:
        visitor.page.goto(f"{site}/?student={quote(student)}" if student else f"{site}/")
        yield visitor
    finally:
        visitor.leave()


def turn_to(visitor, number):
    visitor.page.get_by_role("navigation").get_by_role("button").nth(number - 1).click()


def place(visitor, arcs):
    for arc in arcs:
        visitor.half(*arc).click()


def solve(visitor, number, puzzle):
    turn_to(visitor, number)
    place(visitor, [arc for arc in puzzle.answer if arc not in puzzle.given_blocked])
    expect(visitor.page.locator(".sentence")).to_contain_text("Solved")


def get_wrong(visitor, number, puzzle):
    """All but one of its diodes. Returns the placement."""
    turn_to(visitor, number)
    left_out, *placed = [arc for arc in puzzle.answer if arc not in puzzle.given_blocked]
    place(visitor, placed)
    return [arc for arc in puzzle.answer if arc != left_out]


def hand_in_code(visitor):
    return visitor.page.get_by_role("textbox", name="Hand-in code").input_value()


def do_homework(browser, site, student, puzzles, wrong=()):
    """Solves all but the puzzles whose numbers are in `wrong`. Returns the hand-in code."""
    with student_at(browser, site, student) as visitor:
        for number, puzzle in enumerate(puzzles, 1):
            (get_wrong if number in wrong else solve)(visitor, number, puzzle)
        return hand_in_code(visitor)


def mark_homework(folder, codes):
    """Runs `diodes mark` on a file from each student. Returns each one's row of the marks."""
    pile, marks = folder / "handed-in", folder / "marks.csv"
    pile.mkdir(exist_ok=True)
    for student, code in codes.items():
        (pile / f"{student}.html").write_text(f"<p>Here is my code:</p><p>{code}</p>")
    run_diodes("mark", folder, pile, "--out", marks)
    return rows_by_id(marks.read_text(encoding="utf-8-sig"))


def rows_by_id(text):
    return {row["id"]: row for row in csv.DictReader(text.removeprefix("\ufeff").splitlines())}
