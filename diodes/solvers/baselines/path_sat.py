"""The `path-sat` method: the encoding in the paper's first appendix, with a clause per path.

The first variables are the paper's x, one per arc: true if it is blocked. Then come the z of each
path that might carry a current, and those that count diodes. A given arc has a unit clause.
"""

import json
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from pysat.card import CardEnc, EncType

from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.solvers.arrays import Problem, cells_of, problem_of, wiring_of
from diodes.solvers.exact.methods import verdict
from diodes.solvers.exact.sat import Clause, Sat
from diodes.solvers.paths import TOO_MANY_PATHS, paths_of
from diodes.solvers.search import Finding, Progress, Settings, Slices, Undecided, claim

MOST_COUNTED_ARCS = 600
BYTES_PER_MEASUREMENT = 160


def path_sat(puzzle: Puzzle, settings: Settings, progress: Progress) -> Slices[Finding]:
    problem, sat = problem_of(puzzle), Sat(progress)
    size = BYTES_PER_MEASUREMENT * puzzle.table.measured
    if too_large := (yield from claim(size, "The paths of every measurement", progress)):
        return too_large
    try:
        encoding = Encoding(problem, first=sat.variables + 1)
    except InputError as refusal:
        return Undecided(str(refusal))
    yield
    yield from sat.add(encoding.clauses())
    sat.variables = encoding.variables
    values = yield from sat.solve()
    blocked = None if values is None else values[encoding.first :][: problem.arcs]
    return (yield from verdict(puzzle, blocked, progress))


def dimacs(puzzle: Puzzle) -> str:
    encoding = Encoding(problem_of(puzzle), first=1)
    clauses = [" ".join(map(str, [*clause, 0])) for clause in encoding.clauses()]
    legend = (f"c {x} blocks {json.dumps(arc)}" for x, arc in enumerate(puzzle.network.arcs, 1))
    return "\n".join([*legend, f"p cnf {encoding.variables} {len(clauses)}", *clauses, ""])


class Encoding:
    """Its variables start at `first`. `variables` is the last so far, and grows with `clauses`."""

    def __init__(self, problem: Problem, first: int) -> None:
        source, target = cells_of(problem.current | problem.no_current)
        wiring = wiring_of(problem.nodes, problem.tail, problem.head, ~problem.given_blocked)
        if (paths := paths_of(wiring, source, target)) is None:
            raise InputError(TOO_MANY_PATHS)
        if problem.counted and problem.arcs > MOST_COUNTED_ARCS:
            raise InputError(
                f"The path encoding counts diodes on at most {MOST_COUNTED_ARCS // 2} wires."
            )
        self.first, self.variables = first, first + problem.arcs - 1
        self._problem, self._paths, self._current = problem, paths, problem.current[source, target]

    def clauses(self) -> Iterator[Clause]:
        paths = self._paths
        order = paths.cell.argsort(kind="stable")
        bounds = paths.cell[order].searchsorted(np.arange(len(self._current) + 1))
        for cell in np.flatnonzero(self._current | (bounds[:-1] < bounds[1:])):
            current, start, end = self._current[cell], bounds[cell], bounds[cell + 1]
            routes = (
                (paths.arcs[paths.first[path] : paths.first[path + 1]] + self.first).tolist()
                for path in order[start:end]
            )
            yield from self._one_is_open(routes) if current else routes
        for sign, given in ((1, self._problem.given_blocked), (-1, self._problem.given_open)):
            yield from ([sign * (self.first + arc)] for arc in np.flatnonzero(given).tolist())
        yield from self._count()

    def _one_is_open(self, routes: Iterator[Clause]) -> Iterator[Clause]:
        first_z = self.variables + 1
        for route in routes:
            self.variables += 1
            yield from ([-self.variables, -x] for x in route)
        yield list(range(first_z, self.variables + 1))

    def _count(self) -> Iterator[Clause]:
        problem = self._problem
        for sign, bound in ((1, problem.most), (-1, problem.arcs - problem.fewest)):
            if bound < 0:
                yield []
            elif bound < problem.arcs:
                literals = [sign * (self.first + arc) for arc in range(problem.arcs)]
                # On the main thread, PySAT's encoders would take Ctrl-C away from Python.
                with ThreadPoolExecutor(1) as worker:
                    limit = worker.submit(
                        CardEnc.atmost,
                        literals,
                        bound,
                        self.variables,
                        encoding=EncType.kmtotalizer,
                    ).result()
                self.variables = max(self.variables, limit.nv)
                yield from limit.clauses
