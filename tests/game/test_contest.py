from itertools import pairwise

import numpy as np
import pytest

import diodes
from diodes.game import contest
from diodes.game.contest import PERSON_SECONDS, RIVALS, SHORTEST, race
from diodes.game.path import PATH
from tests.game.playing import graded
from tests.support import SQUARE, broken_by_networkx, puzzle_of


@pytest.mark.parametrize("rival", RIVALS)
@pytest.mark.parametrize("level", ["easy", "medium", None])
def test_a_race_is_the_real_run_up_to_its_first_win(rival, level):
    puzzle = graded(level, 1) if level else diodes.generate(nodes=4, seed=3)
    run = race(puzzle, rival, level, seed=2)
    guesses = [set(run.history.placement(frame)) for frame in range(len(run.times))]
    total = len(puzzle.table.measurements)
    assert list(run.matched) == [total - len(broken_by_networkx(puzzle, g)) for g in guesses]
    assert run.finished
    assert run.matched.index(total) == len(guesses) - 1
    assert run.flips == sum(len(before ^ after) for before, after in pairwise(guesses))
    assert run.times[0] > 1
    assert run.times[-1] >= PERSON_SECONDS.get(level, SHORTEST) / 2
    assert list(run.times) == sorted(run.times)
    cap = max(1, int(run.history.iterations[-1]))
    real = diodes.solve(puzzle, rival, seed=2, max_iterations=cap, history=True)
    assert np.array_equal(real.history.concur[-1], run.history.concur[-1])


def test_a_stuck_run_keeps_its_start_whole(monkeypatch):
    monkeypatch.setattr(contest, "MOST_ITERATIONS", 5000)
    run = race(graded("expert", 0), "paper", "expert")
    assert not run.finished
    assert run.history.iterations[:2048].tolist() == list(range(1, 2049))
    assert run.history.iterations[-1] == 5000
    assert (np.diff(run.history.iterations) > 0).all()
    assert len(run.times) == len(run.matched) == len(run.history.concur)
    assert 1.5 * PERSON_SECONDS["expert"] <= run.times[-1] < 2 * PERSON_SECONDS["expert"]


def test_deduction_alone_still_takes_the_rival_time():
    run = race(PATH[0].lessons[0].puzzle, "tuned", "easy")
    assert run.finished
    assert run.times == (PERSON_SECONDS["easy"],)


@pytest.mark.parametrize("rival", RIVALS)
@pytest.mark.parametrize("wires", ["AB BC", ""])
def test_no_rival_finishes_an_impossible_puzzle(rival, wires):
    run = race(puzzle_of("ABC", wires, ["-10", "?-1", "??-"]), rival)
    assert not run.finished
    assert run.times[-1] > 10


@pytest.mark.parametrize(("rival", "level"), [("exact", None), ("paper", "tough")])
def test_unknown_rivals_and_levels_are_refused(rival, level):
    with pytest.raises(diodes.InputError, match="Choose"):
        race(SQUARE, rival, level)
