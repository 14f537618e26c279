"""The solvers that an experiment can use: each method, and each of the paper's variants."""

from diodes.solvers.methods import METHODS
from diodes.solvers.search import MAX_ITERATIONS, VARIANTS, Rule, Settings

SOLVERS = (*METHODS, *(f"paper+{variant.replace('_', '-')}" for variant in VARIANTS))
ITERATION_CAPS = ((6, 10_000), (8, 50_000), (10, 200_000))


def method_of(solver: str) -> str:
    """Any name but those in SOLVERS is a caller's own update rule."""
    return solver.partition("+")[0] if solver in SOLVERS else "paper"


def iterates(solver: str) -> bool:
    return METHODS[method_of(solver)].projection


def unit_of(solver: str) -> str:
    """What its work is counted in."""
    if iterates(solver):
        return "iterations"
    return "placements" if solver == "exhaustive" else "conflicts"


def usual_cap(solver: str, nodes: int) -> int:
    """For projection, over ten times the hardest mean. Few runs that last so long ever end."""
    if iterates(solver):
        return next((cap for most, cap in ITERATION_CAPS if nodes <= most), MAX_ITERATIONS)
    return 2**32 if solver == "exhaustive" else 100_000


def settings_of(
    solver: str, beta: float | None, cap: int, seed: int, rule: Rule | None = None
) -> Settings:
    variant = "" if rule else solver.partition("+")[2]
    return Settings(
        seed=seed,
        beta=beta,
        max_iterations=cap if iterates(solver) else MAX_ITERATIONS,
        measured_only=variant == "measured-only",
        shortcuts=variant == "shortcuts",
        min_cut=variant == "min-cut",
        update=rule,
        compiled=True,
    )
