"""The document itself. The browser keeps it: see `web/rules/draft/draft.js`."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import get_args

from diodes.board.messages import Shown
from diodes.draft.solver import Solver
from diodes.model.errors import InputError, shown, whole_number
from diodes.model.network import Network, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.table import Cell, Table, table_of
from diodes.model.verification import verify
from diodes.model.words import listed

MOST_FAULTS = 99


@dataclass(frozen=True)
class Draft:
    """Diodes and readings are two layers on the same wires.

    `drawing` has the diodes as its answer, and the table in use. If `typed`, that table is the
    readings, and the diodes are the plan. Otherwise it follows the diodes. `spare` is the table
    that is not in use, and `covered` has the readings of cells that were hidden afterwards.

    `hand` is the person's own try at the puzzle, and `variation` any other placement after a
    change. If `watched`, the solver's placement is that of the run on Solve. A diagnosis allows
    for at least `faults` faults.
    """

    drawing: Puzzle
    typed: bool = False
    spare: Table | None = None
    covered: Table | None = None
    hand: Placement = ()
    variation: Placement | None = None
    shown: Shown | None = None
    solver: Solver = field(default_factory=Solver)
    watched: bool = False
    faults: int = 1

    def __post_init__(self) -> None:
        whole_number(self.faults, "The number of faults", 1, MOST_FAULTS)
        if self.shown not in (None, *get_args(Shown)):
            names = listed(get_args(Shown), "or")
            raise InputError(f"There is no placement {shown(self.shown)} to show. Choose {names}.")

    @classmethod
    def of(cls, puzzle: Puzzle) -> "Draft":
        """Its table follows its answer, if it has one that matches."""
        return cls(puzzle, puzzle.answer is None or bool(verify(puzzle, puzzle.answer).broken))

    @classmethod
    def imported(cls, puzzle: Puzzle) -> "Draft":
        """Its table was measured, so no change to its diodes may alter that."""
        return cls(puzzle, typed=puzzle.answer is None or puzzle.table.measured > 0)

    @cached_property
    def puzzle(self) -> Puzzle:
        """A plan is no answer, since the readings may contradict it."""
        return replace(self.drawing, answer=None) if self.typed else self.drawing

    @property
    def network(self) -> Network:
        return self.drawing.network

    @property
    def plan(self) -> Placement | None:
        return self.drawing.answer

    @property
    def question(self) -> Puzzle:
        return self.drawing.question

    @property
    def method(self) -> str:
        return self.solver.method_for(len(self.network.nodes))

    @property
    def showing(self) -> Shown:
        """Which placement Verify shows. The same rule is in `web/rules/draft/draft.js`."""
        if self.shown == "answer" and self.typed:
            return "plan"
        if self.shown is None or (self.shown == "variation" and self.variation is None):
            return "plan" if self.typed and self.plan is not None else "solver"
        return self.shown

    def with_given(self, blocked: Placement) -> Placement:
        """A try by hand or a variation as Verify shows it: no given arc can be changed there."""
        puzzle = self.drawing
        return self.network.placement({*blocked, *puzzle.given_blocked} - {*puzzle.given_open})

    def followed_by(self, puzzle: Puzzle) -> "Draft":
        """A new draft, in which only the choice of solver stays."""
        solver = self.solver.moved(len(self.network.nodes), len(puzzle.network.nodes))
        return replace(Draft.of(puzzle), solver=solver)

    def with_solver(self, solver: Solver) -> "Draft":
        return self if solver == self.solver else replace(self, solver=solver, watched=False)

    def with_readings(self, readings: Table) -> "Draft":
        spare = self.spare if self.typed else self.drawing.table
        table = table_of(self.network.nodes, readings.measurements)
        return replace(self._with_table(table), typed=True, spare=spare, covered=None)

    def with_plan(self, plan: Placement) -> "Draft":
        """With no readings yet, the table as it stands is taken for them."""
        typed = self
        if not self.typed:
            table = self.drawing.table
            typed = replace(self._with_table(self.spare or table), typed=True, spare=table)
        return replace(typed, drawing=replace(typed.drawing, answer=plan), shown="plan")

    def importing(self, found: Puzzle) -> "Draft":
        """On the same wires, a file replaces only the layers that it has."""
        if not self.has_wires_of(found.network):
            return replace(Draft.imported(found), solver=self.followed_by(found).solver)
        draft = self._giving_as(found) if found.given else self
        if found.answer is not None and set(found.answer) != set(self.plan or ()):
            draft = draft.with_plan(found.answer)
        return draft.with_readings(found.table) if found.table.measured else draft

    def has_wires_of(self, network: Network) -> bool:
        mine = self.network
        return set(mine.nodes) == set(network.nodes) and set(mine.arcs) == set(network.arcs)

    def hiding(self, cell: Cell) -> "Draft":
        table, covered = self.drawing.table, self.covered
        if self.typed and (reading := table.reading(cell)) is not None:
            others = covered.measurements if covered else {}
            covered = table_of(table.nodes, {**others, cell: reading})
        return replace(self._with_table(table.hiding([cell])), covered=covered)

    def _giving_as(self, other: Puzzle) -> "Draft":
        drawing = replace(
            self.drawing, given_blocked=other.given_blocked, given_open=other.given_open
        )
        return replace(self, drawing=drawing, watched=self.watched and drawing == self.drawing)

    def _with_table(self, table: Table) -> "Draft":
        watched = self.watched and table == self.drawing.table
        return replace(self, drawing=replace(self.drawing, table=table), watched=watched)
