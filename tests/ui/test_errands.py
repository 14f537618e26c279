"""Play's and Solve's real work in the queue."""

import tracemalloc

import pytest

import diodes
from diodes.game.contest import race
from diodes.game.levels import graded_puzzle
from diodes.solvers.methods import ready
from diodes.solvers.search import LARGE, Settings
from diodes.ui import jobs, replies
from diodes.ui.errands import Errand, Errands
from diodes.ui.jobs import Job
from diodes.ui.runs import Run
from diodes.ui.workroom import Workroom

FIFTY = diodes.generate(nodes=50)
ITS_ARRAYS = 50 * 49 * len(FIFTY.network.arcs) * 9


@pytest.fixture(autouse=True)
def room_for_one(monkeypatch):
    monkeypatch.setattr(Job, "room", Workroom(memory=ITS_ARRAYS, gone=600))
    monkeypatch.setattr(jobs, "compiled", lambda method, within: bool(ready(method)))
    ready("paper")


def bytes_taken(job):
    tracemalloc.start()
    try:
        for _ in range(4):
            job.work(0)
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    "make",
    [
        lambda: Run(FIFTY, "paper", Settings()),
        lambda: Errand("paper", lambda progress: replies.race(FIFTY, "paper", None, progress)),
    ],
    ids=["solve", "race"],
)
def test_a_large_run_takes_no_memory_until_there_is_room(make):
    first, second = Run(FIFTY, "paper", Settings()), make()
    assert bytes_taken(first) >= ITS_ARRAYS
    assert bytes_taken(second) < LARGE
    assert "needs 28 MB" in second.delay
    first.abandon()
    assert bytes_taken(second) >= ITS_ARRAYS


def test_a_run_over_the_budget_is_refused_and_not_queued():
    holder, run = (
        Run(FIFTY, "paper", Settings()),
        Run(diodes.generate(nodes=120), "paper", Settings()),
    )
    bytes_taken(holder)
    assert bytes_taken(run) < LARGE
    assert "would need 0.9 GB" in run.result.reason


def test_a_race_in_turns_is_the_librarys_race():
    puzzle = graded_puzzle("easy", 1)
    errand = Errand("paper", lambda progress: replies.race(puzzle, "paper", "easy", progress))
    errand.work(0)
    errand.abandon()
    assert errand.finish().last_guess == race(puzzle, "paper", "easy").history.placement(-1)


def endless(_):
    while True:
        yield


def test_an_errand_goes_on_only_while_it_is_asked_for():
    first, begun = Errands(None), Errand(None, endless)
    assert first.result("race", begun) is None
    second = Errands(first)
    second.result("race", Errand(None, endless))
    assert second.unfinished is begun
    fourth, fresh = Errands(Errands(second)), Errand(None, endless)
    fourth.result("race", fresh)
    assert fourth.unfinished is fresh
