"""The front door to the methods."""

from diodes.model.puzzle import Puzzle
from diodes.model.result import Result
from diodes.model.table import Cell
from diodes.solvers.attempt import Attempt
from diodes.solvers.search import MAX_ITERATIONS, Settings


def solve(
    puzzle: Puzzle,
    method: str = "auto",
    *,
    seed: int = 0,
    time_limit: float | None = None,
    beta: float | None = None,
    max_iterations: int = MAX_ITERATIONS,
    history: bool = False,
    watch: Cell | None = None,
) -> Result:
    """Look for a placement that matches the puzzle. The same seed gives the same run.

    `beta` and `max_iterations` are for the projection methods. With `history=True` they also
    report x^B and the error as the run went, and with `watch=(from, to)` that cell's own copy.
    """
    settings = Settings(
        seed=seed,
        time_limit=time_limit,
        beta=beta,
        max_iterations=max_iterations,
        history=history or watch is not None,
        watch=watch,
    )
    return Attempt(puzzle, method, settings).finish()
