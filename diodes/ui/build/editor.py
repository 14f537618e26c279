"""Build's board, with what has been worked out about the puzzle on it."""

from diodes.board.messages import BuildData, Stamp
from diodes.draft.draft import Draft
from diodes.model.measuring import Advice, Repair
from diodes.ui.board import modes
from diodes.ui.build.findings import count_of, findings_data, shorter_repair
from diodes.ui.build.suggestions import advice_data, repair_data, suggestion_for
from diodes.ui.shell.analysis import analysis_of
from diodes.ui.shell.faults import fault_search
from diodes.ui.shell.grading import grading_of
from diodes.ui.shell.waiting import see_through


def show(draft: Draft | None, stamp: Stamp) -> None:
    """Comes last on the page, because it finishes any work that is still to do."""
    data: BuildData = {"stamp": stamp, "findings": None, "repair": None, "advice": None}
    if draft is None:
        modes.BUILD.show(data)
        return
    puzzle, analysis = draft.puzzle, analysis_of(draft.puzzle)
    known = analysis.known
    search = fault_search(draft) if draft.typed and known and known.status == "solved" else None
    suggestion = None if search else suggestion_for(puzzle, known)
    found = search.advice if search else suggestion and suggestion.result
    count = count_of(puzzle, known)
    repair = shorter_repair(found, known) if isinstance(found, Repair) else None
    grading = grading_of(puzzle, known)
    data["findings"] = findings_data(
        puzzle, known, count.result if count else None, repair, grading.result if grading else None
    )
    if repair:
        data["repair"] = repair_data(puzzle, repair)
    elif isinstance(found, Advice):
        data["advice"] = advice_data(puzzle, found, known, search.most if search else None)
    modes.BUILD.show(data)
    if count:
        see_through(count)
    if grading:
        see_through(grading)
    if search:
        search.finish()
    if suggestion:
        see_through(suggestion)
    see_through(analysis)
