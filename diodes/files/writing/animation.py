"""A run as an animated GIF, which every slide program takes."""

from collections.abc import Generator
from io import BytesIO

import numpy as np
from PIL import Image

from diodes.files.writing.raster import DIODE, INK, PAPER, SOLVED, WIRE
from diodes.files.writing.slide import Slide
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.model.result import History

MOST_NODES = 50
MOST_BYTES = 4_900_000
MOST_FRAMES = 100
PLAYING_MS, LONGEST_FRAME_MS, ENDING_MS = 12_000, 700, 4_000
SHADES = 24


def check_drawable(puzzle: Puzzle) -> None:
    """Ask before the run, which may be long."""
    if (nodes := len(puzzle.network.nodes)) > MOST_NODES:
        raise InputError(f"A slide has room for {MOST_NODES} nodes, and this puzzle has {nodes:,}.")
    if not puzzle.network.wires:
        raise InputError("This puzzle has no wires, so a run has nothing to show.")


def animating(puzzle: Puzzle, history: History, subtitle: str) -> Generator[None, None, bytes]:
    """A picture at a time, so that it can take turns with other work."""
    check_drawable(puzzle)
    slide, palette, pictures = Slide(puzzle, history, subtitle), _palette(), []
    for frame in np.unique(slide.frames_at(np.linspace(0, 1, MOST_FRAMES))):
        yield
        pictures.append(slide.picture(frame).quantize(palette=palette, dither=Image.Dither.NONE))
    while len(gif := _gif_of(pictures)) > MOST_BYTES:
        yield
        pictures = pictures[::-2][::-1]
    return gif


def _gif_of(pictures: list[Image.Image]) -> bytes:
    # A GIF counts time in hundredths of a second.
    each = min(LONGEST_FRAME_MS, round(PLAYING_MS / len(pictures), -1))
    file, durations = BytesIO(), [each] * (len(pictures) - 1) + [ENDING_MS]
    pictures[0].save(
        file, "GIF", save_all=True, append_images=pictures[1:], duration=durations, loop=0
    )
    return file.getvalue()


def _palette() -> Image.Image:
    """One for all pictures, so that nothing flickers and each stores only what has changed."""
    ramps = [(PAPER, DIODE), (PAPER, INK), (PAPER, SOLVED), (WIRE, DIODE)]
    colours = np.concatenate([np.linspace(start, end, SHADES) for start, end in ramps])
    palette = Image.new("P", (1, 1))
    palette.putpalette(colours.round().astype(np.uint8).tobytes())
    return palette
