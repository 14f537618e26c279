"""Setting homework: different puzzles of one level for each student."""

import secrets
from random import Random

from diodes.game.answers import mostly_one_way_answer
from diodes.game.levels import GRADES, LEVELS, checked_level, graded_table
from diodes.game.making import check_source, making, own_title
from diodes.homework.assignment import Assignment, Terms
from diodes.homework.roster import Roster, folded
from diodes.homework.shapes import SHAPES
from diodes.model.errors import InputError, text_of, whole_number
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.words import counted
from diodes.solvers.search import Progress, Slices

MOST_EACH, MOST_IN_ALL, LONGEST_TITLE = 20, 10_000, 80
MOST_WIRES_EACH = 500
# A small shape has only so many puzzles. After this many repeats, the next shape takes over.
TRIES_PER_SHAPE = 12
MOST_TRIES = 120
# Each try on the teacher's wires is a search of its own.
MOST_TRIES_ON_WIRES = 30
ANSWERS_TRIED, MISSES_AT_FIRST = 3, 4


def fresh_seed() -> int:
    """Too large to guess, since the seed and an id give that student's answers."""
    return secrets.randbelow(10**15)


def usual_title(wires: Puzzle | None) -> str:
    return (own_title(wires) if wires else "")[:LONGEST_TITLE] or "Homework"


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


def _check_code_fits(wires: Puzzle, count: int) -> None:
    check_source(wires, keep_answer=False)
    if count * len(wires.network.wires) > MOST_WIRES_EACH:
        raise InputError(
            f"A student's puzzles may have {MOST_WIRES_EACH:,} wires in all, which keeps their "
            "code short. Set fewer each."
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
    if wires:
        _check_code_fits(wires, terms.count)
    kept = {folded(student): own for student, own in earlier.puzzles.items()} if earlier else {}
    dealer = Dealer(terms.level, wires)
    for own in kept.values():
        for puzzle in own:
            dealer.note(puzzle)
    puzzles: dict[str, list[Puzzle]] = {}
    for student in roster.students:
        own = puzzles[student] = list(kept.get(folded(student), ()))
        progress.work += len(own)
        for place in range(len(own), terms.count):
            chance = Random(f"homework {terms.seed} {terms.level} {folded(student)} {place}")
            own.append((yield from dealer.deal(terms.seed + place, chance)))
            progress.work += 1
            yield
    return Assignment(terms, roster, puzzles)


class Dealer:
    """Makes puzzles on the level's shapes or on the teacher's wires, and never one twice."""

    def __init__(self, level: str, wires: Puzzle | None) -> None:
        self.level, self.wires = level, wires
        self.tables: set[tuple[str, ...]] = set()
        self.answers: set[Placement | None] = set()

    def note(self, puzzle: Puzzle) -> bool:
        """Returns whether it is new."""
        is_new = puzzle.table.rows not in self.tables
        self.tables.add(puzzle.table.rows)
        self.answers.add(puzzle.answer)
        return is_new

    def deal(self, turn: int, chance: Random) -> Slices[Puzzle]:
        """The `turn` picks the shape, so that every student has the same shapes."""
        for tries in range(MOST_TRIES_ON_WIRES if self.wires else MOST_TRIES):
            if self.wires:
                puzzle = yield from self._on_wires(self.wires, chance)
            else:
                puzzle = yield from self._on_shape(turn + tries // TRIES_PER_SHAPE, chance)
            if self.note(puzzle):
                return puzzle
        raise self._run_out()

    def _on_shape(self, turn: int, chance: Random) -> Slices[Puzzle]:
        shapes = SHAPES[self.level]
        network, points = shapes[turn % len(shapes)]
        while True:
            # Two puzzles with one answer could be copied from each other, so a new one is better.
            for _ in range(ANSWERS_TRIED):
                if (answer := mostly_one_way_answer(network, chance)) not in self.answers:
                    break
            if table := (yield from graded_table(network, answer, GRADES[self.level], chance)):
                return Puzzle(
                    network,
                    table,
                    title=f"{self.level.capitalize()} puzzle",
                    positions=dict(zip(network.nodes, points, strict=True)),
                    answer=answer,
                )

    def _on_wires(self, wires: Puzzle, chance: Random) -> Slices[Puzzle]:
        reached = set()
        # Once the level is known to be within reach, a run of misses is only bad luck.
        for _ in range(MOST_TRIES_ON_WIRES if self.tables else MISSES_AT_FIRST):
            made = yield from making(wires, self.level, chance.getrandbits(60))
            if made.level == self.level:
                return made.puzzle
            reached.add(made.level)
        if self.tables:
            raise self._run_out()
        raise InputError(
            f"No {self.level} puzzle was found on this network. "
            f"The nearest level is {max(reached, key=LEVELS.index)}."
        )

    def _run_out(self) -> InputError:
        return InputError(
            f"These wires gave only {counted(len(self.tables), f'{self.level} puzzle')}, "
            "and no two students may share one. Set fewer each, or use more wires."
        )
