"""The `by-hand` method: the two constructions in the paper's last appendix."""

from diodes.model.puzzle import Puzzle
from diodes.model.verification import verify
from diodes.model.words import counted
from diodes.solvers.arrays import problem_of
from diodes.solvers.refutation import refuted
from diodes.solvers.search import Finding, Progress, Settings, Slices, Solved, Undecided


def by_hand(puzzle: Puzzle, settings: Settings, progress: Progress) -> Slices[Finding]:
    problem = problem_of(puzzle)
    cells = problem.nodes * (problem.nodes - 1)
    hides_some = (problem.current | problem.no_current).sum() < cells
    if problem.arcs < cells and hides_some:
        return Undecided(
            "The constructions by hand need a table with nothing hidden, "
            "or a wire between every pair of nodes."
        )
    # With nothing hidden, this is also "block each arc that has no current across it".
    direct = problem.current[problem.tail, problem.head]
    blocked = problem.with_givens(~direct)
    yield
    verification = verify(puzzle, blocked)
    if verification.broken and hides_some and (direct & blocked).any():
        return Undecided(
            "The construction by hand sends each current along its own wire, "
            "and one of those arcs is given as blocked."
        )
    if verification.broken:  # The appendix proves that it works whenever anything does.
        return (yield from refuted(puzzle, progress))
    if not verification.count_ok:
        return Undecided(
            f"The construction by hand places {counted(len(verification.blocked), 'diode')}, "
            f"and cannot be steered to {puzzle.diode_count}."
        )
    return Solved(blocked)
