"""What each kind of visitor does."""

import asyncio
import re
from functools import partial
from itertools import count

import diodes
from benchmarks.classroom_pupil import Pupil
from diodes.game.levels import LEVELS

MOVES_A_GAME, BELLS, LAB_TRIALS = 4, 4, 1000


async def lesson(pupil: Pupil, number: int) -> None:
    # First games differ in length, so that playing, solving and editing overlap.
    moves = number % (MOVES_A_GAME + 1)
    for game in count(number):
        await pupil.think()
        await pupil.open_game()
        await pupil.deal(LEVELS[game % len(LEVELS)])
        for _ in range(moves if game == number else MOVES_A_GAME):
            await pupil.think()
        for step in (pupil.see_it_verified, partial(pupil.tab.go, "Solve")):
            await pupil.think()
            await step()
        await pupil.see_it_solved()
        await pupil.think()
        await pupil.edit_quickly()


async def short_visit(pupil: Pupil) -> None:
    await pupil.open_game()
    await pupil.deal("medium")
    await pupil.leave_for("solve")
    await pupil.see_it_solved()


async def on_the_bell(pupil: Pupil, bell: asyncio.Barrier) -> None:
    await pupil.open_game()
    for _ in range(BELLS):
        await bell.wait()
        await asyncio.sleep(1)
        await pupil.deal("easy")


async def endless_deals(pupil: Pupil) -> None:
    """Expert puzzles without end: pure Python, and so the hardest on the GIL."""
    pupil.log.heavy.set()
    while True:
        await pupil.deal("expert")


async def huge_run(pupil: Pupil, puzzle: diodes.Puzzle) -> None:
    pupil.take_up(puzzle)
    await pupil.leave_for("solve", method="paper")
    await under_way(pupil, "iteration")


async def lab_run(pupil: Pupil) -> None:
    """The first topic's own run, with far more trials than there is time for."""
    await pupil.tab.open("lab")
    trials = await pupil.tab.widget("number_input", "Trials a point")
    start = await pupil.tab.widget("button", "Start")
    pupil.tab.fill(trials.id, double_value=LAB_TRIALS)
    await pupil.tab.set(start.id, trigger_value=True)
    await under_way(pupil, r"[1-9][\d,]* of .* trials")


async def under_way(pupil: Pupil, progress: str) -> None:
    def shown() -> bool:
        return any(re.search(progress, bar.text) for bar in pupil.tab.elements("progress"))

    await pupil.tab.until(shown, "the heavy work to begin")
    pupil.log.heavy.set()
    await asyncio.Future()
