import io
import random

import pandas as pd
import pytest

import diodes
from diodes.lab.experiments import Design
from diodes.lab.solvers import SOLVERS
from diodes.lab.tables import points_csv, record_in, summaries_in, trial_line, trials_csv
from diodes.lab.tally import Average, Tally
from tests.lab.running import outcome_of


def test_a_trial_is_the_run_that_solve_makes_from_its_seed():
    methods = ("paper", "paper+shortcuts")
    for record in outcome_of(Design("beta", (6,), 3, methods=methods, betas=(0.3,))).records:
        result = diodes.solve(
            record.point.puzzle_of(record.trial, 0),
            "paper",
            seed=record.seed,
            beta=0.3,
            max_iterations=record.point.cap,
            shortcuts=record.point.method != "paper",
        )
        assert (result.iterations, result.status == "solved") == (
            record.work,
            record.ending == "solved",
        )


def test_every_solver_can_be_used():
    endings = {
        r.point.method: r.ending
        for r in outcome_of(Design("scaling", (4,), 1, methods=SOLVERS)).records
    }
    assert endings == dict.fromkeys(SOLVERS, "solved") | {"by-hand": "declined"}


@pytest.mark.parametrize(
    ("method", "nodes", "cap"), [("paper", 6, 500), ("exhaustive", 6, 20_000), ("exact", 30, 1)]
)
def test_the_cap_counts_work(method, nodes, cap):
    free, capped = (
        outcome_of(Design("scaling", (nodes,), 16, methods=(method,), cap=limit)).records
        for limit in (None, cap)
    )
    expected = [("capped", cap) if run.work > cap else ("solved", run.work) for run in free]
    assert [(run.ending, run.work) for run in capped] == expected
    assert {run.ending for run in capped} == {"capped", "solved"}


def test_summaries_agree_with_pandas_in_any_order_of_arrival():
    design = Design("diodes", (4,), 12, cap=130)
    records, tally = list(outcome_of(design).records), Tally(design.plan())
    random.Random(0).shuffle(records)
    for record in records:
        assert not tally.has(record.point, record.trial)
        tally.add(record)
        assert tally.has(record.point, record.trial)
    trials = pd.read_csv(io.StringIO(trials_csv(records)))
    points = pd.read_csv(io.StringIO(points_csv(tally.summaries()))).set_index("diodes")
    every, solved = trials.groupby("diodes"), trials[trials.status == "solved"].groupby("diodes")
    assert trials.capped.sum() > 0
    for column, expected in {
        "capped": every.capped.sum(),
        "example": solved.trial.min(),
        "work": solved.iterations.mean(),
        "work_error": solved.iterations.sem(),
        "sensitivity": every.sensitivity.mean(),
    }.items():
        assert list(points[column]) == pytest.approx(list(expected), rel=1e-4, nan_ok=True)


def test_rows_read_back_as_written():
    outcome = outcome_of(Design("beta", (4,), 2, betas=(1 / 3,)))
    line, text = trial_line(outcome.records[0]), points_csv(outcome.summaries)
    assert trial_line(record_in(line)) == line
    assert record_in(line).point == outcome.records[0].point
    assert points_csv(summaries_in(text)) == text


@pytest.mark.parametrize(
    ("average", "text"),
    [
        ((0.1534, 0.021), "0.15 ± 0.02"),
        ((3012.0, 190.0), "3,000 ± 200"),
        ((0.00026, 0.000098), "0.0003 ± 0.0001"),
        ((7.0, float("nan")), "7"),
    ],
)
def test_a_mean_is_rounded_to_its_error(average, text):
    assert Average(*average).rounded() == text
