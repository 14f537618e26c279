import json

import pytest
from click.testing import CliRunner

import diodes
from diodes.cli import main
from tests.support import SQUARE, broken_by_networkx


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
    "line", ["generate --diodes 99", "solve square.json --time-limit 0", "solve", "solve ."]
)
def test_bad_input_exits_with_2(run, line):
    outcome = run(line)
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert "Error" in outcome.stderr
