"""The queue's promises. Nothing here is timed: a wait only ever ends on an event."""

import threading
import time
import weakref

import pytest

from diodes.solvers.clock import Clocked
from diodes.solvers.search import LARGE
from diodes.ui import workroom
from diodes.ui.jobs import Job, Repeatable
from diodes.ui.workroom import Workroom

PATIENCE = 30


class Counting(Clocked):
    """Counts to `end`, a slice for each, and calls `during` in every slice."""

    def __init__(self, end=None, during=lambda: None):
        self.done = 0
        super().__init__(self.slices(end, during), None)

    def slices(self, end, during):
        while self.done != end:
            during()
            self.done += 1
            yield
        return "finished"

    def _judged(self, finding):
        return finding


class Large(Job):
    memory = LARGE

    def __init__(self, *arguments):
        super().__init__(None, lambda: Counting(*arguments))


@pytest.fixture(autouse=True)
def room(monkeypatch):
    monkeypatch.setattr(workroom, "AWAY", PATIENCE)
    monkeypatch.setattr(Job, "room", Workroom(seats=2, memory=5 * LARGE, gone=PATIENCE))


def moving(jobs):
    before = [job.worker.done if job.worker else 0 for job in jobs]
    for job in jobs:
        job.work(0)
    return [job.worker.done > done for job, done in zip(jobs, before, strict=True)]


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.005)
    return condition()


def test_only_so_many_heavy_jobs_run_and_the_rest_follow_in_order():
    jobs = [Large() for _ in range(4)]
    assert moving(jobs) == [True, True, False, False]
    assert [job.queued for job in jobs] == [False, False, True, True]
    assert "1 other ahead" in jobs[3].delay
    jobs[0].stop()
    assert moving(jobs[::-1]) == [False, True, True, False]
    assert not jobs[2].queued


def test_a_job_that_goes_on_for_long_needs_a_seat_too(monkeypatch):
    seated, long = [Large(), Large()], Job(None, Counting)
    assert moving([*seated, long]) == [True, True, True]
    monkeypatch.setattr(workroom, "LONG", 0)
    assert moving([*seated, long]) == [True, True, False]


def test_memory_is_shared_and_a_job_that_fits_may_pass_one_that_does_not():
    jobs = [Large() for _ in range(3)]
    jobs[0].memory = jobs[1].memory = 3 * LARGE
    assert moving(jobs) == [True, False, True]
    jobs[0].stop()
    assert moving(jobs) == [False, True, True]


def test_short_work_does_not_wait_for_a_slice_and_heavy_work_does():
    inside, release = threading.Event(), threading.Event()
    stuck = Large(None, lambda: inside.set() or release.wait(PATIENCE))
    thread = threading.Thread(target=stuck.work, args=(0,))
    thread.start()
    assert inside.wait(PATIENCE)
    heavy = Large()
    assert Job(None, lambda: Counting(3)).work(PATIENCE) == "finished"
    assert moving([heavy]) == [False]
    release.set()
    thread.join()
    assert moving([heavy]) == [True]


def test_a_failing_slice_gives_up_its_turn():
    with pytest.raises(ZeroDivisionError):
        Large(None, lambda: 1 / 0).work(0)
    assert moving([Large()]) == [True]


def test_work_that_nobody_comes_back_for_is_ended_and_frees_its_seat(monkeypatch):
    monkeypatch.setattr(Job, "room", Workroom(seats=1, gone=0.05))
    left = Large()
    assert moving([left]) == [True]
    assert until(lambda: left.result is not None)
    assert left.result.reason == "The run was stopped."
    assert moving([Large()]) == [True]


def test_repeatable_work_is_forgotten_and_begins_again(monkeypatch):
    monkeypatch.setattr(Job, "room", Workroom(gone=0.05))
    job = Repeatable(None, lambda: Counting(3))
    job.work(0)
    assert until(lambda: job.worker is None)
    assert job.work(PATIENCE) == "finished"


def test_a_job_that_its_page_drops_gives_up_its_seat():
    jobs = [Large() for _ in range(3)]
    assert moving(jobs) == [True, True, False]
    dropped = weakref.ref(jobs.pop(0))
    assert until(lambda: dropped() is None)
    assert moving(jobs) == [True, True]
