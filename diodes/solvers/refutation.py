"""What there is to say about a puzzle that has been proved impossible."""

from itertools import islice

import numpy as np

from diodes.model.cells import cells_at
from diodes.model.puzzle import Puzzle
from diodes.model.verification import verify
from diodes.solvers.arrays import Problem, problem_of
from diodes.solvers.exact.conflict import Conflict
from diodes.solvers.measuring.guessing import Guess
from diodes.solvers.search import Impossible, Progress, Slices, race

# Nearly every conflict is minimal within this, and then nothing needs doubting.
SLICES_BEFORE_GUESSING = 5
GUESSING_SLICES = 150
# A long list of cells to doubt helps nobody, so until it is short the guess gets longer turns.
FEW, HURRIED_SLICES = 8, 4


def refuted(puzzle: Puzzle, progress: Progress) -> Slices[Impossible]:
    """A minimal conflict. While that is slow in coming, a repair is guessed beside it."""
    problem = problem_of(puzzle)
    conflict = Conflict(problem)
    progress.conflict = lambda: cells_at(puzzle.network.nodes, conflict.cells)
    return (yield from race(conflict.explained(puzzle), _guessing(puzzle, problem, progress)))


def _guessing(puzzle: Puzzle, problem: Problem, progress: Progress) -> Slices[Impossible]:
    """Never ends."""
    yield from [None] * SLICES_BEFORE_GUESSING
    if not problem.count_is_impossible:
        guess = Guess(problem)
        progress.doubted = lambda: verify(puzzle, guess.blocked).broken
        guessing = islice(guess.improve(np.random.default_rng(0)), GUESSING_SLICES)
        for step, _ in enumerate(guessing):
            if guess.broken <= FEW or step % HURRIED_SLICES == 0:
                yield
            if guess.broken == 1:
                break
    while True:
        yield
