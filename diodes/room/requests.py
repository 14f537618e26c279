"""What a browser may send to a room. Nodes and arcs are indices, as in `board/messages.py`."""

from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, Struct

from diodes.board.messages import PuzzleData

Count: TypeAlias = Annotated[int, Meta(ge=0, le=1_000_000)]
Indices: TypeAlias = list[Count]
Key: TypeAlias = Annotated[str, Meta(min_length=16, max_length=64)]
Code: TypeAlias = Annotated[str, Meta(max_length=16)]
Kind: TypeAlias = Literal["race", "duel", "copies", "hunt"]
Switch: TypeAlias = Literal["paused", "hints", "locked", "names", "choosing"]


class Request(Struct, tag=str.lower, rename="camel"):
    """Its `type` is its name in lower case."""


class Join(Request):
    """A student's first message. The browser makes up the `key`, and keeps it to come back with."""

    code: Code
    key: Key


class Open(Request):
    """A teacher's first message. `address` is the app's, as the teacher's browser has it."""

    address: Annotated[str, Meta(max_length=300)]


class Teach(Open):
    """The same, for a room that is open already."""

    code: Code
    key: Key


class Ping(Request):
    """A phone that has slept cannot otherwise tell whether its socket still leads anywhere."""


class Rename(Request):
    name: str


class Move(Request):
    """A student's part in the activity with this id. Each is whole, so it is safe to send twice."""

    activity: str


class Here(Move):
    """The activity is on the student's screen. An open socket may be a sleeping phone's."""


class Position(Move):
    """`moves` counts all that the student has made, which puts positions in order.

    `at` is the time of the last one, by the phone's copy of the room's clock.
    """

    blocked: Indices
    opened: Indices
    moves: Count
    hints: Count = 0
    stuck: bool = False
    won: bool = False
    at: float | None = None


class Vote(Move):
    """What the `choice` holds depends on the ballot."""

    ballot: Count
    choice: Annotated[Indices, Meta(max_length=8)]


class Mend(Move):
    round: Count
    blocked: Indices


class Start(Request):
    """On a new puzzle of a `level`, or else on the teacher's own, which a hunt gives `faults`.

    In a duel, the solver has so many `iterations` a round.
    """

    kind: Kind
    level: str | None = None
    puzzle: PuzzleData | None = None
    faults: Count = 1
    iterations: Annotated[int, Meta(ge=1, le=1000)] = 30


class Step(Request):
    """An action that the activity offers, perhaps `on` an arc, a wire, a cell or a call."""

    action: str
    on: Indices = []


class Set(Request):
    switch: Switch
    on: bool


class Remove(Request):
    student: Count
    removed: bool


class Invite(Request):
    """Has the link carry this address of the computer's. None leaves the choice to the server."""

    host: Annotated[str, Meta(max_length=300)] | None


class Roll(Request):
    """Asks for the list of students."""


class Download(Request):
    format: Literal["csv", "xlsx"] = "csv"


class Close(Request):
    pass


Hello: TypeAlias = Join | Open | Teach
FromStudent: TypeAlias = Ping | Rename | Here | Position | Vote | Mend
FromTeacher: TypeAlias = Ping | Start | Step | Set | Remove | Invite | Roll | Download | Close
