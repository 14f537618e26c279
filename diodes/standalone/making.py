"""Writes the stock that the package ships. Run it to add days."""

import datetime
import gzip
import json
from dataclasses import replace

from tqdm import tqdm

from diodes.board import payload
from diodes.board.game_messages import LessonRun
from diodes.game.levels import LEVELS, daily
from diodes.game.slicing import finished, sliced
from diodes.model.generators import generate
from diodes.model.puzzle import Puzzle
from diodes.model.result import History
from diodes.model.table import Cell
from diodes.model.verification import verify
from diodes.solvers.attempt import Attempt
from diodes.solvers.projection.iteration import THRESHOLD
from diodes.solvers.search import Settings
from diodes.standalone.stock import DUEL_SEEDS, PER_LEVEL, SHIPPED, Shipped, made

FIRST_DAY, LAST_DAY = datetime.date(2026, 11, 1), datetime.date(2029, 12, 31)


def lesson_run() -> LessonRun:
    """The paper's method on its six nodes, from seed 0."""
    puzzle = replace(generate("bipartite", 6, seed=7), title="")
    network, history = puzzle.network, _history(puzzle)
    frames = range(len(history.iterations))
    last_wrong = max(frame for frame in frames if not verify(puzzle, history.placement(frame)))
    copies = {
        "{},{}".format(*map(network.node_index.get, cell)): payload.copy_bits(
            _history(puzzle, cell)
        )
        for cell in puzzle.table.cells()
    }
    return {
        "puzzle": payload.puzzle_data(puzzle),
        "run": {
            **payload.history_data(network, history),
            "id": "lesson",
            "found": last_wrong + 1,
            "threshold": THRESHOLD,
        },
        "copies": copies,
    }


def _history(puzzle: Puzzle, watch: Cell | None = None) -> History:
    result = finished(sliced(Attempt(puzzle, "paper", Settings(history=True, watch=watch))))
    assert result.history is not None
    return result.history


def everything() -> Shipped:
    seeds = range(1, PER_LEVEL + 1)
    days = [FIRST_DAY + datetime.timedelta(i) for i in range((LAST_DAY - FIRST_DAY).days + 1)]
    return {
        "lesson": lesson_run(),
        "levels": {
            level: [finished(made(level, seed)) for seed in tqdm(seeds, level)] for level in LEVELS
        },
        "duels": {
            level: [finished(made(level, seed)) for seed in tqdm(DUEL_SEEDS, f"{level} duels")]
            for level in LEVELS[1:]
        },
        "days": {day.isoformat(): finished(made(*daily(day))) for day in tqdm(days, "days")},
    }


if __name__ == "__main__":
    text = json.dumps(everything(), separators=(",", ":"))
    SHIPPED.write_bytes(gzip.compress(text.encode(), mtime=0))
