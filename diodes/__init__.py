"""Find diodes that match a table of currents.

The names in `__all__` are the public API. Everything else may change.
"""

from diodes.files.puzzle_file import dumps, load, loads, save
from diodes.model.errors import InputError
from diodes.model.generators import generate
from diodes.model.network import Network
from diodes.model.puzzle import DiodeCount, Puzzle
from diodes.model.result import History, Result
from diodes.model.table import Table
from diodes.model.verification import Verification, Witness, verify
from diodes.solvers.solve import solve

__all__ = [
    "DiodeCount",
    "History",
    "InputError",
    "Network",
    "Puzzle",
    "Result",
    "Table",
    "Verification",
    "Witness",
    "dumps",
    "generate",
    "load",
    "loads",
    "save",
    "solve",
    "verify",
]
