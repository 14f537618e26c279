"""An iteration written by the caller, from the two projections."""

from typing import Any

import numpy as np

from diodes.model.errors import InputError, shown
from diodes.solvers.arrays import Floats
from diodes.solvers.projection import iteration
from diodes.solvers.projection.cells import Scratch
from diodes.solvers.projection.division import Division
from diodes.solvers.projection.iteration import State
from diodes.solvers.projection.running import Run
from diodes.solvers.search import Rule

ALL_THE_WORK = 2**62
ROWS, ROW = "a row per copy and a column per arc", "one value per arc"


class Diverged(Exception):
    """A value is infinite or NaN, and the kernels are not safe with those."""


class OwnRule:
    """The error is the paper's: between the estimate and what `divide` last returned."""

    def __init__(
        self, rule: Rule, division: Division, state: State, scratch: Scratch, run: Run
    ) -> None:
        self._rule, self._run = rule, run
        self._division, self._state, self._scratch = division, state, scratch
        self._x, self._nothing = state.x.copy(), np.zeros_like(state.xa)
        self._has_divided = False

    def divide(self, x: Floats) -> Floats:
        """Each copy, moved to a nearby placement that satisfies its own cell."""
        state = self._state
        state.x[:], state.next_copy[0] = self._checked(x, state.x, "The argument of divide"), 0
        iteration.divide(self._division, state, ALL_THE_WORK, self._scratch)
        self._has_divided = True
        return state.xa[:, : state.x.shape[1]].astype(float)

    def concur(self, x: Floats) -> Floats:
        """The mean of the copies, shifted to fit the diode count if there is one."""
        x, mean = self._checked(x, self._state.x, "The argument of concur"), self._state.xb.copy()
        # The kernel averages 2·xA − x, and it is used so that sums round as in the built-in run.
        iteration.concur(-x, self._nothing, mean)
        iteration.keep_count(mean, self._division.fewest, self._division.most)
        return mean

    def step(self) -> bool:
        """One iteration. Says whether it ends in a solution."""
        state, run, self._has_divided = self._state, self._run, False
        x, estimate = self._outcome()
        self._x = self._checked(x, state.x, "The next state")
        state.xb[:] = self._checked(estimate, state.xb, "The estimate")
        if not self._has_divided:
            self.divide(self._x)
        return iteration.conclude(
            self._division, state, 0.0, self._scratch, run.frames, run.watched
        )

    def _outcome(self) -> tuple[Any, Any]:
        try:
            outcome: object = self._rule(
                self._x, self.divide, self.concur, int(self._state.iterations[0])
            )
        except (Diverged, InputError):
            raise
        except Exception as error:
            raise self._complaint(f"It raised {type(error).__name__}: {error}") from error
        if not isinstance(outcome, tuple | list) or len(outcome) != 2:
            what = "one array" if isinstance(outcome, np.ndarray) else shown(outcome)
            raise self._complaint(f"It must return the next state and the estimate, not {what}.")
        return outcome[0], outcome[1]

    def _checked(self, values: object, like: Floats, what: str) -> Floats:
        try:
            array = np.asarray(values)
        except ValueError:  # Rows of unequal length.
            array = np.asarray(None)
        if array.dtype.kind not in "biuf":
            raise self._complaint(f"{what} must be an array of real numbers, not {shown(values)}.")
        if like.ndim == 1 and array.shape == (1, len(like)):
            array = array[0]
        if array.shape != like.shape:
            raise self._complaint(
                f"{what} has shape {array.shape}, but must have {like.shape}: "
                f"{ROW if like.ndim == 1 else ROWS}."
            )
        if not np.isfinite(array).all():
            raise Diverged
        return np.ascontiguousarray(array, float)

    def _complaint(self, cause: str) -> InputError:
        name = getattr(self._rule, "__name__", type(self._rule).__name__)
        iterations = self._state.iterations[0]
        return InputError(
            f"The update rule {shown(name)} failed at iteration {iterations}. {cause}"
        )
