"""A crowd that opens the game within one minute, on one real server, and then on the release.

python -m benchmarks.crowd [--visitors N] [--seconds S] [--seed N]

Visitors arrive at random times, from one address, and take the levels in turn. Each fetches the
page, whose stock deals it a puzzle, and then asks for one beyond the stock that no other has.
A visitor is timed from arriving until the puzzle is in hand. The server has dealt one puzzle of
each level before. The visitors run in this process, on the same machine, and draw nothing.
"""

import asyncio
import json
import subprocess
import sys
from pathlib import Path
from random import Random
from time import perf_counter
from typing import NamedTuple

import click
import numpy as np

from benchmarks.game import print_table, spread
from benchmarks.game_client import ask_for_puzzle, fetch_page
from benchmarks.release import RELEASE, environment, released, server_of
from diodes.game.levels import LEVELS
from diodes.standalone.stock import PER_LEVEL
from tests.support import ROOT

TARGET_SECONDS, TARGET_SHARE = 0.25, 0.95


class Arrival(NamedTuple):
    seconds: float
    level: str
    number: int


async def visit(url: str, arrival: Arrival) -> tuple[float, float]:
    """The seconds until the page has come, and until the puzzle has."""
    await asyncio.sleep(arrival.seconds)
    started = perf_counter()
    await fetch_page(url)
    page = perf_counter() - started
    await ask_for_puzzle(url, arrival.level, arrival.number)
    dealt = perf_counter() - started
    return page, dealt


async def crowd(url: str, arrivals: list[Arrival]) -> list[tuple[float, float]]:
    for level in LEVELS:
        await visit(url, Arrival(0, level, 1))
    return await asyncio.gather(*(visit(url, arrival) for arrival in arrivals))


def crowd_on_release(arrivals: list[Arrival]) -> list[float]:
    script = Path(__file__).with_name("crowd_on_release.py")
    with released() as folder, server_of(folder) as server:
        command = [sys.executable, "-P", script, server.url, json.dumps(arrivals)]
        return json.loads(subprocess.check_output(command, cwd=folder, env=environment(folder)))


def share_in_time(seconds: np.ndarray) -> float:
    return float(np.mean(seconds <= TARGET_SECONDS))


def figures(seconds: np.ndarray) -> list[str]:
    return [spread(seconds), f"{share_in_time(seconds):.1%}"]


@click.command(context_settings={"show_default": True})
@click.option("--visitors", type=click.IntRange(len(LEVELS)), default=300)
@click.option("--seconds", type=click.FloatRange(0), default=60, help="Within which all arrive.")
@click.option("--seed", type=click.IntRange(0), default=1, help="For arrivals and puzzles.")
def main(visitors: int, seconds: float, seed: int) -> None:
    """Exits with 1 if the target is missed, or a request is refused."""
    chance = Random(seed)
    arrivals = [
        Arrival(chance.uniform(0, seconds), LEVELS[i % len(LEVELS)], number)
        for i, number in enumerate(chance.sample(range(PER_LEVEL + 1, 100_000), visitors))
    ]
    with server_of(ROOT) as server:
        pages, deals = np.transpose(asyncio.run(crowd(server.url, arrivals)))
    before = np.array(crowd_on_release(arrivals))

    levels = np.array([arrival.level for arrival in arrivals])
    groups = {level: levels == level for level in LEVELS} | {"All": slice(None)}
    rows = [[name, *figures(deals[it]), *figures(before[it])] for name, it in groups.items()]
    within = f"Within {1e3 * TARGET_SECONDS:.0f} ms"
    print("Times are in ms: median / 95th percentile / longest.")
    print_table(
        f"Level | Dealt | {within} | At {RELEASE} | {within}",
        [*rows, ["The page alone, which holds the stock", *figures(pages), "", ""]],
    )
    # Making an expert puzzle takes longer than the target by itself.
    met = min(map(share_in_time, (pages, deals[levels != "expert"]))) >= TARGET_SHARE
    print(f"\n{TARGET_SHARE:.0%} {within.lower()}, from stock, and beyond it below expert: {met}.")
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
