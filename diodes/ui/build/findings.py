"""What Build says of its puzzle: how many solutions it has, and what they all share."""

from dataclasses import replace
from functools import partial

from diodes.board import payload
from diodes.board.messages import FindingsData
from diodes.board.verdicts import MOST_COUNTED, marked_cells, summary
from diodes.game.grading import Difficulty
from diodes.model.measuring import Repair
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis
from diodes.server.jobs import Job
from diodes.solvers.solutions import Count, Counting
from diodes.ui.shell import current
from diodes.ui.shell.analysis import TIME_LIMIT, choices
from diodes.ui.shell.grading import level_in_words, warning_in_words
from diodes.ui.shell.text import isolated

# Short, since the advice waits for the count.
SECONDS_TO_COUNT = 2


class CountJob(Job[Count]):
    def __init__(self, puzzle: Puzzle) -> None:
        super().__init__(partial(Counting, puzzle, MOST_COUNTED, SECONDS_TO_COUNT))


def count_of(puzzle: Puzzle, analysis: Analysis | None) -> CountJob | None:
    """The count of solutions, once the analysis has shown that there may be several."""
    if analysis is None or analysis.status != "solved" or analysis.unique:
        return None
    count = current.kept(CountJob, lambda: CountJob(puzzle))
    count.work()
    return count


def shorter_repair(repair: Repair, analysis: Analysis | None) -> Repair:
    """Both searches have a time limit, and the analysis's may have found fewer cells to doubt."""
    if analysis and analysis.doubted and len(analysis.doubted) < len(repair.doubted):
        return replace(repair, doubted=analysis.doubted, doubts=(), alternative=None)
    return repair


def findings_data(
    puzzle: Puzzle,
    analysis: Analysis | None,
    count: Count | None = None,
    repair: Repair | None = None,
    difficulty: Difficulty | None = None,
) -> FindingsData | None:
    if analysis is None:
        return None
    network = puzzle.network
    no_time = f"There was no time for more in {TIME_LIMIT} s."
    headline, details = summary(puzzle, analysis, count, cut_short=no_time)
    if analysis.minimal is False and repair and repair.doubted:
        # The page names the repair's cells next, and they may differ from the analysis's own.
        analysis, details = replace(analysis, doubted=repair.doubted), "That is proved."
    return {
        "status": analysis.status,
        "headline": headline,
        "details": isolated(details),
        "rows": list(analysis.table.rows) if analysis.table else None,
        "alwaysBlocked": payload.arc_numbers(network, analysis.always_blocked or ()),
        "alwaysOpen": payload.arc_numbers(network, analysis.always_open or ()),
        "choices": choices(puzzle, analysis),
        "conflict": payload.pair_numbers(network, marked_cells(analysis)),
        "minimal": bool(analysis.minimal),
        "level": level_in_words(puzzle, analysis, difficulty) if difficulty else "",
        "warning": warning_in_words(puzzle, analysis, difficulty) if difficulty else "",
    }
