import csv
import json
import shutil
from types import SimpleNamespace

import pytest

from diodes.room import clock, typescript
from diodes.room.requests import Here, Position
from diodes.room.serving import store
from tests.room.teaching import Lesson, new_race
from tests.support import SAMPLES

KINDS = ("race", "copies", "hunt")


def sample(kind):
    return SAMPLES / "rooms-v1" / f"{kind}.json"


def reopened(content):
    lesson = Lesson(new_race())
    lesson.room = store.decoded(content)
    return lesson


@pytest.mark.parametrize("kind", KINDS)
def test_a_room_of_version_1_has_the_results_that_its_release_gave(kind):
    content = sample(kind).read_bytes()
    room = store.decoded(store.encoded(store.decoded(content)))
    released = json.loads(sample("results").read_text(encoding="utf-8"))[kind]
    expected = list(csv.reader(released.removeprefix("\ufeff").splitlines()))
    if kind == "hunt":
        # That release left out a vote in the ballot that was open.
        assert expected[2][-3:] == ["", "", ""]
        expected[2][-3:] = ["1", "1", "no"]
    assert [[*map(str, row)] for row in room.results()] == expected
    assert room.roster.find("key 1") == 1
    assert b"key 1" not in content


def test_each_activity_of_version_1_goes_on_from_where_it_was():
    race, copies, hunt = (reopened(sample(kind).read_bytes()) for kind in KINDS)
    assert (race.on_phone(0)["place"], race.on_phone(1)["attempt"]["opened"]) == (1, [3])
    race.vote(3, 0)
    race.step("close")
    assert race.projected()["debate"]["tallies"] == [{"open": 1, "blocked": 1}]
    assert copies.on_phone(0)["hand"]["used"]["by"] == "you"
    copies.step("next")
    copies.move(3, Here)
    assert (copies.projected()["round"], copies.projected()["students"]) == (2, 2)
    hunt.vote(3, 3, 1)
    assert hunt.projected()["leaders"] == [[[3, 1], 2]]
    hunt.step("measure", 3, 1)
    assert hunt.projected()["course"]["cost"] == 2


def test_a_room_of_version_2_opens_whole_and_goes_on():
    content = (SAMPLES / "rooms-v2" / "lesson.json").read_bytes()
    lesson = reopened(content)
    assert json.loads(store.encoded(lesson.room)) == json.loads(content)
    assert [row[:2] for row in lesson.rows()] == [["yes", 12], *[["no", ""]] * 3]
    lesson.step("call")
    assert lesson.projected()["course"]["played"][-1]["ours"] == 3


def test_the_clock_stands_still_while_the_server_is_down_or_asleep(monkeypatch):
    now = SimpleNamespace(seconds=0)
    monkeypatch.setattr(clock, "time", SimpleNamespace(monotonic=lambda: now.seconds))
    lesson = Lesson(new_race())
    for now.seconds in range(21):
        lesson.move(0, Position, [], [], 0)
    stored = store.encoded(lesson.room)
    now.seconds += 600
    assert lesson.projected()["seconds"] == 20 + clock.LONGEST_GAP
    lesson = reopened(stored)
    lesson.room.set_clock(delay=5)
    now.seconds += 6
    assert lesson.projected()["seconds"] == 21


def test_a_folder_that_cannot_be_read_holds_no_rooms(tmp_path):
    assert list(store.Store(tmp_path / ("x" * 300)).rooms()) == []


def test_a_damaged_or_newer_file_is_named_and_left_and_the_others_open(tmp_path, caplog):
    content = sample("race").read_text(encoding="utf-8")
    shutil.copyfile(sample("race"), tmp_path / "room-BCDF.json")
    (tmp_path / "room-CCCC.json").write_text(content[:200])
    (tmp_path / "room-DDDD.json").write_text(json.dumps(json.loads(content) | {"version": 3}))
    (tmp_path / "room-FFFF.json").write_text(content.replace("attempts", "tries"))
    assert [room.code for room, _ in store.Store(tmp_path).rooms()] == ["BCDF"]
    cut_short, newer, mangled = caplog.messages
    assert "room-CCCC.json: It is damaged" in cut_short
    assert "not a room of version 1 to 2" in newer
    assert "room-FFFF.json: It is damaged" in mangled
    assert len(list(tmp_path.iterdir())) == 4


def test_the_browsers_types_are_those_of_the_records():
    assert typescript.TARGET.read_text(encoding="utf-8") == typescript.declarations()
