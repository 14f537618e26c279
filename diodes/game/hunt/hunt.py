"""One hunt: a plan, its hidden faults, the meter, the judge and the solver's par."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from math import comb

from diodes.game.hunt.dice import Dice
from diodes.game.hunt.suspects import Lineup, Suspects
from diodes.game.hunt.tables import Wiring
from diodes.model.errors import InputError, whole_number
from diodes.model.layout import HAND_DRAWN
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.reachability import Circuit
from diodes.model.table import Cell, table_of
from diodes.model.verification import verify
from diodes.model.words import counted

MOST_FAULTS = 3
LAST_SEED = 999_999_999
# At 2, a guess between two suspects would cost no more on average than measuring.
WRONG_COST = 3
# Sets of faults that a phone can list without a pause.
MOST_SETS = 10_000
FAULTS_STREAM = 0


class Hunt:
    """The `drawing`'s answer is the plan, which players see. The seed picks the faults."""

    def __init__(self, drawing: Puzzle, most_faults: int, seed: int) -> None:
        self.drawing = checked_drawing(drawing, most_faults)
        self.network, self.plan = drawing.network, self.drawing.answer or ()
        self.most_faults, self.seed = most_faults, checked_seed(seed)
        self._lineup = Lineup(self.network, self.plan, most_faults)
        self.faults = self._drawn_faults()
        self._truth = Circuit(self.network, self._placement(self.faults)).table()

    def reading(self, cell: Cell) -> bool:
        return bool(self._truth.reading(self.network.pair(cell, "The cell")))

    def suspects(self, readings: Mapping[Cell, bool], wrong: Iterable[Placement] = ()) -> Suspects:
        """Those that fit these readings, less any that were declared and proved `wrong`."""
        suspects = self._lineup.everyone()
        for cell, current in readings.items():
            suspects = suspects.after(cell, current)
        for faults in wrong:
            suspects = suspects.without(faults)
        return suspects

    def is_right(self, faults: Iterable[Iterable[str]]) -> bool:
        """Whether the plan, with these arcs changed, gives the true table in every cell."""
        declared = self.network.placement(faults, "the declaration")
        return verify(Puzzle(self.network, self._truth), self._placement(declared)).ok

    @cached_property
    def solver_readings(self) -> dict[Cell, bool]:
        """In order. The choices of `next_measurement`, which knows only what it has measured."""
        readings: dict[Cell, bool] = {}
        while cell := self.suspects(readings).evenest():
            readings[cell] = self.reading(cell)
        return readings

    @property
    def par(self) -> int:
        return len(self.solver_readings)

    def _placement(self, faults: Placement) -> Placement:
        return self.network.placement(set(self.plan) ^ set(faults))

    def _drawn_faults(self) -> Placement:
        """Each table but the plan's is as likely as any other, which is what halving assumes."""
        _, *faulty = self._lineup.explanations
        faults = faulty[Dice(self.seed, FAULTS_STREAM).below(len(faulty))]
        return self.network.placement(self.network.arcs[arc] for arc in faults)


def checked_seed(seed: int) -> int:
    return whole_number(seed, "A hunt's number", most=LAST_SEED)


def checked_drawing(drawing: Puzzle, most_faults: int) -> Puzzle:
    """The drawing with no measurements. If it cannot make a hunt, an `InputError` says why."""
    most_faults = whole_number(most_faults, "The number of faults", 1, MOST_FAULTS)
    network, plan = drawing.network, drawing.answer
    if len(network.nodes) > HAND_DRAWN:
        raise InputError(f"A hunt takes up to {HAND_DRAWN} nodes, not {len(network.nodes):,}.")
    if not network.wires:
        raise InputError("A hunt needs wires, and this drawing has none.")
    if plan is None:
        raise InputError("A hunt needs planned diodes, and this drawing has only measurements.")
    if drawing.given:
        raise InputError(
            "A hunt's faults may be anywhere, so it cannot keep to given directions. "
            "Unlock them in Build."
        )
    if sum(comb(len(network.arcs), count) for count in range(most_faults + 1)) > MOST_SETS:
        raise InputError(
            f"With {counted(len(network.wires), 'wire')} and {counted(most_faults, 'fault')} "
            "there are too many suspects. Choose fewer faults, or remove some wires."
        )
    tables = Wiring(network).faulty_tables({network.arc_index[arc] for arc in plan}, most_faults)
    _, planned = next(tables)
    if all(table == planned for _, table in tables):
        raise InputError(
            "No fault would show in the table, because current always has another way round. "
            "Add diodes, or allow more faults."
        )
    return replace(drawing, table=table_of(network.nodes, {}), diode_count=None)
