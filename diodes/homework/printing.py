"""An assignment on paper: a sheet for each student, and the key in a file of its own."""

from io import BytesIO
from typing import NamedTuple

from reportlab.graphics import renderPDF
from reportlab.graphics.shapes import Drawing
from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, Paragraph

from diodes.files.worksheet import (
    BODY,
    HEADING,
    MARGIN,
    MOST_NODES,
    RULES,
    node_labels,
    notes_on,
    printable,
)
from diodes.files.worksheet_figures import FAINT, diode_legend, schematic, table_figure
from diodes.homework.assignment import Assignment
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.solvers.search import Progress, Slices

WIDTH, TOP = A4[0] - 2 * MARGIN, A4[1] - MARGIN
NAME_HEIGHT, RULES_HEIGHT, NOTE_HEIGHT = 24, 66, 26
# The least and the most that a puzzle's row may take. The least keeps its table legible.
POINTS_PER_NODE, TALLEST = 13, 230
KEY_COLUMNS, KEY_HEIGHT = 5, 86


class Printed(NamedTuple):
    sheets: bytes
    key: bytes


def printing(assignment: Assignment, progress: Progress) -> Slices[Printed]:
    """`progress.work` counts the students who are done."""
    everyone = [puzzle for puzzles in assignment.puzzles.values() for puzzle in puzzles]
    nodes = max(len(puzzle.network.nodes) for puzzle in everyone)
    if nodes > MOST_NODES:
        raise InputError(f"These puzzles have over {MOST_NODES} nodes, too many to print legibly.")
    title = assignment.terms.title
    sheets, key = _Pages(title), _Pages(f"Key to {title}")
    for student, puzzles in assignment.puzzles.items():
        heading = f"{printable(title, 40)}: {printable(assignment.roster.label(student), 120)}"
        _sheet(sheets, heading, puzzles, nodes)
        _key(key, f"Key to {heading}", puzzles, nodes)
        progress.work += 1
        yield
    return Printed(sheets.finished(), key.finished())


class _Pages:
    """A PDF that is filled from the top. `y` is how far down it has got."""

    def __init__(self, title: str) -> None:
        self._file = BytesIO()
        self.canvas = Canvas(self._file, A4, invariant=True)
        self.canvas.setTitle(title)
        self.y = TOP

    def has_room(self, height: float) -> bool:
        return self.y - height >= MARGIN - 1

    def turn(self) -> None:
        self.canvas.showPage()
        self.y = TOP

    def write(self, paragraph: Flowable, x: float = 0, width: float = WIDTH) -> float:
        """Returns its height."""
        _, height = paragraph.wrap(width, TOP)
        paragraph.drawOn(self.canvas, MARGIN + x, self.y - height)
        return height

    def draw(self, drawing: Drawing, x: float, height: float) -> None:
        """In the middle of a row of that height."""
        renderPDF.draw(drawing, self.canvas, MARGIN + x, self.y - (height + drawing.height) / 2)

    def rule(self) -> None:
        self.canvas.setStrokeColor(FAINT)
        self.canvas.setLineWidth(0.5)
        self.canvas.line(MARGIN, self.y, MARGIN + WIDTH, self.y)
        self.y -= 4

    def finished(self) -> bytes:
        self.canvas.save()
        return self._file.getvalue()


def _sheet(pages: _Pages, heading: str, puzzles: list[Puzzle], nodes: int) -> None:
    first = pages.canvas.getPageNumber()
    pages.y -= pages.write(Paragraph(heading, HEADING)) + 6
    pages.write(Paragraph(RULES, BODY), width=WIDTH - 155)
    pages.draw(diode_legend(), WIDTH - 150, RULES_HEIGHT)
    pages.y -= RULES_HEIGHT
    # Every student's has the same size, so that each has as many pages.
    share = (TOP - MARGIN - 2 * NAME_HEIGHT - RULES_HEIGHT) / len(puzzles)
    has_notes = any(notes_on(puzzle, node_labels(puzzle)) for puzzle in puzzles)
    row = max(min(share, TALLEST), POINTS_PER_NODE * (nodes + 1.5) + NOTE_HEIGHT * has_notes)
    for number, puzzle in enumerate(puzzles, 1):
        if not pages.has_room(row):
            pages.turn()
            pages.y -= pages.write(Paragraph(heading, HEADING)) + 6
        _exercise(pages, number, puzzle, row)
    pages.turn()
    # So that on both sides of the paper, no sheet has two students.
    if (count := pages.canvas.getPageNumber() - first) > 1 and count % 2:
        pages.turn()


def _exercise(pages: _Pages, number: int, puzzle: Puzzle, row: float) -> None:
    bottom, labels = pages.y - row, node_labels(puzzle)
    pages.rule()
    pages.write(Paragraph(f"{number}.", HEADING))
    for note in notes_on(puzzle, labels):
        pages.y -= pages.write(note, 20, WIDTH - 20)
    height = pages.y - bottom - 4
    pages.draw(schematic(puzzle, labels, puzzle.given_blocked, WIDTH / 2, height), 12, height)
    pages.draw(table_figure(puzzle.table, labels, height), WIDTH / 2 + 16, height)
    pages.y = bottom


def _key(pages: _Pages, heading: str, puzzles: list[Puzzle], nodes: int) -> None:
    columns = KEY_COLUMNS if nodes <= 8 else 3 if nodes <= 12 else 2
    width, height = WIDTH / columns, KEY_HEIGHT * KEY_COLUMNS / columns
    for start in range(0, len(puzzles), columns):
        is_new_page = not pages.has_room(height + 2 * NAME_HEIGHT)
        if is_new_page:
            pages.turn()
        if is_new_page or not start:
            pages.rule()
            pages.y -= pages.write(Paragraph(heading, BODY)) + 2
        for place, puzzle in enumerate(puzzles[start : start + columns]):
            pages.write(Paragraph(f"{start + place + 1}.", BODY), place * width)
            figure = schematic(puzzle, node_labels(puzzle), puzzle.answer or (), width - 8, height)
            pages.draw(figure, place * width + 8, height)
        pages.y -= height
