"""The graded puzzles that a copy of the game holds, and Learn's recorded run.

They take minutes to make, so the package ships them. `making.py` writes that file.
"""

import datetime
import gzip
import json
from functools import cache
from pathlib import Path
from typing import TypedDict

from diodes.board.game_messages import LessonRun, ShapeData, StockData, StockEntry
from diodes.game.levels import EDITIONS, LATEST, LEVELS, daily, grading
from diodes.game.position import numbered
from diodes.solvers.search import Slices

SHIPPED = Path(__file__).with_name("stock.json.gz")
PER_LEVEL = 100
# A duel's number picks among these, so changing them would change every duel that has been shared.
DUEL_SEEDS = range(700_000, 700_100)
DAYS_BEHIND, DAYS_AHEAD = 31, 366


class Shipped(TypedDict):
    levels: dict[str, list[StockEntry]]
    days: dict[str, StockEntry]
    duels: dict[str, list[StockEntry]]
    lesson: LessonRun


@cache
def shipped() -> Shipped:
    content: Shipped = json.loads(gzip.decompress(SHIPPED.read_bytes()))
    return content


def days_around(today: datetime.date) -> list[str]:
    offsets = range(-DAYS_BEHIND, DAYS_AHEAD + 1)
    return [(today + datetime.timedelta(offset)).isoformat() for offset in offsets]


def shipped_stock(today: datetime.date) -> StockData:
    """It lacks any days that the package does not ship."""
    levels, days = shipped()["levels"], shipped()["days"]
    wanted = {day: days[day] for day in days_around(today) if day in days}
    return {"shapes": _shapes(), "levels": levels, "days": wanted, "duels": shipped()["duels"]}


def whole_stock(today: datetime.date) -> Slices[StockData]:
    stock = shipped_stock(today)
    for day in days_around(today):
        if day not in stock["days"]:
            stock["days"][day] = yield from made(*daily(datetime.date.fromisoformat(day)))
    return stock


def made(level: str, seed: int) -> Slices[StockEntry]:
    puzzle = yield from grading(level, seed, LATEST)
    shape = f"{level} {EDITIONS[LATEST].shape_name(level, seed)}"
    return shape, puzzle.title, "".join(puzzle.table.rows)


def _shapes() -> dict[str, ShapeData]:
    return {
        f"{level} {name}": {
            "names": list(network.nodes),
            "points": [list(point) for point in points],
            "wires": [list(numbered(network, wire)) for wire in network.wires],
        }
        for level in LEVELS
        for name, (network, points) in EDITIONS[LATEST].shapes[level].items()
    }
