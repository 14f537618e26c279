"""A hint, a race and a verdict, worked out in slices and put as the Play board takes them."""

from typing import NamedTuple, TypeAlias

from diodes.game.contest import out_guessing, racing
from diodes.game.hints import Step, hinting
from diodes.model.network import Network, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.verification import verify
from diodes.solvers.search import Progress, Slices
from diodes.ui import payload

Reply: TypeAlias = dict[str, object]


class Rivalry(NamedTuple):
    reply: Reply
    last_guess: Placement


def hint(puzzle: Puzzle, blocked: Placement, opened: Placement) -> Slices[Reply]:
    network = puzzle.network
    given = yield from hinting(puzzle, blocked, opened)
    move = given.move and {"arc": network.arc_index[given.move[0]], "mark": given.move[1]}
    return {"kind": given.kind, "steps": [_step(network, s) for s in given.steps], "move": move}


def race(puzzle: Puzzle, rival: str, level: str | None, progress: Progress) -> Slices[Rivalry]:
    """Always from seed 0, so that a class, or a reload, meets the same opponent."""
    run = yield from racing(puzzle, rival, level, 0, progress)
    history = run.history if run.history.concur.size else None
    reply: Reply = {
        "rival": run.rival,
        "times": [round(float(seconds), 2) for seconds in run.times],
        "finished": run.finished,
        "flips": run.flips,
        "pace": run.pace_text,
        "run": history and payload.history_data(puzzle.network, history),
    }
    return Rivalry(reply, run.history.placement(-1))


def verdict(puzzle: Puzzle, blocked: Placement, rivalry: Rivalry | None) -> Slices[Reply]:
    """With a `rivalry`, a win comes with the out-guess."""
    ok, guess = verify(puzzle, blocked).ok, None
    if ok and rivalry:
        guess = yield from out_guessing(puzzle, blocked, rivalry.last_guess)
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
