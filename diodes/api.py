"""The public API. Each name in `__all__` is also `diodes.<name>`."""

from diodes.files.puzzle_file import dumps, load, loads, save
from diodes.files.reading.conversion import Conversion, convert
from diodes.files.reading.placement import load_placement
from diodes.files.writing.exports import export
from diodes.game.levels import graded_puzzle
from diodes.lab.in_python import Experiment, experiment
from diodes.model.errors import InputError
from diodes.model.generators import generate
from diodes.model.measuring import Diagnosis, Repair
from diodes.model.network import Network
from diodes.model.puzzle import DiodeCount, Puzzle
from diodes.model.result import Analysis, History, Result
from diodes.model.table import Table
from diodes.model.verification import Verification, Witness, verify
from diodes.solvers.advice import next_measurement
from diodes.solvers.analysis import analyze
from diodes.solvers.diagnosis import diagnose
from diodes.solvers.repair import repair
from diodes.solvers.solutions import solutions
from diodes.solvers.solve import solve, to_dimacs

__all__ = [
    "Analysis",
    "Conversion",
    "Diagnosis",
    "DiodeCount",
    "Experiment",
    "History",
    "InputError",
    "Network",
    "Puzzle",
    "Repair",
    "Result",
    "Table",
    "Verification",
    "Witness",
    "analyze",
    "convert",
    "diagnose",
    "dumps",
    "experiment",
    "export",
    "generate",
    "graded_puzzle",
    "load",
    "load_placement",
    "loads",
    "next_measurement",
    "repair",
    "save",
    "solutions",
    "solve",
    "to_dimacs",
    "verify",
]
