"""Every method against full enumeration, and the complete ones against clingo."""

from dataclasses import replace

import pytest

import diodes
from diodes.solvers.exact import conflict, formula
from diodes.solvers.methods import METHODS
from tests.solvers.oracles import (
    any_puzzle,
    is_allowed,
    is_minimal_conflict,
    solvable_by_clingo,
    solvable_by_enumeration,
    spoiled,
)
from tests.support import broken_by_networkx

COMPLETE = ["auto", "exact", "path-sat", "exhaustive"]
VARIANTS = [(name, {}) for name in METHODS] + [
    ("paper", {"measured_only": True}),
    ("paper", {"shortcuts": True}),
    ("paper", {"min_cut": True}),
    ("paper", {"measured_only": True, "shortcuts": True, "min_cut": True}),
    ("per-path", {"measured_only": True, "shortcuts": True}),
]


def judged(puzzle, result, solvable):
    """The status, once its evidence has been checked."""
    if result.status == "solved":
        assert not broken_by_networkx(puzzle, result.blocked)
        assert is_allowed(puzzle, result.blocked)
    if result.status == "impossible":
        assert result.minimal
        assert is_minimal_conflict(puzzle, result.conflict, solvable)
    return result.status


@pytest.mark.parametrize(("method", "options"), VARIANTS, ids=str)
def test_verdicts_agree_with_enumeration(method, options):
    cap = {"max_iterations": 1500} if METHODS[method].projection else {}
    statuses = {True: [], False: []}
    for seed in range(120):
        puzzle = any_puzzle(seed)
        result = diodes.solve(puzzle, method, seed=seed, **options, **cap)
        status = judged(puzzle, result, solvable_by_enumeration)
        statuses[solvable_by_enumeration(puzzle)].append(status)
        assert (result.iterations is not None) == METHODS[method].projection
    if method in COMPLETE:
        assert (set(statuses[True]), set(statuses[False])) == ({"solved"}, {"impossible"})
    assert ("impossible" in statuses[False]) == METHODS[method].proves
    share = 0.3 if method == "by-hand" else 0.9
    assert statuses[True].count("solved") > share * len(statuses[True])


@pytest.mark.parametrize("method", ["auto", "exact"])
def test_verdicts_on_larger_networks_agree_with_clingo(method):
    puzzles = [any_puzzle(seed, nodes=(7, 11), most_wires=16) for seed in range(80)]
    statuses = [judged(p, diodes.solve(p, method), solvable_by_clingo) for p in puzzles]
    assert set(statuses) == {"solved", "impossible"}


def test_conflicts_on_grids_are_minimal_however_long():
    puzzles = [
        spoiled(diodes.generate("grid", 20, diodes=34, hidden=0.85, seed=seed), 2, seed)
        for seed in range(60)
    ]
    results = [diodes.solve(puzzle) for puzzle in puzzles]
    for puzzle, result in zip(puzzles, results, strict=True):
        assert judged(puzzle, result, solvable_by_clingo) != "undecided"
    assert max(len(result.conflict or ()) for result in results) >= 8


def test_conflicts_narrowed_by_cores_are_minimal(monkeypatch):
    narrowed, narrow = [], conflict.narrow_by_cores
    monkeypatch.setattr(conflict, "narrow_by_cores", lambda *it: narrowed.append(it) or narrow(*it))
    monkeypatch.setattr(conflict, "SLICES_BEFORE_CORES", 0)
    monkeypatch.setattr(conflict.Conflict, "_narrow_by_deduction", lambda _: (yield) or False)
    for seed in range(100):
        puzzle = any_puzzle(seed, nodes=(4, 6))
        assert judged(puzzle, diodes.solve(puzzle), solvable_by_enumeration) != "undecided"
    assert len(narrowed) > 20


def test_verdicts_hold_when_there_is_no_room_for_clauses_up_front(monkeypatch):
    monkeypatch.setattr(formula, "MOST_CLAUSES_UP_FRONT", 5)
    for seed in range(100):
        puzzle = any_puzzle(seed, nodes=(4, 6))
        assert judged(puzzle, diodes.solve(puzzle, "exact"), solvable_by_enumeration) != "undecided"


@pytest.mark.parametrize("method", METHODS)
def test_the_seed_decides_the_result_and_the_answer_plays_no_part(method):
    puzzle = diodes.generate("complete", 5, hidden=0.6, seed=2)
    first = diodes.solve(puzzle, method, seed=4)
    assert first.status == "solved"
    assert diodes.solve(replace(puzzle, answer=()), method, seed=4) == first


@pytest.mark.parametrize(
    ("family", "diodes_placed", "hidden"), [("bipartite", 4880, 0.9), ("grid", 190, 0.97)]
)
@pytest.mark.parametrize("seed", range(2))
def test_auto_solves_a_hundred_nodes_with_little_measured(family, diodes_placed, hidden, seed):
    puzzle = diodes.generate(family, 100, diodes=diodes_placed, hidden=hidden, seed=seed)
    result = diodes.solve(puzzle, time_limit=60)
    assert judged(puzzle, result, solvable_by_clingo) == "solved"
    assert diodes.solve(puzzle, time_limit=60) == result


def test_auto_routes_round_leaks_on_a_wide_sparse_grid():
    puzzle = diodes.generate("grid", 256, diodes=495, hidden=0.99, seed=1)
    assert not broken_by_networkx(puzzle, diodes.solve(puzzle, time_limit=60).blocked)
