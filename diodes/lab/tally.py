"""Trials summed up by point, in memory that does not grow with their number."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from diodes.lab.points import Point
from diodes.lab.records import Ending, Record

MEASURES = ("work", "seconds", "probability", "sensitivity")


class Average(NamedTuple):
    """A mean and its standard error. Without the values for one, it is NaN."""

    mean: float
    error: float

    def over(self, other: "Average") -> "Average":
        ratio = self.mean / other.mean
        return Average(ratio, math.hypot(self.error, ratio * other.error) / other.mean)

    def rounded(self) -> str:
        """To the error's first figure, such as 0.15 ± 0.02."""
        if not self.error > 0:
            return f"{self.mean:,.0f}" if self.mean >= 100 else f"{self.mean:.3g}"
        places = -math.floor(math.log10(float(f"{self.error:.0e}")))
        return " ± ".join(f"{round(value, places):,.{max(places, 0)}f}" for value in self)


class Summary(NamedTuple):
    """Work and seconds are averaged over the solved runs. `example` is the first of those."""

    point: Point
    runs: int
    solved: int
    capped: int
    example: int
    work: Average
    seconds: Average
    probability: Average
    sensitivity: Average

    @property
    def cells_changed(self) -> Average:
        """The sensitivity as the number of cells that one diode changes."""
        cells = self.point.nodes * (self.point.nodes - 1)
        return Average(cells * self.sensitivity.mean, cells * self.sensitivity.error)


@dataclass
class Sums:
    count: int = 0
    total: float = 0.0
    squares: float = 0.0

    def add(self, value: float) -> None:
        self.count += 1
        self.total += value
        self.squares += value * value

    def average(self) -> Average:
        mean = self.total / self.count if self.count else math.nan
        if self.count < 2:
            return Average(mean, math.nan)
        variance = max(self.squares - self.total * mean, 0.0) / (self.count - 1)
        return Average(mean, math.sqrt(variance / self.count))


@dataclass
class PointTally:
    """The trials done are all those below `prefix`, and the few that finished `early`."""

    prefix: int = 0
    early: set[int] = field(default_factory=set)
    endings: Counter[Ending] = field(default_factory=Counter)
    example: int | None = None
    spent: float = 0.0
    sums: dict[str, Sums] = field(default_factory=lambda: {name: Sums() for name in MEASURES})

    def add(self, record: Record) -> None:
        self.early.add(record.trial)
        while self.prefix in self.early:
            self.early.remove(self.prefix)
            self.prefix += 1
        self.endings[record.ending] += 1
        self.spent += record.seconds
        self.sums["probability"].add(record.probability)
        self.sums["sensitivity"].add(record.sensitivity)
        if record.ending == "solved":
            self.sums["work"].add(record.work)
            self.sums["seconds"].add(record.seconds)
            self.example = record.trial if self.example is None else min(self.example, record.trial)


class Tally:
    def __init__(self, points: Iterable[Point]) -> None:
        self.runs = 0
        self._points = {point: PointTally() for point in points}

    def add(self, record: Record) -> None:
        self._points[record.point].add(record)
        self.runs += 1

    def has(self, point: Point, trial: int) -> bool:
        return trial < self._points[point].prefix or trial in self._points[point].early

    def usual_seconds(self, point: Point) -> float:
        """How long a trial takes there, or infinity until one has."""
        tally = self._points[point]
        return tally.spent / runs if (runs := tally.endings.total()) else math.inf

    def summaries(self) -> list[Summary]:
        """Of the points that have a trial, in the plan's order."""
        return [
            Summary(
                point,
                tally.endings.total(),
                tally.endings["solved"],
                tally.endings["capped"],
                tally.example or 0,
                *(tally.sums[name].average() for name in MEASURES),
            )
            for point, tally in self._points.items()
            if tally.endings
        ]
