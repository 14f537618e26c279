"""How interesting the path's puzzles are, beside others of their shape and grade.

python -m benchmarks.path [--candidates N] [--choose]

A puzzle's *narrowness* is the share of its turns at which the easiest rule that applies finds just
one mark. A narrow puzzle is one line of thought, where each find opens the next. A wide
one is a list of chores. `--choose` prints the narrowest candidate for each place, to paste into
`diodes/game/path.py`.
"""

from collections.abc import Iterator
from random import Random
from statistics import mean, median

import click

from benchmarks.game import print_table
from diodes import Puzzle
from diodes.game.answers import mostly_one_way_answer
from diodes.game.levels import Grade, graded_table
from diodes.game.path import PATH
from diodes.game.position import Mark, empty_board, has, numbered
from diodes.game.reasoning import what_if
from diodes.game.rules import EASIEST_FIRST
from diodes.game.slicing import finished


def choices(puzzle: Puzzle) -> Iterator[int]:
    """How many marks the easiest rule that applies can find, at each turn until the win."""
    network = puzzle.network
    position = empty_board(network, puzzle.table)
    wrong = [Mark(numbered(network, arc), arc not in puzzle.answer) for arc in network.arcs]
    while len(position.diodes) < len(puzzle.answer):
        marks = next(filter(None, (rule(position) for rule in EASIEST_FIRST)), None)
        if not marks:
            left = (mark for mark in wrong if has(position.undecided, mark.arc))
            marks = [mark.opposite() for mark in left if finished(what_if(position, mark))]
        yield len(marks)
        position = position.marked([min(marks, key=lambda mark: not mark.blocked)])


def narrowness(puzzle: Puzzle) -> float:
    return mean(count == 1 for count in choices(puzzle))


def candidates(like: Puzzle, grade: Grade, count: int) -> Iterator[Puzzle]:
    chance, network = Random(like.title), like.network
    while count:
        answer = mostly_one_way_answer(network, chance)
        if table := finished(graded_table(network, answer, grade, chance)):
            count -= 1
            yield Puzzle(network, table, title=like.title, answer=answer)


def as_text(puzzle: Puzzle) -> list[str]:
    """The 1s, the 0s and the answer."""
    cells = puzzle.table.measurements
    parts = [[cell for cell in cells if cells[cell] == value] for value in (True, False)]
    return [" ".join(map("".join, part)) for part in (*parts, puzzle.answer)]


@click.command(context_settings={"show_default": True})
@click.option("--candidates", "count", type=click.IntRange(1), default=30, help="For each place.")
@click.option("--choose", is_flag=True)
def main(count: int, choose: bool) -> None:
    rows = []
    # The first chapter, and each chapter's first puzzle, were chosen to teach and not by this.
    for chapter in PATH[1:]:
        ours, others = [], []
        for puzzle in (lesson.puzzle for lesson in chapter.lessons[1:]):
            scored = [(narrowness(it), it) for it in candidates(puzzle, chapter.grade, count)]
            others += [score for score, _ in scored]
            if choose:
                _, puzzle = max(
                    scored, key=lambda pair: (pair[0], -len(pair[1].table.measurements))
                )
                print(puzzle.title, as_text(puzzle))
            ours.append(narrowness(puzzle))
        rows.append([chapter.title, len(ours), f"{median(ours):.0%}", f"{median(others):.0%}"])
    print_table("Chapter | Chosen puzzles | Their narrowness, median | The candidates'", rows)


if __name__ == "__main__":
    main()
