"""The answers to questions about real measurements: what to doubt, mend or measure next."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import NamedTuple

from diodes.model.network import Arc, Placement
from diodes.model.result import Status
from diodes.model.table import Cell


class Doubt(NamedTuple):
    """Why `cell` is set aside: it cannot hold with the other cells of `conflict`, all trusted."""

    cell: Cell
    conflict: Sequence[Cell]
    reason: str


@dataclass(frozen=True)
class Repair:
    """The placement `blocked` matches every measurement but the `doubted` ones.

    No repair doubts fewer than `at_least`. `unique` says whether this is the only set of its
    size, and `alternative` is another. What a limit left open is None, and `reason` names the
    limit. `blocked` is None only if the diode count is impossible by itself.
    """

    doubted: Sequence[Cell]
    blocked: Placement | None
    fewest: bool
    _: KW_ONLY
    at_least: int = 0
    unique: bool | None = None
    alternative: Sequence[Cell] | None = None
    doubts: tuple[Doubt, ...] = field(default=(), repr=False)
    reason: str | None = None
    seconds: float = field(default=0.0, compare=False)

    def why(self, cell: Cell) -> Doubt:
        """For a doubted cell. Its conflict is empty if a limit came before one was found."""
        unexplained = Doubt(cell, (), "The best placement found in the time does not match it.")
        return self._by_cell.get(cell, unexplained)

    @cached_property
    def _by_cell(self) -> dict[Cell, Doubt]:
        return {doubt.cell: doubt for doubt in self.doubts}


@dataclass(frozen=True)
class Diagnosis:
    """If `solved`, changing the arcs in `faults` turns the plan into the solution `blocked`.

    `unique` says whether this is the only set of its size, and `alternative` is another. What a
    limit left open is None. If `impossible`, no placement at all matches the table.
    """

    status: Status
    _: KW_ONLY
    faults: tuple[Arc, ...] | None = None
    blocked: Placement | None = None
    fewest: bool = False
    unique: bool | None = None
    alternative: tuple[Arc, ...] | None = None
    conflict: Sequence[Cell] | None = None
    minimal: bool | None = None
    doubted: Sequence[Cell] | None = None
    reason: str | None = None
    seconds: float = field(default=0.0, compare=False)


class Prospect(NamedTuple):
    """What one result of a measurement would do.

    It `rules_out` so many of the suspects' tables. By deduction, the arcs in `blocks` could no
    longer be open, and it `settles` so many other cells. Those two are None if a limit came first.
    """

    rules_out: int
    blocks: tuple[Arc, ...] | None = None
    settles: int | None = None


@dataclass(frozen=True)
class Advice:
    """The hidden `cell` that splits the suspects' distinct `tables` most evenly.

    Those are all the tables if `complete`, and otherwise a sample. With no cell, `solved` means
    that all suspects give the same table, and `impossible` that there is no suspect.
    """

    status: Status
    _: KW_ONLY
    cell: Cell | None = None
    tables: int = 0
    complete: bool = False
    if_current: Prospect | None = None
    if_no_current: Prospect | None = None
    reason: str | None = None
    seconds: float = field(default=0.0, compare=False)
