import pickle
from dataclasses import replace

import networkx as nx
import pytest

import diodes
from diodes import repair
from diodes.solvers.measuring import slips
from diodes.solvers.repair import Repairing
from diodes.solvers.search import Pace
from tests.solvers import optima
from tests.solvers.oracles import (
    any_puzzle,
    is_allowed,
    is_minimal_conflict,
    solvable_by_enumeration,
    spoiled,
)
from tests.support import DEGENERATE, SQUARE, broken_by_networkx, puzzle_of


def assert_sound(puzzle, found):
    assert broken_by_networkx(puzzle, found.blocked) == set(found.doubted)
    assert is_allowed(puzzle, found.blocked)
    for doubt in found.doubts:
        assert set(doubt.conflict) & set(found.doubted) == {doubt.cell}


def test_repairs_equal_those_of_enumeration():
    outcomes = set()
    for seed in range(150):
        puzzle = spoiled(any_puzzle(seed), seed % 4, seed + 1)
        found, expected = repair(puzzle), optima.repairs_by_enumeration(puzzle)
        outcomes.add((min(len(found.doubted), 2), found.unique))
        if not expected:
            assert (found.blocked, found.fewest) == (None, False)
            continue
        assert_sound(puzzle, found)
        assert frozenset(found.doubted) in expected, seed
        assert (found.fewest, found.at_least) == (True, len(found.doubted))
        assert found.unique == (len(expected) == 1), seed
        assert found.unique or frozenset(found.alternative) in expected - {frozenset(found.doubted)}
        for cell in found.doubted:
            assert is_minimal_conflict(puzzle, found.why(cell).conflict, solvable_by_enumeration)
    assert outcomes == {(0, None), (0, True), (1, True), (1, False), (2, True), (2, False)}


def test_repairs_on_larger_networks_are_clingos_optimum():
    for seed in range(40):
        puzzle = spoiled(any_puzzle(seed, nodes=(7, 11), most_wires=16), 4, seed + 1)
        found = repair(puzzle)
        expected = optima.optimum(optima.doubting(puzzle, *optima.OPTIMA))
        if expected is None:
            assert found.blocked is None
            continue
        assert_sound(puzzle, found)
        assert (len(found.doubted), found.unique) == expected, seed


def test_slips_are_found_among_more_nodes_than_fit_a_word():
    clean = diodes.generate(nodes=70, seed=1)
    puzzle = spoiled(clean, 6, 1)
    found = repair(puzzle)
    assert found.fewest
    assert diodes.verify(replace(puzzle, table=puzzle.table.hiding(found.doubted)), found.blocked)
    assert 0 < len(found.doubted) <= 6
    for doubt in map(found.why, found.doubted):
        (gap,) = (cell for cell in doubt.conflict if not puzzle.table.reading(cell))
        assert nx.has_path(nx.DiGraph(set(doubt.conflict) - {gap}), *gap)


def test_a_repair_stopped_anywhere_is_true_and_claims_no_more_than_it_proved(monkeypatch):
    monkeypatch.setattr(Pace, "SLICE", 300_000)
    puzzle = spoiled(diodes.generate("grid", 12, hidden=0.4, seed=3), 8, 3)
    least, unique = optima.optimum(optima.doubting(puzzle, *optima.OPTIMA))
    run, stages = Repairing(puzzle), set()
    while run.result is None:
        stages.add(run.so_far)
        run.advance()
    for stage in stages:
        assert_sound(puzzle, stage)
        assert stage.at_least <= least <= len(stage.doubted)
        assert stage.fewest == (stage.at_least == len(stage.doubted))
        assert stage.unique in (None, unique)
        assert pickle.loads(pickle.dumps(stage)) == stage
    assert {stage.fewest for stage in stages} == {True, False}


def test_a_repair_stopped_before_it_began_still_has_an_answer():
    puzzle = spoiled(diodes.generate(nodes=10), 5, 0)
    found = Repairing(puzzle).stop()
    assert_sound(puzzle, found)
    assert (found.fewest, found.reason) == (False, "The run was stopped.")
    assert found.why(found.doubted[0]).conflict == ()


def test_each_doubt_is_put_into_words():
    found = repair(puzzle_of("ABCD", "AB BC CD", ["-101", "?-1?", "??-?", "??1-"]))
    assert (found.doubted, found.unique) == ((("A", "C"),), True)
    assert found.why(("A", "C")).reason.endswith("from A to C, but the table says it does not.")


@pytest.mark.parametrize("puzzle", [SQUARE, *DEGENERATE.values()])
def test_a_solvable_puzzle_needs_no_repair(puzzle):
    found = repair(puzzle)
    assert (found.doubted, found.fewest, found.reason) == ((), True, None)
    assert diodes.verify(puzzle, found.blocked)


def test_repairs_by_the_full_formula_equal_those_of_enumeration(monkeypatch):
    monkeypatch.setattr(slips, "SLICES_BEFORE_FULL_FORMULA", 0)
    test_repairs_equal_those_of_enumeration()


@pytest.mark.parametrize("slices", [0, 2])
def test_the_full_formula_reaches_clingos_optimum_from_any_conflicts(monkeypatch, slices):
    monkeypatch.setattr(slips, "SLICES_BEFORE_FULL_FORMULA", slices)
    monkeypatch.setattr(Pace, "SLICE", 1_000_000)
    test_repairs_on_larger_networks_are_clingos_optimum()
