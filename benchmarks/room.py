"""A live room on one real server, over loopback, with Chromium as its projector.

python -m benchmarks.room [--students N]... [--seconds S]

Simulated students join evenly over 15 s, each on its own WebSocket, and each then moves once a
second. All the while a visitor runs `paper` on 115 nodes in Solve. When all have played together
for the given time, a third lose their sockets at once, move on for 3 s, and come back together.

The nth move is timed from its sending to the first frame in which the projector counts n moves.
The students run in this process, so the server, its worker, Chromium and they share the machine.
"""

import asyncio
import csv
import json
import random
import secrets
import sys
import time
from bisect import bisect_left
from concurrent.futures import Future
from contextlib import suppress
from threading import Thread
from typing import NamedTuple

import click
import numpy as np
import psutil
from playwright.sync_api import Page, sync_playwright
from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import ConnectionClosed
from websockets.typing import Origin

import diodes
from benchmarks.classroom_parts import huge_run
from benchmarks.classroom_pupil import Log, Pupil
from benchmarks.game import print_table
from diodes.room.serving.listening import allow_many_sockets
from tests.browser.harness import Server, Visitor, launch_browser

JOINING, AWAY, SETTLING, PATIENCE = 15, 3, 3, 120
TARGET_STUDENTS, TARGET_JOINING, TARGET_DELAY, TARGET_BYTES = 300, 20, 0.25, 200e6
WATCH = """(moves) => {
    window.painted = [];
    const note = () => {
        const count = Number(moves.textContent.replace(/\\D/g, ""));
        requestAnimationFrame(() => painted.push([count, Date.now() / 1000]));
    };
    const changes = { childList: true, characterData: true, subtree: true };
    new MutationObserver(note).observe(moves, changes);
}"""


class Student:
    def __init__(self, url: str, code: str, sent: list[float]) -> None:
        self._url, self._code, self._sent = url, code, sent
        self._key, self._socket = secrets.token_hex(16), None
        self.moves, self.names = 0, set()

    async def join(self) -> None:
        address = f"{self._url.replace('http', 'ws')}/room/socket"
        socket: ClientConnection = await connect(
            address, origin=Origin(self._url), proxy=None, open_timeout=PATIENCE, ping_interval=None
        )
        await socket.send(json.dumps({"type": "join", "code": self._code, "key": self._key}))
        view = json.loads(await socket.recv())
        self.names.add(view["name"])
        self._race, self._socket = view["activity"], socket
        self._reading = asyncio.create_task(self._read(socket))
        await self._tell()

    async def _read(self, socket: ClientConnection) -> None:
        """As a phone would, since the room sends the standing whenever it changes."""
        with suppress(ConnectionClosed):
            async for _ in socket:
                pass

    async def play(self) -> None:
        await asyncio.sleep(random.random())
        while True:
            self.moves += 1
            self._sent.append(time.time())
            await self._tell()
            await asyncio.sleep(1)

    def drop(self) -> None:
        self._socket.transport.abort()
        self._socket = None

    async def _tell(self) -> None:
        if self._socket:
            arcs = range(2 * len(self._race["puzzle"]["wires"]))
            position = {"blocked": random.sample(arcs, 8), "opened": [], "moves": self.moves}
            message = {"type": "position", "activity": self._race["id"], **position}
            await self._socket.send(json.dumps(message))


class Played(NamedTuple):
    """`sent` has the time of every move, and the first `steady` were made before the drop."""

    students: list[Student]
    sent: list[float]
    steady: int
    joining: float
    returning: float


async def play(url: str, code: str, size: int, seconds: float) -> Played:
    sent: list[float] = []
    students, playing = [Student(url, code, sent) for _ in range(size)], []

    async def arrive(place: int, student: Student) -> None:
        await asyncio.sleep(JOINING * place / size)
        await student.join()
        playing.append(asyncio.create_task(student.play()))

    started = time.time()
    await asyncio.gather(*(arrive(*each) for each in enumerate(students)))
    joining = time.time() - started
    await asyncio.sleep(seconds)
    # The last second's moves may be lost with their sockets, and then wait for the return.
    steady = bisect_left(sent, time.time() - 1)
    for student in students[::3]:
        student.drop()
    await asyncio.sleep(AWAY)
    started = time.time()
    await asyncio.gather(*(student.join() for student in students[::3]))
    returning = time.time() - started
    for task in playing:
        task.cancel()
    await asyncio.sleep(SETTLING)
    return Played(students, sent, steady, joining, returning)


async def run_in_solve(url: str, log: Log) -> None:
    pupil = Pupil(url, 0, log, (0.05, 0.1))
    async with pupil.tab:
        await huge_run(pupil, puzzle=diodes.generate(nodes=115, seed=1))


class Figures(NamedTuple):
    size: int
    played: Played
    delays: list[float]
    lost: int
    added: int
    cpu: float
    worker_cpu: float

    def holds(self) -> bool:
        in_time = self.played.joining <= TARGET_JOINING and self.delays[1] <= TARGET_DELAY
        return in_time and not self.lost and self.added < TARGET_BYTES

    def row(self) -> list[object]:
        played, delays = self.played, (f"{1e3 * delay:,.0f}" for delay in self.delays)
        course = f"{played.joining:.1f}", f"{len(played.sent):,}", *delays, self.lost
        load = f"{self.added / 1e6:.0f}", f"{self.cpu:.0%}", f"{self.worker_cpu:.0%}"
        return [f"{self.size:,}", *course, f"{played.returning:.1f}", *load]


def open_room(teacher: Visitor) -> str:
    teacher.press("Open a room").press("Expert").press("Start").press("Show the class’s diodes")
    teacher.page.locator(".shares").first.wait_for()
    teacher.page.locator(".moves").evaluate(WATCH)
    return teacher.page.locator(".join-chip strong").inner_text()


def close_room(page: Page) -> dict[str, int]:
    """Each student's moves, by the teacher's download."""
    with page.expect_download() as download:
        page.locator(".room summary").click()
        page.get_by_text("Download results").click()
    _, *rows = csv.reader(download.value.path().read_text(encoding="utf-8-sig").splitlines())
    page.once("dialog", lambda dialog: dialog.accept())
    page.locator(".room summary").click()
    page.get_by_text("Close the room").click()
    return {row[0]: int(row[5]) for row in rows}


def measure(server: Server, teacher: Visitor, size: int, lesson: Future[Played]) -> Figures:
    process = psutil.Process(server.process.pid)
    [worker] = process.children()
    process.cpu_percent(), worker.cpu_percent()
    before = peak = process.memory_info().rss
    while not lesson.done():
        peak = max(peak, process.memory_info().rss)
        time.sleep(0.2)
    cpu, played = (process.cpu_percent() / 100, worker.cpu_percent() / 100), lesson.result()
    counts, times = np.array([*teacher.page.evaluate("painted"), (np.inf, np.inf)]).T
    shown = times[np.searchsorted(counts, np.arange(1, played.steady + 1))]
    delays = np.percentile(shown - played.sent[: played.steady], [50, 95, 100]).tolist()
    counted = close_room(teacher.page)
    # One who came back under another name has lost all their moves.
    kept = (counted.get(min(it.names), 0) * (len(it.names) == 1) for it in played.students)
    return Figures(size, played, delays, len(played.sent) - sum(kept), peak - before, *cpu)


@click.command(context_settings={"show_default": True})
@click.option(
    "--students", type=click.IntRange(3, 3000), multiple=True, default=(10, 300, 1000, 3000)
)
@click.option("--seconds", type=click.FloatRange(2), default=15, help="With all in the room.")
def main(students: tuple[int, ...], seconds: float) -> None:
    """Exits with 1 if a room of up to 300 misses a target."""
    allow_many_sockets()
    loop, results = asyncio.new_event_loop(), []
    Thread(target=loop.run_forever, daemon=True).start()
    with sync_playwright() as playwright, Server() as server:
        teacher = Visitor(launch_browser(playwright), server.url)
        solving = asyncio.run_coroutine_threadsafe(run_in_solve(server.url, Log()), loop)
        for size in students:
            code = open_room(teacher.open("class"))
            lesson = asyncio.run_coroutine_threadsafe(play(server.url, code, size, seconds), loop)
            results.append(measure(server, teacher, size, lesson))
            teacher.button("Open a room").wait_for()
        was_solving = solving.cancel()
    print_table(
        "Students | All in, s | Moves | Median, ms | 95th percentile, ms | Longest, ms | Lost "
        "| A third back in, s | Memory added, MB | Server, of a core | Solve, of a core",
        (figures.row() for figures in results),
    )
    print(f"\nThe run in Solve lasted throughout: {was_solving}.")
    for figures in results:
        print(f"The targets hold with {figures.size:,}: {figures.holds()}.")
    met = all(figures.holds() for figures in results if figures.size <= TARGET_STUDENTS)
    sys.exit(0 if met and was_solving else 1)


if __name__ == "__main__":
    main()
