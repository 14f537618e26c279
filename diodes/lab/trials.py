"""Running trials."""

from collections.abc import Iterable
from random import Random

from diodes.lab.currents import currents_of
from diodes.lab.points import Point
from diodes.lab.records import Ending, Record
from diodes.lab.solvers import method_of, settings_of
from diodes.solvers.attempt import Attempt
from diodes.solvers.search import Rule, Slices, run_out


def run_trial(point: Point, trial: int, seed: int, rule: Rule | None = None) -> Slices[Record]:
    """Slices are counted out and never timed, so the cap falls at the same place in every run."""
    puzzle, own_seed = point.puzzle_of(trial, seed), point.seed_of(trial, seed)
    settings = settings_of(point.method, point.beta, point.cap, own_seed, rule)
    attempt = Attempt(puzzle, method_of(point.method), settings)
    while attempt.advance() is None and attempt.progress.work <= point.cap:
        yield
    result = attempt.stop()
    if result.status == "impossible":
        raise RuntimeError(f"{point.method} denied a puzzle that has an answer: {point}, {trial}.")
    work = attempt.progress.work if result.iterations is None else result.iterations
    ending: Ending = "capped" if work >= point.cap else "declined"
    if result.status == "solved" and work <= point.cap:
        ending = "solved"
    currents = currents_of(puzzle, Random(own_seed + 1))
    return Record(point, trial, own_seed, ending, min(work, point.cap), result.seconds, *currents)


def run_batch(batch: Iterable[tuple[Point, int]], seed: int) -> list[Record]:
    """What a worker is sent."""
    return [run_out(run_trial(point, trial, seed)) for point, trial in batch]
