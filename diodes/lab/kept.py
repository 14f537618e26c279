"""Visitors' runs on the server's disk: an experiment folder for each browser and topic."""

import os
import shutil
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path

import platformdirs

from diodes.files import disk
from diodes.lab.experiments import Design
from diodes.lab.folder import SETTINGS, design_in, settings_text
from diodes.model.errors import InputError

DAYS_KEPT, MOST_BYTES, MOST_RUNS = 30, 200_000_000, 1_000
STOPPED = "stopped"


@dataclass(frozen=True)
class KeptRun:
    """Its folder is named `OWNER.TOPIC.SEED`."""

    place: Path
    design: Design

    @property
    def is_stopped(self) -> bool:
        return (self.place / STOPPED).exists()

    def set_stopped(self, stopped: bool) -> None:
        with suppress(OSError):
            (self.place / STOPPED).touch() if stopped else (self.place / STOPPED).unlink()


def home() -> Path:
    """A temporary folder, if the usual one cannot be written."""
    wanted = Path(os.environ.get("DIODES_LAB") or platformdirs.user_state_path("diodes") / "lab")
    with suppress(OSError):
        wanted.mkdir(mode=0o700, parents=True, exist_ok=True)
    return wanted if os.access(wanted, os.W_OK) else Path(_temporary().name)


@cache
def _temporary() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="diodes-lab-")


def find(browser: str, topic: str) -> KeptRun | None:
    for place in _places(browser, topic):
        with suppress(InputError):
            return KeptRun(place, disk.read(place / SETTINGS, design_in))
    return None


def begin(browser: str, topic: str, design: Design) -> KeptRun:
    """It takes the place of that browser's last run on the topic."""
    place = home() / f"{_owner(browser)}.{topic}.{design.seed}"
    for old in _places(browser, topic):
        shutil.rmtree(old, ignore_errors=True)
    try:
        place.mkdir(exist_ok=True)
    except OSError as error:
        raise InputError(f"The server cannot keep the run. {error.strerror}.") from error
    disk.write(place / SETTINGS, settings_text(design).encode())
    return KeptRun(place, design)


def tidy() -> None:
    """Delete the runs that have expired, and the oldest of those over the limits."""
    runs = sorted(map(_age_and_size, home().glob(f"{'[0-9a-f]' * 32}.*.*")))
    total = 0
    for count, (age, size, place) in enumerate(runs, 1):
        total += size
        if age > DAYS_KEPT * 86_400 or total > MOST_BYTES or count > MOST_RUNS:
            shutil.rmtree(place, ignore_errors=True)


def _age_and_size(place: Path) -> tuple[float, int, Path]:
    try:
        files = [path.stat() for path in (place, *place.iterdir())]
    except OSError:
        return 0, 0, place
    return time.time() - max(it.st_mtime for it in files), sum(it.st_size for it in files), place


def _places(browser: str, topic: str) -> list[Path]:
    return list(home().glob(f"{_owner(browser)}.{topic}.*"))


def _owner(browser: str) -> str:
    """A hash, so that the folder does not give the browser's secret away."""
    return sha256(browser.encode(errors="replace")).hexdigest()[:32]
