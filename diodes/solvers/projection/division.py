"""Which arcs a run may change, and which cells get a copy of them."""

from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from diodes.solvers.arrays import (
    CURRENT,
    HIDDEN,
    NO_CURRENT,
    Flags,
    Ints,
    Problem,
    Wiring,
    cells_of,
    wiring_of,
)

Value = TypeVar("Value", np.float64, np.bool_)
BYTES_PER_COPY = 160


class Fixed(NamedTuple):
    """The arcs settled before a run, and the numbers of the `free` ones."""

    blocked: Flags
    opened: Flags
    free: Ints

    def around(self, values: NDArray[Value]) -> NDArray[Value]:
        """Rows of values for the free arcs, widened to all arcs."""
        widened = np.empty((*values.shape[:-1], len(self.blocked)), values.dtype)
        widened[...] = self.blocked
        widened[..., self.free] = values
        return widened


class Division(NamedTuple):
    """A puzzle divided: copy `p` answers for the cell `source[p]`→`target[p]`, in row order.

    Its arcs are the free ones and then those fixed open. The diode count is what is left for them.
    """

    wiring: Wiring
    entries: Wiring
    source: Ints
    target: Ints
    code: Ints
    fewest: int
    most: int
    min_cut: bool


def fixed_by(problem: Problem, current: Flags, no_current: Flags) -> Fixed:
    """The given arcs. Of the others, block each with no current across it, and open each with."""
    blocked = problem.with_givens(no_current[problem.tail, problem.head])
    # Opening loses no table, but it may lose the only solutions with enough diodes.
    opened = current[problem.tail, problem.head] & (problem.fewest == 0)
    opened = opened & ~blocked | problem.given_open
    return Fixed(blocked, opened, (~(blocked | opened)).nonzero()[0])


def copies_bytes(fixed: Fixed, cells: Flags, bytes_per_value: int) -> int:
    """About what a copy for each of `cells` takes. With few arcs, naming its cell is most of it."""
    arcs = len(fixed.blocked) - int(np.count_nonzero(fixed.blocked))
    return int(np.count_nonzero(cells)) * max(arcs * bytes_per_value, BYTES_PER_COPY)


def divided(problem: Problem, fixed: Fixed, cells: Flags, min_cut: bool) -> Division:
    """A copy for each of `cells`. With none, there is one that is only rounded."""
    source, target = cells_of(cells if cells.any() else np.ones((1, 1), bool))
    code = np.full(len(source), HIDDEN)
    code[problem.current[source, target]] = CURRENT
    code[problem.no_current[source, target]] = NO_CURRENT
    arcs = np.concatenate([fixed.free, fixed.opened.nonzero()[0]])
    tail, head, placed = problem.tail[arcs], problem.head[arcs], int(fixed.blocked.sum())
    return Division(
        wiring_of(problem.nodes, tail, head),
        wiring_of(problem.nodes, head, tail),
        source,
        target,
        code,
        problem.fewest - placed,
        problem.most - placed,
        min_cut,
    )
