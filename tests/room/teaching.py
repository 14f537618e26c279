"""A room with no network, and a socket to one that has."""

import json
import pickle
import secrets
from contextlib import suppress
from functools import cache

import msgspec
import pytest
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from diodes.board.payload import arc_numbers
from diodes.room import requests
from diodes.room.activities.starting import race_on
from diodes.room.clock import Clock
from diodes.room.replies import Switches
from diodes.room.room import Room
from diodes.room.roster import Roster
from diodes.solvers.search import Progress, run_out
from tests.game.playing import graded

PATIENCE = 60
PUZZLE = graded("easy", 3, 2)
ANSWER = arc_numbers(PUZZLE.network, PUZZLE.answer)


async def work(slices):
    """As the worker process would: the work and its result both cross as pickles."""
    result = run_out(pickle.loads(pickle.dumps(slices))(Progress()))
    return pickle.loads(pickle.dumps(result))


@cache
def _race():
    return pickle.dumps(run_out(race_on(PUZZLE, "easy", Progress())))


def new_race():
    return pickle.loads(_race())


class Lesson:
    def __init__(self, activity, students=4):
        self.room = Room("BCDF", "", Roster(), Switches(), Clock())
        self.connected = {self.room.admit(f"key {number}") for number in range(students)}
        self.begin(activity)

    def begin(self, activity):
        """It shows on every phone that is connected, and the countdown is over."""
        self.room.begin(activity)
        self.room.clock.seconds = 0
        for student in sorted(self.connected):
            self.move(student, requests.Here)

    def wait(self, seconds):
        if self.room.clock.is_running:
            self.room.clock.seconds += seconds

    def step(self, action, *on):
        # Not `asyncio.run`, which refuses to share a thread with Playwright's loop.
        with pytest.raises(StopIteration):
            self.room.step(requests.Step(action, list(on)), work).send(None)

    def move(self, student, kind, *values, **more):
        return self.room.take(student, kind(self.room.activity.id, *values, **more))

    def vote(self, student, *choice):
        return self.move(student, requests.Vote, len(self.room.activity.ballots) - 1, list(choice))

    def rows(self):
        """The results without the heading and the names."""
        return [row[3:] for row in self.room.results()[1:]]

    def projected(self):
        return plain(self.room.for_teacher(self.connected, False, None))["activity"]

    def on_phone(self, student):
        return plain(self.room.for_student(student))["activity"]


def plain(record):
    return json.loads(msgspec.json.encode(record))


class Client:
    def __init__(self, url, origin=None):
        address = f"{url.replace('http', 'ws')}/room/socket"
        self.url, self.heard = url, []
        self.socket = connect(
            address, origin=origin or url, proxy=None, open_timeout=PATIENCE, close_timeout=1
        ).__enter__()

    def say(self, type, **fields):
        self.socket.send(json.dumps({"type": type, **fields}))
        return self

    def hear(self, type, wanted=lambda message: True):
        """The next such message. A refusal that was not expected fails the test."""
        while True:
            self.heard.append(message := json.loads(self.socket.recv(PATIENCE)))
            if message["type"] == type and wanted(message):
                return message
            assert message["type"] != "refusal", message

    def refusal(self):
        message = self.hear("refusal")
        with pytest.raises(ConnectionClosed):
            self.socket.recv(PATIENCE)
        return message

    def leave(self):
        with suppress(OSError):
            self.socket.close()


class Teacher(Client):
    def __init__(self, url, before=None):
        super().__init__(url)
        known = {"code": before.code, "key": before.key} if before else {}
        self.welcome = self.say("teach" if before else "open", address=url, **known).hear("welcome")
        self.code, self.key = self.welcome["code"], self.welcome["key"]

    def sees(self, wanted):
        return self.hear("teacherview", wanted)

    def sees_activity(self, wanted=lambda activity: True):
        return self.sees(lambda view: view["activity"] and wanted(view["activity"]))["activity"]

    def switch(self, name, on):
        self.say("set", switch=name, on=on).sees(lambda view: view["switches"][name] == on)


class Student(Client):
    def __init__(self, url, code, key=None):
        super().__init__(url)
        self.key = key or secrets.token_hex(16)
        self.say("join", code=code, key=self.key)

    def sees(self, wanted=lambda view: True):
        return self.hear("studentview", wanted)

    def sees_activity(self):
        return self.sees(lambda view: view["activity"])["activity"]

    def place(self, race, blocked, moves, **more):
        return self.say(
            "position", activity=race["id"], blocked=blocked, opened=[], moves=moves, **more
        )
