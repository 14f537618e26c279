"""The front door to the methods."""

from dataclasses import replace

from diodes.model.puzzle import Puzzle
from diodes.model.result import Result
from diodes.model.table import Cell
from diodes.solvers.attempt import Attempt
from diodes.solvers.methods import check_options
from diodes.solvers.search import MAX_ITERATIONS, Rule, Settings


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
    measured_only: bool = False,
    shortcuts: bool = False,
    min_cut: bool = False,
    update: Rule | None = None,
) -> Result:
    """Look for a placement that matches the puzzle. The same seed gives the same run.

    `beta` and `max_iterations` are for the projection methods. With `history=True` they also
    report x^B and the error as the run went, and with `watch=(from, to)` that cell's own copy.
    `measured_only`, `shortcuts` and `min_cut` are the paper's variants. An option that would not
    steer the method raises InputError.

    `update(x, divide, concur, iteration)` replaces the step of `paper`. `x` has a row per copy and
    a column per arc. It returns the next `x`, and its estimate: one value per arc.
    """
    settings = Settings(
        seed=seed,
        time_limit=time_limit,
        beta=beta,
        max_iterations=max_iterations,
        history=history or watch is not None,
        watch=watch,
        measured_only=measured_only,
        shortcuts=shortcuts,
        min_cut=min_cut,
        update=update,
    )
    check_options(method, settings)
    result = Attempt(puzzle, method, settings).finish()
    frames = result.history and replace(result.history, puzzle=puzzle)
    return replace(result, puzzle=puzzle, history=frames)


def to_dimacs(puzzle: Puzzle) -> str:
    """The `path-sat` encoding in DIMACS CNF. Variable `i + 1` blocks `puzzle.network.arcs[i]`.

    Raises InputError if the network has too many paths to list.
    """
    from diodes.solvers.baselines.path_sat import dimacs

    return dimacs(puzzle)
