import numpy as np
import pandas as pd
import pytest

import diodes
from diodes.lab.experiments import EXPERIMENTS, Design
from diodes.lab.trials import run_batch
from tests.solvers.test_own_rule import admm, paper


def test_rules_meet_the_same_puzzles_and_starts_as_the_methods():
    found = diodes.experiment(nodes=4, trials=9, cap=150, rules={"mine": paper, "ADMM": admm})
    works = found.trials.pivot(index="seed", columns="method", values="work")
    assert works["mine"].equals(works["paper"])
    assert not works["ADMM"].equals(works["paper"])
    table = found.table.set_index("method")
    assert list(table.index) == ["paper", "mine", "ADMM"]
    assert 0 < table.capped["paper"] < 5
    assert table.median_work["paper"] == works["paper"].median()
    assert table.work["paper"] == pytest.approx(works["paper"][works["paper"] < 150].mean())
    for trace in found.figure.data:
        assert trace.y[-1] == pytest.approx(100 * table.solved[trace.name] / 9)
    assert "ADMM" in found._repr_html_()


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_each_experiment_runs_the_command_lines_trials(name):
    found = diodes.experiment(name, nodes=[3], trials=2, cap=300, seed=5)
    plan = Design(name, (3,), 2, 5, cap=300).plan()
    expected = run_batch([(point, trial) for trial in range(2) for point in plan], 5)
    assert found.trials.work.tolist() == [record.work for record in expected]
    assert isinstance(found.table, pd.DataFrame)
    assert len(found.table) == len(plan)
    assert found.figure.data


def test_a_rule_gets_a_curve_of_its_own_in_a_sweep():
    found = diodes.experiment("diodes", nodes=np.array([4]), trials=1, rules={"ADMM": admm})
    assert [trace.name for trace in found.figure.data] == ["paper", "ADMM"]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"name": "speed"}, "no experiment 'speed'"),
        ({"rules": [admm]}, "must map keys to values"),
        ({"rules": {"mine": None}}, "must be a function"),
        ({"rules": {"exact": admm}}, "name of a method"),
        ({"rules": {"paper": admm}, "methods": "paper"}, "both a method and a rule"),
        ({"rules": {"mine": admm}, "name": "beta"}, "its own β"),
        ({"methods": "mine"}, "no method 'mine'"),
    ],
)
def test_bad_options_are_named(options, words):
    with pytest.raises(diodes.InputError, match=words):
        diodes.experiment(**options)
