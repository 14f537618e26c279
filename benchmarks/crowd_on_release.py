"""The release's side of `crowd.py`, which runs this script on the release's own modules.

There a visitor opens a Streamlit session, and asks for the puzzle through it. The page's files are
not fetched. It prints the seconds that each visitor waited, as JSON.
"""

import asyncio
import json
import sys
from time import perf_counter
from types import SimpleNamespace

from benchmarks.classroom_pupil import Log, Pupil
from diodes.game.levels import LEVELS


async def visit(url: str, seconds: float, level: str, number: int) -> float:
    await asyncio.sleep(seconds)
    started = perf_counter()
    pupil = Pupil(url, number, Log(), (0, 0))
    # The release's pupil draws its own puzzle's number, and this one is given.
    pupil._chance = SimpleNamespace(randrange=lambda *_: number)
    async with pupil.tab:
        await pupil.open_play()
        await pupil.deal(level, racing=True)
        dealt = perf_counter() - started
        await pupil.tab.until(
            lambda: pupil.tab.boards["play"].get("rivalry"), "a rival", retry=True
        )
        # It tells the server that the rival has come, which must be sent before the tab closes.
        await pupil._telling
    return dealt


async def crowd(url: str, arrivals: list[tuple[float, str, int]]) -> list[float]:
    for level in LEVELS:
        await visit(url, 0, level, 1)
    return await asyncio.gather(*(visit(url, *arrival) for arrival in arrivals))


if __name__ == "__main__":
    print(json.dumps(asyncio.run(crowd(sys.argv[1], json.loads(sys.argv[2])))))
