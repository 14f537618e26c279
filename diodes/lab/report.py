"""What a run leaves beside its trials: the means, and each figure as a page that works offline."""

from pathlib import Path

import plotly.graph_objects as go

from diodes.files import disk
from diodes.lab.figures import FIGURES
from diodes.lab.folder import POINTS
from diodes.lab.outcome import Outcome, curves, solved
from diodes.lab.paper import TABLE_I
from diodes.lab.plotting import CONFIG
from diodes.lab.tables import points_csv
from diodes.lab.tally import Average


def write_report(outcome: Outcome, out: Path) -> list[str]:
    """Returns the names of the files."""
    files = {POINTS: points_csv(outcome.summaries)} | {
        f"{name}.html": as_html(draw(outcome))
        for name, draw in FIGURES[outcome.design.experiment].items()
    }
    for name, text in files.items():
        disk.write(out / name, text.encode())
    return list(files)


def as_html(figure: go.Figure) -> str:
    plain = go.Figure(figure).update_layout(template="plotly_white", margin={"t": 80})
    return str(plain.to_html(include_plotlyjs=True, config=CONFIG))


def table_one(outcome: Outcome) -> list[list[str]]:
    """Rows of mean seconds by size, headings first, with the paper's Table I beside ours."""
    columns: dict[str, dict[int, Average]] = {}
    for label, curve in curves(solved(outcome.summaries), along="nodes").items():
        columns[label] = {summary.point.nodes: summary.seconds for summary in curve}
        if label in TABLE_I:
            columns[f"{label}, Table I"] = TABLE_I[label]
    sizes = sorted({summary.point.nodes for summary in outcome.summaries})
    return [
        ["n", *columns],
        *([str(n), *(_time(column.get(n)) for column in columns.values())] for n in sizes),
    ]


def _time(average: Average | None) -> str:
    return "" if average is None else average.rounded()
