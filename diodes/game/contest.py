"""A run of a projection method, slowed to a person's pace, for a class to race."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from diodes.game.levels import LEVELS, checked_level
from diodes.game.slicing import finished
from diodes.model.errors import InputError, shown
from diodes.model.puzzle import Puzzle
from diodes.model.result import History
from diodes.model.verification import verify
from diodes.model.words import listed
from diodes.solvers.attempt import Attempt
from diodes.solvers.search import Progress, Settings, Slices


class Rival(NamedTuple):
    """A typical run takes `typical[level]` iterations, and is replayed in a person's time.

    Off the levels it takes about `scale` × arcs². A run may update `work` values in all.
    """

    typical: dict[str, int]
    scale: float
    work: int


RIVALS = {
    "paper": Rival(dict(zip(LEVELS, (500, 4_500, 40_000, 50_000), strict=True)), 2, 4 * 10**8),
    "tuned": Rival(dict(zip(LEVELS, (1, 10, 25, 100), strict=True)), 0.01, 10**8),
}
PERSON_SECONDS = {"easy": 60, "medium": 120, "hard": 240, "expert": 420}
SECONDS_PER_ARC, SHORTEST, LONGEST = 6, 30, 900
MOST_ITERATIONS = 300_000
UNTHINNED = 2048
BY_FRAME = ("iterations", "concur", "error", "flips")
# The work cap ends a run. This ends only `tuned`'s account of a large impossible puzzle.
BACKSTOP_SECONDS = 10


@dataclass(frozen=True)
class Race:
    """Frame `f` of `history` plays at second `times[f]` and matches `matched[f]` measurements.

    At the last frame the rival has `finished`, or else is stuck. `flips` counts changes of a
    rounded x^B.
    """

    rival: str
    history: History
    times: tuple[float, ...]
    matched: tuple[int, ...]
    finished: bool
    flips: int


def race(puzzle: Puzzle, rival: str, level: str | None = None, seed: int = 0) -> Race:
    """A real run, up to its first guess that the verifier accepts, slowed to a person's pace."""
    return finished(racing(puzzle, rival, level, seed, Progress()))


def racing(
    puzzle: Puzzle, rival: str, level: str | None, seed: int, progress: Progress
) -> Slices[Race]:
    """`progress` is told the memory that the run claims."""
    if rival not in RIVALS:
        raise InputError(f"There is no rival {shown(rival)}. Choose {listed(RIVALS, 'or')}.")
    seconds, typical = _pace(puzzle, RIVALS[rival], level)
    history = yield from _run(puzzle, rival, seed, progress)
    matched, won = yield from _scores(puzzle, history)
    history = _frames(history, slice(len(matched)))
    if not won:
        # A large puzzle's cap is few iterations. They still fill 1.5 times the typical time.
        typical = min(typical, max(1, int(history.iterations[-1])) / 9)
    return Race(
        rival,
        history,
        times=_times(history, seconds, typical),
        matched=matched,
        finished=won,
        flips=int(history.flips[-1]),
    )


def iteration_cap(puzzle: Puzzle, rival: str) -> int:
    """About two seconds of work. It is counted, not timed, so that a seed gives one race."""
    nodes = len(puzzle.network.nodes)
    copies = nodes * (nodes - 1) if rival == "paper" else len(puzzle.table.measurements)
    values = max(1, copies * (len(puzzle.network.arcs) + nodes))
    return max(1, min(MOST_ITERATIONS, RIVALS[rival].work // values))


def _run(puzzle: Puzzle, rival: str, seed: int, progress: Progress) -> Slices[History]:
    """A long run's history is thinned, so its start is filmed again in full."""

    def filmed(cap: int) -> Slices[History | None]:
        settings = Settings(seed, BACKSTOP_SECONDS, max_iterations=cap, history=True)
        attempt = Attempt(puzzle, rival, settings)
        while (result := attempt.advance()) is None:
            progress.memory = attempt.progress.memory
            yield
        return result.history

    whole = yield from filmed(iteration_cap(puzzle, rival))
    if whole is None or not len(whole.iterations):
        arcs, zero = puzzle.network.arcs, np.zeros(1, np.int64)
        return History(arcs, zero, np.zeros((1, len(arcs))), np.zeros(1), zero, 1)
    if whole.iterations[-1] <= UNTHINNED or (start := (yield from filmed(UNTHINNED))) is None:
        return whole
    rest = _frames(whole, whole.iterations > start.iterations[-1])
    joined: dict[str, Any] = {
        name: np.concatenate([getattr(start, name), getattr(rest, name)]) for name in BY_FRAME
    }
    return replace(whole, **joined)


def _frames(history: History, kept: slice | NDArray[np.bool_]) -> History:
    return replace(history, **{name: getattr(history, name)[kept] for name in BY_FRAME})


def _scores(puzzle: Puzzle, history: History) -> Slices[tuple[tuple[int, ...], bool]]:
    """The measurements matched by each frame, up to the first that wins, and whether one does."""
    scores: dict[bytes, int] = {}
    matched: list[int] = []
    for frame, blocked in enumerate(history.concur >= 0.5):
        if (guess := blocked.tobytes()) not in scores:
            yield
            check = verify(puzzle, history.placement(frame))
            scores[guess] = len(puzzle.table.measurements) - len(check.broken)
            if check.ok:
                return (*matched, scores[guess]), True
        matched.append(scores[guess])
    return tuple(matched), False


def _pace(puzzle: Puzzle, rival: Rival, level: str | None) -> tuple[float, float]:
    """The seconds on the game clock, and the iterations, of a typical finishing run."""
    if level is not None:
        return PERSON_SECONDS[checked_level(level)], rival.typical[level]
    arcs = len(puzzle.network.arcs)
    seconds = min(max(SECONDS_PER_ARC * arcs, SHORTEST), LONGEST)
    return seconds, max(1, rival.scale * arcs**2)


def _times(history: History, seconds: float, typical: float) -> tuple[float, ...]:
    """Runs differ a thousandfold in length, so the replay speeds up, and ends by 2 × `seconds`.

    Arcs that deduction settled beforehand take their share of the time before the first frame.
    """
    deduced = len(history.settled) / len(history.arcs) if history.arcs else 1
    effort = np.sqrt(np.maximum(history.iterations, 1) / typical)
    times = seconds * (deduced + (1 - deduced) * 2 * effort / (1 + effort))
    # A lucky run would be over before a person had begun.
    times *= max(1, seconds / 2 / times[-1])
    return tuple(times.round(3).tolist())
