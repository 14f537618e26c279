"""What every method is: a generator that works in short slices and returns a finding.

Yielding often is all a method does to honour time limits, Ctrl-C and the Stop button.
"""

from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from typing import TypeAlias, TypeVar, cast

from diodes.model.errors import InputError, real_number, shown, whole_number
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.result import History
from diodes.model.table import Cell
from diodes.model.verification import verify
from diodes.model.words import some_arrows
from diodes.solvers.arrays import Flags, Floats

MAX_ITERATIONS = 1_000_000
MEMORY_BUDGET, LARGE = 800_000_000, 20_000_000
BYTES_PER_CELL, BYTES_PER_WIRE = 24, 400
VARIANTS = ("measured_only", "shortcuts", "min_cut")

Projection: TypeAlias = Callable[[Floats], Floats]
Rule: TypeAlias = Callable[[Floats, Projection, Projection, int], tuple[Floats, Floats]]
"""From the copies, `divide`, `concur` and the iteration: the next copies, and the estimate."""


@dataclass(frozen=True)
class Settings:
    """`beta=None` is the method's own. `watch` is the cell whose copy the history follows.

    The three switches are the paper's variants. A method reads only the options in its `Entry`.
    With `compiled`, even a small puzzle waits for the compiler, so that times can be compared.
    """

    seed: int = 0
    time_limit: float | None = None
    beta: float | None = None
    max_iterations: int = MAX_ITERATIONS
    history: bool = False
    watch: Cell | None = None
    measured_only: bool = False
    shortcuts: bool = False
    min_cut: bool = False
    update: Rule | None = None
    compiled: bool = False

    def __post_init__(self) -> None:
        whole_number(self.seed, "The seed")
        whole_number(self.max_iterations, "The iteration cap", 1, 10**15)
        if self.time_limit is not None and real_number(self.time_limit, "The time limit") <= 0:
            raise InputError(f"The time limit must be above 0 seconds, not {self.time_limit}.")
        if self.beta is not None and not 0 < real_number(self.beta, "β") < 2:
            raise InputError(f"β must be above 0 and below 2, not {self.beta}.")
        for name in VARIANTS:
            if (value := getattr(self, name)) not in (True, False):
                raise InputError(f"{name} must be True or False, not {shown(value)}.")
        if self.update is not None and not callable(self.update):
            raise InputError(f"update must be a function, not {shown(self.update)}.")
        if self.update is not None and self.beta is not None:
            raise InputError("An update rule sets its own β, so give update or beta, not both.")


@dataclass
class Progress:
    """What a method shows of itself between slices, so that a stopped run can still be told.

    `work` counts placements tried, or a SAT solver's conflicts. Once the puzzle is proved
    impossible, `conflict` gives the fewest cells yet known to clash, and a little later `doubted`
    the fewest without which the rest can hold. `memory` is the bytes of its large arrays, told a
    slice before it takes them: the most that each of its `claims` asked.
    """

    iterations: int | None = None
    error: float | None = None
    history: Callable[[], History] | None = None
    work: int = 0
    conflict: Callable[[], Sequence[Cell]] | None = None
    doubted: Callable[[], Sequence[Cell]] | None = None
    memory: int = 0
    claims: dict[str, int] = field(default_factory=dict)

    @property
    def refuted(self) -> bool:
        return self.conflict is not None


@dataclass(frozen=True)
class Solved:
    blocked: Placement | Flags


@dataclass(frozen=True)
class Impossible:
    conflict: Sequence[Cell]
    reason: str
    minimal: bool = True
    doubted: Sequence[Cell] | None = None


@dataclass(frozen=True)
class Undecided:
    reason: str


T = TypeVar("T")
U = TypeVar("U")
Slices: TypeAlias = Generator[None, None, T]
Finding: TypeAlias = Solved | Impossible | Undecided
Method: TypeAlias = Callable[[Puzzle, Settings, Progress], Slices[Finding]]


def cut_short(finding: Undecided, progress: Progress) -> Impossible | Undecided:
    """What a run has to show when a limit ends it. A proof is never withheld."""
    if progress.conflict is None:
        return finding
    doubted = progress.doubted() if progress.doubted else None
    advice = f"It would have one without {_measurements(doubted)}. " if doubted else ""
    reason = (
        f"The puzzle has no solution. {advice}"
        f"Fewer cells than the conflict's may be enough to show that it has none. {finding.reason}"
    )
    return Impossible(progress.conflict(), reason, minimal=False, doubted=doubted)


def _measurements(cells: Sequence[Cell]) -> str:
    return f"the measurement{'' if len(cells) == 1 else 's'} {some_arrows(cells, 8)}"


def claim(size: int, what: str, progress: Progress) -> Slices[Undecided | None]:
    """A refusal, if `what` would take more than the memory budget. Otherwise it is reserved."""
    if size > MEMORY_BUDGET:
        return Undecided(
            f"{what} would need {size / 1e9:,.1f} GB, over the budget of {MEMORY_BUDGET / 1e9} GB."
        )
    yield from reserve(size, what, progress)
    return None


def reserve(size: int, what: str, progress: Progress) -> Slices[None]:
    """Ends the slice if this adds much, so that a server can wait until it has the room."""
    if size >= LARGE and (more := size - progress.claims.get(what, 0)) > 0:
        progress.claims[what] = size
        progress.memory += more
        yield


def with_room_for(puzzle: Puzzle, progress: Progress, work: Slices[T]) -> Slices[T]:
    """The work, once the squares of cells and the lists of arcs that all work has are reserved."""
    nodes, wires = len(puzzle.network.nodes), len(puzzle.network.wires)
    yield from reserve(BYTES_PER_CELL * nodes**2 + BYTES_PER_WIRE * wires, "The puzzle", progress)
    return (yield from work)


def verified(puzzle: Puzzle, blocked: Placement | Flags, claimant: str) -> Placement:
    """The verifier's last word. A false claim is a bug, and never becomes a result."""
    verification = verify(puzzle, blocked)
    if not verification.ok:
        raise RuntimeError(f"{claimant} claimed a solution. {verification}")
    return verification.blocked


def race(*runners: Slices[T]) -> Slices[T]:
    """Give each a slice in turn, and return what the first to finish returns."""
    try:
        while True:
            for runner in runners:
                try:
                    next(runner)
                except StopIteration as end:
                    return cast(T, end.value)
                yield
    finally:
        for runner in runners:
            runner.close()


def run_out(slices: Slices[T]) -> T:
    """For a caller that has no need to pause."""
    while True:
        try:
            next(slices)
        except StopIteration as end:
            return cast(T, end.value)


def capped(runner: Slices[T], slices: int, otherwise: U) -> Slices[T | U]:
    """What the runner returns, if it ends within so many slices."""
    with closing(runner):
        for _ in range(slices):
            try:
                next(runner)
            except StopIteration as end:
                return cast(T, end.value)
            yield
    return otherwise


class Pace:
    """Gathers small steps into slices. Work is in units of about a nanosecond, never measured."""

    SLICE = 10_000_000

    def __init__(self) -> None:
        self._spent = 0

    def spend(self, work: int) -> Slices[None]:
        self._spent += work
        if self._spent >= self.SLICE:
            self._spent = 0
            yield
