"""The `per-path` method: each path has a copy of its own arcs, which makes blocking exact."""

import math
from typing import NamedTuple

import numpy as np

from diodes.model.puzzle import Puzzle
from diodes.solvers.arrays import CURRENT, HIDDEN, NO_CURRENT, Flags, Floats, Ints, problem_of
from diodes.solvers.compiling import kernel, slice_of
from diodes.solvers.paths import TOO_MANY_PATHS, Paths, paths_of
from diodes.solvers.projection.cells import Scratch, scratch_for
from diodes.solvers.projection.division import Division, copies_bytes
from diodes.solvers.projection.iteration import THRESHOLD, State, keep_count, matches
from diodes.solvers.projection.paper import BETA, copied, variant
from diodes.solvers.projection.recording import Frames, record
from diodes.solvers.projection.running import WORK_PER_SLICE, Run, random_start
from diodes.solvers.search import Finding, Progress, Settings, Slices, Undecided, claim, reserve

BYTES_PER_PATH_ARC = 48


class Copies(NamedTuple):
    """Value `i` is a copy of `arc[i]`, and path `w` has those from `first[w]` to `first[w + 1]`.

    An arc that lies on no path has one value after all of those, which is only rounded.
    """

    cell: Ints
    first: Ints
    arc: Ints
    per_arc: Ints


def per_path(puzzle: Puzzle, settings: Settings, progress: Progress) -> Slices[Finding]:
    problem, progress.iterations = problem_of(puzzle), 0
    size = copies_bytes(*copied(problem, settings), 0)
    if refusal := (yield from claim(size, "The paths of every cell", progress)):
        return refusal
    fixed, division = variant(problem, settings)
    run = Run(puzzle, settings, progress, fixed)
    if (paths := paths_of(division.wiring, division.source, division.target)) is None:
        return Undecided(TOO_MANY_PATHS)
    yield
    yield from reserve(BYTES_PER_PATH_ARC * len(paths.arcs), "A copy for each path", progress)
    copies = copies_on(paths, len(fixed.free))
    x = yield from random_start(np.random.default_rng(settings.seed), len(copies.arc))
    counters = np.ones(1), np.zeros(1, np.int64), np.zeros(1, np.int64)
    state = State(x, np.zeros(len(x), bool), np.zeros(len(fixed.free)), *counters)
    scratch, beta = scratch_for(problem.nodes, 0), float(settings.beta or BETA)

    def one_slice() -> bool:
        work = len(x) + len(division.code) + 100
        cap = min(run.cap, int(state.iterations[0]) + slice_of(WORK_PER_SLICE) // work + 1)
        return iterate(division, copies, state, beta, cap, scratch, run.frames)

    return (yield from run.to_the_end(state, one_slice))


def copies_on(paths: Paths, free_arcs: int) -> Copies:
    free = paths.arcs < free_arcs
    first = np.concatenate([[0], free.cumsum()])[paths.first]
    per_arc = np.bincount(paths.arcs[free], minlength=free_arcs)
    arc = np.concatenate([paths.arcs[free], np.flatnonzero(per_arc == 0)])
    return Copies(paths.cell, first, arc, np.maximum(per_arc, 1))


@kernel
def iterate(
    division: Division,
    copies: Copies,
    state: State,
    beta: float,
    cap: int,
    scratch: Scratch,
    frames: Frames,
) -> bool:
    """The paper's iteration, on `x` and `xa` laid out flat."""
    x, xa, xb, nothing_watched = state.x, state.xa, state.xb, np.zeros(len(state.xb), np.bool_)
    while state.iterations[0] < cap:
        project(copies, division.code, x, xa)
        xb[:] = 0.0
        for i in range(len(x)):
            xb[copies.arc[i]] += 2.0 * xa[i] - x[i]
        for arc in range(len(xb)):
            xb[arc] /= copies.per_arc[arc]
        keep_count(xb, division.fewest, division.most)
        squares = 0.0
        for i in range(len(x)):
            gap = xb[copies.arc[i]] - xa[i]
            x[i] += beta * gap
            squares += gap * gap
        state.error[0] = math.sqrt(squares / len(x))
        state.iterations[0] += 1
        record(frames, state.iterations[0], xb, state.error[0], nothing_watched)
        if state.error[0] < THRESHOLD and matches(division, xb, scratch):
            return True
    return False


@kernel
def project(copies: Copies, code: Ints, x: Floats, xa: Flags) -> None:
    """Each no-current path blocks its largest x, and each current opens its cheapest path."""
    for i in range(len(x)):
        xa[i] = x[i] >= 0.5
    cheapest, least = np.full(len(code), -1), np.full(len(code), np.inf)
    for path in range(len(copies.cell)):
        cell, start, end = copies.cell[path], copies.first[path], copies.first[path + 1]
        if code[cell] == HIDDEN:
            continue
        largest, cost = start, 0.0
        for i in range(start, end):
            cost += max(2 * x[i] - 1, 0.0)
            largest = i if x[i] > x[largest] else largest
        if code[cell] == NO_CURRENT and start < end:
            xa[largest] = True
        elif code[cell] == CURRENT and cost < least[cell]:
            cheapest[cell], least[cell] = path, cost
    for path in cheapest:
        if path >= 0:
            xa[copies.first[path] : copies.first[path + 1]] = False
