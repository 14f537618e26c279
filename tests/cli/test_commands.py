import json
from importlib import import_module

import pytest
from click.testing import CliRunner

import diodes
from diodes.cli import main
from tests.support import SQUARE, broken_by_networkx, puzzle_of


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    diodes.save(SQUARE, "square.json")
    return lambda line: CliRunner().invoke(main, line.split(), catch_exceptions=False)


def test_generate_then_solve_then_verify(run, tmp_path):
    made = run("generate --family bipartite --nodes 6 --diodes 11 --hidden 0.5 --seed 3")
    (tmp_path / "p.json").write_text(made.stdout)
    solved = run("solve p.json --method paper --json")
    line = json.loads(solved.stdout)
    assert list(line) == ["status", "method", "blocked", "iterations", "seconds", "conflict"]
    assert not broken_by_networkx(diodes.load("p.json"), line["blocked"])
    (tmp_path / "r.json").write_text(solved.stdout)
    verified = run("verify p.json r.json")
    assert verified.stdout == "Verified. The placement matches all 15 measurements.\n"
    assert (made.exit_code, solved.exit_code, verified.exit_code) == (0, 0, 0)


@pytest.mark.parametrize(
    ("blocked", "status", "words"),
    [
        ([], 1, "Current leaks from C to A through B."),
        (None, 1, "holds no placement"),
        ([["A", "C"]], 2, "r.json: Diode 1 of the placement blocks A→C"),
    ],
)
def test_verify_does_not_take_a_results_word(run, tmp_path, blocked, status, words):
    (tmp_path / "r.json").write_text(json.dumps({"status": "solved", "blocked": blocked}))
    outcome = run("verify square.json r.json")
    assert outcome.exit_code == status
    assert words in outcome.output


def test_a_capped_run_exits_with_3_and_says_why(run):
    outcome = run("solve square.json --method paper --max-iterations 2")
    assert outcome.exit_code == 3
    assert "undecided" in outcome.stdout
    assert "cap of 2 iterations" in outcome.stdout


def test_a_bad_file_keeps_its_line_and_the_rest_are_solved(run):
    outcome = run("solve missing.json square.json --json")
    statuses = [json.loads(line)["status"] for line in outcome.stdout.splitlines()]
    assert (statuses, outcome.exit_code) == (["error", "solved"], 2)
    assert "missing.json: Cannot read it" in outcome.stderr


@pytest.mark.parametrize(
    "line",
    [
        "generate --diodes 99",
        "solve square.json --time-limit 0",
        "solve",
        "solve .",
        "solve square.json --min-cut",
        "analyze square.json --time-limit -1",
        "dimacs missing.json",
    ],
)
def test_bad_input_exits_with_2(run, line):
    outcome = run(line)
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert "Error" in outcome.stderr


CLASH = puzzle_of("ABC", "AB BC", ["-10", "?-1", "0?-"])


def test_an_impossible_puzzle_exits_with_1_and_shows_its_conflict(run):
    diodes.save(CLASH, "clash.json")
    line = json.loads(run("solve clash.json --json").stdout)
    assert (line["method"], line["blocked"], line["iterations"]) == ("auto", None, None)
    assert line["conflict"] == [["A", "B"], ["A", "C"], ["B", "C"]]
    for command in ("solve", "analyze"):
        outcome = run(f"{command} square.json clash.json")
        assert outcome.exit_code == 1
        assert "so it must get from A to C" in outcome.stdout
        assert "Conflict: A→B (current), A→C (no current), B→C (current)" in outcome.stdout


def test_a_slow_conflict_is_announced_while_it_is_narrowed_down(run, monkeypatch):
    diodes.save(CLASH, "clash.json")
    assert run("solve clash.json").stderr == ""
    monkeypatch.setattr(import_module("diodes.cli.waiting"), "PATIENCE", 0)
    assert run("solve clash.json").stderr.count("s: It has no solution.") == 1


@pytest.mark.parametrize("flag", ["measured-only", "shortcuts", "min-cut"])
def test_each_variant_flag_reaches_the_method(run, flag):
    puzzle = diodes.generate(nodes=8, seed=1)
    diodes.save(puzzle, "p.json")
    iterations = json.loads(run(f"solve p.json --method paper --{flag} --json").stdout)[
        "iterations"
    ]
    assert iterations == diodes.solve(puzzle, "paper", **{flag.replace("-", "_"): True}).iterations
    assert iterations != diodes.solve(puzzle, "paper").iterations


def test_analyze_prints_every_field(run):
    diodes.save(puzzle_of("ABC", "AB BC", ["-?1", "0-?", "??-"]), "p.json")
    assert json.loads(run("analyze p.json --json").stdout) == {
        "status": "solved",
        "unique": False,
        "always_blocked": [["B", "A"]],
        "always_open": [["A", "B"], ["B", "C"]],
        "table": ["-11", "0-1", "0?-"],
        "fewest_diodes": 1,
        "most_diodes": 2,
        "conflict": None,
    }
    outcome = run("analyze p.json")
    assert outcome.exit_code == 0
    assert "Always open: A→B, B→C" in outcome.stdout
    assert "3 hidden cells determined:\n    A  -11" in outcome.stdout


def test_analyze_leaves_null_what_it_had_no_time_for(run):
    diodes.save(diodes.generate(nodes=100, hidden=0.9), "big.json")
    line = json.loads(run("analyze big.json --json --time-limit 0.001").stdout)
    assert (line["table"], line["fewest_diodes"]) == (None, None)
    assert "time limit" in run("analyze big.json --time-limit 0.001").stdout


def test_dimacs_prints_the_encoding_or_says_why_not(run):
    assert run("dimacs square.json").stdout == diodes.to_dimacs(SQUARE)
    diodes.save(diodes.generate(nodes=14), "big.json")
    outcome = run("dimacs big.json")
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert "too many" in outcome.stderr
