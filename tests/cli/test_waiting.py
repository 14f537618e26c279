"""Long work tells its progress, and Ctrl-C prints what a time limit would have."""

import json
import signal
from dataclasses import replace
from itertools import pairwise

import networkx as nx
import pytest
from click.testing import CliRunner

import diodes
from diodes.cli import main, waiting
from diodes.solvers.clock import Clocked
from diodes.solvers.methods import ready_to_measure
from diodes.solvers.search import Pace
from tests.solvers.oracles import spoiled
from tests.support import SQUARE

CLEAN = diodes.generate("grid", 36, diodes=60, hidden=0.8, seed=1)
SLIPPED = spoiled(diodes.generate("grid", 64, diodes=112, hidden=0.9, seed=1), 3, 3)
# Each of its twenty cells takes a slice to be shown necessary.
LINKS = list(pairwise("ABCDEFGHIJKLMNOPQRST"))
CHAIN = diodes.Puzzle.from_graph(nx.Graph(LINKS), dict.fromkeys(LINKS, True) | {("A", "T"): False})


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ready_to_measure()
    before = signal.signal(signal.SIGINT, signal.default_int_handler)

    def run(command, puzzle, *more):
        diodes.save(puzzle, "p.json")
        return CliRunner().invoke(main, [command, "p.json", *more], catch_exceptions=False)

    yield run
    signal.signal(signal.SIGINT, before)


def press_ctrl_c(monkeypatch, when):
    advance = Clocked.advance

    def advance_and_press(work):
        report = advance(work)
        if report is None and when(work):
            signal.raise_signal(signal.SIGINT)
        return report

    monkeypatch.setattr(Clocked, "advance", advance_and_press)


@pytest.mark.parametrize(
    ("command", "puzzle", "news"),
    [
        ("solve", CHAIN, "It has no solution. It would have one without"),
        ("analyze", CLEAN, "It has several solutions, "),
        ("repair", SLIPPED, "The best so far doubts"),
        ("diagnose", replace(CLEAN, answer=()), "The best so far has"),
        ("next", CLEAN, "The best so far, by"),
    ],
)
def test_progress_goes_to_standard_error_alone(run, monkeypatch, command, puzzle, news):
    monkeypatch.setattr(waiting, "PATIENCE", 0)
    monkeypatch.setattr(Pace, "SLICE", 500_000)
    outcome = run(command, puzzle, "--json", "--time-limit", "1")
    assert news in outcome.stderr
    assert outcome.stderr.count("Ctrl-C") == 1
    assert json.loads(outcome.stdout)


def test_quick_work_says_nothing_more(run):
    assert run("solve", SQUARE).stderr == ""


def test_ctrl_c_keeps_a_repair_that_was_proved_and_skips_the_other_files(run, monkeypatch):
    monkeypatch.setattr(Pace, "SLICE", 100_000)
    press_ctrl_c(monkeypatch, lambda work: work.so_far.fewest)
    outcome = run("repair", SLIPPED, "p.json", "--json")
    found = json.loads(outcome.stdout)
    assert (outcome.exit_code, found["fewest"], found["unique"]) == (130, True, None)
    assert len(diodes.verify(SLIPPED, found["blocked"]).broken) == len(found["doubted"]) > 0


@pytest.mark.parametrize("command", ["solve", "analyze", "diagnose"])
def test_a_conflict_that_is_cut_short_leads_with_the_cells_to_doubt(run, monkeypatch, command):
    monkeypatch.setattr(Pace, "SLICE", 100_000)
    press_ctrl_c(monkeypatch, lambda work: work.progress.doubted)
    found = json.loads(run(command, SLIPPED, "--json").stdout)
    assert (found["status"], found["minimal"]) == ("impossible", False)
    rest = replace(SLIPPED, table=SLIPPED.table.hiding(map(tuple, found["doubted"])))
    assert diodes.solve(rest).status == "solved"
    first_lines = run(command, SLIPPED).stdout.splitlines()[:2]
    assert (
        "would have one without the measurements " + "→".join(found["doubted"][0]) in first_lines[1]
    )
