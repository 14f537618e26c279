"""Verdicts in words, for the pages and for notebooks."""

from collections.abc import Sequence

from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis, Result
from diodes.model.table import Cell
from diodes.model.words import counted, duration, some_arrows
from diodes.solvers.solutions import Count

MOST_COUNTED = 1000


def marked_cells(verdict: Result | Analysis) -> Sequence[Cell]:
    """A conflict that was cut short can be the whole table, so the few doubted cells come first."""
    return verdict.doubted or verdict.conflict or ()


def why(verdict: Result | Analysis) -> str:
    """The reason for a verdict, as the pages give it."""
    if doubted := verdict.doubted:
        cells = "the marked cell" if len(doubted) == 1 else f"the {len(doubted):,} marked cells"
        return f"That is proved. Without {cells}, {some_arrows(doubted)}, there is a solution."
    if verdict.minimal is False:
        cells = counted(len(verdict.conflict or ()), "marked cell")
        return (
            f"That is proved: the {cells} cannot hold together. Fewer of them may be enough, "
            "since the search ended before it had narrowed them down."
        )
    return verdict.reason or ""


def effort(result: Result) -> str:
    if result.iterations:
        return f"in {counted(result.iterations, 'iteration')}"
    return f"in {duration(result.seconds)}" if result.iterations is None else "with no iterations"


def summary(
    puzzle: Puzzle, analysis: Analysis, count: Count | None = None, *, cut_short: str
) -> tuple[str, str]:
    """A headline, and a few sentences on whatever the time limit let the analysis settle.

    `cut_short` is the last sentence, if that was not everything.
    """
    if analysis.status != "solved":
        headline = "No solution." if analysis.status == "impossible" else "Not settled."
        return headline, why(analysis)
    if analysis.unique or count == Count(1, exact=True):
        pins = "With what is given, the table pins" if puzzle.given else "The table pins"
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
        facts.append(cut_short)
    return _how_many(analysis, count), " ".join(facts)


def _how_many(analysis: Analysis, count: Count | None) -> str:
    if count is None or count.found < 2:
        return "More than one solution." if analysis.unique is False else "Solvable."
    if count.found > MOST_COUNTED:
        return f"There are over {MOST_COUNTED:,} solutions."
    return f"There are {'' if count.exact else 'at least '}{count.found:,} solutions."
