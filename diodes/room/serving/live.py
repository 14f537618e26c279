"""A room while the server runs: who is connected, what they ask for, and keeping it saved."""

import asyncio
import logging
import time
from collections.abc import Coroutine
from functools import partial

from diodes.files.writing.workbook import workbook_of
from diodes.model.errors import InputError
from diodes.room import requests
from diodes.room.activities.activity import Work
from diodes.room.activities.starting import starting
from diodes.room.replies import Notice, Refusal, Results, TeacherView, Workbook
from diodes.room.results import as_csv
from diodes.room.room import Room
from diodes.room.serving import store
from diodes.room.serving.seat import Seat

ELSEWHERE = Refusal("replaced", "You are playing in another tab.")


class LiveRoom:
    def __init__(self, room: Room, changed_at: float, folder: store.Store, work: Work) -> None:
        self.room, self.changed_at = room, changed_at
        self.students: dict[int, Seat] = {}
        self.teachers: set[Seat] = set()
        self._folder, self._work = folder, work
        self._task: asyncio.Task[None] | None = None
        self._saving = asyncio.Lock()
        self._is_saved, self._is_closed = True, False
        self._warning: str | None = None
        self._news: object = None

    def seat_student(self, number: int, seat: Seat) -> None:
        if earlier := self.students.get(number):
            earlier.tell(ELSEWHERE)
        self.students[number] = seat
        seat.refresh()
        self.changed()

    def unseat_student(self, number: int, seat: Seat) -> None:
        if self.students.get(number) is seat:
            del self.students[number]
            self._refresh_teachers()

    def for_teacher(self) -> TeacherView:
        return self.room.for_teacher(self.students.keys(), self._task is not None, self._warning)

    async def hear_student(self, number: int, seat: Seat, request: requests.Request) -> None:
        self.changed()
        if isinstance(request, requests.Rename):
            self.room.rename(number, request.name)
            seat.refresh()
        elif isinstance(request, requests.Move) and self.room.take(number, request):
            seat.refresh()

    async def hear_teacher(self, seat: Seat, request: requests.Request) -> None:
        match request:
            case requests.Roll():
                seat.tell(self.room.roll_call(self.students.keys()))
            case requests.Download("xlsx"):
                sheets = {"Results": self.room.results()}
                seat.tell(Workbook(await asyncio.to_thread(workbook_of, sheets)))
            case requests.Download():
                seat.tell(Results(as_csv(self.room.results())))
            case requests.Set(switch, on):
                self.room.switch(switch, on)
                await self._announce()
            case requests.Remove(student, removed):
                self.room.roster.remove(student, removed)
                await self._announce()
            case requests.Start() | requests.Step() if self._task:
                raise InputError("The room is still working on the last step.")
            case requests.Start():
                self._begin(self._start(request), seat)
            case requests.Step():
                self._begin(self.room.step(request, self._work), seat)

    async def _start(self, start: requests.Start) -> None:
        self.room.check_room_for_more()
        self.room.begin(await self._work(partial(starting, start)))

    def _begin(self, work: Coroutine[None, None, None], seat: Seat) -> None:
        """As a task of the room's, so that it outlasts a reload of the teacher's page."""

        async def see_through() -> None:
            try:
                await work
            except InputError as error:
                seat.tell(Notice(str(error)))
            except Exception:
                logging.getLogger(__name__).exception("A step of a room failed.")
                seat.tell(Notice("That step failed. The server's output says why."))
            self._task = None
            await self._announce()

        self._task = asyncio.create_task(see_through())
        self._refresh_teachers()

    async def _announce(self) -> None:
        """What the teacher does is on the disk before the students hear of it."""
        self._is_saved, self.changed_at = False, time.time()
        await self.save()
        for seat in [*self.teachers, *self.students.values()]:
            seat.refresh()

    def tick(self) -> None:
        """Once a second, so that a burst of wins costs each phone one view."""
        if (news := self.room.news()) != self._news:
            self._news = news
            for seat in self.students.values():
                seat.refresh()
        if self.room.clock.is_running and (self.teachers or self.students):
            self._is_saved = False

    def changed(self) -> None:
        self._is_saved, self.changed_at = False, time.time()
        self._refresh_teachers()

    def _refresh_teachers(self) -> None:
        for seat in self.teachers:
            seat.refresh()

    async def save(self) -> None:
        async with self._saving:
            if self._is_saved or self._is_closed:
                return
            self._is_saved = True
            try:
                await asyncio.to_thread(
                    self._folder.write, self.room.code, store.encoded(self.room)
                )
                self._warning = None
            except InputError as error:
                self._is_saved = False
                self._warning = f"This room will not survive a restart of the app. {error}"

    async def close(self, why: str) -> None:
        if self._task:
            self._task.cancel()
        async with self._saving:
            self._is_closed = True
            self._folder.delete(self.room.code)
        for seat in [*self.teachers, *self.students.values()]:
            seat.tell(Refusal("closed", why))
