"""Where the symbols on a wire go, for pictures drawn in Python. Points are complex numbers."""

import cmath
from dataclasses import dataclass


@dataclass(frozen=True)
class ArcSymbols:
    """For the arc from `start` to `end`, between nodes of this `radius`."""

    start: complex
    end: complex
    radius: float

    @property
    def size(self) -> float:
        room = abs(self.end - self.start) / 2 - self.radius
        return max(self.radius / 3, min(self.radius * 1.05, room * 0.8))

    @property
    def triangle(self) -> list[complex]:
        """The diode blocks this arc and conducts the other way, so it points at `start`."""
        return self._placed(-0.45, 0.45 + 0.52j, 0.45 - 0.52j)

    @property
    def bar(self) -> list[complex]:
        return self._placed(-0.45 + 0.56j, -0.45 - 0.56j)

    @property
    def arrow(self) -> list[complex]:
        """Says that the arc is open, so it points at `end`."""
        return self._placed(-0.25 + 0.42j, 0.25, -0.25 - 0.42j)

    @property
    def centre(self) -> complex:
        return self._placed(0)[0]

    @property
    def beside(self) -> complex:
        """The place of a padlock. Those of a wire's two arcs are on opposite sides."""
        return self._placed(1.15j)[0]

    def _placed(self, *offsets: complex) -> list[complex]:
        (length, heading), size = cmath.polar(self.end - self.start), self.size
        along = min(length / 2 - size / 2, max(length / 3 - size / 4, self.radius + size * 0.65))
        return [self.start + cmath.rect(1, heading) * (along + size * offset) for offset in offsets]
