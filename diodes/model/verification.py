"""The one judge of placements. It shares no code with the solvers."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from diodes.model.cells import cells_at
from diodes.model.drawable import Drawable
from diodes.model.network import Arc, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.reachability import Circuit
from diodes.model.table import CURRENT, NO_CURRENT, Cell, Table
from diodes.model.words import arrow, counted, listed, some_arrows


@dataclass(frozen=True)
class Witness:
    """Why a cell has current or has none: a `route` of nodes, or the `diodes` that stop it.

    With neither, no wires join the two nodes. `measured` is None for a hidden cell.
    """

    source: str
    target: str
    measured: bool | None
    route: tuple[str, ...] | None
    diodes: tuple[Arc, ...]

    @property
    def current(self) -> bool:
        return self.route is not None

    @property
    def ok(self) -> bool:
        return self.measured in (None, self.current)

    def __str__(self) -> str:
        ends = f"from {self.source} to {self.target}"
        if self.route is not None:
            between = self.route[1:-1]
            way = f"through {listed(between)}" if between else "along their wire"
            return f"Current {'flows' if self.ok else 'leaks'} {ends} {way}."
        start = f"No current gets {ends}:" if self.ok else f"Current should get {ends}, but"
        if not self.diodes:
            return f"{start} no wires join them."
        arcs = listed(map(arrow, self.diodes))
        if len(self.diodes) == 1:
            return f"{start} the diode against {arcs} stops it."
        return f"{start} the diodes against {arcs} stop it."


@dataclass(frozen=True)
class Verification(Drawable):
    """A placement set against a puzzle.

    `broken` lists the measurements that it gets wrong, and `broken_given` the given arcs.
    """

    puzzle: Puzzle = field(repr=False)
    blocked: Placement
    broken: Sequence[Cell]
    count_ok: bool
    _circuit: Circuit = field(repr=False, compare=False)
    broken_given: tuple[Arc, ...] = ()

    @property
    def ok(self) -> bool:
        return self.count_ok and not self.broken and not self.broken_given

    def __bool__(self) -> bool:
        return self.ok

    @cached_property
    def table(self) -> Table:
        """The full table that the placement produces."""
        return self._circuit.table()

    def witness(self, source: str, target: str) -> Witness:
        """The evidence for one cell, measured or hidden."""
        cell = self.puzzle.network.pair((source, target), "The cell")
        route = self._circuit.route(*cell)
        diodes = () if route else self._circuit.barrier(*cell)
        return Witness(source, target, self.puzzle.table.reading(cell), route, diodes)

    def __str__(self) -> str:
        total = self.puzzle.table.measured
        if self.broken:
            cells = f"breaks {len(self.broken):,} of {counted(total, 'measurement')}"
        elif total > 1:
            cells = f"matches all {total:,} measurements"
        else:
            cells = "matches the one measurement" if total else "has no measurement to break"
        return " ".join([f"The placement {cells}.", *self._other_faults()])

    def _other_faults(self) -> Iterator[str]:
        given = self.puzzle.given
        if missing := [arc for arc in self.broken_given if given[arc]]:
            diodes = "diode" if len(missing) == 1 else "diodes"
            yield f"It lacks the given {diodes} against {some_arrows(missing)}."
        if extra := [arc for arc in self.broken_given if not given[arc]]:
            yield f"It blocks {some_arrows(extra)}, which the puzzle gives as open."
        if not self.count_ok:
            yield (
                f"It has {counted(len(self.blocked), 'diode')}, "
                f"but the puzzle asks for {self.puzzle.diode_count}."
            )


def verify(puzzle: Puzzle, blocked: Iterable[Iterable[str]]) -> Verification:
    """Check blocked arcs, given as `(from, to)` pairs, against all that a puzzle asks."""
    flags = puzzle.network.flags_of(blocked)
    placement, circuit = puzzle.network.placement_of(flags), Circuit(puzzle.network, flags)
    broken = _contradicted(puzzle.table, circuit.rows)
    count_ok = puzzle.diode_count is None or puzzle.diode_count.allows(len(placement))
    broken_given = tuple(
        arc for arc, diode in puzzle.given.items() if flags[puzzle.network.arc_index[arc]] != diode
    )
    return Verification(puzzle, placement, broken, count_ok, circuit, broken_given)


def _contradicted(table: Table, rows: tuple[str, ...]) -> Sequence[Cell]:
    """The cells that have current in one and none in the other."""
    wanted, produced = (np.frombuffer("".join(r).encode(), np.uint8) for r in (table.rows, rows))
    places = np.flatnonzero(wanted ^ produced == ord(CURRENT) ^ ord(NO_CURRENT))
    return cells_at(table.nodes, places)
