"""Judges that share nothing with the solvers, and the seeded puzzles that they judge."""

from dataclasses import replace
from functools import cache
from random import Random
from unittest.mock import patch

import clingo
import numpy as np

import diodes
from diodes.model import layout
from diodes.model.table import table_of

PROGRAM = """
{o(U,V)} :- arc(U,V).   r(S,S) :- source(S).   r(S,V) :- r(S,U), o(U,V).
:- yes(S,T), not r(S,T).   :- no(S,T), r(S,T).
"""


def grounded(puzzle, *options, extra=""):
    """The plain reachability program in clingo, with the diode count if there is one."""
    control = clingo.Control(["--warn=none", *options])
    control.add("\n".join([PROGRAM, extra, *facts_of(puzzle)]))
    control.ground([("base", [])])
    return control


def facts_of(puzzle):
    index, measurements = puzzle.network.node_index, puzzle.table.measurements
    facts = [f"arc({index[u]},{index[v]})." for u, v in puzzle.network.arcs]
    facts += [f"source({index[s]})." for s in dict.fromkeys(s for s, _ in measurements)]
    facts += [
        f"{'yes' if current else 'no'}({index[s]},{index[t]})."
        for (s, t), current in measurements.items()
    ]
    facts += [f":- o({index[u]},{index[v]})." for u, v in puzzle.given_blocked]
    facts += [f":- not o({index[u]},{index[v]})." for u, v in puzzle.given_open]
    if count := puzzle.diode_count:
        diodes_placed = "#count{U,V: arc(U,V), not o(U,V)}"
        facts.append(f":- {diodes_placed} < {count.min}.")
        facts += [] if count.max is None else [f":- {diodes_placed} > {count.max}."]
    return facts


def solvable_by_clingo(puzzle):
    return grounded(puzzle).solve().satisfiable


def analysis_by_clingo(puzzle):
    """Cautious and brave consequences, and two optimisations."""
    network, nodes = puzzle.network, puzzle.network.nodes

    def last_model(*options, extra=""):
        control = grounded(puzzle, "0", *options, extra=f"source(0..{len(nodes) - 1}). {extra}")
        with control.solve(yield_=True) as models:
            *_, atoms = (model.symbols(shown=True) for model in models)
        return {
            name: {tuple(nodes[n.number] for n in a.arguments) for a in atoms if a.name == name}
            for name in "or"
        }

    always, ever = last_model("--enum-mode=cautious"), last_model("--enum-mode=brave")
    fewest, most = (
        len(network.arcs)
        - len(last_model("--opt-strategy=usc", extra=f"#{aim}{{1,U,V: o(U,V)}}.")["o"])
        for aim in ("maximize", "minimize")
    )
    determined = [c for c in puzzle.table.cells() if c in always["r"] or c not in ever["r"]]
    return diodes.Analysis(
        "solved",
        unique=always["o"] == ever["o"],
        always_blocked=network.placement(set(network.arcs) - ever["o"]),
        always_open=network.placement(always["o"]),
        table=table_of(nodes, {cell: cell in always["r"] for cell in determined}),
        fewest_diodes=fewest,
        most_diodes=most,
    )


@cache
def every_placement(network):
    """Each placement's blocked arcs, and its full table."""
    size, arcs, index = len(network.nodes), len(network.arcs), network.node_index
    blocked = (np.arange(2**arcs)[:, None] >> np.arange(arcs) & 1).astype(bool)
    reach = np.tile(np.eye(size, dtype=bool), (len(blocked), 1, 1))
    for arc, (u, v) in enumerate(network.arcs):
        reach[:, index[u], index[v]] = ~blocked[:, arc]
    for via in range(size):
        reach |= reach[:, :, [via]] & reach[:, [via], :]
    return blocked, reach


def every_allowed_placement(puzzle):
    """Those that keep to the diode count and the given arcs."""
    blocked, reach = every_placement(puzzle.network)
    count = puzzle.diode_count or diodes.DiodeCount()
    fits = blocked.sum(1) >= count.min
    if count.max is not None:
        fits &= blocked.sum(1) <= count.max
    for arc, diode in puzzle.given.items():
        fits &= blocked[:, puzzle.network.arc_index[arc]] == diode
    return blocked[fits], reach[fits]


def is_allowed(puzzle, blocked):
    counted = puzzle.diode_count is None or puzzle.diode_count.allows(len(blocked))
    return counted and all((arc in blocked) == diode for arc, diode in puzzle.given.items())


def every_solution(puzzle):
    (blocked, reach), index = every_allowed_placement(puzzle), puzzle.network.node_index
    fits = np.ones(len(blocked), bool)
    for (s, t), current in puzzle.table.measurements.items():
        fits &= reach[:, index[s], index[t]] == current
    return blocked[fits], reach[fits]


def solvable_by_enumeration(puzzle):
    return len(every_solution(puzzle)[0]) > 0


def analysis_by_enumeration(puzzle):
    (blocked, reach), network = every_solution(puzzle), puzzle.network
    index = network.node_index
    outcomes = {(s, t): set(reach[:, index[s], index[t]].tolist()) for s, t in puzzle.table.cells()}
    return diodes.Analysis(
        "solved",
        unique=len(blocked) == 1,
        always_blocked=network.placement(network.arcs[a] for a in np.flatnonzero(blocked.all(0))),
        always_open=network.placement(network.arcs[a] for a in np.flatnonzero(~blocked.any(0))),
        table=table_of(network.nodes, {c: o.pop() for c, o in outcomes.items() if len(o) == 1}),
        fewest_diodes=blocked.sum(1).min(),
        most_diodes=blocked.sum(1).max(),
    )


def keeping(puzzle, cells):
    kept = {cell: puzzle.table.measurements[cell] for cell in cells}
    return replace(puzzle, table=table_of(puzzle.network.nodes, kept))


def is_minimal_conflict(puzzle, conflict, solvable):
    return not solvable(keeping(puzzle, conflict)) and all(
        solvable(keeping(puzzle, set(conflict) - {cell})) for cell in conflict
    )


def spoiled(puzzle, cells, seed):
    """With some measurements turned over."""
    measurements = dict(puzzle.table.measurements)
    for cell in Random(seed).sample(list(measurements), min(cells, len(measurements))):
        measurements[cell] = not measurements[cell]
    return replace(puzzle, table=table_of(puzzle.network.nodes, measurements))


def with_givens(puzzle, arcs, wrong, chance):
    """Some arcs are given, each as in the answer, or else with the chance `wrong` the other way."""
    arcs = chance.sample(puzzle.network.arcs, min(arcs, len(puzzle.network.arcs)))
    blocked = [arc for arc in arcs if (arc in puzzle.answer) != (chance.random() < wrong)]
    return replace(puzzle, given_blocked=blocked, given_open=set(arcs) - set(blocked))


@cache
def random_puzzle(seed, nodes=(1, 6), most_wires=6, givens=False):
    """Any network; half have spoiled measurements, and a third have a diode count."""
    chance = Random(seed)
    size = chance.randint(*nodes)
    most = min(most_wires, size * (size - 1) // 2)
    wires = chance.randint(min(most, max(size - 2, 0)), most)
    # Laying a network out takes longer than solving it.
    with patch.object(layout, "automatic", lambda network: layout.ring(len(network.nodes))):
        puzzle = diodes.generate(
            "random",
            size,
            wire_count=wires,
            diodes=chance.randint(wires // 2, 2 * wires - wires // 3),
            hidden=chance.choice([0, 0.3, 0.5, 0.6, 0.7, 0.8, 0.9]),
            seed=seed,
        )
    puzzle = spoiled(puzzle, chance.choice([0, 0, 1, 2]), seed)
    if chance.random() < 1 / 3:
        near = max(len(puzzle.answer) + chance.randint(-3, 4), 0)
        limits = chance.choice([(near, near), (0, near), (near, None), (near, near + 2)])
        puzzle = replace(puzzle, diode_count=diodes.DiodeCount(*limits))
    if givens and chance.random() < 0.4:
        puzzle = with_givens(puzzle, chance.randint(1, wires + 1), chance.choice([0, 0.3]), chance)
    return puzzle


def any_puzzle(seed, **size):
    """The same, and 40% have given arcs."""
    return random_puzzle(seed, givens=True, **size)
