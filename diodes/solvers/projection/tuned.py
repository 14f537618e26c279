"""The `tuned` method: deduction, then divide and concur with weights on what is left.

Each value has a weight, which grows while it disagrees with x^B. Distances and the average both
count it that many times, so a cell that keeps losing is heard in the end. `State.x` holds
½ + weight·(x − ½), on which the paper's projections are the weighted ones.
"""

import math

import numpy as np

from diodes.model.puzzle import Puzzle
from diodes.solvers.arrays import Flags, Floats, Problem, problem_of
from diodes.solvers.compiling import kernel
from diodes.solvers.deduction import Facts, deduce, implied_no_currents
from diodes.solvers.exact.conflict import refuted
from diodes.solvers.projection.cells import Scratch, scratch_for
from diodes.solvers.projection.division import Division, Fixed, divided, fixed_by
from diodes.solvers.projection.iteration import State, divide, keep_count, matches, state_at
from diodes.solvers.projection.recording import Film, record
from diodes.solvers.projection.running import WORK_PER_SLICE, Run, random_start, watched_copy
from diodes.solvers.reach import reach_of
from diodes.solvers.search import Finding, Progress, Settings, Slices, over_budget

BETA = 0.9
GAIN, DECAY, HEAVIEST = 0.1, 0.005, 10_000.0
FIRST_RESTART = 2000
BYTES_PER_VALUE = 17


def tuned(puzzle: Puzzle, settings: Settings, progress: Progress) -> Slices[Finding]:
    problem, progress.iterations = problem_of(puzzle), 0
    if (facts := deduce(problem)) is None:
        return (yield from refuted(puzzle, progress))
    fixed = fixed_by(problem, facts.must, facts.cannot)
    division = divided(problem, fixed, unsettled(problem, facts, fixed), min_cut=False)
    run = Run(puzzle, settings, progress, fixed, watched_copy(puzzle, settings, division))
    copies, arcs = len(division.code), len(division.wiring.tail)
    if refusal := over_budget(copies * arcs * BYTES_PER_VALUE, "A copy for each unsettled cell"):
        return refusal

    chance = np.random.default_rng(settings.seed)
    state = state_at((yield from random_start(chance, copies, len(fixed.free))), division)
    weight, scratch = np.ones(state.x.shape), scratch_for(problem.nodes, arcs)
    beta, restart = float(settings.beta or BETA), FIRST_RESTART

    def one_slice() -> bool:
        nonlocal restart
        if state.iterations[0] == restart:  # The way out of a limit cycle.
            chance.random(out=state.x)
            weight[:], restart = 1.0, 2 * restart + FIRST_RESTART
        cap, work = min(run.cap, restart), WORK_PER_SLICE
        return iterate(division, state, weight, beta, cap, work, scratch, run.film, run.watched)

    return (yield from run.to_the_end(state, one_slice))


def unsettled(problem: Problem, facts: Facts, fixed: Fixed) -> Flags:
    """The measured cells that the free arcs can get wrong, even while all the others hold."""
    surely, possibly = reach_of(problem, ~fixed.opened), reach_of(problem, fixed.blocked)
    return problem.current & ~surely | problem.no_current & possibly & ~implied_no_currents(facts)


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
    """As the paper's, but it stops as soon as the rounded x^B matches, whatever the error."""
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
    """The weighted average of the reflected copies."""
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
    """Take the step, reweigh, and return the error."""
    squares = 0.0
    for p in range(len(x)):
        for arc in range(len(xb)):
            gap, old = xb[arc] - xa[p, arc], weight[p, arc]
            weight[p, arc] = min(old + GAIN * gap * gap * old - DECAY * (old - 1), HEAVIEST)
            x[p, arc] = 0.5 + weight[p, arc] * ((x[p, arc] - 0.5) / old + beta * gap)
            squares += gap * gap
    return math.sqrt(squares / x.size)
