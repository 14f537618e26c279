"""The puzzles that the app deals to Play."""

import datetime
from collections.abc import Callable
from functools import lru_cache, partial

import streamlit as st

from diodes.board.payload import puzzle_data
from diodes.board.play import graded as grading
from diodes.board.play_messages import DealRequest, Dealt, Linked, NotDealt, PlayReport
from diodes.board.size import check_size
from diodes.files import link
from diodes.game.levels import LEVELS, daily, graded_puzzle
from diodes.model.errors import InputError
from diodes.model.generators import generate
from diodes.model.puzzle import Puzzle
from diodes.server.jobs import Job
from diodes.server.worker import Sliced
from diodes.ui.shell import current
from diodes.ui.shell.analysis import analysis_of
from diodes.ui.shell.text import for_markdown

Result = Callable[[Job[Puzzle]], Puzzle | None]

# These take about as long as a rerun. In the worker they would wait behind a class's long runs.
QUICK_LEVELS = ("easy", "medium", "hard")
_made_at_once = lru_cache(maxsize=64)(graded_puzzle)


def dealt(request: DealRequest, result: Result) -> Dealt | NotDealt | None:
    """None while the puzzle is still being made."""
    kind, seed, token = request["kind"], request["number"], request["token"]
    if day := request["day"]:
        kind, seed = daily(datetime.date.fromisoformat(day))
    if kind in LEVELS:
        key = kind, seed, request["edition"]
        puzzle = _made_at_once(*key) if kind in QUICK_LEVELS else result(graded(*key))
        return {"token": token, "puzzle": puzzle_data(puzzle), "level": kind} if puzzle else None
    try:
        puzzle = _ungraded(kind, seed)
    except InputError as error:
        return {"token": token, "fault": str(error)}
    return {"token": token, "puzzle": puzzle_data(puzzle), "level": None}


def _ungraded(kind: str, seed: int) -> Puzzle:
    if kind == "paper":
        return generate(seed=seed)
    if kind != "build":
        raise InputError("That puzzle is in the file that this game came from. Choose another.")
    built = current.puzzle()
    if built is None:
        raise InputError("The board in Build is empty, so there is nothing to play there yet.")
    analysis = analysis_of(built).result
    if analysis and analysis.status == "impossible":
        raise InputError(f"The puzzle in Build has no solution. {analysis.reason}")
    return built


def linked(report: PlayReport | None) -> Linked | None:
    """The puzzle in the page's address, until the board has taken it."""
    text = st.query_params.get("puzzle")
    if text is None:
        return None
    if report and report["link"] == text:
        if report["playing"]["link"] != text:
            st.query_params.clear()
        return None
    try:
        puzzle = link.decode(text)
        check_size(len(puzzle.network.nodes))
    except InputError as error:
        st.error(for_markdown(str(error)), title="The shared puzzle could not be opened")
        return None
    level = next((level for level in LEVELS if level == st.query_params.get("level")), None)
    return {"link": text, "puzzle": puzzle_data(puzzle), "level": level}


@lru_cache(maxsize=64)
def graded(level: str, seed: int, edition: int) -> Job[Puzzle]:
    return Job(partial(Sliced, partial(grading, level, seed, edition)))
