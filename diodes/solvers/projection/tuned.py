"""The `tuned` method: deduction, then divide and concur with weights on what is left.

Each value has a weight, which grows while it disagrees with x^B. Distances and the average both
count it that many times, so a cell that keeps losing is heard in the end. `State.x` holds
½ + weight·(x − ½), on which the paper's projections are the weighted ones.
"""

import math
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

import numpy as np

from diodes.model.puzzle import Puzzle
from diodes.solvers.arrays import Flags, Floats, Ints, Problem, problem_of
from diodes.solvers.compiling import in_place_kernel, kernel_part, slice_of
from diodes.solvers.deduction import Facts, deducing, implied_currents, implied_no_currents
from diodes.solvers.projection.cells import Scratch, scratch_for
from diodes.solvers.projection.division import Division, Fixed, copies_bytes, divided, fixed_by
from diodes.solvers.projection.iteration import State, divide, keep_count, matches, state_at
from diodes.solvers.projection.recording import Frames, record
from diodes.solvers.projection.running import WORK_PER_SLICE, Run, watched_copy
from diodes.solvers.reach import closure_work, reach_of
from diodes.solvers.refutation import refuted
from diodes.solvers.search import Finding, Pace, Progress, Settings, Slices, claim

BETA = 0.9
GAIN, DECAY, HEAVIEST = 0.1, 0.005, 10_000.0
FIRST_RUN = 2000
BYTES_PER_VALUE = 17


class Weights(NamedTuple):
    """A weight per value, and the sums of an iteration that may span many slices."""

    of_value: Floats
    of_arc: Floats
    squares: Floats
    next_move: Ints


def tuned(puzzle: Puzzle, settings: Settings, progress: Progress) -> Slices[Finding]:
    problem, progress.iterations = problem_of(puzzle), 0
    pace = Pace()
    if (facts := (yield from deducing(problem, pace))) is None:
        return (yield from refuted(puzzle, progress))
    fixed = fixed_by(problem, facts.must, facts.cannot)
    cells = unsettled(problem, facts, fixed)
    yield from pace.spend(8 * closure_work(problem))
    size = copies_bytes(fixed, cells, BYTES_PER_VALUE)
    if refusal := (yield from claim(size, "A copy for each unsettled cell", progress)):
        return refusal
    division = divided(problem, fixed, cells, min_cut=False)
    run = Run(puzzle, settings, progress, fixed, watched_copy(puzzle, settings, division))
    state = state_at(np.empty((len(division.code), len(fixed.free))), division)
    return (yield from run.to_the_end(state, _restarting(division, state, settings, run).__next__))


def _restarting(division: Division, state: State, settings: Settings, run: Run) -> Iterator[bool]:
    """Slices of ever longer runs, each from a fresh start: the way out of a limit cycle."""
    x, chance, beta = state.x, np.random.default_rng(settings.seed), float(settings.beta or BETA)
    weights = Weights(np.empty(x.shape), np.zeros(x.shape[1]), np.zeros(1), np.zeros(1, np.int64))
    scratch, block = (
        scratch_for(len(division.wiring.first) - 1, 0),
        WORK_PER_SLICE // x.shape[1] + 1,
    )
    for restarts in count():
        for first in range(0, len(x), block):
            if first:
                yield False
            chance.random(out=x[first : first + block])
            weights.of_value[first : first + block] = 1.0
        end = min(int(state.iterations[0]) + (FIRST_RUN << restarts), run.cap)
        while state.iterations[0] < end:
            work, frames = slice_of(WORK_PER_SLICE), run.frames
            yield iterate(division, state, weights, beta, end, work, scratch, frames, run.watched)


def unsettled(problem: Problem, facts: Facts, fixed: Fixed) -> Flags:
    """The measured cells that the free arcs can get wrong, even while all the others hold."""
    surely, possibly = reach_of(problem, ~fixed.opened), reach_of(problem, fixed.blocked)
    currents = problem.current & ~surely & ~implied_currents(facts)
    return currents | problem.no_current & possibly & ~implied_no_currents(facts)


@in_place_kernel
def iterate(
    division: Division,
    state: State,
    weights: Weights,
    beta: float,
    cap: int,
    work: int,
    scratch: Scratch,
    frames: Frames,
    watched: int,
) -> bool:
    """As the paper's, but it stops as soon as the rounded x^B matches, whatever the error."""
    while state.iterations[0] < cap:
        first = state.next_copy[0]
        if first < len(state.x):
            work = divide(division, state, work, scratch)
            concur(division, state, weights, first)
            if state.next_copy[0] < len(state.x):
                return False
        work = move(state, weights, beta, work)
        if weights.next_move[0] < len(state.x):
            return False
        state.error[0] = math.sqrt(weights.squares[0] / state.x.size)
        state.iterations[0] += 1
        state.next_copy[0] = weights.next_move[0] = weights.squares[0] = 0
        record(frames, state.iterations[0], state.xb, state.error[0], state.xa[watched])
        if matches(division, state.xb, scratch):
            return True
    return False


@kernel_part
def concur(division: Division, state: State, weights: Weights, first: int) -> None:
    """Add the copies just projected, from `first` on, to the weighted average of reflections."""
    x, xa, xb, weight, total = state.x, state.xa, state.xb, weights.of_value, weights.of_arc
    if first == 0:
        xb[:] = total[:] = 0.0
    for p in range(first, state.next_copy[0]):
        for arc in range(len(xb)):
            xb[arc] += weight[p, arc] * (2.0 * xa[p, arc] - 0.5) - (x[p, arc] - 0.5)
            total[arc] += weight[p, arc]
    if state.next_copy[0] == len(x):
        for arc in range(len(xb)):
            xb[arc] /= total[arc]
        keep_count(xb, division.fewest, division.most)


@kernel_part
def move(state: State, weights: Weights, beta: float, work: int) -> int:
    """Step and reweigh copies while `work` lasts."""
    x, xa, xb, weight = state.x, state.xa, state.xb, weights.of_value
    p, squares = weights.next_move[0], weights.squares[0]
    while p < len(x) and work > 0:
        for arc in range(len(xb)):
            gap, old = xb[arc] - xa[p, arc], weight[p, arc]
            weight[p, arc] = min(old + GAIN * gap * gap * old - DECAY * (old - 1), HEAVIEST)
            x[p, arc] = 0.5 + weight[p, arc] * ((x[p, arc] - 0.5) / old + beta * gap)
            squares += gap * gap
        p, work = p + 1, work - len(xb)
    weights.next_move[0], weights.squares[0] = p, squares
    return work
