"""One moment of a run as a slide: x^B on the network, beside the heat map so far."""

import math

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from diodes.files.writing.raster import (
    DIODE,
    INK,
    LINE,
    MUTED,
    PAPER,
    SOLVED,
    WIRE,
    Colour,
    Raster,
    fitted,
    width_of,
)
from diodes.model.layout import layout
from diodes.model.puzzle import Puzzle
from diodes.model.result import History
from diodes.model.symbols import ArcSymbols
from diodes.model.verification import Verification, verify
from diodes.model.words import counted

WIDTH, HEIGHT, MARGIN = 1280, 720, 30
NETWORK_CORNER, NETWORK_SCALE = 10 + 120j, 1.06
HEAT_LEFT, HEAT_RIGHT, HEAT_TOP, HEAT_BOTTOM = 680, WIDTH - MARGIN, 136, 660
CAPTION_Y = 690
MOST_ROWS = 26
"""More rows would need labels too small for a projector."""
LABEL_SIZE, WIDEST_LABEL, ARROW_ROOM = 18, 132, 28


class Slide:
    def __init__(self, puzzle: Puzzle, history: History, subtitle: str) -> None:
        self.puzzle, self.history = puzzle, history
        self.strengths = np.nan_to_num(history.concur).clip(0, 1)
        nodes, wires = len(puzzle.network.nodes), len(puzzle.network.wires)
        self.radius = min(26, 92 / math.sqrt(nodes))
        self.is_tangled = wires > 4 * nodes
        points = (NETWORK_CORNER + NETWORK_SCALE * complex(*point) for point in layout(puzzle))
        self.at = dict(zip(puzzle.network.nodes, points, strict=True))
        scale = self.radius / 2 if self.is_tangled else self.radius
        self.symbols = [ArcSymbols(self.at[u], self.at[v], scale) for u, v in history.arcs]
        self.rows = _busiest(self.strengths)
        self.background = Raster.blank(complex(WIDTH, HEIGHT))
        self._draw_headings(subtitle)
        self._draw_network()
        self.heat_left = self._draw_row_labels()
        self._draw_heat_frame()
        self.heat = self._heat()

    def frames_at(self, shares: NDArray[np.float64]) -> NDArray[np.intp]:
        """The recorded frame at each share of the run. A long run's frames are unevenly spaced."""
        iterations = self.history.iterations
        wanted = iterations[0] + shares * (iterations[-1] - iterations[0] + 1)
        frames: NDArray[np.intp] = np.searchsorted(iterations, wanted, side="right") - 1
        return frames

    def picture(self, frame: int) -> Image.Image:
        raster, given = self.background.copy(), self.puzzle.given
        check, strengths = verify(self.puzzle, self.history.placement(frame)), self.strengths[frame]
        if check.ok and frame == len(self.strengths) - 1:
            # A run may stop on a faint x^B. Rounded, that is the solution.
            strengths = strengths >= 0.5
        for arc, symbols, strength in zip(self.history.arcs, self.symbols, strengths, strict=True):
            if arc not in given:
                _draw_diode(raster, symbols, (*DIODE, round(255 * float(strength))))
        self._draw_status(raster, frame, check)
        picture, columns = raster.finished(), self._column_frames()
        shown = self.heat.crop((0, 0, int((columns <= frame).sum()), self.heat.height))
        picture.paste(shown, (self.heat_left, HEAT_TOP))
        return picture

    def _draw_headings(self, subtitle: str) -> None:
        raster, room = self.background, HEAT_LEFT - 2 * MARGIN
        title = fitted(self.puzzle.title or "Diodes", 32, room, bold=True)
        raster.text(complex(MARGIN, 40), title, 32, anchor="lm", bold=True)
        raster.text(complex(MARGIN, 78), fitted(subtitle, 22, room), 22, MUTED, "lm")
        caption = "A diode points the way that current may flow."
        if self.puzzle.given:
            caption = "A diode points where current may flow. Black is given."
        raster.text(complex(MARGIN, CAPTION_Y), caption, 20, MUTED, "lm")

    def _draw_status(self, raster: Raster, frame: int, check: Verification) -> None:
        iteration, measured = int(self.history.iterations[frame]), self.puzzle.table.measured
        words, colour = f"Iteration {iteration:,}", INK
        if frame == len(self.strengths) - 1:
            effort = counted(iteration, "iteration")
            words = f"Solved in {effort}" if check.ok else f"Not solved in {effort}"
            colour = SOLVED if check.ok else INK
        raster.text(complex(HEAT_LEFT, 40), words, 30, colour, "lm", bold=True)
        matched = f"{measured - len(check.broken):,} of {counted(measured, 'measurement')} matched"
        raster.text(complex(HEAT_LEFT, 78), matched, 22, MUTED, "lm")

    def _draw_network(self) -> None:
        raster, radius, given = self.background, self.radius, self.puzzle.given
        wires = [[self.at[node] for node in wire] for wire in self.puzzle.network.wires]
        is_tangled = self.is_tangled
        for ends in wires:
            if not is_tangled:
                # A gap in each wire that this one crosses, so that they do not look joined.
                raster.line(ends, PAPER, radius / 2)
            raster.line(ends, LINE if is_tangled else WIRE, radius / (14 if is_tangled else 7))
        for arc, symbols in zip(self.history.arcs, self.symbols, strict=True):
            if given.get(arc):
                _draw_diode(raster, symbols, INK)
            elif arc in given:
                raster.line(symbols.arrow, INK, symbols.size / 5)
        for point in self.at.values():
            raster.ring(point, radius, INK, radius / 9)
        for name, point in self.at.items():
            self._draw_name(name, point)

    def _draw_name(self, name: str, point: complex) -> None:
        radius, label = self.radius, fitted(name, LABEL_SIZE, 1.2 * WIDEST_LABEL, bold=True)
        if len(label) <= 3:
            size = radius * (1.05, 0.85, 0.68)[len(label) - 1]
            self.background.text(point, label, size, bold=True)
            return
        half = width_of(label, LABEL_SIZE, bold=True) / 2 + 6
        x = min(max(point.real, half), HEAT_LEFT - 10 - half)
        # Above or below, whichever is further from the node's wires.
        ways = [self.at[v] - point for u, v in self.history.arcs if u == name]
        slopes = [way.imag / abs(way) for way in ways if way] or [0]
        y = point.imag + (radius + 13) * (1 if max(slopes) < -min(slopes) else -1)
        self.background.text(complex(x, y), label, LABEL_SIZE, bold=True, halo=3)

    def _draw_row_labels(self) -> int:
        """Gives the left edge of the heat map. The font has no arrow, so that is drawn."""
        raster, arcs = self.background, [self.history.arcs[row] for row in self.rows]
        labels = [[fitted(name, LABEL_SIZE, WIDEST_LABEL) for name in arc] for arc in arcs]
        tails, heads = (
            max(width_of(label, LABEL_SIZE) for label in side) for side in zip(*labels, strict=True)
        )
        for row, (tail, head) in enumerate(labels):
            y = HEAT_TOP + (row + 0.5) * (HEAT_BOTTOM - HEAT_TOP) / len(labels)
            start, tip = (
                complex(HEAT_LEFT + tails, y),
                complex(HEAT_LEFT + tails + ARROW_ROOM - 5, y),
            )
            raster.text(start, tail, LABEL_SIZE, anchor="rm")
            raster.line([start + 5, tip], INK, 1.5)
            raster.line([tip - 5 - 4j, tip, tip - 5 + 4j], INK, 1.5)
            raster.text(start + ARROW_ROOM, head, LABEL_SIZE, anchor="lm")
        return round(HEAT_LEFT + tails + ARROW_ROOM + heads + 10)

    def _draw_heat_frame(self) -> None:
        raster, left, y = self.background, self.heat_left, HEAT_TOP - 19
        size = complex(HEAT_RIGHT - left, HEAT_BOTTOM - HEAT_TOP)
        raster.box(complex(left - 1, HEAT_TOP - 1), size + 1.5 + 1.5j, None, MUTED)
        arcs, shown = len(self.history.arcs), len(self.rows)
        subject = "of each arc" if shown == arcs else f"of the {shown} busiest of {arcs:,} arcs"
        raster.text(complex(HEAT_LEFT, y), "x", 20, anchor="lm")
        raster.text(complex(HEAT_LEFT + 13, y - 6), "B", 14, anchor="lm")
        raster.text(complex(HEAT_LEFT + 30, y), subject, 20, anchor="lm")
        raster.text(complex(HEAT_RIGHT, y), "diode", 18, MUTED, "rm")
        raster.text(complex(HEAT_RIGHT - 124, y), "open", 18, MUTED, "rm")
        for step in range(20):
            corner = complex(HEAT_RIGHT - 118 + 3 * step, y - 7)
            raster.box(corner, 2.5 + 14j, (*DIODE, round(255 * step / 19)), None)
        raster.box(complex(HEAT_RIGHT - 118, y - 7), 60 + 14j, None, MUTED)
        first, last = self.history.iterations[[0, -1]]
        raster.text(complex(left, CAPTION_Y - 8), f"{first:,}", 20, MUTED, "lm")
        raster.text(complex((left + HEAT_RIGHT) / 2, CAPTION_Y - 8), "iteration", 20, MUTED)
        raster.text(complex(HEAT_RIGHT, CAPTION_Y - 8), f"{last:,}", 20, MUTED, "rm")

    def _column_frames(self) -> NDArray[np.intp]:
        return self.frames_at(np.linspace(0, 1, HEAT_RIGHT - self.heat_left))

    def _heat(self) -> Image.Image:
        strengths = self.strengths[self._column_frames()][:, self.rows].T[..., np.newaxis]
        colours = np.add(PAPER, strengths * np.subtract(DIODE, PAPER)).round().astype(np.uint8)
        size = (HEAT_RIGHT - self.heat_left, HEAT_BOTTOM - HEAT_TOP)
        return Image.fromarray(colours).resize(size, Image.Resampling.NEAREST)


def _draw_diode(raster: Raster, symbols: ArcSymbols, colour: Colour) -> None:
    raster.polygon(symbols.triangle, colour)
    raster.line(symbols.bar, colour, symbols.size / 5)


def _busiest(strengths: NDArray[np.float64]) -> list[int]:
    """The arcs whose x^B travels furthest, in their own order."""
    travel = np.abs(np.diff(strengths, axis=0)).sum(axis=0)
    return sorted(np.argsort(-travel, kind="stable")[:MOST_ROWS].tolist())
