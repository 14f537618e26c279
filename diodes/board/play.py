"""The slow work behind a puzzle. Each function runs in slices, and takes a `Progress`."""

from dataclasses import replace

from diodes.game.levels import grading
from diodes.game.slicing import sliced
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.model.verification import verify
from diodes.solvers.attempt import Attempt
from diodes.solvers.search import Progress, Settings, Slices

SECONDS_TO_SOLVE = 10


def graded(level: str, seed: int, edition: int, _: Progress) -> Slices[Puzzle]:
    return grading(level, seed, edition)


def with_answer(puzzle: Puzzle, _: Progress) -> Slices[Puzzle]:
    """The puzzle with an answer that fits. One that has none is not fit to hand out."""
    if puzzle.answer is not None and verify(puzzle, puzzle.answer):
        return puzzle
    result = yield from sliced(Attempt(puzzle, "auto", Settings(time_limit=SECONDS_TO_SOLVE)))
    if result.status == "impossible":
        raise InputError(f"This puzzle has no solution. {result.reason}")
    if result.blocked is None:
        raise InputError(f"No solution to this puzzle was found in {SECONDS_TO_SOLVE} seconds.")
    return replace(puzzle, answer=result.blocked)
