"""The release's side of `crowd.py`, which runs this script on the release's own modules.

There a visitor opens a Streamlit session, and asks for the puzzle through it. The page's files are
not fetched. It prints the seconds that each visitor waited, as JSON. One who gives up counts the
wait so far.
"""

import asyncio
import json
import sys
from contextlib import suppress
from time import perf_counter
from types import SimpleNamespace

from benchmarks.classroom_pupil import Log, Pupil
from benchmarks.classroom_tab import FaultError
from diodes.game.levels import LEVELS


async def visit(url: str, seconds: float, level: str, number: int) -> float:
    await asyncio.sleep(seconds)
    started = perf_counter()
    pupil = Pupil(url, number, Log(), (0, 0))
    # The release's pupil draws its own puzzle's number, and this one is given.
    pupil._chance = SimpleNamespace(randrange=lambda *_: number)
    async with pupil.tab:
        try:
            await pupil.open_play()
            await pupil.deal(level, racing=True)
        except FaultError as fault:
            print(f"On the release: {fault}", file=sys.stderr)
            return perf_counter() - started
        dealt = perf_counter() - started
        with suppress(FaultError):
            await wait_for_rival(pupil)
    return dealt


async def wait_for_rival(pupil: Pupil) -> None:
    await pupil.tab.until(lambda: pupil.tab.boards["play"].get("rivalry"), "a rival", retry=True)
    # It tells the server that the rival has come, which must be sent before the tab closes.
    await pupil._telling


async def crowd(url: str, arrivals: list[tuple[float, str, int]]) -> list[float]:
    for level in LEVELS:
        await visit(url, 0, level, 1)
    return await asyncio.gather(*(visit(url, *arrival) for arrival in arrivals))


if __name__ == "__main__":
    print(json.dumps(asyncio.run(crowd(sys.argv[1], json.loads(sys.argv[2])))))
