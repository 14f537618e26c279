"""The paper's iteration.

xA    = each copy projected onto its own cell
xB    = mean over the copies of (2·xA − x)
x    += β·(xB − xA)
error = RMS(xB − xA)
"""

import math
from typing import NamedTuple

from diodes.solvers.arrays import CURRENT, HIDDEN, Flags, Floats, Ints, Wiring
from diodes.solvers.compiling import kernel
from diodes.solvers.projection.cells import UNREACHED, Scratch, find_open_route, project_onto_cell
from diodes.solvers.projection.recording import Film, record

THRESHOLD = 1e-3


class Division(NamedTuple):
    """A puzzle divided: copy `p` answers for the cell `source[p]`→`target[p]`, in row order."""

    wiring: Wiring
    source: Ints
    target: Ints
    code: Ints
    fewest: int
    most: int


class State(NamedTuple):
    """One-element arrays are the counters that a kernel can change in place."""

    x: Floats
    xa: Flags
    xb: Floats
    error: Floats
    iterations: Ints
    next_copy: Ints


@kernel
def iterate(
    division: Division,
    state: State,
    beta: float,
    cap: int,
    work: int,
    scratch: Scratch,
    film: Film,
    watched: int,
) -> bool:
    """Go on until solved (True), or `cap` iterations, or about `work` arcs have been visited."""
    x, xa, xb = state.x, state.xa, state.xb
    while state.iterations[0] < cap:
        work = divide(division, state, work, scratch)
        if state.next_copy[0] < len(x):
            return False
        concur(x, xa, xb, division.fewest, division.most)
        state.error[0] = move(x, xa, xb, beta)
        state.iterations[0] += 1
        state.next_copy[0] = 0
        record(film, state.iterations[0], xb, state.error[0], xa[watched])
        if state.error[0] < THRESHOLD and matches(division, xb >= 0.5, scratch):
            return True
    return False


@kernel
def divide(division: Division, state: State, work: int, scratch: Scratch) -> int:
    """Project copies while `work` lasts: on a large network, one iteration is many slices."""
    wiring, source, target, code = division[:4]
    x, xa, p = state.x, state.xa, state.next_copy[0]
    while p < len(x) and work > 0:
        searches = project_onto_cell(wiring, source[p], target[p], code[p], x[p], xa[p], scratch)
        work -= searches * (len(wiring.tail) + len(wiring.first))
        p += 1
    state.next_copy[0] = p
    return work


@kernel
def concur(x: Floats, xa: Flags, xb: Floats, fewest: int, most: int) -> None:
    """Average the reflected copies, then shift all arcs alike to keep to the diode count."""
    copies, arcs = x.shape
    xb[:] = 0.0
    for p in range(copies):
        for arc in range(arcs):
            xb[arc] += 2.0 * xa[p, arc] - x[p, arc]
    xb /= copies
    diodes = xb.sum()
    if fewest > 0 and diodes < fewest:
        xb += (fewest - diodes) / arcs
    elif most < arcs and diodes > most:
        xb += (most - diodes) / arcs


@kernel
def move(x: Floats, xa: Flags, xb: Floats, beta: float) -> float:
    """Take the step, and return the error."""
    copies, arcs = x.shape
    squares = 0.0
    for p in range(copies):
        for arc in range(arcs):
            gap = xb[arc] - xa[p, arc]
            x[p, arc] += beta * gap
            squares += gap * gap
    return math.sqrt(squares / x.size)


@kernel
def matches(division: Division, blocked: Flags, scratch: Scratch) -> bool:
    """Whether a placement is worth showing to the verifier. A small error is no proof."""
    searched = -1
    for p in range(len(division.code)):
        if division.code[p] == HIDDEN:
            continue
        if division.source[p] != searched:
            searched = division.source[p]
            find_open_route(division.wiring, searched, -1, blocked, scratch)
        if (scratch.via[division.target[p]] != UNREACHED) != (division.code[p] == CURRENT):
            return False
    return bool(division.fewest <= blocked.sum() <= division.most)
