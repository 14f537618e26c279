"""Who is winning a race. All of it follows from the wins, the solver's pace and the clock."""

from math import inf
from typing import Literal, NamedTuple, TypeAlias

from diodes.room.activities.ballots import Outcome
from diodes.room.replies import Record

# There is no winner if the answer was shown before either side had finished.
Winner: TypeAlias = Literal["class", "solver", "nobody"]
UNDECIDED = 0.5


class Rival(Record):
    """After the class's `head_start` its replay lasts `seconds`, with x^B at even moments."""

    method: str
    iterations: int
    finished: bool
    seconds: int
    estimates: list[list[float]]
    head_start: int = 0

    @property
    def stops_at(self) -> int:
        return self.head_start + self.seconds

    @property
    def time_to_beat(self) -> float:
        return self.stops_at if self.finished else inf

    def estimate_at(self, seconds: float) -> list[float]:
        moment = int(len(self.estimates) * min(1, (seconds - self.head_start) / self.seconds))
        return self.estimates[moment - 1] if moment > 0 else [UNDECIDED] * len(self.estimates[0])


class Win(Record):
    """It came `at` a time on the room's clock, when so many `students` had taken part."""

    at: float
    students: int
    outcome: Outcome


class Victory(Record):
    """The win with which half of the class had finished."""

    at: float
    finished: int
    students: int


class Order(NamedTuple):
    """The place of each win that counts, the earliest first, and how many beat the solver."""

    places: dict[int, int]
    ahead: int
    victory: Victory | None


class Standing(Record):
    """Of the `students` who took part, some are `done`, and some were `ahead` of the solver."""

    students: int
    needed: int
    done: int
    ahead: int
    winner: Winner | None
    victory: Victory | None
    solver_starts: int
    solver_stops: int
    solver_finishes: bool


def order_of(wins: dict[int, Win], rival: Rival) -> Order:
    """Each win is held against the class of its own time, so a latecomer undoes no victory."""
    counted = (student for student, win in wins.items() if win.outcome == "counted")
    earliest_first = sorted(counted, key=lambda student: wins[student].at)
    in_time = [wins[it] for it in earliest_first if wins[it].at < rival.time_to_beat]
    victories = (
        Victory(win.at, finished, win.students)
        for finished, win in enumerate(in_time, 1)
        if 2 * finished >= win.students
    )
    places = {student: place for place, student in enumerate(earliest_first, 1)}
    return Order(places, len(in_time), next(victories, None))


def winner_of(order: Order, rival: Rival, seconds: float, closed_at: float | None) -> Winner | None:
    if order.victory:
        return "class"
    if closed_at is not None and closed_at < rival.time_to_beat:
        return "nobody"
    return "solver" if seconds >= rival.time_to_beat else None
