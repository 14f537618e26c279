"""A scene as SVG, for where no script runs. Points are complex numbers, with y downwards."""

import math
import re
from collections.abc import Iterator

import numpy as np

from diodes.board.payload import puzzle_data
from diodes.model.layout import FRAME, HAND_DRAWN
from diodes.model.result import History
from diodes.model.symbols import ArcSymbols
from diodes.model.table import CURRENT, DIAGONAL, HIDDEN, NO_CURRENT
from diodes.notebook.scenes import Scene
from diodes.notebook.svg import box, circle, document, line, text

TABLE_LEFT, TABLE_SIDE, NAMES = FRAME[0] + 30, 490, 46
WIDTH, CHART_HEIGHT = TABLE_LEFT + TABLE_SIDE + 20, 170
LARGEST_CELL, SMALLEST_WRITTEN = 64, 14
FILLS = {CURRENT: "current", NO_CURRENT: "none", HIDDEN: "paper", DIAGONAL: "paper"}
# With more wires than this to a node, the dead ones are left out and the rest are hairlines.
TANGLE = 4


def still(scene: Scene) -> str:
    chart = list(_error_chart(scene.history)) if scene.history else []
    size = complex(WIDTH, FRAME[1] + (CHART_HEIGHT if chart else 0))
    title = f"{scene.headline} {scene.details}".strip()
    return document(title, size, [*_network(scene), *_table(scene), *chart])


def _network(scene: Scene) -> Iterator[str]:
    network, given, blocked = scene.puzzle.network, scene.puzzle.given, set(scene.blocked)
    points = (complex(*point) for point in puzzle_data(scene.puzzle)["points"])
    at = dict(zip(network.nodes, points, strict=True))
    radius = min(24, 84 / math.sqrt(len(at)))
    dead = {(u, v) for u, v in network.wires if {(u, v), (v, u)} <= blocked}
    left_out = dead if len(dead) > TANGLE * len(at) else set()
    wires = [wire for wire in network.wires if wire not in left_out]
    always_open = set(scene.always_open)
    yield box(0, complex(*FRAME), "panel", corner=10)
    is_tangled = len(wires) > TANGLE * len(at)
    for wire in wires:
        ends, width = [at[node] for node in wire], 0.1 if is_tangled else radius / 6.5
        if wire in dead:
            yield line(ends, "dead", width / 2, dotted=True)
            continue
        if not is_tangled:
            # A gap in each wire that this one crosses, so that they do not look joined.
            yield line(ends, "panel", 3.5 * width)
        yield line(ends, "wire", width)
    for wire in wires:
        for arc in (wire, wire[::-1]):
            symbols = ArcSymbols(at[arc[0]], at[arc[1]], radius)
            if arc in given:
                yield from _given(symbols, given[arc], arc in blocked)
            elif arc in blocked:
                yield from _diode(symbols, "dead" if wire in dead else "diode")
            elif arc in always_open:
                yield circle(symbols.centre, symbols.size * 0.3, "paper", "copy", radius / 7)
    for name, point in at.items():
        yield from _node(name, point, radius, named=len(at) <= 4 * HAND_DRAWN)


def _diode(arc: ArcSymbols, colour: str) -> Iterator[str]:
    yield line(arc.triangle, colour, arc.size / 12, fill=colour)
    yield line(arc.bar, colour, arc.size / 5.5)


def _given(arc: ArcSymbols, given_blocked: bool, is_blocked: bool) -> Iterator[str]:
    colour, width = "ink" if given_blocked == is_blocked else "broken", arc.size * 0.62
    if is_blocked:
        yield from _diode(arc, colour)
    elif not given_blocked:
        yield line(arc.arrow, colour, width / 3)
    yield circle(arc.beside - 0.36j * width, width * 0.3, None, colour, width / 6)
    yield box(arc.beside - (0.5 + 0.16j) * width, (1 + 0.74j) * width, colour, corner=width / 8)


def _node(name: str, point: complex, radius: float, named: bool) -> Iterator[str]:
    yield circle(point, radius, "paper", "ink", radius / 9)
    if named and len(name) <= 3:
        yield text(point, name, radius * (1.05, 0.85, 0.66)[len(name) - 1], bold=True)
    elif named:
        label, size = _cut(name, 12), radius * 0.7
        margin, above = len(label) * size * 0.3, point.imag > FRAME[1] - 2.2 * radius
        x = min(max(point.real, margin), FRAME[0] - margin)
        y = point.imag + (-1.6 if above else 1.6) * radius
        yield text(complex(x, y), label, size, bold=True, halo="panel")


def _table(scene: Scene) -> Iterator[str]:
    table, index = scene.puzzle.table, scene.puzzle.network.node_index
    side = min(LARGEST_CELL, (TABLE_SIDE - NAMES) / len(table.nodes))
    margin = (TABLE_SIDE - NAMES - side * len(table.nodes)) / 2
    origin, square = complex(TABLE_LEFT + NAMES + margin, NAMES + margin), side * (1 + 1j)
    yield text(origin - 14 - 32j, "to", 14, "muted")
    yield text(origin - 28 - 12j, "from", 14, "muted")
    if side < SMALLEST_WRITTEN:
        yield from _mosaic(table.rows, origin, side)
    else:
        yield from _headers(table.nodes, origin, side)
        implied = (scene.implied or table).rows
        for i, j in np.ndindex(len(table.nodes), len(table.nodes)):
            yield from _cell(origin + side * complex(j, i), side, table.rows[i][j], implied[i][j])
    for source, target in scene.broken:
        corner = origin + side * complex(index[target], index[source])
        yield box(corner + square / 20, square * 0.9, None, "broken", max(1, side / 13), side / 7)
        if side >= SMALLEST_WRITTEN:
            yield text(corner + side * (0.8 + 0.2j), "×", side * 0.4, "broken", bold=True)


def _headers(names: tuple[str, ...], origin: complex, side: float) -> Iterator[str]:
    size = min(18, side * 0.5) * (1 if max(map(len, names)) <= 3 else 0.75)
    for place, name in enumerate(names):
        middle = side * (place + 0.5)
        over = _cut(name, max(2, int(side / size / 0.72)))
        yield text(origin + complex(middle, -16), over, size, bold=True)
        beside = _cut(name, int((NAMES + 16) / size / 0.62))
        yield text(origin + complex(-6, middle), beside, size, bold=True, anchor="end")


def _cell(corner: complex, side: float, symbol: str, implied: str) -> Iterator[str]:
    if symbol == DIAGONAL:
        return
    square, is_hidden = side * (1 + 1j), symbol == HIDDEN
    edge = "line" if is_hidden else None
    yield box(corner + 1 + 1j, square - 2 - 2j, FILLS[symbol], edge, corner=side / 7)
    ink = "muted" if is_hidden else "ink"
    yield text(corner + square / 2, symbol, side * 0.5, ink, bold=not is_hidden)
    if implied != symbol:
        yield box(corner + square * 0.62, square * 0.32, FILLS[implied], corner=side / 16)
        yield text(corner + square * 0.78, implied, side * 0.28, bold=True)


def _mosaic(rows: tuple[str, ...], origin: complex, side: float) -> Iterator[str]:
    """Cells too small for digits are only colours, with one box for each run of a colour."""
    yield box(origin, side * len(rows) * (1 + 1j), None, "line")
    for i, row in enumerate(rows):
        for run in re.finditer(f"{CURRENT}+|{NO_CURRENT}+", row):
            colour = "flow" if run[0][0] == CURRENT else "none"
            yield box(origin + side * complex(run.start(), i), side * (len(run[0]) + 1j), colour)


def _error_chart(history: History) -> Iterator[str]:
    """The error against the iteration, on a logarithmic scale."""
    if len(history.iterations) < 2:
        return
    left, top, width, height = 70, FRAME[1] + 30, WIDTH - 100, CHART_HEIGHT - 64
    decades = np.log10(np.nan_to_num(history.error).clip(1e-6, 1e6))
    low = math.floor(decades.min())
    high = max(math.ceil(decades.max()), low + 1)
    for decade in (low, high):
        y = top + height * (high - decade) / (high - low)
        yield line([complex(left, y), complex(left + width, y)], "line", 1)
        yield text(complex(left - 8, y), f"{10.0**decade:g}", 15, "muted", anchor="end")
    elapsed = history.iterations - history.iterations[0]
    across = left + width * elapsed / elapsed[-1]
    yield line(across + 1j * (top + height * (high - decades) / (high - low)), "diode", 2)
    yield text(complex(left - 8, top + height / 2), "error", 15, anchor="end")
    last = f"iteration {history.iterations[-1]:,}"
    yield text(complex(left + width, top + height + 16), last, 15, "muted", anchor="end")


def _cut(name: str, most: int) -> str:
    return name if len(name) <= most else name[: most - 1] + "…"
