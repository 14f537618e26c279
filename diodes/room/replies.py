"""What a room sends to a browser. A view is whole, so only the latest one matters."""

from typing import Literal, TypeAlias

from msgspec import Struct

Cause: TypeAlias = Literal["code", "busy", "locked", "full", "replaced", "closed", "rule"]


class Record(Struct, rename="camel"):
    """Part of a reply, or of a room as it is stored."""


class Reply(Record, tag=str.lower):
    """Its `type` is its name in lower case."""


class Pong(Reply):
    pass


class Notice(Reply):
    """Why a request had no effect."""

    text: str


class Refusal(Reply):
    """The last message on a socket."""

    cause: Cause
    text: str


class RefusedError(Exception):
    def __init__(self, cause: Cause, text: str) -> None:
        self.reply = Refusal(cause, text)


class Switches(Record):
    """`names` lets students type theirs. While `choosing`, the projector shows how to join."""

    paused: bool = False
    hints: bool = True
    locked: bool = False
    names: bool = False
    choosing: bool = True


class StudentView(Reply):
    name: str
    removed: bool
    switches: Switches
    activity: Record | None


class Welcome(Reply):
    """To the teacher. `qr` is a picture of `link`, as a data address."""

    code: str
    key: str
    link: str
    qr: str


class TeacherView(Reply):
    """`newest` are the names of the last to join. `warning` says that the room is not saved."""

    switches: Switches
    joined: int
    away: int
    newest: list[str]
    activity: Record | None
    busy: bool
    warning: str | None


class RollEntry(Record):
    student: int
    name: str
    connected: bool
    removed: bool
    state: str


class RollCall(Reply):
    students: list[RollEntry]


class Results(Reply):
    csv: str


class Workbook(Reply):
    """It is sent as base64."""

    xlsx: bytes
