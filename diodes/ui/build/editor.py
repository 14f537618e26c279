"""Build's board, with what has been worked out about the puzzle on it."""

from diodes.board.messages import Stamp
from diodes.model.measuring import Advice, Repair
from diodes.model.puzzle import Puzzle
from diodes.ui.board import modes
from diodes.ui.build.findings import findings_data
from diodes.ui.build.suggestions import advice_data, repair_data, suggestion_for
from diodes.ui.shell.analysis import analysis_of
from diodes.ui.shell.waiting import see_through


def show(puzzle: Puzzle | None, stamp: Stamp) -> None:
    """Comes last on the page, because it finishes any work that is still to do."""
    if puzzle is None:
        modes.BUILD.show({"stamp": stamp, "findings": None, "repair": None, "advice": None})
        return
    analysis = analysis_of(puzzle)
    known = analysis.known
    suggestion = suggestion_for(puzzle, known)
    found = suggestion.result if suggestion else None
    modes.BUILD.show(
        {
            "stamp": stamp,
            "findings": findings_data(puzzle, known),
            "repair": repair_data(puzzle, found) if isinstance(found, Repair) else None,
            "advice": advice_data(puzzle, found, known) if isinstance(found, Advice) else None,
        }
    )
    if suggestion:
        see_through(suggestion)
    see_through(analysis)
