"""A few SVG shapes. Points and sizes are complex numbers, and colours are names in the palette."""

import html
import re
from collections.abc import Iterable
from functools import cache

from diodes.board import sources

# A title may hold these, and XML may not.
NOT_XML = re.compile("[\x00-\x1f\ufffe\uffff]")
SCALE = 0.75


def document(title: str, size: complex, shapes: Iterable[str]) -> str:
    """It has its own white ground, so that it can be read on a dark page too."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size.real:g} {size.imag:g}"'
        f' width="{SCALE * size.real:g}" height="{SCALE * size.imag:g}" role="img"'
        ' font-family="Helvetica, Arial, sans-serif" stroke-linecap="round"'
        f' stroke-linejoin="round"><title>{_escaped(title)}</title>'
        f"{box(0, size, 'paper', corner=10)}{''.join(shapes)}</svg>"
    )


def line(
    points: Iterable[complex],
    colour: str,
    width: float,
    fill: str | None = None,
    dotted: bool = False,
) -> str:
    path = "L".join(f"{point.real:.1f} {point.imag:.1f}" for point in points) + "Z" * bool(fill)
    dashes = ' stroke-dasharray="2 7"' * dotted
    return f'<path d="M{path}"{_paint(fill, colour, width)}{dashes}/>'


def circle(centre: complex, radius: float, fill: str | None, edge: str, width: float) -> str:
    place = f'cx="{centre.real:.1f}" cy="{centre.imag:.1f}" r="{radius:.1f}"'
    return f"<circle {place}{_paint(fill, edge, width)}/>"


def box(
    start: complex,
    size: complex,
    fill: str | None,
    edge: str | None = None,
    width: float = 1,
    corner: float = 0,
) -> str:
    place = f'x="{start.real:.1f}" y="{start.imag:.1f}"'
    extent = f'width="{size.real:.1f}" height="{size.imag:.1f}"'
    rounding = f' rx="{corner:.1f}"' if corner else ""
    return f"<rect {place} {extent}{rounding}{_paint(fill, edge, width)}/>"


def text(
    centre: complex,
    words: str,
    size: float,
    colour: str = "ink",
    *,
    bold: bool = False,
    anchor: str = "middle",
    halo: str | None = None,
) -> str:
    place = f'x="{centre.real:.1f}" y="{centre.imag + 0.35 * size:.1f}" text-anchor="{anchor}"'
    font = f'font-size="{size:.1f}"' + ' font-weight="bold"' * bold
    paint = _paint(colour, halo, size / 4) + ' paint-order="stroke"' * bool(halo)
    return f"<text {place} {font}{paint}>{_escaped(words)}</text>"


def _paint(fill: str | None, edge: str | None, width: float) -> str:
    stroke = f' stroke="{_palette()[edge]}" stroke-width="{width:.1f}"' if edge else ""
    return f' fill="{_palette()[fill] if fill else "none"}"{stroke}'


def _escaped(words: str) -> str:
    return html.escape(NOT_XML.sub(" ", words))


@cache
def _palette() -> dict[str, str]:
    """The board's light colours, which come first in its style sheet."""
    light = sources.read("board/palette.css").partition("}")[0]
    return dict(re.findall(r"--([\w-]+): (#\w+)", light))
