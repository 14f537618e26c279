"""The button that writes the game as one file."""

import datetime
from collections.abc import Callable
from functools import lru_cache, partial
from operator import attrgetter

import streamlit as st

from diodes.board.play_messages import PlayReport
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.server.jobs import Job
from diodes.server.worker import Sliced
from diodes.standalone.game import game_file
from diodes.standalone.stock import STOCK_SIZE
from diodes.ui.play.answers import puzzle_in
from diodes.ui.shell import current
from diodes.ui.shell.text import for_markdown
from diodes.ui.shell.waiting import see_through

ABOUT = (
    "The whole game as one small file, with 100 puzzles a level and a year of daily ones. "
    "It opens in any browser, with no server and no internet."
)


def offline_button(report: PlayReport | None) -> Callable[[], None] | None:
    """Returns what sees the making of the file through, if it is unfinished. Call that last."""
    popover = st.popover("Offline copy", icon=":material/download:", key="copy", on_change="rerun")
    if not popover.open:
        return None
    with popover, st.container(width=340):
        st.caption(ABOUT)
        offered = {
            "Add this puzzle": puzzle_in(report),
            "Add the puzzle in Build": current.puzzle(),
        }
        added = [puzzle for label, puzzle in offered.items() if puzzle and st.checkbox(label)]
        job = _making(tuple(dict.fromkeys(added)), datetime.date.today())
        slot = st.container()

    def finish() -> None:
        with slot:
            try:
                job.work()
                see_through(job, partial(_progress, job))
            except InputError as error:
                st.error(for_markdown(str(error)))
            else:
                _download_button(job.finish())

    if job.result is None:
        return finish
    finish()
    return None


def _download_button(page: str) -> None:
    st.download_button(
        "Download the game",
        page,
        file_name="diodes.html",
        mime="text/html",
        type="primary",
        on_click="ignore",
    )


@lru_cache(maxsize=4)
def _making(own: tuple[Puzzle, ...], today: datetime.date) -> Job[str]:
    named = {
        f"{place}. {puzzle.title or 'Untitled'}": puzzle for place, puzzle in enumerate(own, 1)
    }
    return Job(partial(Sliced, partial(game_file, named, today)), attrgetter("progress.work"))


def _progress(job: Job[str]) -> tuple[float, str]:
    made = job.so_far or 0
    return made / STOCK_SIZE, f"Making puzzle {made} of {STOCK_SIZE}. Only the first copy is slow."
