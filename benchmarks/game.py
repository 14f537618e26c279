"""Making graded puzzles, hinting at them, and how the solvers and the rival fare on them.

python -m benchmarks.game [--puzzles N] [--seed N]

Times are process CPU time, except that the solvers' limit is on their own clock.
"""

import sys
from collections import Counter
from collections.abc import Callable, Iterable
from itertools import product
from statistics import median
from time import process_time
from typing import TypeVar

import click
import numpy as np

import diodes
from diodes import Puzzle
from diodes.game.contest import RIVALS
from diodes.game.hints import hint
from diodes.game.levels import EDITIONS, LATEST, LEVELS, graded_puzzle
from diodes.game.rivals import finishing_run
from diodes.game.slicing import finished
from diodes.solvers.methods import ready
from diodes.solvers.search import Progress
from tests.game.playing import Player, solutions_by_clingo

T = TypeVar("T")

MAKING_TARGETS = {"easy": 1, "medium": 1, "hard": 1, "expert": 3}
RIVAL_LIMIT, TUNED_TARGET = 2.0, 0.9


def timed(work: Callable[..., T], *arguments: object) -> tuple[T, float]:
    started = process_time()
    return work(*arguments), process_time() - started


def spread(seconds: Iterable[float]) -> str:
    return " / ".join(f"{1e3 * t:,.1f}" for t in np.percentile(list(seconds), [50, 95, 100]))


def hint_seconds(puzzle: Puzzle) -> list[float]:
    """The time of each hint, when a player follows them from an empty board to the win."""
    player, seconds = Player(), []
    while True:
        advice, taken = timed(hint, puzzle, player.blocked, player.opened)
        if advice.move is None:
            return seconds
        seconds.append(taken)
        player.play(advice.move)


def print_table(heading: str, rows: Iterable[Iterable[object]]) -> None:
    print(f"\n| {heading} |\n" + "| --- " * (heading.count("|") + 1) + "|")
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |")


def wire_shares(puzzles: list[Puzzle]) -> list[str]:
    """Of the wires that are one-way, and of those that are dead."""
    diodes_on = Counter(
        ((u, v) in it.answer) + ((v, u) in it.answer) for it in puzzles for u, v in it.network.wires
    )
    return [f"{diodes_on[count] / diodes_on.total():.0%}" for count in (1, 2)]


def making_row(puzzles: list[Puzzle], seconds: list[float]) -> list[object]:
    hints = [hint_seconds(puzzle) for puzzle in puzzles]
    return [
        *wire_shares(puzzles),
        spread(seconds),
        spread(timed(solutions_by_clingo, puzzle)[1] for puzzle in puzzles),
        spread(taken for game in hints for taken in game),
        f"{median(map(len, hints)):g}",
    ]


def solved_by(method: str, puzzles: list[Puzzle]) -> int:
    limits = {"time_limit": RIVAL_LIMIT, "max_iterations": 10**9}
    return sum(diodes.solve(puzzle, method, **limits).status == "solved" for puzzle in puzzles)


def rival_row(level: str, puzzles: list[Puzzle]) -> list[object]:
    races = [timed(finished, finishing_run(puzzle, level, Progress())) for puzzle in puzzles]
    return [
        level,
        solved_by("tuned", puzzles),
        solved_by("paper", puzzles),
        sum(run.finished for run, _ in races),
        f"{median(run.times[-1] for run, _ in races):.0f}",
        f"{max(seconds for _, seconds in races):.1f}",
    ]


@click.command(context_settings={"show_default": True})
@click.option("--puzzles", "count", type=click.IntRange(1), default=40, help="For each level.")
@click.option("--seed", type=click.IntRange(0), default=1000, help="The first puzzle's.")
def main(count: int, seed: int) -> None:
    """Exits with 1 if a target is missed."""
    puzzles, seconds = {}, {}
    for key in product(LEVELS, EDITIONS):
        made = [timed(graded_puzzle, key[0], seed + i, key[1]) for i in range(count)]
        puzzles[key], seconds[key] = map(list, zip(*made, strict=True))
    print(f"{count} puzzles a row. Times are in ms: median / 95th percentile / longest.")
    print_table(
        "Level | Edition | One-way | Dead | Making one | clingo, only checking it | One hint "
        "| Hints to win",
        ([*key, *making_row(puzzles[key], seconds[key])] for key in puzzles),
    )
    for rival in RIVALS:
        ready(rival)
    rows = [rival_row(level, puzzles[level, LATEST]) for level in LEVELS]
    print_table(
        "Level | `tuned` solves in 2 s | `paper` solves in 2 s | The room's rival finishes "
        "| Its median game time, s | Longest to compute, s",
        rows,
    )
    verdicts = {
        "Making is within its target": all(
            np.percentile(times, 95) < MAKING_TARGETS[level]
            for (level, _), times in seconds.items()
        ),
        "`tuned` solves 9 in 10 at each level": all(row[1] >= TUNED_TARGET * count for row in rows),
        "Every rival finishes": all(row[3] == count for row in rows),
    }
    print("", *(f"{claim}: {holds}." for claim, holds in verdicts.items()), sep="\n")
    sys.exit(0 if all(verdicts.values()) else 1)


if __name__ == "__main__":
    main()
