"""All of a server's rooms, and who may enter which."""

import asyncio
import secrets
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from itertools import count
from pathlib import Path

from diodes.room.activities.activity import Work
from diodes.room.addresses import THIS_COMPUTER
from diodes.room.clock import Clock
from diodes.room.replies import RefusedError, Switches
from diodes.room.requests import Join, Teach
from diodes.room.room import Room
from diodes.room.roster import Roster, digest_of
from diodes.room.serving.limits import ROOMS, STUDENTS, WRONG_CODES, Door
from diodes.room.serving.live import LiveRoom
from diodes.room.serving.store import HOURS_KEPT, Store, default_folder, has_expired

# No vowels, so that no code is a word.
LETTERS, CODE_LENGTH = "BCDFGHJKLMNPQRSTVWXZ", 4
# The rest are kept for the teacher's own computer.
MOST_ROOMS, MOST_ROOMS_FROM_AFAR = 40, 20
SAVE_EVERY, SAVES_TO_A_SWEEP = 1.0, 60
# After a restart, the clocks wait this many seconds for the phones to find the server again.
TIME_TO_RETURN = 5


class Rooms:
    def __init__(self, work: Work, folder: Path | None = None) -> None:
        self.door, self._work = Door(), work
        self._store = Store(folder or default_folder())
        self._live: dict[str, LiveRoom] = {}

    @asynccontextmanager
    async def kept(self) -> AsyncIterator[None]:
        """Within this, the rooms on the disk are open, and every change reaches the disk."""
        for room, changed_at in self._store.rooms():
            room.set_clock(delay=TIME_TO_RETURN)
            self._live[room.code] = LiveRoom(room, changed_at, self._store, self._work)
        keeping = asyncio.create_task(self._keep())
        try:
            yield
        finally:
            keeping.cancel()
            await self._save()

    async def open(self, address: str) -> tuple[LiveRoom, str]:
        """A new room, and its teacher's key."""
        most = MOST_ROOMS if address in THIS_COMPUTER else MOST_ROOMS_FROM_AFAR
        if len(self._live) >= most:
            raise RefusedError("full", f"The app has {most} rooms open. Close one of them first.")
        self.door.spend(ROOMS, address)
        codes = ("".join(secrets.choice(LETTERS) for _ in range(CODE_LENGTH)) for _ in count())
        taken = self._live.keys() | self._store.unreadable.keys()
        code, key = next(it for it in codes if it not in taken), secrets.token_hex(16)
        room = Room(code, digest_of(key), Roster(), Switches(), Clock())
        live = self._live[code] = LiveRoom(room, time.time(), self._store, self._work)
        live.changed()
        await live.save()
        return live, key

    def of_teacher(self, teach: Teach, address: str) -> LiveRoom:
        live = self._live.get(teach.code)
        if live and secrets.compare_digest(live.room.teacher, digest_of(teach.key)):
            return live
        self.door.spend(WRONG_CODES, address)
        if fault := self._store.unreadable.get(teach.code):
            # The fault names a path, which is no business of another computer's.
            details = fault if address in THIS_COMPUTER else "The app's output says why."
            raise RefusedError(
                "damaged", f"The file of room {teach.code} cannot be read. {details}"
            )
        raise RefusedError("code", "Your last room has been closed, or has expired.")

    def of_student(self, join: Join, address: str) -> tuple[LiveRoom, int]:
        """One who has been in before always gets back in."""
        code = join.code.strip().upper()
        live = self._live.get(code)
        if live and (number := live.room.roster.find(join.key)) is not None:
            return live, number
        self.door.check(WRONG_CODES, address)
        if live is None:
            self.door.spend(WRONG_CODES, address)
            if code in self._store.unreadable:
                lost = f"The file of room {code} cannot be read. Ask your teacher for a new code."
                raise RefusedError("damaged", lost)
            raise RefusedError("code", f"No room has the code {code}. Check it against the screen.")
        if not live.room.switches.locked:
            self.door.spend(STUDENTS, address)
        return live, live.room.admit(join.key)

    async def close(self, live: LiveRoom, why: str) -> None:
        self._live.pop(live.room.code, None)
        await live.close(why)

    async def sweep(self) -> None:
        for live in [it for it in self._live.values() if has_expired(it.changed_at)]:
            await self.close(live, f"This room has expired, after {HOURS_KEPT} hours unused.")
        self._store.sweep()

    async def _keep(self) -> None:
        for saves in count(1):
            await asyncio.sleep(SAVE_EVERY)
            for live in self._live.values():
                live.tick()
            await self._save()
            if saves % SAVES_TO_A_SWEEP == 0:
                await self.sweep()

    async def _save(self) -> None:
        for live in [*self._live.values()]:
            await live.save()
