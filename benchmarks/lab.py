"""`diodes experiment`: two workers against one, and memory against the number of trials."""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

SPEED_UP, GROWTH = 1.7, 1.05


class Measured(NamedTuple):
    trials: int
    seconds: float
    megabytes: float


def measured(out: Path, nodes: int, trials: int, workers: int) -> Measured:
    """The whole command, start-up and figures included, and its processes' peak memory."""
    options = {"nodes": nodes, "trials": trials, "workers": workers, "out": out}
    command = [sys.executable, "-m", "diodes", "experiment", "diodes"]
    command += [f"--{name}={value}" for name, value in options.items()]
    peaks: dict[int, int] = {}
    started = time.perf_counter()
    run = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while run.poll() is None:
        with suppress(psutil.NoSuchProcess):
            for process in (run, *run.children()):
                peaks[process.pid] = max(peaks.get(process.pid, 0), process.memory_info().rss)
        time.sleep(0.2)
    seconds = time.perf_counter() - started
    if run.returncode:
        sys.exit(f"The experiment failed with status {run.returncode}.")
    with (out / "trials.csv").open() as lines:
        return Measured(sum(1 for _ in lines) - 1, seconds, sum(peaks.values()) / 1e6)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        measured(folder / "compiling", 4, 1, 1)
        one, two = (measured(folder / f"{workers}", 6, 1000, workers) for workers in (1, 2))
        few, many = (measured(folder / f"{trials}", 4, trials, 2) for trials in (1000, 10_000))
    speed_up, growth = one.seconds / two.seconds, many.megabytes / few.megabytes
    print(
        f"{one.trials:,} trials: {one.seconds:.1f} s with one worker and {two.seconds:.1f} s with "
        f"two, {speed_up:.2f} times the speed (target {SPEED_UP})."
    )
    print(
        f"Peak memory: {few.megabytes:.0f} MB for {few.trials:,} trials and "
        f"{many.megabytes:.0f} MB for {many.trials:,} (target: within {GROWTH - 1:.0%})."
    )
    sys.exit(speed_up < SPEED_UP or growth > GROWTH)


if __name__ == "__main__":
    main()
