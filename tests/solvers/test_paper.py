from dataclasses import replace
from statistics import mean, median

import numpy as np
import pytest

import diodes
from diodes.solvers.projection import paper
from tests.solvers.reference import Reference
from tests.solvers.stepping import kernel_step
from tests.support import DEGENERATE, SQUARE, broken_by_networkx, puzzle_of


@pytest.mark.parametrize("family", ["bipartite", "complete", "ring", "star", "grid", "random"])
@pytest.mark.parametrize("seed", range(3))
def test_the_kernel_agrees_with_the_reference_step_by_step(family, seed):
    puzzle = diodes.generate(family, 6, hidden=0.3, seed=seed)
    reference = Reference(puzzle)
    x = np.random.default_rng(seed).uniform(-0.3, 1.3, (30, len(puzzle.network.arcs)))
    for _ in range(25):
        state = kernel_step(puzzle, x)
        moved, xa, xb, error = reference.step(x.tolist())
        assert state.xa.tolist() == xa
        np.testing.assert_allclose(state.xb, xb, atol=1e-12)
        np.testing.assert_allclose(state.x, moved, atol=1e-12)
        assert state.error[0] == pytest.approx(error)
        x = state.x


def test_equal_values_block_the_same_arcs_as_the_reference():
    puzzle = diodes.generate("bipartite", 6, diodes=18, hidden=0)
    x = np.random.default_rng(0).choice([0.0, 0.25, 0.5], (30, 18), p=[0.45, 0.45, 0.1])
    assert kernel_step(puzzle, x).xa.tolist() == Reference(puzzle).project_a(x.tolist())


def finished_iterations(nodes, hidden, trials):
    results = [
        diodes.solve(
            diodes.generate(nodes=nodes, hidden=hidden, seed=seed),
            "paper",
            seed=seed,
            max_iterations=10_000,
        )
        for seed in range(trials)
    ]
    counts = [result.iterations for result in results if result.status == "solved"]
    assert len(counts) > 0.85 * trials
    return counts


@pytest.mark.parametrize("nodes", [4, 6, 8])
def test_everything_hidden_takes_about_65_iterations(nodes):
    assert 60 <= mean(finished_iterations(nodes, 1, 40)) <= 70


def test_six_nodes_take_a_median_near_600_and_twice_as_long_half_hidden():
    half, none = finished_iterations(6, 0.5, 200), finished_iterations(6, 0, 200)
    assert 520 <= median(half) <= 680
    assert 1.6 <= mean(half) / mean(none) <= 2.4


@pytest.mark.parametrize("seed", range(10))
def test_solutions_hold_up_in_networkx(seed):
    puzzle = diodes.generate("random", 7, seed=seed)
    result = diodes.solve(puzzle, "paper")
    assert result.status == "solved"
    assert not broken_by_networkx(puzzle, result.blocked)


def test_the_seed_alone_decides_the_run(monkeypatch):
    puzzle = diodes.generate(seed=1)
    first = diodes.solve(puzzle, "paper", seed=5, history=True)
    monkeypatch.setattr(paper, "WORK_PER_SLICE", 100)
    misled = replace(puzzle, answer=())
    again = diodes.solve(misled, "paper", seed=5, history=True)
    assert again == first
    assert np.array_equal(again.history.concur, first.history.concur)
    assert diodes.solve(puzzle, "paper", seed=6).iterations != first.iterations


CONTRADICTION = puzzle_of("ABC", "AB BC", ["-10", "?-1", "??-"])


def test_a_capped_run_is_undecided_never_impossible():
    result = diodes.solve(CONTRADICTION, "paper", max_iterations=500)
    assert (result.status, result.blocked, result.iterations) == ("undecided", None, 500)
    assert "cap of 500" in result.reason


def test_a_small_error_is_not_taken_for_a_solution():
    # No copy can open a route that has no wires, so they all concur on a wrong placement.
    puzzle = puzzle_of("ABC", "AB", ["-11", "1-?", "??-"])
    result = diodes.solve(puzzle, "paper", max_iterations=2000, history=True)
    assert result.history.error[-1] < 1e-3
    assert result.status == "undecided"


def test_the_time_limit_ends_a_run():
    result = diodes.solve(CONTRADICTION, "paper", time_limit=0.05, max_iterations=10**8)
    assert "time limit" in result.reason


def test_a_network_too_large_for_memory_is_refused():
    result = diodes.solve(diodes.generate(nodes=200), "paper")
    assert (result.status, result.iterations) == ("undecided", 0)
    assert "GB" in result.reason


@pytest.mark.parametrize("puzzle", DEGENERATE.values(), ids=DEGENERATE)
def test_degenerate_puzzles_are_solved(puzzle):
    assert diodes.solve(puzzle, "paper", history=True).status == "solved"


@pytest.mark.parametrize(("fewest", "most"), [(0, 3), (6, None), (5, 5)])
def test_the_diode_count_is_honoured(fewest, most):
    count = diodes.DiodeCount(fewest, most)
    result = diodes.solve(replace(SQUARE, diode_count=count), "paper")
    assert fewest <= len(result.blocked) <= (most or 8)


def test_a_short_history_has_every_iteration_and_matches_the_reference():
    result = diodes.solve(SQUARE, "paper", seed=3, watch=("B", "C"))
    history = result.history
    assert history.iterations.tolist() == list(range(1, result.iterations + 1))
    assert set(history.placement(-1)) == set(result.blocked)
    x, reference = np.random.default_rng(3).random((12, 8)).tolist(), Reference(SQUARE)
    for frame in range(20):
        x, xa, xb, error = reference.step(x)
        np.testing.assert_allclose(history.concur[frame], xb, atol=1e-9)
        assert history.error[frame] == pytest.approx(error)
        assert history.copy[frame].tolist() == xa[4]


@pytest.mark.parametrize("length", [2048, 2049, 4097, 100_000])
def test_a_long_history_is_thinned_evenly_and_keeps_its_ending(length):
    def run(cap):
        return diodes.solve(CONTRADICTION, "paper", max_iterations=cap, history=True).history

    history = run(length)
    assert 1024 < len(history.iterations) <= 2304
    assert history.iterations[-256:].tolist() == list(range(length - 255, length + 1))
    thinned = history.iterations[:-256]
    assert thinned.tolist() == list(range(1, length - 255, history.stride))
    early = thinned[thinned <= 2000]
    whole = run(2000).concur
    assert np.array_equal(history.concur[: len(early)], whole[early - 1])
    flips = np.cumsum([0, *np.diff(whole >= 0.5, axis=0).sum(axis=1)])
    assert np.array_equal(history.flips[: len(early)], flips[early - 1])
    assert flips[-1] > 0


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"method": "magic"}, "no method 'magic'"),
        ({"seed": -1}, "seed"),
        ({"beta": 0}, "β"),
        ({"time_limit": float("nan")}, "time limit"),
        ({"max_iterations": 0}, "iteration cap"),
        ({"watch": ("A", "Q")}, "'Q'"),
    ],
)
def test_bad_settings_are_named(options, cause):
    with pytest.raises(diodes.InputError, match=cause):
        diodes.solve(SQUARE, **options)
