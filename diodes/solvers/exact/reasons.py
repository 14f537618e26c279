"""Why the cells of a minimal conflict clash, in a teacher's words."""

from collections.abc import Sequence

from diodes.model.network import Arc
from diodes.model.puzzle import Puzzle
from diodes.model.table import Cell
from diodes.model.words import counted, listed, some_arrows

MOST_NAMED = 8
DENIED = "but the table says it does not."


def reason_for(
    puzzle: Puzzle, conflict: Sequence[Cell], count_matters: bool, given: Sequence[Arc]
) -> str:
    """`count_matters` says that these cells could hold together, but for the diode count.

    `given` has the given arcs that the clash rests on.
    """
    currents = [cell for cell in conflict if puzzle.table.reading(cell)]
    gaps = [cell for cell in conflict if not puzzle.table.reading(cell)]
    if given:
        clash = _against_the_givens(puzzle, currents, gaps, count_matters)
        return f"The puzzle gives {_states(puzzle, given)}. {clash}"
    if count_matters:
        return _against_the_count(puzzle, currents, gaps)
    if not gaps:
        return f"The table says that current gets {_ways(currents)}, but no wires join them."
    if len(currents) == 1:
        return _every_route_leaks(currents[0], gaps)
    if len(gaps) > 1:
        return (
            f"Whichever routes carry current {_ways(currents)}, they also let it get "
            f"{_ways(gaps, 'or')}. The table rules out each of those."
        )
    if chain := _chain(currents, gaps[0]):
        return f"Current gets {_ways(chain)}, so it must get {_ways(gaps)}, {DENIED}"
    return (
        f"Whichever routes carry current {_ways(currents)}, they join up. "
        f"So it must get {_ways(gaps)}, {DENIED}"
    )


def _states(puzzle: Puzzle, given: Sequence[Arc]) -> str:
    diodes = set(puzzle.given_blocked)
    states = {
        "blocked": [arc for arc in given if arc in diodes],
        "open": [arc for arc in given if arc not in diodes],
    }
    return ", and ".join(
        f"{some_arrows(arcs, MOST_NAMED)} as {state}" for state, arcs in states.items() if arcs
    )


def _against_the_givens(
    puzzle: Puzzle, currents: list[Cell], gaps: list[Cell], count_matters: bool
) -> str:
    if count_matters:
        tasks = [f"lets current get {_ways(currents)}"] if currents else []
        tasks += [f"stops {'it' if currents else 'current'} {_ways(gaps)}"] if gaps else []
        return (
            f"It also asks for {puzzle.diode_count}, but no placement of that many "
            f"{listed(['keeps to what is given', *tasks])}."
        )
    if not gaps:
        return f"That leaves no route {_ways(currents)}, but the table says current gets there."
    if not currents:
        return f"So current gets {_ways(gaps)}, {DENIED}"
    denial = "rules that out" if len(gaps) == 1 else "rules out each of those"
    return (
        f"Then whichever routes carry current {_ways(currents)}, it also gets "
        f"{_ways(gaps, 'or')}. The table {denial}."
    )


def _against_the_count(puzzle: Puzzle, currents: list[Cell], gaps: list[Cell]) -> str:
    asked = f"The puzzle asks for {puzzle.diode_count}, but"
    if currents and gaps:
        return (
            f"{asked} no placement of that many lets current get {_ways(currents)} "
            f"while stopping it {_ways(gaps)}."
        )
    if gaps:
        return f"{asked} it takes more to stop current {_ways(gaps)}."
    if currents:
        return f"{asked} that many leave too few arcs open for current to get {_ways(currents)}."
    if not puzzle.network.wires:
        return f"{asked} there are no wires to put a diode on."
    room = counted(len(puzzle.network.arcs), "diode")
    return f"{asked} the network has room for only {room}, two on each wire."


def _every_route_leaks(current: Cell, gaps: list[Cell]) -> str:
    start = f"Current gets {_ways([current])}, and every route"
    if len(gaps) > 1:
        return (
            f"{start} would also carry it {_ways(gaps, 'or')}. The table rules out each of those."
        )
    passed = " and then ".join(node for node in gaps[0] if node not in current)
    return f"{start} passes through {passed}. So it must get {_ways(gaps)}, {DENIED}"


def _chain(currents: list[Cell], gap: Cell) -> list[Cell] | None:
    """The currents in order, if they lead end to end across the gap."""
    onward, node, chain = dict(currents), gap[0], []
    while node in onward:
        chain.append((node, onward.pop(node)))
        node = chain[-1][1]
    return chain if node == gap[1] and len(chain) == len(currents) else None


def _ways(cells: Sequence[Cell], conjunction: str = "and") -> str:
    ways = [f"from {source} to {target}" for source, target in cells]
    if len(ways) > MOST_NAMED + 1:
        ways[MOST_NAMED:] = [f"across {len(ways) - MOST_NAMED:,} more of the conflict's cells"]
    return listed(ways, conjunction)
