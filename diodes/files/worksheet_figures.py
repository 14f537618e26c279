"""The worksheet's pictures, in black and white: a schematic, a table and the diode's legend."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal

from reportlab.graphics.shapes import Circle, Drawing, Line, Polygon, PolyLine, Rect, String
from reportlab.lib.colors import Color, black, white

from diodes.model import layout
from diodes.model.network import Arc
from diodes.model.puzzle import Puzzle
from diodes.model.symbols import ArcSymbols
from diodes.model.table import CURRENT, DIAGONAL, HIDDEN, Table

REGULAR, BOLD = "Helvetica", "Helvetica-Bold"
FAINT, SHADE = Color(0.55, 0.55, 0.55), Color(0.86, 0.86, 0.86)
LARGEST_NODE, LARGEST_CELL, AXIS_TITLE = 9.5, 24, 12


def schematic(
    puzzle: Puzzle, labels: Sequence[str], diodes: Iterable[Arc], width: float, height: float
) -> Drawing:
    """Points are complex numbers. On paper y runs upwards, and in the frame downwards."""
    scale = min(width / layout.FRAME[0], height / layout.FRAME[1])
    middle, centre = complex(*layout.FRAME) / 2, complex(width, height) / 2
    points = (centre + scale * (complex(*p) - middle).conjugate() for p in layout.layout(puzzle))
    spots = dict(zip(puzzle.network.nodes, points, strict=True))
    radius = min(LARGEST_NODE, 68 * scale / math.sqrt(len(spots)))
    drawing = Drawing(width, height)
    for u, v in puzzle.network.wires:
        _line(drawing, spots[u], spots[v])
    for u, v in diodes:
        _diode(drawing, ArcSymbols(spots[u], spots[v], radius))
    for (u, v), blocked in puzzle.given.items():
        _given_signs(drawing, ArcSymbols(spots[u], spots[v], radius), blocked)
    for spot, label in zip(spots.values(), labels, strict=True):
        _node(drawing, spot, label, radius)
    return drawing


def table_figure(table: Table, labels: Sequence[str], side: float) -> Drawing:
    cell = min(LARGEST_CELL, (side - AXIS_TITLE) / (len(labels) + 1))
    span, left = cell * len(labels), 2 * AXIS_TITLE + cell
    drawing = Drawing(left + span, span + cell + AXIS_TITLE)
    _text(drawing, complex(left + span / 2, span + cell + AXIS_TITLE / 2), "to", 9, REGULAR)
    _text(drawing, complex(2 * AXIS_TITLE - 1, span / 2), "from", 9, REGULAR, anchor="end")
    for i, (label, row) in enumerate(zip(labels, table.rows, strict=True)):
        y, size = span - (i + 0.5) * cell, _fitting(label, cell * 0.56)
        _text(drawing, complex(left + (i + 0.5) * cell, span + cell / 2), label, size)
        _text(drawing, complex(left - cell / 2, y), label, size)
        for j, symbol in enumerate(row):
            _cell(drawing, complex(left + (j + 0.5) * cell, y), symbol, cell)
    return drawing


def diode_legend() -> Drawing:
    drawing, start, end = Drawing(150, 62), complex(20, 46), complex(130, 46)
    _line(drawing, start, end)
    _diode(drawing, ArcSymbols(start, end, LARGEST_NODE))
    _node(drawing, start, "A", LARGEST_NODE)
    _node(drawing, end, "B", LARGEST_NODE)
    _text(drawing, complex(75, 22), "This diode stops A to B.", 9)
    _text(drawing, complex(75, 10), "B to A still flows.", 9, REGULAR)
    return drawing


def _diode(drawing: Drawing, arc: ArcSymbols) -> None:
    drawing.add(Polygon(_coordinates(arc.triangle), fillColor=black, strokeWidth=0.3))
    drawing.add(PolyLine(_coordinates(arc.bar), strokeWidth=arc.size / 6))


def _given_signs(drawing: Drawing, arc: ArcSymbols, blocked: bool) -> None:
    if not blocked:
        drawing.add(PolyLine(_coordinates(arc.arrow), strokeWidth=arc.size / 6))
    x, y, width = arc.beside.real, arc.beside.imag, arc.size * 0.62
    drawing.add(Circle(x, y + width * 0.36, width * 0.3, fillColor=None, strokeWidth=width / 6))
    body = Rect(x - width / 2, y - width * 0.58, width, width * 0.74)
    body.fillColor, body.strokeWidth = black, 0
    drawing.add(body)


def _coordinates(points: Iterable[complex]) -> list[float]:
    return [value for point in points for value in (point.real, point.imag)]


def _node(drawing: Drawing, spot: complex, label: str, radius: float) -> None:
    drawing.add(Circle(spot.real, spot.imag, radius, fillColor=white, strokeWidth=0.9))
    _text(drawing, spot, label, _fitting(label, radius * 1.15))


def _cell(drawing: Drawing, centre: complex, symbol: str, side: float) -> None:
    """A 1 is white on black, so that the two kinds of measurement differ at a glance."""
    fill = {CURRENT: black, DIAGONAL: SHADE}.get(symbol, white)
    x, y = centre.real - side / 2, centre.imag - side / 2
    square = Rect(x, y, side, side)
    square.fillColor, square.strokeColor, square.strokeWidth = fill, FAINT, 0.4
    drawing.add(square)
    if symbol == HIDDEN:
        _text(drawing, centre, symbol, side * 0.42, REGULAR, FAINT)
    elif symbol != DIAGONAL:
        _text(drawing, centre, symbol, side * 0.66, BOLD, white if symbol == CURRENT else black)


def _line(drawing: Drawing, start: complex, end: complex, width: float = 0.8) -> None:
    drawing.add(Line(start.real, start.imag, end.real, end.imag, strokeWidth=width))


def _text(
    drawing: Drawing,
    centre: complex,
    text: str,
    size: float,
    font: str = BOLD,
    ink: Color = black,
    anchor: Literal["middle", "end"] = "middle",
) -> None:
    x, y = centre.real, centre.imag - 0.36 * size
    drawing.add(String(x, y, text, fontName=font, fontSize=size, fillColor=ink, textAnchor=anchor))


def _fitting(label: str, size: float) -> float:
    return size if len(label) == 1 else size * 0.8
