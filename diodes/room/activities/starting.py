"""From the teacher's choice to an activity that is ready to play. All of it is slow work."""

import secrets
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from diodes.board.messages import PuzzleData
from diodes.board.payload import arc_numbers, puzzle_data, puzzle_from
from diodes.board.play import with_answer
from diodes.game.hunt.hunt import Hunt
from diodes.game.hunt.levels import graded_hunt
from diodes.game.levels import checked_level, grading
from diodes.game.rivals import estimates_of, finishing_run
from diodes.game.solutions import Solutions
from diodes.model.errors import InputError
from diodes.model.layout import HAND_DRAWN
from diodes.model.puzzle import Puzzle
from diodes.room.activities.copies import MOST_COPIES, Copies
from diodes.room.activities.duel import ClassDuel
from diodes.room.activities.hunt import ClassHunt
from diodes.room.activities.race import Race
from diodes.room.activities.rounds import first_round
from diodes.room.activities.standing import Rival
from diodes.room.activities.turns import secret_of, telling_cells
from diodes.room.requests import Start
from diodes.solvers.search import Progress, Slices

AnyActivity: TypeAlias = Race | ClassDuel | Copies | ClassHunt

MOST_WIRES = 60
EDITION = 2
SEEDS = 10**9
# In a race, the seconds that the class has for reading, and the least that the solver then takes.
HEAD_START, SHORTEST_RUN = 45, 60


def starting(start: Start, progress: Progress) -> Slices[AnyActivity]:
    """The seed is told to nobody, or a student could look the answer up."""
    seed = secrets.randbelow(SEEDS)
    if start.kind == "hunt":
        return hunt_of(Hunt(*_plan_and_faults(start), seed))
    if start.puzzle is None:
        level = checked_level(start.level or "")
        graded = yield from grading(level, seed, EDITION)
        puzzle = replace(graded, title=f"{level.capitalize()} puzzle")
    else:
        level, puzzle = None, _own(start.puzzle)
        puzzle = yield from with_answer(puzzle, progress)
    if start.kind == "race":
        return (yield from race_on(puzzle, level, progress))
    if start.kind == "duel":
        return (yield from duel_on(puzzle, start.iterations, seed, progress))
    return copies_of(puzzle, seed)


def race_on(puzzle: Puzzle, level: str | None, progress: Progress) -> Slices[Race]:
    run = yield from finishing_run(puzzle, level, progress)
    rival = Rival(
        run.rival,
        iterations=int(run.history.iterations[-1]),
        finished=run.finished,
        seconds=max(SHORTEST_RUN, round(run.times[-1])),
        estimates=np.clip(estimates_of(run), 0, 1).round(2).tolist(),
        head_start=HEAD_START,
    )
    return Race(arc_numbers(puzzle.network, puzzle.answer or ()), rival, data=_public(puzzle))


def duel_on(puzzle: Puzzle, iterations: int, seed: int, progress: Progress) -> Slices[ClassDuel]:
    solutions = Solutions(puzzle)
    for mark in sorted((yield from solutions.first()) or ()):
        if (yield from solutions.keeping([mark.opposite()])):
            raise InputError(
                "A duel needs a puzzle with one solution, and the puzzle on Build has several. "
                "Show more of its cells, or choose a level."
            )
    answer = arc_numbers(puzzle.network, puzzle.answer or ())
    duel = ClassDuel(answer, iterations, seed, data=_public(puzzle))
    duel.open_round((yield from duel.solvers_turn()(progress)))
    return duel


def copies_of(puzzle: Puzzle, seed: int) -> Copies:
    if not 1 <= puzzle.table.measured <= MOST_COPIES:
        raise InputError(
            f"Be the solver takes 1 to {MOST_COPIES} measurements, and this puzzle has "
            f"{puzzle.table.measured}. Hide or show some cells on Build."
        )
    cells, now = first_round(puzzle, seed)
    copies = Copies(cells, now, data=_public(puzzle))
    copies.open_round(now)
    return copies


def hunt_of(hunt: Hunt) -> ClassHunt:
    suspects, data = hunt.suspects({}), puzzle_data(hunt.drawing)
    activity = ClassHunt(hunt.most_faults, len(suspects), secret_of(hunt), data=data)
    activity.ask_for_a_cell(telling_cells(suspects))
    return activity


def _plan_and_faults(start: Start) -> tuple[Puzzle, int]:
    """A graded plan has a seed of its own, so that it tells nothing of the faults."""
    if start.puzzle is not None:
        return _own(start.puzzle), start.faults
    graded = graded_hunt(start.level or "", secrets.randbelow(SEEDS))
    return graded.drawing, graded.most_faults


def _public(puzzle: Puzzle) -> PuzzleData:
    return puzzle_data(replace(puzzle, answer=None))


def check_fit(nodes: int, wires: int) -> None:
    if nodes > HAND_DRAWN or not 1 <= wires <= MOST_WIRES:
        raise InputError(
            f"A room takes up to {HAND_DRAWN} nodes and 1 to {MOST_WIRES} wires. "
            f"The puzzle on Build has {nodes} and {wires}."
        )


def _own(data: PuzzleData) -> Puzzle:
    check_fit(len(data["names"]), len(data["wires"]))
    try:
        puzzle = puzzle_from(data)
    except InputError:
        raise
    except (IndexError, ValueError):
        puzzle = None
    if puzzle is None:
        raise InputError("The puzzle's wires, points and diodes do not fit its nodes.")
    if len(puzzle.given) == len(puzzle.network.arcs):
        raise InputError("The puzzle on Build gives every direction, so nothing is left to find.")
    return replace(puzzle, title=puzzle.title or "Your teacher’s puzzle")
