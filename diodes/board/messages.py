"""What crosses between Python and the board. `…Data` goes to the browser, and a `…Report` back.

Nodes and arcs are indices, so that names stay data. Wire w has arcs 2w, as written, and 2w + 1.
A report's `at` makes it differ from the last, since Streamlit passes on only changes.
"""

from typing import Literal, NotRequired, TypeAlias, TypedDict

Arcs: TypeAlias = list[int]
Pair: TypeAlias = list[int]
# Which state of the draft this is: how many changes Python has made, and how many the browser.
Stamp: TypeAlias = list[int]
Shown: TypeAlias = Literal["solver", "answer", "hand", "plan", "variation"]
ChangeKind: TypeAlias = Literal["edit", "link", "quiet"]


class CountData(TypedDict):
    min: int
    max: int | None


class GivenData(TypedDict):
    """Each list is in rising order, and at least one has an arc."""

    blocked: Arcs
    open: Arcs


class PuzzleData(TypedDict):
    """`given` is absent or None unless the puzzle gives an arc."""

    title: str
    names: list[str]
    points: list[list[float]]
    wires: list[Pair]
    rows: list[str]
    answer: Arcs | None
    count: CountData | None
    given: NotRequired[GivenData | None]


class SolverData(TypedDict, total=False):
    method: str
    seed: int
    beta: float
    max_iterations: int
    time_limit: float
    measured_only: bool
    shortcuts: bool
    min_cut: bool


class DraftData(PuzzleData):
    """`diodes/draft/draft.py` explains each field."""

    typed: bool
    spare: list[str] | None
    covered: list[str] | None
    hand: Arcs
    variation: Arcs | None
    shown: Shown | None
    solver: SolverData
    watched: bool
    faults: int


class ChangeData(TypedDict):
    """An edit is a step of undo. A link also sets own work aside, and a quiet change is no step."""

    number: int
    keys: list[str]
    kind: ChangeKind


class ShellData(TypedDict):
    """`changes` are those of Python's that the browser has not confirmed, and `draft` their result.

    `stamp` is None until the browser has reported. If `linkOpened`, the query has done its job.
    """

    session: str
    stamp: Stamp | None
    draft: DraftData | None
    changes: list[ChangeData]
    linkOpened: bool


class ShellReport(TypedDict):
    """`browser` is a secret that names the browser. `query` is what its address bar has."""

    session: str
    browser: str
    query: str
    stamp: Stamp
    draft: DraftData
    at: float


class AddressData(TypedDict):
    query: str


class CopyFieldData(TypedDict):
    text: str
    label: str


class FindingsData(TypedDict):
    """`rows` is the table with the cells that all solutions agree on filled in.

    `level` and `warning` are empty until the puzzle has been graded.
    """

    status: str
    headline: str
    details: str
    rows: list[str] | None
    alwaysBlocked: Arcs
    alwaysOpen: Arcs
    choices: Arcs
    conflict: list[Pair]
    minimal: bool
    level: str
    warning: str


class DoubtData(TypedDict):
    """`cell` cannot hold together with the others of `conflict`."""

    cell: Pair
    conflict: list[Pair]
    reason: str


class RepairData(TypedDict):
    """`alternative` is another set of the same size, or empty."""

    words: str
    doubts: list[DoubtData]
    alternative: list[Pair]


class AdviceData(TypedDict):
    """`prospects` say what current, and then no current, would rule out."""

    cell: Pair | None
    words: str
    prospects: list[str]


class BuildData(TypedDict):
    stamp: Stamp
    findings: FindingsData | None
    repair: RepairData | None
    advice: AdviceData | None


class HistoryData(TypedDict):
    """`concur` is x^B for each frame and arc, as 16-bit integers in base 64."""

    iterations: list[int]
    concur: str
    error: list[float]
    stride: int
    settled: Arcs


class RunData(HistoryData):
    """`found` is the frame of the solution."""

    id: str
    found: int | None
    threshold: float | None


class CopyData(TypedDict):
    """`bits` has one for each frame and arc, in base 64. None if the cell has no copy."""

    cell: Pair
    bits: str | None


class SolveData(TypedDict):
    puzzle: PuzzleData
    animated: bool
    run: RunData | None
    placement: Arcs | None
    conflict: list[Pair]
    reason: str | None
    copy: CopyData | None


class SolveReport(TypedDict):
    """`cell` is the one whose copy is wanted."""

    run: str
    cell: Pair | None
    playedOut: bool


class VerifyData(TypedDict):
    """`solution` is the solver's, and `faults` are the plan's. The graph listens on `channel`."""

    puzzle: PuzzleData
    solution: Arcs | None
    channel: str
    choices: Arcs
    conflict: list[Pair]
    faults: Arcs


class NotebookData(TypedDict):
    """`Scene`, in `diodes/notebook/scenes.py`, explains each field."""

    puzzle: PuzzleData
    blocked: Arcs
    isPlacement: bool
    alwaysOpen: Arcs
    implied: list[str] | None
    broken: list[Pair]


class MeasureData(TypedDict):
    """`cell` is the one to measure next, and `fewest` faults explain the readings so far."""

    stamp: Stamp
    cell: Pair | None
    fewest: int


class ClassData(TypedDict):
    """`address` is the page's own. If no phone can reach the app, `command` opens it to them.

    `own` is the puzzle on Build, and without one `ownFault` says why. A link may ask that the
    room `startsOnOwn`.
    """

    address: str
    command: str | None
    own: PuzzleData | None
    ownFault: str
    startsOnOwn: bool
