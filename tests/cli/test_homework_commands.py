import csv
from pathlib import Path

import pytest
from click.testing import CliRunner

from diodes.cli import main
from diodes.homework.assignment import loads
from tests.homework.course import ROSTER, code_of

SET = "homework --roster roster.csv --level easy --count 2 --out week"


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("roster.csv").write_text(ROSTER, encoding="utf-8")


def run(line):
    return CliRunner().invoke(main, line.split(), catch_exceptions=False)


def kept():
    return loads(Path("week/assignment.json").read_bytes())


def test_homework_is_set_printed_and_marked_from_a_folder():
    assert "type their 'ID number'" in run(f"{SET} --print").stderr
    written = {path.as_posix() for path in Path("week").rglob("*.*")}
    names = ("assignment.json", "site/index.html", "sheets.pdf", "key.pdf")
    assert written == {f"week/{name}" for name in names}
    Path("in/a").mkdir(parents=True)
    Path("in/a/code.txt").write_text(code_of("s1002", {1}, kept()))
    # The marks of the first run are not taken for something that was handed in.
    first, second = (run("mark week in --out in/marks.csv") for _ in range(2))
    assert (first.exit_code, first.stdout) == (0, second.stdout)
    assert "Red Circle (s1001): missing." in first.stdout
    with Path("in/marks.csv").open(encoding="utf-8-sig") as marks:
        assert [row["score"] for row in csv.DictReader(marks)] == ["", "1", "", ""]


def test_a_folder_takes_more_students_but_not_other_homework():
    run(SET)
    before = kept()
    assert "holds other homework" in run(f"{SET} --seed 5").stderr
    Path("other.csv").write_text("id\nx")
    assert "another class" in run(f"{SET} --roster other.csv").stderr
    assert kept() == before
    Path("roster.csv").write_text(f"{ROSTER}Grey,Line,s1005,", encoding="utf-8")
    assert run(SET).exit_code == 0
    assert list(kept().tags.items())[:-1] == list(before.tags.items())


def test_homework_on_a_file_of_wires_takes_its_name():
    Path("streets.csv").write_text(
        "from,to\nMill,Inn\nInn,Pier\nPier,Fort\nFort,Mill\nFort,Zoo\nZoo,Inn"
    )
    assert run(f"{SET} --on streets.csv").exit_code == 0
    assert kept().terms.title == "streets"
    assert "Pier" in kept().puzzles["s1004"][1].network.nodes


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        (f"{SET} --count 0", "from 1 to 20"),
        (f"{SET} --seed -1", "The seed"),
        (f"{SET} --id-column nope", "roster.csv: No column is headed 'nope'"),
        (f"{SET} --out roster.csv", "Cannot make that folder"),
        ("mark . roster.csv --out m.csv", "assignment.json: Cannot read it"),
        ("mark roster.csv roster.csv --out m.csv", "not an assignment file"),
        ("mark . roster.csv --out m.pdf", ".csv or .xlsx"),
    ],
)
def test_bad_input_gets_a_message_and_writes_nothing(line, complaint):
    outcome = run(line)
    assert (outcome.exit_code, complaint in outcome.stderr) == (2, True), outcome.stderr
    assert [path.name for path in Path().iterdir()] == ["roster.csv"]
