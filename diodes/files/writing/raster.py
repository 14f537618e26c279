"""Smooth shapes and text on a picture. Points are complex numbers, with y downwards."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import TypeAlias

import reportlab
from anyascii import anyascii
from PIL import Image, ImageDraw, ImageFont

Colour: TypeAlias = tuple[int, ...]

# As in web/board/palette.css.
PAPER, INK, MUTED, LINE = (255, 255, 255), (27, 36, 48), (86, 97, 112), (211, 217, 225)
WIRE, DIODE, SOLVED = (77, 89, 104), (11, 99, 182), (0, 121, 90)
# Pillow does not smooth the edges of shapes, so they are drawn this much larger and then reduced.
OVERSIZE = 2
FONTS = Path(reportlab.__file__).parent / "fonts"


class Raster:
    def __init__(self, image: Image.Image) -> None:
        self._image, self._draw = image, ImageDraw.Draw(image, "RGBA")

    @classmethod
    def blank(cls, size: complex) -> "Raster":
        return cls(Image.new("RGB", _pixel(size), PAPER))

    def copy(self) -> "Raster":
        return Raster(self._image.copy())

    def finished(self) -> Image.Image:
        return self._image.reduce(OVERSIZE)

    def line(self, points: Sequence[complex], colour: Colour, width: float) -> None:
        thickness = max(1, round(width * OVERSIZE))
        self._draw.line([_pixel(point) for point in points], colour, thickness, "curve")

    def polygon(self, points: Sequence[complex], colour: Colour) -> None:
        self._draw.polygon([_pixel(point) for point in points], colour)

    def box(self, corner: complex, size: complex, fill: Colour | None, edge: Colour | None) -> None:
        self._draw.rectangle([_pixel(corner), _pixel(corner + size)], fill, edge, OVERSIZE)

    def ring(self, centre: complex, radius: float, colour: Colour, width: float) -> None:
        corners = [_pixel(centre + side * radius * (1 + 1j)) for side in (-1, 1)]
        self._draw.ellipse(corners, PAPER, colour, max(1, round(width * OVERSIZE)))

    def text(
        self,
        at: complex,
        words: str,
        size: float,
        colour: Colour = INK,
        anchor: str = "mm",
        *,
        bold: bool = False,
        halo: float = 0,
    ) -> None:
        """`anchor` is Pillow's: "lm", "mm" or "rm" for the left, the middle or the right."""
        font, stroke = _font(size, bold), round(halo * OVERSIZE)
        self._draw.text(
            _pixel(at), words, colour, font, anchor, stroke_width=stroke, stroke_fill=PAPER
        )


def width_of(words: str, size: float, bold: bool = False) -> float:
    return _font(size, bold).getlength(words) / OVERSIZE


def fitted(words: str, size: float, room: float, bold: bool = False) -> str:
    """In letters that the font has. A long one loses its middle, as ids differ at the end."""
    words = "".join(c if " " <= c <= "~" or "¡" <= c <= "ÿ" else anyascii(c) for c in words)
    words = " ".join(words.split()) or "?"
    if width_of(words, size, bold) <= room:
        return words
    kept = min(len(words) - 1, int(room))
    while True:
        cut = f"{words[: kept - kept // 2]}…{words[len(words) - kept // 2 :]}"
        if kept <= 2 or width_of(cut, size, bold) <= room:
            return cut
        kept -= 1


@cache
def _font(size: float, bold: bool) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(FONTS / ("VeraBd.ttf" if bold else "Vera.ttf"), size * OVERSIZE)


def _pixel(point: complex) -> tuple[int, int]:
    return round(point.real * OVERSIZE), round(point.imag * OVERSIZE)
