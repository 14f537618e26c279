import numpy as np
import pytest

import diodes
from diodes.game.contest import PERSON_SECONDS, race
from diodes.game.rivals import MOMENTS, estimates_of, finishing_run
from diodes.game.slicing import finished
from diodes.solvers.search import Progress
from tests.game.playing import EVERY_SHAPE, graded
from tests.support import puzzle_of


def run_on(puzzle, level):
    return finished(finishing_run(puzzle, level, Progress()))


def guesses_of(puzzle, run):
    arcs = puzzle.network.arcs
    return [[arcs[arc] for arc in np.flatnonzero(moment > 0.5)] for moment in estimates_of(run)]


@pytest.mark.parametrize(("level", "seed"), EVERY_SHAPE)
def test_each_level_has_a_rival_that_finishes_at_its_last_moment(level, seed):
    puzzle = graded(level, seed, 2)
    replay = run_on(puzzle, level)
    solved = [diodes.verify(puzzle, guess).ok for guess in guesses_of(puzzle, replay)]
    assert replay.finished
    assert solved == [False] * (MOMENTS - 1) + [True]
    assert 0 < replay.times[-1] <= 2 * PERSON_SECONDS[level]


def test_a_replay_shows_guesses_of_the_real_run():
    puzzle = graded("medium", 0, 2)
    replay, run = run_on(puzzle, "medium"), race(puzzle, "paper", "medium")
    real = [set(run.history.placement(frame)) for frame in range(len(run.times))]
    assert (replay.rival, replay.history.iterations[-1]) == ("paper", run.history.iterations[-1])
    assert all(set(guess) in real for guess in guesses_of(puzzle, replay) if guess)


def test_before_its_first_frame_a_replay_is_undecided_about_all_but_what_it_has_deduced():
    replay = run_on(graded("hard", 0, 2), "hard")
    first, start = estimates_of(replay)[0], replay.history.concur[0]
    assert (first == 0.5).any()
    assert ((first == 0.5) | (first == start)).all()


def test_the_tuned_solver_takes_over_where_the_papers_is_stuck(monkeypatch):
    monkeypatch.setattr("diodes.game.contest.MOST_ITERATIONS", 5000)
    replay = run_on(graded("expert", 1, 2), None)
    assert (replay.rival, replay.finished) == ("tuned", True)


@pytest.mark.parametrize("wires", ["AB BC", ""])
def test_on_an_impossible_puzzle_the_rival_is_stuck(wires, monkeypatch):
    monkeypatch.setattr("diodes.game.contest.MOST_ITERATIONS", 100)
    puzzle = puzzle_of("ABC", wires, ["-10", "?-1", "??-"])
    assert not run_on(puzzle, None).finished
