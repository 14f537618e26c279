"""The worksheet: the puzzle that is being played, or a set of graded ones."""

from collections.abc import Callable
from functools import lru_cache, partial

import streamlit as st

from diodes.board.play import with_answer
from diodes.board.play_messages import PlayReport
from diodes.files.worksheet import worksheet
from diodes.game.levels import EDITIONS, LATEST, LEVELS
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.server.jobs import Job
from diodes.server.worker import Sliced
from diodes.ui.play.answers import puzzle_in
from diodes.ui.play.dealing import graded
from diodes.ui.shell.exporting import file_stem
from diodes.ui.shell.text import for_markdown

MOST_PUZZLES = 12
THIS, SET = "This puzzle", "A graded set"
OWN_KINDS = ("build", "link", "paper", "own")


def worksheet_button(report: PlayReport | None) -> None:
    popover = st.popover("Worksheet", icon=":material/print:", key="worksheet", on_change="rerun")
    if not popover.open:
        return
    is_own = report is not None and report["playing"]["kind"] in OWN_KINDS
    with popover, st.container(width=340):
        default = THIS if is_own else SET
        chosen = st.segmented_control("Print", (THIS, SET), default=default, required=True)
        if chosen == THIS and (puzzle := puzzle_in(report)):
            _this_puzzle(puzzle)
        else:
            _graded_set()


def _this_puzzle(puzzle: Puzzle) -> None:
    try:
        with st.spinner("Solving it for the key…"):
            sheet = _sheet_of(puzzle)
    except InputError as error:
        st.error(for_markdown(str(error)))
    else:
        _download(sheet, file_stem(puzzle))


@lru_cache(maxsize=4)
def _sheet_of(puzzle: Puzzle) -> bytes:
    solving: Job[Puzzle] = Job(partial(Sliced, partial(with_answer, puzzle)))
    return worksheet([solving.finish()])


def _graded_set() -> None:
    level = st.segmented_control(
        "Level",
        LEVELS,
        default=LEVELS[0],
        required=True,
        format_func=str.capitalize,
        key="sheet-level",
        persist_state="session",
    )
    with st.container(horizontal=True):
        count = st.number_input(
            "Puzzles", 1, MOST_PUZZLES, 6, key="sheet-count", persist_state="session"
        )
        first = st.number_input("From no.", 0, 10**9, 1, key="sheet-first", persist_state="session")
    older = st.checkbox(
        "First edition",
        help="To print an older sheet again. Its numbers have no “2-” before them.",
        key="sheet-older",
        persist_state="session",
    )
    edition = 1 if older else LATEST
    _download(
        lambda: worksheet([graded(level, first + i, edition).finish() for i in range(count)]),
        f"diodes-{level}-{EDITIONS[edition].prefix}{first}",
    )


def _download(sheet: bytes | Callable[[], bytes], stem: str) -> None:
    st.download_button(
        "Download the PDF",
        sheet,
        file_name=f"{stem}.pdf",
        mime="application/pdf",
        type="primary",
        on_click="ignore",
    )
