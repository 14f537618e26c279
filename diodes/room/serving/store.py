"""Rooms on the disk, one JSON file for each, so that they outlive the server."""

import logging
import os
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import msgspec
import platformdirs

from diodes.files import disk
from diodes.model.errors import InputError
from diodes.room.room import Room
from diodes.room.serving.released import upgraded

FORMAT, VERSION = "diodes-room", 2
HOURS_KEPT = 24


class Heading(msgspec.Struct):
    format: str
    version: int


class Stored(Heading):
    room: Room


def default_folder() -> Path:
    return Path(os.environ.get("DIODES_ROOMS") or platformdirs.user_state_path("diodes") / "rooms")


def encoded(room: Room) -> bytes:
    return msgspec.json.encode(Stored(FORMAT, VERSION, room))


def decoded(content: bytes) -> Room:
    try:
        heading = msgspec.json.decode(content, type=Heading)
        if heading == Heading(FORMAT, 1):
            room = upgraded(msgspec.json.decode(content)["room"])
            return msgspec.json.decode(msgspec.json.encode(room), type=Room)
        if heading != Heading(FORMAT, VERSION):
            raise InputError(f"It is not a room of version 1 to {VERSION}. Is it a newer app's?")
        return msgspec.json.decode(content, type=Stored).room
    except InputError:
        raise
    except (msgspec.DecodeError, LookupError, TypeError, ValueError, AttributeError) as error:
        raise InputError(f"It is damaged: {error}.") from error


def has_expired(changed_at: float) -> bool:
    return time.time() - changed_at > HOURS_KEPT * 3600


class Store:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        # For the code of each room that could not be opened, the file and what is wrong with it.
        self.unreadable: dict[str, str] = {}

    def rooms(self) -> Iterator[tuple[Room, float]]:
        """Each with the time of its last change."""
        self.sweep()
        for path in self._files():
            try:
                yield disk.read(path, decoded), path.stat().st_mtime
            except (InputError, OSError) as error:
                self.unreadable[path.stem.removeprefix("room-")] = str(error)
                logging.getLogger(__name__).warning("A room was not opened. %s", error)

    def write(self, code: str, content: bytes) -> None:
        try:
            self._folder.mkdir(0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"{self._folder}: Cannot make it. {error.strerror}.") from error
        disk.write(self._path(code), content)

    def delete(self, code: str) -> None:
        with suppress(OSError):
            self._path(code).unlink()

    def sweep(self) -> None:
        """By the files' own times, since another server may be using some of them."""
        for path in self._files():
            with suppress(OSError):
                if has_expired(path.stat().st_mtime):
                    path.unlink()

    def _files(self) -> list[Path]:
        """A folder that cannot be read must not keep the app from starting."""
        try:
            return sorted(self._folder.glob("room-????.json"))
        except OSError:
            return []

    def _path(self, code: str) -> Path:
        return self._folder / f"room-{code}.json"
