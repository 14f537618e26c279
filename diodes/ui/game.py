"""Python's side of Play. The browser holds the game, and this answers what it is waiting for."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, TypeAlias

import streamlit as st

from diodes.game.contest import Race, out_guess, race
from diodes.game.hints import Step, hint
from diodes.model.network import Network, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.verification import verify
from diodes.ui import dealing, payload, placements, state
from diodes.ui.board import board
from diodes.ui.jobs import wait_for
from diodes.ui.warmup import compiled

Report: TypeAlias = Mapping[str, Any]
Reply: TypeAlias = dict[str, object]

NEXT_PAGES = ("solve", "verify")


def puzzle_in(report: Report | None) -> Puzzle | None:
    return payload.puzzle_from(report["deal"]["puzzle"]) if report else None


def play(report: Report | None) -> None:
    notices = st.container()
    with notices:
        linked = dealing.linked(report)
    puzzle = puzzle_in(report)
    replies, uncompiled = _replies(puzzle, report) if report and puzzle else ({}, None)
    board("play", first=dealing.lesson(0), linked=linked, **replies)
    if uncompiled:
        wait_for(uncompiled)


def _replies(puzzle: Puzzle, report: Report) -> tuple[dict[str, Any], str | None]:
    """What can be answered now, and a method that the rest is waiting to have compiled."""
    wants, rival, replies, uncompiled = report["wants"], report["rival"], {}, None
    if wants["leave"]:
        _leave(puzzle, _position(puzzle, report)[0], **wants["leave"])
    if wants["deal"]:
        return {"dealt": dealing.dealt(wants["deal"]) | {"token": wants["deal"]["token"]}}, None
    answers = {
        "hint": (_hint, () if _is_graded(report) else ("auto",)),
        "verdict": (_verdict, (rival, "auto") if _may_out_guess(report) else ()),
        "race": (_race, (rival,)),
    }
    for name, (answer, methods) in answers.items():
        waiting_on = next((method for method in methods if not compiled(method, within=0)), None)
        if wants[name] and waiting_on:
            uncompiled = waiting_on
        elif wants[name]:
            replies[name] = answer(puzzle, report) | {"key": wants[name]}
    return replies, uncompiled


def _position(puzzle: Puzzle, report: Report) -> tuple[Placement, Placement]:
    network, position = puzzle.network, report["position"]
    blocked, opened = (payload.placement_from(network, position[k]) for k in ("blocked", "opened"))
    return blocked, opened


def _hint(puzzle: Puzzle, report: Report) -> Reply:
    network = puzzle.network
    given = hint(puzzle, *_position(puzzle, report))
    move = given.move and {"arc": network.arc_index[given.move[0]], "mark": given.move[1]}
    return {"kind": given.kind, "steps": [_step(network, s) for s in given.steps], "move": move}


def _step(network: Network, step: Step) -> Reply:
    return {
        "text": step.text,
        "cells": payload.pair_numbers(network, step.cells),
        "nodes": [network.node_index[node] for node in step.nodes],
        "barred": [network.node_index[node] for node in step.barred],
        "links": payload.pair_numbers(network, step.links),
        "route": payload.arc_numbers(network, step.route),
        "diodes": payload.arc_numbers(network, step.diodes),
        "arcs": payload.arc_numbers(network, step.arcs),
    }


@lru_cache(maxsize=32)
def _raced(puzzle: Puzzle, rival: str, level: str | None) -> Race:
    """Always from seed 0, so that a class, or a reload, meets the same opponent."""
    return race(puzzle, rival, level, 0)


def _race(puzzle: Puzzle, report: Report) -> Reply:
    run = _raced(puzzle, report["rival"], report["deal"]["level"])
    history = run.history if run.history.concur.size else None
    return {
        "rival": run.rival,
        "times": [round(float(seconds), 2) for seconds in run.times],
        "finished": run.finished,
        "flips": run.flips,
        "pace": run.pace_text,
        "run": history and payload.history_data(puzzle.network, history),
    }


def _is_graded(report: Report) -> bool:
    """The human rules finish these, so neither a hint nor a win has to wait for a solver."""
    return report["deal"]["kind"] == "lesson" or report["deal"]["level"] is not None


def _may_out_guess(report: Report) -> bool:
    return not _is_graded(report) and report["deal"]["puzzle"]["answer"] is not None


def _verdict(puzzle: Puzzle, report: Report) -> Reply:
    blocked, guess = _position(puzzle, report)[0], None
    ok = verify(puzzle, blocked).ok
    if ok and _may_out_guess(report):
        run = _raced(puzzle, report["rival"], None)
        guess = out_guess(puzzle, blocked, run.history.placement(-1))
    return {
        "ok": ok,
        "guess": guess
        and {
            "truth": guess.truth.rows,
            "mine": guess.mine.rows,
            "theirs": guess.theirs.rows,
            "myScore": guess.my_score,
            "theirScore": guess.their_score,
            "hidden": len(guess.hidden),
        },
    }


def _leave(puzzle: Puzzle, blocked: Placement, token: str, page: str) -> None:
    """Make this the current puzzle, with the player's placement ready in Verify."""
    if page in NEXT_PAGES and st.session_state.get("left") != token:
        st.session_state.left = token
        state.replace_puzzle(puzzle)
        st.session_state.notice = "Undo in Build brings back the puzzle that was there before."
        placements.bring(puzzle, blocked)
        st.switch_page(f"pages/{page}.py")
