"""A few of the benchmark's pupils on a real server, untimed. Each checks all that it is sent."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

from benchmarks.classroom_pupil import Log, Pupil
from tests.browser.harness import Server

PUPILS, DEALS = 4, 3


async def play_and_edit(pupil, together):
    async with pupil.tab:
        await pupil.open_game()
        for _ in range(DEALS):
            await together.wait()
            await pupil.deal("medium")
        await together.wait()
        await pupil.see_it_verified()
        await together.wait()
        await pupil.edit_quickly()
        await together.wait()
        await pupil.tab.go("Verify")
        shown = await pupil.tab.until(lambda: pupil.tab.boards.get("verify"), "Verify")
        return shown["puzzle"]["title"], pupil.puzzle


async def lesson(url, log):
    together = asyncio.Barrier(PUPILS)
    pupils = [Pupil(url, number, log, (0, 0)) for number in range(PUPILS)]
    return await asyncio.gather(*(play_and_edit(pupil, together) for pupil in pupils))


def test_visitors_at_work_together_each_keep_their_own():
    log = Log()
    # In a thread, since the browser tests leave an event loop running in this one.
    with Server() as server, ThreadPoolExecutor() as thread:
        visits = thread.submit(asyncio.run, lesson(server.url, log)).result()
    titles, puzzles = zip(*visits, strict=True)
    assert titles == tuple(f"pupil {number}:" for number in range(PUPILS))
    assert len({puzzle.table.rows for puzzle in puzzles}) == PUPILS
    assert len(log.deals) == PUPILS * DEALS
