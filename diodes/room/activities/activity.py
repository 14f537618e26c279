"""What a room asks of an activity, and the records that every activity keeps."""

import secrets
from collections.abc import Awaitable, Callable, Iterable, Set
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Protocol, TypeAlias, TypeVar

from msgspec import field

from diodes.board.messages import Arcs, PuzzleData
from diodes.board.payload import puzzle_from
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.room.activities.ballots import Ballot, Choice, Topic
from diodes.room.replies import Record
from diodes.room.requests import Move, Step, Vote
from diodes.solvers.search import Progress, Slices

T = TypeVar("T")
Row: TypeAlias = list[str | int]

NOT_NOW = "That is not possible at this point of the activity."


class Work(Protocol):
    """Does slow work away from the sockets. The work and its result must pickle."""

    def __call__(self, slices: Callable[[Progress], Slices[T]]) -> Awaitable[T]: ...


@dataclass
class Moment:
    """The room's clock, the students who are out of the room, and what each is called."""

    seconds: float
    removed: Set[int]
    name_of: Callable[[int], str]


class Shown(Record, tag_field="kind"):
    """What any view of an activity begins with."""

    id: str
    puzzle: PuzzleData


class Activity(Record, tag_field="kind", kw_only=True, dict=True):
    """It records what happens, and keeps no totals: views and results are derived when asked for.

    `data` is the puzzle as everyone may see it. `arrivals` has each student who took part, with
    the time at which their screen first showed it. Whether they are connected now plays no part.
    """

    NAME: ClassVar[str]
    # The clock starts this many seconds below zero.
    COUNTDOWN: ClassVar[int] = 0

    data: PuzzleData
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    arrivals: dict[int, float] = {}
    ballots: list[Ballot] = []
    ended_at: float | None = None

    @cached_property
    def puzzle(self) -> Puzzle:
        puzzle = puzzle_from(self.data)
        assert puzzle
        return puzzle

    @property
    def runs_clock(self) -> bool:
        return False

    @property
    def is_over(self) -> bool:
        """Whether nothing is left for a newcomer to take part in."""
        return False

    def members(self, moment: Moment) -> list[int]:
        """Those who took part and have not been removed."""
        return [student for student in self.arrivals if student not in moment.removed]

    def arrive(self, student: int, moment: Moment) -> None:
        if not self.is_over:
            self.arrivals.setdefault(student, moment.seconds)

    def open_ballot(self, topic: Topic) -> Ballot:
        self.ballots.append(Ballot(len(self.ballots), topic))
        return self.ballots[-1]

    def take(self, student: int, move: Move, moment: Moment) -> bool:
        """Returns whether the student's view has changed."""
        if not (isinstance(move, Vote) and move.ballot < len(self.ballots)):
            return False
        ballot = self.ballots[move.ballot]
        choice = self.checked_choice(ballot.topic, move.choice) if ballot.is_open else move.choice
        ballot.take(student, choice)
        return True

    def end(self, moment: Moment) -> None:
        """Another activity begins. What was sent still counts, and what follows is too late."""
        self.ended_at = moment.seconds
        for ballot in self.ballots:
            ballot.close(moment.removed)

    def checked_arcs(self, arcs: Iterable[int]) -> Arcs:
        ordered = sorted(set(arcs))
        if ordered and ordered[-1] >= 2 * len(self.data["wires"]):
            raise InputError(f"This puzzle has no arc number {ordered[-1]}.")
        return ordered

    def news(self, moment: Moment) -> object:
        """Whatever all phones must hear of when it changes, though the teacher did nothing."""
        return None

    def checked_choice(self, topic: Topic, choice: Choice) -> Choice:
        raise NotImplementedError

    async def step(self, step: Step, moment: Moment, work: Work) -> None:
        raise NotImplementedError

    def for_student(self, student: int, moment: Moment) -> Shown:
        raise NotImplementedError

    def for_teacher(self, moment: Moment) -> Shown:
        """This is projected, so it holds no more than the teacher has asked to show."""
        raise NotImplementedError

    def state_of(self, student: int, moment: Moment) -> str:
        """A word or two for the list of students, about one who took part."""
        ballot = self.ballots[-1]
        return "" if not ballot.is_open else "voted" if student in ballot.votes else "choosing"

    def columns(self) -> tuple[str, ...]:
        raise NotImplementedError

    def row(self, student: int, moment: Moment) -> Row:
        """Under those columns, for a student who took part."""
        raise NotImplementedError
