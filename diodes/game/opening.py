"""The first puzzles. Each is too small to get lost in, and needs the one idea that it teaches."""

from dataclasses import dataclass

from diodes.game.shapes import squares, triangles
from diodes.model.families import Shape
from diodes.model.puzzle import Puzzle
from diodes.model.table import Cell, table_of


@dataclass(frozen=True)
class Lesson:
    title: str
    sentence: str
    puzzle: Puzzle


def _lesson(title: str, sentence: str, shape: Shape, ones: str, zeros: str, answer: str) -> Lesson:
    network, points = shape
    measured = dict.fromkeys(_pairs(ones), True) | dict.fromkeys(_pairs(zeros), False)
    puzzle = Puzzle(
        network,
        table_of(network.nodes, measured),
        title=title,
        positions=dict(zip(network.nodes, points, strict=True)),
        answer=_pairs(answer),
    )
    return Lesson(title, sentence, puzzle)


def _pairs(words: str) -> tuple[Cell, ...]:
    return tuple((word[0], word[1]) for word in words.split())


OPENING = (
    _lesson(
        "One diode",
        "The 0 says no current may get from A to B: click the dot by A to add a one-way diode.",
        squares("ooo"),
        ones="BA BC CB",
        zeros="AB",
        answer="AB",
    ),
    _lesson(
        "From and to",
        "Rows are “from” and columns “to”: give each 0 a diode, next to the node it comes from.",
        triangles(" o", "o o"),
        ones="BA BC",
        zeros="AB AC CA CB",
        answer="AB AC CA CB",
    ),
    _lesson(
        "The only way",
        "Stop the current from A to D, but leave each 1 the only way it has.",
        squares("oooo"),
        ones="AB CD DA",
        zeros="AD",
        answer="BC",
    ),
    _lesson(
        "Leaks",
        "Click twice to mark what must stay open, then block whatever would let a 0 leak.",
        squares("oo", "oo"),
        ones="AD CB",
        zeros="AC CA",
        answer="AC CA BA DC",
    ),
    _lesson(
        "Chains",
        "Chain the 1s, whatever their routes: A reaches C and C reaches B, so where can’t B go?",
        squares("oo", "oo"),
        ones="AC CB DB",
        zeros="AD DA",
        answer="BA BD CD DC",
    ),
    _lesson(
        "What if?",
        "When no rule helps, suppose a dot has a diode, or none, and follow until a cell breaks.",
        squares("ooo", "ooo"),
        ones="AE CA FA",
        zeros="BD CF DB FC",
        answer="AD DA BC CF FC DE ED EF",
    ),
)
