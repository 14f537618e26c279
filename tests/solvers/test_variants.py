"""The paper's variants, and what every projection method's history promises."""

from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

import diodes
from diodes.solvers.arrays import problem_of
from diodes.solvers.paths import paths_of
from diodes.solvers.projection import per_path, tuned
from diodes.solvers.projection.paper import variant
from diodes.solvers.search import Settings
from tests.solvers.oracles import any_puzzle, every_solution, keeping
from tests.solvers.reference import Reference
from tests.solvers.stepping import kernel_step
from tests.support import SQUARE, puzzle_of


def extra_distance(x, xa):
    return ((x - xa) ** 2 - (x - (x >= 0.5)) ** 2).sum()


def test_the_minimum_cut_beats_the_quasi_projection_on_the_appendixs_example():
    # Two paths from S to T share S→M, and then part through A and through B.
    puzzle = puzzle_of("SMABT", "SM MA MB AT BT", ["-???0", "?-???", "??-??", "???-?", "????-"])
    x = np.array([[0.0, 1, 0.1, 1, 0.1, 1, 0.0, 1, 0.0, 1]])
    quasi, exact = (kernel_step(puzzle, x, measured_only=True, min_cut=c).xa for c in (False, True))
    assert extra_distance(x, quasi) == pytest.approx(1.6)
    assert extra_distance(x, exact) == pytest.approx(1.0)


@pytest.mark.parametrize("seed", range(20))
def test_the_minimum_cut_is_the_nearest_point_of_all(seed):
    puzzle = diodes.generate("random", 5, wire_count=7, diodes=14, hidden=0, seed=seed)
    x = np.random.default_rng(seed).uniform(-0.4, 0.6, (20, 14))
    projected = kernel_step(puzzle, x, min_cut=True).xa
    for cell, copy, xa in list(zip(puzzle.table.cells(), x, projected, strict=True))[::4]:
        allowed, _ = every_solution(keeping(puzzle, [cell]))
        assert xa.tolist() == allowed[((allowed - copy) ** 2).sum(1).argmin()].tolist()


def test_the_minimum_cut_costs_what_networkx_says_on_a_larger_network():
    puzzle = diodes.generate("random", 12, wire_count=30, diodes=60, hidden=0)
    x = np.random.default_rng(0).uniform(-0.4, 0.6, (132, 60))
    projected = kernel_step(puzzle, x, min_cut=True).xa
    for cell, copy, xa in zip(puzzle.table.cells(), x, projected, strict=True):
        graph = nx.DiGraph()
        for arc, value in zip(puzzle.network.arcs, copy, strict=True):
            graph.add_edge(*arc, capacity=max(1 - 2 * value, 0))
        assert extra_distance(copy, xa) == pytest.approx(nx.maximum_flow_value(graph, *cell))


def test_measured_only_is_the_reference_without_its_hidden_cells():
    puzzle = diodes.generate(seed=4)
    reference = Reference(puzzle)
    measured = [p for p, current in enumerate(reference.data) if current is not None]
    reference.data, reference.paths = (
        [items[p] for p in measured] for items in (reference.data, reference.paths)
    )
    history = diodes.solve(puzzle, "paper", measured_only=True, history=True).history
    x = np.random.default_rng(0).random((15, 18)).tolist()
    for frame in range(20):
        x, _, xb, _ = reference.step(x)
        np.testing.assert_allclose(history.concur[frame], xb, atol=1e-9)


def test_shortcuts_fix_the_arcs_whose_own_cell_is_measured():
    puzzle = diodes.generate(seed=2)
    history = diodes.solve(puzzle, "paper", shortcuts=True, history=True).history
    across = {a: c for a, c in puzzle.table.measurements.items() if a in puzzle.network.arcs}
    assert set(history.settled) == set(across)
    assert set(across.values()) == {True, False}
    for arc, current in across.items():
        assert set(history.concur[:, history.arcs.index(arc)]) == {0 if current else 1}


@pytest.mark.parametrize(("method", "options"), [("paper", {"shortcuts": True}), ("tuned", {})])
def test_a_measured_arc_is_left_free_when_the_count_may_need_it_blocked(method, options):
    puzzle = puzzle_of("ABC", "AB BC CA", ["-11", "0-1", "00-"], diode_count=diodes.DiodeCount(4))
    assert ("A", "C") in diodes.solve(puzzle, method, **options).blocked


def test_the_paths_of_ten_nodes_are_as_many_as_the_paper_counts():
    _, division = variant(problem_of(diodes.generate(nodes=10)), Settings())
    paths = paths_of(division.wiring, np.array([0, 0]), np.array([1, 2]))
    lengths = np.diff(paths.first)
    assert ((paths.cell == 0) & (lengths == 9)).sum() == 576
    assert ((paths.cell == 1) & (lengths == 8)).sum() == 720


def test_per_path_projects_each_path_on_its_own():
    puzzle = diodes.generate(seed=1)
    _, division = variant(problem_of(puzzle), Settings())
    copies = per_path.copies_on(paths_of(division.wiring, division.source, division.target), 18)
    x = np.random.default_rng(0).uniform(0, 0.9, len(copies.arc))
    xa, reference = np.zeros(len(x), bool), Reference(puzzle)
    per_path.project(copies, division.code, x, xa)
    for cell, current in enumerate(reference.data):
        spans = [slice(*copies.first[w : w + 2]) for w in np.flatnonzero(copies.cell == cell)]
        assert sorted(copies.arc[span].tolist() for span in spans) == sorted(reference.paths[cell])
        cheapest = min(spans, key=lambda span: np.maximum(2 * x[span] - 1, 0).sum())
        for span in spans:
            expected = x[span] >= 0.5
            expected[x[span].argmax()] |= current is False
            assert xa[span].tolist() == (expected & (not current or span != cheapest)).tolist()


@pytest.mark.parametrize(
    ("method", "options"),
    [
        ("paper", {"shortcuts": True, "measured_only": True}),
        ("per-path", {"shortcuts": True}),
        ("tuned", {}),
    ],
)
def test_a_history_covers_every_arc_and_ends_on_the_solution(method, options):
    all_settled = 0
    for seed in range(100):
        puzzle = any_puzzle(seed, nodes=(2, 6))
        result = diodes.solve(puzzle, method, history=True, max_iterations=2000, **options)
        if result.status == "solved":
            history = result.history
            assert history.arcs == puzzle.network.arcs
            assert set(history.placement(-1)) == set(result.blocked)
            assert history.iterations[-1] == result.iterations
            for arc in history.settled:
                assert set(history.concur[:, history.arcs.index(arc)]) == {arc in result.blocked}
            all_settled += len(history.settled) == len(history.arcs) > 0
    assert all_settled


@pytest.mark.parametrize(
    ("method", "options", "watchable"),
    [
        ("paper", {"shortcuts": True}, range(30, 31)),
        ("paper", {"measured_only": True}, range(15, 16)),
        ("tuned", {}, range(1, 15)),
        ("per-path", {}, range(1)),
    ],
)
def test_watching_shows_a_copy_that_keeps_its_cell_and_changes_nothing(method, options, watchable):
    puzzle = diodes.generate(seed=1)
    plain, copies = diodes.solve(puzzle, method, history=True, **options), 0
    for cell in puzzle.table.cells():
        history = diodes.solve(puzzle, method, watch=cell, **options).history
        assert np.array_equal(history.concur, plain.history.concur)
        copies += history.copy is not None
        if history.copy is not None and cell in puzzle.table.measurements:
            for flags in history.copy[:10]:
                blocked = [arc for arc, flag in zip(history.arcs, flags, strict=True) if flag]
                assert diodes.verify(keeping(puzzle, [cell]), blocked).ok
    assert copies in watchable


def test_tuned_needs_far_fewer_iterations_than_the_paper():
    puzzles = [diodes.generate(nodes=8, seed=seed) for seed in range(10)]
    slow, quick = (
        sum(diodes.solve(puzzle, method, max_iterations=5000).iterations for puzzle in puzzles)
        for method in ("paper", "tuned")
    )
    assert slow > 50 * quick


def test_tuned_restarts_at_the_same_iterations_however_it_is_sliced(monkeypatch):
    stuck = replace(SQUARE, diode_count=diodes.DiodeCount(7))
    first = diodes.solve(stuck, "tuned", max_iterations=7000, history=True)
    monkeypatch.setattr(tuned, "WORK_PER_SLICE", 500)
    again = diodes.solve(stuck, "tuned", max_iterations=7000, history=True)
    assert (first.status, first.iterations) == ("undecided", 7000)
    assert np.array_equal(first.history.concur, again.history.concur)


@pytest.mark.parametrize(
    ("method", "options", "cause"),
    [
        ("auto", {"beta": 0.5}, "beta is for paper, tuned and per-path, not for auto"),
        ("tuned", {"shortcuts": True}, "shortcuts is for paper and per-path"),
        ("per-path", {"min_cut": True}, "min-cut is for paper, not"),
        ("paper", {"min_cut": "yes"}, "True or False"),
    ],
)
def test_an_option_that_would_be_ignored_is_refused(method, options, cause):
    with pytest.raises(diodes.InputError, match=cause):
        diodes.solve(SQUARE, method, **options)
