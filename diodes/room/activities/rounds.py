"""The paper's iteration a round at a time, by the library's kernels, with people as `divide`."""

from typing import TypeAlias

import numpy as np

from diodes.board.messages import Arcs, Pair
from diodes.model.puzzle import Puzzle
from diodes.model.verification import verify
from diodes.room.replies import Record
from diodes.solvers.arrays import Floats, problem_of
from diodes.solvers.projection.cells import scratch_for
from diodes.solvers.projection.iteration import (
    THRESHOLD,
    concur,
    divide,
    keep_count,
    move,
    state_at,
)
from diodes.solvers.projection.paper import variant
from diodes.solvers.search import Progress, Settings, Slices

Grid: TypeAlias = list[list[float]]

# Every copy is one that a student can mend, the computer's mends are the cheapest, and a step is
# long enough to be felt in the next round.
SETTINGS = Settings(beta=0.5, measured_only=True, min_cut=True)
MOST_ROUNDS = 30_000
FRAMES = 120
ALL_THE_WORK = 2**62


class Round(Record):
    """The copies as a round finds them, and the cheapest mend of each."""

    x: Grid
    cheapest: list[Arcs]


class Concurrence(Record):
    """How a round ended. It is `solved` if the verifier accepts the rounded x^B."""

    xa: list[Arcs]
    xb: list[float]
    error: float
    solved: bool
    following: Round


class RunOn(Record):
    """The computer's `rounds`, counted from the class's last, and x^B and the error at each.

    It ended on a `solution` if the verifier accepts one.
    """

    rounds: list[int]
    estimates: Grid
    errors: list[float]
    solution: Arcs | None


class Iteration:
    """The kernels see only the arcs that are not given. What goes in and out here has them all."""

    def __init__(self, puzzle: Puzzle, x: Grid | None = None, seed: int = 0) -> None:
        self._puzzle, problem = puzzle, problem_of(puzzle)
        self._fixed, self.division = variant(problem, SETTINGS)
        free = self._fixed.free
        shape = len(self.division.code), len(free)
        start = np.random.default_rng(seed).random(shape) if x is None else np.take(x, free, axis=1)
        self.state = state_at(start, self.division)
        self._scratch = scratch_for(problem.nodes, len(self.division.wiring.tail))

    @property
    def xb(self) -> Floats:
        return self._fixed.around(self.state.xb)

    def divide(self) -> None:
        self.state.next_copy[0] = 0
        divide(self.division, self.state, ALL_THE_WORK, self._scratch)

    def use_mend(self, copy: int, blocked: Arcs) -> None:
        free = self._fixed.free
        self.state.xa[copy, : len(free)] = np.isin(free, blocked)

    def concur_and_move(self) -> float:
        x, xa, xb = self.state.x, self.state.xa, self.state.xb
        concur(x, xa, xb)
        keep_count(xb, self.division.fewest, self.division.most)
        return move(x, xa, xb, float(SETTINGS.beta or 0))

    def placements(self) -> list[Arcs]:
        copies = self._fixed.around(self.state.xa[:, : len(self._fixed.free)])
        return [np.flatnonzero(copy).tolist() for copy in copies]

    def as_round(self) -> Round:
        self.divide()
        return Round(self._fixed.around(self.state.x).tolist(), self.placements())

    def is_solved(self) -> bool:
        return verify(self._puzzle, self.xb >= 0.5).ok


def first_round(puzzle: Puzzle, seed: int) -> tuple[list[Pair], Round]:
    """Each copy's cell, and the start that the library would take for this seed."""
    iteration = Iteration(puzzle, seed=seed)
    cells = np.column_stack([iteration.division.source, iteration.division.target])
    return cells.tolist(), iteration.as_round()


def concurring(puzzle: Puzzle, x: Grid, mends: dict[int, Arcs], _: Progress) -> Slices[Concurrence]:
    """The computer plays the copies that `mends` leaves out."""
    iteration = Iteration(puzzle, x)
    iteration.divide()
    for copy, blocked in mends.items():
        iteration.use_mend(copy, blocked)
    yield
    error = iteration.concur_and_move()
    xa, xb = iteration.placements(), iteration.xb.tolist()
    return Concurrence(xa, xb, error, iteration.is_solved(), iteration.as_round())


def running_on(puzzle: Puzzle, x: Grid, _: Progress) -> Slices[RunOn]:
    iteration, solved = Iteration(puzzle, x), False
    estimates: list[Floats] = []
    errors: list[float] = []
    while not solved and len(errors) < MOST_ROUNDS:
        iteration.divide()
        errors.append(iteration.concur_and_move())
        estimates.append(iteration.xb)
        solved = errors[-1] < THRESHOLD and iteration.is_solved()
        yield
    kept = np.unique(np.linspace(0, len(errors) - 1, FRAMES).round().astype(int))
    shown = np.array(estimates)[kept].round(2).tolist()
    solution = np.flatnonzero(estimates[-1] >= 0.5).tolist() if solved else None
    return RunOn((kept + 1).tolist(), shown, np.array(errors)[kept].tolist(), solution)
