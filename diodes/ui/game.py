"""Python's side of Play. The browser holds the game, and this answers what it is waiting for."""

from collections.abc import Mapping
from functools import lru_cache, partial
from typing import Any, TypeAlias

import streamlit as st

from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.ui import dealing, payload, placements, replies, state
from diodes.ui.board import board
from diodes.ui.errands import Errand, Errands, UrgentErrand
from diodes.ui.jobs import Job
from diodes.ui.replies import Reply, Rivalry

Report: TypeAlias = Mapping[str, Any]

NEXT_PAGES = ("solve", "verify")


def puzzle_in(report: Report | None) -> Puzzle | None:
    return payload.puzzle_from(report["deal"]["puzzle"]) if report else None


def play(report: Report | None) -> Job[Any] | None:
    """Draw the board with what can be answered at once. Returns the most urgent of the rest."""
    with st.container():
        linked = dealing.linked(report)
    errands = Errands(st.session_state.get("errands"))
    puzzle = puzzle_in(report) if report and report["waiting"] else None
    answers: dict[str, Any] = _answers(puzzle, report, errands) if report and puzzle else {}
    st.session_state.errands = errands
    board("play", first=dealing.lesson(0), linked=linked, **answers)
    return errands.unfinished


def _answers(puzzle: Puzzle, report: Report, errands: Errands) -> dict[str, Reply]:
    wants = report["wants"]
    if wants["leave"]:
        _leave(puzzle, _position(puzzle, report)[0], **wants["leave"])
    if wants["deal"]:
        dealt = dealing.dealt(wants["deal"], errands)
        return {"dealt": dealt | {"token": wants["deal"]["token"]}} if dealt else {}
    return {
        name: reply | {"key": wants[name]}
        for name, answer in {"hint": _hint, "verdict": _verdict, "race": _race}.items()
        if wants[name] and (reply := answer(puzzle, report, errands))
    }


def _position(puzzle: Puzzle, report: Report) -> tuple[Placement, Placement]:
    network, position = puzzle.network, report["position"]
    blocked, opened = (payload.placement_from(network, position[k]) for k in ("blocked", "opened"))
    return blocked, opened


def _hint(puzzle: Puzzle, report: Report, errands: Errands) -> Reply | None:
    method, position = None if _is_graded(report) else "auto", _position(puzzle, report)
    errand = UrgentErrand(method, lambda _: replies.hint(puzzle, *position))
    return errands.result(("hint", report["wants"]["hint"]), errand)


def _verdict(puzzle: Puzzle, report: Report, errands: Errands) -> Reply | None:
    blocked, rivalry = _position(puzzle, report)[0], None
    if _may_out_guess(report) and not (rivalry := _rivalry(puzzle, report, errands)):
        return None
    errand = UrgentErrand(
        "auto" if rivalry else None, lambda _: replies.verdict(puzzle, blocked, rivalry)
    )
    return errands.result(("verdict", report["wants"]["verdict"]), errand)


def _race(puzzle: Puzzle, report: Report, errands: Errands) -> Reply | None:
    rivalry = _rivalry(puzzle, report, errands)
    return rivalry.reply if rivalry else None


def _rivalry(puzzle: Puzzle, report: Report, errands: Errands) -> Rivalry | None:
    contest = puzzle, report["rival"], report["deal"]["level"]
    return errands.result(contest, _shared_race(*contest))


@lru_cache(maxsize=16)
def _shared_race(puzzle: Puzzle, rival: str, level: str | None) -> Errand[Rivalry]:
    """A class that follows one link has its race run once."""
    return Errand(rival, partial(replies.race, puzzle, rival, level))


def _is_graded(report: Report) -> bool:
    """The human rules finish these, so neither a hint nor a win has to wait for a solver."""
    return report["deal"]["kind"] == "lesson" or report["deal"]["level"] is not None


def _may_out_guess(report: Report) -> bool:
    return not _is_graded(report) and report["deal"]["puzzle"]["answer"] is not None


def _leave(puzzle: Puzzle, blocked: Placement, token: str, page: str) -> None:
    """Make this the current puzzle, with the player's placement ready in Verify."""
    if page in NEXT_PAGES and st.session_state.get("left") != token:
        st.session_state.left = token
        state.replace_puzzle(puzzle)
        st.session_state.notice = "Undo in Build brings back the puzzle that was there before."
        placements.bring(puzzle, blocked)
        st.switch_page(f"pages/{page}.py")
