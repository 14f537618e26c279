"""The results that come with the app. `python -m diodes.lab.shipped DIR` makes them again."""

import gzip
import sys
from functools import cache
from pathlib import Path

from diodes.files import disk
from diodes.lab.experiments import Design
from diodes.lab.folder import POINTS, SETTINGS, TRIALS, design_in, settings_text
from diodes.lab.outcome import Outcome
from diodes.lab.runner import run
from diodes.lab.tables import points_csv, record_in, summaries_in

RESULTS = Path(__file__).parent / "results"
VARIANTS = ("paper", "paper+measured-only", "paper+shortcuts", "per-path")
SHIPPED = {
    "hidden": Design("hidden"),
    "beta": Design("beta"),
    "hidden-variants": Design("hidden", (6,), methods=VARIANTS),
    "diodes-variants": Design("diodes", (6,), methods=VARIANTS),
    "diodes": Design("diodes"),
    "wires": Design("wires"),
    "diodes-exact": Design("diodes", (8,), methods=("paper", "exact")),
    "scaling": Design("scaling"),
}
# Comparing two methods puzzle by puzzle takes more than the means.
WITH_TRIALS, PACKED_TRIALS = ("diodes-exact",), f"{TRIALS}.gz"


@cache
def shipped(name: str) -> Outcome:
    folder = RESULTS / name
    trials = gzip.decompress((folder / PACKED_TRIALS).read_bytes()) if name in WITH_TRIALS else b""
    return Outcome(
        disk.read(folder / SETTINGS, design_in),
        summaries_in((folder / POINTS).read_text()),
        [record_in(line) for line in trials.decode().splitlines()[1:]],
    )


def remake(runs: Path, names: list[str]) -> None:
    for name in names or SHIPPED:
        summaries = run(SHIPPED[name], runs / name)
        (RESULTS / name).mkdir(parents=True, exist_ok=True)
        disk.write(RESULTS / name / SETTINGS, settings_text(SHIPPED[name]).encode())
        disk.write(RESULTS / name / POINTS, points_csv(summaries).encode())
        if name in WITH_TRIALS:
            trials = gzip.compress((runs / name / TRIALS).read_bytes(), mtime=0)
            disk.write(RESULTS / name / PACKED_TRIALS, trials)


if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= SHIPPED.keys():
        sys.exit(f"Usage: python -m diodes.lab.shipped DIR [{'|'.join(SHIPPED)}]...")
    remake(Path(sys.argv[1]), sys.argv[2:])
