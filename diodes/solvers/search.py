"""What every method is: a generator that works in short slices and returns a finding.

Yielding often is all a method does to honour time limits, Ctrl-C and the Stop button.
"""

from collections.abc import Callable, Generator
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

from diodes.model.errors import InputError, real_number, whole_number
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.result import History
from diodes.model.table import Cell

MAX_ITERATIONS = 1_000_000
MEMORY_BUDGET = 800_000_000


@dataclass(frozen=True)
class Settings:
    """`beta=None` is the method's own. `watch` is the cell whose copy the history follows."""

    seed: int = 0
    time_limit: float | None = None
    beta: float | None = None
    max_iterations: int = MAX_ITERATIONS
    history: bool = False
    watch: Cell | None = None

    def __post_init__(self) -> None:
        whole_number(self.seed, "The seed")
        whole_number(self.max_iterations, "The iteration cap", 1, 10**15)
        if self.time_limit is not None and real_number(self.time_limit, "The time limit") <= 0:
            raise InputError(f"The time limit must be above 0 seconds, not {self.time_limit}.")
        if self.beta is not None and not 0 < real_number(self.beta, "β") < 2:
            raise InputError(f"β must be above 0 and below 2, not {self.beta}.")


@dataclass
class Progress:
    """What a method shows of itself between slices, so that a stopped run can still be told."""

    iterations: int | None = None
    error: float | None = None
    history: Callable[[], History] | None = None


@dataclass(frozen=True)
class Solved:
    blocked: Placement


@dataclass(frozen=True)
class Impossible:
    conflict: tuple[Cell, ...]
    reason: str | None = None


@dataclass(frozen=True)
class Undecided:
    reason: str


T = TypeVar("T")
Slices: TypeAlias = Generator[None, None, T]
Finding: TypeAlias = Solved | Impossible | Undecided
Method: TypeAlias = Callable[[Puzzle, Settings, Progress], Slices[Finding]]


def over_budget(size: int, what: str) -> Undecided | None:
    """A refusal, if `what` would take more than the memory budget."""
    if size <= MEMORY_BUDGET:
        return None
    return Undecided(
        f"{what} would need {size / 1e9:,.1f} GB, over the budget of {MEMORY_BUDGET / 1e9} GB."
    )
