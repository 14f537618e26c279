from dataclasses import replace
from io import BytesIO

import pytest
from pypdf import PdfReader
from reportlab.graphics.shapes import Circle, Polygon, String

import diodes
from diodes.files.worksheet import worksheet
from diodes.files.worksheet_figures import schematic, table_figure
from tests.game.playing import graded
from tests.support import SQUARE, puzzle_of


def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def shapes(drawing, kind):
    return [shape for shape in drawing.contents if isinstance(shape, kind)]


@pytest.mark.parametrize("level", ["easy", "expert"])
def test_three_puzzles_a_page_and_the_key_apart(level):
    puzzles = [graded(level, seed % 5) for seed in range(6)]
    first, second, key = pages(worksheet(puzzles))
    assert "Name" in first
    assert "This diode stops A to B." in first
    for number, puzzle in enumerate(puzzles, 1):
        assert f"{number}. {puzzle.title}" in (first if number <= 3 else second)
        assert f"{number}. {puzzle.title}: {len(puzzle.answer)} diodes" in key


def test_a_diode_sits_by_the_node_that_it_stops_and_points_at_it():
    puzzle = puzzle_of("AB", "AB", ["-0", "1-"], positions={"A": (50, 250), "B": (550, 250)})
    drawing = schematic(puzzle, "AB", [("A", "B")], 300, 250)
    a, b = (node.cx for node in shapes(drawing, Circle))
    (triangle,) = shapes(drawing, Polygon)
    tip, *base = sorted(triangle.points[::2])
    assert a < tip < base[0] == pytest.approx(base[1])
    assert base[0] < (a + b) / 2


def test_rows_are_from_and_columns_are_to():
    drawing = table_figure(puzzle_of("AB", "AB", ["-0", "1-"]).table, "AB", 200)
    at = {text.text: text for text in shapes(drawing, String)}
    assert at["0"].x > at["1"].x > at["from"].x
    assert at["to"].y > at["0"].y > at["1"].y


def test_other_scripts_and_markup_are_printed_as_text():
    network = diodes.Network(["Москва", "<b>é&"], [("Москва", "<b>é&")])
    table = diodes.Table(network.nodes, ["-1", "?-"])
    puzzle = diodes.Puzzle(network, table, title="東京 <i>", diode_count=diodes.DiodeCount(0, 1))
    first, _ = pages(worksheet([puzzle], keys=[[]]))
    assert "DongJing <i> Use at most 1 diode. A Moskva, B <b>é&" in first


@pytest.mark.parametrize(
    ("puzzles", "keys", "words"),
    [
        ([], None, "1 to 60 puzzles"),
        ([SQUARE], None, "no answer"),
        ([SQUARE], [], "0 keys came with 1 puzzle"),
        ([replace(SQUARE, answer=())], None, "does not solve it"),
        ([diodes.generate("ring", 21)], None, "over 20 nodes"),
    ],
)
def test_what_cannot_be_printed_is_refused(puzzles, keys, words):
    with pytest.raises(diodes.InputError, match=words):
        worksheet(puzzles, keys)
