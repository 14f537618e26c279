"""A class on one real server, over loopback.

python -m benchmarks.classroom [--pupils N] [--seconds S] [--waves N]

Each pupil goes round and round: the game's page; a puzzle at the next level that is not in stock,
four moves and the win, which need no server; Verify, by its link; Solve; five
quick edits in Build. It pauses 1 to 3 s between steps, which is several times a real pupil's speed.
All arrive within 3 s. The lone visitor does the same with short pauses, to gather enough deals. In
one scene all ask for a puzzle at once, four times. A wave is one short visit by each, with no
pauses.

A deal is timed from its request to the reply. Drawing, and fetching Streamlit's files, are not
included. The pupils run in this process, on the same machine, and so share one address.
"""

import asyncio
import re
import sys
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from itertools import count
from time import perf_counter
from typing import NamedTuple, TypeAlias

import click
import numpy as np
import psutil

import diodes
from benchmarks.classroom_parts import (
    endless_deals,
    huge_run,
    lab_run,
    lesson,
    on_the_bell,
    short_visit,
)
from benchmarks.classroom_pupil import Log, Pupil
from benchmarks.classroom_tab import PATIENCE, FaultError
from benchmarks.game import print_table
from diodes.server.jobs import PATIENCE as GONE
from diodes.solvers.methods import METHODS, ready
from tests.browser.harness import Server

Part: TypeAlias = Callable[[Pupil], Awaitable[None]]

PAUSE, SHORT_PAUSE, NO_PAUSE = (1.0, 3.0), (0.05, 0.1), (0.0, 0.0)
TIMES_LONE, AT_LEAST = 5, 1.0
# Streamlit keeps the sessions of the last 128 who left, so memory may rise until it has that many.
LAST_WAVES, MOST_GROWTH = 3, 0.05
IDLE = 0.05
# Most of what the run on 115 nodes takes.
RUN_BYTES = 500_000_000


class Scene(NamedTuple):
    name: str
    log: Log
    cpu: float
    peak: int


class School:
    def __init__(self, server: Server, pupils: int) -> None:
        self._url, self._pupils, self._numbers = server.url, pupils, count()
        process = psutil.Process(server.process.pid)
        self._processes = [process, *process.children()]

    @property
    def memory(self) -> int:
        return sum(process.memory_info().rss for process in self._processes)

    @property
    def cpu(self) -> float:
        return sum(sum(process.cpu_times()[:2]) for process in self._processes)

    async def lesson(self, name: str, seconds: float) -> Scene:
        parts = [partial(lesson, number=i) for i in range(self._pupils)]
        return await self.scene(name, parts, PAUSE, seconds)

    async def lesson_beside(self, name: str, seconds: float, heavy: Part, takes: int = 0) -> Scene:
        """The class arrives once the heavy work is under way and has the bytes that it `takes`."""
        log, before = Log(), self.memory
        visit = asyncio.create_task(self._visit(heavy, log, SHORT_PAUSE, None))
        visit.add_done_callback(lambda _: log.heavy.set())
        await log.heavy.wait()
        deadline = perf_counter() + PATIENCE
        while takes and self.memory < before + takes and perf_counter() < deadline:
            await asyncio.sleep(0.1)
        scene = await self.lesson(name, seconds)
        visit.cancel()
        await asyncio.wait([visit])
        scene.log.faults += log.faults
        return scene

    async def scene(
        self, name: str, parts: list[Part], pause: tuple[float, float], seconds: float | None = None
    ) -> Scene:
        """Until all have finished, or for `seconds`. Then they close their tabs."""
        log, cpu, peak, started = Log(), self.cpu, 0, perf_counter()
        everyone = asyncio.gather(*(self._visit(part, log, pause, seconds) for part in parts))
        while not everyone.done():
            peak = max(peak, self.memory)
            await asyncio.wait([everyone], timeout=0.5)
        cpu = self.cpu - cpu
        for check in log.checks:
            try:
                check()
            except FaultError as fault:
                log.faults.append(str(fault))
        click.echo(f"{name}: {perf_counter() - started:.0f} s", err=True)
        return Scene(name, log, cpu, peak)

    async def _visit(
        self, part: Part, log: Log, pause: tuple[float, float], seconds: float | None
    ) -> None:
        pupil = Pupil(self._url, next(self._numbers), log, pause)
        try:
            async with pupil.tab:
                with suppress(TimeoutError):
                    await asyncio.wait_for(part(pupil), seconds)
        except Exception as fault:
            log.faults.append(f"{type(fault).__name__}: {fault}")
        log.reruns += pupil.tab.reruns


async def measure(server: Server, pupils: int, seconds: float, waves: int) -> bool:
    school = School(server, pupils)
    alone = [partial(lesson, number=0)]
    first = await school.scene("Loading the solvers", [short_visit], NO_PAUSE)
    crowds, levels = [], [school.memory]
    for wave in range(waves):
        crowds.append(await school.scene(f"Wave {wave + 1}", [short_visit] * pupils, NO_PAUSE))
        levels.append(school.memory)
    bell = partial(on_the_bell, bell=asyncio.Barrier(pupils))
    large = partial(huge_run, puzzle=diodes.generate(nodes=115, seed=1))
    scenes = [
        await school.scene("A lone visitor", alone, SHORT_PAUSE, seconds / 2),
        await school.scene(
            f"{pupils} ask for a puzzle together", [bell] * pupils, NO_PAUSE, PATIENCE
        ),
        await school.lesson(f"{pupils} in a lesson", seconds),
        await school.lesson_beside("… and one asks for expert puzzles", seconds, endless_deals),
        await school.lesson_beside("… and one runs an experiment in Lab", seconds, lab_run),
        await school.lesson_beside(
            "… and one runs `paper` on 115 nodes", seconds, large, RUN_BYTES
        ),
    ]
    await asyncio.sleep(GONE + 2)
    cpu = school.cpu
    await asyncio.sleep(1)
    cpu, left = school.cpu - cpu, school.memory

    print_table(
        "Scene | Deals | Median, ms | 95th percentile, ms | Longest, ms | Runs on Solve | Edits "
        "| Reruns | Server CPU, s | Peak memory, MB",
        map(scene_row, scenes),
    )
    print(f"\nMemory in MB, before and after each wave of {pupils}: ", end="")
    print(", ".join(f"{level / 1e6:.0f}" for level in levels))
    print(f"{GONE + 3:.0f} s after all have left: {left / 1e6:.0f} MB, and {cpu:.0%} of a core.\n")
    faults = [f"{it.name}: {fault}" for it in (first, *crowds, *scenes) for fault in it.log.faults]
    for fault in dict.fromkeys(faults):
        print(fault)
    target = max(TIMES_LONE * slowest(scenes[0]), AT_LEAST)
    verdicts = {
        "No error, no other's work and no lost move": not faults,
        f"95 deals in 100 within {target:.1f} s": all(slowest(it) <= target for it in scenes),
        f"Memory grew under {MOST_GROWTH:.0%} in the last {LAST_WAVES} waves": (
            levels[-1] <= (1 + MOST_GROWTH) * levels[-1 - LAST_WAVES]
        ),
        "Others' runs ended beside the huge one": scenes[-1].log.solved > 0,
        "The huge run ended with its visitor": cpu <= IDLE
        and scenes[-1].peak - left > RUN_BYTES / 2,
    }
    for claim, holds in verdicts.items():
        print(f"{claim}: {holds}.")
    return all(verdicts.values())


def slowest(scene: Scene) -> float:
    return float(np.percentile(scene.log.deals, 95)) if scene.log.deals else np.nan


def scene_row(scene: Scene) -> list[object]:
    log = scene.log
    times = (f"{1e3 * time:,.0f}" for time in np.percentile(log.deals or [np.nan], [50, 95, 100]))
    server = f"{scene.cpu:.1f}", f"{scene.peak / 1e6:.0f}"
    return [scene.name, len(log.deals), *times, log.solved, log.edits, log.reruns, *server]


@click.command(context_settings={"show_default": True})
@click.option("--pupils", type=click.IntRange(1), default=30)
@click.option("--seconds", type=click.FloatRange(10), default=18, help="Of each lesson.")
@click.option("--waves", type=click.IntRange(LAST_WAVES), default=8, help="For the memory.")
def main(pupils: int, seconds: float, waves: int) -> None:
    """Exits with 1 if a target is missed."""
    # Fills the kernels' cache, so that the server has only to load them.
    for method in METHODS:
        ready(method)
    started = perf_counter()
    with Server((sys.executable, "-m", "diodes", "app")) as server:
        met = asyncio.run(measure(server, pupils, seconds, waves))
    # Streamlit itself logs one when a tab closes while a message to it is on its way.
    raised = re.findall(r"^Traceback .*\n(?: .*\n)+(.*)", server.output, re.MULTILINE)
    logged = [error for error in raised if "WebSocketDisconnected" not in error]
    print(f"The server logged no error, other than for tabs that closed: {not logged}.")
    print(*dict.fromkeys(logged), f"It ran for {perf_counter() - started:.0f} s.", sep="\n")
    sys.exit(0 if met and not logged else 1)


if __name__ == "__main__":
    main()
