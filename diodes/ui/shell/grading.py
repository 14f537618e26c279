"""How good a puzzle the current one is: its level, its hardest rule, and what spoils it."""

from diodes.game.grading import (
    FEWEST_DIODES,
    HARDEST_RULES,
    MOST_NODES,
    Difficulty,
    difficulty_of,
    forced_marks,
)
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis
from diodes.model.words import counted
from diodes.server.sliced_job import SlicedJob
from diodes.ui.shell import current


class Grading(SlicedJob[Difficulty]):
    def __init__(self, puzzle: Puzzle, analysis: Analysis) -> None:
        super().__init__(difficulty_of, puzzle, forced_marks(puzzle, analysis))


def grading_of(puzzle: Puzzle, analysis: Analysis | None) -> Grading | None:
    """Once the analysis has found what all solutions share."""
    if analysis is None or analysis.always_blocked is None or analysis.always_open is None:
        return None
    if len(puzzle.network.nodes) > MOST_NODES or not puzzle.network.wires:
        return None
    grading = current.kept(Grading, lambda: Grading(puzzle, analysis))
    grading.work()
    return grading


def level_in_words(puzzle: Puzzle, analysis: Analysis, difficulty: Difficulty) -> str:
    if difficulty.level is None:
        if analysis.unique and not puzzle.diode_count:
            return "Level: beyond expert. The game's rules do not finish it."
        return "No level: the game's rules alone do not win it."
    if not difficulty.diodes:
        return "Level: easy. It needs no rule."
    return f"Level: {difficulty.level}. Hardest rule: {HARDEST_RULES[difficulty.level]}."


def warning_in_words(puzzle: Puzzle, analysis: Analysis, difficulty: Difficulty) -> str:
    """Empty if it is a fair puzzle."""
    fewest = difficulty.diodes if difficulty.level else None
    if analysis.fewest_diodes is not None:
        fewest = analysis.fewest_diodes - len(puzzle.given_blocked)
    warnings = []
    if fewest is not None and fewest < FEWEST_DIODES:
        won_by = f"with {counted(fewest, 'diode')}" if fewest else "before the first move"
        warnings.append(f"It is trivial: it is won {won_by}.")
    if analysis.unique is False:
        warnings.append("Too many solutions for a good puzzle.")
    return " ".join(warnings)
