"""One room: its students, its switches and its activities. This is all that is stored."""

from collections.abc import Set

from diodes.model.errors import InputError
from diodes.room import requests
from diodes.room.activities.activity import NOT_NOW, Moment, Row, Work
from diodes.room.activities.starting import AnyActivity
from diodes.room.clock import Clock
from diodes.room.replies import (
    Record,
    RefusedError,
    RollCall,
    RollEntry,
    StudentView,
    Switches,
    TeacherView,
)
from diodes.room.results import Report, report_of, table_of
from diodes.room.roster import Roster

MOST_ACTIVITIES = 20
NEWEST_SHOWN = 40


class Room(Record):
    """The last of the `activities` is the one that is going on.

    `carried` are the earlier ones of a room of version 1, which kept only their results.
    `host` is the address that the teacher chose for the link, if any.
    """

    code: str
    teacher: str
    roster: Roster
    switches: Switches
    clock: Clock
    activities: list[AnyActivity] = []
    carried: list[Report] = []
    host: str | None = None

    @property
    def activity(self) -> AnyActivity | None:
        return self.activities[-1] if self.activities else None

    def moment(self) -> Moment:
        return Moment(self.clock.read(), self.roster.removed, self._name_of)

    def admit(self, key: str) -> int:
        if self.switches.locked:
            raise RefusedError("locked", "This room is locked. Ask your teacher to let you in.")
        return self.roster.admit(key)

    def rename(self, number: int, name: str) -> None:
        if not self.switches.names:
            raise InputError("Your teacher has chosen nicknames for this room.")
        self.roster.rename(number, name)

    def switch(self, name: requests.Switch, on: bool) -> None:
        setattr(self.switches, name, on)
        self.set_clock()

    async def step(self, step: requests.Step, work: Work) -> None:
        if self.activity is None:
            raise InputError(NOT_NOW)
        await self.activity.step(step, self.moment(), work)
        self.set_clock()

    def set_clock(self, delay: float = 0) -> None:
        is_timed = bool(self.activity and self.activity.runs_clock)
        self.clock.run(is_timed and not self.switches.paused, delay)

    def check_room_for_more(self) -> None:
        if len(self.carried) + len(self.activities) >= MOST_ACTIVITIES:
            raise InputError(
                f"A room holds {MOST_ACTIVITIES} activities. Download the results and open another."
            )

    def begin(self, activity: AnyActivity) -> None:
        if self.activity:
            self.activity.end(self.moment())
        self.activities.append(activity)
        self.switches.paused = self.switches.choosing = False
        self.clock = Clock(-activity.COUNTDOWN)
        self.set_clock()

    def take(self, number: int, move: requests.Move) -> bool:
        """Returns whether the student must be told.

        During a pause no vote or mend is taken. The phone sends its own again when that ends.
        """
        activity = next((it for it in reversed(self.activities) if it.id == move.activity), None)
        if activity is None or number in self.roster.removed:
            return False
        moment = self.moment()
        if activity.ended_at is not None:
            moment.seconds = activity.ended_at
        elif self.switches.paused and isinstance(move, requests.Vote | requests.Mend):
            return False
        else:
            activity.arrive(number, moment)
        if number not in activity.arrivals:
            return False
        return isinstance(move, requests.Here) or activity.take(number, move, moment)

    def news(self) -> object:
        """When this changes by itself, every phone needs a new view."""
        return self.clock.is_running, self.activity and self.activity.news(self.moment())

    def for_student(self, number: int) -> StudentView:
        removed, activity = number in self.roster.removed, self.activity
        shown = activity.for_student(number, self.moment()) if activity and not removed else None
        name = self._name_of(number)
        return StudentView(name, removed, self.switches, self.clock.is_running, shown)

    def for_teacher(self, connected: Set[int], busy: bool, warning: str | None) -> TeacherView:
        joined = [it for it in range(len(self.roster.students)) if it not in self.roster.removed]
        return TeacherView(
            self.switches,
            joined=len(joined),
            away=sum(number not in connected for number in joined),
            newest=[*map(self._name_of, joined[-NEWEST_SHOWN:])],
            activity=self.activity.for_teacher(self.moment()) if self.activity else None,
            busy=busy,
            warning=warning,
        )

    def roll_call(self, connected: Set[int]) -> RollCall:
        activity, moment = self.activity, self.moment()

        def entry(number: int) -> RollEntry:
            took_part = activity and number in activity.arrivals
            state = activity.state_of(number, moment) if activity and took_part else ""
            removed = number in self.roster.removed
            return RollEntry(number, self._name_of(number), number in connected, removed, state)

        return RollCall([*map(entry, range(len(self.roster.students)))])

    def results(self) -> list[Row]:
        reports = [report_of(activity, self.moment()) for activity in self.activities]
        return table_of(self.roster, [*self.carried, *reports])

    def _name_of(self, number: int) -> str:
        student = self.roster.students[number]
        return (self.switches.names and student.typed) or student.nickname
