import pytest
from click.testing import CliRunner
from pypdf import PdfReader

import diodes
from diodes.cli import Commands
from diodes.cli.generate import generate
from diodes.cli.worksheet import worksheet
from tests.game.playing import graded, solutions_by_clingo


def invoked(line, *more):
    commands = Commands(commands=[generate, worksheet])
    return CliRunner().invoke(commands, [*line.split(), *map(str, more)], catch_exceptions=False)


def test_generate_makes_the_games_puzzles():
    assert diodes.loads(invoked("generate --level hard --seed 3").stdout) == graded("hard", 3)


@pytest.mark.parametrize("option", ["--family bipartite", "--nodes 6", "--wire-count 3"])
def test_a_level_takes_no_family_options(option):
    outcome = invoked(f"generate --level easy {option}")
    assert outcome.exit_code == 2
    assert f"drop {option.split()[0]}" in outcome.stderr


def test_worksheet_prints_seeds_in_a_row(tmp_path):
    outcome = invoked("worksheet --level medium --count 2 --seed 3 --out", tmp_path / "w.pdf")
    text = PdfReader(tmp_path / "w.pdf").pages[0].extract_text()
    assert outcome.exit_code == 0
    assert graded("medium", 3).title in text
    assert graded("medium", 4).title in text


@pytest.mark.parametrize(
    ("options", "file", "words"),
    [("--count 0", "w.pdf", "from 1 to 60"), ("--count 1", "no/w.pdf", "Cannot write it")],
)
def test_a_bad_worksheet_request_leaves_no_file(tmp_path, options, file, words):
    outcome = invoked(f"worksheet {options} --out", tmp_path / file)
    assert outcome.exit_code == 2
    assert words in outcome.stderr
    assert not list(tmp_path.iterdir())


def test_generate_on_a_list_of_wires_names_the_puzzle_after_the_file(tmp_path):
    (tmp_path / "park.csv").write_text("from,to\nA,B\nB,C\nC,D\nD,E\nE,F\nF,A\nB,E\n")
    outcome = invoked("generate --level medium --seed 2 --on", tmp_path / "park.csv")
    puzzle = diodes.loads(outcome.stdout)
    assert (puzzle.title, len(puzzle.network.wires)) == ("park", 7)
    assert solutions_by_clingo(puzzle) == [set(puzzle.answer)]
    assert outcome.stderr.startswith("Medium, with one solution: ")


def test_generate_keeps_a_puzzle_files_answer_and_says_when_the_level_is_another(tmp_path):
    diodes.save(graded("easy", 3, 2), tmp_path / "ring.json")
    outcome = invoked(
        "generate --level expert --keep-answer --title Ring --on", tmp_path / "ring.json"
    )
    puzzle = diodes.loads(outcome.stdout)
    assert (outcome.exit_code, puzzle.title) == (0, "Ring")
    assert solutions_by_clingo(puzzle) == [set(graded("easy", 3, 2).answer)]
    assert "No expert puzzle was found on this network." in outcome.stderr


@pytest.mark.parametrize(
    ("line", "words"),
    [("--keep-answer", "Add --on FILE"), ("--on a.csv --nodes 4", "drop --nodes")],
)
def test_options_of_another_kind_of_puzzle_are_refused(line, words):
    outcome = invoked(f"generate {line}")
    assert (outcome.exit_code, words in outcome.stderr) == (2, True)


def test_worksheet_prints_a_puzzle_file(tmp_path):
    diodes.save(graded("easy", 3), tmp_path / "mine.json")
    files = (tmp_path / "w.pdf", tmp_path / "mine.json")
    assert invoked("worksheet --count 2 --out", *files).exit_code == 2
    assert invoked("worksheet --out", *files).stderr.startswith("Wrote 1 puzzle ")
    assert graded("easy", 3).title in PdfReader(files[0]).pages[0].extract_text()
