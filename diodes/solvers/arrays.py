"""A puzzle in numbers, for kernels. Nodes and arcs are their indices in the network."""

from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from diodes.model import table
from diodes.model.network import Network, Placement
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


def wiring_of(nodes: int, tail: Ints, head: Ints) -> Wiring:
    exits = np.lexsort((head, tail))
    return Wiring(tail, head, np.searchsorted(tail[exits], np.arange(nodes + 1)), exits)


def arc_ends(network: Network) -> tuple[Ints, Ints]:
    """The tail and the head of each arc."""
    index = network.node_index
    tail = np.array([index[node] for wire in network.wires for node in wire], dtype=np.int64)
    return tail, tail.reshape(-1, 2)[:, ::-1].flatten()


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


def placement_of(network: Network, blocked: Flags) -> Placement:
    return tuple(network.arcs[arc] for arc in np.flatnonzero(blocked).tolist())
