"""One room: its students, its switches and its activity. This is all that is stored."""

import time
from collections.abc import Set

from diodes.files.spelling import defused_within
from diodes.files.writing.sheets import csv_of
from diodes.model.errors import InputError
from diodes.room import requests
from diodes.room.activities.activity import NOT_NOW, Moment, Row, Work
from diodes.room.activities.starting import AnyActivity
from diodes.room.replies import (
    Record,
    RefusedError,
    RollCall,
    RollEntry,
    StudentView,
    Switches,
    TeacherView,
)
from diodes.room.roster import Roster, Student

MOST_ACTIVITIES = 20
NEWEST_SHOWN = 40


class Clock(Record):
    """By the calendar, so that it runs on while the server is away, as the students do."""

    before: float = 0.0
    since: float | None = None

    def read(self) -> float:
        return self.before + (0 if self.since is None else max(0, time.time() - self.since))

    def run(self, running: bool) -> None:
        self.before, self.since = self.read(), time.time() if running else None


class Outcome(Record):
    """What is kept of an activity for the download: a row for each student who took part."""

    title: str
    columns: tuple[str, ...]
    rows: dict[int, Row]


class Room(Record):
    code: str
    teacher: str
    roster: Roster
    switches: Switches
    clock: Clock
    activity: AnyActivity | None = None
    past: list[Outcome] = []

    def moment(self, connected: Set[int]) -> Moment:
        return Moment(self.roster, connected, self.clock.read())

    def admit(self, key: str) -> int:
        if self.switches.locked:
            raise RefusedError("locked", "This room is locked. Ask your teacher to let you in.")
        return self.roster.admit(key)

    def rename(self, number: int, name: str) -> None:
        if not self.switches.names:
            raise InputError("Your teacher has chosen nicknames for this room.")
        self.roster.rename(number, name)

    def remove(self, number: int, removed: bool) -> None:
        if number >= len(self.roster.students):
            raise InputError(f"This room has no student number {number}.")
        self.roster.students[number].removed = removed

    def switch(self, name: requests.Switch, on: bool) -> None:
        setattr(self.switches, name, on)
        self._set_clock()

    async def step(self, step: requests.Step, connected: Set[int], work: Work) -> None:
        if self.activity is None:
            raise InputError(NOT_NOW)
        await self.activity.step(step, self.moment(connected), work)
        self._set_clock()

    def _set_clock(self) -> None:
        self.clock.run(not (self.switches.paused or (self.activity and self.activity.holds_clock)))

    def check_room_for_more(self) -> None:
        if len(self._outcomes()) >= MOST_ACTIVITIES:
            raise InputError(
                f"A room holds {MOST_ACTIVITIES} activities. Download the results and open another."
            )

    def begin(self, activity: AnyActivity) -> None:
        self.past, self.activity = self._outcomes(), activity
        self.switches.paused = self.switches.choosing = False
        self.clock = Clock(since=time.time())

    def take(self, number: int, move: requests.Move) -> bool:
        """Returns whether the student must be told. A move from an earlier activity is dropped."""
        activity = self.activity
        if not activity or move.activity != activity.id or self.roster.students[number].removed:
            return False
        return activity.take(number, move, self.moment({number}))

    def for_student(self, number: int) -> StudentView:
        student, activity = self.roster.students[number], self.activity
        moment = self.moment({number})
        shown = activity and not student.removed and activity.for_student(number, moment)
        return StudentView(self._name(student), student.removed, self.switches, shown or None)

    def for_teacher(self, connected: Set[int], busy: bool, warning: str | None) -> TeacherView:
        moment, students = self.moment(connected), self.roster.students
        return TeacherView(
            self.switches,
            joined=len(moment.members),
            away=sum(number not in connected for number in moment.members),
            newest=[self._name(students[number]) for number in moment.members[-NEWEST_SHOWN:]],
            activity=self.activity.for_teacher(moment) if self.activity else None,
            busy=busy,
            warning=warning,
        )

    def roll_call(self, connected: Set[int]) -> RollCall:
        activity, moment = self.activity, self.moment(connected)

        def entry(number: int, student: Student) -> RollEntry:
            state = activity.state_of(number, moment) if activity else ""
            name = self._name(student)
            return RollEntry(number, name, number in connected, student.removed, state)

        return RollCall([entry(*each) for each in enumerate(self.roster.students)])

    def csv(self) -> str:
        rows = ([defused_within(str(cell)) for cell in row] for row in self.results())
        return csv_of(list(rows)).decode()

    def results(self) -> list[Row]:
        """One row for each student, with a few columns for each activity."""
        outcomes = self._outcomes()
        header: Row = ["nickname", "name", "removed"]
        for place, outcome in enumerate(outcomes, 1):
            header += [f"{place}. {outcome.title}: {column}" for column in outcome.columns]
        rows = [header]
        for number, student in enumerate(self.roster.students):
            row: Row = [student.nickname, student.typed, "yes" if student.removed else "no"]
            for outcome in outcomes:
                row += outcome.rows.get(number) or [""] * len(outcome.columns)
            rows.append(row)
        return rows

    def _name(self, student: Student) -> str:
        return (self.switches.names and student.typed) or student.nickname

    def _outcomes(self) -> list[Outcome]:
        if not (now := self.activity):
            return self.past
        return [*self.past, Outcome(f"{now.NAME}, {now.data['title']}", now.COLUMNS, now.rows())]
