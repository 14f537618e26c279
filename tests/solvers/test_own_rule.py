import signal
import time

import numpy as np
import pytest

import diodes
from tests.solvers.oracles import any_puzzle
from tests.support import SQUARE, broken_by_networkx


def paper(x, divide, concur, iteration):
    xa = divide(x)
    xb = concur(2 * xa - x)
    return x + 0.1 * (xb - xa), xb


def admm(x, divide, concur, iteration):
    z = concur(x)
    xa = divide(2 * z - x)
    return x + 0.1 * (xa - z), z


@pytest.mark.parametrize(
    "variant", [{}, {"measured_only": True, "shortcuts": True, "min_cut": True}]
)
def test_the_papers_rule_repeats_the_built_in_run_exactly(variant):
    statuses = set()
    for seed in range(25):
        puzzle = any_puzzle(seed, nodes=(2, 6))
        options = {"seed": seed, "max_iterations": 250, "watch": ("A", "B"), **variant}
        built_in = diodes.solve(puzzle, "paper", **options)
        own = diodes.solve(puzzle, "paper", update=paper, **options)
        assert own == built_in
        for frames in ("iterations", "concur", "error", "flips", "copy"):
            assert np.array_equal(getattr(own.history, frames), getattr(built_in.history, frames))
        statuses.add(own.status)
    assert statuses == {"solved", "undecided"}


def test_another_rule_makes_another_run_and_is_verified():
    own = diodes.solve(SQUARE, "paper", update=admm, max_iterations=2000)
    assert not broken_by_networkx(SQUARE, own.blocked)
    assert own.iterations != diodes.solve(SQUARE, "paper").iterations


def test_a_rule_cannot_declare_a_wrong_placement_solved():
    seen = []

    def all_open(x, divide, concur, iteration):
        seen.append(iteration)
        return x, np.zeros(x.shape[1])

    assert diodes.solve(SQUARE, "paper", update=all_open, max_iterations=3).status == "undecided"
    assert seen == [0, 1, 2]


def test_the_time_limit_ends_a_slow_rule():
    def slow(*arguments):
        time.sleep(0.02)
        return paper(*arguments)

    result = diodes.solve(SQUARE, "paper", update=slow, time_limit=0.05)
    assert (result.status, result.iterations <= 3) == ("undecided", True)


def test_a_rule_that_diverges_is_undecided_and_keeps_its_history():
    def exploding(x, divide, concur, iteration):
        return x * (np.inf if iteration == 4 else 1), concur(divide(x))

    result = diodes.solve(SQUARE, "paper", update=exploding, history=True, min_cut=True)
    assert "diverged" in result.reason
    assert result.history.iterations.tolist() == [1, 2, 3, 4]


@pytest.mark.parametrize(
    ("update", "words"),
    [
        (lambda x, d, c, i: (x, c(x) + 1 // (2 - i)), "iteration 2. It raised ZeroDivisionError"),
        (lambda x, d, c: x, "TypeError: .* takes 3 positional arguments"),
        (lambda x, d, c, i: x, "the next state and the estimate, not one array"),
        (lambda x, d, c, i: None, "not None"),
        (lambda x, d, c, i: (x, x), r"estimate has shape \(12, 8\), but must have \(8,\)"),
        (lambda x, d, c, i: (c(x), c(x)), r"next state has shape \(8,\), but must have \(12, 8\)"),
        (lambda x, d, c, i: (d(x.T), c(x)), r"argument of divide has shape \(8, 12\)"),
        (lambda x, d, c, i: (x, c("x")), "argument of concur must be an array of real numbers"),
        (lambda x, d, c, i: ([[1], []], c(x)), "must be an array of real numbers"),
        ("admm", "must be a function"),
    ],
)
def test_a_faulty_rule_gets_a_clear_error(update, words):
    with pytest.raises(diodes.InputError, match=words):
        diodes.solve(SQUARE, "paper", update=update)


def test_a_rule_is_refused_where_it_would_be_ignored():
    with pytest.raises(diodes.InputError, match="update is for paper, not for auto"):
        diodes.solve(SQUARE, update=paper)
    with pytest.raises(diodes.InputError, match="its own β"):
        diodes.solve(SQUARE, "paper", update=paper, beta=0.5)


def test_a_second_ctrl_c_gets_into_a_rule_that_never_returns():
    presses = []

    def stuck(*arguments):
        for press in range(5):
            presses.append(press)
            signal.raise_signal(signal.SIGINT)

    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        diodes.solve(SQUARE, "paper", update=stuck)
    signal.signal(signal.SIGINT, before)
    assert presses == [0, 1]
