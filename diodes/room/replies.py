"""What a room sends to a browser. A view is whole, so only the latest one matters."""

from typing import Literal, TypeAlias

from msgspec import Struct

Cause: TypeAlias = Literal[
    "code", "busy", "locked", "full", "replaced", "closed", "damaged", "rule"
]


class Record(Struct, rename="camel"):
    """Part of a reply, or of a room as it is stored."""


class Reply(Record, tag=str.lower):
    """Its `type` is its name in lower case."""


class Pong(Reply):
    pass


class Notice(Reply):
    """Why a request had no effect. `about` is that request's type."""

    text: str
    about: str = ""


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
    """While the clock `is_running`, the phone counts on from the time in the activity's view."""

    name: str
    removed: bool
    switches: Switches
    is_running: bool
    activity: Record | None


class Welcome(Reply):
    """To the teacher."""

    code: str
    key: str


class Invitation(Reply):
    """`qr` is a picture of `link`, as a data address.

    `hosts` are the addresses that the link could carry, each with its network's name. The teacher
    has `chosen` one, or leaves it to the server. A computer with none at all `is_offline`.
    """

    link: str
    qr: str
    hosts: dict[str, str]
    chosen: str | None
    is_offline: bool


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
