"""The methods by name. Each is imported and compiled when first asked for."""

import threading
from dataclasses import fields
from importlib import import_module
from typing import NamedTuple

from diodes.model.errors import InputError, shown
from diodes.model.network import Network
from diodes.model.puzzle import Puzzle
from diodes.model.table import Table
from diodes.model.words import listed
from diodes.solvers.arrays import Floats
from diodes.solvers.search import VARIANTS, Method, Progress, Projection, Settings, run_out


class Entry(NamedTuple):
    """`options` are the settings that steer this method and not all others.

    A method that `proves` can answer "impossible". A `projection` has iterations and a history.
    """

    module: str
    function: str
    options: tuple[str, ...] = ()
    proves: bool = True

    @property
    def projection(self) -> bool:
        return self.module.startswith("projection.")


STEPS = ("beta", "max_iterations")

METHODS = {
    "auto": Entry("exact.methods", "auto"),
    "paper": Entry("projection.paper", "paper", STEPS + VARIANTS, proves=False),
    "tuned": Entry("projection.tuned", "tuned", STEPS),
    "exact": Entry("exact.methods", "exact"),
    "per-path": Entry(
        "projection.per_path", "per_path", (*STEPS, "measured_only", "shortcuts"), proves=False
    ),
    "path-sat": Entry("baselines.path_sat", "path_sat"),
    "exhaustive": Entry("baselines.exhaustive", "exhaustive"),
    "by-hand": Entry("baselines.by_hand", "by_hand"),
}

_ready: dict[str, Method] = {}
_compiling = threading.Lock()


def ready(name: str) -> Method:
    """The method, with its kernels compiled, so that no clock counts that."""
    entry = entry_for(name)
    if name not in _ready:
        with _compiling:
            method: Method = getattr(
                import_module(f"diodes.solvers.{entry.module}"), entry.function
            )
            run_out(method(_rehearsal(), Settings(max_iterations=1), Progress()))
            if name == "paper":
                run_out(method(_rehearsal(), Settings(max_iterations=1, update=_still), Progress()))
            if entry.proves:
                import_module("diodes.solvers.exact.conflict").rehearse()
            _ready[name] = method
    return _ready[name]


def ready_to_measure() -> None:
    """As `ready`, for `repair` and `next_measurement`."""
    ready("auto")
    with _compiling:
        import_module("diodes.solvers.measuring.suspects").rehearse()


def entry_for(name: str) -> Entry:
    if name not in METHODS:
        raise InputError(f"There is no method {shown(name)}. Choose {listed(METHODS, 'or')}.")
    return METHODS[name]


def check_options(name: str, settings: Settings) -> None:
    """Refuse an option that this method would ignore."""
    if settings.update is not None and name != "paper":
        raise InputError(f"The option update is for paper, not for {name}.")
    for option in fields(settings):
        users = [user for user, entry in METHODS.items() if option.name in entry.options]
        ignored = users and option.name not in entry_for(name).options
        if ignored and getattr(settings, option.name) != option.default:
            label = option.name.replace("_", "-")
            raise InputError(f"The option {label} is for {listed(users)}, not for {name}.")


def _still(x: Floats, divide: Projection, concur: Projection, _: int) -> tuple[Floats, Floats]:
    return x, concur(divide(x))


def _rehearsal() -> Puzzle:
    """The smallest puzzle that leaves something to search for after deduction."""
    network = Network(list("ABCD"), [("A", "B"), ("B", "C"), ("C", "D"), ("D", "A")])
    return Puzzle(network, Table(network.nodes, ["-?1?", "?-??", "0?-?", "???-"]))
