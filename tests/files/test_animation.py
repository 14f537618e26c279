"""The GIF of a run, read back pixel by pixel."""

from dataclasses import replace
from io import BytesIO

import numpy as np
import pytest
from click.testing import CliRunner
from PIL import Image

import diodes
from diodes.cli import Commands
from diodes.cli.animate import animate
from diodes.files.writing import animation, slide
from diodes.files.writing.raster import DIODE, SOLVED, fitted, width_of
from diodes.game.slicing import finished
from tests.support import SQUARE, puzzle_of

ACROSS = {"A": (100, 250), "B": (500, 250)}


@pytest.fixture(autouse=True)
def few_frames(monkeypatch):
    monkeypatch.setattr(animation, "MOST_FRAMES", 6)


def gif_of(puzzle, **settings):
    history = diodes.solve(puzzle, "paper", history=True, **settings).history
    return finished(animation.animating(puzzle, history, "A run"))


def where(colour, gif, frame=-1):
    picture = Image.open(BytesIO(gif))
    picture.seek(frame % picture.n_frames)
    return np.abs(np.array(picture.convert("RGB"), int) - colour).max(axis=2) < 30


@pytest.mark.parametrize(("rows", "way"), [(["-0", "1-"], 1), (["-1", "0-"], -1)])
def test_a_diode_points_the_way_that_current_flows_and_its_row_is_blue(rows, way):
    blue = where(DIODE, gif_of(puzzle_of("AB", "AB", rows, positions=ACROSS)))
    # From the node that current cannot leave: the bar, the tip, and then the widening triangle.
    heights = [height for height in blue[:, : slide.HEAT_LEFT].sum(axis=0)[::way] if height]
    bar, triangle = heights[1], heights[7:-1]
    assert triangle == sorted(triangle)
    assert min(bar, triangle[-1]) > 2 * triangle[0]
    upper, lower = blue[[slide.HEAT_TOP + 5, slide.HEAT_BOTTOM - 5], slide.HEAT_RIGHT - 2]
    assert (upper, lower) == (way == 1, way == -1)


def test_the_heat_map_grows_and_only_a_verified_ending_says_solved():
    gif = gif_of(SQUARE)
    heat = [where(DIODE, gif, frame)[slide.HEAT_TOP :, slide.HEAT_LEFT :] for frame in range(6)]
    widths = [int(blue.any(axis=0).sum()) for blue in heat]
    assert widths == sorted(set(widths))
    assert [where(SOLVED, gif, frame).any() for frame in (0, -2, -1)] == [False, False, True]
    impossible = puzzle_of("ABC", "AB BC", ["-01", "?-?", "??-"])
    assert not where(SOLVED, gif_of(impossible, max_iterations=50)).any()


def test_a_gif_over_the_limit_loses_frames_but_keeps_its_ending(monkeypatch):
    whole = gif_of(SQUARE)
    monkeypatch.setattr(animation, "MOST_BYTES", len(whole) - 1)
    shorter = gif_of(SQUARE)
    assert len(shorter) < len(whole)
    assert np.array_equal(where(DIODE, shorter), where(DIODE, whole))


def test_a_name_is_spelt_in_the_fonts_letters_and_keeps_both_ends():
    assert fitted("Москва", 18, 200) == "Moskva"
    cut = fitted("junction 1234567890123", 18, 130)
    assert (cut[:4], cut[-4:], width_of(cut, 18) <= 130) == ("junc", "0123", True)


def invoked(tmp_path, puzzle, *options):
    diodes.save(puzzle, tmp_path / "p.json")
    line = ["animate", str(tmp_path / "p.json"), "--out", str(tmp_path / "run.gif"), *options]
    return CliRunner().invoke(Commands(commands=[animate]), line, catch_exceptions=False)


@pytest.mark.parametrize("method", ["paper", "per-path", "tuned"])
def test_the_command_writes_a_slide(tmp_path, method):
    puzzle = replace(SQUARE, title="<b>٣ $x$", given_open=[("A", "B")])
    assert invoked(tmp_path, puzzle, "--method", method).exit_code == 0
    assert Image.open(tmp_path / "run.gif").size == (1280, 720)


@pytest.mark.parametrize(
    ("puzzle", "options", "words"),
    [
        (SQUARE, ["--method", "exact"], "not one of"),
        (SQUARE, ["--out", "run.mp4"], "end its name with .gif"),
        (puzzle_of("AB", "", ["-0", "?-"]), [], "no wires"),
        (puzzle_of("ABC", "AB BC", ["-10", "?-1", "??-"]), ["--method", "tuned"], "no solution"),
        (diodes.generate("grid", 64), [], "room for 50 nodes"),
    ],
)
def test_what_cannot_be_shown_is_refused(tmp_path, puzzle, options, words):
    outcome = invoked(tmp_path, puzzle, *options)
    assert (outcome.exit_code, words in outcome.stderr) == (2, True)
    assert not (tmp_path / "run.gif").exists()
