"""The game's addresses and requests, on a real server under a base path."""

import gzip
import json
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from diodes.board.payload import puzzle_data
from diodes.server import requests
from tests.browser.harness import Server
from tests.game.playing import graded
from tests.support import SQUARE, puzzle_of

JSON = {"content-type": "application/json"}
EASY = {"level": "easy", "number": 4321, "edition": 2}
IMPOSSIBLE = puzzle_data(puzzle_of("ABC", "AB BC", ["-10", "?-1", "??-"]))


@pytest.fixture(scope="module")
def ask():
    def send(path, body=None, headers=JSON):
        connection = HTTPConnection(urlsplit(server.url).netloc, timeout=120)
        content = body if isinstance(body, bytes | None) else json.dumps(body)
        connection.request("GET" if body is None else "POST", f"/maths/{path}", content, headers)
        reply = connection.getresponse()
        reply.content = reply.read()
        connection.close()
        return reply

    with Server(base="maths") as server:
        yield send


def test_the_page_is_packed_and_is_not_sent_twice(ask):
    plain, packed = ask("game/"), ask("game/", headers={"accept-encoding": "gzip"})
    assert gzip.decompress(packed.content) == plain.content
    assert ask("game/", headers={"if-none-match": plain.headers["etag"]}).status == 304
    assert ask("game/app.py").status == 404


@pytest.mark.parametrize(
    ("path", "target"),
    [("hunt?no=7", "./?no=7#hunt"), ("learn", "./#learn"), ("game?puzzle=x", "./game/?puzzle=x")],
)
def test_a_released_address_leads_into_the_game_with_its_query(ask, path, target):
    assert ask(path).headers["location"] == target


@pytest.mark.parametrize(("level", "edition"), [("easy", 2), ("hard", 1), ("expert", 2)])
def test_a_dealt_puzzle_is_the_librarys(ask, level, edition):
    reply = ask("game/api/deal", {"level": level, "number": 0, "edition": edition})
    assert tuple(json.loads(reply.content)["rows"]) == graded(level, 0, edition).table.rows


@pytest.mark.parametrize(
    ("name", "body", "status", "words"),
    [
        ("deal", b"{", 400, "cannot be read"),
        ("deal", EASY | {"number": "7"}, 400, "number"),
        ("deal", EASY | {"number": -1}, 400, "number"),
        ("deal", EASY | {"level": "tough"}, 400, "tough"),
        ("deal", EASY | {"edition": 9}, 400, "edition"),
        ("deal", b" " * (requests.MOST_BYTES + 1), 413, "over the limit"),
        ("page", {"puzzles": [IMPOSSIBLE | {"wires": [[0, 9]]}]}, 400, "do not fit"),
        ("site", {"puzzles": [IMPOSSIBLE | {"names": []}]}, 400, "nodes"),
        ("worksheet", {"puzzles": [IMPOSSIBLE]}, 400, "no solution"),
        ("worksheet", {"puzzles": [puzzle_data(SQUARE)] * 61}, 400, "up to 60"),
        ("other", {}, 404, "no such request"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_request_gets_a_sentence(ask, name, body, status, words):
    reply = ask(f"game/api/{name}", body)
    assert reply.status == status
    assert words in reply.content.decode()


def test_a_form_on_another_site_cannot_ask(ask):
    assert ask("game/api/deal", EASY, {"content-type": "text/plain"}).status == 415


def test_too_many_downloads_are_refused_and_leave_the_deals_alone(ask):
    sheet = {"puzzles": [IMPOSSIBLE]}
    assert 429 in [ask("game/api/worksheet", sheet).status for _ in range(40)]
    assert ask("game/api/deal", EASY).status == 200
