import pytest
from click.testing import CliRunner
from pypdf import PdfReader

import diodes
from diodes.cli import Commands
from diodes.cli.generate import generate
from diodes.cli.worksheet import worksheet
from tests.game.playing import graded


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
