from dataclasses import replace

import pytest
from pysat.formula import CNF
from pysat.solvers import Solver

import diodes
from diodes.solvers.attempt import Attempt
from diodes.solvers.search import Settings
from tests.solvers.oracles import any_puzzle, every_solution
from tests.support import SQUARE, puzzle_of


@pytest.mark.parametrize(
    ("method", "nodes", "cause"),
    [
        ("exhaustive", 10, "2^50 placements"),
        ("path-sat", 14, "too many self-avoiding paths"),
        ("per-path", 14, "too many self-avoiding paths"),
        ("by-hand", 6, "nothing hidden"),
    ],
)
def test_a_method_that_cannot_cope_says_so_in_its_first_slice(method, nodes, cause):
    result = Attempt(diodes.generate(nodes=nodes), method, Settings()).advance()
    assert result.status == "undecided"
    assert cause in result.reason


@pytest.mark.parametrize("seed", range(5))
def test_by_hand_makes_the_two_constructions_of_the_appendix(seed):
    full = diodes.generate("random", 9, hidden=0, seed=seed)
    without_current = {arc for arc in full.network.arcs if not full.table.measurements[arc]}
    assert set(diodes.solve(full, "by-hand").blocked) == without_current
    complete = diodes.generate("complete", 9, seed=seed)
    currents = {cell for cell, current in complete.table.measurements.items() if current}
    assert set(diodes.solve(complete, "by-hand").blocked) == set(complete.network.arcs) - currents


def test_by_hand_admits_that_it_cannot_aim_for_a_count():
    puzzle = puzzle_of("ABC", "AB BC CA", ["-11", "0-1", "00-"], diode_count=diodes.DiodeCount(4))
    assert "places 3 diodes" in diodes.solve(puzzle, "by-hand").reason
    assert diodes.solve(puzzle).status == "solved"


def test_exhaustive_counts_the_placements_that_it_tries():
    ring = diodes.generate("ring", 9, hidden=1)
    for count, tried in [(None, 1), (diodes.DiodeCount(19), 2**18)]:
        run = Attempt(replace(ring, diode_count=count), "exhaustive", Settings())
        assert (run.finish().iterations, run.progress.work) == (None, tried)


@pytest.mark.parametrize("method", ["exact", "path-sat"])
def test_the_sat_methods_count_conflicts(method):
    puzzle = diodes.generate(nodes=8, hidden=0.8, seed=1)
    tight = diodes.DiodeCount(diodes.analyze(puzzle).most_diodes + 1)
    run = Attempt(replace(puzzle, diode_count=tight), method, Settings())
    assert run.finish().status == "impossible"
    assert run.progress.work > 0


@pytest.mark.parametrize("seed", range(60))
def test_the_models_of_the_dimacs_text_are_the_solutions(seed):
    puzzle = any_puzzle(seed, nodes=(2, 5), most_wires=4)
    text, arcs, found = diodes.to_dimacs(puzzle), len(puzzle.network.arcs), []
    cnf = CNF(from_string=text)
    assert f"\np cnf {max(cnf.nv, arcs)} {len(cnf.clauses)}\n" in "\n" + text
    with Solver(name="glucose4") as solver:
        solver.append_formula(cnf.clauses)
        while solver.solve():
            found.append([x in solver.get_model() for x in range(1, arcs + 1)])
            solver.add_clause([-x if blocked else x for x, blocked in enumerate(found[-1], 1)])
    assert sorted(found) == sorted(every_solution(puzzle)[0].tolist())


def test_dimacs_names_its_arcs_and_has_a_variable_per_path_of_a_current():
    lines = diodes.to_dimacs(SQUARE).splitlines()
    assert lines[1] == 'c 2 blocks ["B", "A"]'
    # A→C has two paths of two arcs, and each of three no-current cells has two paths.
    assert lines[8] == f"p cnf {8 + 2} {2 * 2 + 1 + 3 * 2}"


def test_dimacs_refuses_what_would_blow_up():
    with pytest.raises(diodes.InputError, match="too many"):
        diodes.to_dimacs(diodes.generate(nodes=14))
    vast = replace(diodes.generate(nodes=50, hidden=1), diode_count=diodes.DiodeCount(9, 600))
    with pytest.raises(diodes.InputError, match="300 wires"):
        diodes.to_dimacs(vast)
