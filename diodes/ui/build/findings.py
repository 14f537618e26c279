"""What Build says of its puzzle: how many solutions it has, and what they all share."""

from functools import partial

from diodes.board import payload
from diodes.board.messages import FindingsData
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis
from diodes.model.words import counted
from diodes.server.jobs import Job
from diodes.solvers.solutions import Count, Counting
from diodes.ui.shell import current
from diodes.ui.shell.analysis import TIME_LIMIT, choices, why
from diodes.ui.shell.text import isolated

MOST_COUNTED = 1000


class CountJob(Job[Count]):
    def __init__(self, puzzle: Puzzle) -> None:
        super().__init__(partial(Counting, puzzle, MOST_COUNTED, TIME_LIMIT))


def count_of(puzzle: Puzzle, analysis: Analysis | None) -> CountJob | None:
    """The count of solutions, once the analysis has shown that there may be several."""
    if analysis is None or analysis.status != "solved" or analysis.unique:
        return None
    count = current.kept(CountJob, lambda: CountJob(puzzle))
    count.work()
    return count


def findings_data(
    puzzle: Puzzle, analysis: Analysis | None, count: Count | None = None
) -> FindingsData | None:
    if analysis is None:
        return None
    network = puzzle.network
    headline, details = summary(puzzle, analysis, count)
    return {
        "status": analysis.status,
        "headline": headline,
        "details": isolated(details),
        "rows": list(analysis.table.rows) if analysis.table else None,
        "alwaysBlocked": payload.arc_numbers(network, analysis.always_blocked or ()),
        "alwaysOpen": payload.arc_numbers(network, analysis.always_open or ()),
        "choices": choices(puzzle, analysis),
        "conflict": payload.pair_numbers(network, analysis.conflict or ()),
        "minimal": bool(analysis.minimal),
    }


def summary(puzzle: Puzzle, analysis: Analysis, count: Count | None) -> tuple[str, str]:
    """A headline, and a few sentences on whatever the time limit let the analysis settle."""
    if analysis.status != "solved":
        headline = "No solution." if analysis.status == "impossible" else "Not settled."
        return headline, why(analysis)
    if analysis.unique or count == Count(1, exact=True):
        pins = "With the locks, the table pins" if puzzle.given else "The table pins"
        return "Exactly one solution.", f"{pins} down every arc."
    facts = []
    if analysis.always_blocked is not None and analysis.always_open is not None:
        certain = len(analysis.always_blocked) + len(analysis.always_open)
        facts.append(f"They agree on {certain:,} of {counted(len(puzzle.network.arcs), 'arc')}.")
    measured, nodes = len(puzzle.table.measurements), len(puzzle.network.nodes)
    if analysis.table is not None and (hidden := nodes * (nodes - 1) - measured):
        implied = len(analysis.table.measurements) - measured
        facts.append(
            f"The rest of the table settles {implied:,} of {counted(hidden, 'hidden cell')}."
        )
    fewest, most = analysis.fewest_diodes, analysis.most_diodes
    if fewest is not None and most is not None:
        span = "" if fewest == most else f"{fewest} to "
        facts.append(f"A solution has {span}{counted(most, 'diode')}.")
    if analysis.reason:
        facts.append(f"There was no time for more in {TIME_LIMIT} s.")
    return _how_many(analysis, count), " ".join(facts)


def _how_many(analysis: Analysis, count: Count | None) -> str:
    if count is None or count.found < 2:
        return "More than one solution." if analysis.unique is False else "Solvable."
    if count.found > MOST_COUNTED:
        return f"There are over {MOST_COUNTED:,} solutions."
    return f"There are {'' if count.exact else 'at least '}{count.found:,} solutions."
