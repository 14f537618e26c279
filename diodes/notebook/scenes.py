"""What to show of each kind of object: its words, and the marks on its network and its table."""

from collections.abc import Sequence
from dataclasses import dataclass

from diodes.board.verdicts import effort, marked_cells, summary, why
from diodes.model.network import Arc
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis, History, Result
from diodes.model.table import Cell, Table
from diodes.model.verification import Verification, verify
from diodes.model.words import counted, listed


@dataclass(frozen=True)
class Scene:
    """If `is_placement`, `blocked` are all the diodes, and otherwise only those known so far.

    `implied` is the table with the cells that all solutions agree on filled in. `broken` cells are
    those that a placement gets wrong, or without a placement, those that clash.
    """

    puzzle: Puzzle
    headline: str
    details: str
    blocked: Sequence[Arc]
    is_placement: bool = False
    always_open: Sequence[Arc] = ()
    implied: Table | None = None
    broken: Sequence[Cell] = ()
    history: History | None = None


def scene_of(shown: object) -> Scene | None:
    """None for an object that was made by hand, with no puzzle to draw it on."""
    match shown:
        case Puzzle():
            return _question(shown)
        case Verification():
            return _verification(shown)
        case Result(puzzle=Puzzle() as puzzle):
            return _result(puzzle, shown)
        case Analysis(puzzle=Puzzle() as puzzle):
            return _analysis(puzzle, shown)
        case History(puzzle=Puzzle() as puzzle):
            return _history(puzzle, shown)
    return None


def _question(puzzle: Puzzle) -> Scene:
    """It leaves the answer out, so that a notebook can set the puzzle."""
    network = puzzle.network
    sizes = [
        counted(len(network.nodes), "node"),
        counted(len(network.wires), "wire"),
        counted(puzzle.table.measured, "measurement"),
        *([counted(len(puzzle.given), "given arc")] if puzzle.given else []),
    ]
    rule = f" It asks for {puzzle.diode_count}." if puzzle.diode_count else ""
    return Scene(
        puzzle, f"{puzzle.title or 'A puzzle'}:", f"{listed(sizes)}.{rule}", puzzle.given_blocked
    )


def _verification(checked: Verification) -> Scene:
    headline = "Verified." if checked.ok else "Not a solution."
    return Scene(
        checked.puzzle,
        headline,
        str(checked),
        checked.blocked,
        is_placement=True,
        broken=checked.broken,
    )


def _result(puzzle: Puzzle, result: Result) -> Scene:
    if result.blocked is None:
        headline = f"{result.status.capitalize()}."
        return Scene(
            puzzle, headline, why(result), puzzle.given_blocked, broken=marked_cells(result)
        )
    details = f"A placement of {counted(len(result.blocked), 'diode')} was found {effort(result)}."
    return Scene(puzzle, "Solved.", details, result.blocked, is_placement=True)


def _analysis(puzzle: Puzzle, analysis: Analysis) -> Scene:
    headline, details = summary(puzzle, analysis, cut_short=analysis.reason or "")
    return Scene(
        puzzle,
        headline,
        details,
        analysis.always_blocked or puzzle.given_blocked,
        is_placement=bool(analysis.unique) and analysis.always_blocked is not None,
        always_open=analysis.always_open or (),
        implied=analysis.table,
        broken=marked_cells(analysis),
    )


def _history(puzzle: Puzzle, history: History) -> Scene:
    """Its still picture is of the last frame."""
    if not history.concur.size:
        return Scene(puzzle, "A run.", "It has no frames to play.", puzzle.given_blocked)
    last = verify(puzzle, history.placement(-1))
    ending = "in a solution" if last.ok else "without a solution"
    details = f"After {counted(int(history.iterations[-1]), 'iteration')}, it ends {ending}."
    return Scene(
        puzzle,
        "A run.",
        details,
        last.blocked,
        is_placement=True,
        broken=last.broken,
        history=history,
    )
