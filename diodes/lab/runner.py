"""Running an experiment into a folder, from wherever it had got to."""

from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from itertools import islice
from pathlib import Path
from time import monotonic
from typing import NoReturn

from tqdm import tqdm

from diodes.lab import folder, workers
from diodes.lab.experiments import Design, Plan, in_rounds
from diodes.lab.points import Point
from diodes.lab.records import Record
from diodes.lab.solvers import method_of
from diodes.lab.tally import Summary, Tally
from diodes.lab.trials import run_batch

# Most trials take less time than sending one to a worker, so they go in batches this long.
BATCH_SECONDS, SECONDS_TO_MAKE_A_PUZZLE = 0.1, 0.001
BATCHES_PER_WORKER, RECOUNT_SECONDS = 3, 2.0


class WorkerLost(Exception):
    """A worker or the cluster failed. The trials that had ended are kept."""


def run(
    design: Design, out: Path, *, cores: int | None = None, scheduler: str | None = None
) -> list[Summary]:
    plan = design.plan()
    with folder.opened(out, design, plan) as (tally, add):
        if tally.runs < (total := sum(plan.values())):
            methods = {method_of(point.method) for point in plan}
            with (
                workers.cluster(scheduler)
                if scheduler
                else workers.local(cores or workers.all_cores(), methods) as crew,
                tqdm(
                    desc=design.experiment,
                    total=total,
                    initial=tally.runs,
                    unit=" trials",
                    mininterval=0.5,
                    smoothing=0.02,
                ) as bar,
            ):
                for records in _results(crew, _batches(plan, tally), design.seed, bar):
                    add(records)
                    bar.update(len(records))
        return tally.summaries()


def _batches(plan: Plan, tally: Tally) -> Iterator[list[tuple[Point, int]]]:
    """A slow trial goes alone, so that it holds back no other's line."""
    batch: list[tuple[Point, int]] = []
    seconds = 0.0
    for point, trial in in_rounds(plan):
        if not tally.has(point, trial):
            cost = tally.usual_seconds(point) + SECONDS_TO_MAKE_A_PUZZLE
            if batch and seconds + cost > BATCH_SECONDS:
                yield batch
                batch, seconds = [], 0.0
            batch.append((point, trial))
            seconds += cost
    if batch:
        yield batch


def _results(
    crew: workers.Workers,
    batches: Iterator[list[tuple[Point, int]]],
    seed: int,
    bar: "tqdm[NoReturn]",
) -> Iterator[list[Record]]:
    """Only a few batches are out at a time, however many there are."""
    out: set[Future[list[Record]]] = set()
    count, recount = 0, 0.0
    while True:
        try:
            if monotonic() >= recount:
                count, recount = crew.size(), monotonic() + RECOUNT_SECONDS
                bar.set_postfix_str(f"workers: {count or 'waiting for one'}")
            room = max(BATCHES_PER_WORKER * max(count, 1) - len(out), 0)
            out |= {crew.executor.submit(run_batch, each, seed) for each in islice(batches, room)}
            if not out:
                return
            done, out = wait(out, RECOUNT_SECONDS, FIRST_COMPLETED)
            results = [future.result() for future in done]
        except Exception as error:
            raise WorkerLost(str(error) or "The connection to them was lost.") from error
        yield from results
