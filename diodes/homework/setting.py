"""Setting homework: different puzzles of one level for each student."""

import secrets
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from random import Random
from typing import TypeAlias

from diodes.game.levels import EDITIONS, GRADES, LATEST, checked_level, graded_table
from diodes.homework.assignment import Assignment, Terms
from diodes.homework.roster import Roster, folded
from diodes.model.errors import InputError, text_of, whole_number
from diodes.model.puzzle import Puzzle
from diodes.solvers.search import Progress, Slices
from diodes.standalone.stock import shipped

MOST_EACH, MOST_IN_ALL, LONGEST_TITLE = 20, 10_000, 80
# A small shape has only so many puzzles. After this many repeats, the next shape takes over.
TRIES_PER_SHAPE = 12
MOST_TRIES = 120
ANSWERS_TRIED = 4
USUAL_TITLE = "Homework"


def fresh_seed() -> int:
    """Too large to guess, since the seed and an id give that student's answers."""
    return secrets.randbelow(10**15)


def check_terms(terms: Terms, students: int) -> None:
    checked_level(terms.level)
    whole_number(terms.seed, "The seed", most=2**63 - 1)
    whole_number(terms.count, "The number of puzzles", 1, MOST_EACH)
    if len(text_of(terms.title, "The title")) > LONGEST_TITLE:
        raise InputError(f"The title is over the limit of {LONGEST_TITLE} letters.")
    if students * terms.count > MOST_IN_ALL:
        raise InputError(
            f"{students:,} students with {terms.count} puzzles each is over the limit of "
            f"{MOST_IN_ALL:,} puzzles. Set fewer each, or split the roster."
        )


def setting(
    terms: Terms,
    roster: Roster,
    wires: Puzzle | None,
    earlier: Assignment | None,
    progress: Progress,
) -> Slices[Assignment]:
    """`wires` is the teacher's network, if any. Students of the `earlier` assignment keep their
    puzzles. `progress.work` counts the puzzles that are ready."""
    check_terms(terms, len(roster.rows))
    kept = {folded(student): own for student, own in earlier.puzzles.items()} if earlier else {}
    dealer = Dealer(terms.level)
    for own in kept.values():
        for puzzle in own:
            dealer.note(puzzle)
    puzzles: dict[str, list[Puzzle]] = {}
    for student in roster.students:
        own = puzzles[student] = list(kept.get(folded(student), ()))
        progress.work += len(own)
        for place in range(len(own), terms.count):
            # Play seeds its puzzles with numbers, so no number there leads to this sequence.
            chance = Random(f"homework {terms.seed} {terms.level} {folded(student)} {place}")
            own.append((yield from dealer.deal(terms.seed + place, chance)))
            progress.work += 1
            yield
    return Assignment(terms, roster, puzzles)


class Dealer:
    """Makes puzzles on Play's shapes, and never the same one twice."""

    def __init__(self, level: str) -> None:
        self.level = level
        stock = shipped()
        in_play = [*stock["levels"][level], *stock["duels"].get(level, ()), *stock["days"].values()]
        self.tables = {table for _, _, table in in_play}
        self.answers: set[object] = set()

    def note(self, puzzle: Puzzle) -> bool:
        """Returns whether it is new."""
        table = "".join(puzzle.table.rows)
        is_new = table not in self.tables
        self.tables.add(table)
        self.answers.add(puzzle.answer)
        return is_new

    def deal(self, turn: int, chance: Random) -> Slices[Puzzle]:
        """The `turn` picks the shape, so that every student has the same shapes."""
        for tries in range(MOST_TRIES):
            puzzle = yield from self._made(turn + tries // TRIES_PER_SHAPE, chance)
            if self.note(puzzle):
                return puzzle
        raise InputError(f"There are too few different {self.level} puzzles. Set fewer each.")

    def _made(self, turn: int, chance: Random) -> Slices[Puzzle]:
        edition = EDITIONS[LATEST]
        name = edition.shape_name(self.level, turn)
        network, points = edition.shapes[self.level][name]
        while True:
            # Two puzzles with one answer could be copied from each other, so a new one is better.
            for _ in range(ANSWERS_TRIED):
                if (answer := edition.answer(network, chance)) not in self.answers:
                    break
            if table := (yield from graded_table(network, answer, GRADES[self.level], chance)):
                return Puzzle(
                    network,
                    table,
                    title=f"{self.level.capitalize()} {name}",
                    positions=dict(zip(network.nodes, points, strict=True)),
                    answer=answer,
                )
