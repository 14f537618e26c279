import os
import time

import pytest

from diodes.lab import kept
from diodes.lab.experiments import Design

DESIGN = Design("beta", nodes=(4,), trials=2, seed=1)


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("DIODES_LAB", str(tmp_path))


def begun(browser, days_ago, size=0):
    place = kept.begin(browser, "beta", DESIGN).place
    (place / "trials").write_bytes(b"x" * size)
    for path in (*place.iterdir(), place):
        os.utime(path, (time.time() - days_ago * 86_400,) * 2)


def owners(*browsers):
    return [browser for browser in browsers if kept.find(browser, "beta")]


def test_a_run_is_found_only_by_its_own_browser_and_topic():
    run = kept.begin("mine", "beta", DESIGN)
    kept.begin("mine", "hidden", DESIGN)
    assert [kept.find(browser, "beta") for browser in ("mine", "yours", "*")] == [run, None, None]


def test_old_runs_go_and_then_the_oldest_of_too_many(monkeypatch):
    for browser, days_ago in [("a", 31), ("b", 3), ("c", 2), ("d", 1)]:
        begun(browser, days_ago, size=100_000)
    kept.tidy()
    assert owners(*"abcd") == ["b", "c", "d"]
    monkeypatch.setattr(kept, "MOST_BYTES", 250_000)
    kept.tidy()
    assert owners(*"abcd") == ["c", "d"]
    monkeypatch.setattr(kept, "MOST_RUNS", 1)
    kept.tidy()
    assert owners(*"abcd") == ["d"]
