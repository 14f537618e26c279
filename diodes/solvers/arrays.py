"""A puzzle in numbers, for kernels. Nodes and arcs are their indices in the network."""

from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from diodes.model import table
from diodes.model.puzzle import Puzzle

Ints: TypeAlias = NDArray[np.int64]
Floats: TypeAlias = NDArray[np.float64]
Flags: TypeAlias = NDArray[np.bool_]

CURRENT, NO_CURRENT, HIDDEN = map(ord, (table.CURRENT, table.NO_CURRENT, table.HIDDEN))


class Wiring(NamedTuple):
    """Arcs by the node they leave: `exits[first[u]:first[u + 1]]`, in the order of their heads."""

    tail: Ints
    head: Ints
    first: Ints
    exits: Ints


class Problem(NamedTuple):
    """A whole puzzle. `current` and `no_current` are squares that mark the measured cells.

    `given_blocked` and `given_open` have a flag for each arc. The diode count includes the former.
    """

    tail: Ints
    head: Ints
    current: Flags
    no_current: Flags
    fewest: int
    most: int
    given_blocked: Flags
    given_open: Flags

    @property
    def nodes(self) -> int:
        return len(self.current)

    @property
    def arcs(self) -> int:
        return len(self.tail)

    @property
    def counted(self) -> bool:
        return self.fewest > 0 or self.most < self.arcs

    @property
    def given(self) -> Flags:
        return self.given_blocked | self.given_open

    @property
    def count_is_impossible(self) -> bool:
        """Whether no placement keeps to both the diode count and the given arcs."""
        fewest = max(self.fewest, int(np.count_nonzero(self.given_blocked)))
        return fewest > min(self.most, self.arcs - int(np.count_nonzero(self.given_open)))

    def known_currents(self) -> Flags:
        """The measured currents, and the one across each arc that is given open."""
        if not self.given_open.any():
            return self.current
        square = self.current.copy()
        square[self.tail[self.given_open], self.head[self.given_open]] = True
        return square

    def with_givens(self, blocked: Flags) -> Flags:
        """This placement, with each given arc as it is given."""
        return (blocked | self.given_blocked) & ~self.given_open

    def giving(self, arcs: Flags, blocked: Flags) -> "Problem":
        """With just these arcs given, each as it is in `blocked`."""
        return self._replace(given_blocked=arcs & blocked, given_open=arcs & ~blocked)

    def uncounted(self) -> "Problem":
        return self._replace(fewest=0, most=self.arcs)

    def measured(self) -> Ints:
        """The measured cells, by their place in the flattened table."""
        return np.flatnonzero(self.current | self.no_current)

    def keeping(self, cells: Ints) -> "Problem":
        """With all other cells hidden."""
        kept = np.zeros(self.current.size, bool)
        kept[cells] = True
        return self._within(kept.reshape(self.current.shape))

    def hiding(self, cells: Ints) -> "Problem":
        kept = np.ones(self.current.size, bool)
        kept[cells] = False
        return self._within(kept.reshape(self.current.shape))

    def _within(self, kept: Flags) -> "Problem":
        return self._replace(current=self.current & kept, no_current=self.no_current & kept)

    def measuring(self, source: int, target: int, current: bool) -> "Problem":
        """With one more measurement."""
        square = (self.current if current else self.no_current).copy()
        square[source, target] = True
        return self._replace(current=square) if current else self._replace(no_current=square)

    def allows(self, blocked: Flags) -> bool:
        return bool(self.fewest <= np.count_nonzero(blocked) <= self.most)


def problem_of(puzzle: Puzzle) -> Problem:
    codes = table_codes(puzzle)
    tail, head = puzzle.network.arc_ends.copy()
    given = (
        puzzle.network.flags_of(arcs) if arcs else np.zeros(len(tail), bool)
        for arcs in (puzzle.given_blocked, puzzle.given_open)
    )
    return Problem(tail, head, codes == CURRENT, codes == NO_CURRENT, *diode_limits(puzzle), *given)


def wiring_of(nodes: int, tail: Ints, head: Ints, usable: Flags | None = None) -> Wiring:
    """Arcs that are not `usable` keep their numbers, but are nobody's exit."""
    arcs = np.arange(len(tail)) if usable is None else usable.nonzero()[0]
    exits = arcs[(tail[arcs] * nodes + head[arcs]).argsort()]
    return Wiring(tail, head, tail[exits].searchsorted(np.arange(nodes + 1)), exits)


def cells_of(square: Flags) -> tuple[Ints, Ints]:
    """The source and the target of each marked cell, row by row."""
    source, target = np.divmod(square.ravel().nonzero()[0], len(square))
    return source, target


def table_codes(puzzle: Puzzle) -> NDArray[np.uint8]:
    """The table as a square of CURRENT, NO_CURRENT and HIDDEN. The diagonal is none of them."""
    rows = puzzle.table.rows
    return np.frombuffer("".join(rows).encode(), dtype=np.uint8).reshape(len(rows), len(rows))


def diode_limits(puzzle: Puzzle) -> tuple[int, int]:
    """The fewest and most diodes allowed. The fewest exceeds the most if no number fits."""
    arcs, count = len(puzzle.network.arcs), puzzle.diode_count
    if count is None:
        return 0, arcs
    return min(count.min, arcs + 1), arcs if count.max is None else min(count.max, arcs)
