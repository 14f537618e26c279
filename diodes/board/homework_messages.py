"""What a homework site holds, and what the teacher's browser keeps of an assignment."""

from typing import TypedDict

from diodes.board.messages import GivenData, PuzzleData


class HomeworkTask(TypedDict):
    """One student's puzzle: its place in the site's `boards`, and all of its table's rows."""

    board: int
    table: str
    given: GivenData | None


class HomeworkEntry(TypedDict):
    tag: str
    tasks: list[HomeworkTask]


class HomeworkData(TypedDict):
    """Each student's entry is under a digest of the `salt` and their id."""

    title: str
    hints: bool
    salt: str
    boards: list[PuzzleData]
    students: dict[str, HomeworkEntry]


class KeptAssignment(TypedDict):
    """`packed` is the assignment file, compressed and in base 64."""

    name: str
    label: str
    packed: str


class KeeperData(TypedDict):
    """An assignment to `keep`, the name of one that is `wanted`, and names to `forget`."""

    session: str
    keep: KeptAssignment | None
    wanted: str | None
    forget: list[str]


class KeeperReport(TypedDict):
    """`labels` has all that are kept, by name, the newest first. Storage would not take those
    that are `refused`."""

    session: str
    labels: dict[str, str]
    wanted: KeptAssignment | None
    refused: list[str]
