"""A call of any generator of slices, as a job."""

from collections.abc import Callable
from functools import partial
from typing import Any, ParamSpec, TypeVar

from diodes.server.jobs import Job
from diodes.server.worker import Sliced
from diodes.solvers.search import Progress, Slices

P = ParamSpec("P")
R = TypeVar("R")


class SlicedJob(Job[R]):
    """The worker imports the function's module, so that must not need Streamlit."""

    def __init__(self, slices: Callable[P, Slices[R]], *args: P.args, **options: P.kwargs) -> None:
        super().__init__(partial(Sliced, partial(_begun, partial(slices, *args, **options))))


def _begun(slices: Callable[[], Slices[Any]], _: Progress) -> Slices[Any]:
    return slices()
