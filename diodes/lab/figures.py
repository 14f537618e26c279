"""The figures of each experiment. Means are over the runs that finished."""

import math
from collections.abc import Callable
from functools import partial

import plotly.graph_objects as go
from plotly.colors import sample_colorscale

from diodes.lab.networks import RANDOM_PRUNINGS
from diodes.lab.outcome import Curve, Outcome, curves
from diodes.lab.paper import TABLE_I
from diodes.lab.plotting import GREY, Pen, Plot, pens
from diodes.lab.tally import Average, Summary

FEW_TO_MANY = ["#d98200", "#d6568f", "#2b87d9"]


def scaling(outcome: Outcome) -> go.Figure:
    plot = Plot(outcome, "nodes", "Nodes, n", "Seconds")
    lines = curves(outcome.summaries, along="nodes")
    colours: dict[str, str] = {}
    for pen, curve in zip(pens(lines), lines.values(), strict=True):
        plot.draw(pen, curve, [summary.seconds for summary in curve])
        colours[curve[0].point.method] = pen.colour
    for method, marker in zip(TABLE_I, ("circle-open", "square-open"), strict=True):
        times, label = TABLE_I[method], "projection" if method == "paper" else method
        pen = Pen(f"The paper's Table I: {label}", colours.get(method, GREY), marker, "dot")
        plot.line(pen, list(times), list(times.values()), text="As printed in the paper")
    sizes = sorted({summary.point.nodes for summary in outcome.summaries} | set(TABLE_I["paper"]))
    plot.figure.update_xaxes(type="log", tickvals=sizes)
    plot.logarithmic()
    return plot.finished()


def effort_by(along: str, title: str, outcome: Outcome) -> go.Figure:
    plot, lines = Plot(outcome, along, title, outcome.unit.capitalize()), curves(outcome.summaries)
    for pen, curve in zip(pens(lines), lines.values(), strict=True):
        plot.draw(pen, curve, outcome.efforts(curve))
    plot.logarithmic()
    return plot.finished()


def share_solved(outcome: Outcome) -> go.Figure:
    """The share of runs solved within so many iterations. Unlike a mean, it shows capped runs."""
    plot, lines = Plot(outcome, "work", "Iterations", "Runs solved, %"), curves(outcome.summaries)
    for pen, (summary,) in zip(pens(lines), lines.values(), strict=True):
        runs = (record for record in outcome.records if record.point == summary.point)
        works = sorted(max(record.work, 1) for record in runs if record.ending == "solved")
        shares = [100 * solved / summary.runs for solved in range(len(works) + 1)]
        plot.steps(pen, [*(works[:1] or [1]), *works, summary.point.cap], [*shares, shares[-1]])
    plot.figure.update_xaxes(type="log", dtick="D2", tickformat=",").update_yaxes(range=[0, 102])
    # Otherwise the legend takes the markers' mean size, which is next to nothing.
    return plot.finished(means=False).update_layout(legend_itemsizing="constant")


def diodes_panels(outcome: Outcome) -> go.Figure:
    lines = curves(outcome.summaries)
    return _three_panels(outcome, dict(zip(pens(lines), lines.values(), strict=True)))


def wires(outcome: Outcome) -> go.Figure:
    plot = Plot(outcome, "wires", "Wires, w", f"{outcome.unit.capitalize()} at the hardest d")
    lines = outcome.hardest_by_wires()
    for pen, curve in zip(pens(lines), lines.values(), strict=True):
        random = curve[0].point.pruning in RANDOM_PRUNINGS
        plot.draw(
            pen._replace(colour=GREY, dash="dot") if random else pen, curve, outcome.efforts(curve)
        )
    return plot.finished()


def pruning_panels(pruning: str, outcome: Outcome) -> go.Figure:
    lines, drawn = outcome.connected(pruning), {}
    for i, (pen, curve) in enumerate(zip(pens(lines), lines.values(), strict=True)):
        (colour,) = sample_colorscale(FEW_TO_MANY, [1 - i / max(len(lines) - 1, 1)])
        if outcome.has_peninsula(curve):
            pen = pen._replace(dash="dot")
        drawn[pen._replace(colour=colour)] = curve
    return _three_panels(outcome, drawn, "Dotted: some node has just one wire.")


def beta(outcome: Outcome) -> go.Figure:
    plot = Plot(outcome, "beta", "Step size, β", "Iterations", "Runs capped, %")
    lines = curves(outcome.summaries, along="beta")
    for pen, curve in zip(pens(lines), lines.values(), strict=True):
        plot.draw(pen, curve, outcome.efforts(curve))
        plot.draw(pen, curve, [_percent_capped(summary) for summary in curve], row=2)
    return plot.finished()


def _three_panels(outcome: Outcome, lines: dict[Pen, Curve], *notes: str) -> go.Figure:
    less = {outcome.trivial(curve[0].point) for curve in lines.values()} - {0}
    effort = f"({outcome.unit} − {less.pop()})" if less else outcome.unit
    titles = "Current<br>probability", "Sensitivity,<br>in cells", "Rescaled<br>effort"
    plot = Plot(outcome, "diodes", "Diodes, d", *titles)
    for pen, curve in lines.items():
        plot.draw(pen, curve, [summary.probability for summary in curve])
        plot.draw(pen, curve, [summary.cells_changed for summary in curve], row=2)
        plot.draw(pen, curve, outcome.rescaled(curve), row=3)
    drawn = [summary for curve in lines.values() for summary in curve]
    return plot.finished(drawn, f"Rescaled: {effort} / arcs².", *notes)


def _percent_capped(summary: Summary) -> Average:
    share = summary.capped / summary.runs
    return Average(100 * share, 100 * math.sqrt(share * (1 - share) / summary.runs))


FIGURES: dict[str, dict[str, Callable[[Outcome], go.Figure]]] = {
    "scaling": {"scaling": scaling},
    "hidden": {"hidden": partial(effort_by, "hidden", "Hidden cells, h")},
    "diodes": {"diodes": partial(effort_by, "diodes", "Diodes, d"), "diodes-panels": diodes_panels},
    "wires": {
        "wires": wires,
        "wires-recursive": partial(pruning_panels, "recursive"),
        "wires-star": partial(pruning_panels, "star"),
    },
    "beta": {"beta": beta},
}
