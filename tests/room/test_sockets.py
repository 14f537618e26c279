"""The room's routes on a bare server, with real sockets."""

import asyncio
import json
import socket
import time
from threading import Thread
from types import SimpleNamespace
from urllib.request import ProxyHandler, build_opener

import pytest
import uvicorn
from starlette.applications import Starlette
from websockets.exceptions import InvalidStatus

from diodes.board.payload import puzzle_data
from diodes.room.replies import RefusedError
from diodes.room.requests import Join, Teach
from diodes.room.serving import limits
from diodes.room.serving.rooms import MOST_ROOMS, MOST_ROOMS_FROM_AFAR, Rooms
from diodes.room.serving.routes import routes
from diodes.room.serving.seat import Seat
from diodes.room.serving.store import HOURS_KEPT
from tests.room.teaching import ANSWER, PATIENCE, PUZZLE, Client, Student, Teacher, work
from tests.support import puzzle_of

NO_SOLUTION = puzzle_of("ABC", "AB BC", ["-01", "?-?", "??-"])


@pytest.fixture
def served(tmp_path):
    rooms, loop = Rooms(work, tmp_path), asyncio.new_event_loop()
    app = Starlette(routes=routes(rooms), lifespan=lambda _: rooms.kept())
    server = uvicorn.Server(uvicorn.Config(app, log_level="error"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = Thread(target=loop.run_until_complete, args=[server.serve([listener])])
        thread.start()
        yield SimpleNamespace(
            url=f"http://127.0.0.1:{listener.getsockname()[1]}",
            rooms=rooms,
            run=lambda task: asyncio.run_coroutine_threadsafe(task, loop).result(PATIENCE),
        )
        server.should_exit = True
        thread.join()
    loop.close()


@pytest.fixture
def teacher(served):
    return Teacher(served.url)


def join(teacher, key=None):
    return Student(teacher.url, teacher.code.lower(), key)


def start_race(teacher):
    return teacher.say("start", kind="race", puzzle=puzzle_data(PUZZLE)).sees_activity()


def test_a_student_who_drops_off_comes_back_as_they_were_and_a_latecomer_catches_up(teacher):
    student = join(teacher)
    name = student.sees()["name"]
    race = start_race(teacher)
    student.place(race, [1, 2], moves=2)
    teacher.sees_activity(lambda race: race["moves"] == 2)
    student.leave()
    teacher.sees(lambda view: view["away"] == 1)
    teacher.switch("locked", True)
    back = join(teacher, student.key).sees()
    assert (back["name"], back["activity"]["attempt"]["blocked"]) == (name, [1, 2])
    assert join(teacher).refusal()["cause"] == "locked"
    teacher.switch("locked", False)
    assert join(teacher).sees_activity()["puzzle"]["rows"] == list(PUZZLE.table.rows)


def test_a_second_tab_takes_the_seat(teacher):
    first = join(teacher)
    first.sees()
    second = join(teacher, first.key)
    assert first.refusal()["cause"] == "replaced"
    second.say("ping").hear("pong")
    [entry] = teacher.say("roll").hear("rollcall")["students"]
    assert entry["connected"]


def test_a_removal_can_be_undone_and_loses_nothing(teacher):
    student, race = join(teacher), start_race(teacher)
    student.place(race, [3], moves=1)
    teacher.sees_activity(lambda race: race["moves"] == 1)
    teacher.say("remove", student=0, removed=True).sees(lambda view: view["joined"] == 0)
    assert student.sees(lambda view: view["removed"])["activity"] is None
    student.place(race, ANSWER, moves=2, won=True).say("ping").hear("pong")
    teacher.say("remove", student=0, removed=False)
    assert student.sees_activity()["attempt"]["blocked"] == [3]


def test_only_the_teachers_key_controls_a_room(teacher):
    student = join(teacher)
    student.sees()
    assert "not understood" in student.say("download").refusal()["text"]
    pretender = Client(teacher.url).say("teach", address="", code=teacher.code, key=student.key)
    assert pretender.refusal()["cause"] == "code"
    assert teacher.key not in str(student.heard)
    own_room = Teacher(teacher.url)
    assert own_room.say("roll").hear("rollcall")["students"] == []
    assert Teacher(teacher.url, before=teacher).sees(bool)["joined"] == 1


@pytest.mark.parametrize("origin", ["http://elsewhere.test", "http://127.0.0.1:1", "null", "//["])
def test_a_page_from_elsewhere_gets_no_socket(served, origin):
    with pytest.raises(InvalidStatus, match="403"):
        Client(served.url, origin)


@pytest.mark.parametrize(
    ("message", "cause"),
    [
        ("x" * 2001, "at most 2,000 bytes"),
        ("[" * 1500, "not understood"),
        (b"\xff", "not understood"),
        ('{"type": "vote", "activity": "", "ballot": -1, "choice": []}', "$.ballot"),
    ],
    ids=["long", "deep", "binary", "negative"],
)
def test_a_bad_message_ends_that_socket_alone(teacher, message, cause):
    student, other = join(teacher), join(teacher)
    student.socket.send(message)
    assert cause in student.refusal()["text"]
    assert other.say("ping").hear("pong")


def test_too_many_messages_and_too_many_wrong_codes_are_refused(teacher, monkeypatch):
    monkeypatch.setattr(limits, "time", SimpleNamespace(monotonic=lambda: 0))
    student = join(teacher)
    for _ in range(limits.MESSAGES.at_once):
        student.say("ping")
    assert "over 20 messages a second" in student.refusal()["text"]
    for _ in range(limits.WRONG_CODES.at_once):
        assert "No room has the code AAAA" in Student(teacher.url, "aaaa").refusal()["text"]
    assert "Too many wrong codes" in join(teacher).refusal()["text"]
    assert join(teacher, student.key).sees()


def test_no_one_device_can_fill_a_room_or_use_up_the_rooms(served):
    """The addresses are only labels here. Nothing connects to them."""
    rooms = served.rooms
    live, _ = served.run(rooms.open("teacher"))
    for number in range(limits.STUDENTS.at_once):
        rooms.of_student(Join(live.room.code, f"key {number}"), "phone")
    with pytest.raises(RefusedError, match="Too many students"):
        rooms.of_student(Join(live.room.code, "one more"), "phone")
    for _ in range(2):
        served.run(rooms.open("teacher"))
    with pytest.raises(RefusedError, match="three rooms"):
        served.run(rooms.open("teacher"))
    for address, most, first in [("phone {}", MOST_ROOMS_FROM_AFAR, 3), ("::1", MOST_ROOMS, 20)]:
        for number in range(first, most):
            served.run(rooms.open(address.format(number)))
        with pytest.raises(RefusedError, match=f"has {most} rooms"):
            served.run(rooms.open(address))


def test_a_reader_that_falls_behind_is_owed_only_the_latest_view(served):
    async def fall_behind():
        seat, sent, state, reading = Seat(), [], [0], asyncio.Event()

        async def send(text):
            await reading.wait()
            sent.append(text)

        serving = asyncio.create_task(seat.serve(send, lambda: state[0]))
        for state[0] in range(100):
            seat.refresh()
            await asyncio.sleep(0)
        reading.set()
        while sent[-1:] != ["99"]:
            await asyncio.sleep(0)
        serving.cancel()
        return sent

    assert served.run(fall_behind()) == ["0", "99"]


@pytest.mark.parametrize(
    ("start", "cause"),
    [
        ({"puzzle": puzzle_data(NO_SOLUTION)}, "has no solution"),
        ({"puzzle": puzzle_data(PUZZLE) | {"wires": [[0, 77]]}}, "do not fit"),
        ({"level": "brutal"}, "brutal"),
    ],
)
def test_a_puzzle_that_is_not_fit_to_hand_out_leaves_the_room_as_it_was(teacher, start, cause):
    race = start_race(teacher)
    assert cause in teacher.say("start", kind="race", **start).hear("notice")["text"]
    assert join(teacher).sees_activity()["id"] == race["id"]


def test_a_room_that_is_closed_or_has_expired_leaves_nothing(served, tmp_path, monkeypatch):
    closed, forgotten = Teacher(served.url), Teacher(served.url)
    student = join(closed)
    student.sees()
    closed.say("close")
    assert "teacher has closed" in student.refusal()["text"]
    served.run(served.rooms.sweep())
    assert [path.name for path in tmp_path.iterdir()] == [f"room-{forgotten.code}.json"]
    later = time.time() + HOURS_KEPT * 3600 + 1
    monkeypatch.setattr(time, "time", lambda: later)
    served.run(served.rooms.sweep())
    assert "expired" in forgotten.refusal()["text"]
    assert list(tmp_path.iterdir()) == []


def test_a_page_that_gets_no_socket_can_ask_why(served):
    def check(origin):
        address = f"{served.url}/room/check?origin={origin}"
        return json.load(build_opener(ProxyHandler({})).open(address, timeout=PATIENCE))

    assert check(served.url)["isWelcome"]
    assert check("http://127.0.0.1") == {"isWelcome": False, "host": served.url.split("//")[1]}


def test_every_phone_hears_that_the_class_has_won(teacher):
    winner, other, race = join(teacher), join(teacher), start_race(teacher)
    other.place(race, [], moves=0).say("ping").hear("pong")
    winner.place(race, ANSWER, moves=9, won=True)
    other.sees(lambda view: view["activity"] and view["activity"]["standing"]["winner"] == "class")


def test_a_damaged_room_is_called_damaged(served, tmp_path):
    (tmp_path / "room-CCCC.json").write_text("{")
    rooms = Rooms(work, tmp_path)

    async def enter(how):
        async with rooms.kept():
            how()

    with pytest.raises(RefusedError) as refusal:
        served.run(enter(lambda: rooms.of_teacher(Teach("", "CCCC", "key"), "127.0.0.1")))
    assert "room-CCCC.json: It is damaged" in refusal.value.reply.text
    with pytest.raises(RefusedError) as refusal:
        served.run(enter(lambda: rooms.of_student(Join("cccc", "key"), "phone")))
    assert (refusal.value.reply.cause, "json" in refusal.value.reply.text) == ("damaged", False)


def test_a_room_that_cannot_be_saved_goes_on_and_says_so(served, tmp_path):
    Client(served.url).leave()  # The server has now read its folder.
    tmp_path.rmdir()
    tmp_path.touch()
    teacher = Teacher(served.url)
    assert "will not survive a restart" in teacher.sees(bool)["warning"]
    assert join(teacher).sees()
