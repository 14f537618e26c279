"""Work for the worker process, which has to import it."""

import os
import time
from pathlib import Path

from diodes.solvers.clock import Clocked
from diodes.solvers.search import Progress


class Counting(Clocked):
    """Claims `memory`, and counts to `end`, a slice for each. One lasts while `gate` exists."""

    def __init__(self, end=None, memory=0, gate=None):
        self.done, self.progress = 0, Progress(memory=memory)
        super().__init__(self.slices(end, gate), None)

    def slices(self, end, gate):
        while self.done != end:
            while gate and Path(gate).exists():
                time.sleep(0.005)
            self.done += 1
            yield
        return "finished"

    def _judged(self, finding):
        return finding


def failing():
    return 1 / 0


def crashing():
    os._exit(1)
