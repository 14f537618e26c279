import pickle

import pytest

import diodes
from diodes.model.measuring import Diagnosis
from diodes.solvers.diagnosis import Diagnosing, diagnose
from diodes.solvers.search import Pace
from tests.solvers import optima
from tests.solvers.oracles import (
    any_puzzle,
    is_allowed,
    is_minimal_conflict,
    solvable_by_enumeration,
)
from tests.support import SQUARE, broken_by_networkx


def assert_sound(puzzle, plan, found):
    assert set(found.blocked) == plan ^ set(found.faults)
    assert not broken_by_networkx(puzzle, found.blocked)
    assert is_allowed(puzzle, found.blocked)


def test_diagnoses_equal_those_of_enumeration():
    outcomes = set()
    for seed in range(250):
        puzzle = any_puzzle(seed)
        plan = optima.random_plan(puzzle, seed % 7, seed)
        found, expected = diagnose(puzzle, plan), optima.diagnoses_by_enumeration(puzzle, plan)
        outcomes.add((found.status, found.unique))
        if not expected:
            assert is_minimal_conflict(puzzle, found.conflict, solvable_by_enumeration)
            continue
        assert_sound(puzzle, plan, found)
        assert frozenset(found.faults) in expected, seed
        assert (found.fewest, found.unique) == (True, len(expected) == 1), seed
        assert found.unique or frozenset(found.alternative) in expected - {frozenset(found.faults)}
    assert outcomes == {("solved", True), ("solved", False), ("impossible", None)}


def test_diagnoses_on_larger_networks_are_clingos_optimum():
    for seed in range(50):
        puzzle = any_puzzle(seed, nodes=(7, 11), most_wires=16)
        plan = optima.random_plan(puzzle, 3 + seed % 12, seed)
        found = diagnose(puzzle, plan)
        expected = optima.optimum(optima.faulting(puzzle, plan, *optima.OPTIMA))
        assert expected == (None if found.faults is None else (len(found.faults), found.unique))


def test_a_diagnosis_stopped_anywhere_is_true_and_claims_no_more_than_it_proved(monkeypatch):
    monkeypatch.setattr(Pace, "SLICE", 100_000)
    puzzle = diodes.generate("grid", 20, hidden=0.8, seed=2)
    plan = optima.random_plan(puzzle, 30, 2)
    least, _ = optima.optimum(optima.faulting(puzzle, plan, *optima.OPTIMA))
    run, stages = Diagnosing(puzzle, plan), set()
    while run.advance() is None:
        stages.add(run.so_far)
    for stage in stages - {Diagnosis("undecided")}:
        assert_sound(puzzle, plan, stage)
        assert len(stage.faults) == least or not stage.fewest
        assert pickle.loads(pickle.dumps(stage)) == stage
    assert ("solved", False) in {(stage.status, stage.fewest) for stage in stages}


@pytest.mark.parametrize(
    ("plan", "words"),
    [([("A", "C")], "Diode 1 of the plan"), ("AB", "must be a list"), (None, "no placement")],
)
def test_a_bad_plan_is_named(plan, words):
    with pytest.raises(diodes.InputError, match=words):
        diagnose(SQUARE, plan)
