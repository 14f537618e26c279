"""The compact encoding: a variable for "s may reach v", and clauses for currents as needed.

    may_reach(s, u) ∧ open(u, v) → may_reach(s, v)

keeps current out of the no-current cells. A measured current that a model fails to carry adds
"one arc across this cut is open", and the solver goes again. A source gets its variables only
once a model has leaked from it. A current that is missed again and again has its route spelled out.
"""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from diodes.solvers.arrays import Flags, Ints, Problem, Wiring, wiring_of
from diodes.solvers.bits import Bits, unpacked
from diodes.solvers.compiling import kernel
from diodes.solvers.deduction import Facts, corridor, essential_no_currents
from diodes.solvers.exact.route_clauses import (
    Route,
    add_route,
    add_shortcuts,
    arcs_for,
    forbid_detours,
)
from diodes.solvers.exact.sat import FALSE, TRUE, Sat, holds
from diodes.solvers.reach import closure_work, flood, links_of, reached
from diodes.solvers.search import Progress, Slices

MOST_CLAUSES_UP_FRONT = 4_000_000
FIRST_SOURCES = 16
MISSES_BEFORE_ROUTE, MOST_ROUTE_ARCS = 4, 100_000


class Formula:
    """Its models are exactly the puzzle's solutions. `open` has a literal for each arc.

    With `any_will_do`, and no diode count, it may lose some solutions, but never all.
    """

    def __init__(
        self, problem: Problem, facts: Facts, progress: Progress, any_will_do: bool = False
    ) -> None:
        self._direct_routes = any_will_do and not problem.counted
        self.problem, self.facts, self.sat = problem, facts, Sat(progress)
        usable, self.open = ~facts.blocked, np.where(problem.given_open, TRUE, FALSE)
        self.open[facts.free] = self._free = self.sat.fresh(int(facts.free.sum()))
        self.sat.at_most(self._free, problem.arcs - problem.fewest - int(problem.given_open.sum()))
        self.sat.at_most(-self._free, problem.most - int(facts.blocked.sum()))
        self._backward = wiring_of(problem.nodes, problem.head, problem.tail, usable)
        # A measured current is a step like an open arc, whichever route it turns out to take.
        self._step_tail = np.concatenate([problem.tail[usable], facts.source])
        self._step_head = np.concatenate([problem.head[usable], facts.target])
        self._step = np.concatenate([self.open[usable], np.full(len(facts.source), TRUE)])
        self._no_current = essential_no_currents(facts)
        self._may_reach: dict[int, Ints] = {}
        self._followed_lazily: list[int] = []
        # A model that opens all it can carries the most currents, and so needs the fewest cuts.
        self.preferred = self._free
        self._room, self._room_for_routes = MOST_CLAUSES_UP_FRONT, MOST_ROUTE_ARCS
        self._misses: Counter[tuple[int, int, int]] = Counter()
        self._routes: list[Route] = []

    def solve(
        self, assumptions: Sequence[int] = (), extra: tuple[int, int, int] | None = None
    ) -> Slices[Flags | None]:
        """A solution's blocked arcs. `extra` is one more current: source, target and its switch."""
        while (values := (yield from self.sat.solve(assumptions, self.preferred))) is not None:
            blocked = ~holds(values, self.open)
            reach = reached(links_of(self.problem, blocked))
            yield from self.sat.pace.spend(closure_work(self.problem))
            leaky = yield from self._patch_leaks(values)
            leaky |= yield from self._follow_leaks(reach)
            if not (yield from self._demand_currents(blocked, reach, extra)) and not leaky:
                return blocked
        return None

    def solve_with_cell(self, source: int, target: int, current: bool) -> Slices[Flags | None]:
        """A solution in which a hidden cell comes out as given."""
        if not current:
            yield from self._follow(source)
            return (yield from self.solve([-int(self._may_reach[source][target])]))
        switch = int(self.sat.fresh(1)[0])
        rows = self._may_reach.values()
        yield from self.sat.add([[-switch, -int(row[source]), int(row[target])] for row in rows])
        blocked = yield from self.solve([switch], (source, target, switch))
        yield from self.sat.add([[-switch]])
        return blocked

    def solve_opening_any(self, arcs: Flags) -> Slices[Flags | None]:
        """A solution in which at least one of these arcs is open."""
        return self.solve_with_any(self.open[arcs])

    def solve_with_any(
        self, literals: Ints, assumptions: Sequence[int] = ()
    ) -> Slices[Flags | None]:
        """A solution in which at least one of these literals holds."""
        switch = int(self.sat.fresh(1)[0])
        yield from self.sat.add([[-switch, *literals.tolist()]])
        blocked = yield from self.solve([*assumptions, switch])
        yield from self.sat.add([[-switch]])
        return blocked

    def literals(self, blocked: Flags) -> Ints:
        """For each arc, the literal that says it is as in this placement."""
        return np.where(blocked, -self.open, self.open)

    def forbid(self, blocked: Flags) -> Slices[None]:
        """Rule out one placement."""
        return self.sat.add([(-self.literals(blocked)).tolist()])

    def _follow(self, source: int) -> Slices[None]:
        """Give `source` a row of literals that covers all it reaches. Most sources need none."""
        if source in self._may_reach:
            return
        row = self._may_reach[source] = np.where(self.facts.must[source], TRUE, FALSE)
        unknown = ~(self.facts.must[source] | self.facts.cannot[source])
        row[unknown] = self.sat.fresh(int(unknown.sum()))
        steps = ((row[self._step_tail] != FALSE) & (row[self._step_head] != TRUE)).nonzero()[0]
        self._followed_lazily.append(source)  # Until its clauses are in, since a race may end.
        yield from self.sat.pace.spend(20_000 + 10 * len(self._step))
        if len(steps) <= self._room:
            self._room -= len(steps)
            yield from self._add_steps(row, steps)
            self._followed_lazily.pop()
        for route in self._routes:
            yield from add_shortcuts(self.sat, route, row)

    def _follow_leaks(self, reach: Bits) -> Slices[bool]:
        """Follow some of the sources that leak, more each time. Says if there were any."""
        leaking = np.flatnonzero((reach & self._no_current).any(1)).tolist()
        new = [source for source in leaking if source not in self._may_reach]
        for source in new[: FIRST_SOURCES + len(self._may_reach)]:
            yield from self._follow(source)
        return bool(leaking)

    def _add_steps(self, row: Ints, steps: Ints) -> Slices[None]:
        before, after = row[self._step_tail[steps]], row[self._step_head[steps]]
        return self.sat.add_columns(-before, -self._step[steps], after)

    def _patch_leaks(self, values: Flags) -> Slices[bool]:
        """Add the clauses that there was no room for, where this model breaks them."""
        leaky = False
        for source in self._followed_lazily:
            row = self._may_reach[source]
            reached = holds(values, row)
            escapes = holds(values, self._step) & reached[self._step_tail]
            steps = (escapes & ~reached[self._step_head]).nonzero()[0][: len(row)]
            leaky |= len(steps) > 0
            yield from self._add_steps(row, steps)
            yield from self.sat.pace.spend(20_000 + 20 * len(self._step))
        return leaky

    def _demand_currents(
        self, blocked: Flags, reach: Bits, extra: tuple[int, int, int] | None
    ) -> Slices[bool]:
        """Add two cuts for each current that does not get through. Says if there were any."""
        facts, table = self.facts, unpacked(reach)
        missed = ~table[facts.source, facts.target]
        ends = zip(facts.source[missed].tolist(), facts.target[missed].tolist(), strict=True)
        currents = [(source, target, TRUE) for source, target in ends]
        if extra and not table[extra[:2]]:
            currents.append(extra)
        for source, target, switch in currents:
            allowed = corridor(facts.cannot, source, target)
            cuts = (
                _cut(facts.wiring, self._backward, source, target, blocked, allowed),
                _cut(self._backward, facts.wiring, target, source, blocked, allowed),
            )
            yield from self.sat.add([[-switch, *self.open[cut].tolist()] for cut in cuts])
            yield from self.sat.pace.spend(20_000 + 10 * len(self._step))
            self._misses[source, target, switch] += 1
            if self._misses[source, target, switch] == MISSES_BEFORE_ROUTE:
                yield from self._spell_out((source, target, switch), allowed)
        return bool(currents)

    def _spell_out(self, current: tuple[int, int, int], allowed: Flags) -> Slices[None]:
        arcs = arcs_for(self.problem, *current[:2], allowed, ~self.facts.blocked)
        if len(arcs) <= self._room_for_routes:
            self._room_for_routes -= len(arcs)
            route = yield from add_route(self.sat, self.problem, self.open, current, arcs)
            self._routes.append(route)
            if self._direct_routes:
                yield from forbid_detours(self.sat, self.problem, route)
            for row in self._may_reach.values():
                yield from add_shortcuts(self.sat, route, row)


@kernel
def _cut(
    forward: Wiring, backward: Wiring, start: int, goal: int, blocked: Flags, allowed: Flags
) -> Ints:
    """The arcs that lead out of what `start` reaches, to where wires still lead on to `goal`."""
    came_from = flood(forward, start, goal, blocked, allowed)
    rest = np.empty_like(allowed)
    for node in range(len(allowed)):
        rest[node] = allowed[node] and came_from[node] < 0
    beyond = flood(backward, goal, start, np.zeros_like(blocked), rest)
    cut, size = np.empty(len(forward.exits), np.int64), 0
    for arc in forward.exits:
        if came_from[forward.tail[arc]] >= 0 and beyond[forward.head[arc]] >= 0:
            cut[size] = arc
            size += 1
    return cut[:size]
