"""One round of Be the solver, as a record: who held which copy, and what they handed in."""

from collections import Counter
from collections.abc import Set
from functools import cached_property

from diodes.board.messages import Arcs
from diodes.room.activities.ballots import Outcome
from diodes.room.replies import Record

# Costs that differ by less than this differ only by rounding.
HAIR = 1e-9


class Mended(Record):
    blocked: Arcs
    cost: float
    outcome: Outcome = "counted"


class Deal(Record, dict=True):
    """`least` has the cost of each copy's cheapest mend, and `hands` each student's copy.

    `mends` are in the order in which they came. The `error` is known once the round has concurred.
    """

    least: list[float]
    hands: dict[int, int] = {}
    mends: dict[int, Mended] = {}
    is_open: bool = True
    error: float | None = None

    @cached_property
    def _holders(self) -> Counter[int]:
        return Counter(self.hands.values())

    def deal_to(self, student: int, held_before: list[int]) -> None:
        """A new copy for the student, and in a small class one that needs mending."""

        def drawbacks(copy: int) -> tuple[float, ...]:
            was_last, needs_nothing = held_before[-1:] == [copy], self.least[copy] < HAIR
            times_held = held_before.count(copy)
            return was_last, self._holders[copy], needs_nothing, times_held, -self.least[copy]

        copy = min(range(len(self.least)), key=drawbacks)
        self._holders[copy] += 1
        self.hands[student] = copy

    def take(self, student: int, blocked: Arcs, cost: float) -> None:
        earlier = self.mends.get(student)
        if not self.is_open:
            self.mends[student] = earlier or Mended(blocked, cost, "too late")
        elif earlier is None or earlier.blocked != blocked:
            self.mends.pop(student, None)
            self.mends[student] = Mended(blocked, cost)

    def close(self, removed: Set[int]) -> None:
        if self.is_open:
            self.is_open = False
            for student in removed & self.mends.keys():
                self.mends[student].outcome = "cancelled"

    def mend_of(self, student: int, removed: Set[int]) -> Mended | None:
        """If it counts. While the round is open, a removed student's does not."""
        mend = self.mends.get(student)
        if mend is None or mend.outcome != "counted" or (self.is_open and student in removed):
            return None
        return mend

    def is_cheapest(self, student: int) -> bool:
        return self.mends[student].cost <= self.least[self.hands[student]] + HAIR

    def best(self, removed: Set[int]) -> dict[int, Mended]:
        """For each copy that was handed in, its cheapest mend, and of equals the earliest."""
        return self._best(removed) if self.is_open else self._best_at_the_close

    @cached_property
    def _best_at_the_close(self) -> dict[int, Mended]:
        return self._best(frozenset())

    def _best(self, removed: Set[int]) -> dict[int, Mended]:
        best: dict[int, Mended] = {}
        for student in self.mends:
            mend, copy = self.mend_of(student, removed), self.hands[student]
            if mend and (copy not in best or mend.cost < best[copy].cost - HAIR):
                best[copy] = mend
        return best


def cost_of(x: list[float], blocked: Arcs) -> float:
    """How much further from `x` this placement is than plain rounding, in squared distance."""
    diodes = set(blocked)
    return sum(
        abs(2 * value - 1) for arc, value in enumerate(x) if (value >= 0.5) != (arc in diodes)
    )
