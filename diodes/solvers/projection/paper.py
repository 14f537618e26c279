"""The `paper` method: a copy for every cell, β = 0.1, and no shortcuts, unless asked for."""

import numpy as np

from diodes.model.puzzle import Puzzle
from diodes.solvers.arrays import Flags, Problem, problem_of
from diodes.solvers.compiling import on_lists, slice_of
from diodes.solvers.projection.cells import Scratch, scratch_for
from diodes.solvers.projection.division import Division, Fixed, copies_bytes, divided, fixed_by
from diodes.solvers.projection.iteration import State, iterate, state_at
from diodes.solvers.projection.own_rule import Diverged, OwnRule
from diodes.solvers.projection.running import WORK_PER_SLICE, Run, random_start, watched_copy
from diodes.solvers.search import Finding, Progress, Settings, Slices, Undecided, claim

BETA = 0.1
BYTES_PER_VALUE = 9
# A rule's arithmetic makes several arrays as large as all the copies.
BYTES_PER_VALUE_WITH_RULE = 64


def paper(puzzle: Puzzle, settings: Settings, progress: Progress) -> Slices[Finding]:
    problem, progress.iterations = problem_of(puzzle), 0
    each = BYTES_PER_VALUE if settings.update is None else BYTES_PER_VALUE_WITH_RULE
    size = copies_bytes(*copied(problem, settings), each)
    if refusal := (yield from claim(size, "A copy for every cell", progress)):
        return refusal

    fixed, division = variant(problem, settings)
    run = Run(puzzle, settings, progress, fixed, watched_copy(puzzle, settings, division))
    copies, arcs = len(division.code), len(division.wiring.tail)
    x = yield from random_start(np.random.default_rng(settings.seed), copies, len(fixed.free))
    state, scratch = state_at(x, division), scratch_for(problem.nodes, arcs)
    if settings.update is not None:
        rule = OwnRule(settings.update, division, state, scratch, run)
        try:
            return (yield from run.to_the_end(state, rule.step))
        except Diverged:
            return Undecided("The update rule diverged: it gave a value that is infinite or NaN.")
    beta = float(settings.beta or BETA)

    def one_slice(division: Division, state: State, scratch: Scratch) -> bool:
        work = slice_of(WORK_PER_SLICE)
        return iterate(division, state, beta, run.cap, work, scratch, run.frames, run.watched)

    return (yield from run.to_the_end(state, lambda: on_lists(one_slice, division, state, scratch)))


def variant(problem: Problem, settings: Settings) -> tuple[Fixed, Division]:
    fixed, cells = copied(problem, settings)
    return fixed, divided(problem, fixed, cells, bool(settings.min_cut))


def copied(problem: Problem, settings: Settings) -> tuple[Fixed, Flags]:
    """The arcs that are fixed, and the cells that get a copy of the others."""
    shortcuts = bool(settings.shortcuts)
    fixed = fixed_by(problem, problem.current & shortcuts, problem.no_current & shortcuts)
    measured = problem.current | problem.no_current
    cells = measured if settings.measured_only else ~np.eye(problem.nodes, dtype=bool)
    return fixed, cells
