from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, replace

import pytest

import diodes
from diodes.solvers.analysis import Alternative, Study
from diodes.solvers.search import Pace
from tests.solvers import oracles
from tests.support import SQUARE, puzzle_of


def another_solution(puzzle, unlike, time_limit=None):
    return Alternative(puzzle, unlike, time_limit).finish()[0]


@pytest.mark.parametrize(
    ("puzzles", "sizes", "solvable", "expected"),
    [
        (300, {}, oracles.solvable_by_enumeration, oracles.analysis_by_enumeration),
        (
            80,
            {"nodes": (7, 10), "most_wires": 14},
            oracles.solvable_by_clingo,
            oracles.analysis_by_clingo,
        ),
    ],
    ids=["enumeration", "clingo"],
)
def test_every_field_equals_the_oracles(puzzles, sizes, solvable, expected):
    outcomes = set()
    for seed in range(puzzles):
        puzzle = oracles.any_puzzle(seed, **sizes)
        analysis = diodes.analyze(puzzle)
        outcomes.add(analysis.unique)
        if solvable(puzzle):
            assert analysis == expected(puzzle), seed
        else:
            assert replace(analysis, conflict=None, reason=None) == diodes.Analysis(
                "impossible", minimal=True
            )
            assert oracles.is_minimal_conflict(puzzle, analysis.conflict, solvable)
    assert outcomes == {True, False, None}


def test_a_current_across_a_wire_does_not_force_it_open():
    analysis = diodes.analyze(puzzle_of("ABC", "AB BC CA", ["-11", "0-1", "00-"]))
    assert analysis.always_open == (("A", "B"), ("B", "C"))
    assert (analysis.unique, analysis.fewest_diodes, analysis.most_diodes) == (False, 3, 4)


def test_a_study_cut_short_anywhere_gives_only_fields_that_are_right(monkeypatch):
    monkeypatch.setattr(Pace, "SLICE", 300_000)
    puzzle = diodes.generate(nodes=8, hidden=0.6, seed=1)
    whole, known = asdict(oracles.analysis_by_clingo(puzzle)), set()
    study = Study(puzzle)
    while study.advance() is None:
        fields = {name: value for name, value in asdict(study.so_far).items() if value is not None}
        assert fields.items() <= whole.items() or fields == {"status": "undecided"}
        known.add(len(fields))
    assert len(known) >= 3


def test_the_time_limit_leaves_fields_open_and_says_so():
    analysis = diodes.analyze(diodes.generate(nodes=100, hidden=0.9), time_limit=0.05)
    assert analysis.fewest_diodes is None
    assert analysis.reason == "The time limit of 0.05 s was reached."


def test_a_study_stopped_after_the_proof_gives_the_conflict_so_far():
    study = Study(puzzle_of("ABC", "AB BC", ["-10", "?-1", "??-"]))
    assert study.advance() is None
    analysis = study.stop()
    assert (analysis.status, len(analysis.conflict), analysis.minimal) == ("impossible", 3, False)


def test_threads_can_share_a_study():
    puzzle = diodes.generate(nodes=16, hidden=0.8)
    study = Study(puzzle)
    with ThreadPoolExecutor(3) as pool:
        analyses = [pool.submit(study.finish) for _ in range(3)]
    assert {future.result() for future in analyses} == {diodes.analyze(puzzle)}


@pytest.mark.parametrize("seed", range(40))
def test_asking_for_another_lists_every_solution_once(seed):
    puzzle, found = oracles.any_puzzle(seed, nodes=(3, 4), most_wires=3), []
    while (another := another_solution(puzzle, found)) is not None:
        assert another not in found
        found.append(another)
    flags = [[arc in blocked for arc in puzzle.network.arcs] for blocked in found]
    assert sorted(flags) == sorted(oracles.every_solution(puzzle)[0].tolist())


def test_another_solution_differs_visibly_when_it_can():
    puzzle = diodes.generate(nodes=10, hidden=0.8)
    first = diodes.solve(puzzle).blocked
    assert len(set(first) ^ set(another_solution(puzzle, [first]))) >= 8


def test_running_out_of_time_is_not_taken_for_no_other_solution():
    with pytest.raises(TimeoutError, match="time limit"):
        another_solution(diodes.generate(nodes=100, hidden=0.9), [], time_limit=1e-6)


def test_bad_arguments_are_named():
    with pytest.raises(diodes.InputError, match="time limit"):
        diodes.analyze(SQUARE, time_limit=0)
    with pytest.raises(diodes.InputError, match="share no wire"):
        another_solution(SQUARE, [[("A", "C")]])
