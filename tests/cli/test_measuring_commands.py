import json
from dataclasses import replace
from pathlib import Path

import pytest
from click.testing import CliRunner

import diodes
from diodes.cli import main
from tests.solvers.oracles import spoiled
from tests.support import SQUARE, broken_by_networkx, puzzle_of

PUZZLES = {
    "square": SQUARE,
    "clash": puzzle_of("ABC", "AB BC", ["-10", "?-1", "0?-"]),
    "line": puzzle_of("ABC", "AB BC", ["-?1", "0-?", "?1-"]),
    "pair": puzzle_of("AB", "AB", ["-1", "?-"]),
    "crowded": replace(SQUARE, diode_count=diodes.DiodeCount(9)),
}
PLANS = {"plan": [["A", "B"], ["B", "A"]], "none": None, "stray": [["A", "C"]]}


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, puzzle in PUZZLES.items():
        diodes.save(puzzle, f"{name}.json")
    for name, blocked in PLANS.items():
        Path(f"{name}.json").write_text(json.dumps({"blocked": blocked}))
    return lambda line: CliRunner().invoke(main, line.split(), catch_exceptions=False)


def test_repair_prints_a_line_for_each_file(run):
    outcome = run("repair square.json clash.json --json")
    clean, mended = map(json.loads, outcome.stdout.splitlines())
    assert (outcome.exit_code, clean["doubted"], clean["fewest"]) == (0, [], True)
    assert (len(mended["doubted"]), mended["fewest"], mended["unique"]) == (1, True, False)
    broken = broken_by_networkx(PUZZLES["clash"], map(tuple, mended["blocked"]))
    assert broken == {tuple(mended["doubted"][0])}


def test_repair_gives_its_best_so_far_and_exits_with_3(run):
    diodes.save(spoiled(diodes.generate(nodes=30), 30, 0), "noisy.json")
    outcome = run("repair noisy.json --json --time-limit 1e-9")
    line = json.loads(outcome.stdout)
    assert (outcome.exit_code, line["fewest"]) == (3, False)
    broken = broken_by_networkx(diodes.load("noisy.json"), map(tuple, line["blocked"]))
    assert broken == set(map(tuple, line["doubted"]))
    assert "the best so far" in run("repair noisy.json --time-limit 1e-9").stdout


def test_diagnose_prints_the_faults_and_verify_takes_its_line(run):
    outcome = run("diagnose line.json --plan plan.json --json")
    assert json.loads(outcome.stdout) == {
        "status": "solved",
        "faults": [["A", "B"]],
        "blocked": [["B", "A"]],
        "fewest": True,
        "unique": True,
        "alternative": None,
    }
    Path("found.json").write_text(outcome.stdout)
    assert run("verify line.json found.json").exit_code == 0


@pytest.mark.parametrize("command", ["diagnose", "next --faults 2"])
def test_sheets_and_a_files_own_diodes_give_the_same_answer_as_a_plan(run, command):
    Path("wires.csv").write_text("A,B\nB,C\n")
    Path("table.csv").write_text("from,to,result\nA,C,1\nB,A,0\nC,B,1\n")
    diodes.save(replace(PUZZLES["line"], answer=PLANS["plan"]), "planned.json")
    expected = run(f"{command} line.json --plan plan.json --json").stdout
    assert json.loads(expected)["status"] == "solved"
    for given in ("--wires wires.csv --table table.csv --plan plan.json", "planned.json"):
        assert run(f"{command} {given} --json").stdout == expected


@pytest.mark.parametrize(
    ("line", "status", "cell"),
    [
        ("line.json", 0, None),
        ("clash.json", 1, None),
        ("line.json --plan plan.json --faults 0", 1, None),
        ("square.json --plan plan.json --faults 2", 0, None),
        ("pair.json", 0, ["B", "A"]),
    ],
)
def test_next_prints_a_cell_or_null(run, line, status, cell):
    outcome = run(f"next {line} --json")
    assert (outcome.exit_code, json.loads(outcome.stdout)["cell"]) == (status, cell)


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("repair square.json", 0, "nothing to doubt"),
        ("repair clash.json", 0, "so it must get from A to C"),
        ("repair clash.json", 0, "instead would also do"),
        ("repair crowded.json", 1, "room for only 8 diodes"),
        ("repair clash.json --time-limit 0", 2, "time limit must be above 0"),
        ("diagnose line.json --plan plan.json", 0, "A→B: the diode is missing"),
        ("diagnose clash.json --plan plan.json", 1, "Conflict: A→B, A→C, B→C"),
        ("diagnose line.json --plan none.json", 2, "holds no placement"),
        ("diagnose line.json --plan stray.json", 2, "share no wire"),
        ("diagnose line.json", 2, "no diodes of its own, so give a --plan"),
        ("next square.json", 0, "No current would rule out"),
        ("next line.json", 0, "nothing left to measure"),
        ("next line.json --plan plan.json --faults 0", 1, "within 0 faults of the plan"),
        ("next line.json --faults 1", 2, "no diodes of its own"),
        ("next line.json --plan plan.json", 2, "give --faults too"),
        ("next line.json --plan plan.json --faults -1", 2, "number of faults"),
    ],
)
def test_what_people_are_told(run, line, status, words):
    outcome = run(line)
    assert outcome.exit_code == status
    assert words in outcome.output
