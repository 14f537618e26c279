"""The methods by name. Each is imported and compiled when first asked for."""

import threading
from importlib import import_module
from typing import NamedTuple

from diodes.model.errors import InputError, shown
from diodes.model.generators import generate
from diodes.model.words import listed
from diodes.solvers.search import Method, Progress, Settings


class Entry(NamedTuple):
    module: str
    function: str


METHODS = {
    "auto": Entry("projection.paper", "paper"),
    "paper": Entry("projection.paper", "paper"),
}

_ready: dict[str, Method] = {}
_compiling = threading.Lock()


def ready(name: str) -> Method:
    """The method, with its kernels compiled, so that no clock counts that."""
    if name not in METHODS:
        raise InputError(f"There is no method {shown(name)}. Choose {listed(METHODS, 'or')}.")
    if name not in _ready:
        with _compiling:
            entry = METHODS[name]
            method: Method = getattr(
                import_module(f"diodes.solvers.{entry.module}"), entry.function
            )
            for _ in method(generate(nodes=4), Settings(max_iterations=1), Progress()):
                pass
            _ready[name] = method
    return _ready[name]
