"""What a method found, and how it got there."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import TYPE_CHECKING, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from diodes.model.drawable import Drawable
from diodes.model.errors import InputError
from diodes.model.network import Arc, Network, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.table import Cell, Table

if TYPE_CHECKING:
    import networkx as nx

Status: TypeAlias = Literal["solved", "impossible", "undecided"]


@dataclass(frozen=True, eq=False)
class History(Drawable):
    """Frames of a projection run: every `stride`-th iteration, then each of the last ones.

    Frame `f` is iteration `iterations[f]`. Its x^B is `concur[f]`, one value per arc of `arcs`,
    and its error is `error[f]`. By then a rounded x^B has changed `flips[f]` times, skipped
    iterations included. If a cell was watched, `copy[f]` says which arcs that cell's own copy
    blocks, after its projection. `settled` arcs were fixed before the run began. If that left
    nothing to iterate on, the one frame is iteration 0.
    """

    arcs: tuple[Arc, ...]
    iterations: NDArray[np.int64]
    concur: NDArray[np.float64]
    error: NDArray[np.float64]
    flips: NDArray[np.int64]
    stride: int
    copy: NDArray[np.bool_] | None = None
    settled: tuple[Arc, ...] = ()
    puzzle: Puzzle | None = field(default=None, repr=False, kw_only=True)

    def __post_init__(self) -> None:
        for array in (self.iterations, self.concur, self.error, self.flips, self.copy):
            if array is not None:
                array.flags.writeable = False

    def placement(self, frame: int) -> Placement:
        """The guess at a frame: the arcs whose x^B is at least a half."""
        return tuple(self.arcs[arc] for arc in np.flatnonzero(self.concur[frame] >= 0.5))


@dataclass(frozen=True)
class Result(Drawable):
    """A verdict: solved with `blocked`, impossible with `conflict`, or undecided with `reason`.

    `minimal` says whether it was shown that no cell of the conflict can be dropped. If not,
    `doubted` may have the few measurements without which there would be a solution.
    """

    status: Status
    method: str
    _: KW_ONLY
    network: Network = field(repr=False)
    blocked: Placement | None = None
    iterations: int | None = None
    seconds: float = field(default=0.0, compare=False)
    conflict: Sequence[Cell] | None = None
    minimal: bool | None = None
    doubted: Sequence[Cell] | None = None
    reason: str | None = None
    history: History | None = field(default=None, repr=False, compare=False)
    puzzle: Puzzle | None = field(default=None, repr=False, compare=False)

    def __post_init__(self) -> None:
        evidence = {"solved": self.blocked, "impossible": self.conflict, "undecided": self.reason}
        if evidence.get(self.status) is None:
            raise ValueError(f"A result cannot be {self.status!r} without the evidence for it.")

    def to_digraph(self) -> nx.DiGraph[str]:
        """The solved network: every node, and an edge for each open arc."""
        import networkx as nx

        if self.blocked is None:
            raise InputError(f"This result is {self.status}, so it has no placement.")
        blocked = set(self.blocked)
        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(self.network.nodes)
        graph.add_edges_from(arc for arc in self.network.arcs if arc not in blocked)
        return graph


@dataclass(frozen=True)
class Analysis(Drawable):
    """What all solutions of a puzzle share. A field that the time limit left open is None.

    `table` has each hidden cell that they agree on filled in. An impossible puzzle has only a
    `conflict`, with `minimal` and `doubted` as in a `Result`. `reason` explains that, or what cut
    the analysis short.
    """

    status: Status
    _: KW_ONLY
    unique: bool | None = None
    always_blocked: tuple[Arc, ...] | None = None
    always_open: tuple[Arc, ...] | None = None
    table: Table | None = None
    fewest_diodes: int | None = None
    most_diodes: int | None = None
    conflict: Sequence[Cell] | None = None
    minimal: bool | None = None
    doubted: Sequence[Cell] | None = None
    reason: str | None = None
    puzzle: Puzzle | None = field(default=None, repr=False, compare=False)
