"""What Python gives the game, and what the game may ask of `diodes/server/`."""

from typing import NotRequired, TypeAlias, TypedDict

from diodes.board.messages import DraftData, Pair, PuzzleData, RunData

# A puzzle of the stock: its shape, title and table.
StockEntry: TypeAlias = tuple[str, str, str]


class ShapeData(TypedDict):
    names: list[str]
    points: list[list[float]]
    wires: list[Pair]


class StockData(TypedDict):
    """`levels` has the puzzles from no. 1 on, and `days` those of dates such as 2026-12-28."""

    shapes: dict[str, ShapeData]
    levels: dict[str, list[StockEntry]]
    days: dict[str, StockEntry]
    duels: dict[str, list[StockEntry]]


class LessonData(TypedDict):
    puzzle: PuzzleData
    sentence: str


class ChapterData(TypedDict):
    title: str
    idea: str
    lessons: list[LessonData]


class HuntLevel(TypedDict):
    """Each shape has its name as its title."""

    mostFaults: int
    shapes: list[PuzzleData]


class HuntData(TypedDict):
    """The plan is the answer of the `drawing`, and the `number` picks the faults."""

    drawing: PuzzleData
    mostFaults: int
    number: int


class LessonRun(TypedDict):
    """`copies` has the bits of `CopyData` for each cell, under a key such as "0,3"."""

    puzzle: PuzzleData
    run: RunData
    copies: dict[str, str | None]


class LearnData(TypedDict):
    square: PuzzleData
    full: PuzzleData
    halfHidden: PuzzleData
    ring: PuzzleData
    solving: LessonRun


class GameData(TypedDict):
    """All that the game needs to play with no server. `own` has a teacher's puzzles, in order."""

    stock: StockData
    path: list[ChapterData]
    own: list[PuzzleData]
    huntLevels: dict[str, HuntLevel]
    firstHunt: HuntData
    learn: LearnData


class PageData(TypedDict):
    """A `served` page has the app behind it. One that is `installable` has a service worker.

    In a lone file, which no server compresses, the `game` is base64 of its deflated JSON. A
    teacher's `own` puzzles stay readable.
    """

    game: GameData | str
    own: list[PuzzleData]
    served: bool
    installable: bool


class MountData(TypedDict):
    """For the Streamlit page. `draft` stands in for a browser that has saved none."""

    draft: DraftData | None


class DealRequest(TypedDict):
    """`level` may also be "paper", for one of the paper's kind."""

    level: str
    number: int
    edition: int


class FileRequest(TypedDict):
    """For a worksheet of these puzzles, or a copy of the game with them added."""

    puzzles: list[PuzzleData]


class LinkRequest(TypedDict):
    link: str


class LinkReply(TypedDict):
    """The link as other devices can follow it, and its QR code as the address of a picture."""

    link: str
    qrCode: NotRequired[str]
