"""What Build suggests: which measurements to doubt, or which cell to measure next."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from diodes.board import payload
from diodes.board.messages import AdviceData, DoubtData, RepairData
from diodes.model.measuring import Advice, Prospect, Repair
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis
from diodes.model.words import counted, some_arrows
from diodes.server.jobs import Job
from diodes.solvers.advice import Advising
from diodes.solvers.repair import Repairing
from diodes.ui.shell import current
from diodes.ui.shell.analysis import TIME_LIMIT
from diodes.ui.shell.text import in_place_of, isolated


@dataclass
class Suggestion:
    job: Job[Any] | None = None


def suggestion_for(puzzle: Puzzle, analysis: Analysis | None) -> Job[Any] | None:
    """The search for a `Repair` or an `Advice`, once the analysis has shown that one is of use."""
    mine, nodes = current.kept(Suggestion), len(puzzle.network.nodes)
    if mine.job is None and analysis is not None:
        if analysis.conflict:
            mine.job = Job(partial(Repairing, puzzle, TIME_LIMIT))
        elif analysis.status == "solved" and puzzle.table.measured < nodes * (nodes - 1):
            mine.job = Job(partial(Advising, puzzle, time_limit=TIME_LIMIT))
    if mine.job:
        mine.job.work()
    return mine.job


def repair_data(puzzle: Puzzle, repair: Repair) -> RepairData:
    numbers = partial(payload.pair_numbers, puzzle.network)
    doubts: list[DoubtData] = [
        {"cell": numbers([cell])[0], "conflict": numbers(conflict), "reason": isolated(reason)}
        for cell, conflict, reason in map(repair.why, repair.doubted)
    ]
    words = isolated(repair_words(repair))
    return {"words": words, "doubts": doubts, "alternative": numbers(repair.alternative or ())}


def repair_words(repair: Repair) -> str:
    if repair.blocked is None:
        return "No repair can help, since the diode count is impossible by itself."
    doubt, size = f"Doubt {some_arrows(repair.doubted)}, and the rest holds.", len(repair.doubted)
    if not repair.fewest:
        bound = f", but not under {repair.at_least:,}" if repair.at_least > 1 else ""
        return f"{doubt} That is the best found in {TIME_LIMIT} s. Fewer may do{bound}."
    fewest = f"{doubt} That is the fewest." if size > 1 else doubt
    other = f"set of {size:,}" if size > 1 else "single cell"
    if repair.alternative:
        example = in_place_of(repair.alternative, repair.doubted)
        return f"{fewest} Another {other} would also do: {example}."
    if repair.unique:
        return f"{fewest} No other {other} would do."
    return f"{fewest} There was no time to tell whether another {other} would do."


def advice_data(
    puzzle: Puzzle, advice: Advice, analysis: Analysis | None, faults: int | None = None
) -> AdviceData | None:
    """`faults` is the most that a plan may have. None if time ran out before there was advice."""
    near = "" if faults is None else f" within {counted(faults, 'fault')} of the plan"
    if not (advice.cell and advice.if_current and advice.if_no_current):
        words = f"Every solution{near} gives the same table."
        return {"cell": None, "words": words, "prospects": []} if advice.complete else None
    tables = counted(advice.tables, "full table")
    return {
        "cell": payload.pair_numbers(puzzle.network, [advice.cell])[0],
        "words": f"Of {'the' if advice.complete else 'a sample of'} {tables} that fit{near}:",
        "prospects": [
            isolated(_prospect_words(prospect, analysis))
            for prospect in (advice.if_current, advice.if_no_current)
        ],
    }


def _prospect_words(prospect: Prospect, analysis: Analysis | None) -> str:
    known = set((analysis and analysis.always_blocked) or ())
    blocks = [arc for arc in prospect.blocks or () if arc not in known]
    diodes = "a diode" if len(blocks) == 1 else "diodes"
    shown = f", and prove {diodes} against {some_arrows(blocks, 2)}" if blocks else ""
    return f"would rule out {prospect.rules_out:,}{shown}."
