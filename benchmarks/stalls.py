"""The share of sparse tables with slips on which each command finishes within 5 s.

python -m benchmarks.stalls [--only COMMAND] [--puzzles N] [--seed N]

The limit is on processor time, so that a busy machine changes little. Run it from a checkout of
another commit to compare with that.
"""

from collections.abc import Callable
from dataclasses import replace
from random import Random
from time import thread_time

import click

import diodes
from benchmarks.cases import garbled
from diodes import Puzzle
from diodes.solvers import clock
from diodes.solvers.advice import Advising
from diodes.solvers.methods import ready_to_measure

LIMIT, WRONG, FAULTS = 5, 0.03, 3


def sparse(side: int, measured: float, seed: int) -> Puzzle:
    """A square grid with half its arcs blocked, and about 3% of its measurements turned over."""
    diodes_placed = 2 * side * (side - 1)
    clean = diodes.generate("grid", side**2, diodes=diodes_placed, hidden=1 - measured, seed=seed)
    return garbled(clean, WRONG, seed)


def solving(puzzle: Puzzle) -> tuple[bool, bool]:
    result = diodes.solve(puzzle, time_limit=LIMIT)
    return result.status != "undecided", result.status == "solved" or bool(result.minimal)


def repairing(puzzle: Puzzle) -> tuple[bool, bool]:
    found = diodes.repair(puzzle, LIMIT)
    return found.fewest, found.reason is None


def diagnosing(puzzle: Puzzle) -> tuple[bool, bool]:
    plan = set(puzzle.answer) ^ set(Random(0).sample(puzzle.network.arcs, FAULTS))
    found = diodes.diagnose(replace(puzzle, answer=None), plan, LIMIT)
    proved = found.fewest or found.status == "impossible"
    return proved, found.unique is not None or bool(found.minimal)


def advising(puzzle: Puzzle) -> tuple[bool, bool]:
    advice = Advising(puzzle, time_limit=LIMIT).finish()
    return advice.status != "undecided", advice.status != "undecided"


def analyzing(puzzle: Puzzle) -> tuple[bool, bool]:
    found = diodes.analyze(puzzle, LIMIT)
    return found.status != "undecided", found.fewest_diodes is not None or bool(found.minimal)


# Each says whether it reached its verdict, and whether it finished.
CASES: list[tuple[str, Callable[[Puzzle], tuple[bool, bool]], int, float]] = [
    ("solve", solving, 8, 0.05),
    ("solve", solving, 10, 0.02),
    ("repair", repairing, 6, 0.1),
    ("repair", repairing, 8, 0.1),
    ("repair", repairing, 10, 0.02),
    ("diagnose", diagnosing, 10, 0.02),
    ("next", advising, 10, 0.02),
    ("analyze", analyzing, 10, 0.02),
]


@click.command(context_settings={"show_default": True})
@click.option("--only", type=click.Choice(list({case[0]: 0 for case in CASES})), multiple=True)
@click.option("--puzzles", type=click.IntRange(1), default=16)
@click.option("--seed", type=int, default=100)
def main(only: tuple[str, ...], puzzles: int, seed: int) -> None:
    clock.perf_counter = thread_time
    ready_to_measure()
    print("| Command | Grid | Measured | Verdict or proof | Finished |\n" + "| --- " * 5 + "|")
    for name, work, side, measured in CASES:
        if name in only or not only:
            outcomes = [work(sparse(side, measured, seed + each)) for each in range(puzzles)]
            counts = (f"{sum(column)} of {puzzles}" for column in zip(*outcomes, strict=True))
            print(
                f"| `{name}` | {side}×{side} | {measured:.0%} | {' | '.join(counts)} |", flush=True
            )


if __name__ == "__main__":
    main()
