"""A puzzle: wires and a table. Any placement that matches every measurement solves it."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import TYPE_CHECKING, Any, TypeAlias

from diodes.model.drawable import Drawable
from diodes.model.errors import (
    InputError,
    items_of,
    mapping_of,
    real_number,
    shown,
    text_of,
    whole_number,
)
from diodes.model.network import Arc, Network, Placement
from diodes.model.table import Cell, Table, table_of
from diodes.model.words import arrow, counted

if TYPE_CHECKING:
    import networkx as nx

Point: TypeAlias = tuple[float, float]


@dataclass(frozen=True)
class DiodeCount:
    """The fewest and the most diodes that a solution may have. `max=None` sets no upper limit."""

    min: int = 0
    max: int | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "min", whole_number(self.min, "The diode count's min"))
        if self.max is not None:
            object.__setattr__(self, "max", whole_number(self.max, "The diode count's max"))
            if self.max < self.min:
                raise InputError(
                    f"The diode count's min, {self.min}, is above its max, {self.max}."
                )

    def allows(self, diodes: int) -> bool:
        return self.min <= diodes and (self.max is None or diodes <= self.max)

    def __str__(self) -> str:
        if self.max is None:
            return f"at least {counted(self.min, 'diode')}"
        start = "exactly" if self.min == self.max else f"{self.min} to" if self.min else "at most"
        return f"{start} {counted(self.max, 'diode')}"


class Positions(Mapping[str, Point]):
    """Where nodes are drawn: x to the right, y downwards, in any unit. Read-only and hashable."""

    def __init__(self, points: Mapping[str, Point]) -> None:
        self._points = dict(points)

    def __getitem__(self, node: str) -> Point:
        return self._points[node]

    def __iter__(self) -> Iterator[str]:
        return iter(self._points)

    def __len__(self) -> int:
        return len(self._points)

    def __hash__(self) -> int:
        return hash(frozenset(self._points.items()))

    def __repr__(self) -> str:
        return repr(self._points)


@dataclass(frozen=True)
class Puzzle(Drawable):
    """Wires and a table. `answer` is the placement it was made from, which solvers never see.

    Every solution has a diode against each arc in `given_blocked`, and against none in
    `given_open`. Given diodes are part of a placement, and count towards `diode_count`.
    """

    network: Network
    table: Table
    _: KW_ONLY
    title: str = ""
    positions: Mapping[str, Point] = field(default_factory=dict, repr=False)
    answer: Placement | None = field(default=None, repr=False)
    diode_count: DiodeCount | None = None
    given_blocked: Sequence[Arc] = ()
    given_open: Sequence[Arc] = ()

    def __post_init__(self) -> None:
        if self.table.nodes != self.network.nodes:
            raise InputError("The table must have the network's nodes, in the same order.")
        text_of(self.title, "The title")
        object.__setattr__(self, "positions", self._checked_positions())
        if self.answer is not None:
            object.__setattr__(self, "answer", self.network.placement(self.answer, "the answer"))
        if not isinstance(self.diode_count, DiodeCount | None):
            raise InputError(f"diode_count must be a DiodeCount, not {shown(self.diode_count)}.")
        object.__setattr__(
            self, "given_blocked", self._checked_given(self.given_blocked, "blocked")
        )
        object.__setattr__(self, "given_open", self._checked_given(self.given_open, "open"))
        if both := set(self.given_blocked) & set(self.given_open):
            raise InputError(f"{arrow(min(both))} is given as both blocked and open.")

    @property
    def question(self) -> Puzzle:
        """The puzzle without its title, drawing and answer: all that decides what solves it.

        It names what to leave out, so that a new kind of constraint stays in by default.
        """
        return replace(self, title="", positions={}, answer=None)

    @property
    def given(self) -> dict[Arc, bool]:
        """For each given arc, whether it is blocked. Empty if nothing is given."""
        return dict.fromkeys(self.given_blocked, True) | dict.fromkeys(self.given_open, False)

    @classmethod
    def from_graph(
        cls,
        graph: nx.Graph[Any],
        measurements: Mapping[tuple[Any, Any], bool],
        *,
        title: str = "",
        diode_count: DiodeCount | None = None,
        given_blocked: Iterable[tuple[Any, Any]] = (),
        given_open: Iterable[tuple[Any, Any]] = (),
    ) -> Puzzle:
        """A puzzle on a NetworkX graph. Each node is named by `str(node)`.

        Edges are wires, whatever their direction or number, and self-loops are ignored.
        Pairs that `measurements` leaves out are hidden.
        """
        network = Network(map(str, graph.nodes), _wires_of(graph.edges()))
        cells: dict[Cell, bool] = {}
        for pair, value in mapping_of(measurements, "The measurements").items():
            place = f"The measurement {shown(pair)}"
            cell = network.pair([str(node) for node in items_of(pair, place)], place)
            if value not in (True, False):
                raise InputError(
                    f"The measurement {arrow(cell)} must be True or False, not {shown(value)}."
                )
            cells[cell] = bool(value)
        return cls(
            network,
            table_of(network.nodes, cells),
            title=title,
            diode_count=diode_count,
            given_blocked=_named(given_blocked, "blocked"),
            given_open=_named(given_open, "open"),
        )

    def _checked_given(self, arcs: object, state: str) -> tuple[Arc, ...]:
        """Each arc once, in the order of the nodes, so that equal puzzles compare equal."""
        checked = set()
        for number, ends in enumerate(items_of(arcs, f"The arcs given as {state}"), 1):
            place = f"Arc {number} given as {state}"
            arc = self.network.pair(ends, place)
            if arc not in self.network.arc_index:
                raise InputError(f"{place} is {arrow(arc)}, but those nodes share no wire.")
            checked.add(arc)
        return self.network.placement(checked) if checked else ()

    def _checked_positions(self) -> Positions:
        points: dict[str, Point] = {}
        for node, point in mapping_of(self.positions, "The positions").items():
            if not isinstance(node, str) or node not in self.network.node_index:
                raise InputError(f"The positions name {shown(node)}, which is not a node.")
            place = f"The position of {shown(node)}"
            numbers = items_of(point, place)
            if len(numbers) != 2:
                raise InputError(f"{place} must be [x, y], not {shown(point)}.")
            x, y = (real_number(number, f"Each coordinate of {shown(node)}") for number in numbers)
            points[node] = (x, y)
        return Positions(points)


def _named(arcs: object, state: str) -> list[Any]:
    """Pairs of a graph's nodes, as pairs of names."""
    return [
        [str(node) for node in items_of(ends, f"Arc {number} given as {state}")]
        for number, ends in enumerate(items_of(arcs, f"The arcs given as {state}"), 1)
    ]


def _wires_of(edges: Iterable[tuple[Hashable, Hashable]]) -> list[tuple[str, str]]:
    wires: dict[frozenset[Hashable], tuple[str, str]] = {}
    for u, v in edges:
        if u != v:
            wires.setdefault(frozenset((u, v)), (str(u), str(v)))
    return list(wires.values())
