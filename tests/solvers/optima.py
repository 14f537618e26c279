"""The best repair, diagnosis and measurement, by enumeration and by clingo."""

from random import Random

import clingo
import numpy as np

from tests.solvers.oracles import (
    PROGRAM,
    every_allowed_placement,
    every_solution,
    facts_of,
    grounded,
)


def random_plan(puzzle, faults, seed):
    """The answer, with some arcs changed."""
    arcs = puzzle.network.arcs
    return set(puzzle.answer) ^ set(Random(seed).sample(arcs, min(faults, len(arcs))))


def smallest(sets):
    least = min(map(len, sets), default=0)
    return {members for members in sets if len(members) == least}


def repairs_by_enumeration(puzzle):
    """Every smallest set of cells to doubt."""
    (blocked, reach), index = every_allowed_placement(puzzle), puzzle.network.node_index
    cells = list(puzzle.table.measurements.items())
    wrong = np.zeros((len(blocked), len(cells)), bool)
    for column, ((s, t), current) in enumerate(cells):
        wrong[:, column] = reach[:, index[s], index[t]] != current
    best = wrong[wrong.sum(1) == wrong.sum(1).min(initial=len(cells))]
    return {frozenset(cells[column][0] for column in np.flatnonzero(row)) for row in best}


def distances(puzzle, plan):
    blocked, reach = every_solution(puzzle)
    return blocked != np.array([arc in plan for arc in puzzle.network.arcs], bool), reach


def diagnoses_by_enumeration(puzzle, plan):
    """Every smallest set of faults."""
    arcs, (changed, _) = puzzle.network.arcs, distances(puzzle, plan)
    best = changed[changed.sum(1) == changed.sum(1).min(initial=len(arcs))]
    return {frozenset(arcs[arc] for arc in np.flatnonzero(row)) for row in best}


def tables_by_enumeration(puzzle, plan, faults):
    """The suspects' distinct tables."""
    changed, reach = distances(puzzle, plan or ())
    tables = reach if plan is None else reach[changed.sum(1) <= faults]
    return np.array(list({table.tobytes(): table for table in tables}.values()))


OPTIMA = ("2", "--opt-mode=optN", "--opt-strategy=usc", "--project")
DOUBTING = """
doubt(S,T) :- yes(S,T), not r(S,T).   doubt(S,T) :- no(S,T), r(S,T).
#minimize{1,S,T: doubt(S,T)}.   #show doubt/2.
"""
FAULTING = """
fault(U,V) :- planned(U,V), o(U,V).   fault(U,V) :- arc(U,V), not planned(U,V), not o(U,V).
#minimize{1,U,V: fault(U,V)}.   #show fault/2.
"""


def doubting(puzzle, *options):
    choices = PROGRAM[: PROGRAM.index(":- yes")]
    control = clingo.Control(["--warn=none", *options])
    control.add("\n".join([choices, DOUBTING, *facts_of(puzzle)]))
    control.ground([("base", [])])
    return control


def faulting(puzzle, plan, *options, extra=""):
    index = puzzle.network.node_index
    planned = [f"planned({index[u]},{index[v]})." for u, v in sorted(plan)]
    return grounded(puzzle, *options, extra="\n".join([FAULTING, extra, *planned]))


def optimum(control):
    """The least size, and whether only one set has it. None if there is no model."""
    with control.solve(yield_=True) as models:
        sets = {frozenset(model.symbols(shown=True)) for model in models}
    best = smallest(sets)
    return (len(min(best)), len(best) == 1) if best else None
