"""Graded puzzles: one solution, which the level's rules find and the level below does not."""

import datetime
from collections.abc import Callable
from random import Random
from typing import NamedTuple

from diodes.game.position import (
    Links,
    Mark,
    Position,
    closed,
    empty_board,
    flood,
    has,
    named,
    numbered,
    pairs,
)
from diodes.game.reasoning import settled_with_what_if
from diodes.game.rules import CHAIN, Rule, direct, leak, only_way, settled
from diodes.game.shapes import SHAPES
from diodes.game.slicing import finished
from diodes.model.errors import InputError, shown, whole_number
from diodes.model.families import shuffled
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


GRADES = {
    "easy": Grade((direct, only_way), below=(), beyond=4),
    "medium": Grade((leak, only_way), below=(direct, only_way), beyond=3),
    "hard": Grade(CHAIN, below=(leak, only_way), beyond=4),
    "expert": Grade(CHAIN, below=CHAIN, beyond=3, what_if=True),
}
LEVELS = tuple(GRADES)
WEEK = ("easy", "medium", "medium", "hard", "hard", "expert", "expert")
PLACEMENTS_TRIED = 4


def graded_puzzle(level: str, seed: int) -> Puzzle:
    """The same puzzle for the same level and seed, on every machine."""
    return finished(grading(level, seed))


def grading(level: str, seed: int) -> Slices[Puzzle]:
    grade, seed = GRADES[checked_level(level)], whole_number(seed, "The seed")
    chance = Random(seed * len(LEVELS) + LEVELS.index(level))
    # Shapes take turns, so that the next puzzle always looks new.
    name, (network, points) = list(SHAPES[level].items())[seed % len(SHAPES[level])]
    while True:
        answer = _far_reaching_placement(network, chance)
        if table := (yield from _graded_table(network, answer, grade, chance)):
            return Puzzle(
                network,
                table,
                title=f"{level.capitalize()} {name}, no. {seed}",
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


def _far_reaching_placement(network: Network, chance: Random) -> Placement:
    """The best of a few, since long routes are what there is to reason about."""
    arcs = [numbered(network, arc) for arc in network.arcs]

    def grown() -> Links:
        opened = [0] * len(network.nodes)
        for u, v in shuffled(arcs, chance):
            opened[u] ^= 1 << v
            if any(_has_way_round(opened, *arc) for arc in arcs):
                opened[u] ^= 1 << v
        return opened

    tries = (grown() for _ in range(PLACEMENTS_TRIED))
    best = max(tries, key=lambda opened: sum(reach.bit_count() for reach in closed(opened)))
    return named(network, (arc for arc in arcs if not has(best, arc)))


def _has_way_round(opened: Links, u: int, v: int) -> bool:
    """If so, no table could show whether this arc is blocked."""
    return bool(flood(opened, opened[u] & ~(1 << v), ~(1 << u)) >> v & 1)


def _graded_table(
    network: Network, answer: Placement, grade: Grade, chance: Random
) -> Slices[Table | None]:
    """The answer's table with all hidden that can be, or None if that is still too easy."""
    table = Circuit(network, answer).table()
    board = empty_board(network, table)
    if grade.what_if:
        # Only an assumption that is wrong can lead to a clash.
        wrong = [Mark(numbered(network, arc), arc not in answer) for arc in network.arcs]
        board = yield from _thinned(
            board, lambda position: settled_with_what_if(position, wrong), chance
        )
    else:
        board = yield from _thinned(board, lambda position: settled(position, grade.rules), chance)
    if len(answer) - len(settled(board, grade.below).diodes) < grade.beyond:
        return None
    kept = named(network, [*pairs(board.current), *pairs(board.no_current)])
    return table.hiding(cell for cell in table.cells() if cell not in kept)


def _thinned(
    board: Position, solve: Callable[[Position], Position], chance: Random
) -> Slices[Position]:
    """Hide each cell that `solve` can do without. Wire neighbours give most away, so go first."""
    cells = shuffled([*pairs(board.current), *pairs(board.no_current)], chance)
    for cell in sorted(cells, key=lambda cell: not has(board.wired, cell)):
        yield
        if solve(fewer := board.hiding(cell)).finished:
            board = fewer
    return board
