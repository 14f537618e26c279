"""Python's side of Play. The browser holds the game, and this answers what it is waiting for."""

from dataclasses import replace
from functools import lru_cache, partial
from typing import Any, TypeVar

import streamlit as st

from diodes.board import payload
from diodes.board.play import lessons, rivalry
from diodes.board.play_messages import LeaveRequest, PlayData, PlayReport, Rivalry
from diodes.draft.draft import Draft
from diodes.model.puzzle import Puzzle
from diodes.server.jobs import GLANCE, Job
from diodes.server.worker import Sliced
from diodes.ui.board import modes
from diodes.ui.play import dealing
from diodes.ui.shell.navigation import open_in

R = TypeVar("R")

NEXT_PAGES = ("solve", "verify")


def puzzle_in(report: PlayReport | None) -> Puzzle | None:
    return payload.puzzle_from(report["playing"]["puzzle"]) if report else None


def play(report: PlayReport | None) -> Job[Any] | None:
    """Draw the board with what can be answered at once. Returns the work that is left, if any."""
    with st.container():
        linked = dealing.linked(report)
    data: PlayData = {"offer": {"served": True, "lessons": lessons(), "own": []}, "linked": linked}
    unfinished = _answer(data, report) if report else None
    modes.PLAY.show(data)
    return unfinished


def _answer(data: PlayData, report: PlayReport) -> Job[Any] | None:
    wants = report["wants"]
    unfinished: list[Job[Any]] = []

    def result(job: Job[R]) -> R | None:
        if job.work(GLANCE) is None:
            unfinished.append(job)
        return job.result

    if wants["leave"] and (puzzle := puzzle_in(report)):
        _leave(puzzle, wants["leave"])
    if wants["deal"]:
        data["dealt"] = dealing.dealt(wants["deal"], result)
    if (rival := wants["rival"]) and (puzzle := payload.puzzle_from(rival["puzzle"])):
        reply = result(_shared_rivalry(puzzle, rival["level"]))
        data["rivalry"] = {**reply, "token": rival["token"]} if reply else None
    return next(iter(unfinished), None)


@lru_cache(maxsize=64)
def _shared_rivalry(puzzle: Puzzle, level: str | None) -> Job[Rivalry]:
    """A class that follows one link has its race run once."""
    return Job(partial(Sliced, partial(rivalry, puzzle, level)))


def _leave(puzzle: Puzzle, request: LeaveRequest) -> None:
    if request["page"] in NEXT_PAGES and st.session_state.get("left") != request["token"]:
        st.session_state.left = request["token"]
        blocked = payload.placement_from(puzzle.network, request["blocked"])
        open_in(request["page"], replace(Draft.of(puzzle), hand=blocked, shown="hand"))
