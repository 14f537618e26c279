"""What is kept of one trial."""

from typing import Literal, NamedTuple, TypeAlias

from diodes.lab.points import Point

Ending: TypeAlias = Literal["solved", "capped", "declined"]


class Record(NamedTuple):
    """`work` is in the method's own unit. A trial's puzzle always has a solution."""

    point: Point
    trial: int
    seed: int
    ending: Ending
    work: int
    seconds: float
    probability: float
    sensitivity: float
