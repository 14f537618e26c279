"""The students' work in a race: each one's latest position, and what the positions add up to."""

from collections import Counter
from functools import lru_cache
from itertools import chain

from diodes.board.messages import Arcs
from diodes.board.payload import placement_from
from diodes.model.puzzle import Puzzle
from diodes.model.verification import verify
from diodes.room.replies import Record


class Attempt(Record):
    """`revision` is the browser's own count, which puts its positions in order."""

    blocked: Arcs = []
    opened: Arcs = []
    revision: int = 0
    moves: int = 0
    hints: int = 0
    hand_up: bool = False
    moved_at: float = 0.0

    def move_to(self, blocked: Arcs, opened: Arcs, revision: int, seconds: float) -> None:
        """Of the moves that the browser claims, only those count that the board shows."""
        changed = (set(blocked) ^ set(self.blocked)) | (set(opened) ^ set(self.opened))
        if claimed := revision - self.revision:
            self.moves += min(claimed, max(1, len(changed)))
            self.moved_at = seconds
        self.blocked, self.opened, self.revision = blocked, opened, revision


class Runner(Record):
    """One student, unnamed. `progress` is from 0 to 1."""

    progress: float
    state: str


class Shares(Record):
    """For each arc, how many of the students who have `moved` block it.

    The `divisive` arc is nearest to an even split, of those that are split and have had no vote.
    """

    moved: int
    blocking: list[int]
    divisive: int | None


def shares_of(attempts: list[Attempt], arcs: int, debated: set[int]) -> Shares:
    placements = [attempt.blocked for attempt in attempts if attempt.moves]
    moved, counts = len(placements), Counter(chain.from_iterable(placements))
    split = (arc for arc in range(arcs) if 0 < counts[arc] < moved and arc not in debated)
    divisive = min(
        split, key=lambda arc: (abs(2 * counts[arc] - moved), -counts[arc]), default=None
    )
    return Shares(moved, [counts[arc] for arc in range(arcs)], divisive)


def progress_of(puzzle: Puzzle, attempt: Attempt) -> float:
    """Half for the wires marked, and half for the clues made true.

    It does not use the answer, so a student learns nothing by watching their own.
    """
    marked = {arc // 2 for arc in (*attempt.blocked, *attempt.opened)}
    at_first, now = _clues_unmet(puzzle, ()), _clues_unmet(puzzle, tuple(attempt.blocked))
    met = max(0, 1 - now / at_first) if at_first else 0
    return round((len(marked) / len(puzzle.network.wires) + met) / 2, 2)


@lru_cache(maxsize=1024)
def _clues_unmet(puzzle: Puzzle, blocked: tuple[int, ...]) -> int:
    diodes = {*placement_from(puzzle.network, blocked), *puzzle.given_blocked}
    return len(verify(puzzle, diodes).broken)
