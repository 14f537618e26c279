"""Every method stops when told to, and does no compiling on the clock."""

import os
import signal
import subprocess
import sys
import threading
import time
import tracemalloc
from dataclasses import replace
from itertools import pairwise

import pytest
from click.testing import CliRunner

import diodes
from diodes.cli import main
from diodes.model.table import table_of
from diodes.solvers import attempt, search
from diodes.solvers.advice import Advising
from diodes.solvers.analysis import Study
from diodes.solvers.attempt import Attempt
from diodes.solvers.clock import Clocked
from diodes.solvers.diagnosis import Diagnosing
from diodes.solvers.exact import routing
from diodes.solvers.methods import METHODS
from diodes.solvers.repair import Repairing
from diodes.solvers.search import Settings
from tests.support import ROOT, SQUARE, broken_by_networkx, puzzle_of

HANG = 120
LONG = diodes.Network(map(str, range(2500)), pairwise(map(str, range(2500))))


def endless(method):
    """A puzzle that keeps this method at work for many seconds."""
    if method == "exhaustive":
        return replace(diodes.generate(nodes=8), diode_count=diodes.DiodeCount(30))
    if method in ("paper", "per-path", "path-sat", "tuned"):
        return replace(diodes.generate(nodes=10, hidden=0.5), diode_count=diodes.DiodeCount(45))
    if method == "by-hand":  # It is only ever slow at checking that a long conflict is minimal.
        network = diodes.generate("complete", 200, hidden=1).network
        nodes = network.nodes
        cells = dict.fromkeys(pairwise(nodes), True) | {(nodes[0], nodes[-1]): False}
    else:  # Currents between opposite corners of a grid must cross. SAT is poor at seeing it.
        network = diodes.generate("grid", 196).network
        a, b, c, d = (network.nodes[corner] for corner in (0, 195, 13, 182))
        cells = {(a, b): True, (c, d): True, (a, d): False}
    return diodes.Puzzle(network, table_of(network.nodes, cells))


@pytest.mark.parametrize("method", METHODS)
def test_the_time_limit_ends_every_method(method):
    result = diodes.solve(endless(method), method, time_limit=0.1)
    assert result.status == ("impossible" if method == "by-hand" else "undecided")
    assert result.reason.endswith("The time limit of 0.1 s was reached.")
    assert result.seconds >= 0.1


# Says when the first slice is due, so that the signal lands in the search and not in start-up.
ANNOUNCING = """
import sys
from diodes.cli import main
from diodes.solvers.clock import Clocked

def advance(self, advance=Clocked.advance):
    Clocked.advance = advance
    print("working", flush=True)

Clocked.advance = advance
main(sys.argv[1:])
"""


COMMANDS = [f"solve --method {name}" for name in METHODS]
COMMANDS += ["analyze", "repair", "diagnose --plan plan.json", "next"]


@pytest.mark.parametrize("command", COMMANDS)
def test_ctrl_c_stops_every_method(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    diodes.save(endless(command.split()[-1]), "p.json")
    (tmp_path / "plan.json").write_text('{"blocked": []}')
    press, advance = threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGINT)), Clocked.advance

    def first_advance(work):  # So that the signal lands in the search and not in start-up.
        monkeypatch.setattr(Clocked, "advance", advance)
        press.start()

    monkeypatch.setattr(Clocked, "advance", first_advance)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        outcome = CliRunner().invoke(main, [*command.split(), "p.json"], catch_exceptions=False)
    finally:
        press.cancel()
        signal.signal(signal.SIGINT, before)
    assert outcome.exit_code == 130
    assert outcome.stderr.endswith("Stopped.\n")
    assert outcome.stdout.startswith("p.json: ")
    assert outcome.stdout.count("The run was stopped.") == 1


def test_ctrl_c_ends_the_process_without_a_traceback(tmp_path):
    diodes.save(endless("auto"), tmp_path / "p.json")
    with subprocess.Popen(
        [sys.executable, "-c", ANNOUNCING, "solve", str(tmp_path / "p.json")],
        cwd=ROOT,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        # A shell's background jobs inherit an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            assert process.stdout.readline() == "working\n"
            time.sleep(0.1)
            process.send_signal(signal.SIGINT)
            _, errors = process.communicate(timeout=HANG)
        finally:
            process.kill()
    assert process.returncode == 130
    assert errors.endswith("Stopped.\n")
    assert "Traceback" not in errors


def test_ctrl_c_waits_for_the_end_of_a_slice(monkeypatch):
    def interrupted(puzzle, settings, progress):
        signal.raise_signal(signal.SIGINT)
        progress.work = 1
        yield

    monkeypatch.setattr(attempt, "method_named", lambda name: interrupted)
    run = Attempt(SQUARE, "auto", Settings())
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        run.advance()
    assert signal.signal(signal.SIGINT, before) is signal.default_int_handler
    assert run.progress.work == 1


def test_a_proof_without_a_minimal_conflict_is_still_reported():
    run = Attempt(puzzle_of("ABC", "AB BC", ["-10", "?-1", "??-"]), "auto", Settings())
    while not run.progress.refuted:
        assert run.advance() is None
    result = run.stop()
    assert (result.status, result.minimal) == ("impossible", False)
    assert result.conflict == (("A", "B"), ("A", "C"), ("B", "C"))
    assert result.reason.endswith("The run was stopped.")


@pytest.mark.parametrize(
    "begin",
    [
        *(lambda p, name=name: Attempt(p, name, Settings()) for name in ("auto", "paper", "tuned")),
        Study,
        Repairing,
        lambda p: Diagnosing(p, []),
        Advising,
    ],
)
def test_memory_is_claimed_a_slice_before_it_is_taken(begin):
    work = begin(diodes.Puzzle(LONG, table_of(LONG.nodes, {("0", "2499"): True})))
    tracemalloc.start()
    try:
        for _ in range(4):
            claimed = work.progress.memory
            work.advance()
            assert tracemalloc.get_traced_memory()[1] < claimed + search.LARGE / 10
        assert tracemalloc.get_traced_memory()[1] > search.LARGE
    finally:
        tracemalloc.stop()


def test_auto_goes_on_by_sat_when_routing_has_no_room(monkeypatch):
    puzzle, sizes = diodes.generate(nodes=20, hidden=0.8, seed=1), []
    monkeypatch.setattr(routing, "leaks_bytes", lambda *shape: sizes.append(shape) or 10**12)
    monkeypatch.setattr(routing, "leaks_of", None)
    assert not broken_by_networkx(puzzle, diodes.solve(puzzle).blocked)
    assert sizes


COMPILED_LATE = """
import sys
import diodes
from diodes.solvers.compiling import Kernel
from diodes.solvers.methods import METHODS, ready, ready_to_measure
from diodes.solvers.search import VARIANTS
from tests.solvers.oracles import any_puzzle

def compiled():
    modules = [module for name, module in sys.modules.items() if name.startswith("diodes")]
    kernels = {k for m in modules for k in vars(m).values() if isinstance(k, Kernel)}
    return {(k.__name__, str(signature)) for k in kernels for signature in k._compiled().signatures}

for method in sys.argv[1:]:
    ready(method)
    before, entry = compiled(), METHODS[method]
    for seed in range(60):
        options = {name: seed % 2 == 0 for name in entry.options if name in VARIANTS}
        options |= {"max_iterations": 200, "history": seed % 3 == 0} if entry.projection else {}
        diodes.solve(any_puzzle(seed), method, **options)
        if method == "auto":
            diodes.analyze(any_puzzle(seed))
    assert compiled() == before, (method, compiled() - before)

if method == "auto":
    ready_to_measure()
    before = compiled()
    for puzzle in map(any_puzzle, range(60)):
        diodes.repair(puzzle)
        diodes.diagnose(puzzle, [])
        diodes.next_measurement(puzzle, puzzle.answer, 2)
    diodes.next_measurement(diodes.generate(nodes=12, hidden=0.9))
    assert compiled() == before, compiled() - before
"""


@pytest.mark.parametrize(
    "methods", ["paper per-path auto", "by-hand exact path-sat exhaustive tuned"]
)
def test_a_method_that_is_ready_compiles_nothing_more(methods):
    subprocess.run([sys.executable, "-c", COMPILED_LATE, *methods.split()], cwd=ROOT, check=True)
