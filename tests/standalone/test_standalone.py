"""`diodes site`, `diodes standalone`, and the stock that the package ships for them."""

import datetime
import json
import re
from dataclasses import replace
from random import Random

import pytest
from click.testing import CliRunner
from PIL import Image

import diodes
from diodes.cli import Commands
from diodes.cli import standalone as command
from diodes.game.levels import LEVELS, daily
from diodes.game.slicing import finished
from diodes.standalone import making, stock
from tests.game.playing import graded
from tests.support import SQUARE, puzzle_of


def invoked(*arguments):
    commands = Commands(commands=[command.site, command.standalone])
    return CliRunner().invoke(commands, list(map(str, arguments)))


def data_in(path):
    return json.loads(re.search(r'id="data">(.*?)</script>', path.read_text(encoding="utf-8"))[1])


def test_a_sample_of_the_shipped_stock_is_what_the_generator_makes():
    shipped, chance = stock.shipped(), Random(18)
    for level in LEVELS:
        assert len(shipped["levels"][level]) == stock.PER_LEVEL
        for number in chance.sample(range(1, stock.PER_LEVEL + 1), 2):
            assert shipped["levels"][level][number - 1] == list(finished(stock.made(level, number)))
    for level, entries in shipped["duels"].items():
        place = chance.randrange(len(stock.DUEL_SEEDS))
        assert entries[place] == list(finished(stock.made(level, stock.DUEL_SEEDS[place])))
    for day in chance.sample(sorted(shipped["days"]), 4):
        made = finished(stock.made(*daily(datetime.date.fromisoformat(day))))
        assert shipped["days"][day] == list(made)


def test_the_lessons_run_is_the_solvers():
    shipped, made = stock.shipped()["lesson"], making.lesson_run()
    assert shipped["puzzle"] == json.loads(json.dumps(made["puzzle"]))
    assert (shipped["run"]["found"], shipped["copies"]) == (made["run"]["found"], made["copies"])


def test_a_day_beyond_the_shipped_ones_is_made(monkeypatch):
    monkeypatch.setattr(stock, "DAYS_AHEAD", 1)
    after = making.LAST_DAY + datetime.timedelta(1)
    days = finished(stock.whole_stock(making.LAST_DAY))["days"]
    assert days[after.isoformat()][2] == "".join(graded(*daily(after), 2).table.rows)


def test_a_teachers_puzzle_goes_in_without_its_answer(tmp_path):
    diodes.save(replace(graded("easy", 9), title=""), tmp_path / "Homework.json")
    outcome = invoked("standalone", tmp_path / "Homework.json", "--out", tmp_path / "game.html")
    assert (outcome.exit_code, outcome.stdout) == (0, "")
    (own,) = data_in(tmp_path / "game.html")["own"]
    assert (own["title"], own["answer"]) == ("Homework", None)


def test_a_site_has_all_that_installing_needs_and_replaces_only_its_own_page(tmp_path):
    for _ in range(2):
        assert invoked("site", "--out", tmp_path).exit_code == 0
    manifest = json.loads((tmp_path / "manifest.json").read_text(encoding="utf-8"))
    for icon in manifest["icons"]:
        with Image.open(tmp_path / icon["src"]) as picture:
            assert "{}x{}".format(*picture.size) == icon["sizes"]
    assert {icon["sizes"] for icon in manifest["icons"]} == {"192x192", "512x512"}
    (tmp_path / "index.html").write_text("My course", encoding="utf-8")
    assert "not the game's" in invoked("site", "--out", tmp_path).stderr
    assert (tmp_path / "index.html").read_text(encoding="utf-8") == "My course"


@pytest.mark.parametrize(
    ("puzzle", "out", "words"),
    [
        (
            puzzle_of("ABC", "AB BC", ["-10", "?-1", "??-"]),
            "g.html",
            "own.json: This puzzle has no",
        ),
        (SQUARE, "nowhere/g.html", "Cannot write it"),
    ],
)
def test_a_bad_request_is_refused_and_writes_nothing(tmp_path, puzzle, out, words):
    diodes.save(puzzle, tmp_path / "own.json")
    outcome = invoked("standalone", tmp_path / "own.json", "--out", tmp_path / out)
    assert outcome.exit_code == 2
    assert words in outcome.stderr
    assert list(tmp_path.iterdir()) == [tmp_path / "own.json"]
