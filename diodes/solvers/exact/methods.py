"""The `exact` and `auto` methods."""

import numpy as np

from diodes.model.puzzle import Puzzle
from diodes.solvers.arrays import Flags, problem_of
from diodes.solvers.exact.deciding import decide
from diodes.solvers.refutation import refuted
from diodes.solvers.search import Finding, Progress, Settings, Slices, Solved


def auto(
    puzzle: Puzzle, settings: Settings, progress: Progress, routing: bool = True
) -> Slices[Finding]:
    chance = np.random.default_rng(settings.seed)
    blocked = yield from decide(problem_of(puzzle), chance, progress, routing=routing)
    return (yield from verdict(puzzle, blocked, progress))


def exact(puzzle: Puzzle, settings: Settings, progress: Progress) -> Slices[Finding]:
    return auto(puzzle, settings, progress, routing=False)


def verdict(puzzle: Puzzle, blocked: Flags | None, progress: Progress) -> Slices[Finding]:
    """The finding of a complete search, in which None is a proof."""
    if blocked is None:
        return (yield from refuted(puzzle, progress))
    return Solved(blocked)
