"""The methods by name. Each is imported when first asked for, and compiled when that pays."""

import threading
from contextlib import AbstractContextManager, nullcontext
from dataclasses import fields
from importlib import import_module
from typing import NamedTuple

from diodes.model.errors import InputError, shown
from diodes.model.network import Network
from diodes.model.puzzle import Puzzle
from diodes.model.table import Table
from diodes.model.words import listed
from diodes.solvers.arrays import Floats
from diodes.solvers.compiling import interpreting, is_worth_interpreting
from diodes.solvers.search import VARIANTS, Method, Progress, Projection, Settings, run_out


class Entry(NamedTuple):
    """`options` are the settings that steer this method and not all others.

    A method that `proves` can answer "impossible". A `projection` has iterations and a history.
    On up to `interpreted_nodes` nodes, it is likely to end sooner than its kernels could compile.
    """

    module: str
    function: str
    options: tuple[str, ...] = ()
    proves: bool = True
    interpreted_nodes: int = 16

    @property
    def projection(self) -> bool:
        return self.module.startswith("projection.")


STEPS = ("beta", "max_iterations")

METHODS = {
    "auto": Entry("exact.methods", "auto"),
    "paper": Entry(
        "projection.paper", "paper", STEPS + VARIANTS, proves=False, interpreted_nodes=7
    ),
    "tuned": Entry("projection.tuned", "tuned", STEPS),
    "exact": Entry("exact.methods", "exact"),
    "per-path": Entry(
        "projection.per_path",
        "per_path",
        (*STEPS, "measured_only", "shortcuts"),
        proves=False,
        interpreted_nodes=4,
    ),
    "path-sat": Entry("baselines.path_sat", "path_sat", interpreted_nodes=7),
    "exhaustive": Entry("baselines.exhaustive", "exhaustive", interpreted_nodes=6),
    "by-hand": Entry("baselines.by_hand", "by_hand"),
}

MEASURING = "measuring"
"""The kernels of `next_measurement`, which include those of `auto`."""

_ready: set[str] = set()
_compiling = threading.RLock()


class Kernels(NamedTuple):
    """Those of one method, as a piece of work needs them. A `small` one need not wait for them."""

    name: str
    small: bool

    @property
    def compiled(self) -> bool:
        return self.name in _ready

    @property
    def awaited(self) -> bool:
        """Whether the work can go no further until they are compiled or loaded."""
        return not self.compiled and not (self.small and is_worth_interpreting())

    def prepare(self) -> None:
        if self.awaited:
            ready(self.name)

    def in_use(self) -> AbstractContextManager[None]:
        return interpreting() if self.small and not self.compiled else nullcontext()


def kernels_for(name: str, puzzle: Puzzle) -> Kernels:
    return Kernels(name, small=len(puzzle.network.nodes) <= entry_for(name).interpreted_nodes)


def method_named(name: str) -> Method:
    entry = entry_for(name)
    method: Method = getattr(import_module(f"diodes.solvers.{entry.module}"), entry.function)
    return method


def ready(name: str) -> None:
    """Compile a method's kernels, or those for MEASURING, so that no clock counts that."""
    if name not in _ready:
        with _compiling:
            _rehearse(name)
            _ready.add(name)


def _rehearse(name: str) -> None:
    if name == MEASURING:
        ready("auto")
        import_module("diodes.solvers.measuring.suspects").rehearse()
        return
    for update in (None, _still) if name == "paper" else (None,):
        settings = Settings(max_iterations=1, update=update)
        run_out(method_named(name)(_rehearsal(), settings, Progress()))
    if entry_for(name).proves:
        import_module("diodes.solvers.exact.conflict").rehearse()
        import_module("diodes.solvers.measuring.guessing").rehearse()


def ready_to_measure() -> None:
    ready(MEASURING)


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
