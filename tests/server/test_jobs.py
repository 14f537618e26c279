"""The promises of long work. Nothing here is timed: a wait only ever ends on an event."""

import subprocess
import sys
import threading
import time
import tracemalloc
from functools import partial
from multiprocessing import Pipe
from operator import attrgetter
from pathlib import Path

import psutil
import pytest

import diodes
from diodes.game.contest import race
from diodes.game.rivals import finishing_run
from diodes.server import worker
from diodes.server.jobs import Job, WorkLostError
from diodes.server.worker import Memory, Sliced
from diodes.solvers.methods import ready
from diodes.solvers.search import LARGE, Settings
from diodes.ui.shell.runs import Run
from tests.server.counting import Counting, crashing, failing
from tests.support import SQUARE

PATIENCE = 120
FIFTY = diodes.generate(nodes=50)
ITS_ARRAYS = 50 * 49 * len(FIFTY.network.arcs) * 9


@pytest.fixture
def budget(monkeypatch):
    """Serves jobs from threads of this process, where their memory can be seen."""

    def serve_within(size):
        def connect():
            ours, theirs = Pipe()
            threading.Thread(target=worker.serve, args=(theirs, memory), daemon=True).start()
            return ours

        memory = Memory(size)
        monkeypatch.setattr(worker.process, "connect", connect)

    return serve_within


def counter(*arguments, **options):
    return Job(partial(Counting, *arguments, **options), attrgetter("done"))


def until(condition, *jobs):
    deadline = time.monotonic() + PATIENCE
    while not condition() and time.monotonic() < deadline:
        for job in jobs:
            job.work(0.01)
        time.sleep(0.001)
    return bool(condition())


def waiting(job):
    return "waits for other large runs" in (job.delay or "")


def test_a_job_that_fits_passes_one_that_does_not_and_small_work_never_waits(budget):
    budget(5 * LARGE)
    first, second, third, small = (counter(memory=int(n * LARGE)) for n in (3, 3, 2, 0.9))
    assert until(lambda: first.so_far, first)
    assert until(lambda: waiting(second) and third.so_far, first, second, third)
    assert until(lambda: small.so_far, first, second, third, small)
    assert second.so_far == 0
    first.stop()
    assert first.finish().reason == "The run was stopped."
    assert until(lambda: second.so_far, second)


def test_no_job_waits_for_the_slice_of_another(budget, tmp_path):
    budget(2 * LARGE)
    (gate := tmp_path / "gate").touch()
    stuck = counter(1, LARGE, gate)
    assert stuck.work() is None
    assert counter(3, LARGE).work(PATIENCE) == "finished"
    assert stuck.work(0) is None
    gate.unlink()
    assert stuck.work(PATIENCE) == "finished"


def test_a_job_that_its_page_drops_frees_its_memory(budget):
    budget(LARGE)
    jobs = [counter(memory=LARGE), counter(memory=LARGE)]
    assert until(lambda: jobs[0].so_far, jobs[0])
    assert until(lambda: waiting(jobs[1]), *jobs)
    del jobs[0]
    assert until(lambda: jobs[0].so_far, *jobs)


def test_work_that_nobody_asks_after_frees_its_memory_and_can_begin_again(budget, monkeypatch):
    budget(LARGE)
    monkeypatch.setattr(Job, "patience", 0.2)
    left = counter(memory=LARGE)
    monkeypatch.setattr(Job, "patience", PATIENCE)
    for _ in range(3):
        assert until(lambda: left.so_far, left)
        assert counter(3, LARGE).work(PATIENCE) == "finished"
        assert until(lambda: left.so_far is None, left)


@pytest.mark.parametrize(
    "make",
    [
        lambda: Run(FIFTY, "paper", Settings()),
        lambda: Job(partial(Sliced, partial(finishing_run, FIFTY, None))),
    ],
    ids=["solve", "race"],
)
def test_a_large_run_takes_no_memory_until_there_is_room(budget, make):
    ready("paper")
    budget(ITS_ARRAYS)
    holder, run = counter(memory=ITS_ARRAYS), make()
    assert until(lambda: holder.so_far, holder)
    tracemalloc.start()
    try:
        assert until(lambda: waiting(run), holder, run)
        assert "needs 28 MB" in run.delay
        assert tracemalloc.get_traced_memory()[1] < LARGE
        holder.stop()
        assert until(lambda: tracemalloc.get_traced_memory()[1] >= ITS_ARRAYS, holder, run)
    finally:
        tracemalloc.stop()


def test_a_run_over_the_budget_is_refused_and_not_queued(budget):
    budget(0)
    run = Run(diodes.generate(nodes=120), "paper", Settings())
    assert "would need 0.9 GB" in run.work(PATIENCE).reason


def test_a_failure_reaches_the_page(budget):
    budget(0)
    with pytest.raises(ZeroDivisionError):
        Job(failing).finish()


def test_the_worker_does_the_librarys_work_and_is_replaced_if_it_dies(monkeypatch):
    monkeypatch.setattr(worker, "process", worker.Process())
    with pytest.raises(WorkLostError):
        Job(crashing).finish()
    contest = Job(partial(Sliced, partial(finishing_run, SQUARE, None))).finish()
    assert contest.history.iterations[-1] == race(SQUARE, "paper").history.iterations[-1]
    worker.process.start().kill()


def test_a_worker_that_no_longer_answers_is_replaced_at_no_cost_to_the_next_job(monkeypatch):
    monkeypatch.setattr(worker, "process", worker.Process())
    monkeypatch.setattr("diodes.server.jobs.MOST_CRASHES", 1)
    assert counter(3).finish() == "finished"
    dying = worker.process.start()
    Path(worker.process._address).unlink()
    assert counter(3).finish() == "finished"
    assert dying.poll() is not None
    worker.process.start().kill()


def test_the_worker_ends_with_a_server_that_is_killed():
    server = "from diodes.server.worker import process; process.connect(); print(); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-uc", server], **pipes) as running:
        running.stdout.readline()
        (child,) = psutil.Process(running.pid).children()
        running.kill()

    def ended():
        try:
            return child.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    assert until(ended)
