"""The rival that a class races: a real run that finishes, cut down to what its replay shows."""

from bisect import bisect_right

import numpy as np
from numpy.typing import NDArray

from diodes.game.contest import Race, racing
from diodes.model.puzzle import Puzzle
from diodes.solvers.search import Progress, Slices

MOMENTS = 32
# Methods and seeds. The paper's method seldom finishes a hard puzzle, and is slow to fail.
TUNED_STARTS = (("tuned", 0), ("tuned", 1), ("tuned", 2))
STARTS = {
    "easy": (("paper", 0), *TUNED_STARTS),
    "medium": (("paper", 0), *TUNED_STARTS),
    "hard": TUNED_STARTS,
    "expert": TUNED_STARTS,
    None: (("paper", 0), ("tuned", 0)),
}


def finishing_run(puzzle: Puzzle, level: str | None, progress: Progress) -> Slices[Race]:
    """The first start that finishes, or else the last. A puzzle always meets the same rival."""
    for method, seed in STARTS[level]:
        run = yield from racing(puzzle, method, level, seed, progress)
        if run.finished:
            break
    return run


def estimates_of(run: Race) -> NDArray[np.float64]:
    """x^B at each of `MOMENTS` even moments of the replay."""
    moments = np.linspace(0, run.times[-1], MOMENTS + 1)[1:]
    return np.array([_estimate_at(run, moment) for moment in moments])


def _estimate_at(run: Race, seconds: float) -> NDArray[np.float64]:
    """Before the first frame, the arcs that deduction settled appear one by one, among halves."""
    history, frame = run.history, bisect_right(run.times, seconds) - 1
    estimate: NDArray[np.float64] = history.concur[max(frame, 0)]
    if frame >= 0:
        return estimate
    deduced = set(history.settled[: int(len(history.settled) * seconds / run.times[0])])
    return np.where([arc in deduced for arc in history.arcs], estimate, 0.5)
