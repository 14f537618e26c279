"""Everything that the game is given: puzzles, hunts and the lesson's examples."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from diodes.board.game_messages import ChapterData, GameData, HuntLevel, LearnData, StockData
from diodes.board.messages import PuzzleData
from diodes.board.payload import puzzle_data
from diodes.board.play import with_answer
from diodes.board.size import check_size
from diodes.files.disk import blaming
from diodes.game.hunt.levels import HUNT_LEVELS, drawing_of, one_way_ring
from diodes.game.path import PATH, Chapter
from diodes.model.families import ring
from diodes.model.generators import generate
from diodes.model.puzzle import Puzzle
from diodes.model.table import Table
from diodes.solvers.search import Progress, Slices
from diodes.standalone.stock import shipped

# Its three readings have both answers among them.
FIRST_HUNT = 5


def game_data(stock: StockData, own: Sequence[PuzzleData] = ()) -> GameData:
    first = puzzle_data(one_way_ring(6))
    return {
        "stock": stock,
        "path": [_chapter_data(chapter) for chapter in PATH],
        "own": list(own),
        "huntLevels": _hunt_levels(),
        "firstHunt": {"drawing": first, "mostFaults": 1, "number": FIRST_HUNT},
        "learn": _learn_data(),
    }


def own_puzzles(puzzles: Mapping[str, Puzzle]) -> Slices[list[PuzzleData]]:
    """A teacher's puzzles, each under the name that a complaint should give it."""
    checked = []
    for number, (source, puzzle) in enumerate(puzzles.items(), 1):
        titled = replace(puzzle, title=puzzle.title or f"Puzzle {number}")
        with blaming(source):
            checked.append((yield from _own_puzzle(titled)))
    return checked


def _own_puzzle(puzzle: Puzzle) -> Slices[PuzzleData]:
    """Without its answer, since anyone can read the page."""
    check_size(len(puzzle.network.nodes))
    yield from with_answer(puzzle, Progress())
    return puzzle_data(replace(puzzle, answer=None))


def _chapter_data(chapter: Chapter) -> ChapterData:
    return {
        "title": chapter.title,
        "idea": chapter.idea,
        "lessons": [
            {"puzzle": puzzle_data(replace(puzzle, answer=None)), "sentence": sentence}
            for puzzle, sentence in chapter.lessons
        ],
    }


def _hunt_levels() -> dict[str, HuntLevel]:
    return {
        level: {
            "mostFaults": most_faults,
            "shapes": [puzzle_data(drawing_of(shape, (), name)) for name, shape in shapes.items()],
        }
        for level, (most_faults, shapes) in HUNT_LEVELS.items()
    }


def _learn_data() -> LearnData:
    network, points = ring(4)
    square = Puzzle(
        network,
        Table(network.nodes, ["-?1?", "?-0?", "0?-?", "0??-"]),
        positions=dict(zip(network.nodes, points, strict=True)),
    )
    return {
        "square": puzzle_data(square),
        "full": puzzle_data(generate("grid", 6, diodes=6, hidden=0, seed=34)),
        "halfHidden": puzzle_data(generate("grid", 6, diodes=6, seed=34)),
        "ring": puzzle_data(one_way_ring(8)),
        "solving": shipped()["lesson"],
    }
