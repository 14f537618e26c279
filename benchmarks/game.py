"""Making graded puzzles, hinting at them, and how the two rivals fare on them.

python -m benchmarks.game [--puzzles N] [--seed N]

Times are process CPU time, except that the rivals' limit is on the solver's own clock.
"""

import sys
from collections.abc import Callable, Iterable
from statistics import median
from time import process_time
from typing import TypeVar

import click
import numpy as np

import diodes
from diodes import Puzzle
from diodes.game.contest import RIVALS, race
from diodes.game.hints import hint
from diodes.game.levels import LEVELS, graded_puzzle
from diodes.solvers.methods import ready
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


def making_row(level: str, puzzles: list[Puzzle], seconds: list[float]) -> list[object]:
    hints = [hint_seconds(puzzle) for puzzle in puzzles]
    return [
        level,
        spread(seconds),
        spread(timed(solutions_by_clingo, puzzle)[1] for puzzle in puzzles),
        spread(taken for game in hints for taken in game),
        f"{median(map(len, hints)):g}",
        f"{median(len(puzzle.answer) for puzzle in puzzles):g}",
    ]


def rival_row(level: str, rival: str, puzzles: list[Puzzle]) -> list[object]:
    results = [
        diodes.solve(p, rival, time_limit=RIVAL_LIMIT, max_iterations=10**9) for p in puzzles
    ]
    races, seconds = zip(*(timed(race, puzzle, rival, level) for puzzle in puzzles), strict=True)
    won = [run for run in races if run.finished]
    return [
        level,
        rival,
        sum(result.status == "solved" for result in results),
        len(won),
        f"{median(run.history.iterations[-1] for run in won):,.0f}" if won else "–",
        f"{median(run.times[-1] for run in won):.0f}" if won else "–",
        f"{max(seconds):.1f}",
    ]


@click.command(context_settings={"show_default": True})
@click.option("--puzzles", "count", type=click.IntRange(1), default=40, help="For each level.")
@click.option("--seed", type=click.IntRange(0), default=1000, help="The first puzzle's.")
def main(count: int, seed: int) -> None:
    """Exits with 1 if a target is missed."""
    puzzles, seconds = {}, {}
    for level in LEVELS:
        made = [timed(graded_puzzle, level, seed + i) for i in range(count)]
        puzzles[level], seconds[level] = map(list, zip(*made, strict=True))
    print(f"{count} puzzles a level. Times are in ms: median / 95th percentile / longest.")
    print_table(
        "Level | Making one | clingo, only checking it | One hint | Hints to win | Diodes",
        (making_row(level, puzzles[level], seconds[level]) for level in LEVELS),
    )
    for rival in RIVALS:
        ready(rival)
    rows = [rival_row(level, rival, puzzles[level]) for level in LEVELS for rival in RIVALS]
    print_table(
        "Level | Rival | Solved in 2 s | Races finished | Their median iterations "
        "| Their median game time, s | Longest to compute, s",
        rows,
    )
    quick = all(np.percentile(seconds[level], 95) < MAKING_TARGETS[level] for level in LEVELS)
    strong = all(solved >= TUNED_TARGET * count for _, name, solved, *_ in rows if name == "tuned")
    print(f"\nMaking within its target: {quick}. `tuned` solves 9 in 10 at each level: {strong}.")
    sys.exit(0 if quick and strong else 1)


if __name__ == "__main__":
    main()
