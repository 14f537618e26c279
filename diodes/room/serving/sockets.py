"""The one socket that teachers and students both connect to."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
from functools import partial
from typing import Any, NoReturn
from urllib.parse import urlsplit

import msgspec
from starlette.types import Receive, Scope, Send
from starlette.websockets import WebSocket, WebSocketDisconnect

from diodes.model.errors import InputError
from diodes.room import requests
from diodes.room.invitation import invitation_to
from diodes.room.replies import Notice, Pong, Refusal, RefusedError, Welcome
from diodes.room.room import Room
from diodes.room.serving import limits
from diodes.room.serving.live import LiveRoom
from diodes.room.serving.rooms import Rooms
from diodes.room.serving.seat import Seat, as_text

# The projector's views are at least this many seconds apart, and its clock is read at each tick.
PROJECTOR_REST, PROJECTOR_TICK = 0.05, 0.25
# How often to look whether this computer has moved to another network.
SECONDS_BETWEEN_LOOKS = 3
HELLO, FROM_STUDENT, FROM_TEACHER = map(
    msgspec.json.Decoder, (requests.Hello, requests.FromStudent, requests.FromTeacher)
)
GONE = (WebSocketDisconnect, RuntimeError, OSError)


class RoomSocket:
    def __init__(self, rooms: Rooms) -> None:
        self._rooms = rooms

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        socket = WebSocket(scope, receive, send)
        if not is_our_page(socket.headers.get("origin", ""), socket.headers.get("host", "")):
            await socket.close()
            return
        _refuse_large_frames(receive)
        with suppress(*GONE):
            await socket.accept()
            try:
                refusal = await Visit(socket, self._rooms).run()
            except RefusedError as error:
                refusal = error.reply
            await socket.send_text(as_text(refusal))
            await socket.close()


def is_our_page(origin: str, host: str) -> bool:
    try:
        page = urlsplit(origin).netloc
    except ValueError:
        return False
    return bool(page) and page.lower() == host.lower()


def _refuse_large_frames(receive: Any) -> None:
    """The server would first read up to Streamlit's 200 MB. ASGI has no way to lower that, so this
    reaches into Uvicorn. If that has changed, a message is still refused once it has been read."""
    with suppress(AttributeError):
        receive.__self__.conn.max_message_size = 2 * limits.TEACHER_BYTES


class Visit:
    def __init__(self, socket: WebSocket, rooms: Rooms) -> None:
        self._socket, self._rooms, self._seat = socket, rooms, Seat()
        self._address = socket.client.host if socket.client else ""
        self._messages = limits.Allowance(limits.MESSAGES)

    async def run(self) -> Refusal:
        self._rooms.door.spend(limits.SOCKETS, self._address)
        try:
            async with asyncio.timeout(limits.SECONDS_TO_SAY_HELLO):
                hello = await self._read(HELLO, limits.STUDENT_BYTES)
        except TimeoutError:
            return Refusal("busy", "The browser did not say which room it wants.")
        if isinstance(hello, requests.Join):
            return await self._study(*self._rooms.of_student(hello, self._address))
        if isinstance(hello, requests.Teach):
            live, key = self._rooms.of_teacher(hello, self._address), hello.key
        else:
            live, key = await self._rooms.open(self._address)
        self._seat.tell(Welcome(live.room.code, key))
        return await self._teach(live, hello.address)

    async def _study(self, live: LiveRoom, number: int) -> Refusal:
        seat, view = self._seat, partial(live.room.for_student, number)
        live.seat_student(number, seat)
        try:
            hear = partial(live.hear_student, number, seat)
            listening = self._listen(FROM_STUDENT, limits.STUDENT_BYTES, hear)
            return await _first_of(listening, seat.serve(self._socket.send_text, view))
        finally:
            live.unseat_student(number, seat)

    async def _teach(self, live: LiveRoom, page: str) -> Refusal:
        async def hear(request: requests.Request) -> None:
            if isinstance(request, requests.Close):
                await self._rooms.close(live, "The teacher has closed this room.")
            elif isinstance(request, requests.Invite):
                live.room.host = request.host
                live.changed()
                host_chosen.set()
            else:
                await live.hear_teacher(seat, request)

        seat, send, host_chosen = self._seat, self._socket.send_text, asyncio.Event()
        live.teachers.add(seat)
        try:
            telling = seat.serve(send, live.for_teacher, PROJECTOR_REST, PROJECTOR_TICK)
            listening = self._listen(FROM_TEACHER, limits.TEACHER_BYTES, hear)
            return await _first_of(listening, telling, self._invite(live.room, page, host_chosen))
        finally:
            live.teachers.discard(seat)

    async def _invite(self, room: Room, page: str, host_chosen: asyncio.Event) -> NoReturn:
        """Tells the teacher the link for phones, and again whenever it changes."""
        told = None
        while True:
            host_chosen.clear()
            now = await asyncio.to_thread(invitation_to, room.code, page, self._address, room.host)
            if now != told:
                self._seat.tell(told := now)
            with suppress(TimeoutError):
                async with asyncio.timeout(SECONDS_BETWEEN_LOOKS):
                    await host_chosen.wait()

    async def _listen(
        self,
        decoder: msgspec.json.Decoder[Any],
        most_bytes: int,
        hear: Callable[[requests.Request], Awaitable[None]],
    ) -> Refusal:
        while True:
            request = await self._read(decoder, most_bytes)
            try:
                if isinstance(request, requests.Ping):
                    self._seat.tell(Pong())
                else:
                    await hear(request)
            except InputError as error:
                self._seat.tell(Notice(str(error), about=type(request).__name__.lower()))

    async def _read(self, decoder: msgspec.json.Decoder[Any], most_bytes: int) -> Any:
        message = await self._socket.receive()
        if message["type"] == "websocket.disconnect":
            raise WebSocketDisconnect
        self._messages.spend()
        content = message.get("bytes") or (message.get("text") or "").encode()
        if len(content) > most_bytes:
            raise RefusedError("rule", f"A message may have at most {most_bytes:,} bytes.")
        try:
            return decoder.decode(content)
        except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
            raise RefusedError("rule", f"A message was not understood: {error}") from error


async def _first_of(*parts: Coroutine[None, None, Refusal]) -> Refusal:
    tasks = [asyncio.create_task(part) for part in parts]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        return done.pop().result()
    finally:
        for task in tasks:
            # Asking for the exception keeps asyncio from logging it as unseen.
            if not task.cancel() and not task.cancelled():
                task.exception()
