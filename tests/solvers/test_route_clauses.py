"""Small puzzles are settled by cuts, so here every missed current has its route spelled out."""

import pytest

import diodes
from diodes.solvers.exact import formula
from tests.solvers import test_diagnosis, test_solutions, test_verdicts
from tests.solvers.oracles import analysis_by_clingo, any_puzzle, solvable_by_clingo


@pytest.fixture(autouse=True)
def routes(monkeypatch):
    spelled, add_route = [], formula.add_route
    monkeypatch.setattr(formula, "MISSES_BEFORE_ROUTE", 1)
    monkeypatch.setattr(formula, "add_route", lambda *it: spelled.append(it) or add_route(*it))
    yield
    assert spelled


def test_verdicts_and_conflicts():
    test_verdicts.test_verdicts_on_larger_networks_agree_with_clingo("exact")


def test_no_solution_is_lost_where_all_are_wanted():
    test_solutions.test_counts_on_larger_networks_are_clingos()


def test_diagnoses():
    test_diagnosis.test_diagnoses_on_larger_networks_are_clingos_optimum()


def test_a_current_that_is_only_supposed():
    for seed in range(40):
        puzzle = any_puzzle(seed, nodes=(7, 9), most_wires=13)
        if solvable_by_clingo(puzzle):
            assert diodes.analyze(puzzle) == analysis_by_clingo(puzzle)
