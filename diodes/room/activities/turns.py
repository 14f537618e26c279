"""The slow side of the class's hunt: the faults, the meter, the judge and the suspects."""

from collections import Counter
from functools import lru_cache
from itertools import chain

from diodes.board.messages import Arcs, Pair
from diodes.board.payload import arc_numbers, pair_numbers, placement_from
from diodes.game.hunt.hunt import Hunt
from diodes.game.hunt.suspects import Suspects
from diodes.model.puzzle import Puzzle
from diodes.model.reachability import Circuit
from diodes.model.table import Cell
from diodes.room.replies import Record


class Turn(Record):
    """A reading of a `cell`, or else a declaration of `faults`. It `left` so many suspects."""

    left: int
    cell: Pair | None = None
    current: bool = False
    faults: Arcs | None = None
    is_right: bool = False


class Secret(Record):
    """What no browser is sent until the hunt is over."""

    seed: int
    faults: Arcs
    solver: list[Turn]


class Judged(Record):
    """After the `turn`, the `telling` cells are those that would still rule out a suspect."""

    turn: Turn
    telling: list[Pair]
    suspicion: list[float]


def secret_of(hunt: Hunt) -> Secret:
    suspects, turns = hunt.suspects({}), []
    for cell, current in hunt.solver_readings.items():
        suspects = suspects.after(cell, current)
        turns.append(Turn(len(suspects), pair_numbers(hunt.network, [cell])[0], current))
    return Secret(hunt.seed, arc_numbers(hunt.network, hunt.faults), turns)


def measuring(hunt: Hunt, turns: list[Turn], pair: Pair) -> Judged:
    cell = _cell(hunt, pair)
    after = suspects_after(hunt, turns).after(cell, current := hunt.reading(cell))
    return Judged(Turn(len(after), pair, current), telling_cells(after), _suspicion(after))


def declaring(hunt: Hunt, turns: list[Turn], faults: Arcs) -> Judged:
    after, declared = suspects_after(hunt, turns), placement_from(hunt.network, faults)
    if not (right := hunt.is_right(declared)):
        after = after.without(declared)
    turn = Turn(len(after), faults=faults, is_right=right)
    return Judged(turn, telling_cells(after), _suspicion(after))


@lru_cache(maxsize=4096)
def is_right(plan: Puzzle, faults: tuple[int, ...], guess: tuple[int, ...]) -> bool:
    """As `Hunt.is_right` judges, but without the slow listing of suspects that a `Hunt` does."""

    def table(changed: tuple[int, ...]) -> tuple[str, ...]:
        diodes = set(plan.answer or ()) ^ set(placement_from(plan.network, changed))
        return Circuit(plan.network, diodes).rows

    return table(guess) == table(faults)


def telling_cells(suspects: Suspects) -> list[Pair]:
    cells = (cell for cell in suspects.lineup.with_current if min(suspects.split(cell)))
    return pair_numbers(suspects.lineup.network, cells)


def _cell(hunt: Hunt, pair: Pair) -> Cell:
    return hunt.network.nodes[pair[0]], hunt.network.nodes[pair[1]]


def suspects_after(hunt: Hunt, turns: list[Turn]) -> Suspects:
    readings = {_cell(hunt, turn.cell): turn.current for turn in turns if turn.cell}
    wrong = [placement_from(hunt.network, turn.faults) for turn in turns if turn.faults is not None]
    return hunt.suspects(readings, wrong)


def _suspicion(suspects: Suspects) -> list[float]:
    """For each arc, the suspects that blame it, as a share of the most that blame any."""
    counts = Counter(chain.from_iterable(suspects.explanations()))
    most = max(counts.values(), default=1)
    return [round(counts[arc] / most, 2) for arc in suspects.lineup.network.arcs]
