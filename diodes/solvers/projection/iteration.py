"""The paper's iteration.

xA    = each copy projected onto its own cell
xB    = mean over the copies of (2·xA − x)
x    += β·(xB − xA)
error = RMS(xB − xA)
"""

import math
from typing import NamedTuple

import numpy as np

from diodes.solvers.arrays import CURRENT, HIDDEN, NO_CURRENT, Flags, Floats, Ints
from diodes.solvers.compiling import in_place_kernel, kernel
from diodes.solvers.projection.cells import (
    UNREACHED,
    Scratch,
    block_every_route,
    fill,
    find_open_route,
    open_cheapest_route,
)
from diodes.solvers.projection.division import Division
from diodes.solvers.projection.min_cut import block_cheapest_cut
from diodes.solvers.projection.recording import Frames, record

THRESHOLD = 1e-3


class State(NamedTuple):
    """One-element arrays are the counters that a kernel can change in place."""

    x: Floats
    xa: Flags
    xb: Floats
    error: Floats
    iterations: Ints
    next_copy: Ints


def state_at(x: Floats, division: Division) -> State:
    return State(
        x,
        xa=np.zeros((len(x), len(division.wiring.tail)), bool),
        xb=np.zeros(x.shape[1]),
        error=np.ones(1),
        iterations=np.zeros(1, np.int64),
        next_copy=np.zeros(1, np.int64),
    )


@in_place_kernel
def iterate(
    division: Division,
    state: State,
    beta: float,
    cap: int,
    work: int,
    scratch: Scratch,
    frames: Frames,
    watched: int,
) -> bool:
    """Go on until solved (True), or `cap` iterations, or about `work` arcs have been visited."""
    x, xa, xb = state.x, state.xa, state.xb
    while state.iterations[0] < cap:
        work = divide(division, state, work, scratch)
        if state.next_copy[0] < len(x):
            return False
        concur(x, xa, xb)
        keep_count(xb, division.fewest, division.most)
        if conclude(division, state, beta, scratch, frames, watched):
            return True
    return False


@in_place_kernel
def conclude(
    division: Division, state: State, beta: float, scratch: Scratch, frames: Frames, watched: int
) -> bool:
    """Take the step and record it. Says whether the run has come to rest on a solution."""
    state.error[0] = move(state.x, state.xa, state.xb, beta)
    state.iterations[0] += 1
    state.next_copy[0] = 0
    record(frames, state.iterations[0], state.xb, state.error[0], state.xa[watched])
    return state.error[0] < THRESHOLD and matches(division, state.xb, scratch)


@in_place_kernel
def divide(division: Division, state: State, work: int, scratch: Scratch) -> int:
    """Project copies while `work` lasts: on a large network, one iteration is many slices."""
    wiring, entries, p = division.wiring, division.entries, state.next_copy[0]
    while p < len(state.x) and work > 0:
        source, target, code = division.source[p], division.target[p], division.code[p]
        x, xa, searches = state.x[p], state.xa[p], 1
        for arc in range(len(x)):
            xa[arc] = x[arc] >= 0.5
        if code == NO_CURRENT and division.min_cut:
            searches = block_cheapest_cut(wiring, entries, source, target, x, xa, scratch)
        elif code == NO_CURRENT:
            searches = block_every_route(wiring, source, target, x, xa, scratch)
        elif code == CURRENT and not find_open_route(wiring, source, target, xa, scratch):
            open_cheapest_route(wiring, source, target, x, xa, scratch)
            work -= len(wiring.first) ** 2 // 2
        work -= searches * (len(wiring.tail) + len(wiring.first))
        p += 1
    state.next_copy[0] = p
    return work


@in_place_kernel
def concur(x: Floats, xa: Flags, xb: Floats) -> None:
    """Average the reflected copies."""
    fill(xb, 0.0)
    for p in range(len(x)):
        copy, projected = x[p], xa[p]
        for arc in range(len(xb)):
            xb[arc] += (2.0 if projected[arc] else 0.0) - copy[arc]
    for arc in range(len(xb)):
        xb[arc] /= len(x)


@in_place_kernel
def keep_count(xb: Floats, fewest: int, most: int) -> None:
    """Shift all arcs alike, so that they add up to an allowed number of diodes."""
    arcs, diodes = len(xb), 0.0
    for value in xb:
        diodes += value
    too_few, too_many = fewest > 0 and diodes < fewest, most < arcs and diodes > most
    if too_few or too_many:
        for arc in range(arcs):
            xb[arc] += ((fewest if too_few else most) - diodes) / arcs


@in_place_kernel
def move(x: Floats, xa: Flags, xb: Floats, beta: float) -> float:
    """Take the step, and return the error."""
    squares = 0.0
    for p in range(len(x)):
        copy, projected = x[p], xa[p]
        for arc in range(len(xb)):
            gap = xb[arc] - (1.0 if projected[arc] else 0.0)
            copy[arc] += beta * gap
            squares += gap * gap
    return math.sqrt(squares / (len(x) * len(xb)))


@kernel
def matches(division: Division, xb: Floats, scratch: Scratch) -> bool:
    """Whether the rounded `xb` is worth showing to the verifier. A small error is no proof."""
    blocked, diodes = np.zeros(len(division.wiring.tail), np.bool_), 0
    for arc in range(len(xb)):
        blocked[arc] = xb[arc] >= 0.5
        diodes += blocked[arc]
    searched = -1
    for p in range(len(division.code)):
        if division.code[p] == HIDDEN:
            continue
        if division.source[p] != searched:
            searched = division.source[p]
            find_open_route(division.wiring, searched, -1, blocked, scratch)
        if (scratch.via[division.target[p]] != UNREACHED) != (division.code[p] == CURRENT):
            return False
    return division.fewest <= diodes <= division.most
