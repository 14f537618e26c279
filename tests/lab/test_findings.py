import math
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from diodes.lab import claims
from diodes.lab.experiments import Design
from diodes.lab.figures import FIGURES
from diodes.lab.outcome import Outcome
from diodes.lab.plotting import trials_note
from diodes.lab.report import table_one
from diodes.lab.shipped import RESULTS, SHIPPED, shipped
from diodes.lab.tally import Average
from diodes.lab.trials import run_batch
from diodes.ui.lab.topics import TOPICS
from tests.lab.running import outcome_of
from tests.support import ROOT

VIEWS = [view for views in TOPICS.values() for view in views]


def points_of(name):
    return pd.read_csv(RESULTS / name / "points.csv")


@pytest.mark.parametrize("name", SHIPPED)
def test_the_shipped_results_are_whole_and_come_from_this_code(name):
    outcome = shipped(name)
    assert outcome.design == SHIPPED[name]
    assert {s.point: s.runs for s in outcome.summaries} == outcome.design.plan()
    cheap = [s for s in outcome.summaries if s.solved == s.runs and s.work.mean > 100]
    summary = min(cheap, key=lambda s: s.work.mean * s.runs * s.point.nodes**2)
    again = run_batch([(summary.point, trial) for trial in range(summary.runs)], 0)
    assert np.mean([run.work for run in again]) == pytest.approx(summary.work.mean, rel=1e-5)


@pytest.mark.parametrize("view", VIEWS, ids=lambda view: f"{view.results}-{view.figure}")
def test_the_docs_give_each_finding_as_the_shipped_results_have_it(view):
    doc = " ".join((ROOT / "docs" / "findings.md").read_text(encoding="utf-8").split())
    for claim in view.claims:
        finding = claim.measure(shipped(view.results))
        assert f"| {finding.text} | {finding.verdict} |" in doc


def test_the_three_panels_draw_the_table_of_means():
    expected = points_of("diodes").query("nodes == 8")
    figure = FIGURES["diodes"]["diodes-panels"](shipped("diodes"))
    probability, sensitivity, rescaled = figure.select_traces({"name": "n = 8"})
    assert probability.x == tuple(range(33))
    assert probability.y == pytest.approx(list(expected.probability))
    assert sensitivity.y == pytest.approx(list(expected.sensitivity * 56))
    assert rescaled.y == pytest.approx(list((expected.work - 65) / 32**2))
    assert rescaled.error_y.array == pytest.approx(list(expected.work_error / 32**2))
    assert rescaled.customdata == tuple(expected.index)
    assert (
        f"{points_of('diodes').capped.sum():,} of 11,200 runs hit"
        in figure.layout.annotations[0].text
    )


def test_the_wires_figures_take_the_hardest_d_and_the_papers_networks():
    figures = {name: draw(shipped("wires")) for name, draw in FIGURES["wires"].items()}
    hardest = points_of("wires").groupby(["pruning", "wires"]).work.max()
    for trace in figures["wires"].data:
        assert trace.y == pytest.approx(list(hardest[trace.name]))
    dotted = {
        name: {
            trace.x[-1] // 2: trace.line.dash == "dot" for trace in figures[f"wires-{name}"].data
        }
        for name in ("recursive", "star")
    }
    assert dotted["recursive"] == {w: w == 11 for w in range(11, 16)}
    assert dotted["star"] == {w: w <= 8 for w in range(5, 16)}


def test_the_papers_own_figures_are_labelled():
    figure = FIGURES["scaling"]["scaling"](shipped("scaling"))
    assert [trace.customdata is None for trace in figure.data] == [
        "Table I" in trace.name for trace in figure.data
    ]
    headings, *rows = table_one(shipped("scaling"))
    assert dict(zip(headings, rows[2], strict=True))["exhaustive, Table I"] == "3,000 ± 200"


@pytest.mark.parametrize(("half", "verdict"), [(800, "agrees"), (450, "differs")])
def test_a_verdict_follows_the_data(half, verdict):
    by_hidden = {s.point.hidden: s for s in shipped("hidden").summaries if s.point.nodes == 6}
    pair = [by_hidden[h]._replace(work=Average(mean, 0.0)) for h, mean in ((0, 400), (15, half))]
    assert claims.TWICE.measure(Outcome(Design("hidden"), pair)).verdict == verdict


@pytest.mark.parametrize(
    "design",
    [
        Design("scaling", (2, 3), 1, family="star"),
        Design("hidden", (3,), 2, cap=1),
        Design("hidden", (3,), 1, methods=("exhaustive",)),
        Design("diodes", (2, 4), 1, methods=("paper", "exact", "by-hand")),
        Design("diodes", (3,), 1, methods=("tuned",), family="ring"),
        Design("wires", (3,), 1, methods=("tuned", "paper"), family="random"),
        Design("wires", (2,), 1),
        Design("beta", (3,), 1, methods=("tuned",)),
    ],
    ids=Design.command,
)
def test_odd_and_unfinished_runs_are_still_drawn_and_described(design):
    whole = outcome_of(design)
    for count in (0, 1, len(whole.summaries)):
        outcome = replace(whole, summaries=whole.summaries[:count])
        name, draw = [*FIGURES[design.experiment].items()][-1]
        drawn = draw(outcome).layout.annotations[0].text
        assert name == "wires-star" or trials_note(outcome.summaries) in drawn
        assert (f"On {design.family} networks" in drawn) == bool(design.family)
        views = [view for view in VIEWS if view.figure in FIGURES[design.experiment]]
        found = [claim.measure(outcome) for view in views for claim in view.claims]
        assert not [finding for finding in found if finding and str(math.nan) in finding.text]
