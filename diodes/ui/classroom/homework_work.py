"""Setting and printing as long work, with a progress bar."""

from collections.abc import Callable
from functools import partial
from operator import attrgetter
from typing import TypeVar

import streamlit as st

from diodes.model.errors import InputError
from diodes.server.jobs import Job, WorkLostError
from diodes.server.worker import Sliced
from diodes.solvers.search import Progress, Slices
from diodes.ui.shell.text import for_markdown
from diodes.ui.shell.waiting import see_through

R = TypeVar("R")


class Counted(Job[R]):
    """Work that counts up to `total` of some `unit`."""

    # It may have taken minutes, so a look at another view must not make it start again.
    patience = 600

    def __init__(self, slices: Callable[[Progress], Slices[R]], total: int, unit: str) -> None:
        super().__init__(partial(Sliced, slices), attrgetter("progress.work"))
        self.total, self.unit = total, unit
        self.fault = ""

    def show(self) -> None:
        """The bar until the work ends, and then any fault. Call it last."""
        if self.fault:
            st.error(for_markdown(self.fault))
            return
        try:
            see_through(self, self._progress)
        except (InputError, WorkLostError) as error:
            self.fault = str(error)
            st.rerun()

    def _progress(self) -> tuple[float, str]:
        done = self.so_far or 0
        return done / self.total, f"{done:,} of {self.total:,} {self.unit} are ready…"
