"""The game's slow parts are generators of slices, like the solvers, so that they can take turns."""

from typing import Any, TypeVar, cast

from diodes.solvers.clock import Clocked
from diodes.solvers.search import Slices

T = TypeVar("T")


def finished(slices: Slices[T]) -> T:
    try:
        while True:
            next(slices)
    except StopIteration as end:
        return cast(T, end.value)


def sliced(worker: Clocked[Any, T]) -> Slices[T]:
    """Work with a clock and a limit of its own, as one part of something longer."""
    while (result := worker.advance()) is None:
        yield
    return result
