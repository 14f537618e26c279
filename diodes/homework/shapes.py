"""The networks of homework. Play has none of them, so none of its numbers gives these puzzles.

Play's easy shapes would also be too small: some have only a few dozen puzzles.
"""

from diodes.game.shapes import squares

SHAPES = {
    "easy": [
        squares("ooo", "ooo", " o"),
        squares("oooo", "oo", "o"),
        squares(" o", "oooo", " oo"),
        squares("oooo", " oo", " o"),
        squares("o", "oooo", " oo"),
    ],
    "medium": [
        squares("ooo", "ooo", "o o"),
        squares("oooo", " ooo", " o"),
        squares("oo", "oooo", " oo"),
        squares("ooo", " ooo", " oo"),
        squares(" o", "oooo", "ooo"),
    ],
    "hard": [
        squares("oooo", "oooo", "o"),
        squares("oooo", "ooo", "oo"),
        squares("oooo", "oooo", " o"),
        squares("ooo", "oooo", " oo"),
        squares("ooo", "oooo", "ooo"),
    ],
    "expert": [
        squares("o oo", "oooo", "oooo"),
        squares("ooo", "ooo", "oooo"),
        squares("oooo", " ooo", "oooo"),
    ],
}
