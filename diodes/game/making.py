"""A puzzle with one solution, at a chosen level, on anyone's wires."""

import re
from dataclasses import replace
from random import Random
from typing import NamedTuple

from diodes.game.answers import TWO_WAY_CHANCE
from diodes.game.clues import clues_for
from diodes.game.grading import MOST_NODES, Difficulty, difficulty_of
from diodes.game.levels import GRADES, LEVELS, checked_level
from diodes.game.pinning import grown, has_way_round
from diodes.game.position import Links, Mark, closed, has, links_of, named, numbered, pairs
from diodes.game.slicing import finished
from diodes.model.errors import InputError, whole_number
from diodes.model.families import shuffled
from diodes.model.network import Network
from diodes.model.puzzle import Puzzle
from diodes.model.table import table_of
from diodes.model.words import counted, listed
from diodes.solvers.search import Slices

MOST_WIRES = 300
MOST_TRIES = 60
WORK = 8_000
"""Divided by the size of a network, the tries that it gets. A clock would vary between machines."""
ANSWERS_COMPARED = 6
NUMBERED_TITLE = re.compile(r".*, no\. [\d-]+")


class Made(NamedTuple):
    """`level` is the puzzle's own. It is below the one `asked` for if no try reached that."""

    puzzle: Puzzle
    level: str
    asked: str
    difficulty: Difficulty

    @property
    def summary(self) -> str:
        puzzle, diodes = self.puzzle, self.difficulty.diodes
        parts = [f"{counted(diodes, 'diode')} to find", counted(puzzle.table.measured, "clue")]
        if puzzle.given:
            parts.append(f"{counted(len(puzzle.given), 'direction')} given")
        return f"{self.level.capitalize()}, with one solution: {listed(parts, 'and')}."

    @property
    def warnings(self) -> list[str]:
        """How it falls short of what was asked for, in whole sentences."""
        warnings = []
        if self.level != self.asked:
            warnings.append(
                f"No {self.asked} puzzle was found on this network. "
                f"This is the nearest level, {self.level}."
            )
        if self.difficulty.trivial and self.puzzle.given_blocked:
            warnings.append(
                "It is trivial. Current has a way round "
                f"{len(self.puzzle.given_blocked)} of the "
                f"{counted(len(self.puzzle.answer or ()), 'diode')}, so no clue can show them, "
                "and they are given. New diodes would make a better puzzle."
            )
        elif self.difficulty.trivial:
            warnings.append("It is trivial, with so few diodes to find.")
        return warnings


def make_puzzle(
    source: Puzzle | Network,
    level: str,
    seed: int = 0,
    *,
    keep_answer: bool = False,
    title: str | None = None,
) -> Made:
    """A puzzle with one solution on the source's wires. The same arguments give the same puzzle.

    With `keep_answer`, that solution is the source's `answer`, and an arc is given only if no
    table could show its state. Otherwise the diodes are new, and nothing is given.
    """
    return finished(making(source, level, seed, keep_answer=keep_answer, title=title))


def making(
    source: Puzzle | Network,
    level: str,
    seed: int = 0,
    *,
    keep_answer: bool = False,
    title: str | None = None,
) -> Slices[Made]:
    if isinstance(source, Network):
        source = Puzzle(source, table_of(source.nodes, {}))
    grade, network = GRADES[checked_level(level)], source.network
    chance = Random(whole_number(seed, "The seed") * len(LEVELS) + LEVELS.index(level))
    check_source(source, keep_answer)
    tries: list[Made] = []
    for _ in range(_tries_for(network)):
        opened = _open_arcs_of(source) if keep_answer else (yield from _new_answer(network, chance))
        bare = _without_clues(source, opened)
        forced = [Mark(arc, not has(opened, arc)) for arc in pairs(_wired(network))]
        puzzle = replace(bare, table=(yield from clues_for(bare, forced, grade, chance)))
        difficulty = yield from difficulty_of(puzzle, forced)
        assert difficulty.level is not None
        tries.append(Made(puzzle, difficulty.level, level, difficulty))
        if difficulty.level == level and difficulty.beyond >= grade.beyond:
            break
    best = max(tries, key=_merit)
    if title is None:
        title = own_title(source) or f"{best.level.capitalize()} puzzle"
    return best._replace(puzzle=replace(best.puzzle, title=title))


def own_title(source: Puzzle) -> str:
    """A graded puzzle's title has a level and a number, which would be untrue of the new one."""
    is_stock = NUMBERED_TITLE.fullmatch(source.title) or source.title in (
        f"{level.capitalize()} puzzle" for level in LEVELS
    )
    return "" if is_stock else source.title


def check_source(source: Puzzle, keep_answer: bool) -> None:
    nodes, wires = len(source.network.nodes), len(source.network.wires)
    if not wires:
        raise InputError("A puzzle needs wires, and this network has none.")
    if nodes > MOST_NODES or wires > MOST_WIRES:
        raise InputError(
            f"A puzzle is made on at most {MOST_NODES} nodes and {MOST_WIRES} wires. "
            f"This network has {nodes:,} nodes and {wires:,} wires."
        )
    if keep_answer and source.answer is None:
        raise InputError(
            "This network has no diodes of its own to keep. They come from a puzzle's answer, "
            "or from the directions in a directed file."
        )


def _merit(made: Made) -> tuple[int, int, int]:
    """The highest level, firmly reached. Among those, the fewest diodes leave most wires alive."""
    margin = min(made.difficulty.beyond, GRADES[made.level].beyond)
    return LEVELS.index(made.level), margin, -len(made.puzzle.answer or ())


def _tries_for(network: Network) -> int:
    size = len(network.nodes) * (len(network.nodes) + len(network.wires))
    return max(1, min(MOST_TRIES, WORK // size))


def _without_clues(source: Puzzle, opened: Links) -> Puzzle:
    """An arc with a way round can be flipped alone without changing a cell, so it must be given.

    No other need be: its own cell of the full table shows it.
    """
    network = source.network
    arcs = list(pairs(_wired(network)))
    given = [arc for arc in arcs if has_way_round(opened, *arc)]
    return Puzzle(
        network,
        table_of(network.nodes, {}),
        positions=source.positions,
        answer=named(network, (arc for arc in arcs if not has(opened, arc))),
        given_blocked=named(network, (arc for arc in given if not has(opened, arc))),
        given_open=named(network, (arc for arc in given if has(opened, arc))),
    )


def _new_answer(network: Network, chance: Random) -> Slices[Links]:
    """The best of a few that need nothing given: few dead wires, and long routes."""
    arcs = [numbered(network, arc) for arc in network.arcs]
    wires = arcs[::2]

    def merit(opened: Links) -> tuple[int, int]:
        ways = [has(opened, (u, v)) + has(opened, (v, u)) for u, v in wires]
        # The aims of the graded puzzles, which a network with many triangles cannot meet.
        short = max(0, len(ways) - 2 * ways.count(1)) + max(0, 3 * ways.count(0) - len(ways))
        return -short, sum(reach.bit_count() for reach in closed(opened))

    answers = []
    for _ in range(ANSWERS_COMPARED):
        yield
        one_way = [wire for wire in wires if chance.random() >= TWO_WAY_CHANCE]
        answers.append(grown(len(network.nodes), shuffled(arcs, chance), one_way))
    return max(answers, key=merit)


def _open_arcs_of(source: Puzzle) -> Links:
    network = source.network
    opened = set(network.arcs) - set(source.answer or ())
    return links_of(len(network.nodes), (numbered(network, arc) for arc in opened))


def _wired(network: Network) -> Links:
    return links_of(len(network.nodes), (numbered(network, arc) for arc in network.arcs))
