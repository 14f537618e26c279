"""Trials and summaries as the rows of `trials.csv` and `points.csv`. No cell needs quotes."""

import math
from collections.abc import Iterable, Sequence

from diodes.lab.points import Point
from diodes.lab.records import Ending, Record
from diodes.lab.solvers import iterates
from diodes.lab.tally import MEASURES, Average, Summary

STATUSES: dict[tuple[str, str], Ending] = {
    ("solved", "0"): "solved",
    ("undecided", "1"): "capped",
    ("undecided", "0"): "declined",
}
_STATUS_OF = {ending: status for status, ending in STATUSES.items()}


def _line(*values: object) -> str:
    return ",".join(map(_cell, values)) + "\n"


def _cell(value: object) -> str:
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.6g}"
    return "" if value is None else str(value)


TRIALS_HEADER = _line(*Point._fields, "trial", "seed", "status", "capped", "iterations", *MEASURES)
POINTS_HEADER = _line(
    *Point._fields,
    *("runs", "solved", "capped", "example"),
    *(f"{name}{end}" for name in MEASURES for end in ("", "_error")),
)


def trial_line(record: Record) -> str:
    point, trial, seed, ending, *measures = record
    iterations = record.work if iterates(point.method) else None
    return _line(*_point_cells(point), trial, seed, *_STATUS_OF[ending], iterations, *measures)


def trials_csv(records: Iterable[Record]) -> str:
    return TRIALS_HEADER + "".join(map(trial_line, records))


def record_in(line: str) -> Record:
    """Raises ValueError if the line is not a trial."""
    point, rest = _point_in(line)
    trial, seed, status, capped, _, work, seconds, probability, sensitivity = rest
    if (status, capped) not in STATUSES:
        raise ValueError(status)
    numbers = float(seconds), float(probability), float(sensitivity)
    return Record(point, int(trial), int(seed), STATUSES[status, capped], int(work), *numbers)


def points_csv(summaries: Iterable[Summary]) -> str:
    return POINTS_HEADER + "".join(
        _line(
            *_point_cells(summary.point),
            *(summary.runs, summary.solved, summary.capped, summary.example),
            *(value for name in MEASURES for value in getattr(summary, name)),
        )
        for summary in summaries
    )


def with_chart_units(summaries: Sequence[Summary]) -> str:
    """`points_csv`, and the sensitivity again as the figures draw it."""
    header, *lines = points_csv(summaries).splitlines()
    rows = (_line(line, *it.cells_changed) for line, it in zip(lines, summaries, strict=True))
    return _line(header, "sensitivity_in_cells", "sensitivity_in_cells_error") + "".join(rows)


def summaries_in(text: str) -> list[Summary]:
    return [_summary_in(line) for line in text.splitlines()[1:]]


def _summary_in(line: str) -> Summary:
    point, rest = _point_in(line)
    runs, solved, capped, example = map(int, rest[:4])
    numbers = [float(cell or "nan") for cell in rest[4:]]
    return Summary(point, runs, solved, capped, example, *map(Average, numbers[::2], numbers[1::2]))


def _point_cells(point: Point) -> list[str]:
    """In full, because a row must lead back to its very point."""
    return ["" if value is None else str(value) for value in point]


def _point_in(line: str) -> tuple[Point, list[str]]:
    family, pruning, *cells = line.rstrip("\r\n").split(",")
    nodes, wires, diodes, hidden, method, beta, cap, *rest = cells
    counts = int(nodes), int(wires), int(diodes), int(hidden)
    return Point(family, pruning, *counts, method, float(beta) if beta else None, int(cap)), rest
