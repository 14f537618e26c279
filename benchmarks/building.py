"""How long a fresh install takes to write the game as a site, and as one file.

python -m benchmarks.building [--runs N] [--release]

Each command runs in a new copy of the package, with no bytecode and with empty caches, Numba's
among them. It is timed on the clock, from the start of its process to the end.
"""

import shutil
import subprocess
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

import click

from benchmarks.game import print_table
from benchmarks.release import RELEASE, environment, released
from tests.support import ROOT

TARGET_SECONDS = 5
OUTPUTS = {"site": "site", "standalone": "diodes.html"}
# Only the release reads the last.
CACHES = ("NUMBA_CACHE_DIR", "XDG_CACHE_HOME", "DIODES_CACHE")


def first_build_seconds(source: Path, command: str) -> float:
    with TemporaryDirectory() as name:
        folder = Path(name)
        ignore = shutil.ignore_patterns("__pycache__")
        shutil.copytree(source / "diodes", folder / "diodes", ignore=ignore)
        variables = environment(folder) | {cache: str(folder / cache) for cache in CACHES}
        arguments = [sys.executable, "-m", "diodes", command, "--out", OUTPUTS[command]]
        started = perf_counter()
        subprocess.run(arguments, cwd=folder, env=variables, check=True, stdout=subprocess.DEVNULL)
        return perf_counter() - started


def row(name: str, seconds: list[float]) -> list[object]:
    return [name, len(seconds), f"{median(seconds):.1f} s", f"{max(seconds):.1f} s"]


@click.command(context_settings={"show_default": True})
@click.option("--runs", type=click.IntRange(1), default=3, help="Of each command.")
@click.option("--release", is_flag=True, help="Also time the release once, which takes minutes.")
def main(runs: int, release: bool) -> None:
    """Exits with 1 if the target is missed."""
    times = {it: [first_build_seconds(ROOT, it) for _ in range(runs)] for it in OUTPUTS}
    rows = [row(f"`diodes {command}`", seconds) for command, seconds in times.items()]
    if release:
        with released() as folder:
            seconds = [first_build_seconds(folder, "standalone")]
        rows.append(row(f"`diodes standalone` at {RELEASE}", seconds))
    print_table("Command | Runs | Median | Slowest", rows)
    met = all(max(seconds) <= TARGET_SECONDS for seconds in times.values())
    print(f"\nEach is written within {TARGET_SECONDS} s: {met}.")
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
