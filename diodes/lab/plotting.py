"""How every figure draws a curve, and says what is behind it."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import plotly.graph_objects as go
from plotly.subplots import make_subplots

from diodes.lab.experiments import EXPERIMENTS
from diodes.lab.outcome import Curve, Outcome
from diodes.lab.tally import Average, Summary
from diodes.model.words import counted

# Each reads on white and on near-black, and each curve has a marker of its own as well.
COLOURS = ("#2b87d9", "#d98200", "#00a077", "#d6568f", "#8f78e0", "#a8773f", "#45b5d1")
MARKERS = ("circle", "square", "diamond", "triangle-up", "x", "triangle-down", "cross", "star")
GREY, FONT = "#8a94a3", 13
FEW_POINTS = ("nodes", "beta")
CONFIG = {"displaylogo": False, "toImageButtonOptions": {"scale": 2}}


class Pen(NamedTuple):
    label: str
    colour: str
    marker: str
    dash: str = "solid"


def pens(labels: Iterable[str]) -> list[Pen]:
    return [
        Pen(label, COLOURS[i % len(COLOURS)], MARKERS[i % len(MARKERS)])
        for i, label in enumerate(labels)
    ]


class Plot:
    """Panels above one another. A point's `customdata` is its place in the outcome's summaries."""

    def __init__(self, outcome: Outcome, along: str, x_title: str, *y_titles: str) -> None:
        self._outcome, self._along = outcome, along
        self._places = {summary.point: i for i, summary in enumerate(outcome.summaries)}
        self.figure = make_subplots(rows=len(y_titles), shared_xaxes=True, vertical_spacing=0.05)
        self.figure.update_xaxes(title=x_title, row=len(y_titles))
        for row, title in enumerate(y_titles, 1):
            self.figure.update_yaxes(title=title, rangemode="tozero", row=row)

    def draw(self, pen: Pen, curve: Curve, values: Sequence[Average], row: int = 1) -> None:
        self.line(
            pen,
            [getattr(summary.point, self._along) for summary in curve],
            values,
            row,
            customdata=[self._places[summary.point] for summary in curve],
            text=[_about(summary) for summary in curve],
        )

    def line(
        self, pen: Pen, xs: Sequence[float], values: Sequence[Average], row: int = 1, **more: Any
    ) -> None:
        trace = {
            "type": "scatter",
            "name": pen.label,
            "legendgroup": pen.label,
            "showlegend": row == 1,
            "x": xs,
            "y": [value.mean for value in values],
            "error_y": {"array": [value.error for value in values], "thickness": 1, "width": 0},
            "mode": "lines+markers",
            "line": {"color": pen.colour, "width": 1.5, "dash": pen.dash},
            "marker": {"symbol": pen.marker, "size": 8 if self._along in FEW_POINTS else 6},
            "hovertemplate": "<b>%{y:,.4~r}</b> " + pen.label + "<br>%{text}<extra></extra>",
        }
        self.figure.add_trace(trace | more, row=row, col=1)

    def steps(self, pen: Pen, xs: Sequence[float], ys: Sequence[float]) -> None:
        """Only the middle step has a marker, which tells the curves apart without colour."""
        sizes = [9 * (step == len(xs) // 2) for step in range(len(xs))]
        self.figure.add_scatter(
            name=pen.label,
            x=xs,
            y=ys,
            mode="lines+markers",
            line={"color": pen.colour, "width": 2, "shape": "hv"},
            marker={"symbol": pen.marker, "size": sizes, "opacity": 1, "line_width": 0},
            hovertemplate="<b>%{y:.0f}%</b> within %{x:,}<extra>%{fullData.name}</extra>",
        )

    def logarithmic(self) -> None:
        decades = {"dtick": 1, "exponentformat": "power"}
        ticks = (
            decades if self._outcome.unit != "iterations" else {"dtick": "D2", "tickformat": ","}
        )
        self.figure.update_yaxes(type="log", row=1, **ticks)

    def finished(
        self, summaries: Sequence[Summary] | None = None, *notes: str, means: bool = True
    ) -> go.Figure:
        """`summaries` are the points behind the figure, if it does not rest on all of them."""
        behind = self._outcome.summaries if summaries is None else summaries
        note = "<br>".join([*_network_note(self._outcome), trials_note(behind, means), *notes])
        corner = {"xref": "paper", "yref": "paper", "x": 0, "y": 1, "yanchor": "bottom"}
        self.figure.add_annotation(text=note, align="left", showarrow=False, yshift=6, **corner)
        self.figure.update_xaxes(tickfont_size=FONT).update_yaxes(tickfont_size=FONT)
        return self.figure.update_layout(
            font_size=FONT,
            legend_font_size=FONT,
            margin={"t": 31 + 17 * note.count("<br>"), "r": 8, "b": 8, "l": 8},
            showlegend=True,
            hovermode="closest",
        )


def trials_note(summaries: Sequence[Summary], means: bool = True) -> str:
    if not summaries:
        return "No trial has ended yet."
    fewest, most = min(s.runs for s in summaries), max(s.runs for s in summaries)
    trials = ("" if fewest == most else f"{fewest:,} to ") + counted(most, "trial")
    runs, capped = sum(s.runs for s in summaries), sum(s.capped for s in summaries)
    declined = runs - capped - sum(s.solved for s in summaries)
    each = "a point, ± standard error" if means else "a curve"
    return f"{trials} {each}.<br>{capped:,} of {counted(runs, 'run')} hit the cap" + (
        f", and {declined:,} did not apply." if declined else "."
    )


def _network_note(outcome: Outcome) -> list[str]:
    family, usual = outcome.design.family, EXPERIMENTS[outcome.design.experiment].family
    return [] if family in (None, usual) else [f"<b>On {family} networks, unlike the paper.</b>"]


def _about(summary: Summary) -> str:
    point = summary.point
    return (
        f"{point.nodes} nodes, {counted(point.wires, 'wire')}, {counted(point.diodes, 'diode')}, "
        f"{point.hidden} hidden<br>{counted(summary.runs, 'run')}: {summary.solved:,} solved, "
        f"{summary.capped:,} capped"
    )
