"""An encoding of the whole puzzle at once, in which each measurement can be switched off.

`Formula` builds on what is deduced from all the cells, so it must start afresh whenever one is
dropped. This one keeps what it has learned, and says which cells a refutation rests on. It is far
larger, so it is only for small networks on which the quicker ways have stalled.
"""

import numpy as np

from diodes.solvers.arrays import Ints, Problem, cells_of
from diodes.solvers.exact.route_clauses import add_route, arcs_for, forbid_detours
from diodes.solvers.exact.sat import FALSE, TRUE, Sat
from diodes.solvers.search import Slices

MOST_LITERALS = 2_000_000


def fits_in_full(problem: Problem) -> bool:
    nodes, arcs = problem.nodes, problem.arcs
    if nodes**2 > MOST_LITERALS // 20:
        return False
    currents, gaps = (int(np.count_nonzero(it)) for it in (problem.current, problem.no_current))
    literals = 6 * min(gaps, nodes) * arcs + 3 * gaps * nodes + currents * (14 * arcs + 10 * nodes)
    return literals <= MOST_LITERALS


def encode_in_full(sat: Sat, problem: Problem, trusted: dict[int, int]) -> Slices[Ints]:
    """Each cell must hold if its literal in `trusted` does. Returns each arc's literal for open.

    With no diode count, it may lose some placements that match a set of cells, but never all.
    """
    nodes, tail, head = problem.nodes, problem.tail, problem.head
    is_open = np.where(problem.given_open, TRUE, FALSE)
    is_open[~problem.given] = free = sat.fresh(int((~problem.given).sum()))
    sat.at_most(free, problem.arcs - problem.fewest - int(problem.given_open.sum()))
    sat.at_most(-free, problem.most - int(problem.given_blocked.sum()))
    reach = sat.fresh(nodes**2).reshape(nodes, nodes)
    np.fill_diagonal(reach, TRUE)

    sources, targets = cells_of(problem.no_current)
    onward, back = reach[np.unique(sources)], reach.T[np.unique(targets)]
    yield from sat.add_columns(-onward[:, tail], -is_open, onward[:, head])
    yield from sat.add_columns(-back[:, head], -is_open, back[:, tail])
    for source, target in zip(sources.tolist(), targets.tolist(), strict=True):
        switch = trusted[source * nodes + target]
        yield from sat.add_columns(-switch, -reach[source], -reach[:, target])

    for source, target in np.argwhere(problem.current).tolist():
        switch = trusted[source * nodes + target]
        arcs = arcs_for(problem, source, target, np.ones(nodes, bool), ~problem.given_blocked)
        route = yield from add_route(sat, problem, is_open, (source, target, switch), arcs)
        if not problem.counted:
            yield from forbid_detours(sat, problem, route)
        # The rest is implied, and lets the solver see at once what deduction would.
        yield from sat.add_columns(-route.passes, reach[source])
        yield from sat.add_columns(-route.passes, reach[:, target])
        yield from sat.add_columns(-switch, -reach[:, source], reach[:, target])
        yield from sat.add_columns(-switch, -reach[target], reach[source])
    return is_open
