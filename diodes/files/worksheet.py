"""Puzzles on paper: a PDF with the rules, the puzzles, and the key on pages of its own."""

import math
from collections.abc import Iterable, Sequence
from io import BytesIO
from typing import Any
from xml.sax.saxutils import escape

from anyascii import anyascii
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, PageBreak, Paragraph, SimpleDocTemplate
from reportlab.platypus import Table as Grid

from diodes.files.worksheet_figures import (
    BOLD,
    FAINT,
    REGULAR,
    diode_legend,
    schematic,
    table_figure,
)
from diodes.model.errors import InputError
from diodes.model.families import node_name
from diodes.model.network import Arc, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.verification import verify
from diodes.model.words import counted

MOST_PUZZLES, MOST_NODES = 60, 20
MARGIN, WIDTH = 36, A4[0] - 84
KEY_COLUMNS, KEY_HEIGHT, TITLE_IN_KEY = 2, 205, 60
# Three puzzles fit a page. The first page has the rules too, so the first three are lower.
FIRST_PAGE, FIRST_HEIGHT, HEIGHT = 3, 186, 222

TITLE = ParagraphStyle("title", fontName=BOLD, fontSize=20, leading=24)
HEADING = ParagraphStyle("heading", fontName=BOLD, fontSize=11, leading=14)
BODY = ParagraphStyle("body", fontName=REGULAR, fontSize=9.5, leading=12.5)

RULES = (
    "<b>Draw diodes on the wires so that every measurement in the table holds.</b> Read from a "
    "row to a column: <b>1</b> means that current can get from the one node to the other, by any "
    "route; <b>0</b> means that it cannot; <b>?</b> may be either. A bare wire conducts both ways. "
    "A diode next to a node stops current leaving that node along that wire. A wire can hold two "
    "diodes, one at each end."
)
GIVEN = "Padlocked directions are given: a diode stays, and an arrow stays open."


def worksheet(
    puzzles: Sequence[Puzzle], keys: Sequence[Iterable[Arc] | None] | None = None
) -> bytes:
    """`keys` has a solution for each puzzle. Where it has none, the puzzle's answer serves."""
    if not 1 <= len(puzzles) <= MOST_PUZZLES:
        raise InputError(f"A worksheet holds 1 to {MOST_PUZZLES} puzzles, not {len(puzzles):,}.")
    keys = [None] * len(puzzles) if keys is None else keys
    if len(keys) != len(puzzles):
        raise InputError(
            f"{counted(len(keys), 'key')} came with {counted(len(puzzles), 'puzzle')}."
        )
    numbered = list(enumerate(puzzles, 1))
    solved = [_key(*item, key) for item, key in zip(numbered, keys, strict=True)]
    story = [*_header(), *(_exercise(*item) for item in numbered), PageBreak(), *_key_pages(solved)]
    file = BytesIO()
    SimpleDocTemplate(
        file,
        pagesize=A4,
        leftMargin=MARGIN,
        rightMargin=MARGIN,
        topMargin=MARGIN,
        bottomMargin=MARGIN,
        title="Diodes worksheet",
        invariant=True,
    ).build(story, onFirstPage=_page_number, onLaterPages=_page_number)
    return file.getvalue()


def _header() -> list[Flowable]:
    name = Paragraph(f"Name {'_' * 36} &nbsp; Date {'_' * 12}", BODY)
    return [
        _grid([[Paragraph("Diodes", TITLE), name]], [WIDTH - 330, 330], "BOTTOM"),
        _grid([[Paragraph(RULES, BODY), diode_legend()]], [WIDTH - 155, 155]),
    ]


def _exercise(number: int, puzzle: Puzzle) -> Flowable:
    labels = node_labels(puzzle)
    height = FIRST_HEIGHT if number <= FIRST_PAGE and len(labels) <= 12 else HEIGHT
    notes = notes_on(puzzle, labels)
    height -= len(notes) * math.ceil(BODY.leading)  # So that three still fit a page.
    figures = [
        schematic(puzzle, labels, puzzle.given_blocked, WIDTH / 2, height),
        table_figure(puzzle.table, labels, height),
    ]
    caption = [_heading(number, puzzle.title), *notes]
    # One cell, so that no page break parts a puzzle from its heading.
    block = _grid([[[*caption, _grid([figures], [WIDTH / 2] * 2, padding=0)]]], [WIDTH])
    block.setStyle([("LINEABOVE", (0, 0), (-1, 0), 0.5, FAINT)])
    return block


def _key(number: int, puzzle: Puzzle, key: Iterable[Arc] | None) -> list[Flowable]:
    if len(puzzle.network.nodes) > MOST_NODES:
        raise InputError(f"Puzzle {number} has over {MOST_NODES} nodes, too many to print legibly.")
    diodes, width = _checked_solution(number, puzzle, key), WIDTH / KEY_COLUMNS
    figure = schematic(puzzle, node_labels(puzzle), diodes, width, KEY_HEIGHT)
    about = ": ".join(filter(None, (puzzle.title[:TITLE_IN_KEY], counted(len(diodes), "diode"))))
    return [_heading(number, about), figure]


def _checked_solution(number: int, puzzle: Puzzle, key: Iterable[Arc] | None) -> Placement:
    if (key := puzzle.answer if key is None else key) is None:
        raise InputError(f"Puzzle {number} has no answer to print in the key. Solve it first.")
    if not (check := verify(puzzle, key)):
        raise InputError(f"The key to puzzle {number} does not solve it. {check}")
    return check.blocked


def _key_pages(keys: list[list[Flowable]]) -> list[Flowable]:
    keys = keys + [[]] * (-len(keys) % KEY_COLUMNS)
    rows = [keys[start : start + KEY_COLUMNS] for start in range(0, len(keys), KEY_COLUMNS)]
    note = Paragraph("Any placement that matches every measurement is right.", BODY)
    return [Paragraph("Key", TITLE), note, _grid(rows, [WIDTH / KEY_COLUMNS] * KEY_COLUMNS, "TOP")]


def _heading(number: int, text: str) -> Flowable:
    return Paragraph(f"{number}. &nbsp;{printable(text, 80)}", HEADING)


def notes_on(puzzle: Puzzle, labels: Sequence[str]) -> list[Flowable]:
    rules = [GIVEN] if puzzle.given else []
    if count := puzzle.diode_count:
        rules.append(f"Use {count}{' in all' if puzzle.given_blocked else ''}.")
    notes = [" ".join(rules)] if rules else []
    if labels != puzzle.network.nodes:
        names = zip(labels, puzzle.network.nodes, strict=True)
        notes.append(", ".join(f"<b>{label}</b> {printable(name, 30)}" for label, name in names))
    return [Paragraph(note, BODY) for note in notes]


def node_labels(puzzle: Puzzle) -> tuple[str, ...]:
    """The names if they all fit in a node. Otherwise letters, which a note explains."""
    names = puzzle.network.nodes
    if all(len(name) <= 2 and _in_font(name) for name in names):
        return names
    return tuple(map(node_name, range(len(names))))


def printable(text: str, most: int) -> str:
    """Scripts that the built-in font lacks are spelt in Latin letters."""
    spelt = "".join(letter if _in_font(letter) else anyascii(letter) for letter in text)
    return escape(spelt if len(spelt) <= most else spelt[: most - 1] + "…")


def _in_font(text: str) -> bool:
    return text.isprintable() and text.encode("cp1252", "ignore").decode("cp1252") == text


def _grid(
    rows: Sequence[list[Any]], widths: list[float], align: str = "MIDDLE", padding: int = 6
) -> Grid:
    spaces = {"LEFT": 0, "RIGHT": 0, "TOP": padding, "BOTTOM": padding}
    style = [(f"{side}PADDING", (0, 0), (-1, -1), space) for side, space in spaces.items()]
    return Grid(rows, widths, style=[*style, ("VALIGN", (0, 0), (-1, -1), align)])


def _page_number(canvas: Canvas, _: object) -> None:
    canvas.setFont(REGULAR, 8)
    canvas.drawCentredString(A4[0] / 2, MARGIN * 0.7, str(canvas.getPageNumber()))
