"""What the game may ask of Python: a POST of JSON, whose types are in `board/game_messages.py`.

A request that is refused gets a status of 400 or more, and a sentence that is fit to show.
"""

import asyncio
import datetime
from collections import defaultdict
from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any
from urllib.parse import urlsplit

import msgspec
import segno
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, PlainTextResponse, Response

from diodes.board import payload, play
from diodes.board.game_messages import (
    DealRequest,
    FileRequest,
    GameData,
    LinkReply,
    LinkRequest,
)
from diodes.board.messages import PuzzleData
from diodes.board.size import check_size
from diodes.files import link, worksheet
from diodes.game.levels import checked_level, graded_puzzle
from diodes.model.errors import InputError, whole_number
from diodes.model.generators import generate
from diodes.model.puzzle import Puzzle
from diodes.room.addresses import THIS_COMPUTER, shared_address
from diodes.room.replies import RefusedError
from diodes.room.serving.limits import Allowance, Rate
from diodes.server.jobs import WorkLostError
from diodes.server.shared_work import InWorker, SharedWork
from diodes.solvers.search import Progress, Slices
from diodes.standalone import page

MOST_BYTES = 500_000
LAST_NUMBER = 10**9
MOST_ADDED = 2
# Behind one router, a whole class may have one address.
SMALL = Rate(400, 400, "Too many requests came from this address. Wait a minute.")
FILES = Rate(20, 10, "Too many downloads were asked for from this address. Wait a minute.")
# These take a few hundredths of a second. In the worker they would wait behind long runs.
QUICK_LEVELS = ("easy", "medium", "hard")


class HttpError(Exception):
    def __init__(self, status: int, text: str) -> None:
        self.status, self.text = status, text


class GameRequests:
    def __init__(self, in_worker: InWorker) -> None:
        self._work = SharedWork(in_worker)
        self._allowances: dict[Rate, dict[str, Allowance]] = {
            rate: defaultdict(partial(Allowance, rate)) for rate in (SMALL, FILES)
        }
        self._handlers: dict[str, tuple[Rate, type, Callable[[Any], Awaitable[Response]]]] = {
            "deal": (SMALL, DealRequest, self._deal),
            "link": (SMALL, LinkRequest, _link),
            "worksheet": (FILES, FileRequest, self._worksheet),
            "page": (FILES, FileRequest, partial(self._copy, page.lone_page, "text/html")),
            "site": (FILES, FileRequest, partial(self._copy, page.zipped_site, "application/zip")),
        }

    async def serve(self, request: Request) -> Response:
        if request.path_params["name"] not in self._handlers:
            return PlainTextResponse("The server takes no such request.", 404)
        rate, kind, handler = self._handlers[request.path_params["name"]]
        try:
            self._allowances[rate][request.client.host if request.client else ""].spend()
            return await handler(msgspec.json.decode(await _body_of(request), type=kind))
        except RefusedError:
            return PlainTextResponse(rate.refusal, 429, {"retry-after": "60"})
        except (msgspec.DecodeError, UnicodeError, RecursionError, ClientDisconnect) as error:
            return PlainTextResponse(f"That request cannot be read: {error}", 400)
        except InputError as error:
            return PlainTextResponse(str(error), 400)
        except WorkLostError as error:
            return PlainTextResponse(str(error), 503)
        except HttpError as error:
            return PlainTextResponse(error.text, error.status)

    async def _deal(self, request: DealRequest) -> Response:
        level, edition = request["level"], request["edition"]
        number = whole_number(request["number"], "A puzzle's number", most=LAST_NUMBER)
        if level == "paper":
            puzzle = generate(seed=number)
        elif checked_level(level) in QUICK_LEVELS:
            making = partial(asyncio.to_thread, graded_puzzle, level, number, edition)
            puzzle = await self._work.once((level, number, edition), making)
        else:
            puzzle = await self._work.in_worker(play.graded, level, number, edition)
        return JSONResponse(payload.puzzle_data(puzzle))

    async def _worksheet(self, request: FileRequest) -> Response:
        puzzles = _puzzles_in(request, worksheet.MOST_PUZZLES)
        if any(len(puzzle.network.nodes) > worksheet.MOST_NODES for puzzle in puzzles):
            raise InputError(f"Over {worksheet.MOST_NODES} nodes are too many to print legibly.")
        solved = [await self._work.in_worker(play.with_answer, puzzle) for puzzle in puzzles]
        sheet = await asyncio.to_thread(worksheet.worksheet, solved)
        return Response(sheet, media_type="application/pdf")

    async def _copy(
        self, write: Callable[[GameData], bytes], media_type: str, request: FileRequest
    ) -> Response:
        puzzles = tuple(dict.fromkeys(_puzzles_in(request, MOST_ADDED)))
        game = await self._work.in_worker(_game_with, puzzles, datetime.date.today())
        return Response(await asyncio.to_thread(write, game), media_type=media_type)


async def _body_of(request: Request) -> bytes:
    # Another site's page cannot send this type unless the server first agrees, which it never does.
    if request.headers.get("content-type", "").partition(";")[0] != "application/json":
        raise HttpError(415, "A request must be sent as application/json.")
    body = bytearray()
    async for piece in request.stream():
        body += piece
        if len(body) > MOST_BYTES:
            raise HttpError(
                413, f"That is over the limit of {MOST_BYTES // 1000} kB for a request."
            )
    return bytes(body)


async def _link(request: LinkRequest) -> Response:
    try:
        asked = urlsplit(request["link"])
        address = shared_address(request["link"], asked.query)
        reply: LinkReply = {"link": address + (asked.fragment and f"#{asked.fragment}")}
    except ValueError:
        raise InputError("That is not a link.") from None
    if link.fits_qr_code(reply["link"]) and urlsplit(address).hostname not in THIS_COMPUTER:
        code = await asyncio.to_thread(segno.make_qr, reply["link"], error="l")
        reply["qrCode"] = code.png_data_uri(scale=8)
    return JSONResponse(reply)


def _puzzles_in(request: FileRequest, most: int) -> list[Puzzle]:
    if len(request["puzzles"]) > most:
        raise InputError(f"That takes up to {most} puzzles, not {len(request['puzzles']):,}.")
    return [_puzzle_from(data) for data in request["puzzles"]]


def _puzzle_from(data: PuzzleData) -> Puzzle:
    check_size(len(data["names"]))
    try:
        puzzle = payload.puzzle_from(data)
    except InputError:
        raise
    except (LookupError, ValueError):
        raise InputError("That puzzle's wires, points or answer do not fit its nodes.") from None
    assert puzzle is not None
    return puzzle


def _game_with(
    puzzles: tuple[Puzzle, ...], today: datetime.date, progress: Progress
) -> Slices[GameData]:
    named = {f"{place}. {it.title or 'Untitled'}": it for place, it in enumerate(puzzles, 1)}
    return page.gathered(named, today, progress)
