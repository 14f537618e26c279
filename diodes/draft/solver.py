"""The method that a draft is solved by, and its settings."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from diodes.model.errors import InputError, text_of, whole_number
from diodes.solvers.methods import METHODS, entry_for
from diodes.solvers.search import Settings

# Beyond this the paper's method can take hours, and by 100 nodes it takes 450 MB.
MOST_NODES_FOR_PAPER = 25
# A browser holds no larger whole number exactly.
LARGEST_SEED = 2**53 - 1


@dataclass(frozen=True)
class Solver:
    """`method=None` is the usual one for the network's size, and `beta=None` the method's own."""

    method: str | None = None
    seed: int = 0
    beta: float | None = None
    max_iterations: int = 100_000
    time_limit: float = 30.0
    measured_only: bool = False
    shortcuts: bool = False
    min_cut: bool = False

    def __post_init__(self) -> None:
        if self.method is not None:
            entry_for(text_of(self.method, "The method"))
        whole_number(self.seed, "The seed", 0, LARGEST_SEED)
        Settings(**{name: value for name, value in vars(self).items() if name != "method"})

    @classmethod
    def of(cls, chosen: Mapping[Any, Any]) -> "Solver":
        if unknown := sorted(chosen.keys() - SETTINGS):
            raise InputError(f"There is no setting {unknown[0]!r}.")
        return cls(**{name: value for name, value in chosen.items() if value is not None})

    @property
    def chosen(self) -> dict[str, Any]:
        """The settings that differ from the usual ones."""
        usual = vars(Solver())
        return {name: value for name, value in vars(self).items() if value != usual[name]}

    def method_for(self, nodes: int) -> str:
        return self.method or ("auto" if nodes > MOST_NODES_FOR_PAPER else "paper")

    def settings_for(self, method: str) -> Settings:
        """Only those that the method reads. The others wait for a method that does."""
        entry = METHODS[method]
        if not entry.projection:
            return Settings(seed=self.seed, time_limit=self.time_limit)
        options = {name: getattr(self, name) for name in entry.options}
        return Settings(seed=self.seed, history=True, **options)

    def moved(self, from_nodes: int, to_nodes: int) -> "Solver":
        """A method chosen for a small network is never set loose on a large one."""
        if (from_nodes > MOST_NODES_FOR_PAPER) == (to_nodes > MOST_NODES_FOR_PAPER):
            return self
        return replace(self, method=None, beta=None)


SETTINGS = tuple(field.name for field in fields(Solver))
