"""Kernels give the same results whether or not they are compiled."""

import os
import subprocess
import sys
from contextlib import contextmanager
from itertools import islice

import numpy as np
import pytest

import diodes
from diodes.solvers import compiling, methods
from diodes.solvers.attempt import Attempt
from diodes.solvers.methods import MEASURING, METHODS, ready
from diodes.solvers.search import Settings
from tests.solvers.oracles import any_puzzle, spoiled
from tests.support import ROOT, SQUARE


@contextmanager
def nothing_compiled():
    """Whatever the puzzle's size. A kernel that ran compiled would fail."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(methods, "_ready", set())
        patch.setattr(methods.Kernels, "small", True)
        patch.setattr(methods, "is_worth_interpreting", lambda: True)
        patch.setattr(compiling, "_seconds_interpreted", 0.0)
        interpret = compiling.Kernel.__call__

        def call(kernel, *arguments):
            assert compiling._interpreting.get()
            return interpret(kernel, *arguments)

        patch.setattr(compiling.Kernel, "__call__", call)
        yield


def same_both_ways(name, work):
    ready(name)
    compiled = work()
    with nothing_compiled():
        interpreted = work()
    assert interpreted == compiled
    return compiled


def run_of(puzzle, method, **options):
    result = diodes.solve(puzzle, method, **options)
    frames = result.history and vars(result.history).values()
    return result, [it.tobytes() for it in frames or () if isinstance(it, np.ndarray)]


@pytest.mark.parametrize(
    ("method", "options"),
    [*((name, {}) for name in METHODS), ("paper", {"min_cut": True, "shortcuts": True})],
    ids=str,
)
def test_a_seed_gives_the_same_run_to_the_last_bit(method, options):
    if METHODS[method].projection:
        options = options | {"max_iterations": 90, "watch": ("A", "B")}
    puzzles = [any_puzzle(seed, nodes=(2, 5), most_wires=5) for seed in range(16)]
    runs = same_both_ways(method, lambda: [run_of(p, method, seed=3, **options) for p in puzzles])
    assert "solved" in {result.status for result, _ in runs}


def test_so_does_routing_with_more_nodes_and_cells_than_fit_a_word():
    puzzles = [diodes.generate("grid", 72, diodes=130, hidden=0.93, seed=seed) for seed in range(2)]
    same_both_ways("auto", lambda: [diodes.solve(puzzle) for puzzle in puzzles])


def test_so_does_every_other_question():
    def answers(puzzle):
        return (
            diodes.analyze(puzzle),
            diodes.repair(spoiled(puzzle, 2, 0)),
            diodes.diagnose(puzzle, []),
            diodes.next_measurement(puzzle, puzzle.answer, 2),
            list(islice(diodes.solutions(puzzle), 20)),
        )

    puzzles = [any_puzzle(seed, nodes=(4, 7), most_wires=9) for seed in range(8)]
    same_both_ways(MEASURING, lambda: list(map(answers, puzzles)))


@pytest.mark.parametrize("method", ["paper", "tuned", "auto"])
def test_a_run_is_the_same_if_the_compiler_takes_over_half_way(method):
    puzzle, settings = diodes.graded_puzzle("expert", 3), Settings(max_iterations=400)
    ready(method)
    whole = Attempt(puzzle, method, settings).finish()
    with nothing_compiled():
        run = Attempt(puzzle, method, settings)
        assert run.advance() is None
    assert run.finish() == whole


def test_time_spent_interpreting_counts_for_less_against_the_limit():
    with nothing_compiled():
        result = diodes.solve(diodes.generate(nodes=10), "paper", time_limit=0.001)
    assert result.status == "undecided"
    assert result.seconds >= 0.001 * compiling.SLOWDOWN


def test_a_process_stops_interpreting_once_that_has_cost_as_much_as_compiling(monkeypatch):
    monkeypatch.setattr(methods, "_ready", set())
    monkeypatch.setattr(compiling, "was_cached", lambda: False)
    monkeypatch.setattr(compiling, "_seconds_interpreted", compiling.SECONDS_TO_COMPILE - 1e-9)
    run = Attempt(SQUARE, "paper", Settings())
    assert not run.awaits_compiler
    assert run.advance() is None
    assert run.awaits_compiler
    assert run.finish().status == "solved"
    assert methods._ready == {"paper"}


@pytest.mark.parametrize("command", ["solve", "analyze", "repair"])
def test_a_small_puzzle_is_answered_without_importing_the_compiler(command, tmp_path):
    diodes.save(spoiled(diodes.generate(nodes=8), 2, 0), tmp_path / "p.json")
    run = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "diodes", command, tmp_path / "p.json"],
        cwd=ROOT,
        env=os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)},
        capture_output=True,
        encoding="utf-8",
    )
    assert run.returncode == (0 if command == "repair" else 1)
    imported = {line.rpartition("|")[2].strip() for line in run.stderr.splitlines()}
    assert "numpy" in imported
    assert imported.isdisjoint({"numba", "networkx", "streamlit", "diodes.game"})
