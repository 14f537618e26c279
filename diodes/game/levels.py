"""Graded puzzles: one solution, which the level's rules find and the level below does not."""

import datetime
from collections.abc import Callable, Sequence
from operator import and_
from random import Random
from typing import NamedTuple

from diodes.game.answers import any_answer, mostly_one_way_answer
from diodes.game.position import (
    Links,
    Mark,
    Pair,
    Position,
    closed,
    empty_board,
    has,
    links_of,
    named,
    numbered,
    pairs,
)
from diodes.game.reasoning import settled_with_what_if
from diodes.game.rules import CHAIN, Rule, direct, leak, only_way, settled
from diodes.game.shapes import OPEN_SHAPES, SHAPES
from diodes.game.slicing import finished
from diodes.model.errors import InputError, shown, whole_number
from diodes.model.families import Shape, shuffled
from diodes.model.network import Network, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.reachability import Circuit
from diodes.model.table import Table
from diodes.model.words import listed
from diodes.solvers.search import Slices


class Grade(NamedTuple):
    """The `rules` finish the puzzle. The rules `below` leave at least `beyond` diodes unfound."""

    rules: tuple[Rule, ...]
    below: tuple[Rule, ...]
    beyond: int
    what_if: bool = False


class Edition(NamedTuple):
    """A series of puzzles that never changes. Its `prefix` goes before each puzzle's number."""

    shapes: dict[str, dict[str, Shape]]
    answer: Callable[[Network, Random], Placement]
    prefix: str

    def shape_name(self, level: str, seed: int) -> str:
        """Shapes take turns, so that the next puzzle always looks new."""
        names = list(self.shapes[level])
        return names[seed % len(names)]


EDITIONS = {
    1: Edition(SHAPES, any_answer, prefix=""),
    2: Edition(OPEN_SHAPES, mostly_one_way_answer, prefix="2-"),
}
LATEST = max(EDITIONS)
GRADES = {
    "easy": Grade((direct, only_way), below=(), beyond=4),
    "medium": Grade((leak, only_way), below=(direct, only_way), beyond=3),
    "hard": Grade(CHAIN, below=(leak, only_way), beyond=4),
    "expert": Grade(CHAIN, below=CHAIN, beyond=3, what_if=True),
}
LEVELS = tuple(GRADES)
WEEK = ("easy", "medium", "medium", "hard", "hard", "expert", "expert")
BATCH = 5


def graded_puzzle(level: str, seed: int, edition: int = 1) -> Puzzle:
    """The same puzzle for the same level, seed and edition, on every machine.

    In edition 2, at least half the wires are one-way and at most a third are dead.
    """
    return finished(grading(level, seed, edition))


def grading(level: str, seed: int, edition: int = 1) -> Slices[Puzzle]:
    grade, seed = GRADES[checked_level(level)], whole_number(seed, "The seed")
    series = EDITIONS[whole_number(edition, "The edition", 1, LATEST)]
    chance = Random(seed * len(LEVELS) + LEVELS.index(level))
    name = series.shape_name(level, seed)
    network, points = series.shapes[level][name]
    while True:
        answer = series.answer(network, chance)
        if table := (yield from graded_table(network, answer, grade, chance)):
            return Puzzle(
                network,
                table,
                title=f"{level.capitalize()} {name}, no. {series.prefix}{seed}",
                positions=dict(zip(network.nodes, points, strict=True)),
                answer=answer,
            )


def daily(day: datetime.date) -> tuple[str, int]:
    """The level and seed of the day's puzzle. Mondays are easy, and weekends expert."""
    return WEEK[day.weekday()], day.year * 10_000 + day.month * 100 + day.day


def checked_level(level: str) -> str:
    if level not in LEVELS:
        raise InputError(f"There is no level {shown(level)}. Choose {listed(LEVELS, 'or')}.")
    return level


def graded_table(
    network: Network, answer: Placement, grade: Grade, chance: Random
) -> Slices[Table | None]:
    """The answer's table with all hidden that can be, or None if that is still too easy."""
    table = Circuit(network, answer).table()
    # Only an assumption that is wrong can lead to a clash.
    wrong = [Mark(numbered(network, arc), arc not in answer) for arc in network.arcs]
    board = yield from _thinned(empty_board(network, table), grade, wrong, chance)
    if len(answer) - len(settled(board, grade.below).diodes) < grade.beyond:
        return None
    kept = named(network, [*pairs(board.current), *pairs(board.no_current)])
    return table.hiding(cell for cell in table.cells() if cell not in kept)


def _thinned(
    board: Position, grade: Grade, guesses: list[Mark], chance: Random
) -> Slices[Position]:
    """Hide each cell that the level can do without. Wire neighbours give most away, so go first."""

    def solvable(position: Position) -> bool:
        if grade.what_if:
            return settled_with_what_if(position, guesses).finished
        return settled(position, grade.rules).finished

    evidence = _evidence(board, guesses)
    cells = shuffled([*pairs(board.current), *pairs(board.no_current)], chance)
    cells.sort(key=lambda cell: not has(board.wired, cell))
    for start in range(0, len(cells), BATCH):
        batch = cells[start : start + BATCH]
        # If the plain rules can spare them all, they could have spared each in turn.
        if settled(fewer := _spared(board, batch, evidence), grade.rules).finished:
            board = fewer
            continue
        for cell in batch:
            yield
            if (fewer := _spared(board, [cell], evidence)) is not board and solvable(fewer):
                board = fewer
    return board


def _evidence(board: Position, guesses: list[Mark]) -> Sequence[Links]:
    """For each arc, the cells that would change if it alone were wrong."""
    opened = links_of(len(board.wired), (arc for arc, blocked in guesses if blocked))
    reach, changes = closed(opened), []
    for (u, v), _ in guesses:
        flipped = [*opened[:u], opened[u] ^ 1 << v, *opened[u + 1 :]]
        changes.append([old ^ new for old, new in zip(reach, closed(flipped), strict=True)])
    return changes


def _spared(board: Position, cells: list[Pair], evidence: Sequence[Links]) -> Position:
    """Hides each cell in turn, unless it is the last clue to some arc. That would give a second
    solution, and this finds out much sooner than the rules do."""
    for source, target in cells:
        fewer = board.hiding([(source, target)])
        clues = [ones | zeros for ones, zeros in zip(fewer.current, fewer.no_current, strict=True)]
        shown_by_it = (changed for changed in evidence if changed[source] >> target & 1)
        if all(any(map(and_, changed, clues)) for changed in shown_by_it):
            board = fewer
    return board
