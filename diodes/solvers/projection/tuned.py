"""The `tuned` method: deduction, then divide and concur with weights on what is left."""

import math

import numpy as np

from diodes.model.puzzle import Puzzle
from diodes.solvers.arrays import Flags, Floats, Problem, problem_of
from diodes.solvers.compiling import kernel
from diodes.solvers.deduction import Facts, deduce
from diodes.solvers.exact.conflict import refuted
from diodes.solvers.projection.cells import Scratch, scratch_for
from diodes.solvers.projection.division import Division, Fixed, divided, fixed_by
from diodes.solvers.projection.iteration import State, divide, keep_count, matches, state_at
from diodes.solvers.projection.recording import Film, record
from diodes.solvers.projection.running import WORK_PER_SLICE, Run, random_start, watched_copy
from diodes.solvers.reach import reach_of
from diodes.solvers.search import Finding, Progress, Settings, Slices, over_budget

BETA = 0.5
BYTES_PER_VALUE = 17
GAIN, DECAY = 0.1, 0.005


def tuned(puzzle: Puzzle, settings: Settings, progress: Progress) -> Slices[Finding]:
    problem, progress.iterations = problem_of(puzzle), 0
    if (facts := deduce(problem)) is None:
        return (yield from refuted(puzzle, progress))
    fixed = fixed_by(problem, facts.must, facts.cannot)
    division = divided(problem, fixed, unsettled(problem, facts, fixed), min_cut=True)
    run = Run(puzzle, settings, progress, fixed, watched_copy(puzzle, settings, division))
    copies, arcs = len(division.code), len(division.wiring.tail)
    if refusal := over_budget(copies * arcs * BYTES_PER_VALUE, "A copy for each unsettled cell"):
        return refusal

    chance = np.random.default_rng(settings.seed)
    state = state_at((yield from random_start(chance, copies, len(fixed.free))), division)
    weight, scratch = np.ones(state.x.shape), scratch_for(problem.nodes, arcs)
    beta = float(settings.beta or BETA)

    def one_slice() -> bool:
        work = WORK_PER_SLICE
        return iterate(division, state, weight, beta, run.cap, work, scratch, run.film, run.watched)

    return (yield from run.to_the_end(state, one_slice))


def unsettled(problem: Problem, facts: Facts, fixed: Fixed) -> Flags:
    """The measured cells that the free arcs can still get wrong."""
    surely, possibly = reach_of(problem, ~fixed.opened), reach_of(problem, fixed.blocked)
    return problem.current & ~surely | problem.no_current & possibly


@kernel
def iterate(
    division: Division,
    state: State,
    weight: Floats,
    beta: float,
    cap: int,
    work: int,
    scratch: Scratch,
    film: Film,
    watched: int,
) -> bool:
    while state.iterations[0] < cap:
        work = divide(division, state, work, scratch)
        if state.next_copy[0] < len(state.x):
            return False
        concur(state.x, state.xa, state.xb, weight)
        keep_count(state.xb, division.fewest, division.most)
        state.error[0] = move(state.x, state.xa, state.xb, weight, beta)
        state.iterations[0] += 1
        state.next_copy[0] = 0
        record(film, state.iterations[0], state.xb, state.error[0], state.xa[watched])
        if matches(division, state.xb, scratch):
            return True
    return False


@kernel
def concur(x: Floats, xa: Flags, xb: Floats, weight: Floats) -> None:
    total = np.zeros(len(xb))
    xb[:] = 0.0
    for p in range(len(x)):
        for arc in range(len(xb)):
            xb[arc] += weight[p, arc] * (2.0 * xa[p, arc] - 0.5) - (x[p, arc] - 0.5)
            total[arc] += weight[p, arc]
    for arc in range(len(xb)):
        xb[arc] /= total[arc]


@kernel
def move(x: Floats, xa: Flags, xb: Floats, weight: Floats, beta: float) -> float:
    squares = 0.0
    for p in range(len(x)):
        for arc in range(len(xb)):
            gap = xb[arc] - xa[p, arc]
            old = weight[p, arc]
            new = old + GAIN * gap * gap * old - DECAY * (old - 1)
            new = min(new, 1e4)
            x[p, arc] = 0.5 + new * ((x[p, arc] - 0.5) / old + beta * gap)
            weight[p, arc] = new
            squares += gap * gap
    return math.sqrt(squares / x.size)
