"""The level of any puzzle: the easiest rules that find enough diodes to win it."""

from collections.abc import Iterable
from typing import NamedTuple

from diodes.game.levels import GRADES, LEVELS
from diodes.game.position import Mark, Position, has, named, numbered, starting_board
from diodes.game.reasoning import what_if
from diodes.game.rules import CHAIN, settled
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis
from diodes.model.verification import verify
from diodes.solvers.search import Slices

MOST_NODES = 50
"""The rules are plain Python, and a full table grows with the square of this."""
FEWEST_DIODES = 3
"""A puzzle that is won with fewer than this is trivial."""
HARDEST_RULES = dict(zip(LEVELS, ("direct", "leak", "chain", "what if"), strict=True))


class Difficulty(NamedTuple):
    """The rules of `level` win by placing so many `diodes`, and the level below misses `beyond`.

    If no level's rules win, `level` is None, and `diodes` is as many as they find.
    """

    level: str | None
    diodes: int
    beyond: int

    @property
    def trivial(self) -> bool:
        return self.level is not None and self.diodes < FEWEST_DIODES


def forced_marks(puzzle: Puzzle, analysis: Analysis) -> list[Mark]:
    states = {True: analysis.always_blocked or (), False: analysis.always_open or ()}
    return [Mark(numbered(puzzle.network, arc), way) for way in states for arc in states[way]]


def difficulty_of(puzzle: Puzzle, forced: Iterable[Mark]) -> Slices[Difficulty]:
    """`forced` has the marks that all solutions share. No other can come of a "what if"."""
    position, found = starting_board(puzzle), 0
    for level, grade in GRADES.items():
        yield
        if grade.what_if:
            position = yield from settled_by_refuting(position, forced)
        else:
            position = settled(position, grade.rules)
        before, found = found, len(position.diodes) - len(puzzle.given_blocked)
        if verify(puzzle, named(puzzle.network, position.diodes)):
            return Difficulty(level, found, found - before)
    return Difficulty(None, found, 0)


def settled_by_refuting(position: Position, forced: Iterable[Mark]) -> Slices[Position]:
    """As far as short what-ifs get from a settled position, by assuming each mark's opposite."""
    marks, before = sorted(forced), None
    while position is not before:
        before = position
        for mark in marks:
            if has(position.undecided, mark.arc) and (
                yield from what_if(position, mark.opposite())
            ):
                position = settled(position.marked([mark]), CHAIN)
    return position
