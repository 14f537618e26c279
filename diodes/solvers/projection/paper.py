"""The `paper` method: a copy for every cell, β = 0.1, and no shortcuts."""

import numpy as np

from diodes.model.puzzle import Puzzle
from diodes.model.words import counted
from diodes.solvers.arrays import (
    CURRENT,
    Floats,
    arc_ends,
    diode_limits,
    placement_of,
    table_codes,
    wiring_of,
)
from diodes.solvers.projection.cells import scratch_for
from diodes.solvers.projection.iteration import Division, State, iterate
from diodes.solvers.projection.recording import blank_film, developed
from diodes.solvers.search import (
    Finding,
    Progress,
    Settings,
    Slices,
    Solved,
    Undecided,
    over_budget,
)

BETA = 0.1
WORK_PER_SLICE = 2_000_000
BYTES_PER_VALUE = 9


def paper(puzzle: Puzzle, settings: Settings, progress: Progress) -> Slices[Finding]:
    network, division = puzzle.network, divided(puzzle)
    copies, arcs = len(division.code), len(network.arcs)
    progress.iterations = 0
    if arcs == 0:
        if (division.code == CURRENT).any() or division.fewest > 0:
            return Undecided("There are no wires, so projection has nothing to change.")
        return Solved(())
    if refusal := over_budget(copies * arcs * BYTES_PER_VALUE, "A copy for every cell"):
        return refusal

    state = state_at((yield from random_start(copies, arcs, settings.seed)))
    film, scratch = blank_film(arcs, settings.history), scratch_for(len(network.nodes))
    if settings.history:
        progress.history = lambda: developed(film, network.arcs, settings.watch is not None)
    watched = list(puzzle.table.cells()).index(settings.watch) if settings.watch else 0
    beta, cap = float(settings.beta or BETA), int(settings.max_iterations)
    while True:
        solved = iterate(division, state, beta, cap, WORK_PER_SLICE, scratch, film, watched)
        progress.iterations, progress.error = int(state.iterations[0]), float(state.error[0])
        if solved:
            return Solved(placement_of(network, state.xb >= 0.5))
        if progress.iterations == cap:
            return Undecided(f"The cap of {counted(cap, 'iteration')} was reached.")
        yield


def divided(puzzle: Puzzle) -> Division:
    nodes = len(puzzle.network.nodes)
    source, target = (ends.copy() for ends in np.nonzero(~np.eye(nodes, dtype=bool)))
    code = table_codes(puzzle)[source, target].astype(np.int64)
    wiring = wiring_of(nodes, *arc_ends(puzzle.network))
    return Division(wiring, source, target, code, *diode_limits(puzzle))


def random_start(copies: int, arcs: int, seed: int) -> Slices[Floats]:
    chance, x = np.random.default_rng(seed), np.empty(copies * arcs)
    for start in range(0, len(x), WORK_PER_SLICE):
        if start:
            yield
        chance.random(out=x[start : start + WORK_PER_SLICE])
    return x.reshape(copies, arcs)


def state_at(x: Floats) -> State:
    return State(
        x,
        xa=np.zeros(x.shape, bool),
        xb=np.zeros(x.shape[1]),
        error=np.ones(1),
        iterations=np.zeros(1, np.int64),
        next_copy=np.zeros(1, np.int64),
    )
