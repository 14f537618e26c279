"""Clauses that spell out one current's route, for a current that cuts have failed to settle.

Each cut costs a trip through Python, and on a grid a long route can dodge thousands of them. With
a variable for each node and arc of the route, the solver can find or refute it by itself.
"""

from typing import NamedTuple

import numpy as np

from diodes.solvers.arrays import Flags, Ints, Problem
from diodes.solvers.exact.sat import FALSE, TRUE, Sat
from diodes.solvers.search import Slices


class Route(NamedTuple):
    """Literals for whether the route `passes` each node, and whether it `takes` each arc."""

    source: int
    target: int
    passes: Ints
    takes: Ints


def arcs_for(problem: Problem, source: int, target: int, allowed: Flags, usable: Flags) -> Ints:
    """Those that a route may take through the `allowed` nodes."""
    tail, head = problem.tail, problem.head
    within = usable & allowed[tail] & allowed[head]
    return np.flatnonzero(within & (tail != target) & (head != source))


def add_route(
    sat: Sat, problem: Problem, is_open: Ints, ends: tuple[int, int, int], arcs: Ints
) -> Slices[Route]:
    """A route along these arcs, from the source to the target, if the third of `ends` holds.

    It enters and leaves each of its nodes once. Loops apart from it are possible, and harmless.
    """
    source, target, switch = ends
    tail, head, takes = problem.tail[arcs], problem.head[arcs], sat.fresh(len(arcs))
    nodes, passes = np.unique([*tail, *head, source, target]), np.full(problem.nodes, FALSE)
    passes[nodes] = sat.fresh(len(nodes))
    passes[[source, target]] = switch
    for implied in (is_open[arcs], passes[tail], passes[head]):
        yield from sat.add_columns(-takes, implied)
    # The two arcs of a wire have successive numbers, and a route never needs both.
    both = np.flatnonzero(arcs[:-1] ^ arcs[1:] == 1)
    yield from sat.add_columns(-takes[both], -takes[both + 1])
    for end, exempt in ((tail, target), (head, source)):
        clauses = []
        for node in nodes[nodes != exempt].tolist():
            sat.at_most(ways := takes[end == node], 1)
            clauses.append([-int(passes[node]), *ways.tolist()])
        yield from sat.add(clauses)
    yield from sat.pace.spend(20_000 * len(nodes))
    by_arc = np.full(problem.arcs, FALSE)
    by_arc[arcs] = takes
    return Route(source, target, passes, by_arc)


def forbid_detours(sat: Sat, problem: Problem, route: Route) -> Slices[None]:
    """If a route passes both ends of a wire, it takes that wire.

    Opening an arc across which current already gets changes no table. So this leaves a solution
    if there was one, though not every solution, and spares the solver most of a grid's routes.
    """
    one, other = route.passes[problem.tail[::2]], route.passes[problem.head[::2]]
    wires = (one != FALSE) & (other != FALSE) & ~problem.given_blocked.reshape(-1, 2).any(1)
    columns = np.array([-one, -other, route.takes[::2], route.takes[1::2]])[:, wires]
    return sat.add_columns(*columns)


def add_shortcuts(sat: Sat, route: Route, may_reach: Ints) -> Slices[None]:
    """What reaches a route's source reaches all of it, and what must miss its target misses all.

    That is implied, but only once the route is joined up.
    """
    if may_reach[route.source] == TRUE:
        implied = may_reach
    elif may_reach[route.target] == FALSE:
        implied = -may_reach
    else:
        return
    nodes = (route.passes != FALSE) & (implied != TRUE)
    yield from sat.add_columns(-route.passes[nodes], implied[nodes])
