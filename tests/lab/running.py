"""Experiments as real commands, and the rows that they should leave."""

import csv
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from diodes.lab.live import LiveRun
from diodes.lab.tables import trials_csv
from tests.support import ROOT

PATIENCE = 120


def started(*arguments):
    command = [sys.executable, "-m", *map(str, arguments)]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    # A test run in the background ignores Ctrl-C, and the command would inherit that.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        return subprocess.Popen(command, cwd=ROOT, **quiet)
    finally:
        signal.signal(signal.SIGINT, before)


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def lines_in(folder):
    trials = folder / "trials.csv"
    return trials.read_bytes().count(b"\n") if trials.exists() else 0


def untimed(text):
    return sorted(
        tuple((row | {"seconds": ""}).values()) for row in csv.DictReader(text.splitlines())
    )


def rows_in(folder):
    return untimed((folder / "trials.csv").read_text())


def rows_of_one_thread(design):
    return untimed(trials_csv(outcome_of(design).records))


def outcome_of(design):
    with tempfile.TemporaryDirectory() as place:
        return LiveRun(design, Path(place)).finish()
